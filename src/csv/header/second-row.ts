import { isUnit } from '../../values/unit.js';
import { isTyped } from '../cell-kind.js';
import { columnKinds, holdsYears, type SampleRow } from './sample-row.js';

export function bareUnit(cell: string): string {
  return cell.replace(/^[([]\s*(.*?)\s*[)\]]$/, '$1');
}

export type SecondRow = 'units' | 'names' | 'likely-names';

/** Whether the row's values are years over other values, and under merged cells. */
function isYearsUnderGroups(header: SampleRow, row: SampleRow, rest: readonly SampleRow[]): boolean {
  const columns = row.valueColumns;
  return (
    rest.length > 0 &&
    columns.length > 1 &&
    needsSecondLevel(columns.map((column) => header.cells[column] ?? '')) &&
    columns.every((column) => holdsYears([row], column) && !holdsYears(rest, column))
  );
}

/** The rows that US Census, SurveyMonkey and Qualtrics exports have under their names. */
function isKnownLabels({ cells }: SampleRow): boolean {
  if (cells[0] === '') return cells.some((cell) => /^(?:Open-Ended )?Response$/.test(cell));
  return (cells[0] === 'Geography' && cells.some((cell) => cell.includes('!!'))) || isImportIds(cells);
}

export function isImportIds(cells: readonly string[]): boolean {
  return cells[0].startsWith('{"ImportId"');
}

/** What the row under the header is, if it is not data. Taking data for a header would lose it, so doubt means data. */
export function classifySecondRow(
  header: SampleRow,
  row: SampleRow,
  rest: readonly SampleRow[],
): SecondRow | undefined {
  // Statistical tables number their columns, and these are no negative amounts.
  if (row.usedWidth > 1 && row.cells.every((cell, column) => !cell || cell === `(${column + 1})`)) return 'names';
  if (row.hasValues) return isYearsUnderGroups(header, row, rest) ? 'likely-names' : undefined;
  if (isKnownLabels(row)) return 'names';
  const kinds = columnKinds(rest, Math.max(row.cells.length, header.cells.length));
  // Dashes alone say that no column has a unit, or underline the names. Over nothing but values, they are missing ones.
  const isGap = !kinds.includes('text') && !row.kinds.includes('text');
  if (header.filled > 1 && !isGap && row.cells.every((cell) => /^[-=–:]*$/.test(cell))) return 'units';
  const filled = row.cells.flatMap((cell, column) => (row.kinds[column] === 'text' ? [{ cell, column }] : []));
  const overValues = filled.filter(({ column }) => isTyped(kinds[column]));
  const overText = filled.filter(({ cell, column }) => !isTyped(kinds[column]) && cell !== header.cells[column]);
  if (overValues.length === 0) return undefined;

  const units = overValues.filter(({ cell }) => isUnit(cell));
  const hasOwnLabel = overText.some(({ cell }) => !isUnit(cell) && !/^(?:units?|text|name|string)$/i.test(cell));
  if (!hasOwnLabel && units.length * 2 >= overValues.length) return 'units';

  const isEveryColumn = overValues.length === kinds.filter(isTyped).length;
  const isVaried = new Set(overValues.map(({ cell }) => cell)).size > 1;
  if (!isEveryColumn || overValues.some(({ cell }) => /^\W*\d/.test(cell))) return undefined;
  if (overValues.every(({ cell, column }) => cell.toLowerCase() === header.cells[column]?.toLowerCase()))
    return 'names';
  if (!isVaried) return undefined;
  return needsSecondLevel(header.cells.slice(0, row.usedWidth)) ? 'names' : 'likely-names';
}

/** Whether names are blank or repeated, as under or in a row of merged cells. */
export function needsSecondLevel(names: readonly string[]): boolean {
  return names.includes('') || new Set(names).size < names.length;
}

/** Joins a two-row header. A merged cell of the upper row is saved once, and holds until the next. */
export function joinLevels(upper: readonly string[], lower: readonly string[]): string[] {
  let group = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const name = lower[column] ?? '';
    group = upper[column] || (name && group);
    return group === name ? name : `${group} ${name}`.trim();
  });
}
