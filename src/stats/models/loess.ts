import { centre } from '../centre.js';
import { failure } from '../errors.js';
import { alphaOf, type ConfidenceOptions } from '../inference/scores.js';
import { dot } from '../linear/vector.js';
import { checkColumn } from './check-column.js';
import { loessError } from './loess-error.js';
import { fitLocally, type LocalFit } from './loess-local.js';
import { distanceToNearest, mergePoints } from './loess-points.js';
import { intervalMaker, type Prediction } from './prediction.js';

interface LoessOptions extends ConfidenceOptions {
  /** The fraction of the points that each local fit uses. 0.75 by default. */
  span?: number;
  /** The degree of the local polynomials. 2 by default. */
  degree?: 1 | 2;
}

export interface Loess {
  n: number;
  /** The degrees of freedom of the intervals, which need not be whole. */
  df: number;
  /** One less the ratio of the residual sum of squares to the total. */
  r2: number;
  /** The residual standard error. */
  sigma: number;
  predict(x: number): Prediction;
}

/** Local regression with tricube weights (Cleveland and Devlin 1988), fitted afresh at each x that is asked for. */
export function loess(x: ArrayLike<number>, y: ArrayLike<number>, options: LoessOptions = {}): Loess {
  const { span = 0.75, degree = 2 } = options;
  if (!(span > 0 && span < Infinity))
    throw new RangeError(`span must be a positive number, such as 0.75, not ${span}.`);
  if (degree !== 1 && degree !== 2) throw new RangeError(`degree must be 1 or 2, not ${String(degree)}.`);
  const alpha = alphaOf(options);
  const n = y.length;
  checkColumn(x, n, 'x');
  checkColumn(y, n, 'y');
  // The small addition keeps a product like 50 × 0.58 from rounding down to 28.
  const neighbours = Math.min(n, Math.floor(n * span + 1e-5));
  if (neighbours <= degree) {
    throw failure(
      'too-few',
      `A span of ${span} covers ${neighbours} of ${n} points, but degree ${degree} needs more than ${degree}.`,
    );
  }
  const { values, mean } = centre(y);
  const points = mergePoints(x, values);
  if (points.nodes.length === 1) throw failure('collinear', 'x is constant, so there is no curve to fit.', 0);

  // As in R, a span above 1 multiplies the square of the radius.
  const widening = Math.sqrt(Math.max(1, span));
  const smooth = (at: number): LocalFit =>
    fitLocally(points, at, widening * distanceToNearest(points.sorted, at, neighbours), degree);
  const error = loessError(points, smooth);
  // A curve that passes through every point leaves nothing to estimate the error from.
  const interpolates = error.divisor < 1e-12;
  const df = interpolates ? 0 : error.df;
  const sigma = interpolates ? NaN : Math.sqrt(error.squares / error.divisor);
  const interval = intervalMaker(alpha, df);
  return {
    n,
    df,
    r2: 1 - error.squares / dot(values, values),
    sigma,
    predict: (at) => {
      if (!Number.isFinite(at)) return interval(NaN, NaN);
      const { fit, variance } = smooth(at);
      return interval(mean + fit, sigma * Math.sqrt(variance));
    },
  };
}
