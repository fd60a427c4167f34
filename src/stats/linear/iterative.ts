import { checkLength, failure } from '../errors.js';
import { type Matrix, orderOf } from './matrix.js';
import { dot, norm } from './vector.js';

export interface IterationOptions {
  /** `'gauss-seidel'`, the default, uses each new entry at once; `'jacobi'` waits for the next sweep. */
  method?: 'gauss-seidel' | 'jacobi';
  /** The first guess. Zeros by default. */
  start?: ArrayLike<number>;
  /** The Euclidean length of a step that is short enough to stop at. By default, the precision of a double. */
  tolerance?: number;
  /** What each correction is multiplied by, between 0 and 2. Above 1, Gauss–Seidel is successive over-relaxation. */
  relaxation?: number;
}

/** Solves Ax = b by a stationary iteration. Throws if it does not converge. */
export function solveIteratively(matrix: Matrix, b: ArrayLike<number>, options: IterationOptions = {}): number[] {
  const order = orderOf(matrix);
  const { method = 'gauss-seidel', start = new Float64Array(order), tolerance = 0, relaxation = 1 } = options;
  checkLength(b, order, 'The right-hand side');
  checkLength(start, order, 'The first guess');
  if (method !== 'gauss-seidel' && method !== 'jacobi')
    throw new RangeError("method must be 'gauss-seidel' or 'jacobi'.");
  if (!(relaxation > 0 && relaxation < 2))
    throw new RangeError(`relaxation must be between 0 and 2, not ${relaxation}.`);
  const x = new Float64Array(start);
  const step = new Float64Array(order);
  const mostSweeps = Math.min(1e6, Math.max(1e4, 5e8 / order ** 2));
  for (let sweep = 0; sweep < mostSweeps; sweep++) {
    const known = method === 'jacobi' ? x.slice() : x;
    for (let row = 0; row < order; row++) {
      step[row] = (relaxation * (b[row] - dot(matrix[row], known))) / matrix[row][row];
      x[row] += step[row];
    }
    const [length, size] = [norm(step), norm(x)];
    if (!Number.isFinite(size)) break;
    // Rounding keeps the steps from shrinking further, whatever the tolerance.
    if (length <= tolerance || length <= 4 * Number.EPSILON * size) return Array.from(x);
  }
  throw failure(
    'diverged',
    'The iteration does not converge. Put the largest entries on the diagonal, or solve directly.',
  );
}
