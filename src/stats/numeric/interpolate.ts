import { checkLength } from '../errors.js';
import { sum } from '../sum.js';
import { naturalSpline } from './spline.js';

type Curve = (x: number) => number;

/** Copies of x and of the values that go with it, in ascending order of x. */
function sortNodes(x: ArrayLike<number>, ...others: ArrayLike<number>[]): Float64Array[] {
  if (x.length === 0) throw new RangeError('Interpolation needs at least one point.');
  for (const values of others) checkLength(values, x.length, 'Each list of values');
  const order = Array.from(x, (_, index) => index).sort((a, b) => x[a] - x[b]);
  const sorted = [x, ...others].map((values) => Float64Array.from(order, (index) => values[index]));
  const repeated = sorted[0].find((node, index, nodes) => node === nodes[index + 1]);
  if (repeated !== undefined) throw new RangeError(`Each x must be different, but ${repeated} is repeated.`);
  return sorted;
}

/** The polynomial that is 1 at one node and 0 at the others. */
function cardinal(nodes: Float64Array, own: number, at: number): number {
  return nodes.reduce(
    (product, node, index) => (index === own ? product : product * ((at - node) / (nodes[own] - node))),
    1,
  );
}

/** The polynomial of lowest degree through the points. */
export function lagrangePolynomial(x: ArrayLike<number>, y: ArrayLike<number>): Curve {
  const [nodes, values] = sortNodes(x, y);
  return (at) => sum(values.map((value, index) => value * cardinal(nodes, index, at)));
}

/** The polynomial of lowest degree through the points, with the given slopes there. */
export function hermitePolynomial(x: ArrayLike<number>, y: ArrayLike<number>, slopes: ArrayLike<number>): Curve {
  const [nodes, values, rates] = sortNodes(x, y, slopes);
  const tilts = nodes.map((own, index) => {
    const cardinalSlope = sum(nodes.map((node) => (node === own ? 0 : 1 / (own - node))));
    return rates[index] - 2 * cardinalSlope * values[index];
  });
  return (at) =>
    sum(nodes.map((node, index) => (values[index] + (at - node) * tilts[index]) * cardinal(nodes, index, at) ** 2));
}

/** The natural cubic spline through the points. Beyond them it goes on in a straight line. */
export function cubicSpline(x: ArrayLike<number>, y: ArrayLike<number>): Curve {
  const [nodes, values] = sortNodes(x, y);
  return nodes.length === 1 ? () => values[0] : naturalSpline(nodes, values);
}
