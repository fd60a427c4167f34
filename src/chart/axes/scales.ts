import { nice, ticks as niceTicks, tickStep } from 'd3-array';
import { scaleLinear, scaleLog } from 'd3-scale';
import { once } from '../../cache/memo.js';
import { DAY } from '../../values/date.js';
import { clamp } from '../scene/scene.js';
import { isCategoryAxis, type Axis, type CategoryAxis, type ContinuousAxis, type Extent, type Scale } from './axis.js';

/** Beyond this size, or its inverse, the arithmetic of an axis would overflow. Such values are clipped. */
export const VAST = 1e150;

/** Room around a lone value, or beside one fixed end. */
function margin({ kind, precision, isWhole }: ContinuousAxis, value: number): number {
  if (kind === 'time')
    return precision === 'year' ? 366 * DAY : precision === 'month' || precision === 'quarter' ? 31 * DAY : DAY;
  if (isWhole && Math.abs(value) < 1e4) return 1;
  return Math.abs(value) > 10 / VAST ? Math.abs(value) / 10 : 1;
}

/** The nearest of 1, 2 and 5 times a power of ten, at or below the value, or at or above it. */
function roundLog(value: number, isUp: boolean): number {
  const exponent = Math.floor(Math.log10(value) + 1e-12);
  const steps = [1, 2, 5, 10].map((factor) => Number(`${factor}e${exponent}`));
  const rounded = isUp ? steps.find((step) => step >= value) : steps.findLast((step) => step <= value);
  return rounded && rounded < Infinity ? rounded : value;
}

function categoryDomain({ kind, count, min = 0, max = count - 1 }: CategoryAxis): Extent {
  return kind === 'band' || max <= min ? [min - 0.5, Math.max(min, max) + 0.5] : [min, max];
}

/** The ends of an axis that has about `count` ticks. */
export function domainOf(axis: Axis, count: number): Extent {
  if (isCategoryAxis(axis)) return categoryDomain(axis);
  const { kind, min, max } = axis;
  const extent = axis.extent[0] <= axis.extent[1] ? axis.extent : kind === 'log' ? [1, 10] : [0, 1];
  const [least, most] = extent.map((end) => clamp(end, kind === 'log' ? 1 / VAST : -VAST, VAST));
  let [low, high] = [min ?? Math.min(least, max ?? least), max ?? Math.max(most, min ?? most)];
  if (high - low <= Math.max(Math.abs(high) * 1e-14, kind === 'log' ? 0 : 1 / VAST)) {
    if (min === undefined && (low !== 0 || max !== undefined)) low = kind === 'log' ? low / 2 : low - margin(axis, low);
    if (max === undefined) high = kind === 'log' ? high * 2 : high + margin(axis, high);
  }
  if (!axis.isRounded || kind === 'time') return [low, high];
  if (kind === 'log')
    return [
      min ?? Math.max(roundLog(low, false), low / (high / low) ** 0.05),
      max ?? Math.min(roundLog(high, true), high * (high / low) ** 0.05),
    ];
  const [roundLow, roundHigh] = nice(low, high, Math.max(1, count));
  const step = tickStep(roundLow, roundHigh, Math.max(1, count));
  // Where the next round value is most of a step away, going there would leave a band of the chart empty.
  const end = (value: number, rounded: number): number =>
    rounded !== 0 && Math.abs(rounded - value) > step * 0.7
      ? value + Math.sign(rounded - value) * step * 0.15
      : rounded;
  return [min ?? end(low, roundLow), max ?? end(high, roundHigh)];
}

/** Times are milliseconds, and categories are indexes, so a linear scale serves them too. NaN has no pixel. */
export function scaleOf(isLog: boolean, domain: Extent, range: Extent): Scale {
  const made = once(() => (isLog ? scaleLog : scaleLinear)(domain, range).unknown(NaN));
  const [low, high] = isLog ? domain.map(Math.log) : domain;
  const factor = (range[1] - range[0]) / (high - low);
  const place = (value: number): number => (isLog && !(value > 0) ? NaN : made()(value));
  return Object.assign(place, { invert: (pixel: number) => made().invert(pixel), domain, range, factor, isLog });
}

/** The straight line that a scale comes to, for loops over very many points. It costs a multiplication. */
export function lineOf({ domain, range: [start], factor, isLog }: Scale): {
  place: (value: number) => number;
  invert: (pixel: number) => number;
} {
  const low = isLog ? Math.log(domain[0]) : domain[0];
  return isLog
    ? {
        place: (value) => (value > 0 ? start + (Math.log(value) - low) * factor : NaN),
        invert: (pixel) => Math.exp(low + (pixel - start) / factor),
      }
    : { place: (value) => start + (value - low) * factor, invert: (pixel) => low + (pixel - start) / factor };
}

/** The same scale, further along. */
export function shifted(scale: Scale, pixels: number): Scale {
  return pixels === 0 ? scale : scaleOf(scale.isLog, scale.domain, [scale.range[0] + pixels, scale.range[1] + pixels]);
}

export function linearTicks(domain: Extent, count: number): number[] {
  return niceTicks(...domain, count);
}

function logTicks([low, high]: Extent, count: number): number[] {
  const [first, last] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
  const decades = Math.log10(high / low);
  if (decades < 0.7) return linearTicks([low, high], count);
  const stride = Math.max(1, Math.round(decades / count));
  // Two or three powers of ten alone would not show that the steps are uneven.
  const factors = decades * 3 <= count * 1.75 || decades < 1.2 ? [1, 2, 5] : decades < 3 && count > 2 ? [1, 3] : [1];
  const ticks: number[] = [];
  for (let exponent = Math.ceil(first / stride) * stride; exponent <= last; exponent += stride) {
    ticks.push(...factors.map((factor) => Number(`${factor}e${exponent}`)));
  }
  return ticks.filter((tick) => tick >= low && tick <= high);
}

/** About `count` round values on a linear or log axis. */
export function roundTicks(axis: ContinuousAxis, domain: Extent, count: number): number[] {
  if (count === 0) return [];
  const ticks = axis.kind === 'log' ? logTicks(domain, count) : linearTicks(domain, count);
  const whole = axis.isWhole ? ticks.filter(Number.isInteger) : [];
  return [...new Set(whole.length > 1 ? whole : ticks)].filter(Number.isFinite);
}
