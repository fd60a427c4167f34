import type { TextMetrics } from '../../src/chart/scene/text.js';

/** The box that a chart is drawn in. Without a height, it gets the one that suits the figure. */
export interface Room {
  readonly width: number;
  readonly height?: number;
  readonly metrics: TextMetrics;
}

/** Answers, for the elements of a page that is drawn in Node, what they would ask a browser. */
export interface Offscreen {
  readonly locale: string;
  /** `src` is as the author wrote it. */
  readonly fetch: (src: string) => Promise<Response>;
  readonly isColor: (text: string) => boolean;
  readonly roomOf: (chart: Element) => Room | undefined;
}

/** By document. It is empty in a browser. */
export const offscreens = new WeakMap<object, Offscreen>();

export function offscreenOf(node: Node): Offscreen | undefined {
  return offscreens.get(node.ownerDocument ?? node);
}
