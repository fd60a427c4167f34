import { CODED, ISO, POINT, scanQuickText } from '../quick-cell.js';

function family(shape: number): number {
  return shape >= ISO ? ISO : POINT;
}

/** The cells that the `missing` option lists. A number matches however it is written: `-99.9`, `-99.90` or `-99,9`. */
export class DeclaredMissing {
  readonly #texts: ReadonlySet<string>;
  readonly #quick: { readonly family: number; readonly value: number }[] = [];

  constructor(markers: readonly string[]) {
    this.#texts = new Set(markers);
    const value = new Float64Array(1);
    for (const marker of markers) {
      const shape = marker ? scanQuickText(marker, value, 0) : CODED;
      if (shape !== CODED) this.#quick.push({ family: family(shape), value: value[0] });
    }
  }

  get isEmpty(): boolean {
    return this.#texts.size === 0;
  }

  hasText(text: string): boolean {
    return this.#texts.size > 0 && this.#texts.has(text.trim());
  }

  get hasNumbers(): boolean {
    return this.#quick.length > 0;
  }

  hasQuick(shape: number, value: number): boolean {
    return this.hasNumbers && this.#quick.some((each) => each.value === value && each.family === family(shape));
  }
}
