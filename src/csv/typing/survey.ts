import type { ColumnType } from '../../table/column.js';
import { inRanges, type Steps } from '../../table/steps.js';
import { readBoolean } from '../../values/boolean.js';
import { scanDate } from '../../values/date.js';
import { isMissingMarker } from '../../values/missing.js';
import { scanNumeral } from '../../values/number.js';
import { splitUnit } from '../../values/unit.js';
import { standsForNumber } from '../cell-kind.js';
import { CODED, EMPTY, ISO, POINT, SHAPE_COUNT } from '../quick-cell.js';
import type { RawColumn } from '../raw-column.js';
import { areCodes, CodeEvidence } from './codes.js';
import { DateEvidence } from './date-evidence.js';
import type { DeclaredMissing } from './declared-missing.js';
import { NumberEvidence } from './number-evidence.js';

/** A Eurostat value with status letters: `12.9 e`, `: c`. */
const FLAGGED = /^(.*[\d:]) ([a-z]{1,4})$/;

const ERROR_CELL = /^#(?:N\/A|[A-Z/0]+[!?])$/;

/** Reading a spelling takes microseconds, so this many make a short step. */
export const SPELLINGS_AT_ONCE = 2048;

export interface SurveyRules {
  readonly missing: DeclaredMissing;
  readonly hasStatusFlags: boolean;
  /** In a workbook, every error is an odd cell, `#N/A` too, and says nothing of its column's type. */
  readonly hasErrorCells?: boolean;
}

/** What every row of a column says about its type. Each distinct spelling is looked at once. */
export class Survey {
  readonly raw: RawColumn;
  readonly rowCount: number;
  readonly rules: SurveyRules;
  /** How many rows have each code of the dictionary, and each shape. */
  readonly codeCounts: Uint32Array;
  readonly shapeCounts = new Uint32Array(SHAPE_COUNT);
  readonly numbers = new NumberEvidence();
  readonly dates = new DateEvidence();
  readonly codes = new CodeEvidence();
  readonly flags = new Set<string>();
  /** A cell such as `5 km`, if the column is made of such cells, all with one unit. */
  withUnit: { readonly cell: string; readonly unit: string } | undefined;
  #strippedUnit: string | undefined;
  #booleans = 0;
  #standIns = 0;
  #others = 0;

  constructor(raw: RawColumn, rowCount: number, rules: SurveyRules) {
    this.raw = raw;
    this.rowCount = rowCount;
    this.rules = rules;
    this.codeCounts = new Uint32Array(raw.dictionary.levels.length);
    raw.reserve(rowCount, rowCount);
  }

  *take(declared: ColumnType | undefined): Steps<void> {
    const { codeCounts, raw, rowCount } = this;
    yield* inRanges(rowCount, 32 * SPELLINGS_AT_ONCE, (start, end) => this.#countRows(start, end));
    if (declared === 'text') return;
    this.withUnit = yield* this.#findUnit();
    this.#strippedUnit = declared === 'number' ? this.withUnit?.unit : undefined;
    const filled = rowCount - this.shapeCounts[EMPTY];
    yield* inRanges(codeCounts.length, SPELLINGS_AT_ONCE, (start, end) => {
      // Once most cells are words the column is text, and the rest need not be looked at.
      for (let code = start; code < end && (declared || this.#others * 2 <= filled); code++) {
        if (codeCounts[code] > 0) this.#weigh(raw.dictionary.levels.at(code), codeCounts[code]);
      }
    });
  }

  /** The type that more than half of the cells have. Undefined if no cell holds anything. */
  get likelyType(): ColumnType | undefined {
    const { numbers, dates } = this;
    const present = numbers.count + dates.count + this.#booleans + this.#standIns + this.#others;
    if (present === 0) return undefined;
    if (this.#booleans === present) return 'boolean';
    if (numbers.count > 0 && (numbers.count + this.#standIns) * 2 > present) return 'number';
    return dates.count * 2 > present && !dates.areSchoolYears ? 'date' : 'text';
  }

  /** A cell which shows that a column of numbers is one of labels, which numbers would damage or lose. */
  codeIn(name: string): string | undefined {
    const { numbers, codes } = this;
    // Years with marks or in spans, such as `2020E` and `2019-20`, are still years.
    const mayBeCodes = numbers.areWhole && !numbers.areYears;
    const evidence = { codes, name, numbers: numbers.count, others: this.#others + this.#standIns };
    return numbers.code ?? (mayBeCodes && areCodes(evidence) ? codes.example : undefined);
  }

  /** A cell without its status letters or its unit, or undefined if it stands for "no value". */
  content(cell: string): string | undefined {
    const flagged = this.rules.hasStatusFlags ? FLAGGED.exec(cell) : null;
    if (flagged) for (const flag of flagged[2]) this.flags.add(flag);
    const unit = this.#strippedUnit;
    const text = flagged?.[1] ?? (unit && cell.endsWith(unit) ? cell.slice(0, -unit.length) : cell);
    return (isMissingMarker(text) && !this.#isError(text)) || this.rules.missing.hasText(text) ? undefined : text;
  }

  #isError(text: string): boolean {
    return this.rules.hasErrorCells === true && ERROR_CELL.test(text);
  }

  *#findUnit(): Steps<Survey['withUnit']> {
    let found: Survey['withUnit'];
    for (let code = 0; code < this.codeCounts.length; code++) {
      if (code % SPELLINGS_AT_ONCE === 0) yield;
      const cell = this.raw.dictionary.levels.at(code);
      if (this.codeCounts[code] === 0 || this.content(cell) === undefined) continue;
      const parts = splitUnit(cell);
      if (!parts || scanNumeral(cell) || !scanNumeral(parts.amount) || (found && found.unit !== parts.unit))
        return undefined;
      found ??= { cell, unit: parts.unit };
    }
    return found;
  }

  #countRows(start: number, end: number): void {
    const { shapes, values } = this.raw;
    const { missing } = this.rules;
    const { codeCounts } = this;
    // Cells of one shape come in long runs, which are weighed at once.
    const longestRun = missing.hasNumbers ? 1 : end - start;
    for (let first = start, last = start; first < end; first = last) {
      const shape = shapes[first];
      const limit = Math.min(end, first + longestRun);
      while (last < limit && shapes[last] === shape) last++;
      if (shape === CODED) for (let row = first; row < last; row++) codeCounts[values[row]]++;
      else if (shape !== EMPTY && missing.hasQuick(shape, values[first])) continue;
      else if (shape >= ISO) this.dates.addIso(last - first);
      else if (shape >= POINT) this.numbers.addQuick(shape, values, first, last);
      this.shapeCounts[shape] += last - first;
    }
  }

  #weigh(cell: string, count: number): void {
    const text = this.content(cell);
    if (text === undefined || this.#isError(text)) return;
    const hasDigit = /[\d\u0660-\u06f9\uff10-\uff19]/.test(text);
    const numeral = hasDigit && scanNumeral(text);
    if (numeral && this.numbers.add(numeral, text, count)) return this.codes.addNumber(text, count);
    const date = hasDigit && scanDate(text);
    if (date && this.dates.add(date, text, count)) return;
    if (!Number.isNaN(readBoolean(text))) this.#booleans += count;
    else if (standsForNumber(text)) this.#standIns += count;
    else {
      this.#others += count;
      if (hasDigit) this.codes.addOther(text, count);
    }
  }
}
