/** The row numbers from `start` up to, but not including, `end`. */
export function rowRange(start: number, end: number): Uint32Array {
  const rows = new Uint32Array(Math.max(0, end - start));
  for (let index = 0; index < rows.length; index++) rows[index] = start + index;
  return rows;
}

/** The numbers of the rows that pass a test. */
export function rowsWhere(rowCount: number, test: (row: number) => unknown): Uint32Array {
  const rows = new Uint32Array(rowCount);
  let count = 0;
  for (let row = 0; row < rowCount; row++) if (test(row)) rows[count++] = row;
  return count === rowCount ? rows : rows.slice(0, count);
}
