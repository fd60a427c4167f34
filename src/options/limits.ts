import { ChartbookError } from '../messages/notice.js';

/** Past these, the work would hold the page for many seconds. `work` is in products of two cells. */
const LIMITS = {
  series: 20_000,
  bars: 300_000,
  bins: 300_000,
  boxes: 20_000,
  cells: 300_000,
  links: 20_000,
  joined: 100_000,
  trends: 2000,
  columns: 100,
  terms: 500,
  summaries: 100_000,
  work: 500_000_000,
};

export function requireWithin(limit: keyof typeof LIMITS, count: number): void {
  if (count > LIMITS[limit]) throw new ChartbookError(`over-limit.${limit}`, { count, most: LIMITS[limit] });
}
