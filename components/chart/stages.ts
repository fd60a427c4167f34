import type { ReactiveElement } from 'lit';
import { nextTask } from '../../src/table/steps.js';

const STAGES = ['rows', 'figure', 'summary', 'scene'] as const;

/** Spreads the first drawing of a large table over several tasks, so that the page keeps responding. */
export class Stages {
  isPaused = false;
  readonly #host: ReactiveElement;
  #done = -1;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  /** Whether to stop here for now, which is so once for each stage, however the data changes meanwhile. The host is then updated again. */
  pausesAfter(stage: (typeof STAGES)[number]): boolean {
    const place = STAGES.indexOf(stage);
    if (place < this.#done) return false;
    if (place > this.#done) {
      this.#done = place;
      this.isPaused = true;
      void nextTask().then(() => {
        this.isPaused = false;
        this.#host.requestUpdate();
      });
    }
    return this.isPaused;
  }

  /** The next drawing is a first one again. */
  reset(): void {
    this.#done = -1;
  }

  /** Drops the pauses that are left. */
  hurry(): void {
    this.#done = Infinity;
    if (this.isPaused) this.#host.requestUpdate();
    this.isPaused = false;
  }
}
