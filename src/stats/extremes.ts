import { nullAsNaN } from './missing.js';

/** The smallest value. NaN when empty, or when any value is NaN. */
export function min(given: ArrayLike<number>): number {
  const values = nullAsNaN(given);
  let least = values.length > 0 ? Infinity : NaN;
  for (let index = 0; index < values.length; index++) least = Math.min(least, values[index]);
  return least;
}

/** The largest value. NaN when empty, or when any value is NaN. */
export function max(given: ArrayLike<number>): number {
  const values = nullAsNaN(given);
  let most = values.length > 0 ? -Infinity : NaN;
  for (let index = 0; index < values.length; index++) most = Math.max(most, values[index]);
  return most;
}

/** The largest value less the smallest. */
export function range(values: ArrayLike<number>): number {
  return max(values) - min(values);
}
