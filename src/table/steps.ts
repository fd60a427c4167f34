/** How long work may hold the thread before it lets the page draw and respond. */
const SLICE_MS = 12;

/** Resolves in a new task. Timers would do, but browsers slow them in background tabs. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Returns a function to await between steps of long work. It gives way whenever a slice of time is used up. */
export function pacer(signal?: AbortSignal): () => Promise<void> {
  let sliceStart = performance.now();
  return async () => {
    if (performance.now() - sliceStart > SLICE_MS) {
      await nextTask();
      sliceStart = performance.now();
    }
    signal?.throwIfAborted();
  };
}

/** Long work that can be paused: it yields wherever it could give way, and returns its result. */
export type Steps<Result> = Generator<void, Result, void>;

export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

export async function inSlices<Result>(steps: Steps<Result>, giveWay: () => Promise<void>): Promise<Result> {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
    await giveWay();
  }
}

/** Calls `work` on ranges that together run from 0 to `count`. Its loop stays a plain function, which runs far faster than a generator's. */
export function* inRanges(count: number, size: number, work: (start: number, end: number) => void): Steps<void> {
  for (let start = 0; start < count; start += size) {
    if (start > 0) yield;
    work(start, Math.min(count, start + size));
  }
}
