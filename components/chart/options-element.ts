import { property } from 'lit/decorators/property.js';
import type { AxisValue, AxisValues, ChartOptions, Colors, PointColor, ValueFormat } from '../../src/chart/options.js';
import { DataElement } from '../shared/data-element.js';
import { flag, text } from '../shared/properties.js';

/** The attributes that every chart has. */
export abstract class ChartOptionsElement extends DataElement implements ChartOptions {
  /** The category or independent column, whichever way the chart is drawn. */
  @property(text()) x?: string;
  /** The column of values, or a list of them. */
  @property(text()) y?: string | readonly string[];
  /** The column that splits long-format rows into series. `none` stops one from being inferred. */
  @property(text()) series?: string;
  /** Merges the rows of each x: `sum`, `mean`, `median`, `min`, `max` or `count`. */
  @property(text()) aggregate?: string;
  /** The column that says how many rows each row stands for, in `aggregate` and in histograms. With `x` and no `y`, the rows are then counted. */
  @property(text()) weight?: string;
  /** Groups dates by `hour`, `day`, `week`, `month`, `quarter` or `year`; or by `month-of-year`, `weekday` or `hour-of-day`. The default `aggregate` is then `mean`. */
  @property(text('x-period')) xPeriod?: string;
  /** For each series, after `aggregate`: `cumulative`, `change`, `percent-change`, `share`, `rank`, `index` or `index:2015`. */
  @property(text()) transform?: string;
  /** A list of the categories, series or panels that come first, in order. */
  @property(text()) order?: string | readonly string[];
  /** Keeps this many series: those with the largest totals. */
  @property(text('series-limit')) seriesLimit?: number | string;
  /** Merges the rows of what `limit` or `series-limit` cuts into "Other", or into the name that is given. */
  @property(text()) other?: boolean | string;
  /** The x axis' title. Empty hides it. */
  @property(text('x-label')) xLabel?: string;
  /** The y axis' title. Empty hides it. */
  @property(text('y-label')) yLabel?: string;
  /** A fixed start for the x axis. */
  @property(text('x-min')) xMin?: AxisValue;
  /** A fixed end for the x axis. */
  @property(text('x-max')) xMax?: AxisValue;
  /** A fixed start for the y axis. */
  @property(text('y-min')) yMin?: AxisValue;
  /** A fixed end for the y axis. */
  @property(text('y-max')) yMax?: AxisValue;
  /** `linear`, `log`, `time`, `category`, or `rows` for a place for each row. The default suits the column's type. */
  @property(text('x-scale')) xScale?: string;
  /** `linear` or `log`. */
  @property(text('y-scale')) yScale?: string;
  /** About how many ticks, or with a comma in it, a list of their values. */
  @property(text('x-ticks')) xTicks?: AxisValues;
  /** As `x-ticks`. */
  @property(text('y-ticks')) yTicks?: AxisValues;
  /** About how many gridlines, or with a comma in it, a list of their values. */
  @property(text('x-grid')) xGrid?: AxisValues;
  /** As `x-grid`. The default is one at each tick. */
  @property(text('y-grid')) yGrid?: AxisValues;
  /** `percent`, `compact`, `plain`, `fixed:2`, `currency:EUR`, `prefix:$`, `suffix:%` or `date:month`; the property also takes a function. */
  @property(text('x-format')) xFormat?: ValueFormat;
  /** As `x-format`. */
  @property(text('y-format')) yFormat?: ValueFormat<number>;
  /** A list of values that get a reference line. */
  @property(text('y-rule')) yRule?: AxisValues;
  /** The column of the low ends of a band on a line, or of whiskers on bars and points. A list goes with `y` in order. */
  @property(text('y-low')) yLow?: string | readonly string[];
  /** The column of their high ends. */
  @property(text('y-high')) yHigh?: string | readonly string[];
  /** The column whose values each get a panel. */
  @property(text()) facet?: string;
  /** Gives each series a panel. `false` keeps unlike measures on one axis. */
  @property(flag()) split?: boolean | string;
  /** `shared` or `own`: whether panels have one scale between them, which is the default. */
  @property(text('facet-scale')) facetScale?: string;
  /** How many panels go across. Unset, that follows the width. */
  @property(text('facet-columns')) facetColumns?: number | string;
  /** A list of the series, bars or labelled points to draw in colour, on top and named. The rest are grey. */
  @property(text()) highlight?: string | readonly string[];
  /** CSS colours: a list, with one for each series, or pairs such as `Labour: red`. The property also takes an object, and in an array `''` leaves that series to the theme. */
  @property(text()) colors?: Colors;
  /** The column that colours each mark: by its categories, or for numbers and dates along a ramp. */
  @property(text('color-by')) colorBy?: string;
  /** `sequential` or `diverging`. By default a ramp diverges if its values have both signs. */
  @property(text('color-scale')) colorScale?: string;
  /** Cuts the ramp into this many steps, or with a comma in it, at these breaks. */
  @property(text('color-steps')) colorSteps?: AxisValues;
  /** Hatches fills and dashes lines. Unset, that is done on paper and for readers who ask for more contrast. */
  @property(flag()) patterns?: boolean | string;
  /** `auto` names two or more series beside their lines, or else in a legend; `top` always shows the legend, and `none` never. */
  @property(text()) legend?: string;
  /** Lets readers drag a range or click marks, which filters the other elements that follow the same source. */
  @property(flag()) brush?: boolean | string;
  /** What is picked, as a `where` condition. It follows what the reader picks. */
  @property(text()) brushed?: string = '';
  /** Given `{x, y, series, rows, index}`, returns a CSS colour for that mark, or nothing. */
  @property({ attribute: false }) pointColor?: PointColor;
}
