import { ChartbookError, reasonOf } from '../messages/notice.js';
import { requireFunction } from '../options/checks.js';
import { phrase } from '../messages/phrase.js';
import { inSlices, pacer } from '../table/steps.js';
import type { Table } from '../table/table.js';
import { describeKind } from '../values/describe.js';
import { Pipeline } from './scanner/pipeline.js';
import { openSource, type CsvSource, type OpenSource } from './open-source.js';
import { settingsFrom, type ReadOptions } from './options.js';
import { asChunk } from './read-csv.js';
import { CsvReader, type Preview } from './reader.js';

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

const STEP = 1 << 19;
const PREVIEW_ROWS = 25;
/** A smaller file is read so soon that a preview would only flicker. */
const LEAST_FOR_PREVIEW = 500_000;

/** Reads chunks until the source ends. An abort ends the wait even if the source has stalled. */
async function* chunksOf(source: OpenSource, signal: AbortSignal | undefined): AsyncGenerator<string | Uint8Array> {
  let stopWaiting = (): void => undefined;
  const onAbort = (): void => stopWaiting();
  signal?.addEventListener('abort', onAbort);
  try {
    for (;;) {
      signal?.throwIfAborted();
      const { done, value } = await new Promise<Awaited<ReturnType<OpenSource['next']>>>((resolve, reject) => {
        stopWaiting = () => resolve({ done: true });
        source.next().then(resolve, reject);
      }).catch((cause: unknown) => {
        signal?.throwIfAborted();
        throw new ChartbookError(
          source.isFile ? 'unreadable-file' : 'network.interrupted',
          { reason: reasonOf(cause) },
          { cause },
        );
      });
      signal?.throwIfAborted();
      if (done) return;
      const chunk = asChunk(value);
      if (chunk === undefined)
        throw new ChartbookError('bad-input.load', { found: phrase('found.stream', { found: describeKind(value) }) });
      for (let start = 0; start < chunk.length; start += STEP) {
        yield typeof chunk === 'string' ? chunk.slice(start, start + STEP) : chunk.subarray(start, start + STEP);
      }
    }
  } finally {
    signal?.removeEventListener('abort', onAbort);
  }
}

/** Reads CSV from a URL, a Blob or File, a Response or a stream, while it arrives. */
export async function loadCsv(input: CsvSource, options?: LoadOptions): Promise<Table> {
  const settings = settingsFrom(options);
  const { signal, onProgress, onPreview } = options ?? {};
  if (onProgress) requireFunction('onProgress', onProgress);
  signal?.throwIfAborted();
  const source = await openSource(input, signal, options?.fetch);
  const reader = new CsvReader(settings, source.charset);
  const giveWay = pacer(signal);
  const pipeline = new Pipeline(reader, giveWay);
  try {
    reader.expect(source.size ?? 0);
    let loaded = 0;
    let preview: Preview | undefined;
    for await (const chunk of chunksOf(source, signal)) {
      const size = Math.max(source.size ?? 0, (loaded += chunk.length));
      pipeline.expect(size);
      if (typeof chunk === 'string') reader.pushText(chunk);
      else await pipeline.add(chunk);
      // Another origin hides its Content-Encoding, so a length can turn out to be the compressed one.
      const progress = { loaded, total: source.size !== undefined && loaded <= source.size ? source.size : undefined };
      if (onPreview && !preview && size >= LEAST_FOR_PREVIEW && (preview = reader.preview(PREVIEW_ROWS)))
        onPreview(preview);
      onProgress?.(progress);
      await giveWay();
    }
    await pipeline.end();
    return await inSlices(reader.finish(), giveWay);
  } finally {
    source.close();
    pipeline.close();
  }
}
