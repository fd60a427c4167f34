import { property } from 'lit/decorators/property.js';
import type { Context } from '../../src/chart/context.js';
import type { Figure } from '../../src/chart/figure/figure.js';
import { dotPlotFigure } from '../../src/chart/presets/dot-plot.js';
import type { Table } from '../../src/table/table.js';
import { ChartElement } from '../chart/chart-element.js';
import { flag, text } from '../shared/properties.js';

/**
 * Categories down the side, and a dot for each series. With dates as values, it is a timeline.
 *
 * @tag dot-plot
 * @csspart point - A dot.
 * @csspart link - The stroke of `connect`.
 * @csspart point-label - A dot's value.
 */
export class DotPlot extends ChartElement {
  /** Joins the dots of each row: `range` from the lowest to the highest, `arrow` from the first series to the last, or `stem` from zero. */
  @property(text()) connect?: boolean | string;
  /** `false` puts the categories along the bottom. */
  @property(flag()) horizontal?: boolean | string;
  /** Writes each value beside its dot. Unset, that is done for one series. */
  @property(flag('show-values')) showValues?: boolean | string;
  /** Orders the rows: `value`, `-value`, `label` or `-label`. */
  @property(text()) sort?: string;
  /** Shows only this many rows. */
  @property(text()) limit?: number | string;

  /** @internal */
  protected buildFigure(table: Table, context: Context): Figure {
    return dotPlotFigure(table, this, context);
  }
}
