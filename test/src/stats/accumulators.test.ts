import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  incrmape,
  incrminmax,
  incrminmaxabs,
  incrmmin,
  incrmminmax,
  incrmpe,
  incrmprod,
  incrmsummary,
} from '../../../src/stats/index.js';
import { assertClose } from '../../support/numbers.js';
import { fc } from '../../support/tables.js';

const feed = (accumulate, values) => values.map((value) => accumulate(value)).at(-1);

describe('accumulators', () => {
  it('agree with recomputing the window', () => {
    const value = fc.oneof({ arbitrary: fc.integer({ min: -9, max: 9 }), weight: 12 }, fc.constantFrom(NaN, -0));
    fc.assert(
      fc.property(fc.array(value, { size: 'medium' }), fc.integer({ min: 1, max: 6 }), (values, size) => {
        const [extremes, least, product, summary] = [incrmminmax, incrmmin, incrmprod, incrmsummary].map((make) =>
          make(size),
        );
        for (const [index, each] of values.entries()) {
          const window = values.slice(Math.max(0, index - size + 1), index + 1);
          const [min, max, sum] = [Math.min(...window), Math.max(...window), window.reduce((a, b) => a + b)];
          assert.deepEqual(
            [extremes(each), least(each), product(each)],
            [[min, max], min, window.reduce((a, b) => a * b)],
          );
          // Whole numbers, so this one-pass formula is exact up to its last division.
          const variance =
            (window.length * window.reduce((total, x) => total + x * x, 0) - sum * sum) /
            (window.length * Math.max(1, window.length - 1));
          assertClose(Object.values(summary(each)), [
            size,
            sum,
            sum / window.length,
            variance,
            Math.sqrt(variance),
            min,
            max,
            max - min,
            (min + max) / 2,
          ]);
        }
      }),
    );
  });

  it('do not drift after a huge value leaves', () => {
    const { sum, variance } = feed(incrmsummary(2), [1e17, 1, 2, 3]);
    assert.deepEqual([sum, variance], [5, 0.5]);
    assertClose(
      [
        feed(incrmprod(2), [1e200, 1e200, 1e-200]),
        feed(incrmprod(2), [1e200, 1e200]),
        feed(incrmprod(2), [0, Infinity, 2, 3]),
      ],
      [1, Infinity, 6],
    );
    assertClose(feed(incrmsummary(3), [5, 1e15 + 1, 1e15 + 2, 1e15 + 2]).variance, 1 / 3);
  });

  it('only read when given nothing, and return the same object', () => {
    assert.deepEqual(
      [incrminmax, incrminmaxabs, incrmpe, incrmape].map((make) => make()()),
      [null, null, null, null],
    );
    assert.deepEqual(
      [incrmminmax, incrmmin, incrmprod, incrmsummary].map((make) => make(2)()),
      [null, null, null, {}],
    );
    const out = new Float64Array(2);
    const [moving, summary] = [incrmminmax(out, 2), incrmsummary(2)];
    assert.ok(moving(4) === out && moving() === out && summary(1) === summary());
  });

  it('keep running extremes, and NaN for good', () => {
    assert.deepEqual(
      [feed(incrminmax(), [2, -5, 0]), feed(incrminmaxabs(), [2, -5, 3]), feed(incrminmax(), [1, NaN, 2])],
      [
        [-5, 2],
        [2, 5],
        [NaN, NaN],
      ],
    );
  });

  it('average percentage errors', () => {
    const [signed, absolute] = [incrmpe(), incrmape()];
    assert.deepEqual([signed(2, 4), signed(5, 4), absolute(2, 4), absolute(5, 4)], [50, 12.5, 50, 37.5]);
    assert.deepEqual([signed(1, 0), signed(1, 1)], [-Infinity, -Infinity]);
  });

  it('refuse a bad window or out', () => {
    for (const make of [incrmminmax, incrmmin, incrmprod, incrmsummary])
      for (const size of [0, 1.5, '2', undefined]) assert.throws(() => make(size), TypeError);
    for (const make of [incrminmax, incrminmaxabs, (out) => incrmminmax(out, 2)])
      for (const out of [null, 'ab', {}]) assert.throws(() => make(out), TypeError);
  });
});
