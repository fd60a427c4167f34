import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as stats from '../../../src/stats/index.js';
import { assertClose } from '../../support/numbers.js';

// Every expected figure is from R 4.2.
const A = [5.1, 4.9, 6.2, 5.8, 6.0, 5.5, 5.3];
const B = [6.5, 7.1, 5.9, 8.2, 7.7];
const C = [4, 4.4, 5, 4.1];
const pick = (result, names) => names.split(' ').map((name) => result[name]);

describe('tests and intervals', () => {
  it('t.test', () => {
    assertClose(
      pick(stats.welchTest(A, B, { confidence: 0.9 }), 't df p low high'),
      [-3.4269833190789605, 5.568581621878213, 0.01576984307892577, -2.4209827497389003, -0.6533029645468141],
    );
    assertClose(
      pick(stats.tTest(A, { mean: 5 }), 't df p low high'),
      [2.997924593317836, 6, 0.0240725943947707, 5.0997760929546265, 5.985938192759659],
    );
    assert.throws(() => stats.meanInterval(A, { confidence: 95 }), /such as 0.95/);
  });

  it('aov and TukeyHSD', () => {
    const { between, within, f, p } = stats.anova([A, B, C]);
    assertClose(
      [between.sumOfSquares, within.sumOfSquares, f, p],
      [16.70173214285714, 5.352642857142856, 20.28180504957498, 1.006880267091131e-4],
    );
    // R's qtukey stops at about four digits beyond the decimal point, and ptukey at eight.
    assertClose(
      pick(stats.tukeyHsd([A, B, C])[0], 'difference low high p'),
      [1.5371428571428583, 0.5450669844799214, 2.529218729805795, 0.003393701509017188],
      1e-6,
    );
  });

  it('chisq.test', () => {
    assertClose(
      pick(
        stats.chiSquareTest([
          [12, 5, 9],
          [7, 15, 4],
        ]),
        'chiSquare df p',
      ),
      [8.238866396761134, 2, 0.016253724468925],
    );
    assertClose(
      pick(
        stats.chiSquareTest(
          [
            [12, 5],
            [7, 15],
          ],
          { yates: true },
        ),
        'chiSquare p',
      ),
      [4.322120391218687, 0.03762001663484006],
    );
    assertClose(pick(stats.goodnessOfFit([20, 31, 49], [1, 1, 2]), 'chiSquare p'), [2.46, 0.2922925776808594]);
  });

  it('cor.test', () => {
    assertClose(
      pick(stats.correlationTest(A.slice(0, 5), B), 'r t p low high'),
      [0.01911623117069342, 0.03311633504579425, 0.9756619410094087, -0.8779574821125773, 0.8864324340951543],
    );
  });

  it('p.adjust, which refuses bad input', () => {
    assertClose(stats.padjust(Object.freeze([0.01, 0.04, 0.03, 0.005]), 'hommel', 7), [0.06, 0.16, 0.12, 0.035]);
    for (const given of [
      [[], 'bh'],
      [[NaN], 'bh'],
      [[1.5], 'bh'],
      [[0.5], 'bh', 1.5],
      [null, 'bh'],
    ])
      assert.throws(() => stats.padjust(...given), TypeError);
    assert.throws(() => stats.padjust([0.1, 0.2], 'bh', 1), RangeError);
    assert.throws(() => stats.padjust([0.1], 'fdr'), { name: 'Error', message: /bonferroni, holm/ });
  });
});
