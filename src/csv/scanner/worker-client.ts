import { WORKER_SOURCE } from './worker-source.js';
import type { Job, Result } from './worker.js';

/**
 * Runs the scanner in a worker. Only an inline, classic worker starts from `file://`, from another origin and through
 * every bundler. Nothing is sent to it until it has said that it runs, so where a page's policy forbids it, or it is
 * still starting, the reader simply does the work itself.
 */
export class WorkerClient {
  #worker: Worker | undefined;
  #url = '';
  #isReady = false;
  readonly #waiting: { resolve: (result: Result) => void; reject: (reason: unknown) => void }[] = [];

  constructor() {
    if (typeof Worker === 'undefined') return;
    try {
      this.#url = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
      this.#worker = new Worker(this.#url);
    } catch {
      return;
    }
    this.#worker.onmessage = ({ data }: MessageEvent<Result | null>) => {
      this.#isReady = true;
      if (data) this.#waiting.shift()?.resolve(data);
    };
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#isReady = false;
      for (const { reject } of this.#waiting.splice(0)) reject(new Error(event.message));
    };
  }

  /** How many segments it has yet to give back. Infinity if it can take none. */
  get backlog(): number {
    return this.#isReady ? this.#waiting.length : Infinity;
  }

  /** Hands the bytes over. They come back with the result. */
  scan(job: Job): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ resolve, reject });
      this.#worker?.postMessage(job, [job.bytes.buffer, ...(job.spare ? [job.spare] : [])]);
    });
  }

  close(): void {
    this.#worker?.terminate();
    URL.revokeObjectURL(this.#url);
  }
}
