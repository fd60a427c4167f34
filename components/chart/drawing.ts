import type { Figure } from '../../src/chart/figure/figure.js';
import type { Layout } from '../../src/chart/scene/layout.js';
import type { Pixel } from '../../src/chart/scene/scene.js';
import type { DataElement } from '../shared/data-element.js';

/** A figure as it stands on the page. */
export interface Drawing {
  readonly figure: Figure;
  readonly layout: Layout;
}

/** What a chart's controllers need from their element. */
export interface ChartHost extends DataElement {
  readonly drawing: Drawing | undefined;
}

/** Where the pointer is, in the drawing's own pixels. A transform on an ancestor may have scaled it. */
export function positionIn(surface: HTMLElement, { clientX, clientY }: MouseEvent): Pixel {
  const { left, top, width, height } = surface.getBoundingClientRect();
  return { x: ((clientX - left) * surface.offsetWidth) / width, y: ((clientY - top) * surface.offsetHeight) / height };
}
