import { clamp } from '../../src/chart/scene/scene.js';
import type { Column } from '../../src/table/column.js';
import { shownName } from '../../src/table/labels.js';
import { zoomOf } from '../shared/dom.js';
import type { TableHost } from './host.js';

/** In ems. */
export const WIDTHS = { least: 3, most: 80, step: 2 };

/** The order, widths and visibility of the columns: what `pin` and `sparkline` ask for, and what the reader has done. */
export class ColumnLayout {
  /** By name, in ems. It is empty until the reader has resized a column, and is replaced at each change. */
  widths: ReadonlyMap<string, number> = new Map();
  /** All that the reader may show, in their order. */
  offered: readonly Column[] = [];
  pinned: readonly string[] = [];
  /** The columns of the sparkline. The last stands for them all. */
  spark: readonly string[] = [];
  readonly #host: TableHost;
  #order: readonly string[] = [];
  #hidden: ReadonlySet<string> = new Set();
  #arrange = (columns: readonly Column[]): Column[] => this.#arranged(columns);

  constructor(host: TableHost) {
    this.#host = host;
  }

  /** A new function after each change, so that the view can tell. */
  get arrange(): (columns: readonly Column[]) => Column[] {
    return this.#arrange;
  }

  get isAdjusted(): boolean {
    return this.widths.size + this.#order.length + this.#hidden.size > 0;
  }

  ask(pinned: readonly Column[], spark: readonly Column[]): void {
    const names = [pinned, spark].map((columns) => columns.map(({ name }) => name));
    if (JSON.stringify(names) === JSON.stringify([this.pinned, this.spark])) return;
    [this.pinned, this.spark] = names;
    this.#arrange = (columns) => this.#arranged(columns);
  }

  /** A sparkline is named by its first column and its last. */
  nameOf(column: Column): string {
    const isSpark = column.name === this.spark.at(-1);
    return `${isSpark ? `${shownName(this.#host.view.cells.column(this.spark[0]))}–` : ''}${shownName(column)}`;
  }

  isHidden({ name }: Column): boolean {
    return this.#hidden.has(name);
  }

  toggle({ name }: Column): void {
    const hidden = new Set(this.#hidden);
    if (!hidden.delete(name)) hidden.add(name);
    this.#hidden = hidden;
    this.#changed();
  }

  /** Pinned columns stay before the others. */
  canSwap(column: Column, other: Column | undefined): other is Column {
    return other !== undefined && this.pinned.includes(column.name) === this.pinned.includes(other.name);
  }

  /** Puts a column in the place of another. */
  move(column: Column, other: Column): void {
    const names = this.offered.map(({ name }) => name);
    const place = names.indexOf(other.name);
    this.#order = names.filter((name) => name !== column.name).toSpliced(place, 0, column.name);
    this.#changed();
  }

  /** The width that a column has now. */
  widthOf({ name }: Column): number {
    return this.widths.get(name) ?? this.#measured().get(name) ?? 10;
  }

  /** The others keep the widths that they have, or the browser would share out the difference. */
  resize({ name }: Column, width: number): void {
    this.widths = new Map([...this.#measured(), ...this.widths]).set(name, clamp(width, WIDTHS.least, WIDTHS.most));
    this.#host.requestUpdate();
  }

  reset(): void {
    [this.widths, this.#order, this.#hidden] = [new Map(), [], new Set()];
    this.#changed();
  }

  #measured(): Map<string, number> {
    const { renderRoot, view } = this.#host;
    const headers = [...renderRoot.querySelectorAll<HTMLElement>('[part=header]')];
    const em = headers.length > 0 ? parseFloat(getComputedStyle(headers[0]).fontSize) : 1;
    return new Map(
      headers.map((header) => [
        view.columns[Number(header.dataset.column)]?.name,
        header.getBoundingClientRect().width / em / zoomOf(header),
      ]),
    );
  }

  #changed(): void {
    this.#arrange = (columns) => this.#arranged(columns);
    this.#host.requestUpdate();
  }

  #arranged(columns: readonly Column[]): Column[] {
    const merged = new Set(this.spark.slice(0, -1));
    const places = new Map([...new Set([...this.#order, ...this.pinned])].map((name, place) => [name, place]));
    const rankOf = ({ name }: Column): number => (this.pinned.includes(name) ? 0 : 1e6) + (places.get(name) ?? 1e5);
    this.offered = columns.filter(({ name }) => !merged.has(name)).sort((a, b) => rankOf(a) - rankOf(b));
    const shown = this.offered.filter((column) => !this.isHidden(column));
    return shown.length > 0 ? shown : [...this.offered];
  }
}
