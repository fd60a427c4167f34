import { nice, ticks } from 'd3-array';
import { spreadMessages } from '../../messages/english/spreads.js';
import { badOption, wholeOption } from '../../options/checks.js';
import { phrase, say, usePhrases } from '../../messages/phrase.js';
import { evenlySpaced } from '../../stats/histogram.js';
import { totalWeight, weightedQuantiles, type Weights } from '../../stats/weights.js';
import { clockOf } from '../../table/clock.js';
import type { Column } from '../../table/column.js';
import { writtenDecimals } from '../../table/decimals.js';
import { extentOf } from '../axes/axis.js';
import { clamp } from '../scene/scene.js';
import type { Span } from '../../values/calendar.js';
import { DAY, type Period } from '../../values/date.js';
import { nextPeriod, periodStart } from '../../values/zone.js';
import { dataPrecision, timeFormat } from '../../table/format.js';
import { calendarBins } from './calendar-bins.js';

usePhrases(spreadMessages);

const MOST_BINS = 1000;

/** Freedman and Diaconis' (1981) rule, with Sturges' as the least, and no more than can be read. */
function suitableCount(values: Float64Array, span: number, weights: Weights): number {
  const [q1, q3] = weightedQuantiles(values, weights, [0.25, 0.75]);
  // Weights that are shares would add up to next to nothing.
  const n = Math.max(values.length, totalWeight(values, weights));
  const sturges = Math.ceil(Math.log2(n)) + 1;
  return q3 > q1 ? clamp((span * Math.cbrt(n)) / (2 * (q3 - q1)), sturges, 40) : sturges;
}

/** The edges of equal bins: exactly as many as were asked for, or else a suitable number on round values. */
function equalEdges(
  values: Float64Array,
  column: Column,
  wanted: number | undefined,
  isLog: boolean,
  weights: Weights,
): number[] {
  const placed = isLog ? values.map(Math.log10) : values;
  const [least, most] = extentOf([placed]);
  const restored = (edges: number[]): number[] => (isLog ? edges.map((edge) => 10 ** edge) : edges);
  const grain = isLog
    ? 0
    : column.type === 'date'
      ? DAY
      : 10 ** -(writtenDecimals(column) ?? Infinity) / (column.style.percent ? 100 : 1);
  if (!(most - least > Math.abs(most) * 1e-12)) {
    // An empty bin on each side shows that the one value is a spike, not a slab.
    const step = Math.max(grain || 1, Math.abs(least) / 1e6);
    return (wanted === 1 ? [0, 1] : [-1, 0, 1, 2]).map((steps) =>
      isLog ? extentOf([values])[0] * 10 ** steps : least + steps * step,
    );
  }

  const count = wanted ?? Math.round(suitableCount(placed, most - least, weights));
  let edges = evenlySpaced(least, most, count + 1);
  if (!wanted) {
    // Bins finer than the data's last digit would be empty by turns.
    const fitting = Math.max(1, Math.min(count, (most - least) / grain));
    edges = ticks(...nice(least, most, fitting), fitting);
    const step = edges[1] - edges[0];
    // Otherwise the last bin would hold two of the data's values, and the others one.
    if (step < 1.5 * grain && edges.at(-1) === most) edges.push(Number((most + step).toPrecision(15)));
    if (!(edges[0] <= least && edges[edges.length - 1] >= most)) edges = evenlySpaced(least, most, count + 1);
  }
  // Going through logarithms may round an outer edge to just inside the data.
  const [low, high] = extentOf([values]);
  return restored(edges).map((edge, index) =>
    index === 0 ? Math.min(edge, low) : index === edges.length - 1 ? Math.max(edge, high) : edge,
  );
}

export interface Binning {
  readonly edges: readonly number[];
  /** If the bins are days or longer periods of the calendar, the precision that names them. */
  readonly period?: Period;
}

/** Dates go in bins of the calendar, unless the author asks for a number of equal ones. */
export function binsOf(
  values: Float64Array,
  column: Column,
  given: number | string | undefined,
  isLog: boolean,
  weights?: Weights,
): Binning {
  const wanted = wholeOption('bins', given, 1);
  if (wanted && wanted > MOST_BINS) throw badOption('bins', given, phrase('allowed.bins'));
  const [least, most] = column.type === 'date' && !wanted ? extentOf([values]) : [0, 0];
  if (!(least < most)) return { edges: equalEdges(values, column, wanted, isLog, weights) };
  const { shown, instant } = clockOf(column.style);
  const ends = [shown(least), Math.max(shown(most), shown(least) + 1)] as const;
  const { edges, period } = calendarBins(ends, suitableCount(values, most - least, weights), dataPrecision(column));
  // Around a change of the clocks, two edges may be one instant, and the ends may fall just inside the data.
  const instants = [...new Set(edges.map(instant))].sort((a, b) => a - b);
  return {
    edges: [Math.min(least, instants[0]), ...instants.slice(1, -1), Math.max(most, instants[instants.length - 1])],
    period,
  };
}

/** A bin for each period from the first date's to the last's. */
export function periodBins(values: Float64Array, column: Column, span: Span): Binning {
  const [[least, most], clock] = [extentOf([values]), clockOf(column.style)];
  const [edges, next] = [[periodStart(span, clock)(least)], nextPeriod(span, clock)];
  while (edges[edges.length - 1] <= most) {
    if (edges.length > MOST_BINS)
      throw badOption('x-period', span, phrase('allowed.longer-period', { most: MOST_BINS }));
    edges.push(next(edges[edges.length - 1]));
  }
  return { edges, period: span === 'hour' ? undefined : span === 'week' ? 'day' : span };
}

/** A bin in words: a period by its name, else by its ends. */
export function binFormat(
  { edges, period }: Binning,
  column: Column,
  precise: (value: number) => string,
  locale: string,
): (bin: number) => string {
  return (bin) => {
    const format = period ? timeFormat(column, locale, period) : precise;
    const [low, high] = [format(edges[bin]), format(edges[bin + 1] - (period ? 1 : 0))];
    return period && low === high ? low : say('chart.bin', { low, high }, locale);
  };
}
