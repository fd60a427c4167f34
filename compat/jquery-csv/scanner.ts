import type { Config, State } from './types.js';

export const byteOrderMark = '\uFEFF';

type Fault = 'Illegal Quote' | 'Illegal State' | 'Illegal Data' | 'Unclosed Quote';

export function dataError(fault: Fault, { rowNum, colNum }: State): Error {
  return new Error(`CSVDataError: ${fault} [Row:${rowNum}][Col:${colNum}]`);
}

export function checkText(text: unknown): asserts text is string {
  if (typeof text === 'string') return;
  throw new TypeError(
    `CSV text must be a string, not ${text === null ? 'null' : typeof text}. Decode bytes first, and return the text from any hook that is given it.`,
  );
}

const lineFeed = 10;
const carriageReturn = 13;

/**
 * Reads strict RFC 4180 in one forward pass. It uses no regular expression, so the separator and
 * the quote need no escaping, and a long value cannot exhaust a backtracking stack.
 */
export class Scanner {
  readonly #text: string;
  readonly #separator: string;
  readonly #quote: string;
  readonly #state: State;
  #position: number;

  constructor(text: string, { separator, delimiter, state }: Config) {
    checkText(text);
    this.#text = text;
    this.#separator = separator;
    this.#quote = delimiter;
    this.#state = state;
    this.#position = text.startsWith(byteOrderMark) ? 1 : 0;
  }

  get done(): boolean {
    return this.#position >= this.#text.length;
  }

  /** Reads a record and its line break, giving each value to `visit`. Returns the record as written. */
  record(visit?: (value: string) => void): string {
    const start = this.#position;
    this.#state.colNum = 1;
    do {
      const value = this.#take(this.#quote) ? this.#quotedValue() : this.#plainValue();
      visit?.(value);
      this.#state.colNum++;
    } while (this.#take(this.#separator));
    const written = this.#text.slice(start, this.#position);
    this.#take('\r');
    this.#take('\n');
    return written;
  }

  #take(token: string): boolean {
    const found = this.#text.startsWith(token, this.#position);
    if (found) this.#position += token.length;
    return found;
  }

  #endsValue(position: number): boolean {
    if (position >= this.#text.length) return true;
    const code = this.#text.charCodeAt(position);
    if (code === lineFeed || code === carriageReturn) return true;
    return code === this.#separator.charCodeAt(0) && this.#text.startsWith(this.#separator, position);
  }

  #plainValue(): string {
    const text = this.#text;
    const quoteCode = this.#quote.charCodeAt(0);
    const start = this.#position;
    let end = start;
    for (; !this.#endsValue(end); end++) {
      if (text.charCodeAt(end) === quoteCode && text.startsWith(this.#quote, end))
        throw dataError('Illegal Quote', this.#state);
    }
    this.#position = end;
    return text.slice(start, end);
  }

  #quotedValue(): string {
    let value = '';
    for (;;) {
      const end = this.#text.indexOf(this.#quote, this.#position);
      if (end < 0) throw dataError('Unclosed Quote', this.#state);
      value += this.#text.slice(this.#position, end);
      this.#position = end + this.#quote.length;
      if (!this.#take(this.#quote)) break;
      value += this.#quote;
    }
    if (!this.#endsValue(this.#position)) throw dataError('Illegal State', this.#state);
    return value;
  }
}
