import { verdictOf, type Confidence, type Rule } from '../rule.js';
import { columnKinds, type SampleRow } from './sample-row.js';
import { isLabelWord } from './words.js';

interface Evidence {
  readonly header: SampleRow;
  readonly rest: readonly SampleRow[];
  /** The first column holds words or counts the rows, and the others all hold values. */
  readonly isLabelled: boolean;
  readonly delimiter: string;
}

/** When the header lacks the first name, not the last. Every row has one cell more than it, and a first cell of its own. */
export const ROW_NAME_RULES: readonly Rule<Evidence, Confidence>[] = [
  {
    // R's `write.table` quotes every name, of columns and of rows.
    name: 'quoted row names',
    example: '"height"\t"kind"\n"1"\t21\t"elm"\n"2"\t30\t"oak"',
    judge: ({ header, rest, delimiter }) =>
      [header, ...rest].every(({ record }) => record.isQuoted) && (delimiter === ',' ? 'likely' : 'certain'),
  },
  {
    // With commas, the extra cell may instead be the cents of an amount that lacks its quotes.
    name: 'labels before values',
    example: 'height\tgirth\nelm\t21\t1.4\noak\t30\t2.2',
    judge: ({ header, isLabelled, delimiter }) =>
      isLabelled && (delimiter === ',' ? header.filled > 3 && 'likely' : 'certain'),
  },
];

export function hasRowNames(header: SampleRow, rest: readonly SampleRow[], delimiter: string): Confidence | undefined {
  const width = header.cells.length + 1;
  const labels = new Set(rest.map(({ cells }) => cells[0]));
  const isOneLonger =
    header.filled === width - 1 &&
    rest.every(({ cells }) => cells.length === width) &&
    rest.some(({ usedWidth }) => usedWidth === width);
  if (rest.length < 2 || !isOneLonger || labels.size < rest.length || labels.has('')) return undefined;
  const [first, ...others] = columnKinds(rest, width);
  // A name such as "item" is where it belongs over words, and would not be over numbers.
  if (isLabelWord(header.cells[0]) && first === 'text' && others[0] !== 'text') return undefined;
  const isCount = rest.every(({ cells }, index) => cells[0] === String(index + 1));
  const isLabelled = (first === 'text' || isCount) && !others.includes('text');
  return verdictOf(ROW_NAME_RULES, { header, rest, isLabelled, delimiter });
}
