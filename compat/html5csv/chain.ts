import { download } from './download.js';
import { editor } from './editor.js';
import { fail } from './errors.js';
import type { Members } from './members.js';
import { ols, pca } from './models.js';
import { jqplot } from './plot.js';
import { appendCol, hslice, push } from './rows.js';
import { callMapper, continuing, handlerFor } from './run.js';
import { sourceTask } from './sources.js';
import { isStoredName, writeStored } from './storage.js';
import { table } from './table.js';
import type { Callback, Chain, Middleware, Shared, Source } from './types.js';

type Step = (shared: Shared, ...given: never[]) => unknown;

function save(shared: Shared, name: unknown): unknown {
  if (typeof name !== 'string' || name === '' || name.includes('\n')) fail('save needs a name, such as local/results');
  return isStoredName(name) ? writeStored(name, shared.data) : callMapper(shared, 'save', name);
}

function call(shared: Shared, step: unknown, ...extra: unknown[]): Promise<unknown> {
  if (typeof step !== 'function') fail('call needs a function');
  return continuing(shared, (next) => Reflect.apply(step, shared, [...extra, next]));
}

export function chainFrom(
  source: Source,
  options: unknown,
  extensions: Record<string, Middleware>,
  members: Members,
): Chain {
  const tasks = [sourceTask(source, options)];
  const steps: Record<string, Step> = {
    ...{ push, hslice, appendCol, download, table, editor, jqplot, ols, pca, call },
    save: (shared, name?: string) => save(shared, name ?? source),
  };
  for (const [name, step] of Object.entries(extensions))
    steps[name] = (shared, ...given) => continuing(shared, () => step.apply(shared, given));

  const finalize = (callback?: Callback | null, delayMs?: number): (() => number | null) =>
    handlerFor(members, [...tasks], callback, delayMs);
  const chain: Record<string, unknown> = {};
  for (const [name, step] of Object.entries(steps)) {
    chain[name] = (...given: never[]) => {
      tasks.push((shared) => step(shared, ...given));
      return chain;
    };
  }
  chain.finalize = finalize;
  chain.go = (callback?: Callback | null, delayMs?: number) => void finalize(callback, delayMs)();
  return chain as unknown as Chain;
}
