import { viewOf } from '../bytes.js';
import { check } from '../damage.js';

/** Snappy, from its published format. hyparquet's decoder can run for many seconds on one damaged length. */
export function unpackSnappy(block: Uint8Array, output: Uint8Array): number {
  const [source, target] = [viewOf(block), viewOf(output)];
  let [from, to] = [0, 0];
  // The block starts with its unpacked size.
  while (block[from++] > 127);
  while (from < block.length) {
    const tag = block[from++];
    const kind = tag & 3;
    let length = (tag >> 2) + 1;
    let distance = 0;
    if (kind === 1) {
      length = ((tag >> 2) & 7) + 4;
      distance = ((tag >> 5) << 8) | block[from++];
    } else if (kind === 2) distance = block[from++] | (block[from++] << 8);
    else if (kind === 3) distance = source.getInt32((from += 4) - 4, true);
    else if (length > 60) {
      const bits = (length - 60) * 8;
      length = 1;
      for (let shift = 0; shift < bits; shift += 8) length += block[from++] << shift;
    }
    const end = to + length;
    if (!(length > 0 && end <= output.length && (kind === 0 || (distance > 0 && distance <= to))))
      check(false, 'a part within the output');
    // Four bytes are copied at a time where there is room. What overshoots is written over by the next part.
    const hasRoom = end + 3 <= output.length;
    if (kind === 0) {
      if (length > 64 || !hasRoom || from + length + 3 > block.length)
        output.set(block.subarray(from, from + length), to);
      else
        for (let place = from; to < end; to += 4, place += 4) target.setInt32(to, source.getInt32(place, true), true);
      from += length;
    } else if (distance >= 4 && hasRoom)
      for (; to < end; to += 4) target.setInt32(to, target.getInt32(to - distance, true), true);
    else for (; to < end; to++) output[to] = output[to - distance];
    to = end;
  }
  check(from === block.length, 'a part within the block');
  return to;
}
