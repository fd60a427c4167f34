/** The sum, with Neumaier's (1974) compensation for rounding. 0 when empty. */
export function sum(values: ArrayLike<number>): number {
  let total = 0;
  let lost = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    const next = total + value;
    lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
    total = next;
  }
  return Number.isFinite(total) ? total + lost : total;
}

/** The arithmetic mean. NaN when empty. */
export function mean(values: ArrayLike<number>): number {
  const count = values.length;
  const total = sum(values);
  // The sum can overflow where the mean does not.
  return Math.abs(total) === Infinity ? sum(Float64Array.from(values, (value) => value / count)) : total / count;
}
