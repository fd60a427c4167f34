import { ChartbookError } from '../../messages/notice.js';
import { excerpt } from '../../messages/phrase.js';
import type { Column } from '../column.js';
import { closestName, findColumn, requireColumn } from '../names.js';
import { BUILT_INS, missingFlags, pick, type BuiltIn } from './functions.js';
import { alike, isAmong, operate, sharedSigns } from './operators.js';
import type { Expression } from './parse.js';
import { compute, constant, maskOf, numbersOf, numeric, textConstant, type Scope, type Vector } from './vector.js';

type Call = Extract<Expression, { kind: 'call' }>;

/** These words are values, unless a column has that name. */
const WORDS = new Map([
  ['true', 1],
  ['false', 0],
  ['missing', NaN],
]);

const IF = { usage: 'test, then, else', least: 2, most: 3 };

function columnNamed(
  { name, isQuoted, position }: Extract<Expression, { kind: 'column' }>,
  { columns }: Scope,
): Column {
  const word = isQuoted || findColumn(columns, name) ? undefined : WORDS.get(name.toLowerCase());
  return word === undefined ? requireColumn(columns, name, position, 'derive') : constant('boolean', word);
}

/** Arithmetic that fails in the branch that a row does not take is no fault. */
function choose({ operands: [test, ...branches], position }: Call, scope: Scope): Column {
  const choices = numbersOf(evaluate(test, scope), 'if', 'boolean');
  const mask = maskOf(choices);
  const [yes, no = { column: constant('number', NaN), position }] = branches.map((branch, place) => {
    const own: Scope = { ...scope, faults: undefined };
    const vector = evaluate(branch, own);
    own.faults?.forEach((fault, row) => {
      if (fault && choices[row & mask] === 1 - place) (scope.faults ??= new Uint8Array(scope.rowCount))[row] = 1;
    });
    return vector;
  });
  return pick(choices, alike([yes, no], 'if'));
}

function call(expression: Call, scope: Scope): Column {
  const { name, operands, position } = expression;
  const builtIn: (typeof IF & Partial<BuiltIn>) | undefined = name === 'if' ? IF : BUILT_INS.get(name);
  if (!builtIn) {
    const names = ['if', ...BUILT_INS.keys()];
    const details = { position, name: excerpt(name), names, suggestion: closestName(names, name) };
    throw new ChartbookError(details.suggestion ? 'derive-function.close' : 'derive-function', details);
  }
  const { usage, least, most, apply } = builtIn;
  if (operands.length < least || operands.length > most)
    throw new ChartbookError('derive-function.count', { position, name, usage, count: operands.length });
  return apply
    ? apply(
        operands.map((each) => evaluate(each, scope)),
        scope,
        name,
      )
    : choose(expression, scope);
}

function columnOf(expression: Expression, scope: Scope): Column {
  const { position } = expression;
  switch (expression.kind) {
    case 'number':
      return numeric(
        'number',
        compute(scope, Float64Array.of(expression.value), Float64Array.of(0), (value) => value),
      );
    case 'text':
      return textConstant(expression.text);
    case 'column':
      return columnNamed(expression, scope);
    case 'call':
      return call(expression, scope);
    case 'chain':
      return expression.links.reduce(
        (left, { operator, operand }) => ({
          column: operate(scope, operator, left, evaluate(operand, scope)),
          position,
        }),
        evaluate(expression.first, scope),
      ).column;
    case 'in':
      return isAmong(
        scope,
        evaluate(expression.operand, scope),
        expression.values.map((value) => evaluate(value, scope)),
      );
    case 'missing':
      return numeric('boolean', missingFlags(evaluate(expression.operand, scope).column));
    case 'not':
      return numeric(
        'boolean',
        numbersOf(evaluate(expression.operand, scope), 'not', 'boolean').map((value) => 1 - value),
      );
    case 'negate': {
      const operand = evaluate(expression.operand, scope);
      return numeric(
        'number',
        numbersOf(operand, '-').map((value) => 0 - value),
        sharedSigns([operand]),
      );
    }
  }
}

/** Works an expression out for all rows at once, one operator after another. */
export function evaluate(expression: Expression, scope: Scope): Vector {
  const { position } = expression;
  return { column: columnOf(expression, scope), position, literal: 'text' in expression ? expression.text : undefined };
}
