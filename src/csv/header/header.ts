import { ChartbookError, info, warning, type Notice } from '../../messages/notice.js';
import { excerpt } from '../../messages/phrase.js';
import type { Settings } from '../options.js';
import { classifyFirstRow } from './first-row.js';
import { findTableStart, type TableStart } from './preamble.js';
import { hasRowNames } from './row-names.js';
import { below, headsValues, type SampleRow } from './sample-row.js';
import { bareUnit, classifySecondRow, isImportIds, joinLevels, needsSecondLevel } from './second-row.js';

export interface Header {
  /** As written, so they may be blank or repeated. Undefined if the file has no header. */
  readonly names: readonly string[] | undefined;
  readonly units: readonly string[];
  /** The index of the table's first record, and of the first that is data. */
  readonly start: number;
  readonly dataStart: number;
  /** `types` names every column of the first row. The author knows the file's shape, so no row is set aside. */
  readonly isDeclared: boolean;
  /** It is certain from the top of the file: words stand over values, or the author said so. */
  readonly isPlain?: boolean;
  readonly notices: readonly Notice[];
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

/** Takes in the row under the header, if that holds units or more of the names. */
function withSecondRow(given: Header, rows: readonly SampleRow[]): Header {
  const notices = [...given.notices];
  const header = { ...given, notices };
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

function noHeader(start: number, notices: readonly Notice[] = []): Header {
  return { names: undefined, units: [], start, dataStart: start, isDeclared: false, notices };
}

/** What is known of a table besides its first records. */
export interface Surroundings {
  readonly delimiter: string;
  /** Rows from further down, so that the whole column has a say. */
  readonly later?: readonly SampleRow[];
}

/** The header of a table that is known to start at this row. */
export function headerAt(
  rows: readonly SampleRow[],
  start: TableStart,
  { delimiter, later = [] }: Surroundings,
): Header {
  const { index, confidence } = start;
  const row = rows.at(index);
  if (!row) return noHeader(index);
  const rest = below(rows, index);
  const notices: Notice[] = [];

  const upper = index > 0 && !row.record.isAfterBlank ? rows[index - 1] : undefined;
  const isUpperLevel =
    upper && upper.filled > 1 && !/^#|: /.test(upper.cells[0]) && needsSecondLevel(row.cells.slice(0, row.usedWidth));
  if (index > (isUpperLevel ? 1 : 0)) {
    const details = { line: row.record.line, example: excerpt(rows[0].text) };
    notices.push(confidence === 'certain' ? info('skipped-lines', details) : warning('skipped-lines.unsure', details));
  }

  const kind = classifyFirstRow(row, [...rows.slice(index + 1), ...later]);
  if (kind === 'data') return { ...noHeader(index, [...notices, info('no-header', place(row))]), isPlain: true };
  if (kind === 'likely-data') return noHeader(index, [...notices, warning('no-header.unsure', place(row))]);
  if (kind === 'likely-names') notices.push(warning('doubtful-header', place(row)));

  const names = isUpperLevel ? joinLevels(namesIn(upper), namesIn(row)) : namesIn(row);
  if (isUpperLevel) notices.push(info('second-header', place(row)));
  // NumPy and others put the header behind a comment mark.
  if (/^#\s+(?!of\b)/.test(names[0]) && rest[0]?.isValueAt(0)) names[0] = names[0].slice(1).trim();
  const header = {
    names,
    units: [],
    start: index,
    dataStart: index + 1,
    isDeclared: false,
    isPlain: headsValues(row, rest),
    notices,
  };
  const rowNames = hasRowNames(row, rows.slice(index + 1), delimiter);
  if (!rowNames) return withSecondRow(header, rows);
  notices.push((rowNames === 'certain' ? info : warning)('row-names', place(row)));
  return { ...header, names: ['', ...names] };
}

/** Finds the header among the first rows of a file. With `headerRow` set, they start at that line. */
export function findHeader(rows: readonly SampleRow[], settings: Settings, surroundings: Surroundings): Header {
  const { headerRow } = settings;
  if (headerRow === 0) return noHeader(0);
  if (rows.length === 0 && headerRow !== undefined && headerRow > 1)
    throw new ChartbookError('header-row-missing', { line: headerRow });

  const isDeclared = rows.length > 0 && isDeclaredBy(settings, rows[0]);
  if (!isDeclared && (headerRow === undefined || rows.length === 0))
    return headerAt(rows, findTableStart(rows), surroundings);
  const header = { names: namesIn(rows[0]), units: [], start: 0, dataStart: 1, isDeclared, isPlain: true, notices: [] };
  return isDeclared ? header : withSecondRow(header, rows);
}
