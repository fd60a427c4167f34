/** The ends of some numbers, NaN aside, with the index of the first of each. With no numbers, the indexes are -1. */
export interface Range {
  readonly least: number;
  readonly most: number;
  readonly leastAt: number;
  readonly mostAt: number;
  readonly missing: number;
}

const known = new WeakMap<Float64Array, Range>();

function findRange(values: Float64Array): Range {
  let least = Infinity;
  let most = -Infinity;
  let leastAt = -1;
  let mostAt = -1;
  let missing = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value < least) {
      least = value;
      leastAt = index;
    }
    if (value > most) {
      most = value;
      mostAt = index;
    }
    if (Number.isNaN(value)) missing++;
  }
  return { least, most, leastAt, mostAt, missing };
}

export function rangeOf(values: Float64Array): Range {
  return known.get(values) ?? findRange(values);
}

/** For the reader's own arrays, which nobody changes. Checks, formats, axes and summaries then share one pass. */
export function rememberRange(values: Float64Array, range = rangeOf(values)): Range {
  known.set(values, range);
  return range;
}
