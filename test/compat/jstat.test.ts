import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { jStat } from '../../compat/jstat/index.js';
import { padjust } from '../../src/stats/index.js';
import { score } from '../fixtures/stats/score.mjs';
import { assertClose } from '../support/numbers.js';

describe('the reference values', () => {
  const { cases } = JSON.parse(readFileSync('test/fixtures/stats/reference.json', 'utf8'));
  const namespace = Object.create(jStat, { padjust: { value: padjust } });
  it('are all there', () => assert.equal(cases.length, 2254));
  for (const family of new Set(cases.map(({ group }) => group.split('/')[0]))) {
    it(`of ${family} are met`, () => {
      const own = cases.filter(({ group }) => group.split('/')[0] === family);
      assert.deepEqual(score(namespace, own, { timeoutMs: 20_000 }).failures, []);
    });
  }
});

const nine = () => [
  [1, 2, 3],
  [4, 5, 6],
  [7, 8, 9],
];
const [Q, M, T] = [
  [
    [1, 2],
    [3, 4],
  ],
  [
    [1, 2],
    [3, 5],
  ],
  [
    [1, 2],
    [3, 4],
    [1, 4],
  ],
].map((rows) => jStat(rows));

/** Each row is a call and what it gives. Instances are compared by `toArray`. */
function check(rows) {
  for (const [call, expected] of rows) {
    it(String(call).replace(/^\(\) ?=> ?/, ''), () => {
      const result = call();
      assert.deepEqual(result instanceof jStat ? { instance: result.toArray() } : result, expected);
    });
  }
}

describe('jStat()', () => {
  check([
    [() => new jStat([1, 2]), { instance: [1, 2] }],
    [() => jStat([[1], [2]], (value, row) => value * 10 + row), { instance: [[10], [21]] }],
    [() => jStat(0, 1, 3, (value, index) => value + index), { instance: [0, 1.5, 3] }],
    [() => [jStat().length, jStat()[0]], [1, []]],
    [() => [jStat.jStat === jStat, Object.getPrototypeOf(Q) === jStat.fn], [true, true]],
  ]);

  it("shares an array's rows, and copies an instance's", () => {
    const rows = nine();
    assert.ok(jStat(rows)[1] === rows[1] && jStat(jStat(rows))[1] !== rows[1]);
  });
});

describe('core functions', () => {
  check([
    [() => [jStat.dimensions([1, 2, 3]), jStat.rows(nine()), jStat.cols([[1, 2]])], [{ rows: 3, cols: 1 }, 3, 2]],
    [
      () => [jStat.row(nine(), 1), jStat.rowa(nine(), 0), jStat.cola(nine(), 2)],
      [
        [4, 5, 6],
        [1, 2, 3],
        [3, 6, 9],
      ],
    ],
    [
      () => [jStat.col(nine(), 0), jStat.col(nine(), [2, 0])[0], jStat.row(nine(), [2])],
      [[[1], [4], [7]], [3, 1], [[7, 8, 9]]],
    ],
    [
      () => [jStat.diag(nine()), jStat.antidiag(nine()), jStat.diagonal([1, 2])],
      [
        [[1], [5], [9]],
        [[3], [5], [7]],
        [
          [1, 0],
          [0, 2],
        ],
      ],
    ],
    [
      () => [
        jStat.transpose([1, 2]),
        jStat.transpose([[1], [2]]),
        jStat.symmetric(nine()),
        jStat.symmetric([
          [1, 2],
          [2, 1],
        ]),
      ],
      [[[1], [2]], [1, 2], false, true],
    ],
    [
      () => [jStat.slice(nine(), { row: 1, col: { start: 1 } }), jStat.slice(nine(), { row: { step: -2 }, col: -1 })],
      [
        [5, 6],
        [9, 3],
      ],
    ],
    [() => [jStat.slice(nine(), { row: { end: 0 } }), jStat.slice(nine(), { row: 0, col: 1 })], [[], 2]],
    [
      () =>
        jStat.sliceAssign(
          [
            [1, 2, 3],
            [4, 5, 6],
          ],
          { col: { start: 1 } },
          [
            [0, 1],
            [2, 3],
          ],
        ),
      [
        [1, 0, 1],
        [4, 2, 3],
      ],
    ],
    [
      () => [
        jStat.sliceAssign(jStat.zeros(2), { col: 1 }, [7, 8]),
        jStat.sliceAssign(jStat.zeros(2), { row: 0 }, [7, 8]),
      ],
      [
        [
          [0, 7],
          [0, 8],
        ],
        [
          [7, 8],
          [0, 0],
        ],
      ],
    ],
    [
      () => [jStat.map([[1, 2]], (value, row, column) => value + column), jStat.cumreduce(nine(), (a, b) => a * b)[1]],
      [
        [1, 3],
        [4, 20, 120],
      ],
    ],
    [
      () => [
        jStat.create(2, (row, column) => row - column),
        jStat.identity(1, 2),
        jStat.ones(1),
        jStat.clear([[1], [2]]),
      ],
      [
        [
          [0, -1],
          [1, 0],
        ],
        [[1, 0]],
        [[1]],
        [[0], [0]],
      ],
    ],
    [() => [jStat.seq(0, 1, 12).length, jStat.seq(0, 1, 11)[3], jStat.seq(2, 0, 3)], [12, 0.3, [2, 1, 0]]],
    [() => [jStat.arange(3), jStat.arange(5, 1, -2), jStat.arange(1, 1)], [[0, 1, 2], [5, 3], []]],
    [
      () => [jStat.utils.isNumber(Infinity), jStat.utils.calcRdx(1, 250), jStat.utils.toVector([[1], [2]])],
      [false, 1e15, [1, 2]],
    ],
    [
      () => [jStat.sum([]), jStat.product([]), jStat.min([]), jStat.mode([]), jStat.mean([]), jStat.median([])],
      [0, 1, undefined, undefined, NaN, NaN],
    ],
    [
      () => [
        jStat.unique([2, 1, 2]),
        jStat.histogram([3, 3]),
        jStat.percentile([1, 2, 3], 0.1, true),
        jStat.significant(0.01, 0.05),
      ],
      [[2, 1], [2, 0, 0, 0], NaN, true],
    ],
    [
      () => [
        jStat.quantiles(
          [
            [1, 10],
            [3, 30],
          ],
          [0.5],
        ),
        jStat.extend({ a: 1 }, { b: 2 }),
      ],
      [[[2], [20]], { a: 1, b: 2 }],
    ],
  ]);

  it('refuses too few values for a slice, and leaves the matrix whole', () => {
    for (const [keys, values] of [
      [{ row: 0 }, [7]],
      [{ col: 1 }, [7, 8]],
      [{}, [[7, 8, 9]]],
    ]) {
      const matrix = nine();
      assert.throws(() => jStat.sliceAssign(matrix, keys, values), /a value for each/);
      assert.deepEqual(matrix, nine());
    }
  });

  it('refuses a range with no end', () => assert.throws(() => jStat.arange(0, 1, 0), RangeError));
});

describe('instances', () => {
  check([
    [() => [Q.sumsqrd(true), Q.sumsqerr(true), Q.meansqerr(true), Q.sum(), Q.sumrow()], [30, 5, 1.25, [4, 6], [3, 7]]],
    [
      () => [M.range(true), M.variance(true), M.meandev(true), M.meddev(true), M.deviation(true)],
      [4, 2.1875, 1.25, 1, [-1.75, -0.75, 0.25, 2.25]],
    ],
    [
      () => [T.diff(true), T.rank(true)],
      [
        [1, 1, 1, -3, 3],
        [1.5, 3, 4, 5.5, 1.5, 5.5],
      ],
    ],
    [
      () => [Q.cumsum(true), Q.cumprod()],
      [
        [
          [1, 3],
          [3, 7],
        ],
        [
          [1, 3],
          [2, 8],
        ],
      ],
    ],
    [
      () => [jStat([1, 2, 3]).stdev(true), jStat([1, 2, 3]).histogram(3), jStat(1, 5, 5).mode()],
      [1, [1, 1, 1], [1, 2, 3, 4, 5]],
    ],
    [
      () => [Q.quantiles([0.5]), Q.percentileOfScore(2), Q.dimensions(), Q.symmetric()],
      [[[2], [3]], [0.5, 0.5], { rows: 2, cols: 2 }, false],
    ],
    [() => Q.row(1), { instance: [3, 4] }],
    [() => Q.transpose().col(0), { instance: [[1], [2]] }],
    [
      () => Q.multiply(Q).add(1).abs(),
      {
        instance: [
          [8, 11],
          [16, 23],
        ],
      },
    ],
    [() => [jStat([3, 4]).norm(), jStat([1, 2]).dot([3, 4])], [5, 11]],
    [
      () => Q.factorial(),
      {
        instance: [
          [1, 2],
          [6, 24],
        ],
      },
    ],
    [
      () => T.identity(),
      {
        instance: [
          [1, 0],
          [0, 1],
          [0, 0],
        ],
      },
    ],
    [
      () => Q.create((row, column) => row + column).cumreduce((a, b) => a + b),
      {
        instance: [
          [0, 1],
          [1, 3],
        ],
      },
    ],
    [
      () => jStat(Q).alter((value) => -value),
      {
        instance: [
          [-1, -2],
          [-3, -4],
        ],
      },
    ],
    [
      () => [jStat([1]).push([2]), T.slice(2), T.rand().dimensions(), T.randn().length],
      [2, [[1, 4]], { rows: 3, cols: 2 }, 3],
    ],
  ]);

  it('supply the array to tests', () => {
    const values = jStat([2, 4, 6]);
    assertClose(
      [values.zscore(8, true), values.tscore(6), values.ttest(6, 2)],
      [2, Math.sqrt(3), 1 - Math.sqrt(3 / 5)],
    );
    assertClose(
      [values.ztest(8, 1, true), values.tci(4, 0.05)],
      [0.022750131948179195, [-0.9682754235006606, 8.968275423500661]],
    );
    assertClose([Q.anovafscore(), Q.anovaftest()], [8, 1 - Math.sqrt(0.8)]);
  });

  it('call back later, with themselves as this, and return themselves at once', async () => {
    const instance = jStat(nine());
    const later = (name, ...given) =>
      new Promise((resolve) => {
        let returned = null;
        returned = instance[name](...given, function (result) {
          resolve(this === instance && returned === instance && (result.toArray?.() ?? result));
        });
      });
    assert.deepEqual(
      [await later('sum', true), await later('max'), await later('col', 0)],
      [45, [7, 8, 9], [[1], [4], [7]]],
    );
    assert.deepEqual([await later('clear'), instance.toArray()], [jStat.zeros(3), nine()]);
  });
});

describe('programs that were written for jStat', () => {
  it('pass numeric strings', () => {
    assertClose(jStat.spearmancoeff(['1', '2', '2', '4'], ['5', '2', '5', '7']), 0.5);
    assertClose(jStat.normal.cdf(1.96, '0', '1'), 0.9750021048517795);
    assertClose(jStat.normal('0', '1').cdf('1.96'), 0.9750021048517795);
    assert.deepEqual(jStat.rank(['10', '30', '20']), [1, 3, 2]);
    assert.deepEqual(
      jStat([
        ['1', '2'],
        ['3', '10'],
      ]).mean(),
      [2, 6],
    );
    assert.deepEqual(
      jStat([
        ['1', '2'],
        ['3', '10'],
      ])
        .add('1')
        .toArray(),
      [
        [2, 3],
        [4, 11],
      ],
    );
    assert.deepEqual([jStat.sum(['1', '2', '3']), jStat.sum(['1', '']), jStat.unique(['a', 'a'])], [6, NaN, ['a']]);
    assert.equal(jStat.percentileOfScore(['1', '2'], '2', 'strict'), 0.5);
  });

  it('give an instance the size to fill', () => {
    assert.deepEqual(jStat().ones(2, 3).toArray(), [
      [1, 1, 1],
      [1, 1, 1],
    ]);
    assert.deepEqual(
      jStat()
        .create(2, (row, column) => row + column)
        .toArray(),
      [
        [0, 1],
        [1, 2],
      ],
    );
    for (const name of ['zeros', 'identity', 'rand', 'randn'])
      assert.deepEqual(jStat()[name](2, 3).dimensions(), { rows: 2, cols: 3 });
  });

  it('draw from a distribution with no spread', () => assert.equal(jStat.normal.sample(5, 0), 5));
});
