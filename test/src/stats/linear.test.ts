import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as linear from '../../../src/stats/linear/index.js';
import { fc } from '../../support/tables.js';
import { near } from '../../support/numbers.js';

const { multiplyMatrices: times, transposeMatrix: transposed } = linear;
const square = (order, entry) =>
  Array.from({ length: order }, (_, row) => Array.from({ length: order }, (_, column) => entry(row, column)));
const diagonal = (values) => square(values.length, (row, column) => (row === column ? values[row] : 0));
const assertSame = (a, b) => near(linear.norm(linear.subtractMatrices(a, b).flat()), 0);
const assertOrthonormal = (q) => assertSame(times(transposed(q), q), diagonal(q[0].map(() => 1)));
const size = fc.integer({ min: 1, max: 6 });
// Small integers make many of these rank-deficient.
const shaped = (height, width) =>
  fc.array(fc.array(fc.integer({ min: -2, max: 2 }), { minLength: width, maxLength: width }).map(Object.freeze), {
    minLength: height,
    maxLength: height,
  });
const matrices = fc.tuple(size, size).chain(([height, width]) => shaped(height, width));
const squares = size.chain((order) => shaped(order, order));
const SINGULAR = [
  [1, 2, 3],
  [4, 5, 6],
  [7, 8, 9],
];

describe('factors', () => {
  it('svd rebuilds any matrix from orthonormal factors', () => {
    fc.assert(
      fc.property(matrices, (matrix) => {
        const { u, s, v } = linear.svd(matrix);
        assertSame(times(times(u, diagonal(s)), transposed(v)), matrix);
        [u, v].forEach(assertOrthonormal);
        assert.deepEqual(
          s,
          s.map(Math.abs).sort((a, b) => b - a),
        );
      }),
    );
  });

  it('svd has the known values at any scale', () => {
    for (const scale of [1, 1e200, 1e-200]) {
      near(
        linear.svd(
          linear.scaleMatrix(
            [
              [3, 2, 2],
              [2, 3, -2],
            ],
            scale,
          ),
        ).s,
        [5 * scale, 3 * scale],
      );
    }
  });

  it('qr and lu rebuild any matrix', () => {
    fc.assert(
      fc.property(matrices, squares, (matrix, other) => {
        const { q, r } = linear.qr(matrix);
        assertSame(times(q, r), matrix);
        assertOrthonormal(q);
        assert.ok(r.every((row, index) => row[index] >= 0));
        const { l, u, permutation } = linear.lu(other);
        assertSame(
          times(l, u),
          permutation.map((row) => other[row]),
        );
      }),
    );
  });

  it('cholesky marks an indefinite matrix with NaN', () => {
    assert.deepEqual(
      linear.cholesky([
        [4, 2],
        [2, 10],
      ]),
      [
        [2, 0],
        [1, 3],
      ],
    );
    assert.deepEqual(
      linear.cholesky([
        [1, 2],
        [2, 1],
      ]),
      [
        [1, 0],
        [2, NaN],
      ],
    );
  });
});

describe('eigenvalues', () => {
  it('are those of the second-difference matrix', () => {
    const matrix = square(20, (row, column) => [2, -1][Math.abs(row - column)] ?? 0);
    near(
      linear.symmetricEigen(matrix).values,
      matrix.map((_, index) => 4 * Math.sin(((20 - index) * Math.PI) / 42) ** 2),
    );
  });

  it('rebuild a symmetric matrix, and survive tridiagonalize', () => {
    fc.assert(
      fc.property(squares, (half) => {
        const matrix = linear.addMatrices(half, transposed(half));
        const { values, vectors } = linear.symmetricEigen(matrix);
        assertSame(times(times(transposed(vectors), diagonal(values)), vectors), matrix);
        assertOrthonormal(vectors);
        assertSame([linear.symmetricEigen(linear.tridiagonalize(matrix)).values], [values]);
      }),
    );
  });

  it('need symmetry, and pass NaN on', () => {
    assert.throws(() => linear.symmetricEigen(SINGULAR), /symmetric/);
    assert.deepEqual(
      linear.symmetricEigen([
        [1, NaN],
        [NaN, 1],
      ]).values,
      [NaN, NaN],
    );
    assert.deepEqual(
      linear.svd([
        [1, NaN],
        [2, 1],
      ]).s,
      [NaN, NaN],
    );
  });
});

describe('systems', () => {
  it('are solved, or found singular, as the exact determinant says', () => {
    const expand = (matrix) =>
      matrix.length === 0
        ? 1
        : matrix[0].reduce(
            (total, value, column) =>
              total + (-1) ** column * value * expand(matrix.slice(1).map((row) => row.toSpliced(column, 1))),
            0,
          );
    fc.assert(
      fc.property(squares, (matrix) => {
        assert.equal(linear.determinant(matrix), expand(matrix));
        if (expand(matrix) === 0) assert.throws(() => linear.inverse(matrix), { code: 'singular' });
        else assertSame(times(matrix, linear.inverse(matrix)), diagonal(matrix.map(() => 1)));
      }),
    );
  });

  it('tell a singular matrix from a badly scaled one', () => {
    assert.throws(() => linear.solve(linear.scaleMatrix(SINGULAR, 0.1), [1, 2, 3]), { code: 'singular' });
    assert.throws(() => linear.leastSquares(SINGULAR, [1, 2, 3]), { name: 'RangeError', code: 'collinear', index: 2 });
    assert.throws(() => linear.leastSquares([[1, 2]], [1]), { code: 'collinear', index: 1 });
    near(linear.solve(diagonal([1e-200, 1e200]), [1, 1]), [1e200, 1e-200]);
    near(linear.determinant(diagonal([1e200, 1e200, 1e-150, 1e-150])), 1e100);
  });

  it('are solved by each iteration, or reported as diverging', () => {
    for (const options of [{}, { method: 'jacobi' }, { relaxation: 1.2 }]) {
      // The first entry is right after one sweep, long before the others.
      near(
        linear.solveIteratively(
          [
            [2, 0, 0],
            [0, 4, 3],
            [0, 3, 5],
          ],
          [2, 17, 21],
          options,
        ),
        [1, 2, 3],
      );
      assert.throws(
        () =>
          linear.solveIteratively(
            [
              [1, 3],
              [3, 1],
            ],
            [1, 2],
            options,
          ),
        { code: 'diverged' },
      );
      assert.throws(() => linear.solveIteratively([[NaN]], [1], options), { code: 'diverged' });
    }
    assert.throws(
      () =>
        linear.solveIteratively(
          [
            [1, 1],
            [-1, 1],
          ],
          [1, 2],
          { method: 'jacobi' },
        ),
      { code: 'diverged' },
    );
  });

  it('refuse shapes that do not fit', () => {
    assert.throws(() => times([[1, 2]], [[1, 2]]), /2 rows/);
    assert.throws(() => linear.determinant([[1, 2]]), /square/);
    assert.throws(() => linear.inverse([[1, 2], [3]]), /Every row/);
    assert.throws(() => linear.inverse([1, 2]), /array of rows/);
  });
});

describe('vectors', () => {
  it('have norms of any order', () => {
    near(
      [1, 2, 3, 5000, Infinity].map((p) => linear.norm([3, -4], p)),
      [7, 5, Math.cbrt(91), 4, 4],
    );
  });

  it('have accurate angles near 0 and π', () => {
    near(linear.angleBetween([1, 0], [1, 1e-10]), 1e-10);
    near(linear.angleBetween([1, 2, 3], [-2, -4, -6]), Math.PI);
  });
});
