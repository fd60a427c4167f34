import { ChartbookError, info, type Notice } from '../messages/notice.js';
import { excerpt } from '../messages/phrase.js';
import { dateValue, scanDate, DATE_ORDERS, type WrittenDate } from '../values/date.js';
import { aggregateColumn, type Aggregate } from './aggregate.js';
import { cellText } from './cell-text.js';
import { Column, NO_ROW, numericCells } from './column.js';
import { sharedStyle } from './concat.js';
import { textColumn } from './from-values.js';
import { crossGroups, groupByColumn, groupByColumns } from './group.js';
import { distinctNames, quotedNames } from './names.js';
import { hasValues } from './all-values.js';
import { isLabelNumber } from './roles/roles.js';

export const MAX_COLUMNS = 10_000;

function checkWidth(column: Column, count: number): void {
  if (count <= MAX_COLUMNS) return;
  throw new ChartbookError('too-many-columns.reshaped', { column: column.name, count, limit: MAX_COLUMNS });
}

/** Long to wide: a row for each combination of `by`, and a column of `values` for each value of `names`. */
export function pivotColumns(
  by: readonly Column[],
  names: Column,
  values: Column,
  method: Aggregate | undefined,
  notices: Notice[],
): Column[] {
  const rowGroups = groupByColumns(by, names.length);
  const nameGroups = groupByColumn(names);
  checkWidth(names, nameGroups.firstRows.length);
  const cells = crossGroups(rowGroups, nameGroups);
  if (!method && cells.firstRows.length < names.length) {
    const row = cells.ids.findIndex((id, index) => cells.firstRows[id] !== index);
    const key = by.map((column) => cellText(column, row)).join(', ');
    throw new ChartbookError('repeated-rows', { row: excerpt(key), name: excerpt(cellText(names, row)) });
  }

  const merged = method ? aggregateColumn(values, cells, method) : values;
  const taken = Array.from(nameGroups.firstRows, () => new Uint32Array(rowGroups.firstRows.length).fill(NO_ROW));
  cells.firstRows.forEach((row, cell) => (taken[nameGroups.ids[row]][rowGroups.ids[row]] = cell));
  const headings = [...by.map(({ name }) => name), ...Array.from(nameGroups.firstRows, (row) => cellText(names, row))];
  const columns = [...by.map((column) => column.take(rowGroups.firstRows)), ...taken.map((rows) => merged.take(rows))];
  return distinctNames(headings, notices).map((name, index) => columns[index].rename(name));
}

/** A year as a heading: `2020`, or as statistics offices write it, `X2020` and `2020 [YR2020]`. */
const YEAR_HEADING = /^(?:X|Y|YR|FY ?)?([12]\d{3})(?: \[YR\d{4}\])?$/;

/** Column names as a column of their own: years, dates or labels. */
function headingColumn(headings: readonly string[]): Column {
  const years = Float64Array.from(headings, (heading) => Number(YEAR_HEADING.exec(heading)?.[1]));
  if (!years.includes(NaN)) return new Column('Year', 'number', { values: years }, { decimals: 0 });

  const dates = headings.map(scanDate);
  if (dates.every((date): date is WrittenDate => date !== undefined)) {
    const readings = DATE_ORDERS.map((order) => Float64Array.from(dates, (date) => dateValue(date, order)));
    // Year-first is the reading of two-digit years only when no other fits.
    const [values, other] = readings.filter((times) => !times.includes(NaN));
    const isSettled =
      values && (!other || other === readings[2] || other.every((time, index) => time === values[index]));
    if (isSettled) return new Column('Date', 'date', { values }, { period: dates[0].period });
  }
  return textColumn('Label', headings.length, (row) => headings[row]);
}

export function isPeriod({ name }: Column): boolean {
  return YEAR_HEADING.test(name) || scanDate(name) !== undefined;
}

/** The columns that become rows. Beside years or dates, stray numbers such as a code or a latitude are left out. */
function measuresOf(columns: readonly Column[], by: Column): Column[] {
  const numbers = columns.filter(
    (each) => each !== by && (each.type === 'number' || (isPeriod(each) && !hasValues(each))),
  );
  const periods = numbers.filter(isPeriod);
  if (periods.length > 1 && periods.length > numbers.length / 2) return periods;
  const measures = numbers.filter((column) => !isLabelNumber(column, columns));
  return measures.length > 0 ? measures : numbers;
}

/** Swaps rows and number columns. The values of `by` name the new columns. */
export function transposeColumns(columns: readonly Column[], by: Column, notices: Notice[]): Column[] {
  const measures = measuresOf(columns, by);
  if (measures.length === 0) throw new ChartbookError('nothing-to-transpose', { column: by.name });
  checkWidth(by, by.length);
  const taken = new Set([by, ...measures]);
  const left = columns.filter((column) => !taken.has(column) && (column.type === 'number' || isPeriod(column)));
  if (left.length > 0) notices.push(info('not-transposed', { columns: quotedNames(left) }));

  const first = headingColumn(measures.map(({ name }) => name));
  const names = distinctNames(
    [first.name, ...Array.from({ length: by.length }, (_, row) => cellText(by, row))],
    notices,
  );
  const filled = measures.filter(hasValues);
  const { percent, currency } = filled[0]?.style ?? {};
  const isUniform = filled.every(({ style }) => style.percent === percent && style.currency?.sign === currency?.sign);
  const style = filled.length > 0 && isUniform ? sharedStyle(filled) : {};
  const { labels } = by.style;

  const turned = names.slice(1).map((name, row) => {
    const odd = new Map<number, string>();
    const values = Float64Array.from(measures, (measure, index) => {
      const text = measure.textAt(row);
      if (text !== undefined) odd.set(index, text);
      return measure.numberAt(row);
    });
    return new Column(name, 'number', numericCells(values, odd), { ...style, labels });
  });
  return [first.restyle({ ...first.style, labels }), ...turned];
}
