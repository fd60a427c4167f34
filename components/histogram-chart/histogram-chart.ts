import { property } from 'lit/decorators/property.js';
import type { Context } from '../../src/chart/context.js';
import type { Figure } from '../../src/chart/figure/figure.js';
import { histogramFigure } from '../../src/chart/presets/histogram.js';
import type { Table } from '../../src/table/table.js';
import { ChartElement } from '../chart/chart-element.js';
import { text } from '../shared/properties.js';

/**
 * How the values of the column `x` are spread.
 *
 * @tag histogram-chart
 * @csspart bar - A bin.
 * @csspart trend - A fitted curve.
 */
export class HistogramChart extends ChartElement {
  /** The number of equal bins from the least value to the greatest. Unset, they suit the data and have round edges. */
  @property(text()) bins?: number | string;
  /** Draws a fitted `normal`, `lognormal`, `exponential`, `gamma` or `weibull` distribution. */
  @property(text()) fit?: string;

  /** @internal */
  protected buildFigure(table: Table, context: Context): Figure {
    return histogramFigure(table, this, context);
  }
}
