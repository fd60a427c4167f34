export type DecimalMark = '.' | ',';

export interface Currency {
  readonly sign: string;
  readonly after: boolean;
}

/** A number with its sign and unit taken off. What the digits mean depends on the decimal mark. */
export interface Numeral {
  /** Digits, with their grouping and decimal marks. */
  readonly digits: string;
  readonly exponent: number | undefined;
  readonly negative: boolean;
  readonly percent: boolean;
  readonly currency: Currency | undefined;
}

const CODES = 'USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|HUF|BRL|MXN|ZAR|RUB|TRY|KRW|HKD|SGD';
const CURRENCY = `[A-Z]{0,2}\\p{Sc}|${CODES}|kr\\.?|Fr\\.|Rs\\.?|zł|Kč|円|元`;
const NUMERAL = new RegExp(
  `^(?<open>\\()?(?<sign>[-+])? ?(?:(?<before>${CURRENCY}|%) ?)?(?<inner>[-+(])?` +
    `(?<digits>[.,]?\\d(?:[\\d.,' ]*\\d)?\\.?)(?:[eE](?<exponent>[-+]?\\d{1,4}))?` +
    `(?<end>[-)])?(?: ?(?<after>${CURRENCY}|%))?(?<close>[-)])?$`,
  'u',
);

/** A whole part in groups of three, or the Indian way, for each decimal mark. */
const GROUPED: Record<DecimalMark, RegExp> = {
  '.': /^[1-9]\d{0,2}([,' ])\d{3}(?:\1\d{3})*$|^[1-9]\d?(?:,\d\d)+,\d{3}$/,
  ',': /^[1-9]\d{0,2}([.' ])\d{3}(?:\1\d{3})*$/,
};

/** Longer than any double written out in full. */
const LONGEST = 400;

/** Turns full-width forms, Arabic digits, typographic dashes and every kind of space into their ASCII twins. */
export function toAscii(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) & 15))
    .replace(/[\u200b\u200e\u200f\u061c\u202a-\u202e]/g, '')
    .replace(/[\u2010-\u2014\u2212]/g, '-')
    .replace(/[\u2019\u02bc]/g, "'")
    .replace(/\s/g, ' ')
    .trim();
}

export function scanNumeral(text: string): Numeral | undefined {
  // In the prices `5.-` and `5,-` the dash stands for no cents, and is no minus.
  const parts =
    text.length > LONGEST ? undefined : NUMERAL.exec(toAscii(text).replace(/(\d)[.,]--?(?!\d)/, '$1'))?.groups;
  if (!parts) return undefined;
  const { open = '', sign = '', inner = '', end = '', close = '', before, after } = parts;
  const signs = open + sign + inner + end + close;
  if (!['', '+', '-', '()'].includes(signs) || (before && after)) return undefined;
  const unit = before ?? after;
  return {
    digits: parts.digits,
    exponent: parts.exponent === undefined ? undefined : Number(parts.exponent),
    negative: signs === '-' || signs === '()',
    percent: unit === '%',
    currency: unit && unit !== '%' ? { sign: unit, after: !before } : undefined,
  };
}

/** The digits as JavaScript writes them, or undefined if they are no number with this decimal mark. */
export function plainDigits({ digits }: Numeral, mark: DecimalMark): string | undefined {
  const point = digits.indexOf(mark);
  const whole = point < 0 ? digits : digits.slice(0, point);
  const fraction = point < 0 ? '' : digits.slice(point + 1);
  if (/\D/.test(fraction)) return undefined;
  if (/\D/.test(whole) && !GROUPED[mark].test(whole)) return undefined;
  return whole.replace(/\D/g, '') + (fraction && `.${fraction}`);
}

/** NaN if the digits do not suit the mark. A percentage moves the exponent, so no rounding error creeps in. */
export function numeralValue(numeral: Numeral, mark: DecimalMark): number {
  const digits = plainDigits(numeral, mark);
  if (digits === undefined) return NaN;
  return Number(`${numeral.negative ? '-' : ''}${digits}e${(numeral.exponent ?? 0) - (numeral.percent ? 2 : 0)}`);
}

/** Whether this is an identifier that a number would damage: it has a leading zero, or over 15 digits. */
export function isCode({ digits, exponent }: Numeral): boolean {
  return exponent === undefined && /^(?:0\d+|\d{16,}|\d{1,3}(\D)\d{3}(?:\1\d{3}){4,})$/.test(digits);
}

/** One number on its own, read with the preferred mark if that works and else with the other. NaN if neither does. */
export function readNumber(text: string, preferred: DecimalMark = '.'): number {
  const numeral = scanNumeral(text);
  if (!numeral) return NaN;
  const value = numeralValue(numeral, preferred);
  return Number.isNaN(value) ? numeralValue(numeral, preferred === '.' ? ',' : '.') : value;
}
