import { partOf, viewOf } from '../bytes.js';
import { check } from '../damage.js';

/** LZ4, from its published block and frame formats. pandas and R write Arrow files with it unless told otherwise. */

/** Unpacks one block into `output` from `start` on, and returns where it ends. */
export function unpackBlock(block: Uint8Array, output: Uint8Array, start = 0): number {
  let [from, to] = [0, start];
  const extended = (nibble: number): number => {
    let length = nibble;
    for (let more = nibble === 15 ? 255 : 0; more === 255; length += more) more = block[from++];
    return length;
  };
  while (from < block.length) {
    const token = block[from++];
    const literals = extended(token >> 4);
    check(from + literals <= block.length && to + literals <= output.length, 'literals within the block');
    for (const end = from + literals; from < end;) output[to++] = block[from++];
    if (from === block.length) break;
    const distance = block[from++] | (block[from++] << 8);
    const end = to + extended(token & 15) + 4;
    check(distance > 0 && distance <= to && end <= output.length, 'a match within the output');
    for (; to < end; to++) output[to] = output[to - distance];
  }
  return to;
}

export function unpackFrame(frame: Uint8Array, output: Uint8Array): number {
  const view = viewOf(frame);
  check(view.getUint32(0, true) === 0x184d2204, 'an LZ4 frame');
  const flags = frame[4];
  const [sizeField, dictionaryField, blockSum] = [flags & 8, flags & 1 && 4, flags & 16 && 4];
  let to = 0;
  for (let from = 7 + sizeField + dictionaryField, head; (head = view.getInt32(from, true)) !== 0;) {
    const block = partOf(frame, from + 4, head & 0x7fffffff);
    // The top bit marks a block that is stored as it is.
    if (head < 0) output.set(block, to);
    to = head < 0 ? to + block.length : unpackBlock(block, output, to);
    from += 4 + block.length + blockSum;
  }
  return to;
}
