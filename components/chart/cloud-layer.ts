import { html, nothing, type ReactiveController, type ReactiveElement } from 'lit';
import type { Dots, Scene } from '../../src/chart/scene.js';
import type { View } from '../shared/states.js';
import { paintCloud } from './cloud.js';
import { resolveColor, type Rgba } from './colors.js';
import { isColor, type Palette } from './palette.js';

/** More colours than this are not watched for changes of theme. */
const MOST_WATCHED = 24;

/**
 * Keeps a chart's canvas painted. A canvas knows nothing of CSS, so each colour is also given to an unseen element
 * with a very short transition, whose end tells of any change of theme, however it came about.
 */
export class CloudLayer implements ReactiveController {
  readonly #host: ReactiveElement;
  #wanted: { scene: Scene; palette: Palette } | undefined;
  #painted: readonly unknown[] = [];

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  get canvas(): HTMLCanvasElement | null {
    return this.#host.renderRoot.querySelector('canvas');
  }

  render(scene: Scene | undefined, palette: Palette): View {
    this.#wanted = scene?.cloud && { scene, palette };
    if (!scene?.cloud) return nothing;
    const colors = [...new Set(scene.cloud.map(({ style }) => palette(style)))].slice(0, MOST_WATCHED);
    return html`<canvas part="cloud" aria-hidden="true" .style=${`width:${scene.width}px;height:${scene.height}px`}></canvas>
      <span class="theme unseen" @transitionend=${this.#onThemeChange}>${colors.map((color) => html`<i .style=${`color:${color}`}></i>`)}</span>`;
  }

  hostUpdated(): void {
    const { canvas } = this;
    if (!canvas || !this.#wanted || !this.#host.isConnected) {
      this.#painted = [];
      return;
    }
    const { scene, palette } = this.#wanted;
    const watched = Array.from(
      this.#host.renderRoot.querySelectorAll('.theme i'),
      (probe) => getComputedStyle(probe).color,
    );
    const ratio = Math.min(2, devicePixelRatio);
    const state = [canvas, scene, palette, ratio, watched.join()];
    if (state.every((part, index) => part === this.#painted[index])) return;
    this.#painted = state;

    const isForced = matchMedia('(forced-colors: active)').matches;
    const resolved = new Map<string | number, Rgba>();
    paintCloud(canvas, scene, ratio, ({ style, colorAt }: Dots, index) => {
      const own = index === undefined ? undefined : colorAt?.(index);
      const key = own ?? style;
      if (!resolved.has(key))
        resolved.set(
          key,
          resolveColor(isForced ? 'CanvasText' : isColor(own) ? own : palette(style), canvas.parentElement as Element),
        );
      return resolved.get(key) as Rgba;
    });
  }

  readonly #onThemeChange = (event: Event): void => {
    event.stopPropagation();
    this.hostUpdated();
  };
}
