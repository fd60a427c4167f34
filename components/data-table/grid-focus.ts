import { clamp } from '../../src/chart/scene/scene.js';
import type { TableHost } from './host.js';

/** A cell of the grid. Row -1 is the header, and column -1 the checkboxes. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

/** How far PageUp and PageDown go when all rows are on one page. */
const JUMP = 10;

/** An editable table is a grid: one of its cells is the tab stop, and the arrow keys move that. */
export class GridFocus {
  /** The first column: -1 if rows have checkboxes. */
  firstColumn = 0;
  readonly #host: TableHost;
  #place: Place = { row: 0, column: 0 };
  /** The id of the current row, which stays current wherever an edit or new data puts it. */
  #id: number | undefined;
  #wantsFocus = false;

  constructor(host: TableHost) {
    this.#host = host;
  }

  /** Always a cell of the current page. */
  get place(): Place {
    const { page, columns, rows } = this.#host.view;
    if (this.#id !== undefined && rows[this.#place.row] !== this.#id) {
      const position = rows.indexOf(this.#id);
      this.#setPlace(position < 0 ? this.#place.row : position, this.#place.column);
    }
    const { row, column } = this.#place;
    const isOnPage = row >= page.start && row < page.end;
    return {
      row:
        row < 0 || page.end === 0
          ? -1
          : isOnPage
            ? row
            : row >= page.end && page.index === page.count - 1
              ? page.end - 1
              : page.start,
      column: clamp(column, this.firstColumn, columns.length - 1),
    };
  }

  /** Makes a cell the current one and shows it. With `takesFocus`, focus goes there after the update. */
  moveTo({ row, column }: Place, takesFocus = true): void {
    const { rows, columns } = this.#host.view;
    this.#setPlace(clamp(row, -1, rows.length - 1), clamp(column, this.firstColumn, columns.length - 1));
    this.#wantsFocus ||= takesFocus;
    this.#host.reveal(this.#place.row, Math.max(0, this.#place.column));
  }

  /** Takes note of focus that a click or a screen reader has put in a cell. */
  readonly onFocusIn = ({ target }: FocusEvent): void => {
    const cell = (target as Element).closest<HTMLElement>('[data-column]');
    const row = cell?.parentElement?.dataset.row;
    if (!cell || row === undefined) return;
    // By id, since an edit that this change of focus commits may have moved the row already.
    const { id } = (cell.parentElement as HTMLElement).dataset;
    this.#place = { row: Number(row), column: Number(cell.dataset.column) };
    this.#id = id === undefined ? undefined : Number(id);
    this.#host.requestUpdate();
  };

  /** Returns whether the key was one that moves. */
  handleKey(event: KeyboardEvent, rowsInView: number | undefined): boolean {
    const { row, column } = this.place;
    const { page } = this.#host.view;
    const forward = (event.target as Element).matches(':dir(rtl)') ? -1 : 1;
    const isFar = event.ctrlKey || event.metaKey;
    const jump = rowsInView ?? (page.count > 1 ? page.size : JUMP);
    const targets: Record<string, Place | undefined> = {
      ArrowLeft: { row, column: column - forward },
      ArrowRight: { row, column: column + forward },
      ArrowUp: { row: row - 1, column },
      ArrowDown: { row: row < 0 ? page.start : row + 1, column },
      Home: { row: isFar ? 0 : row, column: -Infinity },
      End: { row: isFar ? Infinity : row, column: Infinity },
      PageUp: { row: Math.max(Math.min(row, 0), row - jump), column },
      PageDown: { row: Math.max(row, 0) + jump, column },
    };
    const target = event.altKey ? undefined : targets[event.key];
    if (target) this.moveTo(target);
    return target !== undefined;
  }

  /** Call after each update. `hadFocus` says whether focus was in a cell before it, and so must not be lost. */
  restore(hadFocus: boolean): void {
    const root = this.#host.renderRoot as ShadowRoot;
    const isWanted = this.#wantsFocus;
    this.#wantsFocus = false;
    if (!isWanted && !(hadFocus && !root.activeElement)) return;
    const { row, column } = this.place;
    const cell = root.querySelector<HTMLElement>(`[data-row="${row}"] > [data-column="${column}"]`);
    (cell?.querySelector<HTMLElement>('.editor, .sort, [part=checkbox]') ?? cell)?.focus({ preventScroll: !isWanted });
  }

  #setPlace(row: number, column: number): void {
    this.#place = { row, column };
    this.#id = this.#host.view.rows[row];
  }
}
