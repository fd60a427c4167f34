import { ChartbookError } from '../messages/notice.js';
import { excerpt } from '../messages/phrase.js';
import type { Cycle, Span } from '../values/calendar.js';
import type { DateOrder, Period } from '../values/date.js';
import type { Currency, DecimalMark } from '../values/number.js';
import type { Levels } from './levels.js';

export type ColumnType = 'number' | 'date' | 'boolean' | 'text';

export const COLUMN_TYPES: readonly ColumnType[] = ['number', 'date', 'boolean', 'text'];

/** A cell as programs see it. Missing is null. */
export type Value = number | Date | boolean | string | null;

/** What a named format, such as `suffix:%`, asks for. */
export interface NamedFormat {
  readonly prefix?: string;
  readonly suffix?: string;
  readonly isPlain?: boolean;
  readonly isCompact?: boolean;
  readonly fixed?: number;
  readonly currencyCode?: string;
  readonly precision?: Period | 'minute';
}

/** How a column was written, so that it can be shown the same way. */
export interface Style {
  /** The most decimals of any cell. In a percent column, those of the percentage. */
  readonly decimals?: number;
  /** The values are computed, and `decimals` is only how many are worth showing. */
  readonly isRounded?: boolean;
  /** Some cell has thousands marks, so these are amounts, however much they look like years. */
  readonly isGrouped?: boolean;
  readonly percent?: boolean;
  readonly currency?: Currency;
  readonly unit?: string;
  /** The decimal mark, if the file or the author showed which it is. */
  readonly mark?: DecimalMark;
  readonly period?: Period;
  readonly order?: DateOrder;
  /** For times that were written with an offset: the one that they share, as in `UTC+02:00`, or else `UTC`. */
  readonly writtenZone?: string;
  /** The zone that the author wants such times in. */
  readonly timeZone?: string;
  /** The values are the starts of such periods, or their numbers in such a cycle. */
  readonly span?: Span;
  readonly cycle?: Cycle;
  readonly format?: NamedFormat;
  /** What readers see in place of its name and its values. */
  readonly labels?: ReadonlyMap<string, string>;
}

/** Numbers, dates (milliseconds) and booleans (1 and 0), with NaN for missing. */
export interface NumericCells {
  readonly values: Float64Array;
  /** Cells that are not of the column's type, as typed, by row. Their value is NaN. */
  readonly odd?: ReadonlyMap<number, string>;
}

/** Text, as indexes into `levels`, with -1 for missing. Levels may repeat, and some may be unused. */
export interface TextCells {
  readonly codes: Int32Array;
  readonly levels: Levels;
}

export type Cells = NumericCells | TextCells;

/** In a list of rows to take, a row whose cells are all missing. */
export const NO_ROW = 0xffffffff;

export function numericCells(values: Float64Array, odd: ReadonlyMap<number, string>): NumericCells {
  return odd.size > 0 ? { values, odd } : { values };
}

/** What the stored number of a column that is not text stands for. */
export function valueOfNumber(type: ColumnType, number: number): Value {
  return type === 'date' ? new Date(number) : type === 'boolean' ? number === 1 : number;
}

export function gatherNumbers(values: Float64Array, rows: Uint32Array): Float64Array {
  const gathered = new Float64Array(rows.length);
  for (let index = 0; index < rows.length; index++)
    gathered[index] = rows[index] === NO_ROW ? NaN : values[rows[index]];
  return gathered;
}

function composeRows(outer: Uint32Array, inner: Uint32Array): Uint32Array {
  const composed = new Uint32Array(inner.length);
  for (let index = 0; index < inner.length; index++) {
    composed[index] = inner[index] === NO_ROW ? NO_ROW : outer[inner[index]];
  }
  return composed;
}

function gather(cells: Cells, rows: Uint32Array): Cells {
  if ('codes' in cells) {
    const codes = new Int32Array(rows.length);
    for (let index = 0; index < rows.length; index++) {
      codes[index] = rows[index] === NO_ROW ? -1 : cells.codes[rows[index]];
    }
    return { codes, levels: cells.levels };
  }
  const values = gatherNumbers(cells.values, rows);
  const odd = new Map<number, string>();
  for (let index = 0; cells.odd && index < rows.length; index++) {
    const text = Number.isNaN(values[index]) ? cells.odd.get(rows[index]) : undefined;
    if (text !== undefined) odd.set(index, text);
  }
  return numericCells(values, odd);
}

/** One column of a `Table`. Immutable. */
export class Column {
  readonly name: string;
  readonly type: ColumnType;
  readonly #style: Style;
  readonly #stored: Cells;
  /** Which of the stored cells this column shows, after filtering or sorting. */
  readonly #rows: Uint32Array | undefined;
  readonly #origin: Column | undefined;
  #gathered: Cells | undefined;

  /** @internal */
  constructor(name: string, type: ColumnType, cells: Cells, style: Style = {}, rows?: Uint32Array, origin?: Column) {
    this.name = name;
    this.type = type;
    this.#style = style;
    this.#stored = cells;
    this.#rows = rows;
    this.#origin = origin;
    Object.freeze(this);
  }

  get length(): number {
    return (this.#rows ?? ('codes' in this.#stored ? this.#stored.codes : this.#stored.values)).length;
  }

  /** The value in a row, counting from 0. Null if it is missing, or not of the column's type. */
  get(row: number): Value {
    if ('codes' in this.#stored) return this.textAt(row) ?? null;
    const value = this.numberAt(row);
    return Number.isNaN(value) ? null : valueOfNumber(this.type, value);
  }

  toArray(): Value[] {
    return Array.from({ length: this.length }, (_, row) => this.get(row));
  }

  /** A copy for `chartbook/stats`, with NaN for missing. Dates are milliseconds, and booleans 1 and 0. Text is an error. */
  toNumbers(): Float64Array {
    for (const value of this.type === 'text' ? this : []) {
      if (value !== null)
        throw new ChartbookError('not-numbers', { column: this.name, example: excerpt(String(value)) });
    }
    return this.numbers.slice();
  }

  *[Symbol.iterator](): IterableIterator<Value> {
    for (let row = 0; row < this.length; row++) yield this.get(row);
  }

  /** @internal */
  get style(): Style {
    return this.#style;
  }

  /** @internal The column before any filtering or sorting. Display formats come from it, so they hold still. */
  get origin(): Column {
    return this.#origin ?? this;
  }

  /** @internal For each row, its row in `origin`. Undefined if this is the origin. */
  get originRows(): Uint32Array | undefined {
    return this.#rows;
  }

  /** @internal The cells in this column's own order. A filtered or sorted column copies them on first use. */
  get cells(): Cells {
    return this.#rows ? (this.#gathered ??= gather(this.#stored, this.#rows)) : this.#stored;
  }

  /** @internal The values of a column that is not text. Text gives NaN throughout. */
  get numbers(): Float64Array {
    const { cells } = this;
    return 'values' in cells ? cells.values : new Float64Array(this.length).fill(NaN);
  }

  /** @internal */
  numberAt(row: number): number {
    return 'values' in this.#stored ? (this.#stored.values[this.#rows ? this.#rows[row] : row] ?? NaN) : NaN;
  }

  /** @internal A text cell, or an odd cell as it was typed. */
  textAt(row: number): string | undefined {
    const stored = this.#stored;
    const index = this.#rows ? this.#rows[row] : row;
    if (!('codes' in stored)) return stored.odd?.get(index);
    const code = stored.codes[index];
    return code >= 0 ? stored.levels.at(code) : undefined;
  }

  /** @internal */
  isMissing(row: number): boolean {
    return this.type === 'text' ? this.textAt(row) === undefined : Number.isNaN(this.numberAt(row));
  }

  /** @internal Shares this column's cells. Columns of one table pass one `composed`, and so share their index too. */
  take(rows: Uint32Array, composed = new Map<Uint32Array, Uint32Array>()): Column {
    if (this.#rows && !composed.has(this.#rows)) composed.set(this.#rows, composeRows(this.#rows, rows));
    const taken = this.#rows ? composed.get(this.#rows) : rows;
    return new Column(this.name, this.type, this.#stored, this.#style, taken, this.origin);
  }

  /** @internal */
  restyle(style: Style): Column {
    return new Column(this.name, this.type, this.#stored, style, this.#rows, this.#origin?.restyle(style));
  }

  /** @internal */
  rename(name: string): Column {
    return name === this.name
      ? this
      : new Column(name, this.type, this.#stored, this.#style, this.#rows, this.#origin?.rename(name));
  }
}

/** Remembers a fact about each column, which is safe because columns never change. */
export function perColumn<Fact>(find: (column: Column) => Fact): (column: Column) => Fact {
  const facts = new WeakMap<Column, Fact>();
  return (column) => {
    if (!facts.has(column)) facts.set(column, find(column));
    return facts.get(column) as Fact;
  };
}
