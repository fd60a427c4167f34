/** Phrases about `join`, `derive`, `rename`, `formats` and `time-zone`. */
export const shapingMessages = {
  'allowed.join-on': 'a column that both tables have, or a pair such as "country = name"',
  'allowed.rename': 'pairs such as "temp_max: Daily high", with double quotes around a name that has a comma',
  'allowed.formats': 'pairs such as "price: currency:EUR"',
  'allowed.time-zone': 'a zone such as Europe/Berlin, or an offset such as +02:00',
  'allowed.format': 'percent, compact, plain, fixed:2, currency:EUR, prefix:$ or suffix:%',
  'allowed.date-format': 'date:year, date:month, date:day or date:time, since column "{column}" holds dates',
  'allowed.text-format': 'rename instead, since column "{column}" holds no numbers or dates',
  'no-effect.time-zone':
    'time-zone has no effect, since no time was written with an offset or a Z. Such times are shown as written.',
  'unknown-column.formats': 'formats names "{column}", but no column is called that. The columns are {columns}.',
  'no-effect.figures':
    'formats does not change the figures of an analysis, which have their own digits. Put a unit in the name, with rename.',
  'no-effect.join-on': 'join-on has no effect without join. Set that too, or remove it.',
  'unknown-name.rename': 'rename names "{name}", but no column or value is called that. Correct it, or remove it.',
  'unknown-name.rename-close':
    'rename names "{name}", but no column or value is called that. Did you mean "{suggestion}"?',

  'join-key': 'Say which columns must match, with join-on. This table has {own}; the joined one has {other}.',
  'unknown-column.joined':
    'The joined table has no column "{column}". Name its key as in join-on="country = name". Its columns are {columns}.',
  'repeated-key':
    'In the joined table, rows {first} and {second} both have "{key}" in column "{column}". Filter that table to one row for each key, or add a column to join-on.',
  'renamed-column.joined': 'Both tables have a column "{name}". The joined one is now called "{column}".',
  'unmatched-rows': {
    one: 'One row has no match in the joined table, and its new cells are empty: {keys}. Correct the key in column "{column}", or add a row for it.',
    other:
      '{count} of {total} rows have no match in the joined table, and their new cells are empty: {keys}. Correct the keys in column "{column}", or add rows for them.',
  },
  'join.near': '"{key}" (the nearest is "{near}")',
  'join.blank': 'an empty key',
  'join.others': 'others',

  'derive-syntax': 'In derive, at position {position}: expected {expected}, but found {found}.',
  'derive-syntax.unclosed': 'In derive, the quote at position {position} is never closed. Add the closing {quote}.',
  'derive-value': 'In derive, at position {position}: expected {expected}, but found "{value}".',
  'derive-type':
    'In derive, at position {position}: "{operation}" needs {expected} here, but found {found}. Use another column or value.',
  'derive-type.text':
    'In derive, at position {position}: "{operation}" needs {expected} here, but found {found}. Convert it with types="{column}:{type}", or join texts with concat(a, b).',
  'derive-type.date':
    'In derive, at position {position}: "{operation}" needs {expected} here, but found {found}. Use days(from, to) or a part such as year(date), and put a date in single quotes.',
  'derive-function': 'In derive, at position {position}: there is no function "{name}". The functions are {names}.',
  'derive-function.close':
    'In derive, at position {position}: there is no function "{name}". Did you mean "{suggestion}"?',
  'derive-function.count': {
    one: 'In derive, at position {position}: {name} was given one value. Write {name}({usage}).',
    other: 'In derive, at position {position}: {name} was given {count} values. Write {name}({usage}).',
  },
  'derive-too-long':
    'derive has {count} characters, and the limit is {limit}. Shorten it, or put a long list in a table and join that.',
  'derive-too-deep':
    'In derive, at position {position}: more than {limit} levels. Give an inner part a column of its own.',
  'derive-too-large':
    'derive has {count} parts for each of {rows} rows, and the limit is {limit} in all. Shorten it, or filter the rows first, in another element.',
  'derive-too-large.text':
    'In derive, at position {position}: concat may make texts of {each} characters, and {all} in all. Join fewer or shorter texts.',
  'unknown-column.derive':
    'In derive, at position {position}: no column "{column}". Put text in \'single quotes\', and a name with spaces in double quotes. The columns are {columns}.',
  'unknown-column.derive-close':
    'In derive, at position {position}: no column "{column}". Did you mean "{suggestion}"? The columns are {columns}.',
  'derive.name': 'the name of a new column, as in rate = deaths / people',
  'derive.equals': '"=" after the new name (in double quotes if it has spaces)',
  'derive.value': "a column, a number, text in 'single quotes', or a function",
  'derive.operator': 'an operator, a comma before the next column, or double quotes around a name with spaces or signs',
  'derive.closing': 'an operator or ")", or double quotes around a name with spaces or signs',
  'derive.number': 'a number',
  'derive.date': 'a date',
  'derive.boolean': 'true or false',
  'derive.text': 'text',
  'derive.found': '{kind}',
  'derive.found-column': '{kind} in column "{column}"',
  'no-result': {
    one: 'Column "{column}" is empty in row {index}, where its expression has no answer, as in a division by zero. Say what that row should get, with if(…).',
    other:
      'Column "{column}" is empty in {count} rows, the first of them row {index}, where its expression has no answer, as in a division by zero. Say what those rows should get, with if(…).',
  },
} as const;
