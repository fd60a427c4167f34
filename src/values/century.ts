/** Two-digit years from this one up are 19xx, as in POSIX's `strptime`. */
const USUAL_PIVOT = 69;

export function yearFromTwoDigits(digits: number, pivot = USUAL_PIVOT): number {
  return digits + (digits >= pivot ? 1900 : 2000);
}

/**
 * From which two digits on a column's years are 19xx. A run such as 50, 51 … 99, 00 … 20 is kept in one piece. Years
 * from 40 to 68 with nothing to go by could be in either century.
 */
export function centuryOf(digits: Iterable<number>): { pivot: number; isSure: boolean } {
  const years = [...new Set(digits)].sort((a, b) => a - b);
  if (!years.some((year) => year >= 40 && year < USUAL_PIVOT)) return { pivot: USUAL_PIVOT, isSure: true };
  const gaps = years.map((year, index) => ({
    year,
    size: year - (years[index - 1] ?? (years.at(-1) as number) - 100),
  }));
  const [widest, next] = gaps.sort((a, b) => b.size - a.size);
  const isRun = (years.at(-1) as number) >= 90 && years.length > 4 && widest.size >= 2 * next.size;
  return { pivot: isRun ? Math.min(widest.year, USUAL_PIVOT) : USUAL_PIVOT, isSure: isRun };
}
