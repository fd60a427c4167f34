import { isCode, plainDigits, type DecimalMark, type Numeral } from '../../values/number.js';
import { COMMA, POINT, quickText } from '../quick-cell.js';

/** A phone number or an IPv4 address. Either can be a number too, so it counts only if every cell is one. */
const CONTACT = /^\+\d{10,15}$|^(?:(?:1\d\d|2[0-4]\d|25[0-5]|\d\d?)(?:\.(?!$)|$)){4}$/;

/** What a column's numbers say about its decimal mark. */
export class NumberEvidence {
  count = 0;

  /** A cell such as `1,234`, whose value depends on the mark. */
  ambiguous: string | undefined;
  /** How many cells can be read with only this mark. */
  readonly #votes = { '.': 0, ',': 0 };
  #hasSmallInteger = false;
  #hasTrailingZero = false;
  #hasDollars = false;
  #code: string | undefined;
  /** Every number is plain digits, and a likely year. */
  areWhole = true;
  areYears = true;
  readonly #contacts = { count: 0, example: '' };

  /** A cell that a number would damage, such as `04`. */
  get code(): string | undefined {
    const { count, example } = this.#contacts;
    return this.#code ?? (count > 1 && count === this.count ? example : undefined);
  }

  /** The mark that the column proves on its own. */
  get mark(): DecimalMark | undefined {
    if (this.#votes['.'] + this.#votes[','] > 0) return this.#votes[','] > this.#votes['.'] ? ',' : '.';
    return this.#hasDollars && this.ambiguous?.includes(',') ? '.' : undefined;
  }

  /** `870,500` beside `640` shows thousands: fixed decimals would give `640,000`, and the shortest form `870,5`. */
  get looksGrouped(): boolean {
    return this.#hasSmallInteger && this.#hasTrailingZero;
  }

  /** Adds the values from `start` to `end`, which all have this shape. Each search ends once it can teach nothing more. */
  addQuick(shape: number, values: Float64Array, start: number, end: number): void {
    this.count += end - start;
    for (let row = start; this.areYears && row < end; row++) this.areYears = values[row] > 1800 && values[row] < 2200;
    if (shape === POINT) {
      let row = this.#hasSmallInteger ? end : start;
      while (row < end && !(Math.abs(values[row]) < 1000 && values[row] !== 0)) row++;
      this.#hasSmallInteger ||= row < end;
      return;
    }
    this.areWhole = false;
    let votes = end - start;
    for (let row = shape === POINT + 3 || shape === COMMA + 3 ? start : end; row < end; row++) {
      const size = Math.abs(values[row]);
      if (size < 1 || size >= 1000) continue;
      votes--;
      if (this.#hasTrailingZero) continue;
      this.ambiguous ??= quickText(shape, values[row]);
      this.#hasTrailingZero = Math.round(size * 1000) % 10 === 0;
    }
    this.#votes[shape < COMMA ? '.' : ','] += votes;
  }

  /** Returns false for digits that are a number with neither mark. */
  add(numeral: Numeral, text: string, count: number): boolean {
    const withPoint = plainDigits(numeral, '.');
    const withComma = plainDigits(numeral, ',');
    if (withPoint === undefined && withComma === undefined) return false;
    this.count += count;
    this.areWhole &&= /^\d+(?:e\d+)?$/i.test(text);
    this.areYears = false;
    if (isCode(numeral)) this.#code ??= text;
    if (CONTACT.test(text)) {
      this.#contacts.count += count;
      this.#contacts.example ||= text;
    }
    if (withComma === undefined) this.#votes['.'] += count;
    else if (withPoint === undefined) this.#votes[','] += count;
    else if (withPoint === withComma) this.#hasSmallInteger ||= /^[1-9]\d{0,2}$/.test(withPoint);
    // Nobody groups the digits in front of an exponent.
    else if (numeral.exponent !== undefined) this.#votes[numeral.digits.includes('.') ? '.' : ','] += count;
    else {
      this.ambiguous ??= text;
      this.#hasTrailingZero ||= numeral.digits.endsWith('0');
      this.#hasDollars ||= /^(?:US)?[$£¥₹]$/.test(numeral.currency?.sign ?? '') && !numeral.currency?.after;
    }
    return true;
  }
}
