import type { Notice } from '../messages/notice.js';
import { refuseOtherText, SNIFF_LENGTH } from './decode/refuse.js';
import { findDialect } from './dialect/dialect.js';
import type { Settings } from './options.js';
import type { Dialect } from './split/rewriter.js';

/** How much text is waited for before the delimiter is chosen. Fixed, so that chunk sizes make no difference. */
const SAMPLE_LENGTH = 65_536;

/** Excel's declaration, which it may itself quote or pad when it saves the file again. */
const SEP_LINE = /^[\ufeff ]*"?sep=([^"\r\n])"?(?:\1| )*(?:\r\n|\n|\r|$)/i;

export interface Start {
  readonly dialect: Dialect;
  /** The text to split, and its first line's number. */
  readonly text: string;
  readonly line: number;
}

/** Holds back the start of a file until it is known to be CSV, and its dialect is known. */
export class Opening {
  readonly notices: Notice[] = [];
  readonly #headerRow: number;
  /** False if `types` shows that what looks like a `sep=` line is a column's name. */
  readonly #mayDeclare: boolean;
  readonly #typedNames: readonly string[];
  #delimiter: string | undefined;
  #text = '';
  #line = 1;
  #isChecked = false;

  constructor({ delimiter, headerRow, types }: Settings) {
    this.#mayDeclare = !types.some(({ name }) => /^sep=/i.test(name));
    this.#typedNames = types.map(({ name }) => name);
    this.#delimiter = delimiter;
    this.#headerRow = headerRow ?? 0;
  }

  /** Undefined until enough text has come. */
  add(chunk: string, isLast: boolean): Start | undefined {
    this.#text += chunk;
    if (!this.#isChecked && (isLast || this.#text.length >= SNIFF_LENGTH)) this.#check();
    if (!this.#isChecked) return undefined;
    this.#skipToHeader(isLast);
    if (!isLast && (this.#line < this.#headerRow || this.#text.length <= SAMPLE_LENGTH)) return undefined;
    return {
      dialect: findDialect(this.#sample(), this.#delimiter, this.#typedNames, this.notices),
      text: this.#text,
      line: this.#line,
    };
  }

  #check(): void {
    this.#isChecked = true;
    const start = this.#text.slice(0, SNIFF_LENGTH);
    refuseOtherText(start);
    const declaration = this.#mayDeclare && SEP_LINE.exec(start);
    if (!declaration) return;
    this.#delimiter ??= declaration[1];
    this.#text = this.#text.slice(declaration[0].length);
    this.#line++;
  }

  /** Lines above a given header row are passed over unread, whatever quotes they hold. */
  #skipToHeader(isLast: boolean): void {
    if (this.#line >= this.#headerRow) return;
    // A CR at the very end may be half of a CRLF.
    const lineEnd = /\r\n|\n|\r(?!$)/g;
    while (this.#line < this.#headerRow && lineEnd.test(this.#text)) this.#line++;
    if (this.#line === this.#headerRow) this.#text = this.#text.slice(lineEnd.lastIndex);
    else this.#text = !isLast && this.#text.endsWith('\r') ? '\r' : '';
  }

  /** Whole lines, unless the first few are so long that there would be nothing to go by. */
  #sample(): string {
    if (this.#text.length <= SAMPLE_LENGTH) return this.#text;
    const sample = this.#text.slice(0, SAMPLE_LENGTH);
    const end = Math.max(sample.lastIndexOf('\n'), sample.lastIndexOf('\r'));
    return end > SAMPLE_LENGTH / 2 ? sample.slice(0, end) : sample;
  }
}
