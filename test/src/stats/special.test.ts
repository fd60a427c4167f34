import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as special from '../../../src/stats/special/index.js';
import { assertClose } from '../../support/numbers.js';

// From mpmath, at 60 digits.
const CASES = [
  ['logGamma', [4.013], 1.808112952702822],
  ['logGamma', [1.999999981343], -7.887887204419065e-9],
  ['logGamma', [1.1622e170], 4.539434429780433e172],
  ['gammaFunction', [-3.0895e-126], -3.2367697038355722e125],
  ['gammaFunction', [-2.1075e-80], -4.7449584816132865e79],
  ['gammaFunction', [-3.19e-44], -3.134796238244514e43],
  ['logBeta', [31.847, 2.1207], -7.320703616938508],
  ['logBeta', [0.0096123, 1432.6], 4.569387391627355],
  ['logBeta', [0.09972, 28.698], 1.9224638471053717],
  ['betaFunction', [0.00080515, 0.0028012], 1598.9885402953566],
  ['betaFunction', [3.2055e-5, 24.704], 31192.617667840983],
  ['betaFunction', [0.016587, 0.088229], 71.4622250661359],
  ['incompleteGamma', [0.0097222, 175.11], 102.28969321250544],
  ['incompleteGamma', [56.423, 0.11167], 3.0381805154132733e-56],
  ['incompleteGamma', [0.077081, 0.0051797], 8.643868939549568],
  ['erf', [2.7205e-21], 3.069755524083342e-21],
  ['erf', [7.183e-84], 8.105147557247066e-84],
  ['erf', [5.1488], 0.9999999999996699],
  ['erfc', [23.883], 4.491459605720303e-250],
  ['erfc', [13.785], 1.2121100647545164e-84],
  ['erfc', [13.213], 6.43568559985868e-78],
  ['logCombinations', [33191000, 1710300], 6737532.597441996],
  ['logCombinations', [18, 3], 6.704414354964107],
  ['logCombinations', [35112, 1478], 6123.98693863465],
];

describe('special functions', () => {
  for (const [name, input, want] of CASES) it(`${name}(${input})`, () => assertClose(special[name](...input), want));

  it('counts exactly below 2^53', () => {
    let row = [1n];
    for (let n = 1; n <= 120; n++) {
      row = [...row, 0n].map((ways, index) => ways + (row[index - 1] ?? 0n));
      row.forEach((ways, chosen) => assert.equal(special.combinations(n, chosen), Number(ways)));
    }
    assert.equal(special.factorial(18), 6402373705728000);
    assert.equal(special.permutations(1000, 5), 990034950024000);
    assert.equal(special.permutations(1e15, 1e14), Infinity);
  });

  it('knows the poles and the ends', () => {
    assert.deepEqual([0, -1, 172, -Infinity].map(special.gammaFunction), [Infinity, NaN, Infinity, NaN]);
    assert.deepEqual([0, 1, 2, -1].map(special.logGamma), [Infinity, 0, 0, NaN]);
    assert.deepEqual([0, 1, 2, 3].map(special.inverseErfc), [Infinity, 0, -Infinity, NaN]);
    assert.deepEqual(
      [-0.1, 0, 1, 1.1].map((x) => special.regularizedBeta(x, 2, 3)),
      [NaN, 0, 1, NaN],
    );
  });

  it('passes NaN on', () => {
    for (const [name, compute] of Object.entries(special)) {
      for (let at = 0; at < compute.length; at++) assert.equal(compute(...[0.5, 0.5, 0.5].with(at, NaN)), NaN, name);
    }
  });
});
