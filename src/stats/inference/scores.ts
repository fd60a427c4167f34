// The steps that tests and models share, from summary figures. A `df` of Infinity means the normal distribution.
import * as studentT from '../distributions/student-t.js';

export interface ConfidenceOptions {
  /** 0.95 unless set. */
  readonly confidence?: number;
}

export interface Interval {
  readonly low: number;
  readonly high: number;
}

/** The share that a confidence level leaves out. */
export function alphaOf({ confidence = 0.95 }: ConfidenceOptions = {}): number {
  if (!(confidence > 0 && confidence < 1))
    throw new RangeError(`confidence is ${confidence}. Use a number between 0 and 1, such as 0.95.`);
  return 1 - confidence;
}

/** A difference in standard errors of a mean of `count` values. */
export function standardScore(difference: number, sd: number, count = 1): number {
  return difference / (sd / Math.sqrt(count));
}

/** `sides` times the tail beyond the score's size. */
export function tailProbability(score: number, df: number, sides = 2): number {
  return sides * studentT.sf(Math.abs(score), df);
}

/** The interval that leaves out `alpha`, around a mean of `count` values with this standard deviation. */
export function intervalAround(center: number, sd: number, count: number, df: number, alpha: number): Interval {
  const margin = (studentT.isf(alpha / 2, df) * sd) / Math.sqrt(count);
  return { low: center - margin, high: center + margin };
}

/** The standard error that the studentized range measures a difference of two means in (Tukey and Kramer). */
export function pairStandardError(sd: number, firstCount: number, secondCount: number): number {
  return sd * Math.sqrt((1 / firstCount + 1 / secondCount) / 2);
}

export function rangeScore(difference: number, sd: number, firstCount: number, secondCount: number): number {
  return Math.abs(difference) / pairStandardError(sd, firstCount, secondCount);
}
