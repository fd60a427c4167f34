import { property } from 'lit/decorators.js';
import { flag, text } from '../shared/properties.js';
import { isOn } from '../../src/options/checks.js';
import { ChartElement } from './chart-element.js';

/**
 * What line graphs and scatter plots add to a chart.
 *
 * @csspart trend - A fitted line.
 * @csspart band - The band around a line.
 */
export abstract class TrendChart extends ChartElement {
  /** Fits a line to each series: `linear`, `quadratic` or `loess`. */
  @property(text()) trend?: boolean | string;
  /** The level of the trend's confidence band. The default is 0.95, and 0 hides the band. */
  @property(text()) confidence?: number | string;
  /** Lets readers zoom, by dragging or with buttons. */
  @property(flag()) zoom?: boolean | string;

  /** @internal */
  protected override get isZoomable(): boolean {
    return isOn(this.zoom);
  }
}
