import { isIdName } from '../../table/roles/ids.js';
import { verdictOf, type Rule } from '../rule.js';

/** Columns in which most cells are whole numbers, but the others show that all are labels. */

/** What a column holds besides plain whole numbers. Each spelling counts for its number of cells. */
export class CodeEvidence {
  /** Cells with letters and digits, such as `QX 1182`. Amounts with a word or a unit, such as `5k`, are not. */
  lettered = 0;
  /** Those of them that may be amounts with a mark in front: rand in `R250`, an estimate in `E250`. */
  marked = 0;
  /** Such as `22-23` and `65+`. */
  bands = 0;
  /** Long numbers joined to more, such as `10001, 10118` and `94110-1234`. */
  joined = 0;
  /** Numbers such as `482913e1`, which nobody would write with an exponent. */
  exponents = 0;
  example: string | undefined;

  addNumber(text: string, count: number): void {
    if (!/^\d{3,}e\d+$/i.test(text)) return;
    this.exponents += count;
    this.example ??= text;
  }

  addOther(text: string, count: number): void {
    const before = this.lettered + this.bands + this.joined;
    if (/^\d{5,}(?:(?:[,;] ?| ?[-/] ?)\d{3,})+$/.test(text)) this.joined += count;
    else if (/^\d{1,3}(?: ?(?:[-–]|to) ?\d{1,3}|\+)$/.test(text)) this.bands += count;
    else if (isLettered(text)) this.lettered += count;
    if (/^[A-Z]{1,2}\d{1,4}$/.test(text)) this.marked += count;
    if (this.lettered + this.bands + this.joined > before) this.example ??= text;
  }
}

function isLettered(text: string): boolean {
  if (text.length > 30 || !/\d/.test(text) || /^[\d.,]+ ?(?:[KMB]|bn|[A-Z]{3})$/.test(text)) return false;
  const isCapitals = /^[A-Z\d][A-Z\d ./_-]*$/.test(text) && /[A-Z]/.test(text);
  return isCapitals || /^\p{Lu}[\p{L}./]{0,9} ?\d{3,}$|^(?=.*[a-f].*\d)[\da-f]{6,}$/u.test(text);
}

interface Evidence {
  readonly codes: CodeEvidence;
  readonly name: string;
  /** How many cells are numbers, and how many are neither those nor missing. */
  readonly numbers: number;
  readonly others: number;
}

export const CODE_RULES: readonly Rule<Evidence, true>[] = [
  {
    // One lettered cell in a long column may be a slip of the finger, unless the name says that these are ids.
    name: 'some have letters',
    example: 'ticket,fare\n440218,7.5\nQX 1182,9\n440391,7.5\n51877,12\nR/2 6604,30',
    judge: ({ codes: { lettered, marked, exponents }, name, numbers, others }) =>
      lettered * 2 > others &&
      (isIdName(name) || exponents > 0 || (lettered - marked > 1 && lettered * 200 >= numbers)),
  },
  {
    name: 'hexadecimal with one e',
    example: 'batch,kg\n482913e1,4\n77120e33,6',
    judge: ({ codes, numbers }) => codes.exponents > 1 && codes.exponents === numbers,
  },
  {
    name: 'some are joined',
    example: 'zip,n\n10001,5\n10002,6\n94110-1234,7',
    judge: ({ codes, others }) => codes.joined * 2 > others,
  },
  {
    // A few ranges among numbers are estimates. A fifth of the column is a list of groups.
    name: 'some are bands',
    example: 'age,n\n18,5\n19,6\n20,4\n21,4\n22-25,7\n26+,9',
    judge: ({ codes: { bands }, numbers, others }) => bands > 1 && bands * 2 > others && bands * 4 >= numbers,
  },
];

export function areCodes(evidence: Evidence): boolean {
  return verdictOf(CODE_RULES, evidence) ?? false;
}
