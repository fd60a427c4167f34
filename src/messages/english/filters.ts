/** Phrases of the controls that a table's filters and `<data-filter>` share. */
export const filterMessages = {
  'filter.from': 'Min',
  'filter.to': 'Max',
  'filter.after': 'From',
  'filter.before': 'To',
  'filter.from-name': 'Min {column}',
  'filter.to-name': 'Max {column}',
  'filter.after-name': '{column} from',
  'filter.before-name': '{column} to',
  'filter.misfit': '"{value}" is not used. Enter {expected}.',
  'filter.find': 'Find a value',
  'filter.more': 'Type to find more.',
  'filter.all': 'All',
  'filter.blank': '(blank)',
  'filter.some': '{count} chosen',
  'filter.set-name': 'Filter {column}: {state}',
  'filter.values-name': 'Values of {column}',
} as const;
