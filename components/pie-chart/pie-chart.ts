import { property } from 'lit/decorators/property.js';
import type { Context } from '../../src/chart/context.js';
import type { Figure } from '../../src/chart/figure/figure.js';
import { pieFigure } from '../../src/chart/presets/pie.js';
import type { Table } from '../../src/table/table.js';
import { ChartElement } from '../chart/chart-element.js';
import { flag, text } from '../shared/properties.js';

/**
 * The share of each `x` in the whole of `y`.
 *
 * @tag pie-chart
 * @csspart slice - A slice.
 * @csspart point-label - Its name.
 * @csspart value-label - Its share or its value.
 * @csspart total - The total in a donut.
 */
export class PieChart extends ChartElement {
  /** Leaves a hole, with the total in it. */
  @property(flag()) donut?: boolean | string;
  /** Draws half a circle, as for the seats of a parliament. */
  @property(flag()) half?: boolean | string;
  /** Labels the slices with their values instead of their shares. Unset, only a half donut does. */
  @property(flag('show-values')) showValues?: boolean | string;
  /** Orders the slices: `value`, `-value`, `label` or `-label`. */
  @property(text()) sort?: string;
  /** Keeps this many slices, and merges the rest into "Other". */
  @property(text()) limit?: number | string;

  /** @internal */
  protected buildFigure(table: Table, context: Context): Figure {
    return pieFigure(table, this, context);
  }
}
