import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fc } from '../support/tables.js';

const globalsBefore = Reflect.ownKeys(globalThis);
const { csv } = await import('../../compat/jquery-csv/index.js');
const globalsAfter = Reflect.ownKeys(globalThis);
const { toArray, toArrays, toObjects, fromArrays, fromObjects, splitLines } = csv;
const { castToScalar } = csv.hooks;
const same = assert.deepEqual;
const numbers = 'a\n1\n2\n3\n4\n';

/** A test for each `[call, result]`, named by the call's own text. */
function examples(title, cases) {
  describe(title, () => {
    for (const [call, result] of cases) it(String(call).replace(/^\(\)\s*=>\s*/, ''), () => same(call(), result));
  });
}

// prettier-ignore
examples('reading', [
  [() => toArray(''), ['']],
  [() => toArray('a,"b"\r\n'), ['a', 'b']],
  [() => toArray('\uFEFF"a", b ,'), ['a', ' b ', '']],
  [() => toArrays(''), []],
  [() => toArrays('\n'), [['']]],
  [() => toArrays('a\nb'), [['a'], ['b']]],
  [() => toArrays('a,b\n\nc\n'), [['a', 'b'], [''], ['c']]],
  [() => toArrays('a\rb\r\nc\n\rd,'), [['a'], ['b'], ['c'], [''], ['d', '']]],
  [() => toArrays('\uFEFF"a,\r\n""",""'), [['a,\r\n"', '']]],
  [() => toArrays('^a*b^^^*"c', { separator: '*', delimiter: '^' }), [['a*b^', '"c']]],
  [() => toArrays('(a|b(|c', { separator: '|', delimiter: '(' }), [['a|b', 'c']]],
  [() => toArrays('😁😀b', { separator: '😀' }), [['😁', 'b']]],
  [() => toObjects(''), []],
  [() => toObjects('a,b\n'), []],
  [() => toObjects('a,b\r1\r\r1,2,3'), [{ a: '1', b: undefined }, { a: '', b: undefined }, { a: '1', b: '2' }]],
  [() => toObjects('a,a\n1,2'), [{ a: '2' }]],
  [() => toObjects('\uFEFFa\n\uFEFF1'), [{ a: '\uFEFF1' }]],
  [() => toObjects('__proto__,b\n1,2'), [JSON.parse('{"__proto__":"1","b":"2"}')]],
  [() => toObjects('a\n1', { headers: false }), [{ a: 'a' }, { a: '1' }]],
  [() => toObjects('a\n1\n2', { transform: ({ a }) => a * 2 }), [2, 4]],
  [() => splitLines('a,"b\r\nc"\r\n\r\nd\n'), ['a,"b\r\nc"', '', 'd']],
  [() => splitLines('\uFEFFa\rb'), ['a', 'b']],
  [() => splitLines(''), undefined],
  [() => splitLines(), undefined],
  [() => csv.parsers.parse('a;b\nc', { separator: ';' }), [['a', 'b'], ['c']]],
  [() => csv.parsers.parseEntry('a;b', { separator: ';' }), ['a', 'b']],
  [() => toArray('7,-2.50,,007,true,4 kg', { onParseValue: castToScalar }), [7, -2.5, null, 7, 'true', '4 kg']],
  [() => ['1e3', ' ', 'Infinity', '1e999'].map(castToScalar), [1000, null, 'Infinity', '1e999']],
]);

// prettier-ignore
examples('ranges', [
  [() => toArrays(numbers, { start: 2, end: 3 }), [['1'], ['2']]],
  [() => toArrays(numbers, { start: 1, end: 2, startIndex: 4, endIndex: 4 }), [['3']]],
  [() => toArrays('"a\nb"\nc\nd"', { startIndex: 2, endIndex: 2 }), [['c']]],
  [() => splitLines(numbers, { start: 2, endIndex: 3 }), ['1', '2']],
  [() => toObjects('a\n1\n2\n3\n4', { start: 2, end: 3 }), [{ a: '2' }, { a: '3' }]],
  [() => toObjects(numbers, { startIndex: 2, endIndex: 3, start: 3 }), [{ a: '1' }, { a: '2' }]],
  [() => toObjects(numbers, { headerIndex: 3, startIndex: 1 }), [{ 2: '3' }, { 2: '4' }]],
  [() => toObjects(numbers, { headerIndex: 2, start: 2, end: 2 }), [{ 1: '3' }]],
  [() => toObjects(numbers, { headerIndex: 2, headers: false, end: 2 }), [{ 1: '1' }, { 1: '2' }]],
  [() => toObjects(numbers, { headerIndex: 9 }), []],
  [() => toObjects('a\n1\n2"', { end: 1 }), [{ a: '1' }]],
]);

// prettier-ignore
examples('writing', [
  [() => fromArrays([['a b', 'c,d', 'e"f', null, 0, false]]), 'a b,"c,d","e""f",,0,false\n'],
  [() => fromArrays([['\r', '\n', undefined, '=1'], []]), '"\r","\n",,=1\n\n'],
  [() => fromArrays([['a$b', 'c,"', 'd|']], { separator: '|', delimiter: '$' }), '$a$$b$|c,"|$d|$\n'],
  [() => fromObjects([{ b: 1, a: 'x,y' }, { c: true }]), 'b,a,c\n1,"x,y",\n,,true\n'],
  [() => fromObjects([{ b: 1, a: 2, c: 3 }], { sortOrder: 'alpha', manualOrder: 'c,z' }), 'c,z,a,b\n3,,2,1\n'],
  [() => fromObjects([{ a: 1, B: 2 }], { sortOrder: 'alpha' }), 'B,a\n2,1\n'],
  [() => fromObjects([]), ''],
  [() => fromObjects([], { manualOrder: ['a'] }), 'a\n'],
  [() => fromObjects([{ a: 1 }], { headers: false }), '1\n'],
  [() => fromObjects([{ a: 1 }], { transform: ({ a }) => ({ b: a + 1 }) }), 'b\n2\n'],
  [() => fromObjects([JSON.parse('{"__proto__":1,"toString":2}'), {}]), '__proto__,toString\n1,2\n,\n'],
  [() => csv.helpers.collectPropertyNames([{ b: 1, f() {} }, Object.create({ z: 1 }), { a: null, b: 2 }]), ['b', 'a']],
]);

// prettier-ignore
examples('hooks', [
  [() => toArray('a,b,c', { onParseValue: (value, { colNum }) => value !== 'b' && colNum }), [1, 3]],
  [() => toArray('"0",1', { onParseValue: (value) => [0, undefined][value] }), [0, undefined]],
  [() => toArrays('1\n2', { onParseValue: Number, onParseEntry: ([value]) => value > 1 && [value, 0] }), [[2, 0]]],
  [() => toArrays('a', { onPreParse: (text) => `${text}\nb`, onPostParse: (rows) => rows.join('|') }), 'a|b'],
  [() => toObjects('1', { onPreParse: (text) => `a\n${text}`, onPostParse: ([first]) => first }), { a: '1' }],
  [() => toObjects('a,b\n1,2', { onParseValue: (value) => value !== '1' && Number(value) }), [{ a: 2, b: undefined }]],
  [() => toObjects('a\n"x"\ny\nz', { onParseEntry: (line) => line !== 'y' && line.toUpperCase(), onParseValue: (value, { rowNum }) => value + rowNum }), [{ a: 'X2' }, { a: 'Z4' }]],
  [() => splitLines('"a"\nb\nc', { onParseEntry: (line, { rowNum }) => line !== 'b' && line + rowNum }), ['"a"1', 'c3']],
]);

describe('errors', () => {
  const faults = [
    ['a, "b"', 'Illegal Quote [Row:1][Col:2]'],
    ['a,b,"c" ', 'Illegal State [Row:1][Col:3]'],
    ['a,"b""', 'Unclosed Quote [Row:1][Col:2]'],
  ];
  for (const [text, fault] of faults) {
    it(`${fault} is worded alike everywhere`, () => {
      for (const read of [toArray, toArrays, toObjects, splitLines]) {
        assert.throws(() => read(text), { name: 'Error', message: `CSVDataError: ${fault}` });
      }
    });
  }
  it('count records, not lines', () => {
    for (const read of [toArrays, toObjects, splitLines]) {
      for (const text of ['a,b\nc,d"e', '"a\n",b\rc,d"e']) {
        assert.throws(() => read(text), { message: 'CSVDataError: Illegal Quote [Row:2][Col:2]' });
      }
    }
  });
  it('include a second record given to toArray', () => {
    for (const text of ['a,b\nc', 'a\rb', 'a\n\n']) {
      assert.throws(() => toArray(text), { message: 'CSVDataError: Illegal Data [Row:2][Col:1]' });
    }
  });
  it('name bad input', () => {
    assert.throws(() => toArrays(new Uint8Array(1)), /must be a string/);
    assert.throws(() => toObjects('a', { onPreParse() {} }), /return the text/);
    assert.throws(() => toArrays('a', { separator: '' }), /separator must be a character/);
    assert.throws(() => toArrays('a', { delimiter: ',' }), /is the quote character/);
    assert.throws(() => toArrays('a', { end: 'last' }), /end must be a record number/);
    assert.throws(() => toObjects('a', { headerIndex: 0 }), /counted from 1/);
    assert.throws(() => fromArrays([{}]), /Row 1 is not an array/);
    assert.throws(() => fromObjects([{}, null]), /Item 2 is not an object/);
    assert.throws(() => fromObjects([], { sortOrder: 'up' }), /'declare' or 'alpha'/);
  });
});

describe('callbacks', () => {
  for (const [name, input] of Object.entries({
    toArray: 'a',
    toArrays: 'a',
    toObjects: 'a\n1',
    fromArrays: [[1]],
    fromObjects: [{ a: 1 }],
  })) {
    it(`of ${name} are called once, at once`, (context) => {
      const callback = context.mock.fn();
      same(
        [csv[name](input, callback), csv[name](input, Object.freeze({}), callback), csv[name](7, callback)],
        [undefined, undefined, undefined],
      );
      const [plain, withOptions, failed, ...others] = callback.mock.calls.map((call) => call.arguments);
      same([plain, withOptions, others], [[null, csv[name](input)], [null, csv[name](input)], []]);
      same(
        failed.map((error) => error.name),
        ['TypeError'],
      );
    });
  }
  it('may throw, and are not called again', (context) => {
    const callback = context.mock.fn(() => assert.fail('mine'));
    assert.throws(() => toArrays('a', callback), /mine/);
    same(callback.mock.callCount(), 1);
  });
});

describe('the namespace', () => {
  it('adds no global', () => same(globalsAfter, globalsBefore));
  it('has the other names', () => {
    same(
      [csv.csvEntry2Array, csv.csv2Array, csv.csv2Dictionary, csv.splitLines],
      [toArray, toArrays, toObjects, csv.parsers.splitLines],
    );
    assert.equal(csv.options, csv.defaults);
  });
  it('reads the defaults on every call', (context) => {
    const original = { separator: ',', delimiter: '"', headers: true };
    same(csv.defaults, original);
    context.after(() => Object.assign(csv.defaults, original));
    Object.assign(csv.options, { separator: ';', delimiter: "'", headers: false });
    same(toArray("'a;';b", { separator: undefined }), ['a;', 'b']);
    same(fromObjects([{ a: ';', b: 2 }]), "';';2\n");
  });
  it('leaves options alone', () => {
    const options = Object.freeze({ start: 1, end: 1, state: Object.freeze({ rowNum: 1, colNum: 1 }) });
    same([toObjects(numbers, options), csv.parsers.parse(numbers, options)], [[{ a: '1' }], [['a']]]);
  });
  it('uses replaced parsers', (context) => {
    context.mock.method(csv.parsers, 'parse', (text, { separator, state }) => [[text, separator, state]]);
    context.mock.method(csv.parsers, 'splitLines', (text) => text.split('/'));
    context.mock.method(csv.parsers, 'parseEntry', (text, { state }) => [text + state.rowNum]);
    same(toArrays('a'), [['a', ',', { rowNum: 1, colNum: 1 }]]);
    same([toArray('a'), toObjects('a/b'), csv.splitLines('a/b')], [['a1'], [{ a1: 'b2' }], ['a', 'b']]);
  });
  it('shows the running parse, and the outer one after a nested one', () => {
    const onParseValue = (_, state) => {
      const { config } = csv;
      const inner = toArray('x', { separator: '|', onParseValue: () => csv.config.separator });
      assert.throws(() => toArray('"'), /Unclosed/);
      return [...inner, config.separator, csv.config === config, csv.state === state];
    };
    same(toArrays('a', { separator: ';', onParseValue }), [[['|', ';', true, true]]]);
    same([csv.config, csv.state], [undefined, undefined]);
  });
  for (const [read, start] of [
    [toArrays, 2],
    [toObjects, 1],
  ]) {
    const values = (options) => read('a,b\n1,2\n3,4\n5,6', { start, ...options }).flatMap(Object.values);
    const changing = (changes) => (subject) => Object.assign(csv.config, changes) && subject;
    const name = read === toArrays ? 'toArrays' : 'toObjects';
    it(`lets a hook change ${name} from the next record`, () => {
      same(values({ onParseValue: changing({ onParseValue: Number }) }), ['1', '2', 3, 4, 5, 6]);
      same(values({ onParseEntry: changing({ onParseValue: Number }) }), ['1', '2', 3, 4, 5, 6]);
      same(values({ onParseValue: changing({ onParseEntry: () => false }) }), ['1', '2']);
      same(values({ onParseValue: changing({ endIndex: 1 }) }), ['1', '2']);
      same(values({ endIndex: 2, onParseValue: changing({ endIndex: 3 }) }), ['1', '2', '3', '4']);
    });
    it(`numbers the hooks of ${name} by the text, until one renumbers`, () => {
      const onParseValue = (value, { rowNum, colNum }) => {
        if (value === '4') csv.state.rowNum = 10;
        return `${rowNum}.${colNum}`;
      };
      same(values({ onParseValue }), ['2.1', '2.2', '3.1', '3.2', '11.1', '11.2']);
    });
  }
});

describe('any data', () => {
  it('is read back as it was written', () => {
    const marks = [...',"\';\t|*^($\\].-a😀'];
    const value = fc.string({ unit: fc.constantFrom(...marks, '\r', '\n', ' ', '😁') });
    const table = fc.array(fc.array(value, { minLength: 1 }));
    const pair = fc.shuffledSubarray(marks, { minLength: 2, maxLength: 2 });
    fc.assert(
      fc.property(table, pair, (rows, [separator, delimiter]) => {
        const options = { separator, delimiter };
        const text = fromArrays(rows, options);
        same(toArrays(text, options), rows);
        same(
          (splitLines(text, options) ?? []).map((line) => toArray(line, options)),
          rows,
        );
        const objects = rows.map(([first, second = '']) => ({ [separator]: first, [delimiter]: second }));
        same(toObjects(fromObjects(objects, options), options), objects);
      }),
    );
  });
  it('may be long, wide or full of quotes', () => {
    const count = 200_000;
    same(fromObjects(toObjects('a\n'.repeat(count))), 'a\n'.repeat(count));
    same(fromArrays([toArray(','.repeat(count))]), `${','.repeat(count)}\n`);
    same(toArrays(`"${'x""'.repeat(count)}"`), [['x"'.repeat(count)]]);
  });
});

describe('import * as', () => {
  it('gives the functions by name', async () => {
    const [named, book] = [
      await import('../../compat/jquery-csv/index.js'),
      await import('../../compat/codebook/index.js'),
    ];
    assert.deepEqual(named.toArrays(named.fromObjects([{ a: 1 }])), [['a'], ['1']]);
    assert.deepEqual([book.run, book.runSet, book.tidy], Object.values(book.codebook));
  });
});
