/// <reference types="node" />
import { createReadStream, existsSync } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { Readable } from 'node:stream';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { STALL_SECONDS } from '../components/shared/source/download.js';
import { ChartbookError, reasonOf } from '../src/messages/notice.js';
import { excerpt } from '../src/messages/phrase.js';
import type { Settings } from './options.js';

/** The one way from a page to its files, which keeps to `base` and off the network unless it is told otherwise. */

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** It fails when nothing comes for a long time, since nobody is there to give up. */
async function download(address: string | URL): Promise<Response> {
  const stalled = new AbortController();
  const error = new ChartbookError('network.stalled', { url: excerpt(String(address), 200), seconds: STALL_SECONDS });
  const timer = setTimeout(() => stalled.abort(error), STALL_SECONDS * 1000).unref();
  const response = await fetch(address, { signal: stalled.signal });
  const watch = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      timer.refresh();
      controller.enqueue(chunk);
    },
    flush: () => clearTimeout(timer),
  });
  return new Response(response.body?.pipeThrough(watch), response);
}

async function openFile(path: string, url: string): Promise<Response> {
  const facts = await stat(path);
  if (!facts.isFile()) throw new ChartbookError('unreadable-file.kind', { url });
  const stream = Readable.toWeb(createReadStream(path, { highWaterMark: 1 << 19 })) as ReadableStream<Uint8Array>;
  return new Response(stream, { headers: { 'content-length': String(facts.size) } });
}

export const codeOf = (thrown: unknown): string => (thrown as NodeJS.ErrnoException).code ?? reasonOf(thrown);

export class Files {
  readonly #settings: Settings;
  readonly #root: URL;
  readonly #start: URL;

  /** `baseHref` is that of the page's `<base>`. */
  constructor(settings: Settings, baseHref?: string | null) {
    this.#settings = settings;
    this.#root = pathToFileURL(join(settings.base, sep));
    this.#start = settings.page ? pathToFileURL(resolve(settings.base, settings.page)) : this.#root;
    this.#start = (baseHref && this.#locate(baseHref)) || this.#start;
  }

  readonly fetch = async (src: string): Promise<Response> => {
    const { given, allowNetwork } = this.#settings;
    const bytes = given?.get(src);
    if (bytes)
      return new Response(new Blob([bytes as BlobPart]), { headers: { 'content-length': String(bytes.length) } });
    const [address, url] = [this.#locate(src), excerpt(src, 200)];
    if (address?.protocol === 'data:') return fetch(address);
    if (address?.protocol === 'file:' && !address.host) return this.#read(address, src);
    if (!address || !/^https?:$/.test(address.protocol)) throw new ChartbookError('bad-url.scheme', { url });
    if (!allowNetwork) throw new ChartbookError('network-refused', { url });
    return download(address);
  };

  /** As on a site whose root is `base`. */
  #locate(given: string): URL | undefined {
    const src = given.trim().replaceAll('\\', '/');
    const prefix = `/${this.#settings.basePath ?? ''}/`.replace(/\/+/g, '/').slice(0, -1);
    const [address, from] = src.startsWith('//')
      ? [`https:${src}`]
      : src.startsWith('/') && this.#start.protocol === 'file:'
        ? [`.${src.startsWith(`${prefix}/`) ? src.slice(prefix.length) : src}`, this.#root]
        : [src, this.#start];
    return URL.canParse(address, from?.href) ? new URL(address, from) : undefined;
  }

  async #read(address: URL, src: string): Promise<Response> {
    const { base, allowOutside } = this.#settings;
    const url = excerpt(src, 200);
    const outside = new ChartbookError('outside-base', { url, base });
    let path = address.pathname;
    try {
      // A browser sends a stray % as it is.
      path = fileURLToPath(address.href.replace(/%(?![\da-f]{2})/gi, '%25'));
      if (isAbsolute(src) && !existsSync(path) && existsSync(src)) path = src;
      if (!allowOutside && !isInside(base, path)) throw outside;
      const real = await realpath(path);
      if (!allowOutside && !isInside(await realpath(base), real)) throw outside;
      return await openFile(real, url);
    } catch (cause) {
      if (cause instanceof ChartbookError) throw cause;
      const reason = codeOf(cause);
      throw new ChartbookError(
        reason === 'ENOENT' ? 'missing-file' : 'unreadable-file.path',
        { url, path, reason },
        { cause },
      );
    }
  }
}
