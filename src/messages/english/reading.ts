/** Phrases of the CSV reader. docs/reading-csv.md lists their codes. */
export const readingMessages = {
  'allowed.delimiter': 'one character other than a quote or a line end, or the word tab',
  'allowed.encoding': 'the name of an encoding, such as utf-8, utf-16, windows-1252 or shift_jis',
  'allowed.types': 'pairs of a column and number, date, boolean or text, as in "zip:text, day:date"',

  'unknown-option': 'There is no option "{name}", so it had no effect. The options are {options}.',
  'unknown-option.close': 'There is no option "{name}", so it had no effect. Did you mean "{suggestion}"?',

  'bad-input': 'readCsv takes text or bytes, not {found}. For a URL, a File or a stream, use loadCsv.',
  'bad-input.load': 'loadCsv and loadTable take a URL, a Blob, a Response or a stream, not {found}.',
  'bad-input.text':
    'This is the text of a file, where a URL belongs. Use readCsv for CSV text, or give loadTable a Blob of it.',
  'bad-input.used': 'This response or stream has been read already. Pass a new one.',
  'bad-input.write': 'writeCsv takes a Table, not {found}. Make one with Table.from.',
  'bad-url': '"{url}" is not a complete address. Give one that starts with http:// or https://.',
  'bad-url.file':
    'Could not load "{url}": fetch reads no files. Give loadCsv or loadTable a stream of the file, or readCsv its bytes.',
  'http-status': 'Could not load "{url}": the server answered {status}. Check that the file is public.',
  'http-status.missing': 'Could not load "{url}": the server answered 404, not found. Check the address.',
  'http-status.partial':
    'Could not load "{url}": the server sent only a part of the file (206). Ask for it with no Range header, and check any proxy or service worker in between.',
  'cross-origin':
    'Could not load "{url}". Either its server cannot be reached, or it blocks cross-origin requests (CORS). Copy the file next to this page, or have that server send Access-Control-Allow-Origin.',
  'file-page':
    'Could not load "{url}": browsers do not let a page opened from file:// read other files. Put the data inside the tag, or serve the folder over HTTP.',
  network: 'Could not load "{url}": the connection failed. Check the address and the network.',
  'network.interrupted': 'Reading stopped before the end of the data ({reason}). Try again.',
  'unreadable-file':
    'The file could not be read. It may be a folder, or have changed since it was chosen. Choose the file again.',
  'not-csv.html': 'This is an HTML or XML page, not CSV. Use the address of the raw file.',
  'not-csv.json': 'This is JSON, not CSV. Read it with loadTable.',
  'not-csv.workbook':
    'This is an Excel or other workbook, or a ZIP archive, not CSV. Read it with loadTable, or save the sheet as CSV.',
  'not-csv.binary': 'This is a binary file ({format}), not CSV. Export or unpack the data as CSV.',
  'not-csv.unknown': 'This is a binary file, not CSV. Export the data as CSV, or name its encoding with encoding.',
  'not-csv.utf-32': 'This file is saved as UTF-32, which browsers cannot read. Save it as UTF-8.',

  'missing-reader':
    'The reader of this file could not be loaded ({reason}). Check the connection, and load the page again.',
  'missing-reader.file':
    'This file needs a reader that is not here. Copy {file} from dist/ to the folder of the Chartbook script, from the same build.',
  'no-effect.sheet':
    'sheet had no effect: it picks a sheet of a workbook, a file of a zip or a list of a JSON file. Remove it.',

  'too-large': 'The data is over the limit of {limit} bytes. Use a smaller file, or raise maxBytes.',
  'too-many-rows': 'The data passes the limit of {limit} rows on line {line}. Use fewer rows, or raise maxRows.',
  'too-many-columns': 'Line {line} passes the limit of {limit} columns. Check the delimiter, or raise maxColumns.',
  'cell-too-large':
    'A cell that starts on line {line} is over the limit of {limit} bytes. Look there for a quote that is never closed, or raise maxCellBytes.',
  'too-sparse':
    'By line {line} the table has {count} columns, but nearly all rows are far shorter. Check the delimiter and header-row, or remove the over-long line.',

  'encoding-guessed':
    'The file is not valid UTF-8, so "{example}" and the like were read as Windows-1252. If letters look wrong, name the encoding, as in encoding="windows-1250".',
  'encoding-guessed.sure': 'The file is not UTF-8. It was read as {encoding}, which gives "{example}".',
  'encoding-guessed.unsure':
    'The file is not UTF-8, and was read as {encoding}, which gives "{example}". If letters look wrong, name the encoding, as in encoding="windows-1250".',
  'encoding-mismatch':
    'Some bytes are not valid {encoding} and show as �. Name the right encoding with encoding, or save the file as UTF-8.',
  'encoding-mismatch.served':
    'The file is served as ISO-8859-1 or windows-1252, but it is UTF-8 and was read so. Have the server say charset=utf-8, or set encoding="utf-8".',
  'encoding-mismatch.utf-8':
    'The file is declared as {encoding} but looks like UTF-8. If letters look wrong, set encoding="utf-8".',
  'one-column':
    'The first line has no "{delimiter}", so lines such as "{example}" were read whole, as one column. To split them, set delimiter="{delimiter}".',
  'space-separated': 'Spaces separate the cells, as in "{example}".',
  'space-separated.unsure':
    'Lines such as "{example}" were split at their spaces. If each line is one cell, set delimiter=",".',
  'unclosed-quote': {
    one: 'The quote opened on line {line} is never closed, so it was read as a character. Close it or remove it.',
    other:
      '{count} quotes, the first on line {line}, are never closed, so they were read as characters. Close them or remove them.',
  },

  'skipped-lines': 'The header is on line {line}. What stands above it ("{example}") is not data.',
  'skipped-lines.unsure':
    'Line {line} was taken as the header, and what stands above it ("{example}") as a title. If that is wrong, set header-row to the right line.',
  'no-header':
    'Line {line} holds values, not names, so it is data and the columns are numbered. If it is the header, set header-row="{line}".',
  'no-header.unsure':
    'Line {line} ("{example}") is like the rows below it, so it was read as data and the columns are numbered. If it is the header, set header-row="{line}"; if not, header-row="0".',
  'row-names':
    'Line {line} has one name fewer than the rows have cells, so their first cells were taken as the names of the rows. If the last name is the missing one, set header-row="{line}".',
  'repeated-header': {
    one: 'Line {line} repeats the header, and is not data.',
    other: 'The header is repeated {count} times, first on line {line}. Those lines are not data.',
  },
  'several-tables':
    'The file holds {count} tables, which start on lines {lines}. Only the largest was read: table {index} ("{example}"). To pick one, set section, as in section="{other}".',
  'several-tables.chosen': 'The file holds {count} tables, which start on lines {lines}. Table {index} was read.',
  'section-missing': {
    one: 'section is {index}, but the file holds only one table. Remove section.',
    other: 'section is {index}, but the file holds {count} tables. Give a number from 1 to {count}.',
  },
  'doubtful-header':
    'Line {line} was taken as the header, but "{example}" looks like data. If the file has no header, set header-row="0"; if it has, header-row="{line}".',
  'header-row-missing': 'header-row is {line}, but there is nothing on or after that line. Give the line of the names.',
  'units-row': 'Line {line} ("{example}") holds units, not data.',
  'second-header': 'Line {line} ("{example}") continues the header, and is not data.',
  'second-header.unsure':
    'Line {line} ("{example}") was taken as a second header row, not data. To keep it, give every column a type in types.',

  'footer-rows': { one: 'The last row was set aside.', other: 'The last {count} rows were set aside.' },
  'footer-notes': 'The notes from line {line} on ("{example}") are not data. To keep them, set footer-rows="0".',
  'totals-row': 'Line {line} ("{example}") adds up the rows above and is not data. To keep it, set footer-rows="0".',
  'possible-footer':
    'Line {line} ("{example}") may be a total or a note, but was kept as data. To drop it, set footer-rows="{rows}"; to keep it, footer-rows="0".',
  'possible-total':
    'Line {line} ("{example}") adds up the rows below it, but was kept as data. To leave it out, filter it with where.',
  'cut-short':
    'The last row, on line {line}, stops before its last cell and has no line end, so the file may have been cut off. Load or save it again.',
  'short-rows': {
    one: 'Line {line} has fewer cells than the header. The rest are missing.',
    other: '{count} rows, the first on line {line}, have fewer cells than the header. The rest are missing.',
  },
  'long-rows': {
    one: 'Line {line} has more cells than the header; "{example}" is kept in column "{column}". Put quotes around cells that hold the delimiter.',
    other:
      '{count} rows, the first on line {line}, have more cells than the header; "{example}" is kept in column "{column}". Put quotes around cells that hold the delimiter.',
  },

  'ambiguous-number':
    'In column "{column}", "{example}" could be {chosen} or {other}. It was read as {chosen}. Set decimal="." or decimal="," to say which mark is the decimal one.',
  'mixed-units':
    'Column "{column}" mixes units, as in "{first}" and "{example}". The numbers were not converted. Use one unit, or set types="{column}:text".',
  'code-column':
    'Column "{column}" is text, because "{example}" would not survive as a number. To convert it anyway, set types="{column}:number".',
  'unit-in-cells':
    'Column "{column}" is text, because its numbers carry a unit, as in "{example}". To read them as numbers, set types="{column}:number"; to keep the text, types="{column}:text".',
  'status-flags': 'In column "{column}", Eurostat status flags ({flags}) were set aside, and the values kept.',
  'odd-cells': {
    one: 'In column "{column}", "{example}" on line {line} is not {expected}. It counts as missing in charts and statistics. Correct it, list it in missing, or set types="{column}:text".',
    other:
      'In column "{column}", {count} cells, the first "{example}" on line {line}, are not {expected}. They count as missing in charts and statistics. Correct them, list them in missing, or set types="{column}:text".',
  },
  'possible-missing':
    'In column "{column}", {example} stands far from the other values and may mean "no data". It was kept as a number. If it is no data, set missing="{example}"; if it is real, types="{column}:number".',
  'ambiguous-date':
    'In column "{column}", "{example}" could be {chosen} or {other}. It was read as {chosen}. Set date-order to "dmy", "mdy" or "ymd" to say which.',
  'two-digit-year':
    'In column "{column}", years have two digits: "{example}" was read as {chosen}. Years from {pivot} up are 19xx, the rest 20xx. Write four digits for any other century. If the year comes first, set date-order="ymd".',
  'compact-dates':
    'Column "{column}" holds dates without separators, such as {example}. To keep them as numbers, set types="{column}:number".',
  'compact-dates.parts':
    'Column "{column}" holds dates, such as "{example}" for {chosen}. To keep them as written, set types="{column}:text".',
  'serial-dates':
    'Column "{column}" holds numbers such as {example}, which may be spreadsheet dates ({chosen}). To convert them, set types="{column}:date".',
} as const;
