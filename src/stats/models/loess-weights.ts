import { countBelow } from '../search.js';

/** For a distance between −1 and 1. */
export function tricube(distance: number): number {
  const rest = 1 - Math.abs(distance * distance * distance);
  return rest * rest * rest;
}

/** The range of nodes that have any weight. */
export function neighbourhood(nodes: Float64Array, at: number, radius: number): { start: number; end: number } {
  // A node that misses the edge only by rounding has no weight to speak of, and must not count towards the degree.
  const isInside = (node: number): boolean => Math.abs(nodes[node] - at) < radius * (1 - 1e-9);
  let start = countBelow(nodes, at - radius);
  let end = Math.min(countBelow(nodes, at + radius) + 1, nodes.length);
  while (start < end && !isInside(start)) start++;
  while (start < end && !isInside(end - 1)) end--;
  return { start, end };
}

export interface Moments {
  mass: number;
  /** The weighted mean distance, about which `squares` and `cubes` are summed. */
  middle: number;
  squares: number;
  cubes: number;
  isAccurate: boolean;
}

export function momentsFrom(
  nodes: Float64Array,
  counts: Float64Array,
  at: number,
  unit: number,
  origin: number,
): Moments {
  let mass = 0;
  let first = 0;
  let second = 0;
  let third = 0;
  for (let node = 0; node < nodes.length; node++) {
    const distance = (nodes[node] - at) * unit;
    const weight = counts[node] * tricube(distance);
    const gap = distance - origin;
    mass += weight;
    first += weight * gap;
    second += weight * gap * gap;
    third += weight * gap * gap * gap;
  }
  const shift = first / mass;
  const squares = second - shift * first;
  const cubes = third - shift * (3 * second - 2 * shift * first);
  return { mass, middle: origin + shift, squares, cubes, isAccurate: squares > second / 4 };
}
