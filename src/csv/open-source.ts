import { ChartbookError } from '../messages/notice.js';
import { excerpt } from '../messages/phrase.js';
import { describeKind } from '../values/describe.js';
import { declaredEncoding } from './decode/labels.js';

export type CsvSource =
  string | URL | Blob | Response | ReadableStream<Uint8Array | string> | AsyncIterable<Uint8Array | string>;

/** A source that is ready to be read. */
export interface OpenSource {
  readonly next: () => Promise<{ done?: boolean; value?: unknown }>;
  /** Lets go of the connection or file. */
  readonly close: () => void;
  readonly isFile?: boolean;
  readonly size?: number;
  readonly charset?: string;
}

function openStream(stream: ReadableStream<unknown>): OpenSource {
  if (stream.locked) throw new ChartbookError('bad-input.used');
  const reader = stream.getReader();
  return { next: () => reader.read(), close: () => void reader.cancel().catch(() => undefined) };
}

/** Reads every chunk into one buffer, which spares allocating the whole file. A chunk lasts until the next is asked for. */
function openDownload(stream: ReadableStream<Uint8Array>): OpenSource {
  let reader: ReadableStreamBYOBReader;
  try {
    reader = stream.getReader({ mode: 'byob' });
  } catch {
    return openStream(stream);
  }
  let buffer = new ArrayBuffer(1 << 19);
  const next: OpenSource['next'] = async () => {
    const result = await reader.read(new Uint8Array(buffer));
    if (result.value) ({ buffer } = result.value);
    return result;
  };
  return { next, close: () => void reader.cancel().catch(() => undefined) };
}

function openIterable(iterable: AsyncIterable<unknown>): OpenSource {
  const iterator = iterable[Symbol.asyncIterator]();
  return { next: () => iterator.next(), close: () => void Promise.resolve(iterator.return?.()).catch(() => undefined) };
}

function openResponse(response: Response, address: string): OpenSource {
  const url = excerpt(address, 200);
  if (response.bodyUsed) throw new ChartbookError('bad-input.used');
  if (response.type === 'opaque') throw new ChartbookError('cross-origin', { url });
  // Only a browser's own byte streams are sure to end a read that brings its buffer.
  const open = response.url && 'document' in globalThis ? openDownload : openStream;
  const source = open(response.body ?? new Blob().stream());
  if (!response.ok) {
    source.close();
    const status = `${response.status} ${response.statusText}`.trim();
    throw new ChartbookError(response.status === 404 ? 'http-status.missing' : 'http-status', { url, status });
  }
  const { headers } = response;
  const [, last, total] = /^bytes 0-(\d+)\/(\d+)$/i.exec(headers.get('content-range') ?? '') ?? [];
  if (response.status === 206 && Number(last) + 1 !== Number(total)) {
    source.close();
    throw new ChartbookError('http-status.partial', { url });
  }
  // The length of a compressed response is not that of the data.
  const size = headers.has('content-encoding') ? undefined : Number(headers.get('content-length')) || undefined;
  return { ...source, size, charset: declaredEncoding(headers.get('content-type')) };
}

/** A failed `fetch` never says why, so the cause is worked out from where the page and the file are. */
function fetchError(address: string, cause: unknown): ChartbookError {
  const page = (globalThis as { location?: { href: string; origin: string } }).location;
  const url = excerpt(address, 200);
  let target: URL;
  try {
    target = new URL(address, page?.href);
  } catch {
    return new ChartbookError('bad-url', { url }, { cause });
  }
  if (target.protocol === 'file:') return new ChartbookError(page ? 'file-page' : 'bad-url.file', { url }, { cause });
  return new ChartbookError(page && target.origin !== page.origin ? 'cross-origin' : 'network', { url }, { cause });
}

async function openUrl(
  address: string,
  signal: AbortSignal | undefined,
  request = () => fetch(address, { signal }),
): Promise<OpenSource> {
  if (/\n./.test(address.trim()) && !address.startsWith('data:')) throw new ChartbookError('bad-input.text');
  const response = await request().catch((cause: unknown) => {
    signal?.throwIfAborted();
    throw cause instanceof ChartbookError ? cause : fetchError(address, cause);
  });
  return openResponse(response, address);
}

/** Kinds are told by their members, so that objects from other frames work too. */
export async function openSource(
  source: CsvSource,
  signal: AbortSignal | undefined,
  request?: () => Promise<Response>,
): Promise<OpenSource> {
  if (typeof source === 'string') return openUrl(source, signal, request);
  if (typeof source === 'object' && source !== null) {
    if ('searchParams' in source) return openUrl(source.href, signal);
    if ('bodyUsed' in source) return openResponse(source, source.url);
    if ('stream' in source)
      return {
        ...openStream(source.stream()),
        isFile: 'name' in source,
        size: source.size,
        charset: declaredEncoding(source.type),
      };
    if ('getReader' in source) return openStream(source);
    if (Symbol.asyncIterator in source) return openIterable(source);
  }
  throw new ChartbookError('bad-input.load', { found: describeKind(source) });
}
