/**
 * Richardson extrapolation. Each estimate improves on the one before; `gain(index, depth)` is the factor by which the
 * error term that round `depth` removes has shrunk at that index.
 */
export function extrapolate(estimates: readonly number[], gain: (index: number, depth: number) => number): number {
  const table = [...estimates];
  for (let depth = 1; depth < table.length; depth++) {
    for (let index = table.length - 1; index >= depth; index--) {
      table[index] += (table[index] - table[index - 1]) / (gain(index, depth) - 1);
    }
  }
  return table[table.length - 1];
}
