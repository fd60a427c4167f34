import { ChartbookError, info, warning, type Notice } from '../messages/notice.js';
import { excerpt } from '../messages/phrase.js';
import type { Column } from '../table/column.js';
import { distinctNames, numberedName } from '../table/names.js';
import type { Steps } from '../table/steps.js';
import type { Body } from './body.js';
import { findNotes } from './footer/notes.js';
import { addsUp, findSummary, hasTotalLabel, labelOf, looksLikeTotal } from './footer/totals.js';
import type { SplitFile } from './layout.js';
import { EMPTY } from './quick-cell.js';
import { typeColumns, type NamedRawColumn } from './typing/type-columns.js';

interface Outcome {
  readonly columns: Column[];
  readonly notices: Notice[];
}

function raggedNotices({ body, width }: SplitFile, columns: readonly NamedRawColumn[], rowCount: number): Notice[] {
  const notices: Notice[] = [];
  const shortCount = body.shortRows.countBelow(rowCount);
  if (shortCount > 0)
    notices.push(info('short-rows', { count: shortCount, line: body.lineOf(body.shortRows.items[0]) }));

  const extras = columns.slice(width);
  const extraIn = (row: number): NamedRawColumn | undefined =>
    extras.find(({ raw }) => (raw.shapes[row] ?? EMPTY) !== EMPTY);
  let count = 0;
  let first = -1;
  for (let row = 0; extras.length > 0 && row < rowCount; row++) if (extraIn(row) && count++ === 0) first = row;
  const extra = first < 0 ? undefined : extraIn(first);
  if (extra) {
    const example = excerpt(extra.raw.textAt(first));
    notices.push(warning('long-rows', { count, line: body.lineOf(first), column: extra.name, example }));
  }
  return notices;
}

/** Names and types the columns of the first `rowCount` rows. */
function* build(file: SplitFile, rowCount: number): Steps<Outcome> {
  const { header, body, delimiter, settings, exactColumns, hasErrorCells } = file;
  // A delimiter at the end of each line makes a last column with no name and no cells.
  const count = body.columns.findLastIndex((raw, index) => header.names?.[index] || raw.firstFilled(rowCount) >= 0) + 1;
  if (count > settings.maxColumns) {
    const line = body.lineOf(body.columns[count - 1].firstFilled(rowCount));
    throw new ChartbookError('too-many-columns', { line, limit: settings.maxColumns });
  }
  const notices: Notice[] = [];
  const given = Array.from(
    { length: count },
    (_, index) => header.names?.[index] ?? (header.names ? '' : numberedName(index)),
  );
  const named = distinctNames(given, notices).map((name, index) => {
    return {
      name,
      unit: header.units[index] || undefined,
      raw: body.columns[index],
      isExact: exactColumns?.has(index),
    };
  });
  notices.push(...raggedNotices(file, named, rowCount));
  const source = {
    settings,
    delimiter,
    rowCount,
    hasErrorCells,
    isDeclared: header.isDeclared,
    lineOf: (row: number) => body.lineOf(row),
  };
  return { columns: count > 0 ? yield* typeColumns(named, source, notices) : [], notices };
}

function placeOf(body: Body, row: number): { line: number; example: string } {
  return { line: body.lineOf(row), example: excerpt(labelOf(body.cellsAt(row))) };
}

/** Sets a last row aside if it is labelled as a total and adds up. One that shows only one of the two is doubtful. */
function* buildWithoutTotals(file: SplitFile, rowCount: number): Steps<Outcome & { doubtful?: number }> {
  const { body } = file;
  const last = rowCount - 1;
  const looks = looksLikeTotal(body, last);
  if (!looks) return yield* build(file, rowCount);

  const isLabelled = looks === 'labelled';
  const without = yield* build(file, last);
  const isSum = addsUp(body.cellsAt(last), without.columns);
  if (isLabelled && isSum) {
    return { ...without, notices: [...without.notices, info('totals-row', placeOf(body, last))] };
  }
  return { ...(yield* build(file, rowCount)), doubtful: isLabelled || isSum ? last : undefined };
}

function* buildWithoutFooter(file: SplitFile): Steps<Outcome> {
  const { body } = file;
  const notes = findNotes(body);
  const { columns, notices, doubtful: total } = yield* buildWithoutTotals(file, notes.start);
  const doubtful = findSummary(body, columns) ?? total ?? notes.doubtful;
  if (notes.start < body.rowCount) notices.push(info('footer-notes', placeOf(body, notes.start)));
  if (doubtful !== undefined)
    notices.push(warning('possible-footer', { ...placeOf(body, doubtful), rows: String(body.rowCount - doubtful) }));
  const top = body.rowCount > 2 ? body.cellsAt(0) : [];
  if (hasTotalLabel(top) && addsUp(top, columns, 1)) notices.push(warning('possible-total', placeOf(body, 0)));
  return { columns, notices };
}

/** A short last row with no line end is a sign of a cut, unless rows of this file are often short. */
function isCutShort({ shortRows, rowCount }: Body, kept: number): boolean {
  return kept === rowCount && shortRows.has(rowCount - 1) && shortRows.length - 1 <= rowCount / 10;
}

/**
 * The last stage: sets aside what is below the data, and makes typed columns of the rest. `openLine` is the line of the
 * file's last row, if that has no line end.
 */
export function* finishColumns(file: SplitFile, openLine: number | undefined): Steps<Outcome> {
  const { header, body, settings } = file;
  const footerRows = settings.footerRows ?? (header.isDeclared ? 0 : undefined);
  const outcome =
    footerRows === undefined
      ? yield* buildWithoutFooter(file)
      : yield* build(file, Math.max(0, body.rowCount - footerRows));
  if (footerRows) outcome.notices.push(info('footer-rows', { count: Math.min(footerRows, body.rowCount) }));
  const kept = outcome.columns[0]?.length ?? 0;
  const isWarnedOf = outcome.notices.some(({ code }) => code === 'possible-footer');
  if (!isWarnedOf && isCutShort(body, kept) && body.lineOf(kept - 1) === openLine)
    outcome.notices.push(warning('cut-short', { line: openLine }));
  body.checkRowCount(kept);
  return outcome;
}
