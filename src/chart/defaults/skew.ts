import { isUnset } from '../../options/checks.js';
import type { Column } from '../../table/column.js';
import { rangeOf } from '../../table/range.js';
import type { Context } from '../context.js';
import type { Encoding } from '../figure/encoding.js';
import { withOptions, type ChartOptions } from '../options.js';

const SAMPLE_ROWS = 2000;

/** The values of rows from all over the column. */
export function sampleValues({ numbers }: Column): Float64Array {
  const stride = Math.ceil(numbers.length / SAMPLE_ROWS) || 1;
  return new Float64Array(Math.ceil(numbers.length / stride)).map((_, index) => numbers[index * stride]);
}

/** All values are above zero, and most are lost in a corner of a linear axis. */
export function isSkewed(column: Column): boolean {
  const values = sampleValues(column).filter(Number.isFinite).sort();
  const hasTail = values[values.length - 1] > 20 * values[Math.floor(values.length * 0.75)];
  return column.type === 'number' && hasTail && rangeOf(column.numbers).least > 0;
}

const LEAST_ROWS = 50;

/** Log axes for such columns, on a scatter plot whose author has said nothing of its axes or of what lies on them. */
export function withLogAxes<Options extends ChartOptions & { readonly trend?: unknown; readonly smooth?: unknown }>(
  options: Options,
  { x, ys, aggregate, layers }: Encoding,
  { notes }: Context,
): Options {
  const { xScale, yScale, xMin, yMin, xMax, yMax, xTicks, yTicks, xGrid, yGrid, yRule, yLow, yHigh } = options;
  const given = [options.x, options.y, options.trend, options.smooth, options.transform, aggregate];
  const ofAxes = [xScale, yScale, xMin, yMin, xMax, yMax, xTicks, yTicks, xGrid, yGrid, yRule, yLow, yHigh];
  if (![...given, ...ofAxes].every(isUnset) || layers.length + notes.length > 0) return options;
  const [across, up] = [x, ys[0]].map((each) =>
    !('made' in each) && each.length >= LEAST_ROWS && isSkewed(each) ? 'log' : undefined,
  );
  return (across ?? up) ? withOptions(options, { xScale: across, yScale: up }) : options;
}
