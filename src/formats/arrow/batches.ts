import { Type } from '@uwdata/flechette';
import type { Steps } from '../../table/steps.js';
import { check } from '../damage.js';

/** What flechette's batches of every type hold. */
export interface Batch {
  readonly length: number;
  readonly nullCount: number;
  readonly type: { readonly typeId: number; readonly stride?: number; readonly bitWidth?: number };
  readonly validity?: Uint8Array;
  readonly values?: ArrayLike<number | bigint> & ArrayBufferView;
  readonly offsets?: ArrayLike<number | bigint>;
  readonly sizes?: ArrayLike<number | bigint>;
  readonly children?: readonly Batch[];
  readonly dictionary?: { readonly length: number; readonly data: readonly Batch[] };
  isValid(index: number): boolean;
}

/** Returns how many items or bytes the cells take. */
function checkOffsets({ length, offsets = [], sizes, values, children }: Batch): number {
  const room = (children?.[0] ?? values)?.length ?? 0;
  let total = 0;
  for (let index = 0; index < length; index++) {
    const start = Number(offsets[index]);
    const end = sizes ? start + Number(sizes[index]) : Number(offsets[index + 1]);
    check(start >= 0 && start <= end && end <= room, 'offsets within their values');
    total += end - start;
  }
  return total;
}

function checkKeys(batch: Batch, size: number): void {
  const { length, nullCount, values = [] } = batch;
  for (let index = 0; index < length; index++)
    check(
      (values[index] >= 0 && values[index] < size) || (nullCount > 0 && !batch.isValid(index)),
      'keys within the dictionary',
    );
}

/** How many of `values` one cell takes. */
function widthOf({ typeId, stride, bitWidth = 0 }: Batch['type']): number {
  if (typeId === Type.Bool) return 1 / 8;
  if (typeId === Type.Utf8View || typeId === Type.BinaryView) return 16;
  return stride ?? (typeId === Type.Decimal ? Math.ceil(bitWidth / 64) : 1);
}

/** Checks that every cell of a batch lies within its buffers. `charge` counts what views repeat against the limit. */
export function* checkBatch(batch: Batch, seen: Set<Batch>, charge: (size: number) => void): Steps<void> {
  if (seen.has(batch)) return;
  seen.add(batch);
  const { length, nullCount, type, validity, values, offsets, sizes, children = [], dictionary } = batch;
  check(!nullCount || !validity || validity.length * 8 >= length, 'a bit for every cell');
  const isUnion = type.typeId === Type.Union;
  if (offsets && !isUnion) {
    const total = checkOffsets(batch);
    if (sizes) charge(total);
  } else if (values) check(widthOf(type) >= 0 && values.length >= length * widthOf(type), 'a value for every cell');
  else if (!isUnion && type.typeId !== Type.RunEndEncoded)
    check(
      children.every((child) => child.length >= length * widthOf(type)),
      'fields as long as their parent',
    );
  if (dictionary) checkKeys(batch, dictionary.length);
  yield;
  for (const inner of [...children, ...(dictionary?.data ?? [])]) yield* checkBatch(inner, seen, charge);
}
