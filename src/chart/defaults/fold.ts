import { isUnset } from '../../options/checks.js';
import { countOf } from '../../table/group.js';
import type { Context } from '../context.js';
import type { Encoding } from '../figure/encoding.js';
import { MOST_READABLE_BARS } from '../marks/bar.js';
import { triState, type ChartOptions, type Flag } from '../options.js';
import { isSequence } from './sequence.js';

/** A list of this many flat bars still shows whole: every state of a union, every week of a year. */
const MOST_ROWS = 60;
/** A longer one shows about a screenful. */
const FIRST_ROWS = 20;

export interface FoldOptions extends ChartOptions {
  readonly limit?: number | string;
  readonly horizontal?: Flag;
  readonly waterfall?: Flag;
  readonly diverging?: unknown;
}

/** How many categories there are, and how many to show at first, if they are more than can be read. */
export function foldOf(
  { x, series, facet, aggregate, period }: Encoding,
  barsEach: number,
  options: FoldOptions,
  { notes, locale }: Context,
): { count: number; shown: number } | undefined {
  // Whatever the author points at must be on show.
  const given = [
    options.limit,
    options.highlight,
    options.xMin,
    options.xMax,
    options.xTicks,
    options.xScale,
    options.transform,
    options.waterfall ?? options.diverging,
  ];
  if ('made' in x || x.type !== 'text' || period || facet || notes.length > 0 || !given.every(isUnset))
    return undefined;
  const count = series || aggregate ? countOf(x) : x.length;
  const isUpright = triState(options.horizontal) === false || (!triState(options.horizontal) && isSequence(x, locale));
  if (isUpright) return undefined;
  const rows = count * (barsEach > 1 ? barsEach * 0.7 : 1);
  const wraps = Array.from({ length: Math.min(x.length, 200) }, (_, row) => x.textAt(row)?.length ?? 0).some(
    (length) => length > 38,
  );
  const shown = Math.max(4, Math.min(wraps ? 12 : FIRST_ROWS, Math.floor((FIRST_ROWS * count) / rows)));
  return (rows > MOST_ROWS || count * barsEach > MOST_READABLE_BARS) && shown < count ? { count, shown } : undefined;
}
