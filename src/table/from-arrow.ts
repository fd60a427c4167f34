import type { Notice } from '../messages/notice.js';
import { DAY } from '../values/date.js';
import { zoneName } from '../values/zone.js';
import type { Column } from './column.js';
import { distinctNames } from './names.js';
import { inRanges, type Steps } from './steps.js';
import {
  BOOLEAN,
  BYTES,
  clockType,
  decimalType,
  DOUBLE,
  FLOAT,
  instantType,
  INTEGER,
  storedColumn,
  TEXT,
  type Coder,
  type StoredType,
} from './stored-types.js';

/** A table of `apache-arrow` or of `@uwdata/flechette`. */
export interface ArrowTable {
  readonly numRows: number;
  readonly schema: { readonly fields: readonly { readonly name: string }[] };
  getChildAt(index: number): unknown;
}

/** What the two libraries have in common. Their options change what `get` gives, so wide values are read from the buffers. */
interface ArrowType {
  readonly typeId: number;
  readonly bitWidth?: number;
  readonly precision?: number;
  readonly scale: number;
  readonly unit: number;
  readonly timezone?: string | null;
  readonly dictionary?: ArrowType;
  readonly children: readonly Field[];
}

interface Field {
  readonly name: string;
  readonly type: ArrowType;
}

interface Batch {
  readonly length: number;
  readonly nullCount: number;
  readonly values: Int32Array;
  readonly dictionary?: Vector;
  readonly children: readonly Batch[];
  getValid?(index: number): boolean;
  isValid(index: number): boolean;
}

interface Vector {
  readonly length: number;
  readonly data: readonly Batch[];
  get(index: number): unknown;
}

/** The format's numbers for its types. */
const [INT, FLOATING, BINARY, BOOL, DECIMAL, DATE, TIME, TIMESTAMP, STRUCT, DURATION] = [
  2, 3, 4, 6, 7, 8, 9, 10, 13, 18,
];
const BINARIES = [BINARY, 15, 19, 23];

export function isArrowTable(data: unknown): data is ArrowTable {
  const table = data as Partial<ArrowTable> | null | undefined;
  return typeof table?.getChildAt === 'function' && Array.isArray(table.schema?.fields);
}

/** What a type's values mean and, if they are read from the buffer, how many 64-bit words each takes. */
function storedTypeOf({ typeId, bitWidth, precision, scale, unit, timezone }: ArrowType): [StoredType, words?: number] {
  const perMillisecond = 1000 ** (unit - 1);
  const words = (bitWidth ?? 128) / 64;
  if (typeId === INT) return [INTEGER, words];
  if (typeId === FLOATING) return precision ? [precision === 1 ? FLOAT : DOUBLE, 0] : [DOUBLE];
  if (typeId === BOOL) return [BOOLEAN];
  if (typeId === DECIMAL) return [decimalType(scale), words];
  if (typeId === DATE) return [instantType(unit ? 1 : 1 / DAY), unit];
  if (typeId === TIME) return [clockType(perMillisecond), words];
  if (typeId === TIMESTAMP)
    return [instantType(perMillisecond, timezone ? (zoneName(timezone) ?? 'UTC') : undefined), 1];
  if (typeId === DURATION) return [{ ...decimalType(unit * 3), style: { unit: 's' } }, 1];
  return [BINARIES.includes(typeId) ? BYTES : TEXT];
}

function reader({ values }: Batch, words: number): (index: number) => unknown {
  if (words < 1 || (words === 1 && values.BYTES_PER_ELEMENT === 8)) return (index) => values[index];
  const view = new DataView(values.buffer, values.byteOffset);
  return (index) => {
    let word = (index + 1) * words - 1;
    let value = view.getBigInt64(word * 8, true);
    while (word-- > index * words) value = (value << 64n) + view.getBigUint64(word * 8, true);
    return value;
  };
}

const isValid = (batch: Batch, index: number): boolean =>
  !batch.nullCount || (batch.getValid?.(index) ?? batch.isValid(index));

/** `parents` are the structs that hold the vector. Where one is null, so are its fields. */
function* codesOf(vector: Vector, words: number | undefined, { code }: Coder, parents: Vector[]): Steps<Float64Array> {
  const codes = new Float64Array(vector.length);
  const dictionaries = new Map<Vector, Float64Array>();
  let first = 0;
  for (const [place, batch] of vector.data.entries()) {
    const { dictionary, values, length } = batch;
    if (dictionary && !dictionaries.has(dictionary))
      dictionaries.set(dictionary, yield* codesOf(dictionary, words, { code }, []));
    const known = dictionary && dictionaries.get(dictionary);
    const read = words === undefined || known ? (index: number) => vector.get(first + index) : reader(batch, words);
    const masks = [...(known || words !== undefined ? [vector] : []), ...parents].map(({ data }) => data[place]);
    yield* inRanges(length, 4096, (start, end) => {
      for (let index = start; index < end; index++) {
        const isPresent = masks.every((mask) => isValid(mask, index));
        const stored = !isPresent ? null : known ? known[Number(values[index])] : read(index);
        codes[first + index] = stored === null ? NaN : known ? (stored as number) : code(stored);
      }
    });
    first += length;
    yield;
  }
  return codes;
}

type Leaf = [name: string, type: ArrowType, vector: Vector, parents: Vector[]];

function leavesOf(name: string, type: ArrowType, vector: Vector, parents: Vector[]): Leaf[] {
  if (type.typeId !== STRUCT) return [[name, type.dictionary ?? type, vector, parents]];
  const Library = vector.constructor as new (data: readonly Batch[]) => Vector;
  return type.children.flatMap((child, index) => {
    const own = new Library(vector.data.map(({ children }) => children[index]));
    return leavesOf(`${name}.${child.name}`, child.type, own, [...parents, vector]);
  });
}

/** The fields of a struct become columns, named as in `a.b`. */
export function* arrowColumns(table: ArrowTable, notices: Notice[]): Steps<Column[]> {
  const leaves = (table.schema.fields as Field[]).flatMap(({ name, type }, index) =>
    leavesOf(name, type, table.getChildAt(index) as Vector, []),
  );
  const names = distinctNames(
    leaves.map(([name]) => name),
    notices,
  );
  const columns: Column[] = [];
  for (const [index, [, type, vector, parents]] of leaves.entries()) {
    const [stored, words] = storedTypeOf(type);
    columns.push(yield* storedColumn(names[index], stored, (coder) => codesOf(vector, words, coder, parents), notices));
  }
  return columns;
}
