import type { BoxSummary } from '../../stats/quantile.js';
import type { Bars } from '../marks/bars.js';
import { dotMarks, pixelsOf } from '../marks/dots.js';
import { crossbar, strokesBySeries, whisker } from '../marks/whiskers.js';
import type { Dots, Scene } from '../scene.js';

/** One box's figures and the values behind it. */
export interface BoxData extends BoxSummary {
  readonly values: Float64Array;
}

/** Steps of this share of a turn never bunch up, so the spread looks even and is the same at each drawing. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The outliers of a series' boxes, on their middle lines; or with `showsAll`, every value, spread across its box. */
function dotsOf(bars: Bars, series: number, boxes: readonly BoxData[], showsAll: boolean): Dots {
  const { y, isHorizontal } = bars.request;
  const shown = boxes.map(({ values, outliers }) =>
    showsAll ? values : Float64Array.from(outliers, (index) => values[index]),
  );
  const count = shown.reduce((total, { length }) => total + length, 0);
  const [along, out] = [new Float32Array(count), new Float32Array(count)];
  let next = 0;
  for (const [index, values] of shown.entries()) {
    const center = bars.center({ series, index });
    out.set(pixelsOf(values, y), next);
    for (let turn = 0; turn < values.length; turn++)
      along[next++] = center + (showsAll ? (((0.5 + turn * GOLDEN) % 1) - 0.5) * bars.thickness * 0.7 : 0);
  }
  const { style } = bars.request.series[series];
  return {
    style,
    x: isHorizontal ? out : along,
    y: isHorizontal ? along : out,
    radius: count > 500 ? 1.5 : 2.5,
    opacity: count > 500 ? 0.35 : 0.6,
  };
}

/** What a box plot adds to its boxes: points, whiskers and medians. */
export function boxMarks(
  bars: Bars,
  boxes: readonly (readonly BoxData[])[],
  showsAll: boolean,
): Pick<Scene, 'marks' | 'cloud'> {
  const { marks, cloud } = dotMarks(boxes.map((own, series) => dotsOf(bars, series, own, showsAll)));
  const whiskers = strokesBySeries(bars, 'whisker', (point) => {
    const { low, q1, q3, high } = boxes[point.series][point.index];
    return whisker(bars, point, q1, low) + whisker(bars, point, q3, high);
  });
  const medians = strokesBySeries(bars, 'median', (point) =>
    crossbar(bars, point, boxes[point.series][point.index].median, bars.thickness),
  );
  return { marks: [...marks, ...whiskers, ...medians], cloud };
}
