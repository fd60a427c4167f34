import { ChartbookError, info, warning, type Notice } from '../../messages/notice.js';
import { excerpt, phrase, type Parameters } from '../../messages/phrase.js';
import { sum } from '../../stats/sum.js';
import { isTyped, type CellKind } from '../cell-kind.js';
import type { FileRows } from '../file-rows.js';
import type { Header } from '../header/header.js';
import { columnKinds } from '../header/sample-row.js';
import { isDetailWord } from '../header/words.js';
import type { Settings } from '../options.js';
import { findSections, type Section } from './find.js';

const rowsIn = ({ head, end }: Section): number => end - head - 1;

/** How many cells hold something, judged by a few rows. Of two tables of about one size, the one with values wins. */
function sizeOf(rows: FileRows, section: Section): number {
  const sample = rows.spread(section.head + 1, section.end, 10);
  const weigh = (kind: CellKind): number => (kind === 'missing' ? 0 : kind === 'text' ? 0.95 : 1);
  const filled = sum(sample.flatMap(({ kinds }) => kinds.map(weigh)));
  return (filled / sample.length) * rowsIn(section) || 0;
}

/**
 * Export details above a table look like a small table themselves: labels beside their values, or one row of them under
 * their names. They are told by values of mixed kinds, or by what their labels say.
 */
function areDetails(rows: FileRows, section: Section, main: Section): boolean {
  if (section.end > main.start || rowsIn(section) > (section.width > 2 ? 1 : 100)) return false;
  const all = rows.slice(section.start, Math.min(section.end, section.head + 20)).filter(({ filled }) => filled > 1);
  const [, kind] = columnKinds(all.slice(1), 2);
  const isMixed = all.slice(1).some(({ kinds }) => kinds[1] !== kind && (isTyped(kind) || isTyped(kinds[1])));
  const isPairs =
    !all.some((row) => row.isValueAt(0)) && (all[0].isValueAt(1) || (section.width === 2 && all.length === 2));
  if (section.width > 2) return isPairs || (rowsIn(section) === 1 && section.width > 3 && rowsIn(main) > 2);
  return isMixed || isPairs || all.slice(1).filter(({ cells }) => isDetailWord(cells[0])).length * 2 >= all.length - 1;
}

export interface Choice {
  /** Undefined if the table is the one under the header that was found, and runs to the end of the file. */
  readonly section?: Section;
  readonly notices: readonly Notice[];
}

function listed(rows: FileRows, sections: readonly Section[]): Parameters {
  const lines = sections.slice(0, 6).map(({ head }) => String(rows.at(head).record.line));
  const count = sections.length;
  return { count, lines: count > lines.length ? [...lines, phrase('more', { count: count - lines.length })] : lines };
}

/** Picks the table to read: the one that `section` names, the one under a given header, or else the largest. */
export function chooseSection(rows: FileRows, header: Header, settings: Settings): Choice {
  const { section: wanted, headerRow, footerRows } = settings;
  // An author who says where the table ends, or names its every column, has said which it is.
  if (wanted === undefined && (footerRows !== undefined || header.isDeclared || headerRow === 0))
    return { notices: [] };
  const found = findSections(rows, header.start);
  const sizes = new Map(found.map((section) => [section, sizeOf(rows, section)]));
  const largest = found.toSorted((a, b) => (sizes.get(b) ?? 0) - (sizes.get(a) ?? 0)).at(0);
  const sections = found.filter((section) => !areDetails(rows, section, largest as Section));
  if (wanted !== undefined && wanted > Math.max(1, sections.length))
    throw new ChartbookError('section-missing', { index: wanted, count: Math.max(1, sections.length) });

  // What lies between the header that was found and the first table must be too little to be the table itself.
  const passedOver = (sections[0]?.start ?? 0) - header.dataStart;
  if (!largest || (passedOver > rowsIn(largest) && wanted === undefined)) return { notices: [] };
  if (sections.length === 1) {
    return passedOver > 0 && headerRow === undefined
      ? { section: { ...largest, end: rows.length }, notices: [] }
      : { notices: [] };
  }
  const section = wanted !== undefined ? sections[wanted - 1] : headerRow !== undefined ? sections[0] : largest;
  const other = sections.find((each) => each !== section) as Section;
  const details = {
    ...listed(rows, sections),
    index: sections.indexOf(section) + 1,
    other: sections.indexOf(other) + 1,
    example: excerpt(rows.at(section.head).text),
    line: rows.at(other.head).record.line,
  };
  const isChosen = wanted !== undefined || headerRow !== undefined;
  return { section, notices: [isChosen ? info('several-tables.chosen', details) : warning('several-tables', details)] };
}
