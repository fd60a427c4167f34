import { info, warning, type Notice } from '../../messages/notice.js';
import { excerpt } from '../../messages/phrase.js';
import { Column, type Style } from '../../table/column.js';
import type { Steps } from '../../table/steps.js';
import {
  numeralValue,
  plainDigits,
  readNumber,
  scanNumeral,
  type DecimalMark,
  type Numeral,
} from '../../values/number.js';
import { COMMA, DECIMALS, ISO, POINT, quickText } from '../quick-cell.js';
import { convertCells, storedCells } from './convert.js';
import type { NumberEvidence } from './number-evidence.js';
import type { Survey } from './survey.js';

/** What the rest of the file says about the decimal mark. */
export interface MarkContext {
  readonly given: DecimalMark | undefined;
  /** The mark that other columns prove, if they agree. */
  readonly proven: DecimalMark | undefined;
  readonly delimiter: string;
  readonly isDeclared: boolean;
}

function chooseMark(evidence: NumberEvidence, context: MarkContext): { mark: DecimalMark; isSure: boolean } {
  const settled = context.given ?? evidence.mark;
  if (settled || !evidence.ambiguous) return { mark: settled ?? '.', isSure: true };
  const { proven, delimiter } = context;
  const hasPoint = evidence.ambiguous.includes('.');
  // In a comma-separated file, what looks like a decimal comma in another column may be a list such as "1,2".
  if (proven) return { mark: proven, isSure: proven === '.' || delimiter !== ',' };
  if (delimiter === ';' && !(context.isDeclared && hasPoint))
    return { mark: ',', isSure: hasPoint && evidence.looksGrouped };
  if (!hasPoint) return { mark: '.', isSure: evidence.looksGrouped };
  // Prices seldom have three decimals, and where euros or kroner are spent, points group thousands.
  const isDoubtful = evidence.looksGrouped || /€|EUR|kr|R\$/.test(evidence.ambiguous);
  return { mark: '.', isSure: !isDoubtful && delimiter !== '\t' && delimiter !== ';' };
}

/** Gathers how a column's numbers are written. */
class StyleTally {
  #decimals = 0;
  #isGrouped = false;
  /** For each unit (`%`, a currency sign or none), a cell that has it. */
  readonly #units = new Map<string, { example: string; numeral?: Numeral }>();

  addPlain(decimals: number, example: string, isZero: boolean): void {
    this.#decimals = Math.max(this.#decimals, decimals);
    if (!isZero) this.#addUnit('', example);
  }

  add(numeral: Numeral, mark: DecimalMark, text: string): void {
    const digits = plainDigits(numeral, mark) as string;
    const decimals = digits.includes('.') ? digits.length - digits.indexOf('.') - 1 : 0;
    this.#decimals = Math.max(this.#decimals, decimals - (numeral.exponent ?? 0));
    this.#isGrouped ||= /\d\D\d/.test(numeral.digits.split(mark)[0]);
    const unit = numeral.percent ? '%' : (numeral.currency?.sign ?? '');
    if (unit || Number(digits) !== 0) this.#addUnit(unit, text, numeral);
  }

  #addUnit(unit: string, example: string, numeral?: Numeral): void {
    if (!this.#units.has(unit)) this.#units.set(unit, { example, numeral });
  }

  /** Two cells whose units disagree. A currency sign on only some cells is usual, and no disagreement. */
  get clash(): string[] | undefined {
    const units = [...this.#units].filter(([unit]) => unit !== '' || this.#units.has('%'));
    return units.length > 1 ? units.map(([, { example }]) => excerpt(example)) : undefined;
  }

  get style(): Style {
    if (this.clash) return { isGrouped: this.#isGrouped };
    const numeral = [...this.#units].find(([unit]) => unit !== '')?.[1].numeral;
    return {
      decimals: this.#decimals,
      isGrouped: this.#isGrouped,
      percent: numeral?.percent,
      currency: numeral?.currency,
    };
  }
}

export interface NumberRequest {
  readonly name: string;
  readonly unit: string | undefined;
  /** The author asked for numbers, so infinities count too. */
  readonly isForced: boolean;
}

export function* numberColumn(
  survey: Survey,
  request: NumberRequest,
  context: MarkContext,
  notices: Notice[],
): Steps<Column> {
  const { name: column, unit, isForced } = request;
  const { mark, isSure } = chooseMark(survey.numbers, context);
  const tally = new StyleTally();
  const readText = (text: string): number => {
    if (isForced && /^-?Infinity$/.test(text)) return Number(text);
    const numeral = scanNumeral(text);
    const value = numeral ? numeralValue(numeral, mark) : NaN;
    if (!numeral || !(Number.isFinite(value) || (isForced && !Number.isNaN(value)))) return NaN;
    tally.add(numeral, mark, text);
    return value;
  };
  // Bit n is set once a non-zero value of n decimals is in the tally, and nothing more can be learnt from its like.
  let seen = 0;
  const isOwn = (shape: number): boolean => shape === POINT || (shape & ~DECIMALS) === (mark === '.' ? POINT : COMMA);
  const readQuick = (shape: number, value: number): number => {
    if (shape >= ISO) return NaN;
    if (!isOwn(shape)) return readText(quickText(shape, value));
    const decimals = shape & DECIMALS;
    if (!(seen & (1 << decimals))) {
      tally.addPlain(decimals, value === 0 ? '' : quickText(shape, value), value === 0);
      if (value !== 0) seen |= 1 << decimals;
    }
    return value;
  };
  const stored = storedCells(survey, isOwn);
  if (stored)
    survey.shapeCounts.forEach(
      (count, shape) => count > 0 && shape >= POINT && tally.addPlain(shape & DECIMALS, '', true),
    );
  const cells = stored ?? (yield* convertCells(survey, { quick: readQuick, text: readText }));

  const example = survey.numbers.ambiguous;
  if (!isSure && example) {
    const [chosen, other] = [mark, mark === '.' ? ',' : '.'].map((each) =>
      String(readNumber(example, each as DecimalMark)),
    );
    notices.push(warning('ambiguous-number', { column, example: excerpt(example), chosen, other }));
  }
  const known = context.given ?? survey.numbers.mark ?? (example ? mark : context.proven);
  const { clash } = tally;
  if (clash) notices.push(warning('mixed-units', { column, first: clash[0], example: clash[1] }));
  if (survey.flags.size > 0) notices.push(info('status-flags', { column, flags: [...survey.flags].sort().join(', ') }));
  return new Column(column, 'number', cells, { ...tally.style, unit, mark: known });
}
