import { html, nothing, type ReactiveController, type ReactiveElement } from 'lit';
import { perKey } from '../../src/cache/memo.js';
import { COLOR_COUNT, MUTED, paintOf, type Paint } from '../../src/chart/colors/paint.js';
import { paintCloud } from '../../src/chart/scene/cloud.js';
import type { Scene } from '../../src/chart/scene/scene.js';
import type { View } from '../shared/states.js';
import { windowOf, zoomOf } from '../shared/dom.js';
import { resolveColor } from './colors.js';

/** More colours than this are not watched for changes of theme. */
const MOST_WATCHED = 32;

/** The colours that single markers may have, besides those of their series. */
const THEME = [
  MUTED.color,
  ...Array.from({ length: COLOR_COUNT }, (_, style) => paintOf(style, undefined, false).color),
];

/**
 * Keeps a chart's canvas painted. A canvas knows nothing of CSS, so each colour is also given to an unseen element
 * with a very short transition, whose end tells of any change of theme, however it came about.
 */
export class CloudLayer implements ReactiveController {
  readonly #host: ReactiveElement;
  #scene: Scene | undefined;
  #density: MediaQueryList | undefined;
  #painted: readonly unknown[] = [];

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  get canvas(): HTMLCanvasElement | null {
    return this.#host.renderRoot.querySelector('canvas');
  }

  render(scene: Scene | undefined): View {
    this.#scene = scene?.cloud && scene;
    if (!scene?.cloud) return nothing;
    const colors = [...new Set([...scene.cloud.map(({ paint }) => paint.color), ...THEME])].slice(0, MOST_WATCHED);
    return html`<canvas part="cloud" aria-hidden="true" .style=${`width:${scene.width}px;height:${scene.height}px`}></canvas>
      <span class="theme unseen" @transitionend=${this.#repaint}>${colors.map((color) => html`<i .style=${`color:${color}`}></i>`)}</span>`;
  }

  hostDisconnected(): void {
    this.#density?.removeEventListener('change', this.#repaint);
  }

  hostUpdated(): void {
    this.hostDisconnected();
    const [canvas, scene] = [this.canvas, this.#scene];
    if (!canvas || !scene || !this.#host.isConnected) {
      this.#painted = [];
      return;
    }
    const watched = Array.from(
      this.#host.renderRoot.querySelectorAll('.theme i'),
      (probe) => getComputedStyle(probe).color,
    );
    const page = windowOf(canvas);
    const ratio = Math.min(2, page.devicePixelRatio * zoomOf(canvas));
    // The window may go to another screen, or the reader may zoom, and the drawing's size stay the same.
    this.#density = page.matchMedia(`(resolution: ${page.devicePixelRatio}dppx)`);
    this.#density.addEventListener('change', this.#repaint);
    const state = [canvas, scene, ratio, watched.join()];
    if (state.every((part, index) => part === this.#painted[index])) return;
    this.#painted = state;

    const isForced = page.matchMedia('(forced-colors: active)').matches;
    const resolve = perKey((color: string) => resolveColor(color, canvas.parentElement as Element));
    const { width, height, data } = paintCloud(scene, ratio, ({ color, tone }: Paint) =>
      resolve(!isForced || tone === 'ramp' ? color : tone === 'muted' ? 'GrayText' : 'CanvasText'),
    );
    Object.assign(canvas, { width, height })
      .getContext('2d')
      ?.putImageData(new ImageData(data, width, height), 0, 0);
  }

  readonly #repaint = (event: Event): void => {
    event.stopPropagation();
    this.hostUpdated();
  };
}
