import { property } from 'lit/decorators/property.js';
import type { Context } from '../../src/chart/context.js';
import type { Figure } from '../../src/chart/figure/figure.js';
import { lineFigure } from '../../src/chart/presets/line.js';
import type { Table } from '../../src/table/table.js';
import { flag, text } from '../shared/properties.js';
import { TrendChart } from '../chart/trend-chart.js';

/**
 * A line for each series, over time, numbers or categories.
 *
 * @tag line-graph
 * @csspart line - A line.
 * @csspart area - The fill under a line.
 * @csspart point - A marker.
 * @csspart series-label - A series' name at the end of its line.
 */
export class LineGraph extends TrendChart {
  /** Puts a marker on each point. Given a list of series, only on theirs. */
  @property(text()) points?: boolean | string | readonly string[];
  /** A list of the series that get a line, or `false` for none. Unset, all do. */
  @property(text()) lines?: boolean | string | readonly string[];
  /** Fills the area under each line. */
  @property(flag()) area?: boolean | string;
  /** Piles the series up as areas. `percent` shows each one's share. */
  @property(text()) stacked?: boolean | string;
  /** Holds each value until the next x. */
  @property(flag()) step?: boolean | string;
  /** Draws the mean of the last N values in place of each value. */
  @property(text()) smooth?: number | string;
  /** Whether a count or a sum is 0 where it has no rows. Set it to `false` for snapshots, whose missing periods are unknown. */
  @property(flag('zero-fill')) zeroFill?: boolean | string;
  /** With `smooth`, shades the spread in each window: `minmax`, or `sd` either side of the mean. */
  @property(text()) band?: string;

  /** @internal */
  protected buildFigure(table: Table, context: Context): Figure {
    return lineFigure(table, this, context);
  }
}
