import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readCsv, Table } from '../../../src/data.js';
import { fc, namesOf, noticeOf, valuesOf, warningsOf } from '../../support/tables.js';

const table = readCsv(`name,n,d,Area km2,when,open,zip,share
Côte,6,4,1.005,2020-12-31,true,04,10%
O'Neil,-7,2,,2021-01-04,false,4,30%
,,0,0.3,,,10,`);

describe('an expression', () => {
  const CASES = {
    'n / d * 100': [150, -350, null],
    '-2 ^ 2 + 2 ^ 3 ^ 2 - 2 ^ -1': [507.5, 507.5, 507.5],
    'n-d-1e+1': [-8, -19, null],
    'n % 4': [2, -3, null],
    'round("Area km2", 2)': [1.01, null, 0.3],
    'round(n / d)': [2, -4, null],
    'round(n * 100 + 50, -2)': [700, -700, null],
    'bin("area km2", 0.1)': [1, null, 0.3],
    'n > 5': [true, false, null],
    'n != 6': [false, true, null],
    'n is missing or n > 5': [true, false, true],
    'd > 0 and n > 5': [true, false, false],
    'not open': [false, true, null],
    'open * 10': [10, 0, null],
    'open = TRUE': [true, false, null],
    "name in ('O''Neil', 'x')": [false, true, null],
    'n not in (-7, d + 1)': [true, false, null],
    "name contains 'COTE'": [true, false, null],
    'zip = 4': [false, true, false],
    "share > '25%'": [false, true, null],
    "when >= '2021'": [false, true, null],
    'when >= date(2021, 1, d)': [false, true, null],
    "if(n > 0, 'up', name)": ['up', "O'Neil", null],
    'if(n > 0, n)': [6, null, null],
    'if(n > 0, missing, when)': [null, '2021-01-04', null],
    "if(n > 0, '', 'a')": [null, 'a', null],
    'coalesce(n, "Area km2", 1)': [6, -7, 0.3],
    "concat(coalesce(name, ''), '/', d * 0.1 * 3)": ['Côte/1.2', "O'Neil/0.6", '/0'],
    "concat(upper(name), ' ', when)": ['CÔTE 2020-12-31', "O'NEIL 2021-01-04", null],
    'min(n, d, 3)': [3, -7, null],
    "max(when, '2021-01-01')": ['2021-01-01', '2021-01-04', null],
    'week(when) * 10 + weekday(when)': [534, 11, null],
    'date(year(when), 2, 29)': ['2020-02-29', null, null],
    zip: ['04', '4', '10'],
  };
  for (const [source, expected] of Object.entries(CASES))
    it(source, () => assert.deepEqual(valuesOf(table.derive('r', source), 'r'), expected));

  const ERRORS = {
    'r = n +': ['derive-syntax', 8, /a column, a number.*the end/],
    'r = Area km2': ['derive-syntax', 10, /double quotes/],
    'my rate = n': ['derive-syntax', 4, /"=" after the new name/],
    'r = (n': ['derive-syntax', 7, /"\)"/],
    "r = 'a": ['derive-syntax', 5, /never closed/],
    'r = n, s = nmae': ['unknown-column', 12, /position 12.*Did you mean "name"/],
    'r = name = Peru': ['unknown-column', 12, /single quotes/],
    'r = rond(n)': ['derive-function', 5, /Did you mean "round"/],
    'r = constructor(n)': ['derive-function', 5, /The functions are/],
    'r = bin(n)': ['derive-function', 5, /bin\(x, width\)/],
    'r = 1 + name': ['derive-type', 9, /types="name:number"/],
    'r = when - when': ['derive-type', 5, /days\(from, to\)/],
    'r = when > 2020-01-31': ['derive-type', 12, /needs a date/],
    'r = if(n, 1, 2)': ['derive-type', 8, /true or false/],
    "r = if(open, n, 'none')": ['derive-value', 17, /a number/],
    [`r = ${'('.repeat(65)}1`]: ['derive-too-deep', 69, /64 levels/],
  };
  for (const [source, [code, position, message]] of Object.entries(ERRORS))
    it(`refuses ${source.slice(0, 30)}`, () => assert.throws(() => table.derive(source), { code, position, message }));

  it('can use earlier columns, and replace one', () => {
    const derived = table.select('n').derive('"a b" = n * 2, n = "a b" + n,');
    assert.deepEqual(
      [namesOf(derived), valuesOf(derived, 'n')],
      [
        ['n', 'a b'],
        [18, -21, null],
      ],
    );
  });

  it('warns of a division by zero, unless its row takes another branch', () => {
    assert.match(noticeOf(table.derive('r = 1 / d'), 'no-result').message, /"r" is empty in row 3/);
    for (const source of ['r = if(d != 0, 1 / d)', 'r = coalesce(1 / d, 0)', 'r = n / d'])
      assert.deepEqual(warningsOf(table.derive(source)), warningsOf(table));
  });

  it('works on no rows, on one, and on some of another table', () => {
    const source = "r = concat(name, '!'), s = 1, t = if(open, n, d)";
    for (const [start, end, rows] of [
      [0, 0, []],
      [1, 2, [["O'Neil!", 1, 2]]],
    ])
      assert.deepEqual(table.slice(start, end).derive(source).select('r, s, t').toRows(), rows);
  });

  it('has limits', () => {
    assert.deepEqual(valuesOf(table.derive('r', `0${'+d'.repeat(4000)}`), 'r'), [16_000, 8000, 0]);
    assert.throws(() => table.derive('r', '1+'.repeat(5001)), { code: 'derive-too-long' });
    assert.throws(() => table.derive('r', '(1)', { maxDepth: 0 }), { code: 'derive-too-deep' });
    assert.throws(() => table.derive('name = concat(name, name),'.repeat(40)), { code: 'derive-too-large' });
    const large = Table.from({ a: new Float64Array(200_000) });
    assert.throws(() => large.derive('r', `0${'+a'.repeat(4000)}`), { code: 'derive-too-large' });
  });
});

describe('expressions at random', () => {
  const finite = (value) => (Number.isFinite(value) ? value + 0 : null);
  /** Each node is its text, and a function that works it out for one row object. */
  const strict = (text, parts, apply) => ({
    text,
    of: (row) => {
      const values = parts.map(({ of }) => of(row));
      return values.includes(null) ? null : apply(...values);
    },
  });
  const column = (name) => ({ text: name, of: (row) => row[name] });
  const choice = (test, yes, no) => ({
    text: `if(${test.text}, ${yes.text}, ${no.text})`,
    of: (row) => (test.of(row) === null ? null : (test.of(row) ? yes : no).of(row)),
  });
  const OPERATORS = {
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => a / b,
    '%': (a, b) => a % b,
    '^': Math.pow,
  };
  const COMPARISONS = { '=': (a, b) => a === b, '!=': (a, b) => a !== b, '<': (a, b) => a < b, '>=': (a, b) => a >= b };
  const keyOf = (object) => fc.constantFrom(...Object.keys(object));
  const trees = fc.letrec((tie) => {
    const of = (make, ...parts) =>
      fc.tuple(...parts.map((part) => (typeof part === 'string' ? tie(part) : part))).map((made) => make(...made));
    const any = (...options) => fc.oneof({ maxDepth: 4, depthIdentifier: 'tree' }, ...options);
    return {
      number: any(
        fc.oneof(
          fc.constantFrom(column('a'), column('b')),
          fc.nat(5).map((value) => ({ text: String(value), of: () => value })),
        ),
        of(
          (sign, a, b) => strict(`(${a.text} ${sign} ${b.text})`, [a, b], (x, y) => finite(OPERATORS[sign](x, y))),
          keyOf(OPERATORS),
          'number',
          'number',
        ),
        of(
          (name, a) => strict(`${name}(${a.text})`, [a], (x) => finite(Math[name](x))),
          fc.constantFrom('abs', 'floor', 'ceil', 'sqrt', 'exp', 'log', 'log10'),
          'number',
        ),
        of(
          (name, a, b) => strict(`${name}(${a.text}, ${b.text})`, [a, b], Math[name]),
          fc.constantFrom('min', 'max'),
          'number',
          'number',
        ),
        of(
          (a, b) => ({ text: `coalesce(${a.text}, ${b.text})`, of: (row) => a.of(row) ?? b.of(row) }),
          'number',
          'number',
        ),
        fc.constantFrom(
          strict('year(t)', [column('t')], (date) => date.getUTCFullYear()),
          strict('month(t)', [column('t')], (date) => date.getUTCMonth() + 1),
          strict('day(t)', [column('t')], (date) => date.getUTCDate()),
          strict('weekday(t)', [column('t')], (date) => date.getUTCDay() || 7),
          strict('hour(t)', [column('t')], (date) => date.getUTCHours()),
        ),
        of(choice, 'test', 'number', 'number'),
      ),
      text: any(
        fc.constantFrom(column('s'), { text: "'a'", of: () => 'a' }),
        of((a, b) => strict(`concat(${a.text}, ${b.text})`, [a, b], (x, y) => x + y), 'text', 'text'),
        of((a) => strict(`upper(${a.text})`, [a], (x) => x.toUpperCase()), 'text'),
        of(choice, 'test', 'text', 'text'),
      ),
      test: any(
        fc.constant(column('f')),
        of(
          (sign, a, b) => strict(`(${a.text} ${sign} ${b.text})`, [a, b], COMPARISONS[sign]),
          keyOf(COMPARISONS),
          'number',
          'number',
        ),
        of((a, b) => strict(`(${a.text} = ${b.text})`, [a, b], (x, y) => x === y), 'text', 'text'),
        of((a) => strict(`(not ${a.text})`, [a], (x) => !x), 'test'),
        of((a) => ({ text: `(${a.text} is missing)`, of: (row) => a.of(row) === null }), 'number'),
        of(
          (isOr, a, b) => ({
            text: `(${a.text} ${isOr ? 'or' : 'and'} ${b.text})`,
            of: (row) =>
              [a.of(row), b.of(row)].includes(isOr) ? isOr : [a.of(row), b.of(row)].includes(null) ? null : !isOr,
          }),
          fc.boolean(),
          'test',
          'test',
        ),
      ),
    };
  });
  const number = fc.option(fc.integer({ min: -12, max: 12 }).map((value) => value / 4));
  const time = fc.integer({ min: -9e6, max: 9e6 }).map((hours) => new Date(hours * 3_600_000));
  const row = fc.record(
    {
      a: number,
      b: number,
      s: fc.option(fc.constantFrom('a', 'A', 'é')),
      f: fc.option(fc.boolean()),
      t: fc.option(time),
    },
    { noNullPrototype: true },
  );

  it('equal a plain evaluator over row objects', () => {
    fc.assert(
      fc.property(
        fc.oneof(trees.number, trees.text, trees.test),
        fc.array(row, { minLength: 1, maxLength: 6 }),
        ({ text, of }, rows) => {
          assert.deepEqual(Table.from(rows).derive('r', text).column('r').toArray(), rows.map(of), text);
        },
      ),
      { numRuns: 1500 },
    );
  });

  it('give a result or one of our errors, whatever the text', () => {
    const words =
      `n d name when open zip true missing 0 1 2.5 1e999 '' 'a' '2020' "n" ( ) , + - * / % ^ = < != and or not in is contains if( coalesce( round( bin( min( concat( lower( year( week( date( days( ' "`.split(
        ' ',
      );
    const operand = fc.constantFrom(...words.slice(0, 16));
    const call = fc
      .tuple(fc.constantFrom(...words.filter((word) => /\w\($/.test(word))), fc.array(operand, { maxLength: 3 }))
      .map(([name, all]) => `${name}${all})`);
    const pair = fc
      .tuple(fc.oneof(operand, call), fc.constantFrom(...'+ ^ = < and contains in'.split(' ')), fc.oneof(operand, call))
      .map(([a, sign, b]) => `${a} ${sign} (${b})`);
    const source = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.array(fc.constantFrom(...words), { maxLength: 8 }).map((all) => all.join(' ')),
      call,
      pair,
    );
    fc.assert(
      fc.property(source, (text) => {
        try {
          assert.equal(table.derive('r', text).column('r').toArray().length, 3);
        } catch (error) {
          assert.equal(error.name, 'ChartbookError', error.stack);
          assert.ok(
            error.position >= 1 &&
              error.position <= text.length + 1 &&
              !/\{\w+\}/.test(error.message.replace(text, '')),
            error.message,
          );
        }
      }),
      { numRuns: 4000 },
    );
  });
});
