import { isf } from '../distributions/student-t.js';

/** A fitted mean, its standard error and its confidence interval. */
export interface Prediction {
  fit: number;
  se: number;
  low: number;
  high: number;
}

export function checkConfidence(confidence: number): void {
  if (!(confidence >= 0 && confidence < 1)) {
    throw new RangeError(`confidence must be a fraction below 1, such as 0.95, not ${confidence}.`);
  }
}

/** Gives a function that puts a t interval around an estimate. */
export function intervalMaker(confidence: number, df: number): (fit: number, se: number) => Prediction {
  const critical = df > 0 ? isf((1 - confidence) / 2, df) : NaN;
  return (fit, se) => ({ fit, se, low: fit - critical * se, high: fit + critical * se });
}
