import { distinctRising, emptyPeriodCount } from '../../query/periods.js';
import type { Query } from '../../query/query.js';
import type { Column } from '../../table/column.js';
import { groupByColumn } from '../../table/group.js';
import { allValues } from '../../table/all-values.js';
import type { Table } from '../../table/table.js';
import { xScaleOf } from '../axes/from-options.js';
import { isTimeLike } from '../defaults/free.js';
import type { Encoding } from '../figure/encoding.js';
import { isTally } from '../figure/periods.js';
import { triState, type ChartOptions, type Flag } from '../options.js';

export interface FillOptions extends Pick<ChartOptions, 'xScale'> {
  readonly zeroFill?: Flag;
}

/** So many periods with so many rows each, all alike in number, do not come about by chance. */
const LEAST_FOR_CENSUS = 5;
/** Whole numbers with more gaps than this are measurements, not a scale to be counted along. */
const MOST_EMPTY_NUMBERS = 200;

/** A census has a row for each age or place in every year that it was taken. A year with none was not counted. */
function isCensus(x: Column): boolean {
  const { ids, firstRows } = groupByColumn(x);
  const counts = new Uint32Array(firstRows.length);
  for (const id of ids) counts[id]++;
  return Math.min(counts.length, counts[0]) >= LEAST_FOR_CENSUS && counts.every((count) => count === counts[0]);
}

/** A line joins its points, so a count or a sum of no rows must be a point too: zero. */
export function fillOf(table: Table, { x, aggregate, period }: Encoding, options: FillOptions): Query['fill'] {
  const wanted = triState(options.zeroFill);
  if (period) return wanted === false && isTally({ aggregate }) ? undefined : 'periods';
  if (!isTally({ aggregate }) || 'made' in x || wanted === false) return undefined;
  if (xScaleOf(options, x) === 'category') return 'values';
  if (isTimeLike(table, x) && allValues(x, Number.isInteger))
    return aggregate === 'sum' && !wanted && isCensus(x) ? 'values' : 'periods';
  const isScale = aggregate === 'count' && allValues(x.origin, Number.isInteger);
  return isScale && emptyPeriodCount(x, distinctRising(x.numbers)) <= MOST_EMPTY_NUMBERS ? 'periods' : 'values';
}
