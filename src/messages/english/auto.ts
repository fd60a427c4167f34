/** Phrases of `<auto-chart>`. */
export const autoMessages = {
  'remark.auto-count': 'These are counts of the {count} rows.',
  'remark.auto-mean': 'These are means per row, from {count} rows in all.',
  'remark.auto-sum': 'These are sums of the {count} rows.',
  'no-effect.auto':
    '{option} has no effect on <auto-chart>. Copy the element in its markup property, and set it there.',
  'auto.table': 'Table of {columns}',
} as const;
