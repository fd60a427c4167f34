import { ChartbookError } from '../../messages/notice.js';
import { phrase } from '../../messages/phrase.js';
import { Column, type ColumnType, type Style, type TextCells } from '../column.js';
import { Dictionary } from '../dictionary.js';
import { NumberIndex } from '../number-index.js';
import { hasValues } from '../all-values.js';

/** The values of a part of an expression. Its column has a row for each of the table's, or one that stands for all. */
export interface Vector {
  readonly column: Column;
  readonly position: number;
  /** How it was written, if it is a value in quotes or a number. */
  readonly literal?: string;
}

/** Where an expression is worked out. */
export interface Scope {
  readonly columns: readonly Column[];
  readonly rowCount: number;
  /** 1 for each row in which some arithmetic had no answer. It is made when the first is found. */
  faults?: Uint8Array;
}

/** A row number masked with this is the row to read, so that one loop serves columns and constants. */
export function maskOf({ length }: { readonly length: number }): number {
  return length === 1 ? 0 : -1;
}

export function lengthOf(all: readonly { readonly length: number }[]): number {
  return all.find(({ length }) => length !== 1)?.length ?? 1;
}

export function numeric(type: ColumnType, values: Float64Array, style?: Style): Column {
  return new Column('', type, { values }, style);
}

export function constant(type: ColumnType, value: number, style?: Style): Column {
  return numeric(type, Float64Array.of(value), style);
}

/** A column with no values has no type of its own, and fits wherever it is put. */
export function isOfType({ column }: Vector, ...types: ColumnType[]): boolean {
  return types.includes(column.type) || !hasValues(column);
}

export function typeError({ column, position }: Vector, operation: string, expected: ColumnType): ChartbookError {
  const { name, type } = column;
  const found = phrase(name ? 'derive.found-column' : 'derive.found', { column: name, kind: phrase(`derive.${type}`) });
  const isDate = type === 'date' && expected === 'number';
  const key = isDate
    ? 'derive-type.date'
    : name && type === 'text' && expected !== 'boolean'
      ? 'derive-type.text'
      : 'derive-type';

  return new ChartbookError(key, {
    position,
    operation,
    expected: phrase(`derive.${expected}`),
    found,
    column: name || undefined,
    type: expected,
  });
}

/** True and false also serve as the numbers 1 and 0. */
export function numbersOf(vector: Vector, operation: string, type: 'number' | 'boolean' = 'number'): Float64Array {
  if (!isOfType(vector, type, 'boolean')) throw typeError(vector, operation, type);
  return vector.column.numbers;
}

function noteFault(scope: Scope, row: number, isConstant: boolean): void {
  scope.faults ??= new Uint8Array(scope.rowCount);
  if (isConstant) scope.faults.fill(1);
  else scope.faults[row] = 1;
}

/** Applies arithmetic row by row. Missing in gives missing out. So does a result that is not finite, which is noted as a fault. */
export function compute(
  scope: Scope,
  left: Float64Array,
  right: Float64Array,
  apply: (a: number, b: number) => number,
): Float64Array {
  const values = new Float64Array(lengthOf([left, right]));
  const leftMask = maskOf(left);
  const rightMask = maskOf(right);
  for (let row = 0; row < values.length; row++) {
    const a = left[row & leftMask];
    const b = right[row & rightMask];
    if (Number.isNaN(a) || Number.isNaN(b)) values[row] = NaN;
    else {
      const result = apply(a, b);
      values[row] = Number.isFinite(result) ? result + 0 : NaN;
      if (!Number.isFinite(result)) noteFault(scope, row, values.length === 1);
    }
  }
  return values;
}

/** Text with a row for each key. `textAt` is asked once for each distinct key, unless nearly all differ. A NaN key is missing. */
export function textsByKey(length: number, keyAt: (row: number) => number, textAt: (row: number) => string): Column {
  const [dictionary, index, known] = [new Dictionary(), new NumberIndex(), [] as number[]];
  const codes = new Int32Array(length);
  for (let row = 0; row < length; row++) {
    const key = keyAt(row);
    if (Number.isNaN(key)) codes[row] = -1;
    else if (index.size > 20_000 && index.size > row / 2) codes[row] = dictionary.codeOf(textAt(row));
    else codes[row] = known[index.add(key)] ??= dictionary.codeOf(textAt(row));
  }
  return new Column('', 'text', { codes, levels: dictionary.levels });
}

export function textConstant(text: string): Column {
  return textsByKey(
    1,
    () => 0,
    () => text,
  );
}

export function cellsOfText(column: Column): TextCells {
  return (column.type === 'text' ? column : textsByKey(column.length, () => NaN, String)).cells as TextCells;
}
