import { once } from '../cache/memo.js';
import { ChartbookError } from '../messages/notice.js';
import type { Needs } from '../query/needs.js';
import type { Bounds, Remote, RemoteShape, Thinned } from '../query/remote.js';
import { addColumns, additionsOf, presented, selectionOf } from '../query/shape.js';
import { cellText } from '../table/cell-text.js';
import { Column } from '../table/column.js';
import { Presentation } from '../table/present.js';
import { rowRange, rowsWhere } from '../table/rows.js';
import type { SortKey } from '../table/sort.js';
import { NeedsRows } from '../table/summary.js';
import { Table } from '../table/table.js';
import { matcher } from '../table/where/match.js';
import { fold } from '../values/fold.js';
import { cellHolding, conditionSql, joinedBy } from './conditions.js';
import { derivedField } from './expressions.js';
import { fieldIn, isPresent, readColumn, readValue, type Described, type Scope } from './fields.js';
import { over, summarise } from './groups.js';
import { MOST_ROWS, runner, type Run } from './select.js';
import type { Server } from './server.js';
import { extremes, gridCells } from './thinning.js';

export interface Connection {
  readonly server: Server;
  /** What follows FROM. */
  readonly table: string;
  readonly stored: readonly Described[];
}

type Step = (table: Table) => Table;

interface State extends Scope {
  readonly key: string;
  readonly conditions: readonly string[];
  /** What the page does to the rows that it fetches: it adds the derived columns, and applies the filters that have no SQL. */
  readonly steps: readonly Step[];
  /** The first such filter. */
  readonly blocker?: string;
  readonly whole?: () => Remote;
}

/** The columns that some attributes make of a scope's, and the step that makes them of rows. */
function widened(scope: Scope, shape: RemoteShape): [Scope, Step] {
  const presentation = new Presentation(shape);
  let { fields } = scope;
  let table = presented(new Table(scope.columns), presentation);
  const steps = additionsOf(table, undefined, undefined, shape.derive);
  for (const definition of steps.derive) {
    const [before, own] = [{ columns: table.columns, fields }, new Map(fields)];
    table = addColumns(table, undefined, { derive: [definition] }, presentation);
    const field = derivedField(definition.expression, table.column(definition.name), before);
    if (field) own.set(definition.name, field);
    else own.delete(definition.name);
    fields = own;
  }
  presentation.check(table.columns);
  return [
    { columns: table.columns, fields },
    (rows) => addColumns(presented(rows, presentation), undefined, steps, presentation),
  ];
}

/** A state with one more filter: as SQL if it has any, and else as a step. */
function filtered(state: State, toSql: () => string, step: Step): State {
  try {
    return { ...state, conditions: [...state.conditions, toSql()] };
  } catch (thrown) {
    if (!(thrown instanceof NeedsRows)) throw thrown;
    return { ...state, steps: [...state.steps, step], blocker: state.blocker ?? thrown.feature };
  }
}

function withWhere(state: State, scope: Scope, where: string | undefined, widen: Step): State {
  const condition = selectionOf(where, undefined).where;
  if (!condition) return state;
  // This throws the errors that the condition would give on a file.
  matcher(condition, scope.columns);
  const step: Step = (rows) => rows.take(rowsWhere(rows.rowCount, matcher(condition, widen(rows).columns)));
  return filtered(state, () => conditionSql(condition, scope), step);
}

/** The rows of a table in ClickHouse that pass some filters. */
export class SqlRows implements Remote {
  readonly key: string;
  readonly sample: Table;
  readonly #connection: Connection;
  readonly #state: State;

  constructor(connection: Connection, state: State) {
    [this.#connection, this.#state] = [connection, state];
    this.key = state.key;
    this.sample = new Table(state.columns);
  }

  get whole(): Remote {
    return this.#state.whole?.() ?? this;
  }

  shaped(shape: RemoteShape): Remote {
    const { derive, where, rename, formats, timeZone } = shape;
    if (!(derive || where || rename || formats || timeZone)) return this;
    const [scope, step] = widened(this.#state, shape);
    const state = withWhere(
      { ...this.#state, ...scope, steps: [...this.#state.steps, step] },
      scope,
      where,
      (rows) => rows,
    );
    return this.#next(state, shape, (whole) => whole.shaped(shape));
  }

  linked(shape: RemoteShape): Remote {
    const [scope, widen] = widened(this.#state, shape);
    return this.#next(
      { ...withWhere(this.#state, scope, shape.where, widen), whole: () => this.whole },
      ['linked', shape],
      (whole) => whole,
    );
  }

  searched(texts: readonly string[], columns: readonly Column[]): Remote {
    if (texts.length === 0) return this;
    const toSql = (): string =>
      joinedBy(
        'AND',
        texts.map((text) =>
          joinedBy(
            'OR',
            columns.flatMap((column) => cellHolding(column, this.#state, text)),
          ),
        ),
      );
    const step: Step = (rows) => {
      const holds = (row: number, text: string): boolean =>
        columns.some(({ name }) => fold(cellText(rows.column(name), row)).includes(fold(text)));
      return rows.take(rowsWhere(rows.rowCount, (row) => texts.every((text) => holds(row, text))));
    };
    return this.#next(filtered(this.#state, toSql, step), [texts, columns.map(({ name }) => name)], (whole) =>
      whole.searched(texts, columns),
    );
  }

  async count(signal: AbortSignal): Promise<number> {
    return Number((await this.#run({ values: ['count()'] }, signal))('count()')[0] ?? 0);
  }

  async ends(names: readonly string[], signal: AbortSignal): Promise<Table> {
    const columns = this.#state.columns.filter(({ name }) => names.includes(name));
    const endsOf = ({ name }: Column): string[][] => {
      const field = fieldIn(this.#state, name);
      const [count, isAbove] = [over('count', field, ''), `${isPresent(field)} AND ${field.sql} > 0`];
      return [
        [count, over('min', field)],
        [`countIf(${isAbove})`, `minIf(${field.sql}, ${isAbove})`],
        [count, over('max', field)],
      ];
    };
    const cells = await this.#run({ values: columns.flatMap(endsOf).flat() }, signal);
    return new Table(
      columns.map((column) => {
        // The least of no values is zero to the server.
        const ends = endsOf(column).map(([count, end]) =>
          Number(cells(count)[0]) > 0 ? readValue(fieldIn(this.#state, column.name), cells(end)[0]) : NaN,
        );
        return new Column(column.name, column.type, { values: Float64Array.from(ends) }, column.style);
      }),
    );
  }

  async rows(feature: string, signal: AbortSignal): Promise<Table> {
    const { server, table } = this.#connection;
    const run = runner(server, table, this.#state.conditions);
    const count = Number((await run({ values: ['count()'] }, signal))('count()')[0] ?? 0);
    const named = this.#state.blocker ?? feature;
    if (count > MOST_ROWS)
      throw new ChartbookError(named ? 'too-many-rows.sql' : 'too-many-rows.unmerged', {
        feature: named,
        count,
        limit: MOST_ROWS,
      });
    return this.#fetch(run, { orderBy: this.#order([], false) }, signal);
  }

  async page(sort: readonly SortKey[], start: number, end: number, count: number, signal: AbortSignal): Promise<Table> {
    // The server sorts all the rows that it skips, so the second half is read from the end.
    const isBackwards = start > count - end;
    const [offset, limit] = [isBackwards ? count - end : start, end - start];
    if (offset > MOST_ROWS) throw new ChartbookError('too-many-rows.page', { limit: MOST_ROWS });
    const table = await this.#fetch(
      this.#run,
      { orderBy: this.#order(sort, isBackwards), offset, limit: Math.max(1, limit) },
      signal,
    );
    return isBackwards ? table.take(rowRange(0, table.rowCount).reverse()) : table;
  }

  summary(needs: Needs, signal: AbortSignal): Promise<Table> {
    return summarise(needs, this.#state, this.#run, signal);
  }

  async commonest(name: string, typed: string, limit: number, signal: AbortSignal): Promise<Column> {
    const [column, field] = [this.sample.column(name), fieldIn(this.#state, name)];
    const where = typed ? [joinedBy('OR', cellHolding(column, this.#state, typed))] : [];
    const cells = await this.#run(
      { values: [field.sql], where, groupBy: [field.sql], orderBy: ['count() DESC', field.sql], limit },
      signal,
    );
    return readColumn(column.name, field, cells(field.sql), column.style);
  }

  extremes(line: Thinned, span: Bounds, parts: number, signal: AbortSignal): Promise<Table> {
    return extremes(line, span, parts, this.#state, this.#run, signal);
  }

  cells(
    cloud: Thinned,
    spans: readonly [Bounds, Bounds],
    size: readonly [number, number],
    signal: AbortSignal,
  ): Promise<Table> {
    return gridCells(cloud, spans, size, this.#state, this.#run, signal);
  }

  readonly #run: Run = (select, signal) => {
    const [{ server, table }, { conditions, blocker }] = [this.#connection, this.#state];
    return blocker === undefined
      ? runner(server, table, conditions)(select, signal)
      : Promise.reject(new NeedsRows(blocker));
  };

  #next(state: State, change: unknown, ofWhole: (whole: Remote) => Remote): Remote {
    const whole = state.whole && once(() => ofWhole(this.whole));
    return new SqlRows(this.#connection, { ...state, key: this.key + JSON.stringify(change), whole });
  }

  /** Missing cells are last. Ties go by the stored columns, since shards answer in no order, and pages must not overlap. */
  #order(sort: readonly SortKey[], isBackwards: boolean): string[] {
    const keys = sort.flatMap(({ column, descending }): [string, boolean][] => {
      const field = fieldIn(this.#state, column.name);
      const value = field.type === 'text' ? `lowerUTF8(${field.sql})` : field.sql;
      return field.isFull
        ? [[value, descending]]
        : [
            [isPresent(field), true],
            [value, descending],
          ];
    });
    const ties = this.#connection.stored.map(({ field }): [string, boolean] => [field.sql, false]);
    const all = [...keys, ...ties].filter(([sql], place, each) => each.findIndex(([other]) => other === sql) === place);
    return all.map(
      ([sql, descending]) =>
        `${sql} ${descending === isBackwards ? 'ASC' : 'DESC'} NULLS ${isBackwards ? 'FIRST' : 'LAST'}`,
    );
  }

  async #fetch(run: Run, select: Omit<Parameters<Run>[0], 'values'>, signal: AbortSignal): Promise<Table> {
    const table = await fetchStored(this.#connection.stored, run, select, signal);
    return this.#state.steps.reduce((rows, step) => step(rows), table);
  }
}

export async function fetchStored(
  stored: readonly Described[],
  run: Run,
  select: Omit<Parameters<Run>[0], 'values'>,
  signal: AbortSignal,
): Promise<Table> {
  const cells = await run({ ...select, values: stored.map(({ field }) => field.sql) }, signal);
  return new Table(stored.map(({ name, field, style }) => readColumn(name, field, cells(field.sql), style)));
}
