import { decompress } from 'fzstd';
import { check } from '../damage.js';

/** The size that a frame's header states, if it does (RFC 8878, 3.1.1.1). */
export function zstdSize(frame: Uint8Array): number | undefined {
  const isOneSegment = (frame[4] >> 5) & 1;
  const width = frame[4] >> 6 ? 1 << (frame[4] >> 6) : isOneSegment;
  const start = 6 - isOneSegment + [0, 1, 2, 4][frame[4] & 3];
  const size = frame.subarray(start, start + width).reduceRight((sum, byte) => sum * 256 + byte, 0);
  return width > 0 ? size + (width === 2 ? 256 : 0) : undefined;
}

/** Into a buffer of the stated size, so that a damaged frame cannot ask for more. */
export function unpackZstd(frame: Uint8Array, output: Uint8Array): Uint8Array {
  check((zstdSize(frame) ?? output.length) === output.length, 'one frame of the stated size');
  // fzstd compares the buffer with 1, which would first turn all of it into text.
  decompress(frame, Object.assign(output.subarray(), { valueOf: () => 0 }));
  return output;
}
