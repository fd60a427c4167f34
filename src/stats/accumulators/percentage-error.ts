import { runningSum } from '../sum.js';
import { accumulator, type Accumulator } from './window.js';

type Errors = Accumulator<[forecast: number, actual: number], number>;

function meanError(measure: (error: number) => number): Errors {
  const add = runningSum();
  let count = 0;
  return accumulator(
    (forecast: number, actual: number) => add(measure((100 * (actual - forecast)) / actual)) / ++count,
  );
}

/** The mean percentage error so far: the mean of `100 (actual − forecast) / actual`. */
export function incrmpe(): Errors {
  return meanError(Number);
}

/** The mean absolute percentage error so far. */
export function incrmape(): Errors {
  return meanError(Math.abs);
}
