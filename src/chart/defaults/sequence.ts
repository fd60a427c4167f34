import type { Column } from '../../table/column.js';
import { groupByColumn } from '../../table/group.js';
import { rowRange } from '../../table/rows.js';
import { calendarRanks } from '../../values/calendar-names.js';

/** Numbers, times and periods, as in "08:15", "Q3", "FY19", "15-19" and "3 Nov". */
const NUMBERED =
  /^[<>≤≥]?(?:(?:[HMQTW]|FY|Week|Wk|Day) ?)?\d[\d\s.,:/+–-]*(?:[HMQSW]\d+|[ap]m|s)?$|^\d\d?[- ]\p{L}{3}$|^\p{L}{3}[- ]\d\d?$/iu;

/** Whether labels are steps in a sequence. A line may join those, and an axis may skip some. Names are not. */
export function areSteps(labels: readonly string[], locale = 'en'): boolean {
  return (
    labels.filter((label) => NUMBERED.test(label) && !/\d{5}/.test(label)).length >= labels.length * 0.9 ||
    calendarRanks([...new Set(labels)], locale) !== undefined
  );
}

export function isSequence(column: Column, locale: string): boolean {
  if (column.type !== 'text') return column.type !== 'boolean';
  const top = column.take(rowRange(0, Math.min(column.length, 500)));
  return areSteps(Array.from(groupByColumn(top).firstRows, (row) => top.textAt(row) ?? []).flat(), locale);
}
