/** Phrases about tables, columns, options and `where`. */
export const dataMessages = {
  more: '{count} more',
  unexpected: 'Something went wrong: {reason}',
  'function-failed': 'The function in {option} threw an error for {value}: {reason}',
  'function-failed.missing':
    'The function in {option} threw an error for a missing value, which it gets as null: {reason}',
  'unknown-message': 'setMessages has no phrase called {keys}. The keys are listed in docs/messages.md.',

  'bad-option': '{option} cannot be "{value}". Use {allowed}.',
  'allowed.choices': 'one of: {choices}',
  'allowed.whole': 'a whole number from {least} up',
  'allowed.text': 'a string',
  'allowed.function': 'a function',
  'allowed.name': "a column's name",

  'type.number': 'a number (such as 12.5)',
  'type.date': 'a date (such as 2024-01-31)',
  'type.boolean': 'true or false',
  'type.text': 'text',

  'bad-option.column': 'A column is named by a string, not by {found}. The columns are {columns}.',
  'found.array': 'an array that starts with {found}',
  'found.stream': 'a stream of {found}',

  'unknown-column': 'No column "{column}". The columns are {columns}.',
  'unknown-column.close': 'No column "{column}". Did you mean "{suggestion}"? The columns are {columns}.',
  'unknown-column.none': 'No column "{column}": the data has no columns.',
  'bad-weight':
    'The weight column "{column}" has {example}. Weights are counts from 0 up; filter with where, or choose another column.',
  'not-numbers':
    'Column "{column}" does not hold numbers (it has "{example}"). Choose another column, or convert it with types="{column}:number".',
  'odd-cells.values': {
    one: 'In column "{column}", "{example}" in row {index} is not {expected}. It counts as missing in charts and statistics. Correct it, or make it null.',
    other:
      'In column "{column}", {count} values, the first "{example}" in row {index}, are not {expected}. They count as missing in charts and statistics. Correct them, or make them null.',
  },
  'renamed-column':
    'The name "{name}" is used by columns {first} and {second}. The later one is now called "{column}".',
  'renamed-column.blank': 'Column {index} has no name. It is now called "{column}".',

  'bad-data':
    'The data is {found}. Use an array of objects, an array of rows with a header row, or an object of columns.',
  'bad-data.constructor': 'A table is not made with new. Use Table.from(data), or readCsv(text).',
  'bad-data.row': 'Row {index} is {found}, unlike the first. Make every row an object, or every row an array.',
  'bad-data.column': 'Column "{column}" is {found}. Make every column an array.',
  'bad-data.lengths':
    'Column "{column}" has a length of {length}, and "{other}" of {expected}. Give every column the same length.',
  'type-mismatch':
    'Column "{column}" is {first} in one table and {second} in another. Give it one type, with the types option.',
  'repeated-rows': 'More than one row has "{row}" and "{name}". Name a way to merge them, such as "sum" or "mean".',
  'nothing-to-transpose': 'There are no number columns to turn into rows beside "{column}". Remove transpose.',
  'not-transposed':
    'Transposing left out {columns}, which are text or do not belong with the other number columns. For text, set their types to number.',
  'too-many-columns.reshaped':
    'Column "{column}" would make {count} columns, and the limit is {limit}. Filter the rows first, or choose another column.',

  'where-syntax': 'In where, at position {position}: expected {expected}, but found {found}.',
  'where-syntax.unclosed': 'In where, the quote at position {position} is never closed. Add the closing {quote}.',
  'where-value':
    'In where, at position {position}: expected {expected}, to match column "{column}", but found "{value}".',
  'where-too-long': 'where has {count} characters, and the limit is {limit}. Shorten it, or use in (…) for lists.',
  'where-too-deep': 'In where, at position {position}: more than {limit} levels. Remove some parentheses or nots.',
  'where.column': 'a column name (in double quotes if it has spaces)',
  'where.operator': 'an operator (=, !=, <, <=, >, >=, in, contains, is), or double quotes around a name with spaces',
  'where.value': 'a value (in single quotes if it has spaces)',
  'where.joiner': '"and", "or", or single quotes around a value with spaces',
  'where.quoted-value': "a value in 'single quotes' (double quotes hold a column's name)",
  'where.end': 'the end',
  'where.same-type': "a column of the same type, or a value in 'single quotes'",
  'allowed.confidence': 'a level between 0 and 1, such as 0.95',
} as const;
