import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { linearAlgebra as jStat } from '../../compat/jstat/linear-algebra.js';
import { models } from '../../compat/jstat/models.js';
import { numerics } from '../../compat/jstat/numerics.js';
import { near } from '../support/numbers.js';

const Q = [
  [1, 2],
  [3, 4],
];
const arrayLike = (rows) => ({ ...rows, length: rows.length });

describe("jStat's linear algebra", () => {
  const SHAPES = [
    ['add', [[1, 2], 1], [2, 3]],
    ['add', [[[1, 2]], [3, 4]], [4, 6]],
    [
      'subtract',
      [
        Q,
        [
          [NaN, 1],
          [1, 1],
        ],
      ],
      [
        [NaN, 1],
        [2, 3],
      ],
    ],
    ['multiply', [[[1, 2]], Q], [[7, 10]]],
    ['multiply', [[[1, 2]], [[3], [4]]], 11],
    ['multiply', [Q, [1, 2]], [[5], [11]]],
    ['multiply', [2, 3], 6],
    [
      'divide',
      [Q, 2],
      [
        [0.5, 1],
        [1.5, 2],
      ],
    ],
    [
      'divide',
      [
        Q,
        [
          [0, 2],
          [1, 0],
        ],
      ],
      [
        [1, 1],
        [2, 3],
      ],
    ],
    [
      'pow',
      [Q, 2],
      [
        [1, 4],
        [9, 16],
      ],
    ],
    ['abs', [[[-1, 2]]], [1, 2]],
    ['exp', [[0]], [1]],
    ['log', [[1]], [0]],
    ['dot', [Q, Q], [5, 25]],
    [
      'dot',
      [
        [[1], [2]],
        [[3], [4]],
      ],
      11,
    ],
    [
      'norm',
      [
        [
          [3, 4],
          [9, 9],
        ],
      ],
      5,
    ],
    [
      'angle',
      [
        [1, 2, 3],
        [2, 4, 6],
      ],
      0,
    ],
    [
      'outer',
      [
        [1, 2],
        [3, 4],
      ],
      [
        [3, 4],
        [6, 8],
      ],
    ],
    [
      'aug',
      [Q, [[5], [6]]],
      [
        [1, 2, 5],
        [3, 4, 6],
      ],
    ],
    ['det', [Q], -2],
    [
      'gauss_jordan',
      [
        [
          [0, 2],
          [4, 0],
        ],
        Q,
      ],
      [
        [1, 0, 0.75, 1],
        [0, 1, 0.5, 1],
      ],
    ],
    [
      'lu',
      [Q],
      [
        [
          [1, 0],
          [3, 1],
        ],
        [
          [1, 2],
          [0, -2],
        ],
      ],
    ],
    [
      'triaUpSolve',
      [
        [
          [1, 2],
          [0, 4],
        ],
        [1, 2],
      ],
      [0, 0.5],
    ],
    [
      'triaLowSolve',
      [
        [
          [1, 0],
          [3, 4],
        ],
        [[1], [2]],
      ],
      [[1], [-0.25]],
    ],
  ];
  for (const [name, input, expected] of SHAPES) {
    it(`${name}(${JSON.stringify(input).slice(1, -1)}), from arrays and array-likes`, () => {
      assert.deepEqual(jStat[name](...input), expected);
      assert.deepEqual(
        jStat[name](...input.map((value) => (Array.isArray(value[0]) ? arrayLike(value) : value))),
        expected,
      );
    });
  }

  it('gives a singular matrix an inverse that is not finite', () => {
    assert.ok(
      !jStat
        .inv([
          [1, 2, 3],
          [4, 5, 6],
          [7, 8, 9],
        ])
        .flat()
        .some(Number.isFinite),
    );
  });

  it('leaves eigenvalues unsorted, with vectors in columns', () => {
    const [vectors, values] = jStat.jacobi([
      [34, 12],
      [12, 41],
    ]);
    near(values, [25, 50]);
    near(vectors, [
      [0.8, 0.6],
      [-0.6, 0.8],
    ]);
  });

  it('tridiagonalizes as in Burden and Faires', () => {
    const matrix = [
      [4, 1, -2, 2],
      [1, 2, 0, 1],
      [-2, 0, 3, -2],
      [2, 1, -2, -1],
    ];
    near(jStat.householder(matrix), [
      [4, -3, 0, 0],
      [-3, 10 / 3, -5 / 3, 0],
      [0, -5 / 3, -33 / 25, 68 / 75],
      [0, 0, 68 / 75, 149 / 75],
    ]);
  });

  it('takes variables as rows in PCA', () => {
    const data = [
      [7, -5, 5, -3],
      [8, -8, -3, 3],
    ];
    const [given, values, components, scores] = jStat.PCA(data);
    assert.equal(given, data);
    near(values, [200 / 3, 50 / 3]);
    near(components, [
      [0.6, 0.8],
      [0.8, -0.6],
    ]);
    near(scores, [
      [10, -10, 0, 0],
      [0, 0, 5, -5],
    ]);
  });
});

describe("jStat's numerics", () => {
  it('keep their argument orders and wrappers', () => {
    near(
      numerics.rungekutta((t) => t, 0.3, 3, 1, 10, 2),
      14,
    );
    near(
      numerics.simpson((x) => x * x, 0, 1, 20),
      1 / 3,
    );
    near(
      numerics.romberg((x) => x ** 6, 0, 1, 3),
      [55 / 384],
    );
    near(numerics.richardson([0, 1, 2, 3, 4], [0, 1, 16, 81, 256], 2, 2), [48]);
    near(numerics.gauss_quadrature(Math.exp, 0, 1), Math.E - 1);
  });
});

describe('models.ols', () => {
  it("equals R's lm", () => {
    const { t, f, ...model } = models.ols(
      [1, 3, 2, 5, 7],
      [1, 2, 3, 4, 5].map((x) => [1, x]),
    );
    assert.deepEqual([model.nobs, model.df_model, model.df_resid], [5, 1, 3]);
    near(
      [model.coef, model.predict, model.resid],
      [
        [-0.6, 1.4],
        [0.8, 2.2, 3.6, 5, 6.4],
        [0.2, 0.8, -1.6, 0, 0.6],
      ],
    );
    near(
      [model.ybar, model.SSE, model.SSR, model.SST, model.R2, model.adjust_R2],
      [3.6, 19.6, 3.6, 23.2, 49 / 58, 23 / 29],
    );
    near(
      [t.se, t.t, t.p, ...t.interval95].flat(),
      [
        1.148912529307605, 0.3464101615137754, -0.5222329678670921, 4.04145188432738, 0.6376180914006025,
        0.02726185440936134, -4.256352433989146, 3.05635243398915, 0.2975682613777528, 2.502431738622247,
      ],
    );
    near([t.sigmaHat, f.F_statistic, f.pvalue], [Math.sqrt(1.2), 49 / 3, t.p[1]]);
  });

  it('fits one column', () => {
    const { coef, t } = models.ols([1, 2, 6], [[1], [1], [1]]);
    near([coef, t.se], [[3], [Math.sqrt(7 / 3)]]);
  });
});
