import { requireFunction } from '../options/checks.js';
import { inSlices, pacer } from '../table/steps.js';
import type { Table } from '../table/table.js';
import { chunksOf, type Chunk } from './chunks.js';
import { Pipeline } from './scanner/pipeline.js';
import { openSource, type CsvSource, type OpenSource } from './open-source.js';
import { settingsFrom, type ReadOptions, type Settings } from './options.js';
import { CsvReader } from './reader.js';
import type { Preview } from './records.js';

export interface Progress {
  /** Bytes read so far. */
  readonly loaded: number;
  /** Bytes in all, if that is known. */
  readonly total: number | undefined;
}

export interface LoadOptions extends ReadOptions {
  /** Aborting stops the download, and the promise rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** @internal */
  readonly onPreview?: (preview: Preview) => void;
  /** @internal Makes the request for a URL. */
  readonly fetch?: () => Promise<Response>;
}

/** A file on its way. */
export interface Arrival extends Pick<OpenSource, 'size' | 'charset'> {
  /** Its first bytes, once they have been looked at. They are among the chunks too. */
  readonly head?: Uint8Array;
  readonly chunks: AsyncIterable<Chunk>;
}

/** What every reader is given besides the file. */
export interface Job {
  readonly onPreview?: (preview: Preview) => void;
  readonly settings: Settings;
  /** To be awaited between steps. It throws if the load was cancelled. */
  readonly giveWay: () => Promise<void>;
}

export const PREVIEW_ROWS = 25;
/** A smaller file is read so soon that a preview would only flicker. */
export const LEAST_FOR_PREVIEW = 500_000;

export async function readArrivingCsv(file: Arrival, { settings, giveWay, onPreview }: Job): Promise<Table> {
  const reader = new CsvReader(settings, file.charset);
  const pipeline = new Pipeline(reader, giveWay);
  try {
    reader.expect(file.size ?? 0);
    let loaded = 0;
    let preview: Preview | undefined;
    for await (const chunk of file.chunks) {
      const size = Math.max(file.size ?? 0, (loaded += chunk.length));
      pipeline.expect(size);
      if (typeof chunk === 'string') reader.pushText(chunk);
      else await pipeline.add(chunk);
      if (onPreview && !preview && size >= LEAST_FOR_PREVIEW && (preview = reader.preview(PREVIEW_ROWS)))
        onPreview(preview);
      await giveWay();
    }
    await pipeline.end();
    return await inSlices(reader.finish(), giveWay);
  } finally {
    pipeline.close();
  }
}

/** Opens a source for `read`, tells of its chunks as they are taken, and closes it. */
export async function withSource(
  input: CsvSource,
  options: LoadOptions,
  read: (file: Arrival) => Promise<Table>,
): Promise<Table> {
  const { signal, onProgress, fetch } = options;
  signal?.throwIfAborted();
  const source = await openSource(input, signal, fetch);
  const { size, charset } = source;
  async function* counted(): AsyncGenerator<Chunk, void> {
    let loaded = 0;
    for await (const chunk of chunksOf(source, signal)) {
      loaded += chunk.length;
      yield chunk;
      // Another origin hides its Content-Encoding, so a length can turn out to be the compressed one.
      onProgress?.({ loaded, total: size !== undefined && loaded <= size ? size : undefined });
    }
  }
  const chunks = counted();
  try {
    return await read({ chunks, size, charset });
  } finally {
    source.close();
    void chunks.return();
  }
}

/** Reads CSV from a URL, a Blob or File, a Response or a stream, while it arrives. */
export async function loadCsv(input: CsvSource, options?: LoadOptions): Promise<Table> {
  const settings = settingsFrom(options);
  const { signal, onProgress, onPreview } = options ?? {};
  if (onProgress) requireFunction('onProgress', onProgress);
  return withSource(input, options ?? {}, (file) =>
    readArrivingCsv(file, { settings, giveWay: pacer(signal), onPreview }),
  );
}
