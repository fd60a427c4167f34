import { ChartbookError, reasonOf } from '../messages/notice.js';
import { phrase } from '../messages/phrase.js';
import { describeKind } from '../values/describe.js';
import type { OpenSource } from './open-source.js';
import { asChunk } from './read-csv.js';

/** Bytes last only until the next chunk is asked for. */
export type Chunk = string | Uint8Array;

const STEP = 1 << 19;

/** Reads chunks until the source ends. An abort ends the wait even if the source has stalled. */
export async function* chunksOf(source: OpenSource, signal: AbortSignal | undefined): AsyncGenerator<Chunk, void> {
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
