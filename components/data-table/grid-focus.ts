import { clamp } from '../../src/chart/scene/scene.js';
import { excerpt } from '../../src/messages/phrase.js';
import { cellFormat } from '../../src/table/format.js';
import { isHeading } from '../../src/view/grouping.js';
import type { Mark } from '../../src/view/row-marks.js';
import { RangeAnchor, sizeOf, type Block, type Place } from './grid-range.js';
import { rowLabel, type TableHost } from './host.js';
import { pageText } from './page-text.js';

/** How far PageUp and PageDown go when all rows are on one page. */
const JUMP = 10;

function placeOf({ parentElement, dataset }: HTMLElement): Place {
  return { row: Number(parentElement?.dataset.row), column: Number(dataset.column) };
}

/** An editable table is a grid: one of its cells is the tab stop, and the arrow keys move that. */
export class GridFocus {
  /** The first column: -1 if rows have checkboxes. */
  firstColumn = 0;
  /** New data has taken the reader's row. Focus is in another, which is not edited until they have moved or clicked. */
  isAdrift = false;
  /** The next cell that is pressed is the other corner of a range, as if Shift were held. */
  isReaching = false;
  readonly #host: TableHost;
  #place: Place = { row: 0, column: 0 };
  /** The row that the reader has gone to, which stays current wherever an edit or new data puts it. */
  readonly #row: Mark;
  readonly #anchor: RangeAnchor;
  #rangeRows = 0;
  #isDragging = false;
  #wantsFocus = false;

  constructor(host: TableHost) {
    [this.#host, this.#row, this.#anchor] = [host, host.view.marks.mark(), new RangeAnchor(host.view)];
  }

  /** The position of the row that the reader has gone to. -1 before that, and while it is not on show. */
  get chosenRow(): number {
    const [{ rows }, { id }] = [this.#host.view, this.#row];
    return id === undefined ? -1 : rows[this.#place.row] === id ? this.#place.row : rows.indexOf(id);
  }

  /** The range that is selected, or else the current cell. */
  get block(): Block | undefined {
    return this.#anchor.blockTo(this.place);
  }

  /** Always a cell of the current page. */
  get place(): Place {
    const [{ page, columns }, { chosenRow }] = [this.#host.view, this];
    if (chosenRow >= 0) this.#place = { ...this.#place, row: chosenRow };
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
  moveTo({ row, column }: Place, takesFocus = true, keepsRange = false): void {
    const { rows, columns, page } = this.#host.view;
    const from = this.#row.id;
    if (!keepsRange) this.#anchor.clear();
    this.isAdrift = false;
    this.#setPlace(clamp(row, -1, rows.length - 1), clamp(column, this.firstColumn, columns.length - 1));
    this.#wantsFocus ||= takesFocus;
    this.#host.reveal(this.#place.row, Math.max(0, this.#place.column));
    if (takesFocus && from !== undefined && this.#host.view.page.index !== page.index) this.#cross(from);
  }

  /**
   * A screen reader whose row is taken away starts to read from somewhere else. So on the new page that row's element
   * stands for the new row, and since focus has then not moved, the move is put into words.
   */
  #cross(from: number): void {
    const { view, say, activeLocale } = this.#host;
    const [id, column] = [this.#row.id as number, view.columns[this.#place.column]];
    if (isHeading(id) || isHeading(from) || !column) return this.#host.announce(pageText(this.#host));
    view.marks.keyOffset += from - id;
    const text = column === view.columns[0] ? [] : excerpt(cellFormat(column, activeLocale)(id)) || say('edit.blank');
    this.#host.announce([pageText(this.#host), rowLabel(this.#host, id), text].flat().join(', '));
  }

  /** A range ends if rows have come into it or left it. */
  followData(hasFocus: boolean): void {
    const { block } = this;
    if (block && sizeOf(block).rows !== this.#rangeRows) this.#anchor.clear();
    if (hasFocus && this.chosenRow < 0) this.isAdrift = true;
  }

  /** Goes to a row's cell, and keeps the row on show even if it matches nothing. */
  show(id: number, name: string | undefined, takesFocus: boolean): void {
    const { view } = this.#host;
    view.pin(id);
    const [row, column] = [view.rows.indexOf(id), view.columns.findIndex((each) => each.name === name)];
    const { place } = this;
    this.moveTo({ row: row < 0 ? place.row : row, column: column < 0 ? place.column : column }, takesFocus);
  }

  /** A drag, or a press with Shift, selects a range. */
  handleMouse({ type, target, button, buttons, shiftKey }: MouseEvent): void {
    const cell = (target as Element).closest<HTMLElement>('[part=cell]:not(.editing)');
    if (type === 'mousedown') this.#isDragging = cell !== null && button === 0;
    else this.#isDragging &&= buttons === 1;
    if (!cell || !this.#isDragging) return;
    const isExtending = (shiftKey || this.isReaching) && this.chosenRow >= 0;
    this.isReaching = false;
    // The range may have begun on another page.
    if (type === 'mousedown' && isExtending) this.#anchor.keep({ ...this.place, row: this.chosenRow });
    if (type === 'mousedown' && !isExtending) this.moveTo(placeOf(cell), false);
    else if (type === 'mousedown') this.#extendTo(placeOf(cell));
    else this.reach(cell);
  }

  /** Makes a range from where the reader began to this cell. */
  reach(cell: HTMLElement | null): void {
    const place = cell ? placeOf(cell) : this.place;
    if (place.row !== this.place.row || place.column !== this.place.column) this.#extendTo(place);
  }

  /** Takes note of focus that a click or a screen reader has put in a cell. */
  readonly onFocusIn = ({ target }: FocusEvent): void => {
    const cell = (target as Element).closest<HTMLElement>('[data-column]');
    const row = cell?.parentElement?.dataset.row;
    if (!cell || row === undefined || this.#wantsFocus) return;
    // By id, since an edit that this change of focus commits may have moved the row already.
    const { id } = (cell.parentElement as HTMLElement).dataset;
    // A group's heading runs over several columns, and the arrows must come out of it in the one that they went in by.
    const isHeading = cell.matches('.label') && Number(row) === this.#place.row;
    this.#place = { row: Number(row), column: isHeading ? this.#place.column : Number(cell.dataset.column) };
    this.#row.id = id === undefined ? undefined : Number(id);
    this.#host.requestUpdate();
  };

  /** Returns whether the key was one that moves. */
  handleKey(event: KeyboardEvent): boolean {
    const { row, column } = this.place;
    const { page } = this.#host.view;
    const forward = (event.target as Element).matches(':dir(rtl)') ? -1 : 1;
    const isFar = event.ctrlKey || event.metaKey;
    const jump = this.#host.rowsInView ?? (page.count > 1 ? page.size : JUMP);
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
    const isInCells = row >= 0 && column >= 0;
    const takesAll = isFar && isInCells && event.key.toLowerCase() === 'a';
    if (takesAll) {
      this.#anchor.clear();
      this.#anchor.keep({ row: 0, column: 0 });
      this.#extendTo({ row: Infinity, column: Infinity });
    } else if (target && event.shiftKey && isInCells) this.#extendTo(target);
    else if (target) this.moveTo(target);
    else if (event.key === 'Escape') this.moveTo(this.place, false);
    return takesAll || target !== undefined;
  }

  /** Call after each update. `hadFocus` says whether focus was in a cell before it, and so must not be lost. */
  restore(hadFocus: boolean): void {
    const root = this.#host.renderRoot as ShadowRoot;
    const isWanted = this.#wantsFocus;
    this.#wantsFocus = false;
    if (!isWanted && !(hadFocus && !root.activeElement)) return;
    const { row, column } = this.place;
    const cell = root.querySelector<HTMLElement>(`[data-row="${row}"] > [data-column="${column}"]`);
    const inner = cell?.querySelector<HTMLElement>('.editor, .sort, .fold, [part=checkbox]');
    (inner ?? cell ?? root.querySelector<HTMLElement>(`[data-row="${row}"] .fold`))?.focus({
      preventScroll: !isWanted,
    });
  }

  #extendTo({ row, column }: Place): void {
    this.#anchor.keep(this.place);
    this.moveTo({ row: Math.max(0, row), column: Math.max(0, column) }, true, true);
    const { block } = this;
    this.#rangeRows = block ? sizeOf(block).rows : 0;
    if (block) this.#host.announce(this.#host.say('cells.selected', sizeOf(block)));
  }

  #setPlace(row: number, column: number): void {
    this.#place = { row, column };
    this.#row.id = this.#host.view.rows[row];
  }
}
