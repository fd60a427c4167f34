import { property } from 'lit/decorators/property.js';
import type { AxisValue } from '../../src/chart/options.js';
import { ChartChildElement } from '../chart/child-element.js';
import { text } from '../shared/properties.js';

/**
 * A note in the chart that holds it: on a point, a rule or a shaded range.
 *
 * @tag chart-note
 * @slot - The note's text. Markup in it is read as plain text.
 */
export class ChartNote extends ChartChildElement {
  /** Its place on the x axis. With neither `y` nor `series`, the note is a rule there. */
  @property(text()) x?: AxisValue;
  /** Its place on the y axis. With no `x`, the note is a rule there. */
  @property(text()) y?: AxisValue;
  /** Shades the range from `x` to here. */
  @property(text('x-end')) xEnd?: AxisValue;
  /** Shades the range from `y` to here. */
  @property(text('y-end')) yEnd?: AxisValue;
  /** The series that it points at: at `x`, or else where the series ends. On a scatter plot it may also be a point's label. */
  @property(text()) series?: string;
  /** The title of the one panel that it is in. Unset, it is in every panel where it has a place. */
  @property(text()) facet?: string;
}
