import type { Limits } from '../../csv/options.js';
import { ChartbookError } from '../../messages/notice.js';
import { excerpt } from '../../messages/phrase.js';
import type { Steps } from '../../table/steps.js';
import { requireCell, requireCellSize } from '../limits.js';

export const [QUOTE, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Array.from('",:[]{}', (mark) =>
  mark.charCodeAt(0),
);

// eslint-disable-next-line no-control-regex -- JSON allows none of them in a string.
const PLAIN_STRING = /"[^"\\\0-\x1f]*"/y;
/** Python writes NaN and Infinity too. */
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null|NaN|-?Infinity/y;
const MOST_DEPTH = 200;
/** Within so many characters of the end of the text, a literal may be only the start of one. */
const UNSURE = 10;

/** Thrown where the text so far ends too early to go on. */
const STARVED = new Error();

/**
 * Reads JSON while it arrives. `JSON.parse` would need all of it at once, make an object of each row, round long
 * integers, and move names such as "2020" to the front.
 */
export class Cursor {
  text = '';
  at = 0;
  isWhole = false;
  /** How long the unread text must be before it is worth going on. */
  wanted = 0;
  #lines = 0;
  readonly #limits: Limits;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  get line(): number {
    let line = this.#lines + 1;
    for (let end = -1; (end = this.text.indexOf('\n', end + 1)) >= 0 && end < this.at;) line++;
    return line;
  }

  /** Drops what has been read, and adds more. */
  add(more: string): void {
    if (this.at > 0) this.#lines = this.line - 1;
    this.text = this.text.slice(this.at) + more;
    this.at = 0;
  }

  /** Calls `read` again from the same place, as often as it runs out of text. */
  *attempt<Result>(read: () => Result): Steps<Result> {
    for (;;) {
      const { at } = this;
      try {
        return read();
      } catch (thrown) {
        if (thrown !== STARVED) throw thrown;
      }
      // Waiting for twice the text keeps the work on a long value linear.
      this.wanted = (this.text.length - (this.at = at)) * 2 + 1;
      yield;
    }
  }

  /** Whether `read` gets to its end in the text so far. Nothing is used up. */
  trial(read: () => boolean): boolean | undefined {
    const { at } = this;
    try {
      return read();
    } catch (thrown) {
      if (thrown === STARVED) return undefined;
      throw thrown;
    } finally {
      this.at = at;
    }
  }

  /** The next character that is not white space. NaN at the end of the file. */
  peek(): number {
    const { text } = this;
    for (; this.at < text.length; this.at++) {
      const code = text.charCodeAt(this.at);
      // Files that were joined may have a byte-order mark on any line.
      if (code !== 32 && code !== 10 && code !== 13 && code !== 9 && code !== 0xfeff) return code;
    }
    if (!this.isWhole) throw STARVED;
    return NaN;
  }

  take(mark: number): void {
    if (this.peek() !== mark) this.fail();
    this.at++;
  }

  /** Steps past the opening mark or a comma to the next item, or else past the closing mark. */
  hasItem(isFirst: boolean, closing: number): boolean {
    if (isFirst) this.at++;
    const isEnd = this.peek() === closing;
    if (isEnd) this.at++;
    else if (!isFirst) this.take(COMMA);
    return !isEnd;
  }

  key(): string {
    if (this.peek() !== QUOTE) this.fail();
    const key = this.string();
    this.take(COLON);
    return key;
  }

  string(): string {
    const { text, at } = this;
    PLAIN_STRING.lastIndex = at;
    const value = PLAIN_STRING.test(text)
      ? text.slice(at + 1, (this.at = PLAIN_STRING.lastIndex) - 1)
      : this.#escaped();
    requireCell(value, this.#limits);
    return value;
  }

  /** A number, `true` or `false`, as it is written. Empty for `null` and NaN. */
  literal(): string {
    const { text, at } = this;
    LITERAL.lastIndex = at;
    if (!LITERAL.test(text)) this.fail();
    requireCellSize(LITERAL.lastIndex - at, this.#limits);
    if (!this.isWhole && LITERAL.lastIndex + UNSURE > text.length) throw STARVED;
    const value = text.slice(at, (this.at = LITERAL.lastIndex));
    return value === 'null' || value === 'NaN' ? '' : value;
  }

  skip(depth = 0): void {
    const mark = this.peek();
    if (mark !== OPEN_LIST && mark !== OPEN_OBJECT) return void (mark === QUOTE ? this.string() : this.literal());
    if (depth > MOST_DEPTH) throw new ChartbookError('bad-json.deep', { line: this.line, limit: MOST_DEPTH });
    for (let isFirst = true; this.hasItem(isFirst, mark === OPEN_LIST ? CLOSE_LIST : CLOSE_OBJECT); isFirst = false) {
      if (mark === OPEN_OBJECT) this.key();
      this.skip(depth + 1);
    }
  }

  /** A list or an object as the text of one cell. */
  nested(): string {
    const { at } = this;
    this.skip();
    const written = this.text.slice(at, this.at);
    requireCell(written, this.#limits);
    let isInString = false;
    return written.replace(/\\.|"|\s+/g, (part) => {
      if (part === '"') isInString = !isInString;
      return isInString || part === '"' ? part : '';
    });
  }

  fail(): never {
    const rest = this.text.slice(this.at, this.at + 40);
    if (!this.isWhole && rest.length < 40) throw STARVED;
    const { line } = this;
    if (rest.length < UNSURE && /^[\w.+-]*$/.test(rest)) throw new ChartbookError('damaged-file.json', { line });
    throw new ChartbookError('bad-json', { line, example: excerpt(rest.split(/[\r\n]/)[0], 30) });
  }

  #escaped(): string {
    const { text, at } = this;
    let end = at + 1;
    while (end < text.length && text.charCodeAt(end) !== QUOTE) end += text[end] === '\\' ? 2 : 1;
    if (end >= text.length) {
      // An escape takes up to six characters for a byte.
      requireCellSize((end - at) / 6, this.#limits);
      this.at = text.length;
      this.fail();
    }
    try {
      const value = JSON.parse(text.slice(at, end + 1)) as string;
      this.at = end + 1;
      return value;
    } catch {
      this.fail();
    }
  }
}
