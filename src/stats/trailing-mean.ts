import { checkCount } from './errors.js';
import { nullAsNaN } from './missing.js';

/**
 * For each value, the mean of the `window` values that end with it; the first few use all values so far.
 * NaN is left out of the means, and stays NaN itself.
 *
 * Each window is the end of one block plus the start of the next (van Herk 1992), so nothing is ever subtracted
 * and a huge value leaves no trace once it has left the window.
 */
export function trailingMean(given: ArrayLike<number>, window: number): Float64Array {
  const values = nullAsNaN(given);
  if (window !== Infinity) checkCount(window, 'window');
  const size = Math.min(window, values.length);
  const means = new Float64Array(values.length);
  const earlierSums = new Float64Array(size + 1);
  const earlierCounts = new Uint32Array(size + 1);

  for (let start = 0; start < values.length; start += size) {
    const length = Math.min(size, values.length - start);
    for (let offset = 0, total = 0, count = 0; offset < length; offset++) {
      const value = Number(values[start + offset]);
      if (Number.isNaN(value)) means[start + offset] = NaN;
      else means[start + offset] = ((total += value) + earlierSums[offset + 1]) / (++count + earlierCounts[offset + 1]);
    }
    for (let offset = length - 1; offset >= 0; offset--) {
      const value = Number(values[start + offset]);
      earlierSums[offset] = earlierSums[offset + 1] + (value || 0);
      earlierCounts[offset] = earlierCounts[offset + 1] + (Number.isNaN(value) ? 0 : 1);
    }
  }
  return means;
}
