/** Phrases of brushes, of `<data-filter>` and of `url-state`. */
export const linkMessages = {
  'link.values': '{column}: {values}',
  'link.except': '{column}: all but {values}',
  'link.between': '{column}: {low} to {high}',
  'link.from': '{column}: from {low}',
  'link.until': '{column}: up to {high}',
  'link.under': 'under {high}',
  'link.blank': '(blank)',

  'brush.clear': 'Clear selection',
  'brush.set': 'Selected {selection}',
  'brush.cleared': 'Nothing is selected.',
  'navigator.keys-brush': 'Space adds to the filter, Shift and an arrow extend it, Escape clears it.',
  'navigator.keys-range': 'Shift and an arrow select a range to filter by, Escape clears it.',
  'no-effect.brush':
    'brush has no effect, since no condition on the rows could pick these marks. Set x to a column of the data. For a cycle such as weekdays, make that column with derive.',

  'data-filter.reversed': 'The start is after the end, so no row passes.',
  'data-filter.clear': 'Clear',
  'data-filter.clear-one': 'Clear {filter}',
  'data-filter.clear-all': 'Clear all',
  'data-filter.name': 'Filters',
  'data-filter.none': 'No filters.',
  'data-filter.count': { one: '1 row', other: '{count} rows' },
  'data-filter.share': '{count} of {total} rows',
  'no-effect.data-filter':
    'A <data-filter> filters the elements that follow the same source. Set from to the id of that source.',

  'remote.rows': 'Rows',
  'remote.thinned': 'Of {count} rows, those that are first, last, lowest and highest at each pixel are drawn.',
  'remote.cells': 'Each point stands for the rows around it, of {count} in all.',
  'remote.medians': 'The medians are approximate.',
} as const;
