import { html, nothing } from 'lit';
import { memo } from '../../src/cache/memo.js';
import type { Extent, Scale } from '../../src/chart/axes/axis.js';
import type { Brushing } from '../../src/chart/figure/figure.js';
import type { Point } from '../../src/chart/marks/track.js';
import { clamp, contains, grow, type Pixel } from '../../src/chart/scene/scene.js';
import { describeCondition } from '../../src/link/describe.js';
import { checkedCondition } from '../../src/link/selection.js';
import { isOn } from '../../src/options/checks.js';
import type { Column } from '../../src/table/column.js';
import { parseWhere, type Condition } from '../../src/table/where/parse.js';
import { emit } from '../shared/events.js';
import type { LinkFilter } from '../shared/linking/hub.js';
import type { View } from '../shared/states.js';
import { sorted } from './brush-view.js';
import { positionIn, type ChartHost, type Drawing } from './drawing.js';

/** A shorter drag is a click. */
const LEAST_DRAG = 6;

interface BrushHost extends ChartHost {
  readonly brush?: boolean | string;
  brushed?: string;
}

/** Picking marks or a range by drag, click, tap and keys. What is picked is kept only as the host's `brushed`. */
export class BrushControl {
  readonly #host: BrushHost;
  readonly #parsed = memo<Condition | undefined>();
  #columns: readonly Column[] = [];
  #drag: { from: Pixel; before: string; isStarted: boolean } | undefined;
  #endedDrag = false;
  /** Where a range that the keys extend began. */
  #anchor: Point | undefined;
  #reported: string | undefined;

  constructor(host: BrushHost) {
    this.#host = host;
  }

  get text(): string {
    return String(this.#host.brushed ?? '').trim();
  }

  get isDragging(): boolean {
    return this.#drag?.isStarted ?? false;
  }

  /** Whether the click that is being handled was only the end of a drag. */
  get endedDrag(): boolean {
    return this.#endedDrag;
  }

  /** Undefined while readers cannot brush. */
  get brushing(): Brushing | undefined {
    return isOn(this.#host.brush) ? this.#host.drawing?.figure.brushing() : undefined;
  }

  get filter(): LinkFilter | undefined {
    const { text, isDragging, clear } = this;
    return isOn(this.#host.brush) || text
      ? { text, isDragging, clear, describe: (columns) => this.#words(columns) }
      : undefined;
  }

  /** Throws if it is no condition on these columns. */
  conditionOn(columns: readonly Column[]): Condition | undefined {
    this.#columns = columns;
    return this.#parsed([this.text, columns], () => checkedCondition(this.text, columns));
  }

  /** Call after each update. */
  report(): void {
    const [before, brushed] = [this.#reported ?? this.text, this.text];
    this.#reported = brushed;
    if (brushed !== before) emit(this.#host, 'brush-change', { brushed });
  }

  readonly clear = (): void => this.#set('');

  /** A click picks a mark, or lets go of the only one. With `isAdding`, the others stay. */
  pick(point: Point | undefined, isAdding: boolean): void {
    const [brushing, figure] = [this.brushing, this.#host.drawing?.figure];
    if (!brushing || !figure) return;
    if (!point || brushing.isFree) return this.clear();
    const key = brushing.keyOf(point);
    const picked = this.text ? this.#points().filter((each) => this.#isPicked(each)) : [];
    const others = picked.filter((each) => brushing.keyOf(each) !== key);
    const wasPicked = others.length < picked.length;
    this.#anchor = point;
    const points = isAdding
      ? [...others, ...(wasPicked ? [] : [point])]
      : wasPicked && others.length === 0
        ? []
        : [point];
    this.#set(points.length > 0 ? brushing.ofMarks(points) : '');
  }

  /** Call when the keys move. With `isExtending`, all from where that began is picked. */
  move(from: Point, to: Point, isExtending: boolean): void {
    const { brushing } = this;
    const anchor = isExtending ? (this.#anchor ??= from) : (this.#anchor = undefined);
    if (!anchor || !brushing) return;
    const [low, high] = sorted(anchor.track.x[anchor.index], to.track.x[to.index]);
    const isInSpan = ({ track, index }: Point): boolean =>
      track.x[index] >= low &&
      track.x[index] <= high &&
      (!brushing.isBySeries || track.series.key === to.track.series.key);
    this.#set(brushing.ofSpan(brushing.isFree ? [anchor, to] : this.#points().filter(isInSpan)));
  }

  startDrag(event: PointerEvent): void {
    this.#endedDrag = false;
    const surface = event.currentTarget as HTMLElement;
    if (event.button !== 0 || this.#host.drawing?.figure.axesFor({})[0].x?.isBare) return;
    // An event made by a script has no pointer to capture.
    if (event.isTrusted) surface.setPointerCapture(event.pointerId);
    this.#drag = { from: positionIn(surface, event), before: this.text, isStarted: false };
  }

  drag(event: PointerEvent): void {
    const [drag, { brushing }, { drawing }] = [this.#drag, this, this.#host];
    if (!drag || !brushing || !drawing) return;
    const to = positionIn(event.currentTarget as HTMLElement, event);
    drag.isStarted ||= Math.hypot(to.x - drag.from.x, to.y - drag.from.y) >= LEAST_DRAG;
    if (drag.isStarted) this.#host.brushed = this.#dragged(drawing, brushing, drag.from, to);
    this.#host.requestUpdate();
  }

  readonly endDrag = (): void => {
    this.#endedDrag = this.isDragging;
    this.#drag = undefined;
    if (this.#endedDrag) this.#set(this.text);
  };

  readonly cancelDrag = (): void => {
    if (this.#drag?.isStarted) this.#host.brushed = this.#drag.before;
    this.endDrag();
  };

  renderButton(): View {
    const { say, brush } = this.#host;
    if (!isOn(brush)) return nothing;
    return html`<button type="button" class="button quiet" part="button brush-clear" aria-disabled=${this.text ? nothing : 'true'} @click=${this.clear}>${say('brush.clear')}</button>`;
  }

  #words(others: readonly Column[] = []): string {
    return describeCondition(this.text, this.#columns.length > 0 ? this.#columns : others, this.#host.activeLocale);
  }

  #set(text: string): void {
    const host = this.#host;
    if (text === '') this.#anchor = undefined;
    if (text === '' && this.text === '') return host.requestUpdate();
    host.brushed = text;
    host.announce(text ? host.say('brush.set', { selection: this.#words() }) : host.say('brush.cleared'));
  }

  #points(): Point[] {
    return (this.#host.drawing?.figure.tracks ?? []).flatMap((track) =>
      Array.from(track.x, (_, index) => ({ track, index })),
    );
  }

  #isPicked(point: Point): boolean {
    const figure = this.#host.drawing?.figure;
    const [low, high] = figure?.brushing()?.windowOf(parseWhere(this.text)).x ?? [];
    const x = point.track.x[point.index];
    return figure?.isBrushed?.(point) ?? (x >= (low ?? NaN) && x < (high ?? NaN));
  }

  #dragged({ figure, layout }: Drawing, brushing: Brushing, from: Pixel, to: Pixel): string {
    const plane = layout.planeOf(from);
    const { area } = plane;
    const across = sorted(clamp(from.x, area.x, area.x + area.width), clamp(to.x, area.x, area.x + area.width));
    const down = sorted(clamp(from.y, area.y, area.y + area.height), clamp(to.y, area.y, area.y + area.height));
    const [along, out] = layout.isHorizontal ? [down, across] : [across, down];
    const isBox = out[1] - out[0] >= LEAST_DRAG;
    if (brushing.isFree) {
      const valuesOf = (scale: Scale, [a, b]: Extent): Extent => sorted(scale.invert(a), scale.invert(b));
      const pixelOf = (scale: Scale, ends: Extent): number =>
        Math.min(...ends.map((end) => Math.abs(scale.invert(end + 1) - scale.invert(end))));
      const window = { x: valuesOf(plane.x, along), y: isBox && brushing.hasY ? valuesOf(plane.y, out) : undefined };
      return brushing.ofWindow(window, { x: pixelOf(plane.x, along), y: pixelOf(plane.y, out) });
    }
    const tracks = figure.tracks.filter(
      (track) => layout.planeOf(track).area.x === area.x && layout.planeOf(track).area.y === area.y,
    );
    const touched = this.#points().filter((point) => {
      if (!tracks.includes(point.track)) return false;
      const { x, y, width, height, isRound } = layout.locate(point);
      const middle = plane.x(point.track.x[point.index]);
      const half = isRound ? 0 : (layout.isHorizontal ? height : width) / 2 || 0;
      const isAlong = middle + half >= along[0] && middle - half <= along[1];
      return isAlong && (!brushing.isBySeries || (y <= down[1] && y + height >= down[0] && x <= across[1]));
    });
    return touched.length > 0 ? brushing.ofSpan(touched) : '';
  }
}

/** Whether a click at a pixel is on a mark, or on the room beside it. */
export function isOnMark({ layout, figure }: Drawing, point: Point, pixel: Pixel): boolean {
  const isBare = figure.axesFor({})[0].x?.isBare;
  return !isBare || contains(grow(layout.locate(point), 12), { ...pixel, width: 0, height: 0 });
}
