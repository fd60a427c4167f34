import { property } from 'lit/decorators/property.js';
import type { Context } from '../../src/chart/context.js';
import type { Figure } from '../../src/chart/figure/figure.js';
import { heatFigure } from '../../src/chart/presets/heat.js';
import type { Table } from '../../src/table/table.js';
import { ChartElement } from '../chart/chart-element.js';
import { flag, text } from '../shared/properties.js';

/**
 * A grid of cells: `x` across, the series down, and `y` as colour.
 *
 * @tag heat-map
 * @csspart cell - A cell.
 * @csspart value-label - Its value.
 */
export class HeatMap extends ChartElement {
  /** Lays days out by week, with a panel for each year. */
  @property(flag()) calendar?: boolean | string;
  /** Writes each value in its cell, where it fits. */
  @property(flag('show-values')) showValues?: boolean | string;
  /** How many bins an axis of numbers or dates is cut into. */
  @property(text()) bins?: number | string;
  /** Orders the columns: `value`, `-value`, `label` or `-label`. */
  @property(text()) sort?: string;
  /** Shows only this many columns. */
  @property(text()) limit?: number | string;

  /** @internal */
  protected buildFigure(table: Table, context: Context): Figure {
    return heatFigure(table, this, context);
  }
}
