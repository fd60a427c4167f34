import { check } from '../damage.js';

/** Whether one run of `value` covers all `count`, as the levels of a page without nulls do. */
export function isOneRun(bytes: Uint8Array, value: number, count: number): boolean {
  let [from, head] = [0, 0];
  for (let scale = 1, byte = 128; byte > 127; scale *= 128) head += ((byte = bytes[from++]) & 127) * scale;
  return head % 2 === 0 && head >= count * 2 && bytes[from] === value;
}

/**
 * Parquet's mixture of runs and bit-packed groups, in which levels and the indexes of a dictionary are stored.
 * hyparquet's decoder trusts the length of a run, so one damaged byte can fill the heap.
 */
export function readRuns(bytes: Uint8Array, width: number, count: number): Uint32Array {
  check(width <= 32, 'a width of at most 32 bits');
  const values = new Uint32Array(count);
  const mask = 2 ** width - 1;
  for (let from = 0, to = 0; to < count && width > 0;) {
    let head = 0;
    for (let scale = 1, byte = 128; byte > 127; scale *= 128) head += ((byte = bytes[from++]) & 127) * scale;
    const length = Math.floor(head / 2);
    if (head % 2 === 0) {
      let value = 0;
      for (let bit = 0; bit < width; bit += 8) value |= bytes[from++] << bit;
      check(from <= bytes.length, 'a run within the page');
      values.fill(value, to, (to += length));
      continue;
    }
    const end = Math.min(count, to + length * 8);
    check(from + ((end - to) * width) / 8 <= bytes.length, 'packed values within the page');
    for (let place = from, bit = 0; to < end; bit += width, place += bit >> 3, bit &= 7) {
      let value = bytes[place] >> bit;
      for (let taken = 8 - bit, next = place + 1; taken < width; taken += 8) value |= bytes[next++] << taken;
      values[to++] = value & mask;
    }
    from += length * width;
  }
  return values;
}
