import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { after, before, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { CSV } from '../../compat/html5csv/index.js';
import { fc } from '../support/tables.js';

const same = assert.deepEqual;
const ROWS = [
  ['t', 'v'],
  [1, 3],
  [2, 5],
  [3, 6],
  [4, 10],
];
const begin = () => CSV.begin(ROWS);
const ending = (chain, delay?) => new Promise((resolve) => chain.go((...given) => resolve(given), delay));
async function dataOf(chain) {
  const [error, data] = await ending(chain);
  assert.equal(error, null);
  return data;
}
const rowsOf = async (chain) => (await dataOf(chain)).rows;
const lastColumn = async (chain) => (await rowsOf(chain)).map((row) => row.at(-1));
async function fails(chain, pattern) {
  const [error, data] = await ending(chain);
  assert.match(error, pattern);
  assert.equal(data, null);
}
function near(actual, expected, tolerance = 1e-12) {
  const [found, wanted] = [actual.flat(), expected.flat()];
  assert.equal(found.length, wanted.length);
  wanted.forEach((value, index) => assert.ok(Math.abs(found[index] - value) <= tolerance, `${found} is not ${wanted}`));
}

describe('endings', () => {
  it('runs steps later, in order, on one shared object', async () => {
    const seen = [];
    const step = function (name) {
      seen.push([name, this]);
    };
    const running = dataOf(begin().call(step, 'a').call(step, 'b'));
    same(seen, []);
    same(await running, { rows: ROWS, meta: {} });
    same(
      seen.map(([name]) => name),
      ['a', 'b'],
    );
    assert.equal(seen[0][1], seen[1][1]);
  });
  it('pauses for delayMs between steps', async (test) => {
    const timer = test.mock.method(globalThis, 'setTimeout');
    await ending(begin().push([5, 1]).push([6, 1]), 7);
    assert.equal(timer.mock.calls.filter((call) => call.arguments[1] === 7).length, 2);
  });
  it('finalize counts runs, starts afresh, and gives null during one', async () => {
    let finish;
    const handler = begin()
      .push([5, 1])
      .appendCol('k', [0])
      .finalize((_, data) => finish(data.rows));
    for (const count of [1, 2]) {
      const rows = new Promise((resolve) => (finish = resolve));
      same([handler('ignored'), handler()], [count, null]);
      same((await rows).slice(4), [
        [4, 10, 0],
        [5, 1, 0],
      ]);
    }
  });
  it('passes on what was thrown and skips later steps', async (test) => {
    const [thrown, later] = [new Error('mine'), test.mock.fn()];
    const chain = begin().call(() => {
      throw thrown;
    });
    same(await ending(chain.call(later)), [thrown, null]);
    assert.equal(later.mock.callCount(), 0);
    same(
      await new Promise((resolve) => {
        test.mock.method(console, 'error', resolve);
        chain.go();
      }),
      thrown,
    );
  });
});

describe('sources', () => {
  const SOURCES = {
    rows: [ROWS, undefined, ROWS],
    function: [() => ({ rows: [[1]] }), undefined, [[1]]],
    number: [0, { dim: [2, 1] }, [[0], [0]]],
    'JSON options': [
      7,
      '{"dim":[1,2],"header":["a","b"]}',
      [
        ['a', 'b'],
        [7, 7],
      ],
    ],
    text: [
      '\ufeffa/b,2020\r\n"x,""y""\r\nz","-1.5e2"\r\n',
      null,
      [
        ['a/b', 2020],
        ['x,"y"\r\nz', -150],
      ],
    ],
    'odd text': [
      '0x10, b ,1e999,null,007,.5,5"\n\n,',
      null,
      [['0x10', ' b ', '1e999', 'null', 7, 0.5, '5"'], [''], ['', '']],
    ],
    '%I': [
      '%I',
      { dim: [2, 3] },
      [
        [1, 0, 0],
        [0, 1, 0],
      ],
    ],
    '%D': [
      '%D',
      { diag: [2, 3] },
      [
        [2, 0],
        [0, 3],
      ],
    ],
    '%F': [
      '%F',
      { dim: [2, 2], func: (i, j) => 10 * i + j },
      [
        [0, 1],
        [10, 11],
      ],
    ],
  };
  for (const [name, [source, options, rows]] of Object.entries(SOURCES))
    it(name, async () => same(await rowsOf(CSV.begin(source, options)), rows));

  it('reads back any quoted text', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.array(fc.string({ unit: fc.constantFrom(...'a ,"\r\né') }), { minLength: 1 }), { minLength: 1 }),
        async (rows) => {
          const csv = rows.map((row) => `${row.map((cell) => `"${cell.replaceAll('"', '""')}"`)}\n`).join('');
          same(await rowsOf(CSV.begin(csv)), rows);
        },
      ),
    ));
  it('%U and %N', async () => {
    const [uniform, normal] = await Promise.all(
      ['%U', '%N'].map(async (name) => (await rowsOf(CSV.begin(name, { dim: [5000, 4] }))).flat()),
    );
    const moments = (values) => [1, 2].map((power) => values.reduce((sum, x) => sum + x ** power, 0) / 20_000);
    assert.ok(uniform.every((x) => x >= 0 && x < 1));
    // Ten standard errors.
    near(moments(uniform), [1 / 2, 1 / 3], 0.021);
    near(moments(normal), [0, 1], 0.1);
  });
  it('merges meta', async () =>
    same((await dataOf(CSV.begin(() => ({ rows: [], meta: { a: 1, b: 1 } }), { meta: { b: 2 } }))).meta, {
      a: 1,
      b: 2,
    }));
  it('throws from begin for anything else', () => {
    for (const source of [[], {}, null, undefined, true, ''])
      assert.throws(() => CSV.begin(source), /^CSV: cannot begin/);
  });
  it('sends other failures to the callback', async () => {
    await fails(CSV.begin(ROWS, { header: ['a'] }), /1 names, but the rows have 2/);
    await fails(CSV.begin(ROWS, '{'), /not JSON/);
    await fails(CSV.begin(1), /dim must be/);
    await fails(CSV.begin([1, 2]), /each row is an array/);
    await fails(CSV.begin('a\n"b\nc\n'), /line 2/);
    await fails(CSV.begin('server/a'), /ajaxMapper/);
    await fails(begin().save('server/a'), /ajaxMapper/);
    await fails(begin().save(), /needs a name/);
    for (const chain of [
      CSV.begin('#a'),
      begin().table('a'),
      begin().editor('a'),
      begin().jqplot([]),
      begin().download(),
    ])
      await fails(chain, /needs a page/);
  });
});

describe('requests', () => {
  const server = createServer(async (request, response) => {
    const { url, method, headers } = request;
    if (url === '/a.csv') return response.end('é,b\n1,2\n');
    if (url === '/gone') return response.writeHead(404).end();
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify([method, url, headers['x-unit'], await text(request)]));
  });
  const url = (path) => `http://127.0.0.1:${server.address().port}${path}`;
  const extractData = (reply) => ({ rows: [[reply]] });
  const replyTo = async (source) => (await rowsOf(CSV.begin(source, { extractData })))[0][0];
  before(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)));
  after(() => server.close());

  it('reads CSV', async () =>
    same(await rowsOf(CSV.begin(url('/a.csv'))), [
      ['é', 'b'],
      [1, 2],
    ]));
  it('reports the status', () => fails(CSV.begin({ url: url('/gone') }), /404/));
  it('gives extractData text, or parsed JSON', async () => {
    same(await replyTo(url('/a.csv')), 'é,b\n1,2\n');
    same(await replyTo({ url: url('/e?a=1'), data: { b: [2, 3] } }), ['GET', '/e?a=1&b%5B%5D=2&b%5B%5D=3', null, '']);
    same(await replyTo({ url: url('/e'), type: 'post', headers: { 'x-unit': 'kg' }, data: { b: 'x y' } }), [
      'POST',
      '/e',
      'kg',
      'b=x+y',
    ]);
  });
});

describe('rows and columns', () => {
  it('push', async () =>
    same((await rowsOf(begin().push([5, 1], [6, 2]))).slice(4), [
      [4, 10],
      [5, 1],
      [6, 2],
    ]));
  const SLICES = [
    [
      [2, 4],
      [2, 3],
    ],
    [[0, 2], [1]],
    [[-1], [4]],
    [[-9], [1, 2, 3, 4]],
    [[{ v: [5, null], t: [null, 3] }], [2, 3]],
    [[{ v: ['null', 5] }], [1, 2]],
    [
      [
        [
          [2, 4],
          [null, 6],
        ],
      ],
      [2, 3],
    ],
  ];
  for (const [given, kept] of SLICES)
    it(`hslice ${JSON.stringify(given)}`, async () =>
      same(
        await rowsOf(begin().hslice(...given)),
        [0, ...kept].map((index) => ROWS[index]),
      ));
  it('hslice warns of unknown names, and wants a pair for each column', async (test) => {
    const warn = test.mock.method(console, 'warn', () => {});
    same(await rowsOf(begin().hslice({ w: [0, 1] })), ROWS);
    assert.match(warn.mock.calls[0].arguments[0], /"w"/);
    await fails(begin().hslice([[0, 1]]), /each of the 2 columns/);
  });
  it('hslice does not take a blank for zero', async () =>
    same(await rowsOf(CSV.begin([['a'], [''], [null], ['x'], [0]]).hslice({ a: [-1, 1] })), [['a'], [0]]));
  const COLUMNS = {
    cycles: [
      ['k', [7, 8, 9]],
      ['k', 7, 8, 9, 7],
    ],
    truncates: [
      ['k', [1, 2, 3, 4, 5]],
      ['k', 1, 2, 3, 4],
    ],
    'is strict': [
      ['k', [4, 3, 2, 1], 'strict'],
      ['k', 4, 3, 2, 1],
    ],
    'keys rows': [
      ['k', (i, r) => i * r.v, true],
      ['k', 3, 10, 18, 40],
    ],
    'passes rows': [
      ['k', (i, r) => r[1] - i],
      ['k', 2, 3, 3, 6],
    ],
    'has no header, with an array': [
      [null, [7, 8]],
      [7, 8, 7, 8, 7],
    ],
    'has no header, with a function': [
      [null, (i) => i],
      [0, 1, 2, 3, 4],
    ],
  };
  for (const [name, [given, column]] of Object.entries(COLUMNS))
    it(`appendCol ${name}`, async () => same(await lastColumn(begin().appendCol(...given)), column));
  it('appendCol reports a strict mismatch', () =>
    fails(begin().appendCol('k', [1], 'strict'), /^CSV: addCol new columnn data length 1 needed 4$/));
  it('appendCol lines up ragged rows', async () =>
    same(await rowsOf(CSV.begin('a,b\n1\n').appendCol('k', [9])), [
      ['a', 'b', 'k'],
      [1, null, 9],
    ]));
});

describe('models', () => {
  it('ols fits each model by itself', async () => {
    const { fit } = await dataOf(
      begin()
        .ols([
          ['twice', 'v', ['t', (_i, _j, row) => 2 * row[0]]],
          ['f', 'v', [1, 't']],
          ['lost', 'w', [1]],
        ])
        .ols([['origin', 'v', ['t']]]),
    );
    near(fit.f.beta, [0.5, 2.2]);
    same({ ...fit.f, beta: 0 }, { name: 'f', dep: 'v', indep: [1, 't'], beta: 0 });
    near(fit.origin.beta, [71 / 30]);
    assert.match(fit.twice.error, /combination/);
    assert.match(fit.lost.error, /unknown column "w"/);
    assert.ok(!('beta' in fit.twice));
  });
  it('ols does not take a blank for zero', async () =>
    assert.match(
      (
        await dataOf(
          begin()
            .push([5, ''])
            .ols([['f', 'v', [1]]]),
        )
      ).fit.f.error,
      /row 5/,
    ));
  it('pca gives scores, both spellings and positive loadings', async () => {
    const options = { center: 1, scale: 1, ssc: 1, newcols: ['p'] };
    const { rows, pca } = await dataOf(begin().pca(['t', 'v'], options));
    same([rows[0], pca.indep, pca.options], [['t', 'v', 'p'], ['t', 'v'], options]);
    near(
      rows.slice(1).map((row) => row[2]),
      [-1.5422, -0.5141, 0.2739, 1.7824],
      5e-5,
    );
    near(pca.svd.S, [2.4278, 0.3251], 5e-5);
    near([pca.C, pca.mean, pca.V, pca.variance], [2.5, 6, 2.5, 6, 5 / 3, 26 / 3, 5 / 3, 26 / 3]);
    near(
      pca.svd.V,
      [1, 1, 1, -1].map((sign) => sign * Math.SQRT1_2),
    );
    const { U, S, V } = pca.svd;
    near(
      U.map(([a, b]) => V.map(([c, d]) => a * S[0] * c + b * S[1] * d)),
      pca.adjX,
    );
  });
  it('pca measures about zero without center', async () => {
    const { pca } = await dataOf(begin().pca(['t', 'v'], { scale: true }));
    near([pca.V, pca.adjX[0]], [7.5, 42.5, 1 / Math.sqrt(7.5), 3 / Math.sqrt(42.5)]);
    same((await dataOf(begin().pca(['t', 'v']))).pca.adjX, ROWS.slice(1));
  });
  it('pca trashes, and refuses what has no answer', async () => {
    const data = await dataOf(begin().pca(['t'], { trash: true, newcols: ['p'] }));
    same([data.pca, data.rows[0]], [undefined, ['t', 'v', 'p']]);
    await fails(begin().hslice(1, 2).pca(['t', 'v']), /at least as many/);
    await fails(begin().pca(['t', 1], { center: true, scale: true }), /variance is 0/);
  });
});

describe('call', () => {
  const later = (log, action) =>
    void sleep(15).then(() => {
      log.push('first');
      action?.();
    });
  const STEPS = {
    return: (log) => log.push('first'),
    'next, twice, and return': (log, next) => {
      log.push('first');
      next();
      next();
    },
    'defer and next': (log, next) => {
      later(log, next);
      return 'defer';
    },
    'defer and nextTask'(log) {
      later(log, () => this.nextTask());
      return 'defer';
    },
    promise: (log) => sleep(15).then(() => log.push('first')),
  };
  for (const [name, step] of Object.entries(STEPS))
    it(`continues once, on ${name}`, async () => {
      const log = [];
      await dataOf(
        begin()
          .call(step, log)
          .call(() => log.push('second')),
      );
      same(log, ['first', 'second']);
    });
  it('reports a rejection', async () => same(await ending(begin().call(() => Promise.reject(7))), [7, null]));
  it('stops with no callback, and can run again', async (test) => {
    const never = test.mock.fn();
    let handler;
    await new Promise((resolve) => {
      handler = begin()
        .call(() => {
          resolve();
          return 'stop';
        })
        .call(never)
        .finalize(never);
      handler();
    });
    await sleep(20);
    same([never.mock.callCount(), handler()], [0, 2]);
  });
});

describe('extending', () => {
  it('has the shared members', async () => {
    let shared;
    await dataOf(
      begin().call(function () {
        shared = { ...this };
      }),
    );
    same(shared.submatrix([2, 4], ['v', 'w', 7, (i, j, row) => [i, j, row[0]]]), [
      [5, null, 7, [2, 3, 2]],
      [6, null, 7, [3, 3, 3]],
    ]);
    const X = shared.submatrix(null, ['t', 'v']);
    same(shared.col(X, 1), [3, 5, 6, 10]);
    near(
      [shared.colAvg(X), shared.colAvg2(X), shared.colVar(X), shared.colVar(X, true, true)],
      [2.5, 6, 7.5, 42.5, 1.25, 6.5, 10, 170 / 3],
    );
    same([shared.parseCSV('a,1'), shared.numberize([['a', '1']])], [[['a', 1]], [['a', 1]]]);
    same(shared.specialNames['%F'], ['forij', 'dim', 'func']);
  });
  it('adds steps for later chains, which continue on return', async () => {
    const earlier = begin();
    assert.equal(
      CSV.extend(
        {
          note(...given) {
            this.data.meta[this.key] = given;
          },
        },
        { key: 'given' },
      ),
      CSV,
    );
    assert.equal(earlier.note, undefined);
    same((await dataOf(begin().note(1, 2))).meta, { given: [1, 2] });
  });
  it('takes only objects and null', () => {
    for (const given of [[], [1], ['a', null], [null, 1], [[]]])
      assert.throws(() => CSV.extend(...given), /object or null/);
  });
  it('keeps the endings', () => assert.throws(() => CSV.extend({ go() {} }), /another name/));
  it('waits for an ajaxMapper', async () => {
    const log = [];
    CSV.extend(null, {
      ajaxMapper(action, name, data) {
        setTimeout(() => {
          log.push([action, name, data?.rows]);
          if (action === 'fetch') this.data = { rows: [['a']] };
          this.nextTask();
        }, 5);
      },
    });
    await dataOf(CSV.begin('server/a').push([1]).save());
    same(log, [
      ['fetch', 'server/a', undefined],
      ['save', 'server/a', [['a'], [1]]],
    ]);
  });
  it('replaces steps and members', async () => {
    CSV.extend(
      {
        download() {
          this.data.rows.push([2]);
        },
      },
      { specialNames: { '%O': ['one', 'cell'] }, one: (cell) => [[cell]] },
    );
    same(await rowsOf(CSV.begin('%O', { cell: 1 }).download()), [[1], [2]]);
  });
});
