import { ChartbookError, type Notice } from '../messages/notice.js';
import { badOption, choiceOption, requireFunction } from '../options/checks.js';
import { phrase } from '../messages/phrase.js';
import { aggregateColumn, AGGREGATES, countRows, type Aggregate } from './aggregate.js';
import type { Column, Value } from './column.js';
import { concatColumns } from './concat.js';
import { deriveColumns, withColumn } from './derive.js';
import { parseDefinitions } from './expression/parse.js';
import { columnFromValues, columnsFromData, type TableData } from './from-values.js';
import { groupByColumns } from './group.js';
import { joinedColumns, joinKeys } from './join.js';
import { distinctColumns, requireColumn, requireColumns, type NameList } from './names.js';
import { pivotColumns, transposeColumns } from './reshape.js';
import { rowRange, rowsWhere } from './rows.js';
import { parseSort, sortRows } from './sort.js';
import { matcher } from './where/match.js';
import { parseWhere, type Condition, type WhereLimits } from './where/parse.js';

/** A row as an object, by column name. */
export type Row = Record<string, Value>;

const BRAND = Symbol.for('chartbook.Table');

/** Told by a member, since they may be from another copy of the package. */
function isColumns(given: unknown): boolean {
  return (
    Array.isArray(given) && given.every((item) => typeof (item as Partial<Column> | null)?.numberAt === 'function')
  );
}

function requireMethod(method: unknown): Aggregate {
  return choiceOption('aggregate', method || String(method), AGGREGATES) as Aggregate;
}

/** An immutable table, stored by column. Each verb returns a new table, which shares what it can with this one. */
export class Table {
  readonly rowCount: number;
  readonly columns: readonly Column[];
  /** What the reader, and the verbs since, had to say about the data. */
  readonly notices: readonly Notice[];

  /** @internal */
  constructor(columns: readonly Column[], notices: readonly Notice[] = []) {
    if (!isColumns(columns)) throw new ChartbookError('bad-data.constructor');
    this.rowCount = columns[0]?.length ?? 0;
    this.columns = Object.freeze([...columns]);
    this.notices = Object.freeze([...notices]);
    Object.freeze(this);
  }

  /**
   * Makes a table from objects, from rows with a header row, from columns by name, or from an Arrow table. Values keep their JavaScript
   * types, except that ISO date strings become dates. A `Float64Array` is adopted, not copied: leave it unchanged.
   */
  static from(data: Table | TableData): Table {
    if (data instanceof Table) return data;
    const notices: Notice[] = [];
    return new Table(columnsFromData(data, notices), notices);
  }

  /** @internal A page may hold two copies of the package. Each takes the other's tables. */
  static [Symbol.hasInstance](value: unknown): value is Table {
    return typeof value === 'object' && value !== null && BRAND in value;
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** An exact match wins, then one that ignores case and outer spaces. Throws if there is none. */
  column(name: string): Column {
    return requireColumn(this.columns, name);
  }

  /** An array of values for each row, with no header row. */
  toRows(): Value[][] {
    return Array.from({ length: this.rowCount }, (_, row) => this.columns.map((column) => column.get(row)));
  }

  toObjects(): Row[] {
    return Array.from({ length: this.rowCount }, (_, row) => this.objectAt(row));
  }

  /** The rows that meet a condition such as `Year >= 2000 and Entity in ('Chile', 'Peru')`. */
  where(condition: string, limits?: WhereLimits): Table {
    if (typeof condition !== 'string') throw badOption('where', condition, phrase('allowed.text'));
    if (condition.trim() === '') return this;
    return this.matching(parseWhere(condition, limits));
  }

  /** The rows for which `test` returns something truthy. */
  filter(test: (row: Row, index: number) => unknown): Table {
    requireFunction('filter', test);
    return this.take(rowsWhere(this.rowCount, (row) => test(this.objectAt(row), row)));
  }

  /** Sorts by keys such as `-price, name`: stable, by typed value, missing last, text in natural order. */
  sort(keys: NameList, { locale }: { readonly locale?: string } = {}): Table {
    return this.take(sortRows(parseSort(this.columns, keys), rowRange(0, this.rowCount), locale));
  }

  /** These columns, in this order. */
  select(...names: NameList[]): Table {
    return new Table([...new Set(names.flatMap((list) => requireColumns(this.columns, list)))], this.notices);
  }

  /** Rows from `start` up to `end`, as in `Array.prototype.slice`. */
  slice(start = 0, end = this.rowCount): Table {
    const place = (index: number): number =>
      Math.min(this.rowCount, Math.max(0, (Math.trunc(index) || 0) + (index <= -1 ? this.rowCount : 0)));
    return this.take(rowRange(place(start), place(end)));
  }

  /** Adds a column, or replaces the one of exactly that name. `compute` is an expression, such as `deaths / people`, or a function. */
  derive(name: string, compute: string | ((row: Row, index: number) => unknown), limits?: WhereLimits): Table;
  /** Adds columns as the `derive` attribute does: `rate = deaths / people, high = rate > 5`. */
  derive(definitions: string): Table;
  derive(name: string, compute?: string | ((row: Row, index: number) => unknown), limits?: WhereLimits): Table {
    if (typeof name !== 'string' || name === '') throw badOption('derive', name, phrase('allowed.name'));
    const notices = [...this.notices];
    if (compute === undefined || typeof compute === 'string') {
      const definitions = compute === undefined ? parseDefinitions(name) : parseDefinitions(compute, limits, name);
      return new Table(deriveColumns(this.columns, definitions, notices), notices);
    }
    requireFunction('derive', compute);
    const values = Array.from({ length: this.rowCount }, (_, row) => compute(this.objectAt(row), row));
    return new Table(withColumn(this.columns, columnFromValues(name, values, notices)), notices);
  }

  /**
   * Every row, with the columns of the row of `other` that has the same key. `on` is `country`, `country = name`, or a
   * list of those. Rows with no match get a warning, and a key that `other` has twice is an error.
   */
  join(other: Table | TableData, on?: NameList): Table {
    const [{ columns }, notices] = [Table.from(other), [...this.notices]];
    const keys = joinKeys(on, this.columns, columns);
    return new Table([...this.columns, ...joinedColumns(this.columns, columns, keys, notices)], notices);
  }

  /**
   * A row for each combination of the `by` columns, in order of first appearance. `methods` maps columns to methods,
   * or is one method for every other number column. `'count'` alone counts rows, in a column called `Count`.
   */
  aggregate(by: NameList, methods: Aggregate | Readonly<Record<string, Aggregate>>): Table {
    const keys = requireColumns(this.columns, by);
    const groups = groupByColumns(keys, this.rowCount);
    const merge = (column: Column, method: unknown): Column => aggregateColumn(column, groups, requireMethod(method));
    let merged: Column[];
    if (typeof methods === 'object' && methods !== null) {
      merged = Object.entries(methods).map(([name, method]) => merge(this.column(name), method));
    } else if (requireMethod(methods) === 'count') merged = [countRows('Count', groups)];
    else {
      const measures = this.columns.filter((column) => column.type === 'number' && !keys.includes(column));
      merged = measures.map((column) => merge(column, methods));
    }
    return new Table(distinctColumns([...keys.map((key) => key.take(groups.firstRows)), ...merged]), this.notices);
  }

  /**
   * Long to wide: a row for each combination of `by`, and a column for each value of `names`, filled from `values`.
   * Rows that fall in one cell are an error, unless a `method` says how to merge them.
   */
  pivot(by: NameList, names: string, values: string, method?: Aggregate): Table {
    const notices = [...this.notices];
    const keys = requireColumns(this.columns, by);
    const merge = choiceOption('pivot', method, AGGREGATES);
    return new Table(pivotColumns(keys, this.column(names), this.column(values), merge, notices), notices);
  }

  /** For years across the top: the values of column `name` become columns, and the number columns become rows. */
  transpose(name: string): Table {
    const notices = [...this.notices];
    return new Table(transposeColumns(this.columns, this.column(name), notices), notices);
  }

  /** These rows, then those of the others. Columns are matched by name, and must agree in type. */
  concat(...others: (Table | TableData)[]): Table {
    // An array of tables is not an array of rows.
    const listed = others.flatMap((other) =>
      Array.isArray(other) && other[0] instanceof Table ? (other as Table[]) : [other],
    );
    const tables = [this, ...listed.map((other) => Table.from(other))];
    return new Table(concatColumns(tables), [...new Set(tables.flatMap((table) => table.notices))]);
  }

  /** @internal */
  matching(condition: Condition): Table {
    return this.take(rowsWhere(this.rowCount, matcher(condition, this.columns)));
  }

  /** @internal */
  take(rows: Uint32Array): Table {
    const composed = new Map<Uint32Array, Uint32Array>();
    return new Table(
      this.columns.map((column) => column.take(rows, composed)),
      this.notices,
    );
  }

  /** @internal `Object.fromEntries` makes `__proto__` an own property, which assignment would not. */
  objectAt(row: number): Row {
    return Object.fromEntries(this.columns.map((column) => [column.name, column.get(row)]));
  }
}
