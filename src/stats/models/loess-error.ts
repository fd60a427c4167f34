import { dot } from '../linear/vector.js';
import { naturalSpline } from '../numeric/spline.js';
import { countBelow } from '../search.js';
import { sum } from '../sum.js';
import type { LocalFit } from './loess-local.js';
import type { MergedPoints } from './loess-points.js';

/** With L the matrix that turns y into fitted values, and M = (I − L)(I − L)ᵀ (Cleveland and Devlin 1988). */
export interface LoessError {
  /** The residual sum of squares. */
  squares: number;
  /** The trace of M, which `squares` is divided by to estimate the residual variance. */
  divisor: number;
  /** trace(M)² / trace(M²). */
  df: number;
}

type Smoother = (at: number) => LocalFit;

/** The exact figures take time in proportion to the cube of the number of distinct x. */
const MOST_EXACT_NODES = 500;

function exactError({ sorted, nodes, counts, means, scatter }: MergedPoints, smooth: Smoother): LoessError {
  let squares = scatter;
  // Differences between tied points pass through I − L unchanged, so each adds 1 to both traces.
  const ties = sorted.length - nodes.length;
  const rows = Array.from(nodes, (at, row) => {
    const { fit, influence } = smooth(at);
    squares += counts[row] * (means[row] - fit) ** 2;
    return counts.map((count, column) => Number(row === column) - Math.sqrt(counts[row] * count) * influence(column));
  });
  const divisor = ties + sum(rows.map((row) => dot(row, row)));
  const squaredEntries = rows.map((row, index) =>
    sum(rows.slice(index).map((other) => (other === row ? 1 : 2) * dot(row, other) ** 2)),
  );
  return { squares, divisor, df: divisor ** 2 / (ties + sum(squaredEntries)) };
}

/** Fits at knots that lie a small part of a radius apart, and interpolates between them. trace(M) stands in for df. */
function approximateError({ sorted, nodes, counts, means, scatter }: MergedPoints, smooth: Smoother): LoessError {
  const knotsPerRadius = Math.max(8, 4e6 / nodes.length);
  const knots: number[] = [];
  const fits: number[] = [];
  const losses: number[] = [];
  for (let node = 0; node < nodes.length;) {
    const { fit, variance, radius, influence } = smooth(nodes[node]);
    knots.push(nodes[node]);
    fits.push(fit);
    // What a point here takes from trace(M).
    losses.push(2 * influence(node) - variance);
    node = Math.max(node + 1, countBelow(nodes, nodes[node] + radius / knotsPerRadius) - 1);
  }
  const [fitAt, lossAt] = [naturalSpline(knots, fits), naturalSpline(knots, losses)];
  let squares = scatter;
  let divisor = sorted.length;
  for (let node = 0; node < nodes.length; node++) {
    squares += counts[node] * (means[node] - fitAt(nodes[node])) ** 2;
    divisor -= counts[node] * lossAt(nodes[node]);
  }
  return { squares, divisor, df: divisor };
}

export function loessError(points: MergedPoints, smooth: Smoother): LoessError {
  return (points.nodes.length <= MOST_EXACT_NODES ? exactError : approximateError)(points, smooth);
}
