import { dateFormat } from '../../table/format.js';
import { clamp } from '../scene/scene.js';
import { shorten, widest, wrap, wrapApart, type TextMetrics } from '../scene/text.js';
import {
  isCategoryAxis,
  type Axis,
  type CategoryAxis,
  type ContinuousAxis,
  type Extent,
  type Scale,
  type Tick,
  type Wanted,
} from './axis.js';
import { domainOf, roundTicks, scaleOf } from './scales.js';
import { labelTimes, roundInstants } from './time-ticks.js';

/** Where an axis runs, and how much room its labels have across it. */
export interface Run {
  readonly range: Extent;
  readonly isHorizontal: boolean;
  /** For a vertical axis, the widest that a label may be. For a horizontal one, labels stay between 0 and this. */
  readonly room: number;
  readonly metrics: TextMetrics;
  readonly locale: string;
}

export interface FittedAxis {
  readonly scale: Scale;
  /** Labelled ticks, none of which touches another. */
  readonly ticks: readonly Tick[];
  readonly gridlines: readonly number[];
}

const MOST_LINES = 3;

function within([low, high]: Extent, values: readonly number[]): number[] {
  const slack = (high - low) * 1e-9;
  return values.filter((value) => value >= low - slack && value <= high + slack);
}

/** The middle of a label on a horizontal axis, moved in if it would stick out of its room. */
function labelCenter(tick: Tick, scale: Scale, { room, metrics }: Pick<Run, 'room' | 'metrics'>): number {
  const half = widest(tick.lines, metrics) / 2;
  return Math.max(half, Math.min(room - half, scale(tick.value)));
}

/** `gap` is the least space between labels side by side, in ems. */
function areClear(a: Tick, b: Tick, scale: Scale, run: Run, gap: number): boolean {
  const { metrics } = run;
  if (!run.isHorizontal)
    return (
      Math.abs(scale(b.value) - scale(a.value)) >= ((a.lines.length + b.lines.length) / 2) * metrics.lineHeight - 0.01
    );
  const distance = labelCenter(b, scale, run) - labelCenter(a, scale, run);
  const shared = a.lines.slice(0, b.lines.length);
  return shared.every(
    (line, index) => distance >= (metrics.width(line) + metrics.width(b.lines[index])) / 2 + metrics.size * gap - 0.01,
  );
}

/**
 * Drops each tick that would touch one kept before it. A second line can reach past a neighbour that has none. On a
 * time axis that line is the new day or year, so a dropped tick hands it on.
 */
function withoutCollisions(ticks: readonly Tick[], scale: Scale, run: Run, gap = 0.5, isTime = false): Tick[] {
  const kept: Tick[] = [];
  let owed: readonly string[] = [];
  for (const { value, lines } of ticks) {
    const tick = { value, lines: lines.length > 1 ? lines : [...lines, ...owed] };
    const isClear = kept.slice(-3).every((earlier) => areClear(earlier, tick, scale, run, gap));
    if (isClear) kept.push(tick);
    owed = isTime && !isClear ? tick.lines.slice(1) : [];
  }
  return kept;
}

/** An author's ticks. If they are evenly spaced and too close, every second or third one stays, so that those are too. */
function thinnedEvenly(ticks: readonly Tick[], scale: Scale, run: Run): Tick[] {
  const steps = ticks.slice(1).map(({ value }, index) => scale(value) - scale(ticks[index].value));
  const isEven = steps.every((step) => Math.abs(step - steps[0]) < 0.5);
  for (let stride = 1; ; stride++) {
    const chosen = ticks.filter((_, index) => index % stride === 0);
    const kept = withoutCollisions(chosen, scale, run);
    if (!isEven || kept.length === chosen.length) return kept;
  }
}

function continuousValues(axis: ContinuousAxis, domain: Extent, wanted: NonNullable<Wanted>): number[] {
  if (typeof wanted !== 'number') return within(domain, wanted);
  return axis.kind === 'time' && wanted > 0
    ? roundInstants(domain, wanted, axis.precision ?? 'day', axis.clock)[0]
    : roundTicks(axis, domain, wanted);
}

function continuousTicks(axis: ContinuousAxis, domain: Extent, wanted: NonNullable<Wanted>, run: Run): Tick[] {
  const { precision = 'day' } = axis;
  const round =
    !axis.labels && typeof wanted === 'number' && wanted > 0 && roundInstants(domain, wanted, precision, axis.clock);
  let values = round ? round[0] : continuousValues(axis, domain, wanted);
  let ticks: Tick[];
  if (round && values.length > 0) ticks = labelTimes(...round, run.locale, axis.clock);
  else {
    // A short span of time may hold no round date at all.
    if (wanted !== 0 && typeof wanted === 'number' && axis.kind === 'time' && values.length === 0)
      values = within(domain, [...new Set(axis.extent)]);
    const labels =
      axis.labels?.(values) ?? values.map((time) => dateFormat(run.locale, precision)(axis.clock?.shown(time) ?? time));
    ticks = values.map((value, index) => ({ value, lines: [labels[index]] }));
  }
  return ticks.map(({ value, lines }) => ({ value, lines: lines.map((line) => shorten(line, run.room, run.metrics)) }));
}

/** The range, less what the axis' inset needs beyond the room that round ends already leave. */
function insetRange({ kind, extent, inset }: ContinuousAxis, domain: Extent, range: Extent): Extent {
  if (!inset) return range;
  const [direction, length] = [Math.sign(range[1] - range[0]), Math.abs(range[1] - range[0])];
  const shareOf = scaleOf(kind === 'log', domain, [0, 1]);
  const spare = [shareOf(extent[0]), 1 - shareOf(extent[1])].map((share) => clamp(share || 0, 0, 0.5));
  const inner = Math.max(length / 2, length - inset[0] - inset[1]);
  const [before, after] = inset.map((pixels, end) =>
    clamp(pixels - spare[end] * inner, 0, length * (inset[1 - end] > 0 ? 0.3 : 0.45)),
  );
  return [range[0] + direction * before, range[1] - direction * after];
}

function fitContinuous(axis: ContinuousAxis, run: Run): FittedAxis {
  const { range, metrics, isHorizontal } = run;
  const length = Math.abs(range[1] - range[0]);
  const natural = Math.max(
    !isHorizontal && length >= 4 * metrics.lineHeight ? 3 : 2,
    Math.min(isHorizontal ? 10 : 7, Math.round(length / (metrics.size * (isHorizontal ? 5.5 : 4)))),
  );

  // A lone label gives no sense of scale, so more are asked for, and thinned out if they touch.
  let isSparse = false;
  for (let wanted = axis.ticks ?? natural; ;) {
    // A short axis has few labels, and would waste much of its length on reaching the next.
    const least = isHorizontal && axis.ticks === undefined ? 4 : 1;
    const domain = domainOf(axis, Math.max(least, typeof wanted === 'number' && wanted > 0 ? wanted : natural));
    const scale = scaleOf(axis.kind === 'log', domain, insetRange(axis, domain, range));
    const all = continuousTicks(axis, domain, wanted, run);
    const ticks =
      typeof wanted === 'object'
        ? thinnedEvenly(all, scale, run)
        : withoutCollisions(all, scale, run, axis.ticks === undefined ? 1.25 : 0.5, axis.kind === 'time');
    if (all.length < 2 && axis.ticks === undefined && typeof wanted === 'number' && wanted < 2 * natural + 2) {
      isSparse = true;
      wanted++;
      continue;
    }
    if (!isSparse && ticks.length < all.length && typeof wanted === 'number' && wanted > 1) {
      wanted = Math.ceil(wanted * 0.9) - 1 || 1;
      continue;
    }
    const usual = wanted === 0 ? continuousValues(axis, domain, natural) : all.map(({ value }) => value);
    const gridlines = axis.grid === undefined ? (axis.hasGrid ? usual : []) : continuousValues(axis, domain, axis.grid);
    return { scale, ticks, gridlines };
  }
}

/** Every `stride`th category in view, or those that were asked for. */
function categoryValues({ count }: CategoryAxis, [low, high]: Extent, wanted: Wanted, stride: number): number[] {
  const [first, last] = [Math.max(0, Math.ceil(low)), Math.min(count - 1, Math.floor(high))];
  if (typeof wanted === 'object') return within([first, last], wanted);
  if (wanted === 0 || last < first) return [];
  const step = Math.max(stride, Math.ceil((last - first + 1) / (wanted ?? Infinity)));
  return Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, index) => first + index * step);
}

/** Labels wrap if they can. If they would have to be cut to less than this many ems, fewer are shown instead. */
const LEAST_LABEL_EMS = 6;

function fitCategories(axis: CategoryAxis, run: Run): FittedAxis {
  const { metrics, isHorizontal } = run;
  const scale = scaleOf(false, domainOf(axis, 0), run.range);
  const step = Math.abs(scale(1) - scale(0));
  const gridlines = axis.grid === undefined ? [] : categoryValues(axis, scale.domain, axis.grid, Math.ceil(2 / step));

  for (
    let stride = Math.ceil(((isHorizontal ? metrics.size : metrics.lineHeight) - 0.01) / step);
    ;
    stride += Math.ceil(stride / 8)
  ) {
    const values = categoryValues(axis, scale.domain, axis.ticks, stride);
    const gap =
      values.length > 1
        ? Math.min(...values.slice(1).map((value, index) => value - values[index]))
        : Math.max(stride, axis.count);
    const along = Math.max(gap, stride) * step;
    const room = isHorizontal ? Math.min(run.room, along - metrics.size * 0.5) : run.room;
    const mostLines = isHorizontal
      ? MOST_LINES
      : Math.max(1, Math.min(MOST_LINES, Math.floor(along / metrics.lineHeight)));
    // Where labels are skipped anyway, one line each is easier on the eye than a wall of wrapped ones.
    const lineCount = stride > 1 && room < metrics.size * LEAST_LABEL_EMS ? 1 : mostLines;
    const wrapped = wrapApart(
      values.map((value) => axis.label(value)),
      room,
      lineCount,
      metrics,
    );
    const isLegible = room >= metrics.size * LEAST_LABEL_EMS || wrapped.every(({ isWhole }) => isWhole);
    if (isHorizontal && !isLegible && room < run.room) continue;
    const ticks = values.map((value, index) => ({ value, lines: wrapped[index].lines }));
    const stressed = within(scale.domain, axis.ticks === undefined ? (axis.stressed ?? []) : []).map((value) => ({
      value,
      lines:
        ticks.find((tick) => tick.value === value)?.lines ?? wrap(axis.label(value), room, lineCount, metrics).lines,
    }));
    return { scale, ticks: withFavoured(withoutCollisions(stressed, scale, run), ticks, scale, run), gridlines };
  }
}

const MOST_LEVELS = 6;

/** Every category's name, on as few levels as show them whole, or else cut to fit the most. Undefined if even that fails. */
function staggered(axis: CategoryAxis, scale: Scale, run: Run): Tick[] | undefined {
  const { metrics } = run;
  const step = Math.abs(scale(1) - scale(0));
  if (step < metrics.size) return undefined;
  const values = categoryValues(axis, scale.domain, undefined, 1);
  const tries = Array.from({ length: MOST_LEVELS - 1 }, (_, more) => [more + 2, run.room]);
  for (const [levels, room] of [...tries, ...[0.9, 0.6].map((share) => [MOST_LEVELS, step * MOST_LEVELS * share])]) {
    const ticks = values.map((value) => ({ value, lines: [shorten(axis.label(value), room, metrics)] }));
    if (ticks.slice(levels).every((tick, place) => areClear(ticks[place], tick, scale, run, 0.5)))
      return ticks.map(({ value, lines }, place) => ({
        value,
        lines: [...Array<string>(place % levels).fill(''), ...lines],
      }));
  }
  return undefined;
}

/** The favoured ticks, and those of the others that touch none of them nor each other. */
function withFavoured(favoured: readonly Tick[], others: readonly Tick[], scale: Scale, run: Run): Tick[] {
  const isClear = (a: Tick, b: Tick): boolean =>
    a.value < b.value ? areClear(a, b, scale, run, 0.5) : areClear(b, a, scale, run, 0.5);
  const clear = others.filter((tick) => favoured.every((each) => isClear(each, tick)));
  return [...favoured, ...withoutCollisions(clear, scale, run)].sort((a, b) => a.value - b.value);
}

/** Chooses an axis' ends and ticks for the room that it has. */
export function fitAxis(axis: Axis, run: Run): FittedAxis {
  const fitted = isCategoryAxis(axis) ? fitCategories(axis, run) : fitContinuous(axis, run);
  const { scale } = fitted;
  if (!run.isHorizontal) return fitted;
  const isSkipping =
    isCategoryAxis(axis) && axis.staggers && axis.ticks === undefined && fitted.ticks.length < axis.count;
  const ticks = (isSkipping && staggered(axis, scale, run)) || fitted.ticks;
  return {
    ...fitted,
    ticks: ticks.map((tick) => ({ ...tick, shift: labelCenter(tick, scale, run) - scale(tick.value) })),
  };
}
