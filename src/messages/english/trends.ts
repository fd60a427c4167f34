/** Phrases of trends and bands. */
export const trendMessages = {
  'bad-combination.trend':
    'A trend needs numbers or dates for x, and "{column}" is drawn as categories. Choose another x, or remove trend.',
  'bad-combination.band': 'band shows the spread in the window of smooth. Set smooth too, as in smooth="7".',
  'bad-combination.stacked': 'A trend or a band cannot be drawn on stacked series. Remove stacked.',
  'trend.higher': '{y} tends to be {size} higher {step} ({equation}{evidence}).',
  'trend.lower': '{y} tends to be {size} lower {step} ({equation}{evidence}).',
  'trend.unclear': '{y} shows no clear trend: {slope} {step} ({equation}{evidence}).',
  'trend.quadratic': 'The curve is a quadratic fit ({equation}{evidence}).',
  'trend.loess': 'The curve is a loess fit ({evidence}).',
  'trend.per-one': 'for each 1 more of {x}',
  'trend.per-tenfold': 'for each tenfold rise in {x}',
  'trend.per-year': 'per year',
  'trend.per-month': 'per month',
  'trend.per-day': 'per day',
  'trend.per-hour': 'per hour',
  'trend.per-minute': 'per minute',
  'trend.per-second': 'per second',
  'trend.left-out': '{figures}, {count} left out',
  'trend.band': 'Shading shows the {level} confidence interval of the fit.',
  'trend.too-few': 'There are too few points for this trend: it needs {least}, and has {count}.',
  'trend.constant': 'The values are constant, so there is no trend to fit.',
  'trend.no-spread': 'x is constant, or has too few different values, so this trend cannot be fitted.',

  'remark.band-minmax': 'Shading runs from their lowest to their highest.',
  'remark.band-sd': 'Shading reaches one standard deviation either side.',
  'chart.band': 'Band',
} as const;
