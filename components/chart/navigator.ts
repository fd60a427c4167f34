import { html, nothing, type TemplateResult } from 'lit';
import { memo } from '../../src/cache/memo.js';
import type { Point } from '../../src/chart/marks/track.js';
import { firstPoint, move, rankOf, successorOf, type Move } from '../../src/chart/navigate.js';
import { excerpt } from '../../src/messages/phrase.js';
import { isOnMark, type BrushControl } from './brush-control.js';
import type { Cursor } from './cursor.js';
import { positionIn, type ChartHost, type Drawing } from './drawing.js';
import { isCurrent } from './tooltip.js';
import type { ZoomControl } from './zoom-control.js';

const MOVES = new Map<string, Move>([
  ['ArrowLeft', 'previous'],
  ['ArrowRight', 'next'],
  ['ArrowUp', 'previous-series'],
  ['ArrowDown', 'next-series'],
  ['Home', 'first'],
  ['End', 'last'],
  ['PageUp', 'page-back'],
  ['PageDown', 'page-forward'],
]);

/**
 * The surface over a drawing: its one tab stop, which takes the keys and the pointer. It is a slider, because that is the
 * role for which every screen reader passes the arrow keys on, and its value is the current point.
 */
export class PointNavigator {
  readonly #host: ChartHost;
  readonly #cursor: Cursor;
  readonly #brush: BrushControl;
  /** A finger has no Shift key, so its taps add. */
  #isTouch = false;
  /** Undefined while the chart cannot be zoomed. */
  #zoom: ZoomControl | undefined;
  /** Where the keys last went. The pointer does not move this, so that hovering is silent. */
  #reached: Point | undefined;
  /** The reader has been to a point. Until then, a pointer that rests on the chart does not say where the keys start. */
  #hasPlace = false;
  readonly #spoken = memo<Point | undefined>();

  constructor(host: ChartHost, cursor: Cursor, brush: BrushControl) {
    this.#host = host;
    this.#brush = brush;
    this.#cursor = cursor;
  }

  /** `under` is drawn over the chart, and under the current point's marker. */
  render(name: string, zoom: ZoomControl | undefined, under: unknown): TemplateResult {
    const { say, drawing } = this.#host;
    const cursor = this.#cursor;
    this.#zoom = zoom;
    const { panels = [], tracks = [] } = drawing?.figure ?? {};
    const keys = say(
      tracks.length === 1 && tracks[0].crossOrder
        ? 'navigator.keys-places'
        : panels.length > 1
          ? 'navigator.keys-panels'
          : tracks.length > 1
            ? 'navigator.keys-series'
            : 'navigator.keys',
    );
    const { brushing } = this.#brush;
    const more = [
      brushing && (brushing.isFree ? 'navigator.keys-range' : 'navigator.keys-brush'),
      zoom && 'navigator.keys-zoom',
    ] as const;
    const point = this.#spokenPoint();
    // The number counts through all the series, since a move that leaves it as it was is not spoken.
    const lengths = tracks.map(({ x }) => x.length);
    const before = lengths.slice(0, point ? tracks.indexOf(point.track) : 0).reduce((a, b) => a + b, 0);
    return html`<div
        class=${brushing ? `surface brushable${brushing.isFree ? ' ranged' : ''}` : zoom ? 'surface zoomable' : 'surface'}
        part="navigator"
        role="slider"
        aria-valuemin="1"
        aria-valuemax=${lengths.reduce((a, b) => a + b, 0) || 1}
        aria-valuenow=${point ? before + rankOf(point) + 1 : 1}
        aria-valuetext=${point ? this.#wordsOf(point) : nothing}
        tabindex="0"
        aria-label=${say('navigator.name', { name })}
        aria-describedby="keys"
        @focus=${this.#onFocus}
        @blur=${cursor.hide}
        @keydown=${this.#onKey}
        @pointerdown=${this.#onPointerDown}
        @pointermove=${this.#onPointerMove}
        @pointerup=${this.#dragger?.endDrag}
        @pointercancel=${this.#dragger?.cancelDrag}
        @pointerleave=${cursor.onPointerLeave}
        @click=${this.#onClick}
        @dblclick=${zoom?.reset}
      >
        <svg class="overlay" aria-hidden="true">${under}${cursor.renderMarker()}${zoom?.renderSelection() ?? nothing}</svg>
      </div>
      <p id="keys" class="keys" part="instructions" aria-hidden="true">${[keys, ...more.flatMap((key) => (key ? say(key) : []))].join(' ')}</p>`;
  }

  /** Where a chart has both, a drag brushes, and the buttons and keys zoom. */
  get #dragger(): BrushControl | ZoomControl | undefined {
    return this.#brush.brushing ? this.#brush : this.#zoom;
  }

  /** The current point, or the first one in view. */
  #start(current = this.#cursor.point ?? null): Point | undefined {
    return current ?? firstPoint(this.#host.drawing?.figure.tracks ?? [], this.#zoom?.window.x?.[0]);
  }

  #spokenPoint(): Point | undefined {
    const [tracks, reached] = [this.#host.drawing?.figure.tracks, this.#reached];
    return this.#spoken([tracks, reached], () => {
      if (!tracks || !reached) return tracks && firstPoint(tracks, undefined);
      return tracks.includes(reached.track) ? reached : (this.#reached = successorOf(tracks, reached));
    });
  }

  #goTo(point: Point | undefined): void {
    if (!point) return;
    [this.#reached, this.#hasPlace] = [point, true];
    this.#zoom?.reveal(point);
    this.#cursor.show(point);
  }

  #wordsOf(point: Point): string {
    const { say, drawing } = this.#host;
    const { title, entries } = (drawing as Drawing).figure.read(point);
    const facts = entries
      .filter((entry) => isCurrent(entry, point))
      .map(({ name, value }) => say('navigator.entry', { name, value }));
    const position = say('navigator.position', { index: rankOf(point) + 1, count: point.track.x.length });
    return [excerpt(title, 400), ...facts, position].filter(Boolean).join(', ');
  }

  readonly #onFocus = (event: FocusEvent): void => {
    if ((event.target as Element).matches(':focus-visible'))
      this.#goTo(this.#hasPlace ? this.#start() : this.#start(null));
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const tracks = this.#host.drawing?.figure.tracks;
    const point = this.#start();
    if (!tracks || !point || event.ctrlKey || event.metaKey || event.altKey) return;
    let how = MOVES.get(event.key);
    // With one series, up and down have nothing else to do, and on horizontal bars they are the natural keys.
    if (tracks.length === 1 && how?.endsWith('series') && this.#host.drawing?.layout.isHorizontal)
      how = how === 'next-series' ? 'next' : 'previous';
    const zoom = this.#zoom;
    const brush = this.#brush.brushing && this.#brush;
    if (how) {
      const next = move(tracks, point, how);
      this.#goTo(next);
      if (next) brush?.move(point, next, event.shiftKey);
    } else if (event.key === 'Enter') {
      this.#cursor.show(point);
      this.#cursor.select();
      if (!brush?.brushing?.isFree) brush?.pick(point, event.shiftKey);
    } else if (brush && event.key === ' ' && !brush.brushing?.isFree) brush.pick(point, true);
    else if (brush?.isDragging && event.key === 'Escape') brush.cancelDrag();
    else if (brush?.text && event.key === 'Escape') brush.clear();
    else if (zoom && ['+', '=', '-'].includes(event.key)) zoom.scale(event.key === '-' ? 2 : 0.5, point);
    else if (zoom && event.key === '0') zoom.reset();
    else if (zoom?.selection && event.key === 'Escape') zoom.cancelDrag();
    else return;
    event.preventDefault();
  };

  readonly #onPointerDown = (event: PointerEvent): void => {
    this.#cursor.follow(event);
    this.#hasPlace = true;
    this.#isTouch = event.pointerType === 'touch';
    this.#dragger?.startDrag(event);
  };

  readonly #onPointerMove = (event: PointerEvent): void => {
    this.#dragger?.drag(event);
    if (this.#zoom?.selection ?? this.#brush.isDragging) this.#cursor.hide();
    else this.#cursor.follow(event);
  };

  readonly #onClick = (event: MouseEvent): void => {
    if (this.#dragger?.endedDrag) return;
    // A click from a screen reader has no position, and means the current point.
    const isPlaced = event.clientX !== 0 || event.clientY !== 0;
    if (isPlaced) this.#cursor.follow(event);
    this.#cursor.select();
    const [{ point }, { drawing }] = [this.#cursor, this.#host];
    const isOn =
      point &&
      drawing &&
      (!isPlaced || isOnMark(drawing, point, positionIn(event.currentTarget as HTMLElement, event)));
    this.#brush.pick(isOn ? point : undefined, this.#isTouch || event.shiftKey || event.ctrlKey || event.metaKey);
  };
}
