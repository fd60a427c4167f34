/** Phrases of `<sql-data>`. docs/elements/sql-data.md lists their codes. */
export const sqlMessages = {
  'sql-error': 'The database answered with an error: {reason}',
  'sql-error.garbled':
    'The answer was cut short, or is not from ClickHouse. Check that src is the address of its HTTP interface, and try again.',
  'sql-error.shard':
    'A shard of the database does not answer, so some rows would be missing. Try again when it is back.',
  'sql-unreachable':
    'The database could not be reached. Check the address and the network, and that its user has add_http_cors_header.',
  'sql-timeout': 'The database gave no answer in {seconds} s. Try again, filter the rows, or raise timeout.',
  'sql-partial':
    'The database user has {name} = {value}, which would give a part of a result as if it were the whole. Remove that setting.',
  'too-many-rows.sql':
    '{feature} works on the rows themselves. There are {count}, and at most {limit} are fetched. Filter them with where, or do without it.',
  'too-many-rows.unmerged':
    'This chart draws every row. There are {count}, and at most {limit} are fetched. Set aggregate, or filter them with where.',
  'too-many-rows.groups': 'The result has more than {limit} groups. Choose columns with fewer values, or set x-period.',
  'too-many-rows.page': 'The page starts more than {limit} rows from either end. Search or filter to reach its rows.',
  'bad-option.nul': 'A name or a value holds the character NUL, which cannot be sent to the database. Remove it.',
  'bad-option.long':
    '"{column}" has integers that are too long for a number. Set types="{column}:text" on the <sql-data>.',
  'allowed.sql-types': 'only text as the type of a column on a server',
  'allowed.table-name': 'the name of a table, such as sales or shop.sales',
  'allowed.sql-src': "the address of ClickHouse's HTTP interface",
  'no-effect.sql': '{option} has no effect on <sql-data>. Remove it.',
} as const;
