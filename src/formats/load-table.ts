import type { Chunk } from '../csv/chunks.js';
import { SNIFF_LENGTH } from '../csv/decode/refuse.js';
import { joinBytes } from '../csv/decode/utf8.js';
import { readArrivingCsv, withSource, type Arrival, type LoadOptions, type Progress } from '../csv/load-csv.js';
import type { CsvSource } from '../csv/open-source.js';
import { requireSize, settingsFrom, type ReadOptions } from '../csv/options.js';
import { asChunk } from '../csv/read-csv.js';
import { ChartbookError, warning } from '../messages/notice.js';
import { isUnset, requireFunction, wholeOption } from '../options/checks.js';
import { pacer } from '../table/steps.js';
import { Table } from '../table/table.js';
import { loadReader } from './load-reader.js';
import type { FileJob, TableSettings } from './reader.js';
import { formatOf } from './sniff.js';

export interface TableOptions extends ReadOptions {
  /** Which sheet of a workbook, file of a zip or list of a JSON file to read: its name, or its number from 1. */
  readonly sheet?: string | number;
}

export interface LoadTableOptions extends LoadOptions, TableOptions {}

export function tableSettings(options?: TableOptions | null): TableSettings {
  const { sheet, ...others } = options ?? {};
  const isName = typeof sheet === 'string' && !isUnset(sheet);
  return { ...settingsFrom(others), sheet: isName ? sheet : wholeOption('sheet', sheet, 1) };
}

/** The start of a file, and the file again from that start. */
async function peek({ chunks }: Arrival): Promise<[head: Uint8Array, chunks: AsyncIterable<Chunk>]> {
  const rest = chunks[Symbol.asyncIterator]();
  const held: Chunk[] = [];
  let head: Uint8Array = new Uint8Array();
  for (let next; head.length < SNIFF_LENGTH && !(next = await rest.next()).done;) {
    const { value } = next;
    const isText = typeof value === 'string';
    // A copy, since the source may use its buffer again.
    const chunk = isText ? value : new Uint8Array(value);
    held.push(chunk);
    head = joinBytes(head, isText ? new TextEncoder().encode(value.slice(0, SNIFF_LENGTH)) : (chunk as Uint8Array));
  }
  async function* again(): AsyncGenerator<Chunk> {
    yield* held.splice(0);
    yield* { [Symbol.asyncIterator]: () => rest };
  }
  return [head, again()];
}

async function read(arrival: Arrival, job: FileJob): Promise<Table> {
  requireSize(arrival.size ?? 0, job.settings);
  const [head, chunks] = await peek(arrival);
  const [format, file] = [formatOf(head), { ...arrival, head, chunks }];
  if (format) return (await loadReader(format)).read(file, job);
  const table = await readArrivingCsv(file, job);
  return job.settings.sheet === undefined
    ? table
    : new Table(table.columns, [warning('no-effect.sheet'), ...table.notices]);
}

/** Reads CSV, a workbook, JSON, Parquet or Arrow, also inside a .gz or a .zip. The format is told by the file's bytes. */
export async function loadTable(
  source: CsvSource | ArrayBuffer | ArrayBufferView,
  options?: LoadTableOptions,
): Promise<Table> {
  const settings = tableSettings(options);
  const { signal, onProgress, onPreview } = options ?? {};
  if (onProgress) requireFunction('onProgress', onProgress);
  const chunk = asChunk(source);
  if (typeof chunk === 'string' && formatOf(chunk)) throw new ChartbookError('bad-input.text');

  // Where decoding has to wait for the whole file, it makes up the second half of the progress.
  let [arrived, decoded, loaded]: [Progress, number, number] = [{ loaded: 0, total: undefined }, 1, 0];
  const report = (): void => {
    const { total } = arrived;
    loaded = Math.max(loaded, total ? Math.floor((arrived.loaded * (1 + decoded)) / 2) : arrived.loaded);
    onProgress?.({ loaded, total });
  };
  const onDecode = (share: number): void => {
    decoded = share;
    if (arrived.loaded) report();
  };
  const onArrival = (progress: Progress): void => {
    arrived = progress;
    report();
  };
  const input = typeof chunk === 'object' ? new Blob([chunk as BlobPart]) : (source as CsvSource);
  const table = await withSource(input, { ...options, onProgress: onArrival }, (file) =>
    read(file, { settings, giveWay: pacer(signal), onPreview, onDecode, depth: 0, read, loadReader }),
  );
  if (decoded < 1) onDecode(1);
  signal?.throwIfAborted();
  return table;
}
