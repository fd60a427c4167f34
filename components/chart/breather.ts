import type { ReactiveElement } from 'lit';
import { nextTask } from '../../src/table/steps.js';

/** Spreads the first drawing of a large table over several tasks, so that the page keeps responding. */
export class Breather {
  isResting = false;
  readonly #host: ReactiveElement;
  #stagesDone = 0;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  /** Whether to stop here for now, which is so once for each stage, however the data changes meanwhile. The host is then updated again. */
  restsAfter(stage: number): boolean {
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

  /** The next drawing is a first one again. */
  reset(): void {
    this.#stagesDone = 0;
  }

  /** Drops the rests that are left. */
  hurry(): void {
    this.#stagesDone = Infinity;
    if (this.isResting) this.#host.requestUpdate();
    this.isResting = false;
  }
}
