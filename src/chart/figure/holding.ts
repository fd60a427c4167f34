import { perKey } from '../../cache/memo.js';
import type { Axis, Extent } from '../axes/axis.js';
import type { Held } from '../context.js';
import type { Figure, PanelAxes } from './figure.js';

/** While a reader drags a brush, the other charts keep their scales, so that only their marks move. */

export function heldOf(figure: Figure): Held {
  return { axes: figure.axesFor({}), categories: figure.categories(), colors: figure.colorKey?.ramp };
}

export function union(a: Extent, b: Extent = a): Extent {
  return [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
}

/** An axis never shrinks. It grows if it must, since a mark that is cut off would mislead. */
export function withHeldAxes(figure: Figure, { axes }: Held): Figure {
  const kept = perKey((axis: Axis | undefined) =>
    perKey((old: Axis | undefined) =>
      axis && old && 'extent' in axis && 'extent' in old && axis.kind === old.kind
        ? { ...axis, extent: union(old.extent, axis.extent), isWhole: old.isWhole, precision: old.precision }
        : axis,
    ),
  );
  const usual = figure.axesFor({});
  const held = usual.map(({ x, y, second }, place) => {
    // Panels that share an axis must go on sharing it.
    const oldOf = (side: keyof PanelAxes): Axis | undefined =>
      (axes[usual.findIndex((each) => each[side] === usual[place][side])] ?? axes[0])[side];
    return { x: kept(x)(oldOf('x')), y: kept(y)(oldOf('y')), second: kept(second)(oldOf('second')) } as PanelAxes;
  });
  const axesFor: Figure['axesFor'] = (window) => (window.x || window.y ? figure.axesFor(window) : held);
  return Object.create(figure, { axesFor: { value: axesFor } }) as Figure;
}
