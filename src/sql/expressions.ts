import { readAs } from '../table/cell-text.js';
import type { Column, Style } from '../table/column.js';
import type { Expression, Operator } from '../table/expression/parse.js';
import { findColumn } from '../table/names.js';
import { NeedsRows } from '../table/summary.js';
import { PART_OF } from '../values/calendar.js';
import { joinedBy, textAmong, textHolding } from './conditions.js';
import { sqlNumber, sqlText } from './escape.js';
import { fieldIn, isPresent, storedValue, type Field, type Scope } from './fields.js';
import { clockSeconds, datePart } from './times.js';

/** `derive` as SQL, with the page's rules for missing values. An expression has been checked before it comes here. */

interface Term extends Field {
  readonly style?: Style;
  /** How it was written, if it is a value in quotes or a number. */
  readonly literal?: string;
}

/** A step that names its operand twice doubles the SQL. The server refuses a query of more than 256 kB. */
const MOST_CHARACTERS = 12_000;

const NOTHING: Term = { type: 'boolean', sql: 'nan' };
const WORDS: Record<string, Term> = {
  true: { type: 'boolean', sql: '1e0', isFull: true },
  false: { type: 'boolean', sql: '0e0', isFull: true },
  missing: NOTHING,
};

function unable(feature = 'derive'): never {
  throw new NeedsRows(feature);
}

const number = (sql: string): Term => ({ type: 'number', sql });
const finite = (sql: string): Term => number(`if(isFinite(${sql}), ${sql}, nan)`);
const numberIn = ({ type, sql }: Term): string => (type === 'number' || type === 'boolean' ? sql : unable());
const textIn = ({ type, sql, literal }: Term): string =>
  type === 'text'
    ? sql
    : literal !== undefined && /^\d{1,15}$/.test(literal)
      ? sqlText(String(Number(literal)))
      : unable();

/** Something that is missing where one of its operands is. */
function known(type: Term['type'], operands: readonly Term[], sql: string): Term {
  const tests = operands.filter(({ isFull }) => !isFull).map(isPresent);
  const own = type === 'text' ? sql : `toFloat64(${sql})`;
  return {
    type,
    sql: tests.length > 0 ? `if(${joinedBy('AND', tests)}, ${own}, ${type === 'text' ? "''" : 'nan'})` : own,
    isFull: tests.length === 0,
  };
}

/** The operands, all of one type. Dates are taken by what their clocks show. */
function alike(terms: readonly Term[]): Term[] {
  const filled = terms.filter((term) => term !== NOTHING);
  const model = filled.find(({ literal }) => literal === undefined) ?? filled[0] ?? NOTHING;
  const { type, style = {} } = model;
  return terms.map((term): Term => {
    const { literal } = term;
    if (term === NOTHING) return { type, sql: type === 'text' ? "''" : 'nan' };
    if (literal === undefined || (term.type === type && !model.isSingle)) return term.type === type ? term : unable();
    if (type === 'text') return { type, sql: sqlText(literal), literal, isFull: true };
    const value = readAs({ type, style }, literal);
    return { ...model, sql: sqlNumber(storedValue(model, value)), isFull: !Number.isNaN(value), literal };
  });
}

function compare(operator: string, operands: readonly Term[]): Term {
  const [a, b] = alike(operands);
  if (a.type === 'text' && operator !== '=' && operator !== '!=') unable(`derive with ${operator} between texts`);
  if (a.type === 'date' && (a.unit !== b.unit || a.style?.timeZone !== b.style?.timeZone)) unable();
  const isNamed = a.type === 'text' && b.literal !== undefined;
  const test = isNamed
    ? `(${textAmong({ style: a.style ?? {} }, a.sql, [b.literal])}) ${operator} 1`
    : `${a.sql} ${operator} ${b.sql}`;
  return known('boolean', [a, b], test);
}

/** One side settles the matter even if the other is missing. */
function logic(deciding: number, terms: readonly Term[]): Term {
  const isDecided = joinedBy(
    'OR',
    terms.map((term) => `${numberIn(term)} = ${deciding}`),
  );
  return { type: 'boolean', sql: `if(${isDecided}, ${sqlNumber(deciding)}, ${terms.map(numberIn).join(' * ')})` };
}

function operate(operator: Operator, left: Term, right: Term): Term {
  if (operator === 'and' || operator === 'or') return logic(Number(operator === 'or'), [left, right]);
  if (operator === 'contains')
    return left.type === 'text' && right.type === 'text' && right.literal
      ? known('boolean', [left], textHolding({ style: {} }, left.sql, right.literal))
      : unable('contains');
  if (!'+-*/%^'.includes(operator)) return compare(operator, [left, right]);
  const [a, b] = [left, right].map(numberIn);
  if (operator === '^') return known('number', [left, right], finite(`pow(${a}, ${b})`).sql);
  // The server's own remainder is of integers, or is this.
  if (operator === '%')
    return Number.isInteger(Number(right.literal)) ? finite(`(${a} - trunc(${a} / ${b}) * ${b})`) : unable('%');
  return operator === '/' ? finite(`(${a} / ${b})`) : number(`(${a} ${operator} ${b})`);
}

function pick(choice: string, branches: readonly Term[]): Term {
  const [yes, no, none] = alike([branches[0], branches[1] ?? NOTHING, NOTHING]);
  return yes.type === 'date'
    ? unable()
    : { type: yes.type, sql: `multiIf(${choice} = 1, ${yes.sql}, ${choice} = 0, ${no.sql}, ${none.sql})` };
}

/** What `withoutNoise` does before a number is cut to a whole one: 0.3 / 0.1 is 3. */
const floorOf = (sql: string): string => `floor(${sql} + abs(${sql}) * 4e-16)`;

function rounded(sql: string, digits: number): string {
  const [scale, up, down] = [sqlNumber(10 ** Math.abs(digits)), ...(digits < 0 ? '/*' : '*/')];
  const whole = `floor((${floorOf(`(abs(${sql}) ${up} ${scale} * 2)`)} + 1) / 2)`;
  return `if(abs(${sql}) ${up} ${scale} < 1e15, if(${sql} < 0, -1, 1) * ${whole} ${down} ${scale} + 0, ${sql})`;
}

function constantIn({ sql }: Term): number {
  const value = Number(sql.replace(/^\(0 - (.*)\)$/, '-$1'));
  return Number.isFinite(value) ? value : unable();
}

function secondsIn(term: Term): string {
  if (term.literal !== undefined) return sqlNumber(readAs({ type: 'date', style: {} }, term.literal) / 1000);
  return term.type === 'date' ? clockSeconds(term, term.style ?? {}) : unable();
}

const extreme =
  (operator: string) =>
  (terms: readonly Term[]): Term =>
    terms.reduce((a, b) => pick(compare(operator, [a, b]).sql, [a, b]));

const CALLS: Readonly<Record<string, (terms: readonly Term[]) => Term>> = {
  if: ([test, ...branches]) => pick(numberIn(test), branches),
  coalesce: (terms) => alike(terms).reduce((a, b) => pick(isPresent(a), [a, b])),
  min: extreme('<='),
  max: extreme('>='),
  ...Object.fromEntries(
    ['abs', 'floor', 'ceil', 'sqrt'].map((name) => [name, ([x]) => number(`${name}(${numberIn(x)})`)]),
  ),
  // The server's own exp and log are fast, and right to only nine digits.
  exp: ([x]) => finite(`pow(${sqlNumber(Math.E)}, ${numberIn(x)})`),
  log: ([x]) => finite(`(log2(${numberIn(x)}) * ${sqlNumber(Math.LN2)})`),
  log10: ([x]) => finite(`log10(${numberIn(x)})`),
  round: ([x, digits]) => number(rounded(numberIn(x), digits ? Math.trunc(constantIn(digits)) : 0)),
  bin: ([x, given]) => {
    const width = constantIn(given);
    const start = `(${floorOf(`(${numberIn(x)} / ${sqlNumber(width)})`)} * ${sqlNumber(width)})`;
    return number(
      !(width > 0) ? 'nan' : Number.isInteger(width) ? start : rounded(start, 12 - Math.floor(Math.log10(width))),
    );
  },
  concat: (terms) => known('text', terms, `concat('', ${terms.map(textIn).join(', ')})`),
  lower: ([text]) => ({ type: 'text', sql: `lowerUTF8(${textIn(text)})` }),
  upper: ([text]) => ({ type: 'text', sql: `upperUTF8(replaceAll(${textIn(text)}, 'ß', 'SS'))` }),
  days: ([from, to]) => number(`((${secondsIn(to)} - ${secondsIn(from)}) / 86400)`),
  ...Object.fromEntries(
    Object.keys(PART_OF).map((name) => [
      name,
      ([date]) => (date.type === 'date' ? number(datePart(name, date, date.style ?? {})) : unable()),
    ]),
  ),
};

function translate(expression: Expression, scope: Scope): Term {
  const checked = (term: Term): Term => (term.sql.length > MOST_CHARACTERS ? unable() : term);
  const termOf = (part: Expression): Term => checked(translate(part, scope));
  switch (expression.kind) {
    case 'number':
      return Number.isFinite(expression.value)
        ? { type: 'number', sql: sqlNumber(expression.value), literal: expression.text, isFull: true }
        : unable();
    case 'text':
      return { type: 'text', sql: sqlText(expression.text), literal: expression.text, isFull: true };
    case 'column': {
      const column = findColumn(scope.columns, expression.name);
      return column ? { ...fieldIn(scope, column.name), style: column.style } : WORDS[expression.name.toLowerCase()];
    }
    case 'call':
      return checked((CALLS[expression.name] ?? unable(`${expression.name}()`))(expression.operands.map(termOf)));
    case 'chain':
      return expression.links.reduce(
        (left, { operator, operand }) => checked(operate(operator, left, termOf(operand))),
        termOf(expression.first),
      );
    case 'in': {
      const operand = termOf(expression.operand);
      return logic(
        1,
        expression.values.map((value) => compare('=', [operand, termOf(value)])),
      );
    }
    case 'missing':
      return known('boolean', [], `not(${isPresent(termOf(expression.operand))})`);
    case 'not':
      return { type: 'boolean', sql: `(1 - ${numberIn(termOf(expression.operand))})` };
    case 'negate':
      return number(`(0 - ${numberIn(termOf(expression.operand))})`);
  }
}

/** The SQL of a derived column. Undefined if the server cannot work it out. */
export function derivedField(expression: Expression, { type }: Column, scope: Scope): Field | undefined {
  try {
    const term = translate(expression, scope);
    if (term.type !== type) return undefined;
    // A bare number in GROUP BY would be taken for a place in the list.
    return expression.kind === 'column' && term.style ? term : { type, sql: `materialize(${term.sql})` };
  } catch (thrown) {
    if (thrown instanceof NeedsRows) return undefined;
    throw thrown;
  }
}
