import { info, type Notice } from '../messages/notice.js';
import type { Body, RowRange } from './body.js';
import type { FileRows } from './file-rows.js';
import { findHeader, headerAt, type Header } from './header/header.js';
import type { SampleRow } from './header/sample-row.js';
import type { Settings } from './options.js';
import { chooseSection } from './sections/choose.js';
import { findRepeats } from './sections/repeats.js';
import { commonest, usedWidth } from './split/splitter.js';

/** The one table of a file that is to be read. */
export interface SplitFile {
  readonly header: Header;
  readonly body: Body;
  /** The number of cells in the header or, without one, in a usual row. */
  readonly width: number;
  readonly delimiter: string;
  readonly settings: Settings;
  readonly notices: readonly Notice[];
  /** For a file whose cells have types: the columns that hold numbers of its own. */
  readonly exactColumns?: ReadonlySet<number>;
  readonly hasErrorCells?: boolean;
}

/** Rows from further down that have a say on the header, or as many as hold this many cells. */
const LATER_ROWS = 200;
const LATER_CELLS = 4000;
const TOP_ROWS = 100;

/** How many cells the rows under a header fill, and how many they are written with. */
export function widthsOf({ names, dataStart }: Header, top: readonly SampleRow[]): { used: number; written: number } {
  const rows = top.slice(dataStart);
  return {
    used: names ? usedWidth({ cells: names }) : commonest(rows.map((row) => row.usedWidth)),
    written: names?.length ?? commonest(rows.map(({ cells }) => cells.length)),
  };
}

function without([from, to]: RowRange, gaps: readonly RowRange[]): RowRange[] {
  return [...gaps, [to, to]].map(([start], index): RowRange => [gaps[index - 1]?.[1] ?? from, start]);
}

/**
 * Decides, now that the whole file is known, which of its rows are the table. `first` is the header as it seemed from
 * the top of the file, which it nearly always is.
 */
export function settleLayout(rows: FileRows, first: Header, delimiter: string, settings: Settings): SplitFile {
  const { section, notices } = chooseSection(rows, first, settings);
  const isElsewhere = section && !(settings.headerRow !== undefined && section.start === 0);
  const [base, end] = [isElsewhere ? section.start : 0, section?.end ?? rows.length];
  const top = isElsewhere ? rows.slice(base, Math.min(end, section.head + TOP_ROWS), section.width) : rows.top;

  // Where the top of a file shows no word over a column of values, the rest of the column may settle what it is.
  const count = Math.min(LATER_ROWS, LATER_CELLS / rows.body.columns.length);
  const surroundings = {
    delimiter,
    later: first.isPlain && !isElsewhere ? [] : rows.spread(base + top.length, end, count),
  };
  const header = isElsewhere
    ? headerAt(top, { index: section.head - base, confidence: 'certain' }, surroundings)
    : surroundings.later.length > 0
      ? findHeader(top, settings, surroundings)
      : first;

  const range: RowRange = [base + header.dataStart, end];
  const heading = top.slice(0, header.dataStart);
  const mayRepeat = header.names && !header.isDeclared && top[header.start].filled > 1;
  const repeats = mayRepeat ? findRepeats(rows, heading, header.start, range) : [];
  const line = repeats.length > 0 ? rows.at(repeats[0][0]).record.line : 0;
  const { used, written } = widthsOf(header, top);
  const isWhole = range[0] === rows.offset && end === rows.length && repeats.length === 0;
  return {
    header,
    body: isWhole ? rows.body : rows.bodyOf(without(range, repeats), used),
    width: written,
    delimiter,
    settings,
    notices: [
      ...notices,
      ...header.notices,
      ...(line ? [info('repeated-header', { count: repeats.length, line })] : []),
    ],
  };
}
