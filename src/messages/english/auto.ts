/** Phrases of `<auto-chart>`. */
export const autoMessages = {
  'remark.auto-count': 'These are counts of the {count} rows.',
  'remark.auto-mean': 'These are means of the {count} rows.',
  'auto.table': 'Table of {columns}',
} as const;
