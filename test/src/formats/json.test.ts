import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { loadTable } from '../../../src/data.js';
import { byName, codesOf, inChunks, loadText } from '../../support/formats.js';

const ROWS = '[{"city":"Oslo","rain":5},{"city":"Rome","rain":4}]';
const read = async (text, options?) => byName(await loadText(text, options));

describe('the shapes of JSON', () => {
  for (const [shape, text] of Object.entries({
    objects: ROWS,
    'objects, with a null among them': ROWS.replace('},', '},null,'),
    rows: '[["city","rain"],["Oslo",5],["Rome",4]]',
    'rows of nothing but strings': '[["city","rain"],["Oslo","5"],["Rome","4"]]',
    columns: '{"city":["Oslo","Rome"],"rain":[5,4]}',
    'a wrapper': `{"status":"ok","meta":{"page":1},"data":${ROWS}}`,
    'two wrappers': `{"result":{"records":${ROWS},"total":2},"links":{"next":null}}`,
    'columns in a wrapper': '{"unit":"mm","daily":{"city":["Oslo","Rome"],"rain":[5,4]}}',
    'rows with their names beside them': '{"columns":["city","rain"],"index":[0,1],"data":[["Oslo",5],["Rome",4]]}',
    'rows with described fields':
      '{"meta":[{"name":"city","type":"String"},{"name":"rain"}],"data":[["Oslo",5],["Rome",4]],"rows":2}',
    'columns of numbered cells': '{"city":{"0":"Oslo","1":"Rome"},"rain":{"0":5,"1":4}}',
    'numbered rows': '{"0":{"city":"Oslo","rain":5},"1":{"city":"Rome","rain":4}}',
    'details and then rows': `[{"page":1},${ROWS}]`,
    NDJSON: '{"city":"Oslo","rain":5}\r\n\r\n{"city":"Rome","rain":4}\r\n',
    'NDJSON of arrays': '["city","rain"]\n["Oslo",5]\n["Rome",4]',
    'objects over several lines, one after another':
      '{\n "city": "Oslo",\n "rain": 5\n}\n{\n "city": "Rome",\n "rain": 4\n}',
    'pages one after another': ROWS.replace('},', '}]\n['),
    'a byte-order mark': `\ufeff ${ROWS}`,
    'UTF-16': Buffer.from(`\ufeff${ROWS}`, 'utf16le'),
  })) {
    it(`reads ${shape}`, async () => {
      const table = await loadText(text);
      assert.deepEqual([byName(table), codesOf(table, 'warning')], [{ city: ['Oslo', 'Rome'], rain: [5, 4] }, []]);
    });
  }

  it('reads plain values, one object, keyed rows, rows with no header and nothing', async () => {
    assert.deepEqual(await read('[1, null, 3]'), { value: [1, null, 3] });
    assert.deepEqual(await read('[null, true]'), { value: [null, true] });
    assert.deepEqual(await read('{"name":"Ada Lovelace","born":1815,"tags":["a"]}'), {
      name: ['Ada Lovelace'],
      born: [1815],
      tags: ['["a"]'],
    });
    assert.deepEqual(await read('{"NO":{"people":5},"SE":{"people":10}}'), { key: ['NO', 'SE'], people: [5, 10] });
    assert.deepEqual(await read('{"a":{"0":1,"2":3},"b":{"0":4,"1":5,"2":6}}'), {
      key: [0, 2, 1],
      a: [1, 3, null],
      b: [4, 6, 5],
    });
    assert.deepEqual(await read('[[1.5,2],[3.5,4]]'), { 'Column 1': [1.5, 3.5], 'Column 2': [2, 4] });
    for (const text of ['[]', '{}', '{"data":[],"total":0}']) assert.deepEqual(await read(text), {});
  });

  it('reads the largest of several lists, with a warning, or the one that sheet names', async () => {
    const text = `{"nodes":[{"id":1},{"id":2}],"graph":{"links":${ROWS}}}`;
    assert.match((await loadText(text)).notices[0].message, /"graph\.links" was read.*sheet="nodes"/);
    assert.deepEqual(
      [await read(text, { sheet: 'nodes' }), (await read(text, { sheet: 'links' })).rain],
      [{ id: [1, 2] }, [5, 4]],
    );
    await assert.rejects(loadText(text, { sheet: 'edges' }), { code: 'sheet-missing' });
  });

  it('finds a wrapper, and lines, that are longer than what it looks at first', async () => {
    const long = JSON.stringify({ note: 'x'.repeat(600_000), data: [{ a: 1 }, { a: 2 }] });
    assert.deepEqual(await read(long), { a: [1, 2] });
    assert.equal((await loadText(`${long}\n${long}\n${long}`)).rowCount, 3);
    assert.equal((await loadText(`[${long},${long},${long}]`)).rowCount, 3);
  });
});

describe('the cells of JSON', () => {
  it('names nested fields a.b, keeps lists as text, and keeps the order of the file', async () => {
    const table = await loadText('[{"z":null,"2021":1,"2020":2,"__proto__":3},{"z":{"b":{"c":4},"list":[1, "a  b"]}}]');
    assert.deepEqual(
      table.columns.map(({ name }) => name),
      ['2021', '2020', '__proto__', 'z.b.c', 'z.list'],
    );
    assert.deepEqual(table.toRows(), [
      [1, 2, 3, null, null],
      [null, null, null, 4, '[1,"a  b"]'],
    ]);
    assert.deepEqual(await read('{"a":[1,2],"b":{"c":[3,4]}}'), { a: [1, 2], 'b.c': [3, 4] });
  });

  it('gives the points of GeoJSON a longitude and a latitude', async () => {
    const features = ['[10.75, 59.91, 23]', '[[0,0],[1,1]]'].map(
      (place) => `{"properties":{"n":1},"geometry":{"coordinates":${place}}}`,
    );
    const columns = await read(`{"type":"FeatureCollection","features":[${features}]}`);
    assert.deepEqual(
      [columns['geometry.longitude'], columns['geometry.latitude']],
      [
        [10.75, null],
        [59.91, null],
      ],
    );
  });

  it('keeps the digits of long integers', async () => {
    const ids = ['9007199254740993', '-123456789012345678901234567890', '7'];
    assert.deepEqual(await read(`[${ids.map((id) => `{"id":${id}}`)}]`), { id: ids });
    assert.deepEqual(await read(`{"id":[${ids}]}`), { id: ids });
    assert.deepEqual(await read(`[["id"],${ids.map((id) => `[${id}]`)}]`), { id: ids });
  });

  it('types strings as CSV does, and says so of numbers in quotes', async () => {
    const table = await loadText(
      '[{"n":1.230,"day":"Jun 12 1998","zip":"00501","price":"1,5"},{"n":640,"day":null,"zip":"10001","price":NaN}]',
    );
    assert.deepEqual(table.toRows(), [
      [1.23, new Date('1998-06-12'), '00501', 1.5],
      [640, null, '10001', null],
    ]);
    assert.deepEqual(codesOf(table), ['code-column', 'quoted-numbers']);
  });

  it('agrees with JSON.parse, wherever the chunks break', async () => {
    const row = fc.record({
      n: fc.double({ noNaN: true, min: -1e14, max: 1e14 }),
      text: fc.string({ unit: 'binary' }).map((text) => `w${text}`.normalize()),
      flag: fc.boolean(),
    });
    const property = fc.asyncProperty(
      fc.array(row, { minLength: 30, maxLength: 50 }),
      fc.integer({ min: 1, max: 90 }),
      fc.nat(2),
      async (rows, size, form) => {
        const text = [
          JSON.stringify(rows, null, 1),
          rows.map((each) => JSON.stringify(each)).join('\n'),
          JSON.stringify({ rows }),
        ][form];
        assert.deepEqual(
          (await loadTable(inChunks(Buffer.from(text), size))).toObjects(),
          JSON.parse(JSON.stringify(rows)),
        );
      },
    );
    await fc.assert(property, { seed: 22, numRuns: 60 });
  });
});

describe('JSON that cannot be read', () => {
  for (const [text, code, message] of [
    ['[{"a":1},\n{"a":2},\n]', 'bad-json', /line 3, at or before "\]"/],
    ['{"a":1}\n{a:2}\n', 'bad-json', /line 2, at or before "a:2\}"/],
    ['[{"a":"\\q"}]', 'bad-json', /line 1/],
    ['[{"a":01}]', 'bad-json', /line 1/],
    ['[{"a":1}] extra words', 'bad-json', /extra/],
    ['[{"a":1},\n5]', 'bad-json', /line 2 is unlike/],
    [`[{"a":${'['.repeat(9000)}`, 'bad-json', /200 levels/],
    ['{"a":[1,2],"b":[1]}', 'bad-data', /same length/],
    ['{"type":"Topology","objects":{},"arcs":[]}', 'not-csv', /geo-map/],
  ]) {
    it(`is refused: ${text.slice(0, 24)}`, () => assert.rejects(loadText(text), { code, message }));
  }

  it('is known to be cut short, wherever that is', async () => {
    for (const text of [ROWS, `{"data":${ROWS}}`, '[{"a":true,"b":-1.5e3,"c":"\\u00e9"}]']) {
      for (let end = 9; end < text.length; end++)
        await assert.rejects(loadText(text.slice(0, end)), { code: 'damaged-file' }, text.slice(0, end));
    }
  });

  it('is refused where each object has fields of its own', async () => {
    const text = JSON.stringify(Array.from({ length: 9000 }, (_, n) => ({ [`k${n}`]: n })));
    await assert.rejects(loadText(text), { code: 'too-sparse' });
  });
});

describe('JSON with more than its rows', () => {
  it("keeps the index of pandas' split form", async () =>
    assert.deepEqual(await read('{"columns":["pop"],"index":["Oslo","Bern"],"data":[[1],[3]]}'), {
      key: ['Oslo', 'Bern'],
      pop: [1, 3],
    }));

  it('takes the data before longer lists, even when it is empty', async () => {
    assert.deepEqual(await read('{"schema":{"fields":[{"name":"a","type":"number"},{"name":"b"}]},"data":[{"a":1}]}'), {
      a: [1],
    });
    assert.equal((await loadText('{"results":[],"links":[{"rel":"self"},{"rel":"first"}]}')).rowCount, 0);
  });

  it('says when it leaves fields out, and warns of a list of errors', async () => {
    assert.match((await loadText('{"id":1,"items":[{"a":1},{"a":2}]}')).notices[0].message, /"items" was read/);
    assert.deepEqual(codesOf(await loadText('{"errors":[{"message":"No"}],"data":null}'), 'warning'), [
      'several-sheets',
    ]);
  });

  for (const text of ["[{'a': 1, 'b': 2}, {'a': 3, 'b': 4}]", 'callback([{"a":1,"b":2},{"a":3,"b":4}])'])
    it(`refuses ${text}`, () => assert.rejects(loadText(text), { code: 'bad-json' }));
});
