import { setAround } from '../shared/sets/find-sets.js';
import { runSet } from '../shared/sets/run-set.js';

/** For each block, the automatic run that it was part of. A set with several `autorun` blocks runs once. */
const runs = new WeakMap<Element, Promise<void>>();

/** Runs a block's set from its authors' text, once the rest of the set has had time to arrive. */
export async function autorun(starter: Element): Promise<void> {
  if (document.readyState === 'loading')
    await new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve, { once: true }));
  await new Promise((resolve) => setTimeout(resolve));
  if (runs.has(starter) || !starter.isConnected) return runs.get(starter);
  const blocks = setAround(starter);
  const run = runSet(blocks, { starter, isAuthored: true }).catch(() => undefined);
  for (const { element } of blocks) runs.set(element, run);
  return run;
}
