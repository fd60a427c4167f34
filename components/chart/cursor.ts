import { html, nothing, svg, type ReactiveController, type SVGTemplateResult } from 'lit';
import { findPoint } from '../../src/chart/navigate.js';
import type { Plot, Point } from '../../src/chart/plot.js';
import { clamp, grow, overlaps } from '../../src/chart/scene.js';
import { emit } from '../shared/events.js';
import type { View } from '../shared/states.js';
import { positionIn, type ChartHost, type Drawing } from './drawing.js';
import { markColor, placeTooltip, tooltipContent } from './tooltip.js';

/** How long the tooltip stays after the pointer leaves the plot, so that it can cross the gap and enter it. */
const GRACE_MS = 250;

/** The current point of a chart, whether the pointer, a finger or the keys chose it, with its marker and its tooltip. */
export class Cursor implements ReactiveController {
  readonly #host: ChartHost;
  #at: { plot: Plot; point: Point } | undefined;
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
    const plot = this.#host.drawing?.plot;
    if (plot && this.#at && this.#at.plot !== plot) {
      const { series, index } = this.#at.point;
      const { key, x } = this.#at.plot.series[series];
      const isSame = plot.series[series]?.key === key && plot.series[series].x[index] === x[index];
      const point = isSame ? this.#at.point : findPoint(plot.series, key, x[index]);
      this.#at = point && { plot, point };
    }
    return plot && this.#at?.point;
  }

  get #surface(): HTMLElement | null {
    return this.#host.renderRoot.querySelector('.surface');
  }

  get #hasKeyFocus(): boolean {
    return this.#surface?.matches(':focus-visible') ?? false;
  }

  show(point: Point | undefined, pointerY?: number): void {
    const [plot, before] = [this.#host.drawing?.plot, this.point];
    clearTimeout(this.#timer);
    if (!plot || !point) return this.hide();
    const isSame = before?.series === point.series && before.index === point.index;
    // After Escape, the pointer has to reach another point to bring the tooltip back.
    if (isSame && pointerY !== undefined && (this.#isShown || this.#pointerY !== undefined)) return;
    this.#at = { plot, point };
    this.#isShown = true;
    this.#pointerY = pointerY;
    this.#host.requestUpdate();
  }

  readonly hide = (): void => {
    clearTimeout(this.#timer);
    this.#isShown = false;
    this.#pointerY = undefined;
    this.#host.requestUpdate();
  };

  select(): void {
    const { point } = this;
    const plot = this.#host.drawing?.plot;
    if (plot && point) emit(this.#host, 'point-select', { ...plot.detail(point) });
  }

  /** Goes to the point that is nearest to the pointer. */
  follow(event: MouseEvent): void {
    const { x, y } = positionIn(event.currentTarget as HTMLElement, event);
    // A press brings back a tooltip that Escape dismissed. One that shows must stay put, or it could take the next click.
    if (event.type === 'pointerdown' && !this.#isShown) this.#pointerY = undefined;
    this.show(this.#host.drawing?.layout.nearest(x, y), y);
  }

  /** A finger leaves as soon as it lifts, and its tooltip stays until the next tap. */
  readonly onPointerLeave = (event: PointerEvent): void => {
    if (event.pointerType !== 'touch' && !this.#hasKeyFocus) this.#timer = setTimeout(this.hide, GRACE_MS);
  };

  renderMarker(): SVGTemplateResult | typeof nothing {
    const { point } = this;
    const { drawing } = this.#host;
    if (!point || !drawing || !(this.#isShown || this.#hasKeyFocus)) return nothing;
    const { layout } = drawing;
    const { area, clip } = layout.scene;
    const mark = layout.locate(point);
    const [x, y] = [mark.x + mark.width / 2, mark.y + mark.height / 2];
    const hasCrosshair = layout.hasCrosshair && x >= clip.x && x <= clip.x + clip.width;
    const ring = grow(mark, 2);
    const color = `color:${markColor(drawing, point)}`;
    const shape = mark.isRound
      ? svg`<circle class="spot" .style=${color} cx=${x} cy=${y} r=${mark.width / 2} /><circle class="ring" cx=${x} cy=${y} r=${ring.width / 2} />`
      : svg`<rect class="ring" x=${ring.x} y=${ring.y} width=${ring.width} height=${ring.height} rx="2" />`;
    return svg`${hasCrosshair ? svg`<path class="crosshair" d="M${x},${area.y}v${area.height}" />` : nothing}
      ${!mark.isMissing && overlaps(ring, clip) ? shape : nothing}`;
  }

  renderTooltip(): View {
    const { point } = this;
    const { drawing, say } = this.#host;
    return html`<div
      class="tooltip"
      part="tooltip"
      role="tooltip"
      popover="manual"
      @pointerenter=${() => clearTimeout(this.#timer)}
      @pointerleave=${this.onPointerLeave}
    >
      ${this.#isShown && drawing && point ? tooltipContent(drawing, point, say) : nothing}
    </div>`;
  }

  hostUpdated(): void {
    const tooltip = this.#host.renderRoot.querySelector<HTMLElement>('.tooltip');
    const { drawing } = this.#host;
    const { point } = this;
    const surface = this.#surface;
    if (this.#isShown && tooltip && surface && drawing && point && this.#host.isConnected) {
      tooltip.style.borderColor = markColor(drawing, point);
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
    const onPress = (event: Event): void => {
      if (
        !event
          .composedPath()
          .some(
            (target) =>
              target instanceof Element &&
              target.getRootNode() === this.#host.renderRoot &&
              target.matches('.surface, .tooltip'),
          )
      )
        this.hide();
    };
    document.addEventListener('keydown', onKey, options);
    document.addEventListener('pointerdown', onPress, options);
    document.addEventListener('scroll', () => this.hostUpdated(), { ...options, passive: true });
  }

  #stopListening(): void {
    this.#listening?.abort();
    this.#listening = undefined;
  }
}
