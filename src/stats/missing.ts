/** A table gives a missing cell as null, which arithmetic would take for zero. Other input comes back as it is. */
export function nullAsNaN(values: ArrayLike<number>): ArrayLike<number> {
  const cells = values as readonly (number | null)[];
  return Array.isArray(values) && cells.includes(null) ? cells.map((cell) => cell ?? NaN) : values;
}
