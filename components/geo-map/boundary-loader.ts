import type { ReactiveElement } from 'lit';
import { perObject } from '../../src/cache/memo.js';
import { openSource } from '../../src/csv/open-source.js';
import type { Boundaries } from '../../src/geo/boundaries.js';
import { loadAtlas } from '../../src/geo/load-atlas.js';
import { MOST_SHAPES, readAtlas, readShapes } from '../../src/geo/read-shapes.js';
import { ChartbookError, reasonOf } from '../../src/messages/notice.js';
import { excerpt } from '../../src/messages/phrase.js';
import { offscreenOf } from '../shared/offscreen.js';
import { resolve } from '../shared/source/request.js';

/** Maps that name the same shapes share them, while any is using them. */
const loadsIn = perObject(() => new Map<string, WeakRef<Promise<Boundaries>>>());

async function download(address: string, request: () => Promise<Response>): Promise<string> {
  const source = await openSource(address, undefined, request);
  const decoder = new TextDecoder();
  let [text, size] = ['', 0];
  try {
    for (let chunk = await source.next(); !chunk.done; chunk = await source.next()) {
      const bytes = chunk.value as Uint8Array;
      if (Math.max(source.size ?? 0, (size += bytes.length)) > MOST_SHAPES.bytes)
        throw new ChartbookError('shapes-too-large', { url: excerpt(address, 200), most: MOST_SHAPES.bytes / 1e6 });
      text += decoder.decode(bytes, { stream: true });
    }
    return text;
  } catch (cause) {
    throw cause instanceof ChartbookError
      ? cause
      : new ChartbookError('network.interrupted', { reason: reasonOf(cause) }, { cause });
  } finally {
    source.close();
  }
}

async function load(shapes: string, request: () => Promise<Response>): Promise<Boundaries> {
  if (shapes === 'world' || shapes === 'us-states') return readAtlas(await loadAtlas(shapes), shapes);
  if (!/[./:]/.test(shapes)) throw new ChartbookError('bad-shapes.name', { name: excerpt(shapes) });
  return readShapes(await download(shapes, request), shapes);
}

/** Gets the boundaries that `shapes` names, and has the host update when they have come. */
export class BoundaryLoader {
  isLoading = false;
  readonly #host: ReactiveElement;
  #shapes: string | undefined;
  #load: Promise<Boundaries> | undefined;
  #boundaries: Boundaries | undefined;
  #error: ChartbookError | undefined;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  /** Starts the load, which can run beside that of the data. */
  ask(shapes: string): void {
    if (shapes === this.#shapes) return;
    const offscreen = offscreenOf(this.#host);
    const isFile = /[./:]/.test(shapes);
    const href = isFile ? resolve(shapes, this.#host.baseURI) : shapes;
    const loads = loadsIn((isFile && offscreen) || globalThis);
    const request = (): Promise<Response> => offscreen?.fetch(shapes) ?? fetch(href);
    const own = (this.#load = loads.get(href)?.deref() ?? load(shapes, request));
    loads.set(href, new WeakRef(own));
    [this.#shapes, this.#boundaries, this.#error, this.isLoading] = [shapes, undefined, undefined, true];
    const settle = (boundaries?: Boundaries, error?: ChartbookError): void => {
      if (error) loads.delete(href);
      if (own !== this.#load) return;
      [this.#boundaries, this.#error, this.isLoading] = [boundaries, error, false];
      this.#host.requestUpdate();
    };
    own.then(settle, (thrown: unknown) => settle(undefined, ChartbookError.wrap(thrown)));
  }

  /** Undefined while they are loading. It throws if they could not be loaded. */
  get boundaries(): Boundaries | undefined {
    if (this.#error) throw this.#error;
    return this.#boundaries;
  }

  /** The next `ask` tries again, if the last has failed. */
  forgetFailure(): void {
    if (this.#error) this.#shapes = undefined;
  }
}
