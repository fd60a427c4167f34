import { colorBehind, toRgba } from './colors.js';
import { measureText } from './metrics.js';
import { pictureOf, type Look, type Pictured } from './picture.js';
import type { SvgNode } from './svg-node.js';

/** A chart's picture as it is in the page. */
export interface Export {
  readonly svg: SvgNode;
  /** What its `<image>` shows. */
  readonly cloud: HTMLCanvasElement | null;
  /** Where its fonts are. */
  readonly page: Document;
}

const PAGE_LOOK: Look = {
  styleOf: (element) => getComputedStyle(element),
  metricsOf: (element) => measureText(element as HTMLElement, false),
  rgbaOf: toRgba,
  colorBehind,
};

/** Undefined if nothing is drawn. A PNG is painted from the canvas itself, which then need not be encoded. */
export function exportOf(chart: Pictured, root: ParentNode, format: 'svg' | 'png'): Export | undefined {
  const cloud = root.querySelector('canvas');
  const svg = pictureOf(chart, root, PAGE_LOOK, cloud ? (format === 'svg' ? cloud.toDataURL() : '') : undefined);
  return svg && { svg, cloud, page: chart.ownerDocument };
}
