import { checkLength, failure } from '../errors.js';
import { logCombinations, logFactorial } from '../special/counting.js';
import { sum } from '../sum.js';
import { alphaOf, type ConfidenceOptions, type Interval } from './scores.js';

/** For a 2×2 table it also has the conditional maximum-likelihood odds ratio, with its exact interval. For a larger one those are NaN. */
export interface FisherTest extends Interval {
  readonly p: number;
  readonly oddsRatio: number;
}

/** Tables whose chances differ by less than this share are as likely as each other. */
const SLACK = 1e-7;
/** About half a second of work. */
const MOST_STEPS = 1_500_000;

const tooLarge = (): RangeError =>
  failure('too-large', "These counts are too large for Fisher's exact test. Use chiSquareTest.");

function twoByTwo([[a, b], [c, d]]: number[][], alpha: number): FisherTest {
  const [least, most] = [Math.max(0, a - d), a + Math.min(b, c)];
  if (most - least > MOST_STEPS / 10) throw tooLarge();
  // The logarithm of each table's chance, by its first cell, against that of the table at hand.
  const logs = new Float64Array(most - least + 1);
  const step = (x: number): number => Math.log(((a + b - x) * (a + c - x)) / ((x + 1) * (d - a + x + 1)));
  for (let x = a; x < most; x++) logs[x + 1 - least] = logs[x - least] + step(x);
  for (let x = a; x > least; x--) logs[x - 1 - least] = logs[x - least] - step(x - 1);
  /** The mean of a function of the first cell's distance from `a`, when the odds ratio has this logarithm. */
  const expected = (logOdds: number, of: (distance: number, log: number) => number): number => {
    let [top, total, weighted] = [-Infinity, 0, 0];
    for (let at = 0; at < logs.length; at++) top = Math.max(top, logs[at] + (at + least - a) * logOdds);
    for (let at = 0; at < logs.length; at++) {
      const log = logs[at] + (at + least - a) * logOdds - top;
      if (log < -745) continue;
      total += Math.exp(log);
      weighted += Math.exp(log) * of(at + least - a, logs[at]);
    }
    return weighted / total;
  };
  const oddsAt = (of: (distance: number) => number, target: number): number => {
    let [low, high] = [-60, 60];
    while (high - low > 1e-13) {
      const middle = (low + high) / 2;
      if (expected(middle, of) < target) low = middle;
      else high = middle;
    }
    return Math.exp(low);
  };
  return {
    p: Math.min(
      1,
      expected(0, (_, log) => Number(log <= SLACK)),
    ),
    oddsRatio: least === most ? NaN : a === least ? 0 : a === most ? Infinity : oddsAt((distance) => distance, 0),
    low: a === least ? 0 : oddsAt((distance) => Number(distance >= 0), alpha / 2),
    high: a === most ? Infinity : oddsAt((distance) => -Number(distance <= 0), -alpha / 2),
  };
}

/** What is left of the rows' totals after some columns, and the ways to go on from there. */
interface Node {
  readonly edges: { readonly log: number; readonly next: Node }[];
  /** The logarithms of the chances of the least and the most likely way to the end. */
  least: number;
  most: number;
  /** The chance of arriving, by the logarithm of the chance of one such way. */
  readonly arrivals: Map<number, { readonly log: number; chance: number }>;
}

/** Mehta and Patel's (1983) network: tables are paths, column by column, and a path is dropped once all its endings are alike. */
function byNetwork(counts: number[][]): number {
  const totals = counts[0].map((_, column) => sum(counts.map((row) => row[column])));
  const logOf = (cells: readonly number[], rest: readonly number[]): number =>
    cells.reduce((total, cell, row) => total + logCombinations(rest[row], cell), 0) -
    logCombinations(sum(rest), sum(cells));
  const left = counts.map(sum);
  let [observed, steps] = [SLACK, 0];
  totals.forEach((_, column) => {
    observed += logOf(
      counts.map((row) => row[column]),
      left,
    );
    counts.forEach((row, place) => (left[place] -= row[column]));
  });
  totals.sort((a, b) => a - b);
  const stages = totals.map(() => new Map<string, Node>());
  const factorials: number[] = [];
  const logChoose = (n: number, k: number): number =>
    (factorials[n] ??= logFactorial(n)) -
    (factorials[k] ??= logFactorial(k)) -
    (factorials[n - k] ??= logFactorial(n - k));

  function nodeAt(column: number, rest: readonly number[]): Node {
    const key = rest.join();
    const known = stages[column].get(key);
    if (known) return known;
    const isLast = column === totals.length - 1;
    const node: Node = { edges: [], least: isLast ? 0 : Infinity, most: isLast ? 0 : -Infinity, arrivals: new Map() };
    const after = [...rest];
    const fill = (row: number, wanted: number, room: number, log: number): void => {
      if (row === rest.length) {
        if ((steps += 3) > MOST_STEPS) throw tooLarge();
        const next = nodeAt(
          column + 1,
          after.toSorted((a, b) => a - b),
        );
        node.edges.push({ log, next });
        [node.least, node.most] = [Math.min(node.least, log + next.least), Math.max(node.most, log + next.most)];
        return;
      }
      for (let cell = Math.max(0, wanted - room + rest[row]); cell <= Math.min(wanted, rest[row]); cell++) {
        after[row] = rest[row] - cell;
        fill(row + 1, wanted - cell, room - rest[row], log + logChoose(rest[row], cell));
      }
    };
    if (!isLast) fill(0, totals[column], sum(rest), -logChoose(sum(rest), totals[column]));
    stages[column].set(key, node);
    return node;
  }

  let p = 0;
  const arrive = (node: Node, log: number, chance: number): void => {
    if ((steps += 0.2) > MOST_STEPS) throw tooLarge();
    if (log + node.most <= observed) p += chance;
    else if (log + node.least <= observed) {
      const key = Math.round(log * 1e9);
      const same = node.arrivals.get(key);
      if (same) same.chance += chance;
      else node.arrivals.set(key, { log, chance });
    }
  };
  arrive(nodeAt(0, counts.map(sum)), 0, 1);
  for (const stage of stages)
    for (const { edges, arrivals } of stage.values())
      for (const { log, chance } of arrivals.values())
        for (const edge of edges) arrive(edge.next, log + edge.log, chance * Math.exp(edge.log));
  return Math.min(1, p);
}

/** Fisher's exact test of whether the rows and columns of a table are independent. `p` sums the tables that are no more likely. */
export function fisherTest(counts: readonly ArrayLike<number>[], options?: ConfidenceOptions): FisherTest {
  const rows = counts.map((row) => Array.from(row));
  const width = rows[0]?.length ?? 0;
  for (const row of rows) checkLength(row, width, 'Every row of counts');
  if (rows.length < 2 || width < 2) throw failure('too-few', 'The table needs at least two rows and two columns.');
  if (!rows.flat().every((count) => Number.isSafeInteger(count) && count >= 0))
    throw new RangeError("Fisher's exact test takes whole counts from 0 up.");
  if (rows.length === 2 && width === 2) return twoByTwo(rows, alphaOf(options));
  const wide = rows.length <= width ? rows : rows[0].map((_, column) => rows.map((row) => row[column]));
  return { p: byNetwork(wide), oddsRatio: NaN, low: NaN, high: NaN };
}
