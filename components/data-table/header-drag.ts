import { html, type TemplateResult } from 'lit';
import type { Column } from '../../src/table/column.js';
import { windowOf, zoomOf } from '../shared/dom.js';
import { WIDTHS, type ColumnLayout } from './column-layout.js';
import type { TableHost } from './host.js';

/** A press that moves less than this many pixels sorts. */
const LEAST_DRAG = 8;

/** Calls `onMove` with how far the pointer has gone towards the end of the line, until it is let go. */
function follow(
  start: PointerEvent,
  onMove: (distance: number, event: PointerEvent) => void,
  onEnd?: (isDropped: boolean) => void,
): void {
  const stop = new AbortController();
  const forward = (start.currentTarget as Element).matches(':dir(rtl)') ? -1 : 1;
  const page = windowOf(start.currentTarget as Element);
  page.addEventListener('pointermove', (event) => onMove((event.clientX - start.clientX) * forward, event), stop);
  const end = ({ type }: Event): void => {
    stop.abort();
    onEnd?.(type === 'pointerup');
  };
  for (const type of ['pointerup', 'pointercancel']) page.addEventListener(type, end, stop);
}

/** With `adjustable`, a header's edge resizes its column, and the header itself moves it. */
export class HeaderDrag {
  readonly #host: TableHost;
  readonly #layout: ColumnLayout;

  constructor(host: TableHost, layout: ColumnLayout) {
    [this.#host, this.#layout] = [host, layout];
  }

  /** A grid is one tab stop, so there the list of columns does this by keyboard. */
  renderEdge(column: Column, roughWidth: number, isInGrid: boolean): TemplateResult {
    const layout = this.#layout;
    const onDown = (event: PointerEvent): void => {
      const [width, em] = [layout.widthOf(column), parseFloat(getComputedStyle(event.target as Element).fontSize)];
      event.preventDefault();
      event.stopPropagation();
      follow(event, (distance) => layout.resize(column, width + distance / em / zoomOf(this.#host)));
    };
    const onKey = (event: KeyboardEvent): void => {
      const step = ['ArrowLeft', '', 'ArrowRight'].indexOf(event.key) - 1;
      if (Math.abs(step) !== 1) return;
      event.preventDefault();
      event.stopPropagation();
      layout.resize(
        column,
        layout.widthOf(column) + step * WIDTHS.step * ((event.target as Element).matches(':dir(rtl)') ? -1 : 1),
      );
    };
    return html`<span class="edge" part="resizer" role="separator" aria-orientation="vertical" tabindex=${isInGrid ? -1 : 0} aria-label=${this.#host.say('columns.width', { column: layout.nameOf(column) })} aria-valuemin=${WIDTHS.least} aria-valuemax=${WIDTHS.most} aria-valuenow=${Math.round(layout.widths.get(column.name) ?? roughWidth)} @pointerdown=${onDown} @keydown=${onKey}></span>`;
  }

  /** A finger on a header scrolls the table. */
  readonly onPress = (event: PointerEvent): void => {
    const { view, renderRoot } = this.#host;
    const header = event.currentTarget as HTMLElement;
    const columnOf = (element: HTMLElement): Column => view.columns[Number(element.dataset.column)];
    if (event.pointerType === 'touch' || event.button !== 0) return;
    let target: HTMLElement | undefined;
    const onMove = (distance: number, { clientX }: PointerEvent): void => {
      const isUnder = (each: Element): boolean => {
        const { left, right } = each.getBoundingClientRect();
        return clientX >= left && clientX < right;
      };
      const under = [...renderRoot.querySelectorAll<HTMLElement>('[part=header]')].find(isUnder);
      target?.removeAttribute('data-drop');
      const isMoved = Math.abs(distance) >= LEAST_DRAG && under && under !== header;
      target = isMoved && this.#layout.canSwap(columnOf(header), columnOf(under)) ? under : undefined;
      target?.setAttribute('data-drop', distance > 0 ? 'after' : 'before');
    };
    follow(event, onMove, (isDropped) => {
      target?.removeAttribute('data-drop');
      if (target && isDropped) this.#layout.move(columnOf(header), columnOf(target));
    });
  };
}
