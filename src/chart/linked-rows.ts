import { once } from '../cache/memo.js';
import { Cube } from '../link/cube.js';
import { rowsIn, type Mask } from '../link/masks.js';
import { Column } from '../table/column.js';
import { Table } from '../table/table.js';
import type { Figure, Reduction } from './figure/figure.js';
import type { StandIn } from './remote-rows.js';

/** What a chart is drawn from while other elements filter its rows in the page. */
export class LinkedRows {
  readonly #whole: Table;
  readonly #reduction: Reduction;
  readonly #hasCategories: boolean;
  readonly #cube = once(() => this.#reduction.groups && new Cube(this.#whole, this.#reduction.groups));
  /** The rows that have had a place on the axis. Undefined is all. */
  #placed: Mask | undefined;

  /** `figure` is the chart of all the rows. */
  constructor(whole: Table, figure: Figure) {
    [this.#whole, this.#reduction, this.#hasCategories] = [whole, figure.reduction(), figure.categories().length > 0];
  }

  /** Undefined where it is drawn from the rows that pass. With `isHeld`, what has a place on the axis keeps it. */
  standIn(mask: Mask | undefined, isHeld: boolean): StandIn | undefined {
    const { pinned, isBoxes } = this.#reduction;
    const cube = isBoxes ? undefined : this.#cube();
    if (cube) return { table: cube.summary(mask && rowsIn(mask), isHeld), pinned };
    const before = this.#placed;
    this.#placed = isHeld ? mask && before?.map((was, row) => was | mask[row]) : mask;
    if (!isHeld || !mask || !this.#hasCategories || pinned.ys.length === 0) return undefined;
    const { columns } = this.#whole;
    const blanked = columns.map((column) => {
      const { name, type, numbers, style } = column;
      const values =
        pinned.ys.includes(name) && type !== 'text'
          ? numbers.map((value, row) => (mask[row] ? value : NaN))
          : undefined;
      return values ? new Column(name, type, { values }, style) : column;
    });
    const table = new Table(blanked);
    return { table: this.#placed ? table.take(rowsIn(this.#placed)) : table };
  }
}
