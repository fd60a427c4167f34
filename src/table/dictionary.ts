/** Past this many levels, text that seldom repeats is no longer looked up: the map would cost more than it saves. */
const TRIAL_SIZE = 65_536;

/** Gives each distinct text a code, in order of first appearance. */
export class Dictionary {
  readonly levels: string[] = [];
  readonly #codes = new Map<string, number>();
  #lookups = 0;
  #isFreeText = false;

  codeOf(text: string): number {
    if (this.#isFreeText) return this.levels.push(text) - 1;
    this.#lookups++;
    let code = this.#codes.get(text);
    if (code === undefined) {
      code = this.levels.push(text) - 1;
      this.#codes.set(text, code);
      this.#isFreeText = code >= TRIAL_SIZE && code > this.#lookups / 2;
      if (this.#isFreeText) this.#codes.clear();
    }
    return code;
  }
}
