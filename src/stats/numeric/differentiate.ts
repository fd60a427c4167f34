import { checkLength } from '../errors.js';
import { extrapolate } from './extrapolate.js';

/** How far from a node, in spacings, a position may be and still count as that node. */
const SLACK = 1e-6;

/**
 * The second derivative at the node `at` of an even grid. Central differences over `step`, half of it and so on down
 * to the spacing are extrapolated to a step of zero.
 */
export function secondDerivative(x: ArrayLike<number>, y: ArrayLike<number>, at: number, step: number): number {
  checkLength(y, x.length, 'y');
  const spacing = (x[x.length - 1] - x[0]) / (x.length - 1);
  const isNode = (position: number, index: number): boolean =>
    Math.abs(x[index] - position) <= SLACK * Math.abs(spacing);
  const centre = Math.round((at - x[0]) / spacing);
  if (!isNode(at, centre)) throw new RangeError(`${at} must be a node of an evenly spaced grid.`);
  const widest = Math.round(Math.abs(step / spacing));
  if (!(widest >= 1 && Math.abs(Math.abs(step / spacing) - widest) <= SLACK)) {
    throw new RangeError(`The step must be a multiple of the grid's spacing, ${Math.abs(spacing)}, not ${step}.`);
  }
  const reaches: number[] = [];
  for (let reach = widest; reach >= 1; reach = Math.floor(reach / 2)) reaches.push(reach);
  const estimates = reaches.map((reach) => {
    const width = reach * spacing;
    if (!isNode(at - width, centre - reach) || !isNode(at + width, centre + reach)) {
      throw new RangeError(`The grid must have nodes ${Math.abs(width)} to either side of ${at}.`);
    }
    return (y[centre + reach] - y[centre] - (y[centre] - y[centre - reach])) / width ** 2;
  });
  return extrapolate(estimates, (index, depth) => (reaches[index - depth] / reaches[index]) ** 2);
}
