import type { Layout, Plot } from '../../src/chart/plot.js';
import type { DataElement } from '../shared/data-element.js';
import type { Palette } from './palette.js';

/** A plot as it stands on the page. */
export interface Drawing {
  readonly plot: Plot;
  readonly layout: Layout;
  readonly palette: Palette;
}

/** What a chart's controllers need from their element. */
export interface ChartHost extends DataElement {
  readonly drawing: Drawing | undefined;
}

/** Where the pointer is, in the drawing's own pixels. A transform on an ancestor may have scaled it. */
export function positionIn(surface: HTMLElement, { clientX, clientY }: MouseEvent): { x: number; y: number } {
  const { left, top, width, height } = surface.getBoundingClientRect();
  return { x: ((clientX - left) * surface.offsetWidth) / width, y: ((clientY - top) * surface.offsetHeight) / height };
}
