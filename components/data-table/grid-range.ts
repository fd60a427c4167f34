import type { Mark } from '../../src/view/row-marks.js';
import type { TableView } from '../../src/view/table-view.js';

/** A cell of the grid. Row -1 is the header, and column -1 the checkboxes. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

/** A block of cells, by position. The last row and column are in it. */
export interface Block {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export function isIn(block: Block | undefined, row: number, column: number): boolean {
  return (
    block !== undefined && row >= block.top && row <= block.bottom && column >= block.left && column <= block.right
  );
}

export function sizeOf({ top, bottom, left, right }: Block): { rows: number; columns: number; count: number } {
  const [rows, columns] = [bottom - top + 1, right - left + 1];
  return { rows, columns, count: rows * columns };
}

/** The corner from which a range of cells reaches to the current one. */
export class RangeAnchor {
  readonly #view: TableView;
  readonly #mark: Mark;
  #column = 0;
  #arrangement = 0;

  constructor(view: TableView) {
    this.#view = view;
    this.#mark = view.marks.mark();
  }

  /** In a new order there would be other rows between the corners, so the range ends with the old one. */
  get #row(): number {
    const { rows, marks } = this.#view;
    return this.#mark.id === undefined || marks.arrangement !== this.#arrangement ? -1 : rows.indexOf(this.#mark.id);
  }

  /** Sets it, unless it is set. */
  keep({ row, column }: Place): void {
    if (this.#row >= 0) return;
    this.#mark.id = this.#view.rows[row];
    [this.#column, this.#arrangement] = [Math.max(0, column), this.#view.marks.arrangement];
  }

  clear(): void {
    this.#mark.id = undefined;
  }

  /** The range, or else the cell alone. Headers and checkboxes are in none. */
  blockTo({ row, column }: Place): Block | undefined {
    if (row < 0 || column < 0) return undefined;
    const from = this.#row;
    const [top, bottom] = [row, from < 0 ? row : from].sort((a, b) => a - b);
    const across = from < 0 ? column : Math.min(this.#column, this.#view.columns.length - 1);
    return { top, bottom, left: Math.min(column, across), right: Math.max(column, across) };
  }
}
