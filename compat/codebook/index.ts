// The entry `chartbook/compat/codebook`. Nothing runs on import.
import { findSets } from '../../components/shared/sets/find-sets.js';
import { runSet as runBlocks } from '../../components/shared/sets/run-set.js';
import { keptByTidying } from '../../src/codebook/tidy.js';
import { say } from '../../src/messages/phrase.js';

/** Starts every set. Once all have settled, it rejects with the first failure, if there was one. */
async function run(args?: object | null): Promise<void> {
  const failures: unknown[] = [];
  const runs = Array.from(findSets(document).values(), (blocks) =>
    runBlocks(blocks, { args }).catch((thrown: unknown) => failures.push(thrown)),
  );
  await Promise.all(runs);
  if (failures.length > 0) throw failures[0];
}

/** Runs one set, which is `default` unless it is named. */
function runSet(args?: object): Promise<void>;
function runSet(name: string | undefined, args?: object | null): Promise<void>;
async function runSet(first?: string | object, second?: object | null): Promise<void> {
  const hasName = typeof first !== 'object' || first === null;
  const name = hasName ? String(first ?? '') || 'default' : 'default';
  const blocks = findSets(document).get(name);
  if (!blocks) throw new RangeError(say('code.unknown-set', { name }));
  await runBlocks(blocks, { args: hasName ? second : first });
}

/** Takes the indentation off every block. It changes only text, so highlighting stays. */
function tidy(): void {
  for (const block of document.querySelectorAll('.js-codebook__block, .js-codebook__inert, codebook-block')) {
    const kept = keptByTidying(block.textContent ?? '');
    const walker = document.createTreeWalker(block, NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode() as Text | null, start = 0; node; node = walker.nextNode() as Text | null) {
      const { data } = node;
      const tidied = data
        .split('')
        .filter((_, index) => kept[start + index])
        .join('');
      if (tidied !== data) node.data = tidied;
      start += data.length;
    }
  }
}

export const codebook = { run, runSet, tidy };

export { run, runSet, tidy };

export default codebook;
