import type { ReactiveElement } from 'lit';
import { nextTask } from '../../src/table/steps.js';

/** Spreads the first drawing of a large table over several tasks, so that the page keeps responding. */
export class Breather {
  isResting = false;
  readonly #host: ReactiveElement;
  #work: object | undefined;
  #stagesDone = 0;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  /** Whether to stop here for now, which is so once for each stage of a piece of work. The host is then updated again. */
  restsAfter(work: object, stage: number): boolean {
    if (work !== this.#work) [this.#work, this.#stagesDone] = [work, 0];
    if (stage < this.#stagesDone) return false;
    if (stage > this.#stagesDone) {
      this.#stagesDone = stage;
      this.isResting = true;
      void nextTask().then(() => {
        this.isResting = false;
        this.#host.requestUpdate();
      });
    }
    return this.isResting;
  }

  /** Drops the rests that this work has left. */
  hurry(): void {
    this.#stagesDone = Infinity;
    if (this.isResting) this.#host.requestUpdate();
    this.isResting = false;
  }
}
