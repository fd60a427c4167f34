import { roundingLoss } from '../sum.js';
import { accumulator, type Accumulator } from './window.js';

type Errors = Accumulator<[forecast: number, actual: number], number>;

function meanError(measure: (error: number) => number): Errors {
  let [count, total, lost] = [0, 0, 0];
  return accumulator((forecast: number, actual: number) => {
    const error = measure((100 * (actual - forecast)) / actual);
    lost += roundingLoss(total, error, total + error);
    total += error;
    return (Number.isFinite(lost) ? total + lost : total) / ++count;
  });
}

/** The mean percentage error so far: the mean of `100 (actual − forecast) / actual`. */
export function incrmpe(): Errors {
  return meanError(Number);
}

/** The mean absolute percentage error so far. */
export function incrmape(): Errors {
  return meanError(Math.abs);
}
