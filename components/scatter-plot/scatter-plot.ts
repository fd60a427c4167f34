import { property } from 'lit/decorators/property.js';
import { scatterPlot } from '../../src/chart/scatter/plot.js';
import type { Context, Plot } from '../../src/chart/plot.js';
import { isOn } from '../../src/messages/options.js';
import type { Table } from '../../src/table/table.js';
import { ChartElement } from '../chart/chart-element.js';
import { flag, text } from '../shared/properties.js';

/**
 * A marker for each row, placed by two columns.
 *
 * @tag scatter-plot
 * @csspart point - A marker.
 * @csspart trend - A fitted line.
 * @csspart band - The band around a line.
 * @csspart point-label - A marker's label.
 * @csspart cloud - The canvas that stands in for more than 2,000 markers.
 */
export class ScatterPlot extends ChartElement {
  /** The column that sets each marker's area. */
  @property(text()) size?: string;
  /** The column that names each marker: in its tooltip, and beside it where there is room. */
  @property(text()) label?: string;
  /** Adds a line through the mean of the last N points, in x order. */
  @property(text()) smooth?: number | string;
  /** Fits a line to each series: `linear`, `quadratic` or `loess`. */
  @property(text()) trend?: string;
  /** The level of the trend's confidence band. The default is 0.95, and 0 hides the band. */
  @property(text()) confidence?: number | string;
  /** Lets readers zoom, by dragging or with buttons. */
  @property(flag()) zoom?: boolean | string;

  /** @internal */
  protected override get isZoomable(): boolean {
    return isOn(this.zoom);
  }

  /** @internal */
  protected buildPlot(table: Table, context: Context): Plot {
    return scatterPlot(table, this, context);
  }
}
