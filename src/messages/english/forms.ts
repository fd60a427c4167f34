/** Phrases of pies, heat maps and dot plots. */
export const formMessages = {
  'kind.pie': 'Pie chart',
  'kind.donut': 'Donut chart',
  'kind.heat': 'Heat map',
  'kind.calendar': 'Calendar heat map',
  'kind.timeline': 'Timeline',
  'pie.total': 'Total',
  'summary.total': 'The total is {value}.',
  'remark.pie-shares': 'The percentages in the data do not add up to 100%. Each slice shows its share of their sum.',
  'negative-slice': '"{name}" has a negative value in {column}, which a pie cannot show. Use <bar-chart>.',
  'total-slice':
    '"{name}" is the sum of the other rows, and would take half of the pie. Leave it out with where, on {column}.',
  'possible-total.slice': '"{name}" may be the total of the other slices. If it is, leave it out with where.',
  'remark.empty-pie': 'An empty circle has no value above zero.',
  'no-slices': '{column} has no value above zero, so there is no pie to draw. Choose another y.',
  'over-limit.slices': 'That is {count} slices, and the limit is {most}. Let the small ones merge, or use <bar-chart>.',
  'heat.cell': '{x}, {series}',
  'heat.bin-of': '{column} (binned)',
  'remark.cell-means': 'Each cell is the mean of its rows.',
  'bad-combination.heat-measures':
    'A heat map has either series or several y columns down its side, not both. Name one y, or use facet.',
  'over-limit.cells': 'That is {count} cells, and the limit is {most}. Use x-period, series-limit or where.',
  'over-limit.years': 'That is {count} years, and the limit for a calendar is {most}. Filter with where.',
  'over-limit.links': 'That is {count} rows to connect, and the limit is {most}. Use limit or where.',
  'remark.arrows': 'Arrows run from {first} to {last}.',
  'needs.two-series': 'two series',
} as const;
