import type { Steps } from '../table/steps.js';
import { memo } from '../cache/memo.js';

/** A remembered result that is worked out in steps. New inputs drop the work on the old ones. */
export class Stage<Result> {
  readonly #work = memo<{ steps: Steps<Result>; result?: Result }>();

  /** Works until the result is there, or `isLate` says to stop. */
  advance(inputs: readonly unknown[], start: () => Steps<Result>, isLate: () => boolean): Result | undefined {
    const work = this.#work(inputs, () => ({ steps: start() }));
    while (work.result === undefined) {
      try {
        const { done, value } = work.steps.next();
        if (done) work.result = value;
        else if (isLate()) break;
      } catch (error) {
        work.steps = start();
        throw error;
      }
    }
    return work.result;
  }
}
