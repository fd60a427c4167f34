/** Phrases that the elements share. */
export const elementMessages = {
  'allowed.locale': 'a language tag, such as en-GB or de',
  'allowed.messages': 'an object that maps keys to phrases',
  'allowed.message': 'a string, or an object of plural forms that includes other',
  'allowed.prefix': 'lower-case letters, digits and hyphens, starting with a letter',
  'tag-taken':
    'Chartbook did not define <{tag}>, because something else has that name. Call defineElements({ prefix: "cb" }) and write <cb-{tag}>.',
  'missing-source': 'No element has the id "{id}", which {option} names. Give the source that id, or correct {option}.',
  'missing-source.no-table':
    'The element with the id "{id}" is a <{tag}>, which has no table to follow. Name a <csv-data>, a <data-table> or a chart.',
  'circular-source':
    'These elements take their data from each other in a circle: {path}. Give one of them a src or data of its own.',
  'failed-source': 'The source "{id}" has no data: {reason}',
  'markup-in-data':
    'The browser read "{example}" in the data as an HTML tag, and may have changed it. Put the data inside <script type="text/csv">.',

  'state.loading': 'Loading…',
  'state.stalled': 'The download has stalled: nothing has come for {seconds} seconds.',
  'state.retry': 'Try again',
  'stale-data': 'This is the data of {time}, because loading it again failed. {reason}',
  'no-effect.remote': 'types and missing have no effect on rows from a server. Use derive, or a view in the database.',
  'no-effect.refresh':
    'refresh has no effect here, because the data does not come from src. Put it on the element that has src.',
  'bad-option.fetch':
    'fetchOptions is not what fetch takes. Give an object such as { headers: { Authorization: token } }.',
  'allowed.seconds': 'a number of seconds, or 0 for none',
  'state.empty': 'There is no data to show.',
  'state.empty-file': 'There is no data to show: "{source}" is empty.',
  'state.no-rows': 'There is no data to show: it has column names but no rows.',
  'state.no-match': 'No rows match.',
  'state.no-joined': 'There is no data yet in "{id}", which is to be joined.',
  'state.no-source': 'There is no data yet. Put CSV inside the tag, or set src, from or data.',
  'state.not-updated': 'This could not be brought up to date.',
  'state.error': 'This could not be shown.',
  'state.warnings': { one: '1 warning about the data', other: '{count} warnings about the data' },
  'name.filtered': '{name} ({where})',
  'name.numbered': '{name} ({index})',
  'download.name': 'Download {format}',

  'table.pages': 'Pages of {name}',
  'table.first': 'First page',
  'table.previous': 'Previous page',
  'table.next': 'Next page',
  'table.last': 'Last page',
  'table.range': 'Rows {first}–{last} of {count}',
  'table.count': { one: '1 row', other: '{count} rows' },
  'table.sorted': 'Sorted by {keys}.',
  'table.ascending': '{column}, ascending',
  'table.descending': '{column}, descending',
  'table.unsorted': 'In the original order.',
  'missing-source.remote':
    'join cannot take "{id}", whose rows are on a server. Join a <csv-data> that has from="{id}", which fetches them if they are few enough.',
  'bad-address': "The filter, sort or page in the page's address does not fit the data, and was not used. {reason}",
  'picker.choose': 'Choose a data file',
  'picker.hint': 'or drop one here, or paste cells',
  'picker.pasted': 'Pasted data',
  'picker.loaded': '{name}: {rows}, {columns}',
  'picker.columns': { one: '1 column', other: '{count} columns' },
  'picker.empty': '{name} is empty.',
} as const;
