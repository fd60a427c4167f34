import { property } from 'lit/decorators/property.js';
import type { Context } from '../../src/chart/context.js';
import type { Figure } from '../../src/chart/figure/figure.js';
import { scatterFigure } from '../../src/chart/presets/scatter.js';
import type { Table } from '../../src/table/table.js';
import { flag, text } from '../shared/properties.js';
import { TrendChart } from '../chart/trend-chart.js';

/**
 * A marker for each row, placed by two columns.
 *
 * @tag scatter-plot
 * @csspart point - A marker.
 * @csspart point-label - A marker's label.
 * @csspart whisker - The whiskers of `y-low` and `y-high`.
 * @csspart cloud - The canvas that stands in for more than 2,000 markers.
 */
export class ScatterPlot extends TrendChart {
  /** The column that sets each marker's area. */
  @property(text()) size?: string;
  /** The column that names each marker: in its tooltip, and beside it where there is room. */
  @property(text()) label?: string;
  /** Adds a line through the mean of the last N points, in x order. */
  @property(text()) smooth?: number | string;
  /** Joins the points of each series in the file's order. */
  @property(flag()) connected?: boolean | string;

  /** @internal */
  protected buildFigure(table: Table, context: Context): Figure {
    return scatterFigure(table, this, context);
  }
}
