import { checkCount } from '../errors.js';
import { sum } from '../sum.js';
import { extrapolate } from './extrapolate.js';

type Integrand = (x: number) => number;

/** Four million intervals, beyond which rounding outweighs any gain. */
const MOST_LEVELS = 22;

/** The integral from a to b by Simpson's rule, over an even number of intervals. */
export function integrateSimpson(f: Integrand, a: number, b: number, intervals = 1000): number {
  if (!(intervals > 0 && intervals % 2 === 0)) {
    throw new RangeError(`Simpson's rule needs a positive, even number of intervals, not ${intervals}.`);
  }
  const terms = new Float64Array(intervals).map((_, index) =>
    index === 0 ? f(a) + f(b) : (index % 2 === 1 ? 4 : 2) * f(a + ((b - a) * index) / intervals),
  );
  return (sum(terms) * (b - a)) / (3 * intervals);
}

/** The integral from a to b by Romberg's method, from `levels` Simpson estimates over 2, 4, 8… intervals. */
export function integrateRomberg(f: Integrand, a: number, b: number, levels = 10): number {
  checkCount(levels, 'The number of levels');
  const estimates = Array.from({ length: Math.min(levels, MOST_LEVELS) }, (_, level) =>
    integrateSimpson(f, a, b, 2 ** (level + 1)),
  );
  return extrapolate(estimates, (_, depth) => 4 ** (depth + 1));
}

/** The Legendre polynomial and its slope, by Bonnet's recurrence. */
function legendre(degree: number, x: number): { value: number; slope: number } {
  let previous = 1;
  let value = x;
  for (let order = 2; order <= degree; order++) {
    const next = ((2 * order - 1) * x * value - (order - 1) * previous) / order;
    previous = value;
    value = next;
  }
  return { value, slope: (degree * (previous - x * value)) / ((1 - x) * (1 + x)) };
}

/** The integral from a to b by Gauss–Legendre quadrature, exact for polynomials of degree below 2·`points`. */
export function integrateGauss(f: Integrand, a: number, b: number, points = 20): number {
  checkCount(points, 'The number of points');
  const [middle, half] = [a / 2 + b / 2, b / 2 - a / 2];
  const terms = new Float64Array(points).map((_, index) => {
    // This guess has two digits of the root, and each Newton step doubles them.
    let node = Math.cos((Math.PI * (index + 0.75)) / (points + 0.5));
    for (let step = 0; step < 5; step++) {
      const { value, slope } = legendre(points, node);
      node -= value / slope;
    }
    return (2 * f(middle + half * node)) / ((1 - node) * (1 + node) * legendre(points, node).slope ** 2);
  });
  return half * sum(terms);
}
