import type { Arrival } from '../csv/load-csv.js';
import { requireSize } from '../csv/options.js';
import type { FileJob } from './reader.js';

/** The chunks of a file as bytes, within `maxBytes`. */
export async function* bytesOf({ chunks }: Arrival, job: FileJob): AsyncGenerator<Uint8Array, void> {
  let size = 0;
  let half = '';
  for await (const chunk of chunks) {
    let bytes = chunk;
    if (typeof bytes === 'string') {
      // A chunk of text may end between the two halves of a character.
      const text = half + bytes;
      half = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
      bytes = new TextEncoder().encode(half ? text.slice(0, -1) : text);
    }
    requireSize((size += bytes.length), job.settings);
    yield bytes;
    await job.giveWay();
  }
}

/** All of a file, for the formats that have their index at the end. */
export async function wholeFile(file: Arrival, job: FileJob): Promise<Uint8Array> {
  job.onDecode(0);
  let whole = new Uint8Array(file.size ?? 0);
  let size = 0;
  for await (const bytes of bytesOf(file, job)) {
    if (size + bytes.length > whole.length) {
      const held = whole.subarray(0, size);
      (whole = new Uint8Array(Math.min(job.settings.maxBytes, (size + bytes.length) * 2))).set(held);
    }
    whole.set(bytes, size);
    size += bytes.length;
  }
  return whole.subarray(0, size);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** One character for each byte. */
export function latin1(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes);
}

/** A part of `bytes` that the file says is there. */
export function partOf(bytes: Uint8Array, start: number, length: number): Uint8Array {
  if (!(start >= 0 && length >= 0 && start + length <= bytes.length))
    throw new RangeError('A part lies outside the file');
  return bytes.subarray(start, start + length);
}
