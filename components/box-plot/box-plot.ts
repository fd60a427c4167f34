import { property } from 'lit/decorators/property.js';
import type { Context } from '../../src/chart/context.js';
import type { Figure } from '../../src/chart/figure/figure.js';
import { boxFigure } from '../../src/chart/presets/box.js';
import type { Table } from '../../src/table/table.js';
import { ChartElement } from '../chart/chart-element.js';
import { flag } from '../shared/properties.js';

/**
 * The median, the quartiles and the outliers of `y`, for each group in `x`.
 *
 * @tag box-plot
 * @csspart box - A box.
 * @csspart median - A series' medians.
 * @csspart whisker - A series' whiskers.
 * @csspart point - An outlier, or with `points` any value.
 */
export class BoxPlot extends ChartElement {
  /** Lays the boxes flat. Unset, they lie flat only if their names would not fit under them. */
  @property(flag()) horizontal?: boolean | string;
  /** Shows every value, not only the outliers. */
  @property(flag()) points?: boolean | string;

  /** @internal */
  protected buildFigure(table: Table, context: Context): Figure {
    return boxFigure(table, this, context);
  }
}
