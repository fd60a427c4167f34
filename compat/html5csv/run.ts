import { fail, isRecord } from './errors.js';
import type { Callback, Shared } from './types.js';

/** The chain goes on once this has returned and its promise has resolved, unless it gives `'stop'`. */
export type Task = (shared: Shared) => unknown;

const ignore = (): void => undefined;
const isPromise = (value: unknown): boolean => isRecord(value) && typeof value.then === 'function';

/** Runs a user's step, which continues once: on `next()`, on `nextTask()`, or by what it returns. */
export async function continuing(shared: Shared, step: (next: () => void) => unknown): Promise<unknown> {
  let next = ignore;
  const called = new Promise<void>((resolve) => (next = () => resolve()));
  shared.nextTask = next;
  const returned = Promise.resolve(step(next));
  const outcome = await Promise.race([called, returned]);
  // A step that fails after it has let the chain go on can no longer reach the callback.
  returned.catch(console.error);
  return outcome === 'defer' ? called : outcome;
}

/** A mapper talks to a server, so its return alone does not mean that it has finished. */
export function callMapper(shared: Shared, action: 'fetch' | 'save', name: string): Promise<unknown> {
  return continuing(shared, () => {
    if (typeof shared.ajaxMapper !== 'function')
      fail(`cannot ${action} ${name}: start the name with local/ or session/, or add an ajaxMapper with CSV.extend`);
    const result = action === 'save' ? shared.ajaxMapper(action, name, shared.data) : shared.ajaxMapper(action, name);
    const hasFetched = action === 'fetch' && shared.data?.rows?.length > 0;
    return isPromise(result) || result === 'stop' || hasFetched ? result : 'defer';
  });
}

/** Gives the callback's arguments, or nothing if a step stopped the chain. */
async function runTasks(
  shared: Shared,
  tasks: readonly Task[],
  delay: number,
): Promise<Parameters<Callback> | undefined> {
  shared.data = { rows: [], meta: {} };
  try {
    for (const [index, task] of tasks.entries()) {
      await (index === 0 ? Promise.resolve() : new Promise((resolve) => setTimeout(resolve, delay)));
      if ((await task(shared)) === 'stop') return undefined;
    }
    return [null, shared.data];
  } catch (thrown) {
    return [thrown, null];
  }
}

const logError: Callback = (error, data) => {
  if (data === null) console.error(error);
};

export function handlerFor(
  members: object,
  tasks: readonly Task[],
  callback?: Callback | null,
  delay = 0,
): () => number | null {
  const shared = { ...members, nextTask: ignore } as Shared;
  let count = 0;
  let isRunning = false;
  return () => {
    if (isRunning) return null;
    isRunning = true;
    void runTasks(shared, tasks, delay).then((result) => {
      isRunning = false;
      if (result) (callback ?? logError).apply(shared, result);
    });
    return ++count;
  };
}
