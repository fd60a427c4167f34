import { largestMagnitude } from '../stats/scaling.js';

/** A column for `pairwiseCorrelation`: NaN where it has no finite value, and divided by a power of two so that squares cannot overflow. */
export function scaledValues(numbers: Float64Array): Float64Array {
  const scale = 2 ** Math.floor(Math.log2(largestMagnitude(numbers.filter(Number.isFinite)) || 1));
  return numbers.map((value) => (Number.isFinite(value) ? value / scale : NaN));
}

/**
 * Pearson's r of the rows that have both values, in two passes and with no copies. The sums of the deviations correct
 * for the rounding of the means.
 */
export function pairwiseCorrelation(x: Float64Array, y: Float64Array): { r: number; n: number } {
  const first = x.findIndex((value, row) => !Number.isNaN(value + y[row]));
  // Counted from the first pair, a constant column is zero exactly.
  const x0 = x[first];
  const y0 = y[first];
  let n = 0;
  let sumX = 0;
  let sumY = 0;
  for (let row = 0; row < x.length; row++) {
    if (Number.isNaN(x[row] + y[row])) continue;
    n++;
    sumX += x[row] - x0;
    sumY += y[row] - y0;
  }
  const meanX = x0 + sumX / n;
  const meanY = y0 + sumY / n;
  let xx = 0;
  let yy = 0;
  let xy = 0;
  let restX = 0;
  let restY = 0;
  for (let row = 0; row < x.length; row++) {
    const a = x[row] - meanX;
    const b = y[row] - meanY;
    if (Number.isNaN(a + b)) continue;
    xx += a * a;
    yy += b * b;
    xy += a * b;
    restX += a;
    restY += b;
  }
  const r = (xy - (restX * restY) / n) / Math.sqrt((xx - restX ** 2 / n) * (yy - restY ** 2 / n));
  return { r: Math.max(-1, Math.min(1, r)), n };
}
