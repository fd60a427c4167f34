import { property } from 'lit/decorators/property.js';
import type { Context } from '../../src/chart/context.js';
import type { Figure } from '../../src/chart/figure/figure.js';
import { barFigure } from '../../src/chart/presets/bar.js';
import type { Table } from '../../src/table/table.js';
import { ChartElement } from '../chart/chart-element.js';
import { flag, text } from '../shared/properties.js';

/**
 * Bars for the values of each category. With no number column, it counts rows.
 *
 * @tag bar-chart
 * @csspart bar - A bar.
 * @csspart error-bar - A series' error bars, or its whiskers of `y-low` and `y-high`.
 * @csspart value-label - The value at a bar's end.
 */
export class BarChart extends ChartElement {
  /** Piles the series up. `percent` shows each one's share. */
  @property(text()) stacked?: boolean | string;
  /** With `stacked`, puts the last series on the baseline, so that an upright pile reads in the legend's order. */
  @property(flag('reverse-stack')) reverseStack?: boolean | string;
  /** Lays the bars flat. Unset, they lie flat only if their names would not fit under them; `false` keeps them upright. */
  @property(flag()) horizontal?: boolean | string;
  /** Writes each bar's value on it, where there is room. Unset, a list of twelve names or more has them. */
  @property(flag('show-values')) showValues?: boolean | string;
  /** `value`, `-value`, `label` or `-label`. The default is the file's order; dates and years run forward. */
  @property(text()) sort?: string;
  /** Shows only this many categories, after sorting. */
  @property(text()) limit?: number | string;
  /** Draws each mean's `ci` (confidence interval), `se` (standard error) or `sd` (standard deviation). */
  @property(text('error-bars')) errorBars?: boolean | string;
  /** The level of `error-bars="ci"`. The default is 0.95. */
  @property(text()) confidence?: number | string;
  /** A list of the series that run leftwards from zero, and keep positive labels: for pyramids and survey scales. */
  @property(text()) diverging?: string | readonly string[];
  /** Starts each bar where the one before it ended. */
  @property(flag()) waterfall?: boolean | string;

  /** @internal */
  protected buildFigure(table: Table, context: Context): Figure {
    return barFigure(table, this, context);
  }
}
