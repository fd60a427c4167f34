import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import type { ZoomWindow } from '../../src/chart/axes/axis.js';
import type { Point } from '../../src/chart/marks/track.js';
import type { Layout } from '../../src/chart/scene/layout.js';
import { clamp, type Box, type Pixel } from '../../src/chart/scene/scene.js';
import { squared, Zoomer } from '../../src/chart/zoom.js';
import { button } from '../shared/controls.js';
import { positionIn, type ChartHost } from './drawing.js';
import { figureText } from '../../src/table/figures.js';

/** A shorter drag is a click. */
const LEAST_DRAG = 6;

/** Zooming by drag, by buttons and by keys. */
export class ZoomControl {
  /** It is replaced at each change. */
  window: ZoomWindow = {};
  readonly #host: ChartHost;
  readonly #whole: () => Layout;
  #drag: { from: Pixel; to: Pixel } | undefined;
  #endedDrag = false;

  /** `whole` gives the chart's layout with no zoom. */
  constructor(host: ChartHost, whole: () => Layout) {
    this.#host = host;
    this.#whole = whole;
  }

  get isZoomed(): boolean {
    return Boolean(this.window.x ?? this.window.y);
  }

  /** What is in view, in words. Empty while that is everything. */
  get rangeText(): string {
    const { say, drawing, activeLocale } = this.#host;
    if (drawing?.figure.isPlace && this.window.x)
      return say('zoom.times', { count: Number((1 / (this.window.x[1] - this.window.x[0])).toPrecision(2)) });
    const [first, last] = (drawing && this.window.x?.map((value) => drawing.figure.formatX(value))) ?? [];
    const [low, high] = this.window.y?.map((value) => figureText(value, activeLocale, 4)) ?? [];
    return [first && say('zoom.status', { first, last }), low && say('zoom.status-y', { low, high })]
      .filter(Boolean)
      .join(' ');
  }

  /** The part being dragged over, once the drag is long enough to be one. */
  get selection(): Box | undefined {
    const { drawing } = this.#host;
    if (!this.#drag || !drawing) return undefined;
    const { from, to } = this.#drag;
    const { area } = drawing.layout.planeOf(from);
    const [left, right] = [from.x, to.x].map((x) => clamp(x, area.x, area.x + area.width)).sort((a, b) => a - b);
    if (right - left < LEAST_DRAG) return undefined;
    const [top, bottom] = [from.y, to.y].map((y) => clamp(y, area.y, area.y + area.height)).sort((a, b) => a - b);
    const isBox = drawing.figure.zoomAxes.includes('y') && bottom - top >= LEAST_DRAG;
    return { ...area, x: left, width: right - left, ...(isBox && { y: top, height: bottom - top }) };
  }

  clear(): void {
    if (this.isZoomed) this.window = {};
  }

  readonly reset = (): void => this.#change(() => ({}));

  /** A factor below 1 zooms in. */
  scale(factor: number, around?: Point): void {
    this.#change((zoomer) => zoomer.scale(this.window, factor, around && this.#positionOf(around)));
  }

  /** Pans, silently, so that a point is in view. */
  reveal(point: Point): void {
    if (this.isZoomed) this.window = this.#zoomer().reveal(this.window, this.#positionOf(point));
  }

  startDrag(event: PointerEvent): void {
    this.#endedDrag = false;
    if (event.button !== 0) return;
    const surface = event.currentTarget as HTMLElement;
    // An event made by a script has no pointer to capture.
    if (event.isTrusted) surface.setPointerCapture(event.pointerId);
    const from = positionIn(surface, event);
    this.#drag = { from, to: from };
  }

  drag(event: PointerEvent): void {
    if (!this.#drag) return;
    this.#drag.to = positionIn(event.currentTarget as HTMLElement, event);
    this.#host.requestUpdate();
  }

  readonly cancelDrag = (): void => {
    this.#endedDrag = this.selection !== undefined;
    this.#drag = undefined;
    this.#host.requestUpdate();
  };

  readonly endDrag = (): void => {
    const box = this.selection;
    const plane = this.#drag && this.#host.drawing?.layout.planeOf(this.#drag.from);
    if (this.#drag) this.cancelDrag();
    if (!box || !plane) return;
    const x = [plane.x.invert(box.x), plane.x.invert(box.x + box.width)] as const;
    const y = [plane.y.invert(box.y + box.height), plane.y.invert(box.y)] as const;
    this.#change((zoomer) => zoomer.select(this.window, { x, y }));
  };

  /** Whether the click that is being handled was only the end of a drag. */
  get endedDrag(): boolean {
    return this.#endedDrag;
  }

  renderSelection(): SVGTemplateResult | typeof nothing {
    const box = this.selection;
    return box
      ? svg`<rect class="selection" x=${box.x} y=${box.y} width=${box.width} height=${box.height} />`
      : nothing;
  }

  renderButtons(): TemplateResult {
    const { say, drawing } = this.#host;
    const isDisabled = !this.isZoomed;
    const pan = (side: 'x' | 'y', share: number) => () =>
      this.#change((zoomer) => zoomer.pan(this.window, side, share));
    const vertical = [
      button({ label: say('zoom.up'), icon: 'up', isDisabled, onClick: pan('y', 0.5) }),
      button({ label: say('zoom.down'), icon: 'down', isDisabled, onClick: pan('y', -0.5) }),
    ];
    return html`<div class="tools zoom" part="zoom" role="group" aria-label=${say('zoom.name')}>
      ${button({ label: say('zoom.in'), icon: 'plus', onClick: () => this.scale(0.5) })}
      ${button({ label: say('zoom.out'), icon: 'minus', isDisabled, onClick: () => this.scale(2) })}
      ${button({ label: say('zoom.left'), icon: 'previous', isDisabled, onClick: pan('x', -0.5) })}
      ${button({ label: say('zoom.right'), icon: 'next', isDisabled, onClick: pan('x', 0.5) })}
      ${drawing?.figure.zoomAxes.includes('y') ? vertical : nothing}
      ${button({ label: say('zoom.reset'), isDisabled, onClick: this.reset })}
    </div>`;
  }

  #positionOf(point: Point): Record<'x' | 'y', number> {
    const { track, index } = point;
    if (!this.#host.drawing?.figure.isPlace) return { x: track.x[index], y: track.y[index] };
    const whole = this.#whole();
    const [{ x, y }, { tip }] = [whole.planeOf(track), whole.locate(point)];
    return { x: x.invert(tip.x), y: y.invert(tip.y) };
  }

  #zoomer(): Zoomer {
    const figure = this.#host.drawing?.figure;
    return new Zoomer(this.#whole().planeOf({ x: 0, y: 0 }), figure?.zoomAxes ?? [], figure?.finestX ?? 0);
  }

  #change(next: (zoomer: Zoomer) => ZoomWindow): void {
    if (!this.#host.drawing) return;
    const window = next(this.#zoomer());
    this.window = this.#host.drawing.figure.isPlace ? squared(window) : window;
    this.#host.announce(this.rangeText || this.#host.say('zoom.whole'));
  }
}
