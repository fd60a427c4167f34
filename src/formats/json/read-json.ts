import { Decoder } from '../../csv/decode/decoder.js';
import type { Arrival } from '../../csv/load-csv.js';
import { ChartbookError, type Notice } from '../../messages/notice.js';
import { inSlices, type Steps } from '../../table/steps.js';
import type { Table } from '../../table/table.js';
import { bytesOf } from '../bytes.js';
import { LAYOUT_OPTIONS, unusedOptions } from '../options.js';
import type { FileJob, TableSettings } from '../reader.js';
import { COMMA, Cursor, OPEN_LIST, OPEN_OBJECT } from './cursor.js';
import { chooseTable, readFound } from './document.js';
import type { Fields } from './fields.js';
import { outline } from './outline.js';
import { Rows, ROWS_AT_ONCE } from './rows.js';

/** A first value that is longer than this is taken for a whole document, until something follows it. */
const LONGEST_LINE = 1 << 19;

const isAtEnd = (cursor: Cursor): boolean => Number.isNaN(cursor.peek());

/** Waits until `test` can tell, or has had `LONGEST_LINE` characters. */
function* decide(cursor: Cursor, test: () => boolean): Steps<boolean | undefined> {
  for (;;) {
    const { text, at, isWhole } = cursor;
    // In a long text the test gets only the start, so that it is a short step.
    const isLong = text.length > LONGEST_LINE;
    Object.assign(cursor, { text: text.slice(0, LONGEST_LINE), isWhole: isWhole && !isLong });
    const verdict = cursor.trial(test);
    Object.assign(cursor, { text, isWhole });
    if (verdict !== undefined || isLong) return verdict;
    cursor.wanted = (text.length - at) * 2 + 1;
    yield;
  }
}

/** Whether the file starts with a list of rows. A page's details and then its rows are no such list. */
function isListOfRows(cursor: Cursor): boolean {
  if (cursor.peek() !== OPEN_LIST) return false;
  cursor.at++;
  if (cursor.peek() !== OPEN_OBJECT) return cursor.peek() === OPEN_LIST;
  cursor.skip();
  if (cursor.peek() !== COMMA) return true;
  cursor.at++;
  return cursor.peek() !== OPEN_LIST;
}

/** NDJSON, or lists one after another. */
function* readSequence(cursor: Cursor, settings: TableSettings, areLists: boolean): Steps<Rows> {
  const rows = new Rows(settings);
  while (!(yield* cursor.attempt(() => isAtEnd(cursor)))) {
    if (!areLists) yield* cursor.attempt(() => rows.read(cursor));
    else if (cursor.peek() === OPEN_LIST) yield* rows.readList(cursor);
    else yield* cursor.attempt(() => cursor.fail());
    if (rows.count % ROWS_AT_ONCE === 0) yield;
  }
  return rows;
}

/** The cells of the file's table, and whether `sheet` had a say in which that is. */
function* readCells(cursor: Cursor, settings: TableSettings, notices: Notice[]): Steps<[Rows | Fields, boolean]> {
  if (yield* decide(cursor, () => isListOfRows(cursor))) return [yield* readSequence(cursor, settings, true), false];
  if (yield* decide(cursor, () => (cursor.skip(), !isAtEnd(cursor))))
    return [yield* readSequence(cursor, settings, false), false];
  cursor.wanted = Infinity;
  yield;
  if (cursor.peek() !== OPEN_LIST && cursor.peek() !== OPEN_OBJECT) cursor.fail();
  const document = yield* outline(cursor);
  const isAlone = isAtEnd(cursor);
  const has = (key: string): boolean => document.parts.some((part) => part.key === key);
  if (isAlone && has('arcs') && has('objects')) throw new ChartbookError('not-csv.topojson');
  const found = isAlone && chooseTable(document, settings, notices);
  if (found) return [yield* readFound(cursor, found, settings), true];
  cursor.at = document.start;
  return [yield* readSequence(cursor, settings, isAlone && document.isList), false];
}

/** Lists and NDJSON are read while they arrive. A table inside a wrapper is found once the file is whole. */
export async function read(file: Arrival, job: FileJob): Promise<Table> {
  const { settings, giveWay } = job;
  const decoder = new Decoder(settings.encoding ?? file.charset, settings.encoding !== undefined);
  const chunks = bytesOf(file, job);
  const cursor = new Cursor(settings);
  async function feed(): Promise<void> {
    const texts: string[] = [];
    for (let length = cursor.text.length - cursor.at; length < cursor.wanted && !cursor.isWhole;) {
      const { done = false, value = new Uint8Array() } = await chunks.next();
      texts.push(decoder.decode(value, done));
      length += texts[texts.length - 1].length;
      cursor.isWhole = done;
    }
    if (texts.length > 0) cursor.add(texts.join(''));
    cursor.wanted = 0;
    await giveWay();
  }
  const choice: Notice[] = [];
  const [cells, usesSheet] = await inSlices(readCells(cursor, settings, choice), feed);
  const unused = [
    ...(cells instanceof Rows && cells.isGrid ? [] : LAYOUT_OPTIONS),
    ...(usesSheet ? [] : ['sheet' as const]),
  ];
  const notices = [...unusedOptions(settings, 'json', ['delimiter', ...unused]), ...decoder.notices, ...choice];
  return inSlices(cells.finish(notices), giveWay);
}
