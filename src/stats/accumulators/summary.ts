import { roundingLoss } from '../sum.js';
import { movingWindow, type Accumulator } from './window.js';

export interface MovingSummary {
  window: number;
  sum: number;
  mean: number;
  /** The sample variance, and 0 for one value. */
  variance: number;
  stdev: number;
  min: number;
  max: number;
  range: number;
  midrange: number;
}

/** A run of values. Its mean is `anchor + offset`, where the anchor is one of the values, so large ones lose no digits. */
interface Run {
  readonly count: number;
  readonly total: number;
  readonly lost: number;
  readonly anchor: number;
  readonly offset: number;
  readonly squaredError: number;
  readonly min: number;
  readonly max: number;
}

/** Chan, Golub and LeVeque's (1979) rule for two samples. */
function join(a: Run, b: Run): Run {
  const count = a.count + b.count;
  const total = a.total + b.total;
  const gap = b.anchor - a.anchor + (b.offset - a.offset);
  return {
    count,
    total,
    lost: a.lost + b.lost + roundingLoss(a.total, b.total, total),
    anchor: a.anchor,
    offset: a.offset + gap * (b.count / count),
    squaredError: a.squaredError + b.squaredError + gap * gap * ((a.count * b.count) / count),
    min: Math.min(a.min, b.min),
    max: Math.max(a.max, b.max),
  };
}

/** A summary of the last `window` values. Every call returns the same object, which is empty before any data. */
export function incrmsummary(window: number): Accumulator<[number], MovingSummary, Partial<MovingSummary>> {
  const add = movingWindow(window, join);
  const summary: Partial<MovingSummary> = {};
  return (...data) => {
    if (data.length === 0) return summary;
    const [value] = data;
    const alone = {
      count: 1,
      total: value,
      lost: 0,
      anchor: value,
      offset: 0,
      squaredError: value - value,
      min: value,
      max: value,
    };
    const { count, total, lost, squaredError, min, max } = add(alone);
    summary.window = window;
    summary.sum = Number.isFinite(lost) && lost !== 0 ? total + lost : total;
    summary.mean = summary.sum / count;
    summary.variance = squaredError / Math.max(1, count - 1);
    summary.stdev = Math.sqrt(summary.variance);
    summary.min = min;
    summary.max = max;
    summary.range = max - min;
    summary.midrange = min / 2 + max / 2;
    return summary;
  };
}
