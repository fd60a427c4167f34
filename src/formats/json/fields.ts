import { isTooSparse } from '../../csv/body.js';
import type { Settings } from '../../csv/options.js';
import { RawColumn } from '../../csv/raw-column.js';
import { typeColumns } from '../../csv/typing/type-columns.js';
import { ChartbookError, info, type Notice } from '../../messages/notice.js';
import { distinctNames } from '../../table/names.js';
import type { Steps } from '../../table/steps.js';
import { Table } from '../../table/table.js';
import { requireShape } from '../limits.js';
import { CLOSE_OBJECT, OPEN_LIST, OPEN_OBJECT, QUOTE, type Cursor } from './cursor.js';

/** Objects deeper than this are kept as the text of a cell. */
const MOST_LEVELS = 16;

const POINT = /^\[(-?\d[^,]*),(-?\d[^,\]]*)/;

export class Field {
  readonly name: string;
  readonly level: number;
  readonly children = new Map<string, Field>();
  raw: RawColumn | undefined;
  hasNumbers = false;

  constructor(name: string, level: number) {
    [this.name, this.level] = [name, level];
  }
}

/** The cells of named fields, as they were written. They get their types as those of CSV do. */
export class Fields {
  /** A row that is a plain value, and no object, goes in a column of this name. */
  readonly root = new Field('value', 0);
  readonly #columns: Field[] = [];
  readonly #settings: Settings;
  #rowCount = 0;
  #cellCount = 0;
  #fieldCount = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  child(parent: Field, key: string): Field {
    let field = parent.children.get(key);
    if (!field) {
      requireShape(0, ++this.#fieldCount / MOST_LEVELS, this.#settings);
      const name = key.trim().normalize();
      parent.children.set(
        key,
        (field = new Field(parent.level > 0 ? `${parent.name}.${name}` : name, parent.level + 1)),
      );
    }
    return field;
  }

  /** Reads the next value into a field, or into those under it. Reading one again does no harm. */
  read(cursor: Cursor, field: Field, row: number): void {
    if (row >= this.#rowCount) this.#grow(row + 1);
    const mark = cursor.peek();
    if (mark === OPEN_OBJECT && field.level < MOST_LEVELS) {
      for (let isFirst = true; cursor.hasItem(isFirst, CLOSE_OBJECT); isFirst = false)
        this.read(cursor, this.child(field, cursor.key()), row);
    } else if (mark === OPEN_OBJECT || mark === OPEN_LIST) this.#setNested(field, row, cursor.nested());
    else if (mark === QUOTE) this.set(field, row, cursor.string());
    else {
      const text = cursor.literal();
      field.hasNumbers ||= mark < 65;
      this.#setNumber(field, row, text);
    }
  }

  set(field: Field, row: number, text: string): void {
    if (!field.raw) {
      field.raw = new RawColumn();
      this.#columns.push(field);
      this.#grow(this.#rowCount);
    }
    this.#cellCount++;
    field.raw.set(row, text);
  }

  *finish(notices: Notice[]): Steps<Table> {
    const rowCount = this.#rowCount;
    // An object that is null in some rows leaves a column with nothing in it.
    const fields = this.#columns.filter(
      ({ children, raw }) => children.size === 0 || raw?.firstFilled(rowCount) !== -1,
    );
    if (fields.length === 0) return new Table([], notices);
    const named = distinctNames(
      fields.map(({ name }) => name),
      notices,
    ).map((name, index) => {
      return { name, raw: fields[index].raw as RawColumn, isExact: fields[index].hasNumbers };
    });
    const source = { settings: this.#settings, delimiter: ',', isDeclared: false, rowCount };
    const columns = yield* typeColumns(named, source, notices);
    // Where all values are in quotes, the quotes say nothing.
    for (const [index, { name, type }] of fields.some(({ hasNumbers }) => hasNumbers) ? columns.entries() : []) {
      const isQuoted = type === 'number' && !named[index].isExact && named[index].raw.firstFilled(rowCount) >= 0;
      if (isQuoted && !this.#settings.types.some((each) => each.name === name))
        notices.push(info('quoted-numbers', { column: name }));
    }
    return new Table(columns, notices);
  }

  #setNumber(field: Field, row: number, text: string): void {
    this.set(field, row, this.#settings.decimal === ',' ? text.replace('.', ',') : text);
  }

  /** A point of GeoJSON also gets a longitude and a latitude, which a map can use. */
  #setNested(field: Field, row: number, text: string): void {
    this.set(field, row, text);
    const point = field.name === 'geometry.coordinates' ? POINT.exec(text) : null;
    for (const [index, name] of point ? ['longitude', 'latitude'].entries() : []) {
      const own = field.children.get(name) ?? new Field(`geometry.${name}`, field.level);
      field.children.set(name, Object.assign(own, { hasNumbers: true }));
      this.#setNumber(own, row, point?.[index + 1] ?? '');
    }
  }

  #grow(rowCount: number): void {
    const count = this.#columns.length;
    requireShape((this.#rowCount = rowCount), count, this.#settings);
    if (isTooSparse(rowCount * count, this.#cellCount)) throw new ChartbookError('too-sparse.json', { count });
  }
}
