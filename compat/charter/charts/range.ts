import { max, min } from '../../../src/stats/extremes.js';
import { numberSetting } from './settings.js';
import type { NumericAxisConfig } from './types.js';

/** A share of a unit that is put down to float error. */
export const SLACK = 1e-9;

function exponentOf(value: number): number {
  return Math.floor(Math.log10(value) + 1e-12);
}

/** The largest power of ten not above the value. */
function powerBelow(value: number): number {
  return Number(`1e${exponentOf(value)}`);
}

/** Drops the digits that lie past the fifteenth of `size`, where arithmetic on numbers of that size leaves noise. */
export function denoised(value: number, size = Math.abs(value)): number {
  const digits = value === 0 ? 0 : 15 + exponentOf(Math.abs(value)) - exponentOf(size);
  return digits < 1 ? 0 : Number(value.toPrecision(Math.min(15, digits)));
}

function toMultiple(value: number, unit: number, round: (count: number) => number): number {
  const count = denoised(value / unit);
  return denoised((Math.abs(count - Math.round(count)) < SLACK ? Math.round(count) : round(count)) * unit);
}

/** The ends of the numeric axis, by Charter's rule. `values` are finite. */
export function rangeOf(values: readonly number[], config: NumericAxisConfig, intervals: number): [number, number] {
  const [low, high] = values.length > 0 ? [min(values), max(values)] : [0, 0];
  const roundTo = numberSetting('roundTo', config.roundTo);
  if (roundTo !== undefined && roundTo <= 0)
    throw new RangeError(`roundTo is ${roundTo}. Use a number above 0, or null.`);
  const least = config.min === undefined && low >= 0 ? 0 : numberSetting('min', config.min);
  const most = numberSetting('max', config.max);

  const unit = roundTo ?? powerBelow(Math.max(Math.abs(low), Math.abs(high)) || 1);
  let bottom = least ?? toMultiple(low, unit, Math.floor);
  let top = most ?? toMultiple(high, unit, Math.ceil);
  if (denoised(top) <= denoised(bottom)) {
    if (most === undefined) top = bottom + unit;
    else if (least === undefined) bottom = top - unit;
    else throw new RangeError(`max is ${most}, which is not above min, ${least}. Raise max, or set min to null.`);
  }

  const size = Math.max(Math.abs(bottom), Math.abs(top));
  const span = denoised(top - bottom, size) || top - bottom;
  const step = roundTo ?? powerBelow(span / intervals);
  const extra = toMultiple(span, step * intervals, Math.ceil) - span;
  const drop = least !== undefined ? 0 : most !== undefined ? extra : toMultiple(extra / 2, step, Math.floor);
  return [least ?? denoised(bottom - drop, size), most ?? denoised(top + extra - drop, size)];
}
