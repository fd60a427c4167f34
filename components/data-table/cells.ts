import { memo } from '../../src/cache/memo.js';
import { badOption, callAuthors, isUnset } from '../../src/options/checks.js';
import { phrase } from '../../src/messages/phrase.js';
import type { Column, Value } from '../../src/table/column.js';
import { cellFormat, titleOf } from '../../src/table/format.js';
import { shownName } from '../../src/table/labels.js';
import type { Row, Table } from '../../src/table/table.js';
import { fold } from '../../src/values/fold.js';
import type { ShownText } from '../../src/view/search.js';
import { roughWidth, widestText } from '../../src/view/widths.js';
import { isNode } from '../shared/dom.js';
import type { CellMark } from './cell-marks.js';

/** Returns a cell's text, which is never read as markup, or a node. Null and undefined leave the cell empty. */
export type Formatter = { format(value: Value, row: Row): string | number | Node | null | undefined }['format'];

export type Formatters = Readonly<Record<string, Formatter>>;

/** A column's formatted cells are kept while they are on show, so that their nodes are not made anew at each update. */
const MOST_KEPT = 2000;

interface CellOptions {
  readonly locale: string;
  readonly formatters: Formatters | undefined;
  /** By the column's name. */
  readonly marks: ReadonlyMap<string, CellMark>;
  readonly spark: readonly Column[];
}

/** How one column's cells are shown. */
export class ColumnCells {
  readonly column: Column;
  readonly hasFormatter: boolean;
  readonly mark: CellMark | undefined;
  readonly isSpark: boolean;
  readonly title: string;
  /** Marks need room that the text does not ask for. */
  readonly headerClass: string;
  readonly #table: Table;
  readonly #locale: string;
  readonly #formatter: Formatter | undefined;
  readonly #formatted = new Map<number, string | Node>();
  #format: ((row: number) => string) | undefined;
  #widest: string | undefined;

  constructor(table: Table, column: Column, formatter: Formatter | undefined, { locale, marks, spark }: CellOptions) {
    const isSpark = (this.isSpark = spark.length > 1 && column === spark.at(-1));
    this.mark = marks.get(column.name);
    this.title = isSpark ? `${shownName(spark[0])}–${shownName(column)}` : titleOf(column);
    this.headerClass = isSpark ? ' spark' : this.mark ? ' marked' : '';
    this.column = column;
    this.hasFormatter = formatter !== undefined;
    this.#table = table;
    this.#locale = locale;
    this.#formatter = formatter;
  }

  /** Text that is about as wide as the widest cell. */
  get widest(): string {
    return (this.#widest ??= widestText(this.column, (id) => this.textAt(id)));
  }

  /** A width in ems that suits the column, for where the browser is not asked. */
  get roughWidth(): number {
    const characters = this.column.type === 'text' ? roughWidth(this.widest) : this.column.type === 'date' ? 21 : 11;
    return Math.min(22, Math.max(characters * 0.6 + (this.isSpark ? 7.5 : 1.5), roughWidth(this.title) * 0.62 + 3));
  }

  textAt(id: number): string {
    return (this.#format ??= cellFormat(this.column, this.#locale))(id);
  }

  contentAt(id: number): string | Node {
    const formatter = this.#formatter;
    if (!formatter) return this.textAt(id);
    if (!this.#formatted.has(id)) this.#formatted.set(id, formatted(this.#table, this.column, formatter, id));
    return this.#formatted.get(id) as string | Node;
  }

  /** Runs the formatter for these rows now, where an error in it can be reported, and forgets rows that are gone. */
  prepare(ids: readonly number[]): void {
    if (!this.#formatter) return;
    if (this.#formatted.size > ids.length + MOST_KEPT) {
      const wanted = new Set(ids);
      for (const id of this.#formatted.keys()) if (!wanted.has(id)) this.#formatted.delete(id);
    }
    for (const id of ids) this.contentAt(id);
  }
}

function formattersBy(table: Table, formatters: Formatters | undefined): Map<Column, Formatter> {
  const entries = isUnset(formatters) ? [] : Object.entries(formatters);
  if (entries.some(([, formatter]) => typeof formatter !== 'function'))
    throw badOption('formatters', formatters, phrase('allowed.formatters'));
  return new Map(entries.map(([name, formatter]) => [table.column(name), formatter]));
}

function formatted(table: Table, column: Column, formatter: Formatter, id: number): string | Node {
  const value = column.get(id);
  const content = callAuthors(`formatters["${column.name}"]`, value, () => formatter(value, table.objectAt(id)));
  return isNode(content) ? content : String(content ?? '');
}

/** What the search needs to find formatters' text. Each cell is formatted for it once. */
export function shownTextOf(formatters: Formatters | undefined): ShownText | undefined {
  if (isUnset(formatters)) return undefined;
  const last = memo<Map<Column, (id: number) => string>>();
  const reader = (table: Table, column: Column, formatter: Formatter): ((id: number) => string) => {
    const texts = new Array<string | undefined>(table.rowCount);
    const textOf = (content: string | Node): string =>
      typeof content === 'string' ? content : (content.textContent ?? '');
    return (id) => (texts[id] ??= fold(textOf(formatted(table, column, formatter, id))));
  };
  return (table, wanted) =>
    last(
      [table],
      () =>
        new Map(Array.from(formattersBy(table, formatters), ([column, each]) => [column, reader(table, column, each)])),
    ).get(wanted);
}

export function cellsOf(table: Table, columns: readonly Column[], options: CellOptions): ColumnCells[] {
  const byColumn = formattersBy(table, options.formatters);
  return columns.map((column) => new ColumnCells(table, column, byColumn.get(column), options));
}
