import { ChartbookError, info, warning, type Notice } from '../../messages/notice.js';
import { excerpt } from '../../messages/phrase.js';
import { isTyped } from '../cell-kind.js';
import type { Settings } from '../options.js';
import type { CsvRecord } from '../split/splitter.js';
import { columnKinds, headsWithPeriods, SampleRow } from './sample-row.js';
import { below, findTableStart } from './preamble.js';
import { bareUnit, classifySecondRow, isImportIds, joinLevels, needsSecondLevel } from './second-row.js';

export interface Header {
  /** As written, so they may be blank or repeated. Undefined if the file has no header. */
  readonly names: readonly string[] | undefined;
  readonly units: readonly string[];
  /** The index of the first record that is data. */
  readonly dataStart: number;
  /** `types` names every column of the first row. The author knows the file's shape, so no row is set aside. */
  readonly isDeclared: boolean;
}

function namesIn(row: SampleRow): string[] {
  return row.cells.map((cell) => cell.trim().normalize('NFC'));
}

function isDeclaredBy({ types }: Settings, row: SampleRow): boolean {
  const declared = new Set(types.map(({ name }) => name.trim().normalize('NFC')));
  return namesIn(row).every((name) => declared.has(name));
}

function place(row: SampleRow): { line: number; example: string } {
  return { line: row.record.line, example: excerpt(row.text) };
}

/** Warns of a header that has values just where the rows below have theirs. */
function checkNames(row: SampleRow, rest: readonly SampleRow[], notices: Notice[]): void {
  if (!row.hasValues || headsWithPeriods(row, rest)) return;
  const kinds = columnKinds(rest, row.cells.length);
  const typed = kinds.flatMap((kind, column) => (isTyped(kind) ? [column] : []));
  const fits = typed.every((column) => row.kinds[column] === kinds[column] || row.kinds[column] === 'missing');
  if (typed.length > 0 && fits) notices.push(warning('doubtful-header', place(row)));
}

/** Takes in the row under the header, if that holds units or more of the names. */
function withSecondRow(header: Header, rows: readonly SampleRow[], notices: Notice[]): Header {
  const index = header.dataStart;
  const kind = index < rows.length && classifySecondRow(rows[index - 1], rows[index], below(rows, index));
  if (!kind || !header.names) return header;
  const row = rows[index];
  const details = place(row);
  notices.push(
    kind === 'likely-names'
      ? warning('second-header.unsure', details)
      : info(kind === 'units' ? 'units-row' : 'second-header', details),
  );
  if (kind === 'units') {
    const units = namesIn(row).map((cell, column) =>
      row.kinds[column] === 'text' && !/^[-=:]+$/.test(cell) ? bareUnit(cell) : '',
    );
    return { ...header, units, dataStart: index + 1 };
  }
  const isJoined = needsSecondLevel(header.names.slice(0, row.usedWidth));
  const names = isJoined ? joinLevels(header.names, namesIn(row)) : header.names;
  const third = rows.at(index + 1);
  if (!third || !isImportIds(third.cells)) return { ...header, names, dataStart: index + 1 };
  notices.push(info('second-header', place(third)));
  return { ...header, names, dataStart: index + 2 };
}

function guessHeader(rows: readonly SampleRow[], notices: Notice[]): Header {
  const { index, confidence } = findTableStart(rows);
  const row = rows.at(index);
  if (!row) return { names: undefined, units: [], dataStart: index, isDeclared: false };
  const rest = below(rows, index);

  const upper = index > 0 && !row.record.isAfterBlank ? rows[index - 1] : undefined;
  const isUpperLevel =
    upper && upper.filled > 1 && !upper.cells[0].startsWith('#') && needsSecondLevel(row.cells.slice(0, row.usedWidth));
  if (index > (isUpperLevel ? 1 : 0)) {
    const details = { line: row.record.line, example: excerpt(rows[0].text) };
    notices.push(confidence === 'certain' ? info('skipped-lines', details) : warning('skipped-lines.unsure', details));
  }

  if (row.hasValues && !row.kinds.includes('text') && !headsWithPeriods(row, rest)) {
    // A blank corner with numbers beside it may be the top of a cross table.
    const isCorner = row.cells[0] === '' && rest.length > 0 && rest.every((each) => each.cells[0] !== '');
    if (!isCorner) {
      notices.push(info('no-header', { line: row.record.line }));
      return { names: undefined, units: [], dataStart: index, isDeclared: false };
    }
  }
  checkNames(row, rest, notices);

  const names = isUpperLevel ? joinLevels(namesIn(upper), namesIn(row)) : namesIn(row);
  if (isUpperLevel) notices.push(info('second-header', place(row)));
  // NumPy and others put the header behind a comment mark.
  if (/^#\s+(?!of\b)/.test(names[0]) && rest[0]?.isValueAt(0)) names[0] = names[0].slice(1).trim();
  return withSecondRow({ names, units: [], dataStart: index + 1, isDeclared: false }, rows, notices);
}

/** Finds the header among the first records of a file. With `headerRow` set, they start at that line. */
export function findHeader(records: readonly CsvRecord[], settings: Settings, notices: Notice[]): Header {
  const rows = records.map((record) => new SampleRow(record));
  const { headerRow } = settings;
  if (headerRow === 0) return { names: undefined, units: [], dataStart: 0, isDeclared: false };
  if (rows.length === 0 && headerRow !== undefined && headerRow > 1)
    throw new ChartbookError('header-row-missing', { line: headerRow });

  const isDeclared = rows.length > 0 && isDeclaredBy(settings, rows[0]);
  if (!isDeclared && (headerRow === undefined || rows.length === 0)) return guessHeader(rows, notices);
  const header = { names: namesIn(rows[0]), units: [], dataStart: 1, isDeclared };
  return isDeclared ? header : withSecondRow(header, rows, notices);
}
