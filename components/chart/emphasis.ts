import { nothing, svg, type ReactiveController, type SVGTemplateResult } from 'lit';
import type { Track } from '../../src/chart/marks/track.js';
import type { Scene } from '../../src/chart/scene/scene.js';
import type { ChartHost } from './drawing.js';
import { isJoined, shapeView } from './render-scene.js';

/**
 * Brings a series forward while the reader is on it, or on its name. The others fade. That is set on the nodes, so that
 * the drawing need not be rendered again at each move of the pointer.
 */
export class Emphasis implements ReactiveController {
  readonly #host: ChartHost;
  readonly #current: () => Track | undefined;
  /** The key of the series whose name has the pointer or focus. */
  #named: string | undefined;
  #applied: readonly [Scene | undefined, string | undefined, boolean] = [undefined, undefined, false];

  /** `current` gives the track that the tooltip is about. */
  constructor(host: ChartHost, current: () => Track | undefined) {
    this.#current = current;
    (this.#host = host).addController(this);
  }

  /** A series that has a panel to itself has none to be brought before. */
  get #key(): string | undefined {
    const [figure, track] = [this.#host.drawing?.figure, this.#current()];
    const named = figure?.tracks.find(({ series }) => series.key === this.#named);
    if (named || !track || track.series.layer !== undefined) return named?.series.key;
    const rivals = figure?.panels.find(({ tracks }) => tracks.includes(track))?.tracks;
    return rivals?.some((other) => other !== track && other.series.layer === undefined) ? track.series.key : undefined;
  }

  pointAt(key: string | undefined): void {
    this.#named = key;
    this.#host.requestUpdate();
  }

  /** A line that is grey, or joined with others, is drawn again on top. */
  renderCopy(): SVGTemplateResult[] | typeof nothing {
    const [scene, key] = [this.#host.drawing?.layout.scene, this.#key];
    if (!scene || key === undefined) return nothing;
    return scene.marks.flatMap((group, index) => {
      const own = group.shapes.filter(
        ({ series, role, variants }) =>
          series === key && role === 'line' && (variants?.includes('muted') || isJoined(scene, group)),
      );
      const copies = own.map((shape) =>
        shapeView({ ...shape, variants: [], color: shape.variants?.includes('muted') ? undefined : shape.color }, true),
      );
      return copies.length > 0 ? svg`<g clip-path="url(#clip-${index})">${copies}</g>` : [];
    });
  }

  /** Runs `action` while nothing is faded, as for an export. */
  without<Result>(action: () => Result): Result {
    this.#apply(undefined);
    try {
      return action();
    } finally {
      this.hostUpdated();
    }
  }

  hostUpdated(): void {
    this.#apply(this.#key);
  }

  #apply(key: string | undefined): void {
    const { drawing } = this.#host;
    const state = [drawing?.layout.scene, key, this.#named !== undefined] as const;
    const isSame =
      key === this.#applied[1] && (key === undefined || state.every((part, index) => part === this.#applied[index]));
    this.#applied = state;
    if (isSame) return;
    // Layers belong with every series, and fade only for a name.
    const spared = new Set(
      state[2]
        ? []
        : drawing?.figure.tracks.flatMap(({ series }) =>
            series.layer === undefined || series.group !== undefined ? [] : series.key,
          ),
    );
    for (const node of this.#host.renderRoot.querySelectorAll<SVGElement>(
      '.drawing :is([data-series], [data-faded])',
    )) {
      const { series } = node.dataset;
      node.toggleAttribute(
        'data-faded',
        key !== undefined && series !== undefined && series !== key && !spared.has(series),
      );
    }
  }
}
