/** Phrases of error bars, histograms and box plots. */
export const spreadMessages = {
  'allowed.bins': 'a whole number from 1 to 1000',
  'bad-combination.error-bars':
    'error-bars show the uncertainty of means, side by side. Use aggregate="mean", and remove stacked.',
  'bad-combination.categories':
    'A histogram needs a number or time axis. Remove x-scale, or count categories with <bar-chart>.',
  'bad-combination.two-whiskers': 'error-bars and y-low or y-high would both draw whiskers. Remove one of them.',
  'no-numbers.histogram':
    'A histogram needs a column of numbers or dates, and there is none among {columns}. Convert one with types, or count categories with <bar-chart>.',
  'no-values': 'Column "{column}" has no values to draw. Choose another column.',
  'over-limit.bins':
    'That is {count} bins in all the series and panels, and the limit is {most}. Use fewer bins, or series-limit.',
  'over-limit.boxes':
    'That is {count} boxes, and the limit is {most}. Choose an x with fewer groups, or filter with where.',
  'too-many-bars.boxes':
    '{count} boxes are more than can be read. Choose an x with fewer groups, or filter with where.',

  'fit.normal': 'normal',
  'fit.lognormal': 'lognormal',
  'fit.exponential': 'exponential',
  'fit.gamma': 'gamma',
  'fit.weibull': 'Weibull',
  'fit.short': {
    one: 'The curve is a fitted {name} distribution.',
    other: 'The curves are fitted {name} distributions.',
  },
  'fit.made': 'The curve is the best-fitting {name} distribution ({figures}, n\u00a0=\u00a0{count}).',
  'fit.no-spread': 'No {name} distribution can be fitted: the values are too few, or constant.',
  'fit.not-positive': 'No {name} distribution can be fitted, because some values are zero or negative.',

  'remark.error-ci': 'Error bars show the {level} confidence interval of each mean.',
  'remark.error-se': 'Error bars show one standard error either side of each mean.',
  'remark.error-sd': 'Error bars show one standard deviation either side of each mean.',
  'remark.error-lone': {
    one: 'One bar has a single value, too few for an error bar.',
    other: '{count} bars have a single value, too few for an error bar.',
  },
  'remark.boxes-approximate':
    'Each box holds the middle half, split at the median. These are approximate. Whiskers reach to the lowest and the highest value.',
  'remark.boxes': 'Each box holds the middle half, split at the median. Whiskers reach up to 1.5 box lengths.',

  'chart.error-ci': '{level} interval',
  'chart.error-se': '± 1 standard error',
  'chart.error-sd': '± 1 standard deviation',
  'chart.bin': '{low} to {high}',
  'chart.from': '{x} from',
  'chart.to': '{x} to',
  'chart.distribution': 'Distribution of {x}',
  'box.column': 'Column',
  'box.value': 'value',
  'box.high': 'Upper whisker',
  'box.q3': 'Upper quartile',
  'box.median': 'Median',
  'box.q1': 'Lower quartile',
  'box.low': 'Lower whisker',
  'box.outliers': 'Outliers',
  'bad-combination.weighted-fit': 'fit takes whole weights that add up to at most {most}. Remove fit, or weight.',
  'kind.histogram': 'Histogram',
  'kind.boxes': 'Box plot',
  'summary.histogram-opening': '{kind} of {x}.',
  'summary.fullest': 'The fullest bin is {bin}, with {count}.',
  'summary.boxes-opening': { one: '{kind} of one value: {title}.', other: '{kind} of {count} values: {title}.' },
  'summary.medians': 'The lowest median is {lowest} and the highest is {highest}.',
  'summary.one-median': 'The median is {value}.',
  'summary.histogram-binned':
    '{count} rows fall in {bins} bins from {low} to {high}. Their mean is {mean}, and their median is in the bin {bin}.',
  'summary.histogram':
    '{count} rows fall in {bins} bins from {low} to {high}. Their mean is {mean} and their median {median}.',
  'summary.outliers': { one: 'One value lies beyond the whiskers.', other: '{count} values lie beyond the whiskers.' },
} as const;
