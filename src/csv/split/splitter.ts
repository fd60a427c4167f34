import { warning, type Notice } from '../../messages/notice.js';
import { splitRegular } from '../papa.js';
import { Tidier, type Place, type SplitLimits } from './tidy.js';

/** One row of the file that is not blank. */
export interface CsvRecord extends Place {
  readonly cells: readonly string[];
}

export const UNLIMITED: SplitLimits = { maxColumns: Infinity, maxCellBytes: Infinity };

/** The number of cells up to the last one that is filled. */
export function usedWidth({ cells }: Pick<CsvRecord, 'cells'>): number {
  return cells.findLastIndex(Boolean) + 1;
}

export function filledIn({ cells }: Pick<CsvRecord, 'cells'>): number {
  return cells.reduce((count, cell) => (cell ? count + 1 : count), 0);
}

/** The most frequent number; of those that tie, the largest. */
export function commonest(numbers: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** Turns chunks of text into records. The result does not depend on where the chunks break. */
export class Splitter {
  readonly tidier: Tidier;
  readonly #delimiter: string;
  readonly #maxCellBytes: number;
  #held = '';
  /** A long record is tried again only when the text has doubled, which keeps the work linear. */
  #retryLength = 0;

  constructor(delimiter: string, limits: SplitLimits, firstLine = 1) {
    this.tidier = new Tidier(delimiter, limits, firstLine);
    this.#delimiter = delimiter;
    this.#maxCellBytes = limits.maxCellBytes;
  }

  get notices(): Notice[] {
    return this.tidier.unclosed.count > 0 ? [warning('unclosed-quote', { ...this.tidier.unclosed })] : [];
  }

  /** Whether the text so far ends where a record does. */
  get isAtRecordStart(): boolean {
    return this.#held === '';
  }

  split(chunk: string, isLast: boolean): CsvRecord[] {
    this.#held += chunk;
    if (!isLast && this.#held.length < this.#retryLength) return [];
    const { regular, places, used } = this.tidier.tidy(this.#held, isLast);
    this.#held = this.#held.slice(used);
    const { length } = this.#held;
    this.#retryLength = length > this.#maxCellBytes ? length * 1.25 : Math.min(length * 2, this.#maxCellBytes + 1);
    const rows = places.length > 0 ? splitRegular(regular, this.#delimiter) : [];
    return places.map(({ line, isAfterBlank, isSpaced, isQuoted }, index) => ({
      line,
      isAfterBlank,
      isSpaced,
      isQuoted,
      cells: rows[index],
    }));
  }
}
