import { requireSize } from '../../csv/options.js';
import { info, warning, type Notice } from '../../messages/notice.js';
import { excerpt } from '../../messages/phrase.js';
import type { Steps } from '../../table/steps.js';
import { Table } from '../../table/table.js';
import { decodeInSlices } from '../damage.js';
import { findSheet, listed, noSuchSheet, unusedOptions } from '../options.js';
import type { FileJob, TableSettings, ZipEntry } from '../reader.js';
import { readPackage, type Sheet } from './package.js';
import { readStrings, readStyles } from './shared-parts.js';
import { measureTop, readSheet } from './sheet.js';

/** The first sheets that have at least so many rows which are not blank. */
function* withRows(sheets: readonly Sheet[], rows: number, count: number, settings: TableSettings): Steps<Sheet[]> {
  const found: Sheet[] = [];
  for (const sheet of sheets) {
    if (sheet.part && (yield* measureTop(sheet.part, settings, rows)).rows >= rows) found.push(sheet);
    if (found.length === count) break;
  }
  return found;
}

/** The sheet that `sheet` names, or else the first visible one with data. A title on its own is no data. */
function* chooseSheet(sheets: readonly Sheet[], settings: TableSettings, notices: Notice[]): Steps<Sheet> {
  const { sheet } = settings;
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  const [first, rival] = sheet === undefined ? yield* withRows(visible, 2, 2, settings) : [findSheet(sheets, sheet)];
  if (sheet !== undefined && !first) throw noSuchSheet(sheets, sheet);
  const chosen = first ?? (yield* withRows(visible, 1, 1, settings)).at(0) ?? visible.at(0) ?? sheets[0];
  const others = sheets.filter((each) => each !== chosen);
  const details = { name: excerpt(chosen.name), others: listed(others), other: rival?.name };
  if (others.length > 0)
    notices.push(rival ? warning('several-sheets', details) : info('several-sheets.chosen', details));
  return chosen;
}

export function read(entries: readonly ZipEntry[], job: FileJob): Promise<Table> {
  const { settings } = job;
  let [done, total] = [0, Infinity];
  const onStep = (size: number): void => void (done += size);
  function* steps(): Steps<Table> {
    const workbook = yield* readPackage(entries, settings);
    const earlier = unusedOptions(settings, 'workbook', ['delimiter', 'encoding']);
    const { part } = yield* chooseSheet(workbook.sheets, settings, earlier);
    if (!part) return new Table([], earlier);
    requireSize((total = part.size + (workbook.strings?.size ?? 0) + (workbook.styles?.size ?? 0)), settings);
    const extent = yield* measureTop(part, settings);
    const formats = yield* readStyles(workbook.styles, settings, onStep);
    const strings = yield* readStrings(workbook.strings, settings, onStep);
    const { columns, notices } = yield* readSheet(part, { workbook, strings, formats, onStep }, job, extent);
    return new Table(columns, [...earlier, ...notices]);
  }
  return decodeInSlices('workbook', steps(), job, () => done / total);
}
