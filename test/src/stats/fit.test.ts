import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fitDistribution } from '../../../src/stats/fit.js';
import { assertClose } from '../../support/numbers.js';

const VALUES = [2.1, 0.7, 3.9, 1.4, 5.6, 2.8, 0.3, 4.4, 1.9, 8.2];
// From R, solving the likelihood equations with uniroot: parameters, log-likelihood, then cdf and pdf at 2.
const FITS = [
  ['normal', { mean: 3.13, sd: 2.315188977167955 }, -22.5842984901722, 0.3127461961954605, 0.1529657203402597],
  [
    'lognormal',
    { mu: 0.7858716982510602, sigma: 0.9475925229946208 },
    -21.5097953426131,
    0.4610246168830706,
    0.2094976838685575,
  ],
  ['exponential', { rate: 0.3194888178913738 }, -21.41033004552062, 0.4721682153860872, 0.1686363529117932],
  [
    'gamma',
    { shape: 1.553494160199939, scale: 2.014812852336155 },
    -20.89268914849786,
    0.4047555561724389,
    0.2060275751115648,
  ],
  [
    'weibull',
    { scale: 3.404932903240207, shape: 1.334474595435352 },
    -20.83640177267419,
    0.3883666323269577,
    0.2006332987987944,
  ],
];

describe('fitDistribution', () => {
  for (const [name, parameters, logLikelihood, cdf, pdf] of FITS) {
    it(`fits ${name} as R does`, () => {
      const fit = fitDistribution(name, VALUES);
      assert.deepEqual(Object.keys(fit.parameters), Object.keys(parameters));
      for (const key in parameters) assertClose(fit.parameters[key], parameters[key]);
      assertClose(fit.logLikelihood, logLikelihood);
      assertClose(fit.cdf(2), cdf);
      assertClose(fit.pdf(2), pdf);
    });

    it(`fits ${name} in any unit`, () => {
      for (const unit of [1e-200, 1e200])
        assertClose(
          fitDistribution(
            name,
            Float64Array.from(VALUES, (value) => value * unit),
          ).cdf(2 * unit),
          cdf,
        );
    });

    it(`fits ${name} to values that barely differ`, () => {
      const values = VALUES.map((value) => 1e6 + value);
      const fit = fitDistribution(name, values);
      assertClose(
        fit.logLikelihood,
        values.reduce((total, value) => total + Math.log(fit.pdf(value)), 0),
        1e-8,
      );
    });
  }

  it('says why it cannot fit', () => {
    for (const [name, values, message] of [
      ['normal', [1], /at least 2/],
      ['weibull', [3, 3], /all are 3/],
      ['gamma', [1, 0], /above 0/],
      ['exponential', [1, -2], /one is -2/],
      ['normal', [1, NaN], /index 1 is NaN/],
      ['normal', [1, null], /index 1 is null/],
      ['toString', [1, 2], /choose one of/],
    ]) {
      assert.throws(() => fitDistribution(name, values), { name: 'RangeError', message });
    }
  });
});
