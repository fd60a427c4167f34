import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { linearRegression, loess, pca, polynomialRegression } from '../../../src/stats/models/index.js';
import { near } from '../../support/numbers.js';

// R's cars and mtcars, and what R's lm, loess (surface = "direct", statistics = "exact") and prcomp give.
// A regression's table has the estimate, se, t, p and 90% interval of each coefficient.
const R = {
  speed: [
    4, 4, 7, 7, 8, 9, 10, 10, 10, 11, 11, 12, 12, 12, 12, 13, 13, 13, 13, 14, 14, 14, 14, 15, 15, 15, 16, 16, 17, 17,
    17, 18, 18, 18, 18, 19, 19, 19, 20, 20, 20, 20, 20, 22, 23, 24, 24, 24, 24, 25,
  ],
  dist: [
    2, 10, 4, 22, 16, 10, 18, 26, 34, 17, 28, 14, 20, 24, 28, 26, 34, 34, 46, 26, 36, 60, 80, 20, 26, 54, 32, 40, 32,
    40, 50, 42, 56, 76, 84, 36, 46, 68, 32, 48, 52, 56, 64, 66, 54, 70, 92, 93, 120, 85,
  ],
  mpg: [
    21, 21, 22.8, 21.4, 18.7, 18.1, 14.3, 24.4, 22.8, 19.2, 17.8, 16.4, 17.3, 15.2, 10.4, 10.4, 14.7, 32.4, 30.4, 33.9,
    21.5, 15.5, 15.2, 13.3, 19.2, 27.3, 26, 30.4, 15.8, 19.7, 15, 21.4,
  ],
  wt: [
    2.62, 2.875, 2.32, 3.215, 3.44, 3.46, 3.57, 3.19, 3.15, 3.44, 3.44, 4.07, 3.73, 3.78, 5.25, 5.424, 5.345, 2.2,
    1.615, 1.835, 2.465, 3.52, 3.435, 3.84, 3.845, 1.935, 2.14, 1.513, 3.17, 2.77, 3.57, 2.78,
  ],
  hp: [
    110, 110, 93, 110, 175, 105, 245, 62, 95, 123, 123, 180, 180, 180, 205, 215, 230, 66, 52, 65, 97, 150, 150, 245,
    175, 66, 91, 113, 264, 175, 335, 109,
  ],
  lm: {
    table: [
      37.2272701164472, 1.598787537999394, 23.28468869793086, 2.565458511983758e-20, 34.51072700094748,
      39.94381323194692, -3.877830742404682, 0.6327334943773953, -6.128695219810414, 1.119647136200042e-6,
      -4.952925323294295, -2.802736161515069, -0.031772946982161, 0.009029709675855722, -3.518711910208781,
      0.001451228531569424, -0.04711557073415849, -0.01643032323016352,
    ],
    summary: [0.8267854518827912, 0.8148396209781561, 2.593411777226567, 69.21121339177765, 9.109054385222089e-12],
    prediction: [19.23918849280096, 0.7402716114165466, 17.9813729908676, 20.49700399473431],
    first: [23.57232940330929, -2.572329403309289],
  },
  origin: {
    table: [
      6.840449970835301, 1.894247638192972, 3.611169855996645, 0.001097838592587253, 3.625417545007386,
      10.05548239666321, -0.03393525990665768, 0.0393981150048478, -0.8613422216388288, 0.3958820726150359,
      -0.1008041395099164, 0.03293361969660098,
    ],
    summary: [0.7264259465953427, 0.7081876763683654, 11.31608245796626, 39.82976113166966, 3.598517158802649e-9],
    prediction: [13.73429793117436, 3.060943803200444, 8.539077737940096, 18.92951812440863],
    first: [14.18910033385616, 6.810899666143841],
  },
  cubic: {
    table: [
      -19.5050491049116, 28.4053027255898, -0.6866692917636069, 0.4957382857945747, -67.18790632545813,
      28.17780811563493, 6.801105974996817, 6.801134796465697, 0.9999957622558966, 0.3225440786124061,
      -4.61568977509428, 18.21790172508791, -0.3496578135710422, 0.4998827692982656, -0.6994796281173906,
      0.4877745488739242, -1.18879122981122, 0.4894756026691355, 0.01025204786982651, 0.01129812617101255,
      0.9074113454432867, 0.3689185773017923, -0.008713669280823066, 0.02921776502047608,
    ],
    summary: [0.6731808463384551, 0.6518665537083543, 15.2046631181029, 31.58354152404601, 3.074444834837937e-11],
    prediction: [64.06329590765525, 3.677908202367988, 57.88933700364401, 70.23725481166647],
    first: [2.760980841607563, -0.760980841607563],
  },
  loess: [
    {
      span: 0.75,
      degree: 2,
      scale: [44.64545867161632, 15.29817215532838],
      fit: [5.887056751992544, 31.2637137026157, 120.0925810351182],
      se: [9.884207047514389, 3.715193519934979, 15.77937778339348],
      high: [25.79923605609378, 38.7481380133128, 151.880846721954],
    },
    {
      span: 0.4,
      degree: 1,
      scale: [43.77180402927795, 14.88985897335195],
      fit: [5.686329939223725, 30.20379357634447, 111.2621111116998],
      se: [8.852438270306822, 4.25546153355632, 10.76504790400368],
      high: [23.52987437241864, 38.7813757790309, 132.9608346424659],
    },
    {
      span: 1.5,
      degree: 2,
      scale: [46.63168224319751, 15.16891753194288],
      fit: [5.149824126412818, 30.65090858264151, 102.3705033479157],
      se: [8.405971905105536, 2.915588635037303, 9.83309582201889],
      high: [22.06398489950941, 36.51753953001381, 122.1562658401595],
    },
    {
      span: 0.58,
      degree: 2,
      scale: [43.32908906825556, 14.92350951751048],
      fit: [6.663124204412164, 32.57480307355766, 129.4725553478634],
      se: [9.95093433652815, 4.12668236887447, 19.65002713599225],
      high: [26.72668902414088, 40.89522368917915, 169.0919096536381],
    },
  ],
  largeLoess: {
    scale: [1188.242676256885, 0.2810388324699388],
    fit: [0.5563219467482191, 0.9331505336452075, 0.9748737927649387],
    se: [0.01890137568862164, 0.02528488773693439, 0.04667393697890302],
  },
  pca: {
    variances: [4723.235240178187, 14.68203935009118, 0.2311377459130082],
    loadings: [
      -0.06827897070766874, 0.009410062155180809, 0.9976218887380818, 0.9868813408696118, -0.1459969757628589,
      0.0689209845511215, 0.1462983294590134, 0.9892402811240226, 0.0006819084741496173,
    ],
    firstScores: [-36.66796439168785, -1.543896707591599, -0.482801231694896],
  },
  scaledPca: {
    variances: [2.538194618769794, 0.3520922126626643, 0.1097131685675411],
    loadings: [
      0.6032696390698954, -0.5763656057561887, -0.5512426245110039, 0.1634987507172587, -0.5871248063834382,
      0.7928131054940414, 0.7805984249858398, 0.5684075564509253, 0.2599595135383862,
    ],
    firstScores: [0.737803531501058, -0.04117840778792375, -0.3682777444507966],
  },
};

const interval = ({ fit, se, low, high }) => [fit, se, low, high];
const EPOCH = 1.7e12;

describe('linearRegression', () => {
  for (const [name, intercept] of [
    ['lm', true],
    ['origin', false],
  ]) {
    it(`equals lm ${intercept ? 'with' : 'without'} an intercept`, () => {
      const fit = linearRegression(R.mpg, [R.wt, Float64Array.from(R.hp)], { intercept, confidence: 0.9 });
      near(
        fit.coefficients.flatMap(({ estimate, se, t, p, low, high }) => [estimate, se, t, p, low, high]),
        R[name].table,
      );
      near([fit.r2, fit.adjustedR2, fit.sigma, fit.f, fit.p], R[name].summary);
      near(interval(fit.predict([3, 200])), R[name].prediction);
      near([fit.fitted[0], fit.residuals[0]], R[name].first);
      assert.deepEqual([fit.n, fit.df], [32, intercept ? 29 : 30]);
    });
  }

  it('loses nothing to a large offset or an extreme scale', () => {
    const shifted = linearRegression(R.mpg, [R.wt, R.hp.map((value) => value + EPOCH)], { confidence: 0.9 });
    near(interval(shifted.predict([3, 200 + EPOCH])), R.lm.prediction);
    for (const scale of [1e-200, 1e200]) {
      const fit = linearRegression(R.mpg, [R.wt.map((value) => value * scale), R.hp], { confidence: 0.9 });
      near(interval(fit.predict([3 * scale, 200])), R.lm.prediction);
    }
  });

  it('names the predictor that adds nothing', () => {
    const combined = R.wt.map((value, row) => 0.1 * value + R.hp[row] / 3);
    assert.throws(() => linearRegression(R.mpg, [R.wt, R.hp, combined]), {
      name: 'RangeError',
      code: 'collinear',
      index: 2,
    });
    assert.throws(() => linearRegression(R.mpg, [R.wt.map(() => 0.1), R.hp]), { code: 'collinear', index: 0 });
    const seconds = R.hp.map((value) => (value + EPOCH) / 1000);
    assert.throws(() => linearRegression(R.mpg, [R.hp, seconds]), { code: 'collinear', index: 1 });
  });

  it('gives only estimates with no rows to spare, and refuses fewer', () => {
    const fit = linearRegression([1, 5], [[0, 2]]);
    near(
      fit.coefficients.map(({ estimate }) => estimate),
      [1, 2],
    );
    const { se, p, low } = fit.coefficients[1];
    assert.ok([se, p, low, fit.sigma, fit.r2, fit.f, fit.p].every(Number.isNaN));
    assert.throws(() => linearRegression([1], [[0]]), { code: 'too-few' });
  });

  it('refuses gaps, unequal lengths and a percentage for a confidence', () => {
    assert.throws(() => linearRegression([1, NaN, 3], [[1, 2, 3]]), { code: 'not-finite' });
    assert.throws(() => linearRegression([1, 2, 3], [[1, 2]]), /3 entries/);
    assert.throws(() => linearRegression(R.mpg, [R.wt], { confidence: 95 }), /0\.95/);
  });
});

describe('polynomialRegression', () => {
  it('equals lm', () => {
    const fit = polynomialRegression(R.speed, R.dist, 3, { confidence: 0.9 });
    near(
      fit.coefficients,
      R.cubic.table.filter((_, index) => index % 6 === 0),
    );
    near([fit.r2, fit.p], [R.cubic.summary[0], R.cubic.summary[4]]);
    near(interval(fit.predict(21)), R.cubic.prediction);
  });

  it('predicts the same from timestamps', () => {
    const fit = polynomialRegression(
      R.speed.map((value) => EPOCH + value * 1000),
      R.dist,
      3,
      { confidence: 0.9 },
    );
    near(interval(fit.predict(EPOCH + 21000)), R.cubic.prediction);
  });

  it('needs more distinct x than its degree', () => {
    assert.throws(() => polynomialRegression([1, 1, 2, 2], [1, 2, 3, 4], 2), { code: 'collinear' });
    assert.throws(() => polynomialRegression([1, 2], [1, 2], 2), { code: 'too-few' });
  });
});

describe('loess', () => {
  for (const { span, degree, scale, ...expected } of R.loess) {
    it(`equals R with span ${span} and degree ${degree}, in any order and at any offset`, () => {
      for (const offset of [0, EPOCH]) {
        const x = R.speed.map((value) => value + offset).reverse();
        const curve = loess(x, R.dist.toReversed(), { span, degree });
        near([curve.df, curve.sigma], scale);
        const predictions = [4, 12.5, 27].map((at) => curve.predict(at + offset));
        for (const key of ['fit', 'se', 'high'])
          near(
            predictions.map((prediction) => prediction[key]),
            expected[key],
          );
      }
    });
  }

  it('keeps the fit exact and the error close with many distinct x', () => {
    const x = Array.from({ length: 1200 }, (_, index) => (((index + 1) * 7919) % 10007) ** 2 / 1e6);
    const y = x.map((value, index) => Math.sin(value / 15) + (((index + 1) ** 2 * 31) % 1009) / 1009);
    const curve = loess(x, y, { span: 0.3 });
    const predictions = [1, 40, 99].map(curve.predict);
    near(
      predictions.map(({ fit }) => fit),
      R.largeLoess.fit,
    );
    near(
      predictions.map(({ se }) => se),
      R.largeLoess.se,
      1e-6,
    );
    near(curve.df, R.largeLoess.scale[0], 1e-3);
  });

  it('recovers known noise when it interpolates between knots', () => {
    const x = Float64Array.from({ length: 50000 }, (_, index) => index / 1000);
    const curve = loess(
      x,
      x.map((value, index) => value ** 2 / 100 + (index % 2 ? 0.5 : -0.5)),
    );
    near(curve.sigma, 0.5, 1e-4);
    near(curve.predict(20).fit, 4, 1e-9);
  });

  it('gives the means of groups when ties fill a neighbourhood', () => {
    const curve = loess([1, 1, 1, 1, 2, 2, 2, 2], [1, 2, 3, 6, 5, 6, 7, 10], { span: 0.5 });
    near(
      [1, 1.5, 2].map((at) => curve.predict(at).fit),
      [3, 5, 7],
    );
    near([curve.df, curve.sigma, curve.r2], [6, Math.sqrt(28 / 6), 32 / 60]);
  });

  it('says what it cannot fit', () => {
    assert.throws(() => loess([1, 2, 3], [1, 2, 3]), { code: 'too-few' });
    assert.throws(() => loess([1, 1, 1, 1, 1], [1, 2, 3, 4, 5]), { code: 'collinear' });
    assert.throws(() => loess(R.speed, R.dist, { span: NaN }), /span/);
    assert.ok(Number.isNaN(loess([1, 2, 4, 8], [1, 5, 2, 7]).sigma));
    assert.ok(Number.isNaN(loess(R.speed, R.dist).predict(NaN).fit));
  });
});

describe('pca', () => {
  for (const [name, scale] of [
    ['pca', false],
    ['scaledPca', true],
  ]) {
    it(`equals prcomp with scale ${scale}`, () => {
      const result = pca([R.mpg, R.wt, R.hp], { scale });
      const total = R[name].variances.reduce((a, b) => a + b);
      near(result.variances, R[name].variances);
      near(
        result.shares,
        R[name].variances.map((variance) => variance / total),
      );
      near(result.loadings.flat(), R[name].loadings);
      near(
        result.scores().map((scores) => scores[0]),
        R[name].firstScores,
      );
      near(result.means, [20.090625, 3.21725, 146.6875]);
    });
  }

  it('makes the first of two equal loadings positive', () => {
    const half = Math.SQRT1_2;
    near(pca([R.mpg, R.wt], { scale: true }).loadings, [
      [half, -half],
      [half, half],
    ]);
  });

  it('has no more components than rows', () => {
    near(
      pca([
        [0, 2],
        [0, 4],
        [0, 4],
      ]).variances,
      [18, 0],
    );
  });

  it('refuses one row, and to scale a constant', () => {
    assert.throws(() => pca([[1], [2]]), { code: 'too-few' });
    assert.throws(
      () =>
        pca(
          [
            [1, 2, 3],
            [0.1, 0.1, 0.1],
          ],
          { scale: true },
        ),
      { code: 'constant', index: 1 },
    );
  });
});
