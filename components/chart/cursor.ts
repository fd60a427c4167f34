import { html, nothing, svg, type ReactiveController, type SVGTemplateResult } from 'lit';
import type { Figure } from '../../src/chart/figure/figure.js';
import { paintAt, type Point } from '../../src/chart/marks/track.js';
import { successorOf } from '../../src/chart/navigate.js';
import { clamp, contains, grow, overlaps } from '../../src/chart/scene/scene.js';
import { emit } from '../shared/events.js';
import type { View } from '../shared/states.js';
import { positionIn, type ChartHost, type Drawing } from './drawing.js';
import { placeTooltip, tooltipContent } from './tooltip.js';

/** How long the tooltip stays after the pointer leaves the plot, so that it can cross the gap and enter it. */
const GRACE_MS = 250;

/** The current point of a chart, whether the pointer, a finger or the keys chose it, with its marker and its tooltip. */
export class Cursor implements ReactiveController {
  readonly #host: ChartHost;
  #at: { figure: Figure; point: Point } | undefined;
  #isShown = false;
  /** The pointer's height in the drawing when it chose the point. The tooltip keeps clear of it. */
  #pointerY: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #listening: AbortController | undefined;

  constructor(host: ChartHost) {
    (this.#host = host).addController(this);
  }

  /** After a change of data, it is the point of the same series that is nearest to where it was. */
  get point(): Point | undefined {
    const figure = this.#host.drawing?.figure;
    if (figure && this.#at && this.#at.figure !== figure) {
      const point = successorOf(figure.tracks, this.#at.point);
      this.#at = point && { figure, point };
    }
    return figure && this.#at?.point;
  }

  /** The point that the tooltip is about. */
  get shown(): Point | undefined {
    return this.#isShown ? this.point : undefined;
  }

  get #surface(): HTMLElement | null {
    return this.#host.renderRoot.querySelector('.surface');
  }

  get #hasKeyFocus(): boolean {
    return this.#surface?.matches(':focus-visible') ?? false;
  }

  show(point: Point | undefined, pointerY?: number): void {
    const [figure, before] = [this.#host.drawing?.figure, this.point];
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!figure || !point) return this.hide();
    const isSame = before?.track === point.track && before.index === point.index;
    // After Escape, the pointer has to reach another point to bring the tooltip back.
    if (isSame && pointerY !== undefined && (this.#isShown || this.#pointerY !== undefined)) return;
    this.#at = { figure, point };
    this.#isShown = true;
    this.#pointerY = pointerY;
    this.#host.requestUpdate();
  }

  readonly hide = (): void => {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#isShown = false;
    this.#pointerY = undefined;
    this.#host.requestUpdate();
  };

  select(): void {
    const { point } = this;
    const figure = this.#host.drawing?.figure;
    if (figure && point) emit(this.#host, 'point-select', { ...figure.detail(point) });
  }

  /** Goes to the point that is nearest to the pointer. */
  follow(event: MouseEvent): void {
    const pointer = positionIn(event.currentTarget as HTMLElement, event);
    // A press brings back a tooltip that Escape dismissed. One that shows must stay put, or it could take the next click.
    if (event.type === 'pointerdown' && !this.#isShown) this.#pointerY = undefined;
    this.show(this.#host.drawing?.layout.nearest(pointer), pointer.y);
  }

  /** A finger leaves as soon as it lifts, and its tooltip stays until the next tap. */
  readonly onPointerLeave = (event: PointerEvent): void => {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (event.pointerType !== 'touch' && !this.#hasKeyFocus && !this.#isOverTooltip(event))
      this.#timer = setTimeout(this.hide, GRACE_MS);
  };

  /** The tooltip lets the pointer through to the marks, and so gets no events of its own. */
  #isOverTooltip({ clientX: x, clientY: y }: MouseEvent): boolean {
    const tooltip = this.#host.renderRoot.querySelector('.tooltip');
    return tooltip !== null && contains(tooltip.getBoundingClientRect(), { x, y, width: 0, height: 0 });
  }

  renderMarker(): SVGTemplateResult | typeof nothing {
    const { point } = this;
    const { drawing } = this.#host;
    if (!point || !drawing || !(this.#isShown || this.#hasKeyFocus)) return nothing;
    const { layout } = drawing;
    const { area } = layout.planeOf(point.track);
    const mark = layout.locate(point);
    const { x, y } = mark.tip;
    const [along, start, length] = layout.isHorizontal ? [y, area.y, area.height] : [x, area.x, area.width];
    const hasCrosshair = mark.hasCrosshair && along >= start - 1 && along <= start + length + 1;
    const crosshair = layout.isHorizontal ? `M${area.x},${y}h${area.width}` : `M${x},${area.y}v${area.height}`;
    const [ring, clip] = [grow(mark, 2), grow(area, 6)];
    const shape = mark.outline
      ? svg`<svg class="clipped" x=${clip.x} y=${clip.y} width=${clip.width} height=${clip.height} viewBox="${clip.x} ${clip.y} ${clip.width} ${clip.height}"><path class="ring behind" d=${mark.outline} /><path class="ring" d=${mark.outline} /></svg>`
      : mark.isRound
        ? svg`<circle class="spot" .style=${`color:${paintAt(point).color}`} cx=${x} cy=${y} r=${mark.width / 2} /><circle class="ring" cx=${x} cy=${y} r=${ring.width / 2} />`
        : svg`<rect class="ring" x=${ring.x} y=${ring.y} width=${ring.width} height=${ring.height} rx="2" />`;
    return svg`${hasCrosshair ? svg`<path class="crosshair" d=${crosshair} />` : nothing}
      ${!mark.isMissing && overlaps(ring, area) ? shape : nothing}`;
  }

  renderTooltip(): View {
    const { point } = this;
    const { drawing, say } = this.#host;
    return html`<div class="tooltip" part="tooltip" role="tooltip" popover="manual">
      ${this.#isShown && drawing && point ? tooltipContent(drawing, point, say) : nothing}
    </div>`;
  }

  hostUpdated(): void {
    const tooltip = this.#host.renderRoot.querySelector<HTMLElement>('.tooltip');
    const { drawing } = this.#host;
    const { point } = this;
    const surface = this.#surface;
    if (this.#isShown && tooltip && surface && drawing && point && this.#host.isConnected) {
      tooltip.style.borderColor = paintAt(point).color;
      placeTooltip(tooltip, this.#anchor(drawing, point, surface));
      this.#listen();
      return;
    }
    if (tooltip?.matches(':popover-open')) tooltip.hidePopover();
    this.#stopListening();
  }

  hostDisconnected(): void {
    this.hide();
    this.#stopListening();
  }

  #anchor({ layout }: Drawing, point: Point, surface: HTMLElement): Parameters<typeof placeTooltip>[1] {
    const { width, height, area } = layout.scene;
    const box = surface.getBoundingClientRect();
    const mark = layout.locate(point);
    const heights = [mark.y, mark.y + mark.height, this.#pointerY ?? mark.y].map((y) =>
      Number.isNaN(y) ? height / 2 : clamp(y, 0, height),
    );
    const x = clamp(mark.x + mark.width / 2 || area.x, area.x, area.x + area.width);
    const [top, bottom] = [Math.min(...heights), Math.max(...heights)].map((y) => box.top + (y * box.height) / height);
    return { x: box.left + (x * box.width) / width, top, bottom };
  }

  /** While the tooltip shows, Escape dismisses it wherever focus is, a press elsewhere does too, and it follows scrolling. */
  #listen(): void {
    if (this.#listening) return;
    const options = { signal: (this.#listening = new AbortController()).signal, capture: true };
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      // This press was for the tooltip, and should not also close a dialog around the chart.
      event.preventDefault();
      this.#isShown = false;
      this.#host.requestUpdate();
    };
    const isOnSurface = (event: Event): boolean => event.composedPath().includes(this.#surface as EventTarget);
    const onPress = (event: Event): void => {
      if (!isOnSurface(event)) this.hide();
    };
    // Outside the plot, it stays for as long as the pointer is over it.
    const onMove = (event: PointerEvent): void => {
      if (!isOnSurface(event) && (this.#timer === undefined || this.#isOverTooltip(event))) this.onPointerLeave(event);
    };
    const page = this.#host.ownerDocument;
    page.addEventListener('keydown', onKey, options);
    page.addEventListener('pointerdown', onPress, options);
    page.addEventListener('pointermove', onMove, options);
    page.addEventListener('scroll', () => this.hostUpdated(), { ...options, passive: true });
  }

  #stopListening(): void {
    this.#listening?.abort();
    this.#listening = undefined;
  }
}
