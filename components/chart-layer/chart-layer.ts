import { property } from 'lit/decorators/property.js';
import type { AxisValue, ValueFormat } from '../../src/chart/options.js';
import { ChartChildElement } from '../chart/child-element.js';
import { text } from '../shared/properties.js';

/**
 * Further marks in the chart that holds it, of their own columns and over that chart's x.
 *
 * @tag chart-layer
 */
export class ChartLayer extends ChartChildElement {
  /** `line`, `bar`, `point`, `area` or `tick`, which suits a target. The default is a line. */
  @property(text()) mark?: string;
  /** The column of values, or a list of them. */
  @property(text()) y?: string | readonly string[];
  /** `first` or `second`. The second is an axis on the other side, in the layer's colour. */
  @property(text()) axis?: string;
  /** Merges the rows of each x: `sum`, `mean`, `median`, `min`, `max` or `count`. The default is the chart's. */
  @property(text()) aggregate?: string;
  /** The second axis' title. Empty hides it. */
  @property(text('y-label')) yLabel?: string;
  /** How its values are written, as the chart's `y-format`. */
  @property(text('y-format')) yFormat?: ValueFormat<number>;
  /** A fixed start for the second axis. */
  @property(text('y-min')) yMin?: AxisValue;
  /** A fixed end for the second axis. */
  @property(text('y-max')) yMax?: AxisValue;
}
