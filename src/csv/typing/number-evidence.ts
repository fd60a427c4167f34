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

  addQuick(shape: number, value: number): void {
    this.count++;
    const size = Math.abs(value);
    this.areYears &&= value > 1800 && value < 2200;
    if (shape === POINT) {
      this.#hasSmallInteger ||= size < 1000 && size > 0;
      return;
    }
    this.areWhole = false;
    if ((shape === POINT + 3 || shape === COMMA + 3) && size >= 1 && size < 1000) {
      this.ambiguous ??= quickText(shape, value);
      this.#hasTrailingZero ||= Math.round(size * 1000) % 10 === 0;
    } else if (shape < COMMA) this.#votes['.']++;
    else this.#votes[',']++;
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
