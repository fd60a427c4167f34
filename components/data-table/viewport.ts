import { bisectRight, cumsum } from 'd3-array';
import { LongScroll } from '../../src/view/long-scroll.js';
import { windowOf } from '../shared/dom.js';
import { wholeSlice, type Slice, type TableHost } from './host.js';

/** Rows and columns kept ready beyond each edge of the view. */
const SPARE_ROWS = 6;
const SPARE_COLUMNS = 2;

/** How long scrolling must pause before the thumb is put back in step with the rows. */
const REST_MS = 200;

/** Adds a position that must stay in the DOM, because it has focus. It takes its room from the space at that end. */
function keeping({ indexes, before, after }: Slice, kept: number | undefined, size: number): Slice {
  if (kept === undefined || kept < 0 || indexes.includes(kept)) return { indexes, before, after };
  return kept < indexes[0]
    ? { indexes: [kept, ...indexes], before: before - size, after }
    : { indexes: [...indexes, kept], before, after: after - size };
}

/** For `virtual`: works out which rows and columns are in view, from the scroller's position. */
export class Viewport {
  readonly #host: TableHost;
  readonly #scroll = new LongScroll();
  /** Guesses, until the table has been measured. `top` is the height of the header, and `sticky` of its fixed part. */
  #sizes = { row: 32, em: 14, width: 1200, height: 600, top: 0, sticky: 0, bottom: 0 };
  #left = 0;
  #edges: Float64Array = new Float64Array(0);
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: TableHost) {
    this.#host = host;
  }

  get #scroller(): HTMLElement | null {
    return this.#host.renderRoot.querySelector('.scroller');
  }

  /** How many rows fit in the view. */
  get rowsInView(): number {
    const { height, sticky, bottom, row } = this.#sizes;
    return Math.max(1, Math.floor((height - sticky - bottom) / row));
  }

  isInView(position: number): boolean {
    const { row, height, top, sticky, bottom } = this.#sizes;
    const y = top + position * row - this.#scroll.offset;
    return y + row > sticky && y < height - bottom;
  }

  /** Reads the sizes from the page. Returns whether any has changed. */
  measure(): boolean {
    const scroller = this.#scroller;
    // On paper the scroller is as tall as its rows, so measuring it would call for ever more of them.
    if (!scroller?.clientHeight || windowOf(scroller).matchMedia('print').matches) return false;
    const heightOf = (selector: string): number => {
      const element = scroller.querySelector(selector);
      return element ? parseFloat(getComputedStyle(element).height) || 0 : 0;
    };
    const sizes = {
      row: heightOf('tbody tr[part~=row]') || heightOf('tbody tr[data-id]') || this.#sizes.row,
      em: parseFloat(getComputedStyle(scroller).fontSize),
      width: scroller.clientWidth,
      height: scroller.clientHeight,
      top: heightOf('thead'),
      sticky: heightOf('thead tr'),
      bottom: heightOf('tfoot'),
    };
    const isChanged = Object.entries(sizes).some(
      ([name, size]) => Math.abs(size - this.#sizes[name as keyof typeof sizes]) > (name === 'row' ? 0.2 : 0.5),
    );
    if (isChanged) this.#sizes = sizes;
    // A scroller that was moved in the page, or whose content shrank, is elsewhere without having sent an event.
    const isMoved =
      (this.#host.rowsInView !== undefined && Math.abs(scroller.scrollTop - this.#scroll.scrollTop) >= 1) ||
      scroller.scrollLeft !== this.#left;
    if (isMoved) this.#read(scroller);
    return isChanged || isMoved;
  }

  readonly onScroll = (): void => {
    const scroller = this.#scroller;
    if (!scroller) return;
    this.#read(scroller);
    this.#host.requestUpdate();
    clearTimeout(this.#timer);
    if (this.#host.rowsInView && Math.abs(this.#scroll.restingTop - scroller.scrollTop) > 2)
      this.#timer = setTimeout(() => this.#moveTo(this.#scroll.offset), REST_MS);
  };

  rows(count: number, kept: number | undefined): Slice {
    const { row, height, top, bottom } = this.#sizes;
    const scroll = this.#scroll;
    scroll.resize(count * row + top + bottom, height);
    const first = Math.floor((scroll.offset - top) / row);
    const length = Math.ceil(height / row) + 2 * SPARE_ROWS;
    const start = Math.max(0, Math.min(count - length, first - SPARE_ROWS));
    const end = Math.min(count, start + length);
    const before = Math.max(0, start * row - (scroll.offset - scroll.scrollTop));
    const after = Math.max(0, scroll.height - top - bottom - before - (end - start) * row);
    return keeping({ ...wholeSlice(start, end), before, after: end === count ? 0 : after }, kept, row);
  }

  /** `widths` are in ems, and so are the spaces of the result. */
  columns(widths: readonly number[], kept: number | undefined): Slice {
    const { em, width } = this.#sizes;
    const edges = (this.#edges = cumsum([0, ...widths]));
    const left = Math.abs(this.#left) / em;
    const start = Math.max(0, Math.min(widths.length, bisectRight(edges, left)) - 1 - SPARE_COLUMNS);
    const end = Math.min(widths.length, bisectRight(edges, left + width / em) + SPARE_COLUMNS);
    const slice = { ...wholeSlice(start, end), before: edges[start], after: edges[widths.length] - edges[end] };
    return keeping(slice, kept, widths[kept ?? 0]);
  }

  /** Scrolls just far enough to show a row if rows are windowed, and a column if those are. */
  reveal(position: number | undefined, column: number | undefined): void {
    const { row, height, top, sticky, bottom, em, width } = this.#sizes;
    const scroller = this.#scroller;
    const { offset } = this.#scroll;
    if (position !== undefined) {
      const y = top + position * row;
      if (position <= 0) this.#moveTo(0);
      else if (y < offset + sticky) this.#moveTo(y - sticky);
      else if (y + row > offset + height - bottom) this.#moveTo(Math.ceil(y + row - height + bottom));
    }
    if (!scroller || column === undefined || column + 1 >= this.#edges.length) return;
    const lead = scroller.querySelector<HTMLElement>('th.choice')?.offsetWidth ?? 0;
    const covered = parseFloat(scroller.style.scrollPaddingInlineStart) || 0;
    const [start, end] = [column === 0 ? 0 : this.#edges[column] * em + lead, this.#edges[column + 1] * em + lead];
    const left = Math.min(Math.max(0, start - covered), Math.max(Math.abs(this.#left), end - width));
    scroller.scrollLeft = scroller.matches(':dir(rtl)') ? -left : left;
    this.#left = scroller.scrollLeft;
  }

  #read(scroller: HTMLElement): void {
    this.#scroll.scrolled(scroller.scrollTop);
    this.#left = scroller.scrollLeft;
  }

  #moveTo(offset: number): void {
    const scroller = this.#scroller;
    this.#scroll.moveTo(offset);
    if (scroller) scroller.scrollTop = this.#scroll.scrollTop;
    this.#host.requestUpdate();
  }
}
