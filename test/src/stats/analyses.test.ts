import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import * as stats from '../../../src/stats/index.js';

const { cases } = JSON.parse(readFileSync('test/fixtures/stats/analyses.json', 'utf8'));
const near = (actual, expected, what, share = 1e-8) =>
  assert.ok(
    Math.abs(actual - expected) <= Math.abs(expected) * share + 1e-14,
    `${what}: ${actual}, and not ${expected}`,
  );

describe('against R', () => {
  for (const { name, call, arguments: given, expected } of cases)
    it(`${call}: ${name}`, () => {
      const result = stats[call](...given);
      for (const [path, value] of Object.entries(expected))
        near(
          path.split('.').reduce((part, key) => part[key], result),
          value,
          path,
        );
    });

  it("gives Fisher's odds ratio and its interval", () => {
    // fisher.test stops at three or four digits, so these are from R's dhyper and uniroot(tol = 1e-13).
    const { oddsRatio, low, high } = stats.fisherTest([
      [9, 4],
      [3, 11],
    ]);
    [oddsRatio, low, high].forEach((value, place) =>
      near(value, [7.5153140073, 1.1372410777, 68.0322877562][place], 'odds'),
    );
    assert.deepEqual(
      [
        stats.fisherTest([
          [4, 0],
          [1, 5],
        ]).oddsRatio,
        stats.fisherTest([
          [0, 4],
          [5, 1],
        ]).low,
      ],
      [Infinity, 0],
    );
  });

  it('refuses a table that is too large to count', () => {
    assert.throws(() => stats.fisherTest(Array.from({ length: 6 }, (_, row) => [300, 200, 100 + row, 90, 80, 70])), {
      code: 'too-large',
    });
  });
});

describe('logistic regression', () => {
  it('refuses outcomes that a predictor separates, wholly or in part', () => {
    const y = [0, 0, 1, 0, 1, 1, 1, 1];
    for (const x of [
      [1, 2, 7, 3, 8, 9, 6, 5],
      [0, 0, 0, 0, 0, 0, 1, 1],
      [1, 2, 3, 3, 4, 5, 6, 7],
    ])
      assert.throws(() => stats.logisticRegression(y, [x]), { code: 'separated' });
  });

  it('is not misled by a far outlier, or by one case in a million', () => {
    const [y, x] = [
      [0, 1, 0, 1, 0, 1, 1],
      [1, 2, 3, 4, 2, 5],
    ];
    const slopeOf = (model) => model.coefficients[1].estimate;
    near(
      slopeOf(stats.logisticRegression(y, [[...x, 1e5]])),
      slopeOf(stats.logisticRegression(y.slice(0, 6), [x])),
      'slope',
    );
    const rare = stats.logisticRegression([0, 1, 0, 1], [[0, 0, 1, 1]], { weights: [1e6, 1e6, 1e6, 1] });
    near(rare.coefficients[1].oddsRatio.estimate, 1e-6, 'odds ratio');
  });
});

describe('frequencies', () => {
  it('counts values of any type, and leaves out the missing', () => {
    assert.deepEqual(stats.frequencies(['b', null, 'a', 'a', 'b'], { weights: [1, 9, 2, 4, 1] }), [
      { value: 'a', count: 6, share: 0.75 },
      { value: 'b', count: 2, share: 0.25 },
    ]);
  });
});

describe('text among numbers', () => {
  const functions = Object.entries(stats).flatMap(([name, each]) =>
    typeof each === 'function'
      ? [[name, each]]
      : Object.entries(each).map(([method, own]) => [`${name}.${method}`, own]),
  );

  it('is an error in every function, whether alone, in a list or in a matrix', () => {
    const others = functions.filter(([name]) => !['setRandom', 'frequencies', 'fitDistribution'].includes(name));
    assert.ok(others.length > 300);
    for (const [name, compute] of others)
      for (const text of [
        '',
        '1',
        [0, '0', 1],
        [
          [1, 2],
          [3, '4'],
        ],
      ])
        assert.throws(() => compute(text, 1, 1), /got the text/, name);
  });

  it('is one in later arguments, in options, and in what is fed to a result', () => {
    for (const call of [
      () => stats.normal.cdf(1.96, '0', '1'),
      () => stats.tTest([1, 2, 4], { mean: '1' }),
      () => stats.fitDistribution('normal', ['1', '2', '4']),
      () => stats.incrmsummary(2)('1'),
      () => stats.linearRegression([1, 2, 4], [[1, 2, 3]]).predict(['']),
    ])
      assert.throws(call, /got the text/);
  });

  it('is NaN if it could not pass for a number', () => {
    for (const compute of [stats.sum, stats.mean, stats.max, stats.median]) assert.equal(compute([1, 'n/a', 3]), NaN);
  });

  it('leaves settings and labels alone, and reads the list that map passes only once', () => {
    assert.deepEqual(stats.solveIteratively([[2]], [4], { method: 'jacobi' }), [2]);
    let reads = 0;
    const list = new Proxy(
      [
        [1, 3],
        [2, 4],
        [5, 7],
      ],
      { get: (target, key) => ((reads += Number(key === '2')), target[key]) },
    );
    assert.deepEqual([list.map(stats.mean), reads], [[2, 3, 6], 2]);
  });
});
