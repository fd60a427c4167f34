import type { CsvReader } from '../reader.js';
import { WorkerClient } from './worker-client.js';
import { scanSegment, type Scanned } from './scan.js';
import { Segmenter } from './segmenter.js';

/** A worker takes longer to start than a file under this size takes to read. */
const LEAST_FOR_WORKER = 2_000_000;

/** With more segments than this in the worker, the page's thread reads the next one itself, in a slice of its own. */
const MOST_BACKLOG = 6;

/** How many segments may wait their turn, which bounds the memory that they hold. */
const MOST_QUEUED = 24;

interface Entry {
  result?: { bytes: Uint8Array; scanned?: Scanned };
  readonly settled?: Promise<unknown>;
}

/** Feeds chunks of bytes to a reader, with segments scanned ahead in a worker while the download goes on. */
export class Pipeline {
  readonly #reader: CsvReader;
  readonly #giveWay: () => Promise<void>;
  readonly #segmenter = new Segmenter();
  /** Segments in the file's order. Those that are in the worker have no result yet. */
  readonly #queue: Entry[] = [];
  #worker: WorkerClient | undefined;
  /** Buffers of values that the reader has copied out. */
  readonly #spares: ArrayBuffer[] = [];

  constructor(reader: CsvReader, giveWay: () => Promise<void>) {
    this.#reader = reader;
    this.#giveWay = giveWay;
  }

  /** Starts the worker, if a file of at least this size is worth one. */
  expect(size: number): void {
    if (size >= LEAST_FOR_WORKER) this.#worker ??= new WorkerClient();
  }

  async add(chunk: Uint8Array): Promise<void> {
    for (const bytes of this.#segmenter.add(chunk)) {
      this.#queue.push(this.#entryFor(bytes));
      await this.#drain(MOST_QUEUED);
      await this.#giveWay();
    }
  }

  async end(): Promise<void> {
    this.#queue.push({ result: { bytes: this.#segmenter.rest() } });
    await this.#drain(0);
  }

  close(): void {
    this.#worker?.close();
  }

  #entryFor(bytes: Uint8Array): Entry {
    const spec = this.#reader.scanSpec;
    if (!spec) return { result: { bytes } };
    const spare = this.#spares.pop();
    if (!this.#worker || this.#worker.backlog > MOST_BACKLOG)
      return { result: { bytes, scanned: scanSegment(bytes, spec, spare) } };
    const entry: Entry = {
      settled: this.#worker.scan({ bytes, spec, spare }).then((result) => (entry.result = result)),
    };
    // A failure is met when this segment's turn comes.
    entry.settled?.catch(() => undefined);
    return entry;
  }

  #deliver({ bytes, scanned }: NonNullable<Entry['result']>): void {
    const isAllScanned = this.#reader.pushSegment(bytes, scanned);
    if (isAllScanned) this.#segmenter.recycle(bytes);
    if (scanned) this.#spares.push(scanned.values.buffer as ArrayBuffer);
  }

  /** Gives the reader every segment that is ready, and waits for more while over `most` are queued. */
  async #drain(most: number): Promise<void> {
    for (let [next] = this.#queue; next && (next.result || this.#queue.length > most); [next] = this.#queue) {
      if (!next.result) await next.settled;
      this.#queue.shift();
      if (next.result) this.#deliver(next.result);
      await this.#giveWay();
    }
  }
}
