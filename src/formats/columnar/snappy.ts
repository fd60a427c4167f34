import { check } from '../damage.js';

/** Snappy, from its published format. hyparquet's decoder can run for many seconds on one damaged length. */
export function unpackSnappy(block: Uint8Array, output: Uint8Array): number {
  let [from, to] = [0, 0];
  // The block starts with its unpacked size.
  while (block[from++] > 127);
  while (from < block.length) {
    const tag = block[from++];
    const kind = tag & 3;
    let length = kind === 1 ? ((tag >> 2) & 7) + 4 : (tag >> 2) + 1;
    // A number follows the tag: the length of a long literal, or how far back a copy starts.
    const width = kind === 0 ? length - 60 : kind === 3 ? 4 : kind;
    let number = kind === 1 ? (tag >> 5) << 8 : 0;
    for (let shift = 0; shift < width * 8; shift += 8) number |= block[from++] << shift;
    if (kind === 0 && width > 0) length = number + 1;
    const end = to + length;
    check(length > 0 && end <= output.length, 'a part within the output');
    if (kind > 0) {
      check(number > 0 && number <= to, 'a copy from the output');
      for (; to < end; to++) output[to] = output[to - number];
    } else if (length > 32) {
      output.set(block.subarray(from, (from += length)), to);
      to = end;
    } else while (to < end) output[to++] = block[from++];
  }
  check(from === block.length, 'a part within the block');
  return to;
}
