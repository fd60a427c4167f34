import { ChartbookError } from '../messages/notice.js';
import { badOption, isUnset } from '../options/checks.js';
import { phrase, quotedList, usePhrases, type Phrase } from '../messages/phrase.js';
import type { Adjustment } from '../stats/inference/padjust.js';
import { totalWeight } from '../stats/weights.js';
import { requireNumbers } from '../table/aggregate.js';
import { Column, gatherNumbers } from '../table/column.js';
import { cellFormat } from '../table/format.js';
import { groupByColumn, membersOf } from '../table/group.js';
import { distinctColumns, quotedNames, requireColumns, type NameList } from '../table/names.js';
import { rowsWhere } from '../table/rows.js';
import { Table } from '../table/table.js';
import { statsMessages } from '../messages/english/stats.js';
import { textColumn } from '../table/from-values.js';
import { measuresIn } from '../table/roles/roles.js';

usePhrases(statsMessages);

/** What every analysis of `<stats-table>` takes and gives, and the steps that they share. */

export interface Request {
  readonly table: Table;
  readonly x: NameList | undefined;
  readonly y: NameList | undefined;
  readonly columns: NameList | undefined;
  readonly confidence: number;
  readonly adjust: Adjustment | undefined;
  readonly locale: string;
  /** How many rows each row stands for. All are above zero. */
  readonly weights?: Float64Array;
  readonly paired?: boolean;
  readonly mu?: number;
  readonly method?: 'pearson' | 'spearman' | 'kendall';
  readonly exact?: boolean;
}

/** A column of a result. Its name in the `Table` is always this English one; the header shown is translated. */
export type Heading = keyof typeof statsMessages extends infer Key
  ? Key extends `stats.${infer Name}`
    ? Name
    : never
  : never;

export interface ResultColumn {
  /** A heading, or the name of something in the data. */
  readonly name: Heading | { readonly literal: string };
  readonly values: readonly string[] | readonly number[];
  /** Numbers are shown to four digits unless this says otherwise. */
  readonly kind?: 'count' | 'p' | 'share' | 'coefficient' | 'ratio';
}

export interface Sheet {
  readonly caption: Phrase;
  readonly columns: readonly ResultColumn[];
  /** A footer row, as text. */
  readonly totals?: readonly string[];
}

export interface Analysis {
  /** The first is the main one. There is none if the data does not allow the analysis, and `finding` then says why. */
  readonly sheets: readonly Sheet[];
  readonly finding: Phrase;
  /** The rows that were used. */
  readonly n: number;
  /** Rows that are left out for want of a partner, not of a value. */
  readonly unpaired?: number;
  readonly remarks?: readonly Phrase[];
}

export function sheetTable({ columns }: Sheet): Table {
  const made = columns.map(({ name: given, values }) => {
    const name = typeof given === 'string' ? given : given.literal;
    return typeof values[0] === 'string'
      ? textColumn(name, values.length, (row) => values[row] as string)
      : new Column(name, 'number', { values: Float64Array.from(values as number[]) });
  });
  return new Table(distinctColumns(made));
}

/** A result column for each figure of some records. */
export function figuresOf<Item>(
  items: readonly Item[],
  figures: readonly [Heading, (item: Item) => number, ResultColumn['kind']?][],
): ResultColumn[] {
  return figures.map(([name, figure, kind]) => ({ name, values: items.map(figure), kind }));
}

export function named({ table }: Request, list: NameList | undefined): Column[] {
  return isUnset(list) ? [] : requireColumns(table.columns, list);
}

/** For an analysis that treats its columns alike: `columns`, or else `x` and `y` together. Undefined if none is named. */
export function allNamed(request: Request): string[] | undefined {
  const lists = isUnset(request.columns) ? [request.x, request.y] : [request.columns];
  const names = lists.flatMap((list) => named(request, list).map(({ name }) => name));
  return names.length > 0 ? names : undefined;
}

/** Refuses a list where an analysis takes one column, so that the others are not left out unnoticed. */
export function requireOne(request: Request, option: 'x' | 'y' | 'columns'): void {
  const names = named(request, request[option]).map(({ name }) => name);
  if (names.length > 1)
    throw badOption(option, names.join(', '), phrase('allowed.choices', { choices: quotedList(names) }));
}

/** The listed columns, which must be numbers; or else the number columns not yet used, less years and ids if others remain. */
export function measures(
  request: Request,
  list: NameList | undefined,
  used: readonly Column[],
  least: number,
): Column[] {
  const { columns } = request.table;
  const chosen = isUnset(list) ? measuresIn(columns, used, least) : named(request, list).map(requireNumbers);
  if (chosen.length < least)
    throw new ChartbookError('no-numbers.analysis', {
      count: least,
      columns: quotedNames(columns),
    });
  return chosen;
}

/** The column that the author named, or else the first one not yet used that is in `among`, or is text or boolean. */
export function grouping(request: Request, option: 'x' | 'y', used: readonly Column[] = [], among?: NameList): Column {
  requireOne(request, option);
  const labels = request.table.columns.filter(({ type }) => type === 'text' || type === 'boolean');
  const free = [...named(request, among), ...labels].find((each) => !used.includes(each));
  const column = named(request, request[option]).at(0) ?? free;
  if (!column) throw new ChartbookError('no-groups');
  return column;
}

/** The rows that have a value in every one of these columns. */
export function completeRows(columns: readonly Column[]): Uint32Array {
  const has = (column: Column, row: number): boolean =>
    column.type === 'text' ? !column.isMissing(row) : Number.isFinite(column.numberAt(row));
  return rowsWhere(columns[0].length, (row) => columns.every((column) => has(column, row)));
}

export interface Level {
  readonly name: string;
  readonly rows: Uint32Array;
}

/** The values of a column among these rows, in order of first appearance, with the rows that have each. */
export function levelsOf(column: Column, rows: Uint32Array, locale: string, most: number): Level[] {
  const taken = column.take(rows);
  const groups = groupByColumn(taken);
  if (groups.firstRows.length > most)
    throw new ChartbookError('too-many-groups', { column: column.name, count: groups.firstRows.length, limit: most });
  const [members, format] = [membersOf(groups), cellFormat(taken, locale, true)];
  return Array.from(groups.firstRows, (first, group) => ({
    name: format(first),
    rows: members(group).map((index) => rows[index]),
  }));
}

export function numbersAt({ numbers }: Column, rows: Uint32Array): Float64Array {
  return gatherNumbers(numbers, rows);
}

export function weightsAt({ weights }: Request, rows: Uint32Array): Float64Array | undefined {
  return weights && gatherNumbers(weights, rows);
}

/** How many rows these stand for. */
export function countOf(request: Request, rows: Uint32Array): number {
  return totalWeight(rows, weightsAt(request, rows));
}

export function tooFew(n: number, least: number): Analysis {
  return { sheets: [], n, finding: phrase('finding.too-few', { count: n, least }) };
}

export function constant(n: number, { name }: Pick<Column, 'name'>): Analysis {
  return { sheets: [], n, finding: phrase('finding.constant', { column: name }) };
}

export function isClear(p: number, { confidence }: Request): boolean {
  return p < 1 - confidence;
}
