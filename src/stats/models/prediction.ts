import { isf } from '../distributions/student-t.js';

/** A fitted mean, its standard error and its confidence interval. */
export interface Prediction {
  fit: number;
  se: number;
  low: number;
  high: number;
}

/** Gives a function that puts around an estimate the t interval that leaves out `alpha`. */
export function intervalMaker(alpha: number, df: number): (fit: number, se: number) => Prediction {
  const critical = isf(alpha / 2, df);
  return (fit, se) => ({ fit, se, low: fit - critical * se, high: fit + critical * se });
}
