import { centre } from '../centre.js';
import { failure } from '../errors.js';
import type { ConfidenceOptions } from '../inference/scores.js';
import { divideInPlace } from '../linear/vector.js';
import { binaryScale, largestMagnitude } from '../scaling.js';
import { checkColumn } from './check-column.js';
import type { Prediction } from './prediction.js';
import { linearRegression } from './regression.js';

export interface PolynomialRegression {
  n: number;
  /** The residual degrees of freedom. */
  df: number;
  /** Of the powers of x, the constant first. Far from x = 0 their terms cancel, so use `predict` for values. */
  coefficients: number[];
  r2: number;
  /** The p-value of the F test of all powers together. */
  p: number;
  predict(x: number): Prediction;
}

/** Rewrites a polynomial in (x − origin) / scale as one in x, by Horner's shift. */
function inPowersOfX(scaled: number[], origin: number, scale: number): number[] {
  const coefficients = scaled.map((value, power) => value / scale ** power);
  for (let done = 0; done < coefficients.length - 1; done++) {
    for (let power = coefficients.length - 2; power >= done; power--) {
      coefficients[power] -= origin * coefficients[power + 1];
    }
  }
  return coefficients;
}

/** The least-squares polynomial. It is fitted in powers of a centred, scaled x, so timestamps lose no digits. */
export function polynomialRegression(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  degree: number,
  { confidence }: ConfidenceOptions = {},
): PolynomialRegression {
  if (!Number.isInteger(degree) || degree < 0) throw new RangeError(`degree must be a whole number, not ${degree}.`);
  checkColumn(x, y.length, 'x');
  if (y.length <= degree) {
    throw failure('too-few', `A polynomial of degree ${degree} needs ${degree + 1} points, but there are ${y.length}.`);
  }
  const { values, mean, offset } = centre(x);
  const scale = binaryScale(largestMagnitude(values));
  const powers = degree > 0 ? [divideInPlace(values, scale)] : [];
  while (powers.length < degree) powers.push(powers[powers.length - 1].map((value, row) => value * values[row]));
  const { n, df, coefficients, r2, p, predict } = linearRegression(y, powers, { confidence });
  const estimates = coefficients.map(({ estimate }) => estimate);
  return {
    n,
    df,
    coefficients: inPowersOfX(estimates, mean, scale),
    r2,
    p,
    predict: (at) => predict(Array.from({ length: degree }, (_, index) => (offset(at) / scale) ** (index + 1))),
  };
}
