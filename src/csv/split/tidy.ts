import { ChartbookError } from '../../messages/notice.js';
import { utf8Length } from '../decode/utf8.js';
import type { Limits } from '../options.js';
import { countLineEnds, CR, isFieldEnd, isSpace, LF, plainFieldEnd, QUOTE, skipSpaces } from './characters.js';
import { nextLoneQuote, repairField } from './quotes.js';

export type SplitLimits = Pick<Limits, 'maxColumns' | 'maxCellBytes'>;

/** Where a record stands in the file. */
export interface Place {
  readonly line: number;
  readonly isAfterBlank: boolean;
  /** A space follows a delimiter, as it follows a comma in a sentence. */
  readonly isSpaced?: boolean;
  /** The first cell stands in quotes. */
  readonly isQuoted?: boolean;
}

const INCOMPLETE = -1;

/**
 * The quote-aware stage before papaparse. It rewrites whole records as regular CSV: LF line ends, no spaces outside
 * quotes, no broken quotes and no blank rows. Text that needs no change is copied in long runs.
 */
export class Tidier {
  /** The line on which the next record starts. */
  line: number;
  isAfterBlank = false;
  /** The number of quotes that were never closed, and the line of the first. */
  readonly unclosed = { count: 0, line: 0 };
  /** The number of fields whose quotes broke the rules, closed or not. */
  repairs = 0;

  readonly #delimiter: number;
  readonly #limits: SplitLimits;
  #text = '';
  #isLast = false;
  /** The output so far, which stands for the text up to `#copied`. */
  #pieces: string[] = [];
  #copied = 0;
  /** What is known of the record being read. It counts only once the record is complete. */
  #record = { line: 0, hasContent: false, isSpaced: false, repairs: 0, unclosed: 0, unclosedLine: 0 };

  constructor(delimiter: string, limits: SplitLimits, firstLine: number) {
    this.#delimiter = delimiter.charCodeAt(0);
    this.#limits = limits;
    this.line = firstLine;
  }

  /** Tidies the complete records at the start of `text`. `used` is how much of it they took. */
  tidy(text: string, isLast: boolean): { regular: string; places: Place[]; used: number } {
    this.#text = text;
    this.#isLast = isLast;
    this.#copied = 0;
    const pieces: string[] = (this.#pieces = []);
    const places: Place[] = [];
    let start = 0;
    while (start < text.length) {
      const pieceCount = pieces.length;
      const copied = this.#copied;
      const next = this.#readRecord(start);
      if (next === INCOMPLETE || !this.#record.hasContent) {
        pieces.length = pieceCount;
        this.#copied = copied;
        if (next === INCOMPLETE) break;
        this.#replace(start, next, '');
      } else {
        const { line, isAfterBlank } = this;
        places.push({
          line,
          isAfterBlank,
          isSpaced: this.#record.isSpaced,
          isQuoted: text.charCodeAt(start) === QUOTE,
        });
      }
      this.#commitRecord();
      start = next;
    }
    this.#replace(start, start, '');
    return { regular: pieces.join(''), places, used: start };
  }

  #commitRecord(): void {
    const record = this.#record;
    this.line = record.line + 1;
    this.isAfterBlank = !record.hasContent;
    this.repairs += record.repairs;
    this.unclosed.count += record.unclosed;
    this.unclosed.line ||= record.unclosedLine;
  }

  #replace(start: number, end: number, replacement: string): void {
    if (start > this.#copied) this.#pieces.push(this.#text.slice(this.#copied, start));
    if (replacement) this.#pieces.push(replacement);
    this.#copied = end;
  }

  #drop(start: number, end: number): void {
    if (end > start) this.#replace(start, end, '');
  }

  /** Whether text that has yet to come could change what was found by looking as far as `index`. */
  #isCutOff(index: number): boolean {
    return index >= this.#text.length && !this.#isLast;
  }

  /** Returns the index at which the next record starts. */
  #readRecord(start: number): number {
    const text = this.#text;
    this.#record = { line: this.line, hasContent: false, isSpaced: false, repairs: 0, unclosed: 0, unclosedLine: 0 };
    for (let index = start, count = 1; ; index++, count++) {
      // One more than the limit is let through, for a delimiter at the end of the line.
      if (count > this.#limits.maxColumns + 1) {
        throw new ChartbookError('too-many-columns', { line: this.line, limit: this.#limits.maxColumns });
      }
      const first = skipSpaces(text, index, this.#delimiter);
      this.#checkSize(index, first);
      this.#drop(index, first);
      if (first > index && count > 1) this.#record.isSpaced = true;
      index = text.charCodeAt(first) === QUOTE ? this.#readQuoted(first) : this.#readPlain(first);
      if (index === INCOMPLETE || this.#isCutOff(index)) return INCOMPLETE;
      if (index === text.length) return index;
      const code = text.charCodeAt(index);
      if (code === LF) return index + 1;
      if (code !== CR) continue;
      if (this.#isCutOff(index + 1)) return INCOMPLETE;
      const next = index + (text.charCodeAt(index + 1) === LF ? 2 : 1);
      this.#replace(index, next, '\n');
      return next;
    }
  }

  #readPlain(start: number): number {
    const end = plainFieldEnd(this.#text, start, this.#delimiter);
    this.#checkSize(start, end);
    let last = end;
    while (last > start && isSpace(this.#text.charCodeAt(last - 1))) last--;
    this.#drop(last, end);
    this.#record.hasContent ||= last > start;
    return end;
  }

  #readQuoted(open: number): number {
    const text = this.#text;
    const record = this.#record;
    const close = nextLoneQuote(text, open);
    this.#checkSize(open + 1, close);
    const end = skipSpaces(text, close + 1, this.#delimiter);
    if (this.#isCutOff(end)) return INCOMPLETE;
    if (close < text.length && isFieldEnd(text, end, this.#delimiter)) {
      this.#drop(close + 1, end);
      record.line += countLineEnds(text, open, close);
      record.hasContent ||= close > open + 1;
      return end;
    }

    const repair = repairField(text, open, this.#delimiter);
    this.#checkSize(open, repair.end);
    if (this.#isCutOff(repair.reach)) return INCOMPLETE;
    this.#replace(open, repair.end, `"${repair.content.replaceAll('"', '""')}"`);
    record.hasContent = true;
    record.repairs++;
    if (repair.isUnclosed && record.unclosed++ === 0) record.unclosedLine = record.line;
    return repair.end;
  }

  #checkSize(start: number, end: number): void {
    const limit = this.#limits.maxCellBytes;
    if ((end - start) * 3 <= limit || (end - start <= limit && utf8Length(this.#text.slice(start, end)) <= limit))
      return;
    throw new ChartbookError('cell-too-large', { line: this.#record.line, limit });
  }
}
