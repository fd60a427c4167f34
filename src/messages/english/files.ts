/** Phrases of the readers of workbooks, JSON, Parquet, Arrow and archives. docs/file-formats.md lists their codes. */
export const fileMessages = {
  'file.gzip': 'gzip file',
  'file.zip': 'zip file',
  'file.workbook': 'workbook',
  'file.json': 'JSON file',
  'file.parquet': 'Parquet file',
  'file.arrow': 'Arrow file',

  'damaged-file': 'This {format} is cut short or damaged. Download or save it again.',
  'locked-file': 'This {format} is locked with a password or a key. Open it, and save a copy without one.',
  'not-csv.xls': 'This is an old Excel workbook (.xls) or other Office file. Open it, and save it as .xlsx or CSV.',
  'not-csv.ods': 'This is an OpenDocument file (.ods). Open it, and save it as .xlsx or CSV.',
  'not-csv.other-workbook': 'This is a binary workbook (.xlsb or .numbers). Open it, and save it as .xlsx or CSV.',
  'not-csv.document':
    'This is a document or a presentation. Copy its table to a spreadsheet, and save that as .xlsx or CSV.',
  'not-csv.empty-zip': 'This zip holds no files. Pack it again, with the data in it.',
  'not-csv.zip-method': 'This zip is packed by a method other than Deflate. Unpack it, and use the file inside.',
  'not-csv.codec': 'This file is compressed with {name}. Write it again with Snappy, gzip or zstd.',
  'not-csv.topojson': 'This is TopoJSON, which holds boundaries and no table. Give it to the shapes of a <geo-map>.',
  'bad-json': 'The JSON is not valid on line {line}, at or before "{example}". Correct it, or export the file again.',
  'damaged-file.json':
    'This JSON file is cut short: it ends inside a value, on line {line}. Download or save it again.',
  'bad-json.deep': 'The JSON is nested more than {limit} levels deep, on line {line}. Export it with fewer levels.',
  'bad-json.row':
    'The item on line {line} is unlike those before it. Make every item an object, or every item an array.',

  'too-large.nested': 'This file has archives inside archives, more than {limit} deep. Unpack it first.',
  'too-many-rows.file': 'The data passes the limit of {limit} rows. Use fewer rows, or raise maxRows.',
  'too-many-columns.file': 'The data passes the limit of {limit} columns. Use fewer columns, or raise maxColumns.',
  'cell-too-large.file': 'A cell is over the limit of {limit} bytes. Leave its column out, or raise maxCellBytes.',
  'too-sparse.json':
    'The objects have {count} different fields, but each has very few of them. Give every object the same fields.',

  'sheet-missing': 'sheet is "{name}", but the file has only {names}. Give one of those names, or its number from 1.',
  'several-sheets':
    'The sheet "{name}" was read. The workbook also has {others}. To pick one, set sheet, as in sheet="{other}".',
  'several-sheets.chosen': 'The sheet "{name}" was read. The workbook also has {others}.',
  'several-sheets.zip':
    'The file "{name}" was read. The zip also has {others}. To pick one, set sheet, as in sheet="{other}".',
  'several-sheets.zip-chosen': 'The file "{name}" was read. The zip also has {others}.',
  'several-sheets.json':
    'The list "{name}" was read. The file also has {others}. To pick one, set sheet, as in sheet="{other}".',
  'several-sheets.json-chosen': 'The list "{name}" was read. The file also has {others}.',
  'several-sheets.json-only': 'The list "{name}" was read, and the fields around it were not.',
  'no-effect.format': '{option} had no effect on this {format}. Remove it.',
  'uncomputed-formulas': {
    one: 'The formula in {cell} has no stored result. Open the workbook in a spreadsheet program, recalculate it and save it.',
    other:
      '{count} formulas, the first in {cell}, have no stored result. Open the workbook in a spreadsheet program, recalculate it and save it.',
  },
  'merged-cells': 'Labels that are merged over several rows, as in {cell}, were given to each of those rows.',
  'merged-cells.number':
    'The number in {cell} is merged over several rows, and was given to each as a label. If it is an amount, unmerge it.',
  'quoted-numbers':
    'Column "{column}" holds numbers in quotes, which were read as numbers. To keep the text, set types="{column}:text".',
  'cut-short.arrow': 'This Arrow stream has no mark at its end, so it may have been cut off. Load or save it again.',
} as const;
