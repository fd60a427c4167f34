import { warning, type Notice } from '../../messages/notice.js';
import { excerpt } from '../../messages/phrase.js';
import { isValue, kindOf } from '../cell-kind.js';
import { commonest, Splitter, UNLIMITED, type CsvRecord } from '../split/splitter.js';

/** Stands in for the delimiter of a file with one column. It is a noncharacter, so no text has it. */
export const NO_DELIMITER = '\uffff';

/** The delimiters that are tried, each with how surprising it would be to find it inside a cell. */
const CANDIDATES = new Map([
  ['\t', 0.5],
  [';', 0.25],
  ['|', 0.2],
  [',', 0.1],
]);

interface Trial {
  readonly delimiter: string;
  readonly records: readonly CsvRecord[];
  /** The usual number of cells in a row that has more than one. */
  readonly width: number;
  readonly score: number;
}

/** The mean surprise of other delimiters left inside cells, outside quotes and numbers. */
function leftovers(records: readonly CsvRecord[], others: readonly [string, number][]): number {
  const surprise = (cells: readonly string[]): number =>
    others.reduce((total, [other, weight]) => {
      return total + (cells.some((cell) => cell.includes(other) && !isValue(cell)) ? weight : 0);
    }, 0);
  return records.reduce((total, { cells }) => total + surprise(cells), 0) / records.length;
}

function tryDelimiter(sample: string, delimiter: string, present: readonly string[]): Trial {
  const splitter = new Splitter(delimiter, UNLIMITED);
  const records = splitter.split(sample, true);
  const width = commonest(records.map(({ cells }) => cells.length).filter((length) => length > 1));
  if (width === 0) return { delimiter, records, width, score: -Infinity };
  const fit = ({ cells }: CsvRecord): number => (cells.length === width ? 1 : cells.length > 1 ? 0.6 : 0);
  const regularity = records.reduce((total, record) => total + fit(record), 0) / records.length;
  const first = records.find(({ cells }) => cells.length > 1) as CsvRecord;
  const heads = first.cells.length === width && !first.cells.some(isValue) ? 0.1 : 0;
  const others = [...CANDIDATES].filter(([other]) => other !== delimiter && present.includes(other));
  const broken = Math.min(1, splitter.tidier.repairs / records.length) / 2;
  const opens = first === records[0] ? 0.1 : 0;
  return { delimiter, records, width, score: regularity + heads + opens - broken - leftovers(records, others) };
}

/** Whether the best delimiter is really content in a file with one column, and if so, whether that is certain. */
function isOneColumn({ delimiter, records }: Trial): 'certain' | 'likely' | undefined {
  const [first, ...rest] = records;
  const split = rest.filter(({ cells }) => cells.length > 1);
  if (first.cells.length > 1) return undefined;
  const isWhole = ({ cells }: CsvRecord): boolean =>
    isValue(cells.join(delimiter)) || isValue(cells.join(`${delimiter} `));
  if (delimiter === ',' && split.every(isWhole)) return 'certain';
  // Below a title comes a table: names over values, or at least a block of rows that all split.
  const start = records.indexOf(split[0]);
  const [names, next] = records.slice(start);
  if (next?.cells.some(isValue) && next.cells.length > 1 && names.cells.some((cell) => kindOf(cell) === 'text')) {
    return split.length * 2 > records.length - start || !names.cells.some(isValue) ? undefined : 'likely';
  }
  const isBlock = split.length > 1 && records.slice(start, start + split.length).every(({ cells }) => cells.length > 1);
  // Titles between tables are the few lines that do not split.
  const opensBlock =
    split.length > 2 && records.slice(start, start + 3).every(({ cells, isSpaced }) => cells.length > 1 && !isSpaced);
  const share = split.length / (records.length - start);
  return isBlock || (share > (opensBlock ? 0.7 : 0.9) && split.length > 1) ? undefined : 'likely';
}

/** Works out the delimiter from a file's first lines. */
export function findDelimiter(sample: string, notices: Notice[]): string {
  const unquoted = sample.replace(/"[^"]*"/g, '');
  const present = [...CANDIDATES.keys()].filter((delimiter) => sample.includes(delimiter));
  const outside = present.filter((delimiter) => unquoted.includes(delimiter));
  // The sort is stable, so a tie goes to the delimiter that is rarest in ordinary text.
  const [best] = (outside.length > 0 ? outside : present)
    .map((delimiter) => tryDelimiter(sample, delimiter, outside))
    .filter(({ width }) => width > 0)
    .sort((a, b) => b.score - a.score);
  // Delimiters that split no row can only stand in rows of nothing else.
  if (!best) return outside[0] ?? NO_DELIMITER;

  const verdict = isOneColumn(best);
  if (verdict === 'likely') {
    const example = excerpt(best.records.find(({ cells }) => cells.length > 1)?.cells.join(best.delimiter) ?? '');
    notices.push(warning('one-column', { delimiter: best.delimiter === '\t' ? 'tab' : best.delimiter, example }));
  }
  return verdict ? NO_DELIMITER : best.delimiter;
}
