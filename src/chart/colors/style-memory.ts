import { COLOR_COUNT } from './paint.js';

/** Hands out style numbers, so that a series keeps its colour while others come and go. */
export class StyleMemory {
  #styles = new Map<string, number>();

  has(key: string): boolean {
    return this.#styles.has(key);
  }

  assign(keys: readonly string[]): number[] {
    if (keys.length === 0) return [];
    const present = new Set(keys);
    const isNewData = !keys.some((key) => this.#styles.has(key));
    // Absent series hold on to their styles, but only while that leaves colours for the newcomers.
    const unknownCount = [...present].filter((key) => !this.#styles.has(key)).length;
    if (unknownCount > 0 && (isNewData || this.#styles.size + unknownCount > COLOR_COUNT)) {
      this.#styles = new Map([...this.#styles].filter(([key]) => present.has(key)));
    }
    const taken = new Set(this.#styles.values());
    let free = 0;
    return keys.map((key) => {
      if (!this.#styles.has(key)) {
        while (taken.has(free)) free++;
        this.#styles.set(key, free++);
      }
      return this.#styles.get(key) as number;
    });
  }
}
