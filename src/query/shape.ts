import { phrase } from '../messages/phrase.js';
import { badOption, isUnset } from '../options/checks.js';
import { deriveColumns } from '../table/derive.js';
import { parseDefinitions, type Definition } from '../table/expression/parse.js';
import { joinedColumns, joinKeys, type JoinKey } from '../table/join.js';
import type { NameList } from '../table/names.js';
import type { Presentation } from '../table/present.js';
import { Table } from '../table/table.js';
import { parseWhere, type Condition } from '../table/where/parse.js';

/** The first half of a query: what an element does to its rows before it shows them, as plain data and in this order. */
export interface Shape {
  readonly join?: readonly JoinKey[];
  readonly derive: readonly Definition[];
  readonly where?: Condition;
  readonly transpose?: string;
}

function textOption(option: string, value: unknown): string | undefined {
  if (!isUnset(value) && typeof value !== 'string') throw badOption(option, value, phrase('allowed.text'));
  return value?.trim() ? value : undefined;
}

/** The steps that add columns. */
export function additionsOf(
  table: Table,
  other: Table | undefined,
  joinOn: NameList | undefined,
  derive: unknown,
): Pick<Shape, 'join' | 'derive'> {
  const source = textOption('derive', derive);
  return {
    join: other && joinKeys(joinOn, table.columns, other.columns),
    derive: source ? parseDefinitions(source) : [],
  };
}

/** The steps that pick rows. */
export function selectionOf(where: unknown, transpose: string | undefined): Pick<Shape, 'where' | 'transpose'> {
  const source = textOption('where', where);
  return { where: source ? parseWhere(source) : undefined, transpose: isUnset(transpose) ? undefined : transpose };
}

export function presented(table: Table, presentation: Presentation): Table {
  const columns = presentation.apply(table.columns);
  return columns.every((column, place) => column === table.columns[place]) ? table : new Table(columns, table.notices);
}

/** Each step sees the columns before it as they are presented, so that it knows both of their names, and their zone. */
export function addColumns(
  table: Table,
  other: Table | undefined,
  { join, derive }: Pick<Shape, 'join' | 'derive'>,
  presentation: Presentation,
): Table {
  if (!join && derive.length === 0) return table;
  const notices = [...table.notices];
  let { columns } = table;
  if (join && other)
    columns = presentation.apply([
      ...columns,
      ...joinedColumns(columns, presentation.apply(other.columns), join, notices),
    ]);
  return presented(new Table(deriveColumns(columns, derive, notices), notices), presentation);
}

export function pickRows(
  table: Table,
  { where, transpose }: Pick<Shape, 'where' | 'transpose'>,
  presentation: Presentation,
): Table {
  if (table.rowCount === 0) return table;
  const kept = where ? table.matching(where) : table;
  return transpose === undefined ? kept : presented(kept.transpose(transpose), presentation);
}
