import { ChartbookError } from '../messages/notice.js';
import { atOnce } from '../table/steps.js';
import type { Table } from '../table/table.js';
import { describeKind } from '../values/describe.js';
import { Segmenter } from './scanner/segmenter.js';
import { settingsFrom, type ReadOptions } from './options.js';
import { CsvReader } from './reader.js';

export type TextOrBytes = string | ArrayBuffer | ArrayBufferView;

/** Undefined for anything but text or bytes. */
export function asChunk(input: unknown): string | Uint8Array | undefined {
  if (typeof input === 'string') return input;
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  // Not `instanceof`, which fails for a buffer from another frame.
  return Object.prototype.toString.call(input) === '[object ArrayBuffer]'
    ? new Uint8Array(input as ArrayBuffer)
    : undefined;
}

/** Reads CSV text or bytes. What had to be decided or guessed is in the table's `notices`. */
export function readCsv(input: TextOrBytes, options?: ReadOptions): Table {
  const chunk = asChunk(input);
  if (chunk === undefined) throw new ChartbookError('bad-input', { found: describeKind(input) });
  const reader = new CsvReader(settingsFrom(options));
  if (typeof chunk === 'string') reader.pushText(chunk);
  else {
    const segmenter = new Segmenter();
    reader.expect(chunk.length);
    for (const segment of segmenter.add(chunk)) reader.pushSegment(segment);
    reader.pushSegment(segmenter.rest());
  }
  return atOnce(reader.finish());
}
