import type { ZoomWindow } from '../axes/axis.js';
import type { Scene } from './scene.js';
import type { TextMetrics } from './text.js';

/** The box that a figure is laid out in, and the part of it that the reader looks at. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
  readonly metrics: TextMetrics;
  readonly window: ZoomWindow;
  readonly locale: string;
  /**
   * The same figure's last scene at this width. A legend or a footnote takes height from a chart whose own is fixed, so
   * what has once moved there stays there, or the two could change places for ever.
   */
  readonly before?: Pick<Scene, 'names' | 'footnotes'>;
}
