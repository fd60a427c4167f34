import { isUnit } from '../../values/unit.js';
import { isTyped, type CellKind } from '../cell-kind.js';
import { verdictOf, type Rule } from '../rule.js';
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

export function isImportIds(cells: readonly string[]): boolean {
  return cells[0].startsWith('{"ImportId"');
}

interface Evidence {
  readonly header: SampleRow;
  readonly row: SampleRow;
  readonly rest: readonly SampleRow[];
  readonly kinds: readonly CellKind[];
  /** The row's words that stand over values, and those over text that differ from the header's. */
  readonly overValues: readonly { readonly cell: string; readonly column: number }[];
  readonly overText: readonly string[];
}

/** Every column of values has a word over it, and none of those starts with a digit. */
function namesEveryColumn({ row, kinds, overValues }: Evidence): boolean {
  return (
    !row.hasValues &&
    overValues.length > 0 &&
    overValues.length === kinds.filter(isTyped).length &&
    !overValues.some(({ cell }) => /^\W*\d/.test(cell))
  );
}

/** What the row under the header is, if it is not data. Taking data for a header would lose it, so doubt means data. */
export const SECOND_ROW_RULES: readonly Rule<Evidence, SecondRow>[] = [
  {
    // Statistical tables number their columns, and these are no negative amounts.
    name: 'column numbers',
    example: 'city,rain\n(1),(2)\nOslo,53',
    judge: ({ row }) =>
      row.usedWidth > 1 && row.cells.every((cell, index) => !cell || cell === `(${index + 1})`) && 'names',
  },
  {
    name: 'years under merged cells',
    example: 'land,Exports,,Imports,\n,2020,2021,2020,2021\nChile,5,6,7,8',
    judge: ({ header, row, rest }) => isYearsUnderGroups(header, row, rest) && 'likely-names',
  },
  {
    // Survey tools and the US Census put a row of fixed words under their codes.
    name: 'a row of labels',
    example: 'id,Do you cycle?\n,Response\nr1,Yes',
    judge: ({ row: { cells, hasValues } }) =>
      !hasValues &&
      (cells[0] === ''
        ? cells.some((cell) => /^(?:Open-Ended )?Response$/.test(cell))
        : (cells[0] === 'Geography' && cells.some((cell) => cell.includes('!!'))) || isImportIds(cells)) &&
      'names',
  },
  {
    // Dashes alone say that no column has a unit, or underline the names. Over nothing but values, they are missing ones.
    name: 'a row of dashes',
    example: 'city,rain\n----,----\nOslo,53',
    judge: ({ header, row, kinds }) =>
      header.filled > 1 &&
      (kinds.includes('text') || row.kinds.includes('text')) &&
      row.cells.every((cell) => /^[-=–:]*$/.test(cell)) &&
      'units',
  },
  {
    // Half the words over values are units, and the row has no label of its own.
    name: 'a row of units',
    example: 'city,rain\n,mm\nOslo,53',
    judge: ({ row, overValues, overText }) =>
      !row.hasValues &&
      overValues.length > 0 &&
      overText.every((cell) => isUnit(cell) || /^(?:units?|text|name|string)$/i.test(cell)) &&
      overValues.filter(({ cell }) => isUnit(cell)).length * 2 >= overValues.length &&
      'units',
  },
  {
    name: 'the header twice',
    example: 'city,rain\nCity,Rain\nOslo,53',
    judge: (evidence) =>
      namesEveryColumn(evidence) &&
      evidence.overValues.every(
        ({ cell, column }) => cell.toLowerCase() === evidence.header.cells[column]?.toLowerCase(),
      ) &&
      'names',
  },
  {
    // Different words over all the values. Under blank or repeated names they are surely the lower half of the header.
    name: 'a second level',
    example: 'city,rain,sun\nplace,wet days,bright days\nOslo,53,65',
    judge: (evidence) =>
      namesEveryColumn(evidence) &&
      new Set(evidence.overValues.map(({ cell }) => cell)).size > 1 &&
      (needsSecondLevel(evidence.header.cells.slice(0, evidence.row.usedWidth)) ? 'names' : 'likely-names'),
  },
];

export function classifySecondRow(
  header: SampleRow,
  row: SampleRow,
  rest: readonly SampleRow[],
): SecondRow | undefined {
  const kinds = columnKinds(rest, Math.max(row.cells.length, header.cells.length));
  const words = row.cells.flatMap((cell, column) => (row.kinds[column] === 'text' ? [{ cell, column }] : []));
  const overValues = words.filter(({ column }) => isTyped(kinds[column]));
  const overText = words.flatMap(({ cell, column }) =>
    isTyped(kinds[column]) || cell === header.cells[column] ? [] : cell,
  );
  return verdictOf(SECOND_ROW_RULES, { header, row, rest, kinds, overValues, overText });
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
