import * as gamma from '../../src/stats/distributions/gamma.js';
import * as normal from '../../src/stats/distributions/normal.js';
import { setRandom } from '../../src/stats/random.js';
import { betaContinuedFraction } from '../../src/stats/special/incomplete-beta.js';
import * as special from '../../src/stats/special/index.js';
import { core } from './core.js';
import { allTakingNumerals } from './numeric.js';

function draws(draw: () => number, rows?: number, columns?: number): number | number[][] {
  return rows === undefined ? draw() : core.create(rows, columns, draw);
}

function randn(): number;
function randn(rows: number, columns?: number): number[][];
function randn(rows?: number, columns?: number): number | number[][] {
  return draws(() => normal.sample(0, 1), rows, columns);
}

function randg(shape?: number): number;
function randg(shape: number, rows: number, columns?: number): number[][];
function randg(shape = 1, rows?: number, columns?: number): number | number[][] {
  return draws(() => gamma.sample(shape, 1), rows, columns);
}

export const specialFunctions = allTakingNumerals({
  gammafn: special.gammaFunction,
  gammaln: special.logGamma,
  loggam: special.logGamma,
  gammap: special.incompleteGamma,
  lowRegGamma: special.regularizedGamma,
  gammapinv: special.inverseRegularizedGamma,
  betafn: (x: number, y: number): number | undefined => (x <= 0 || y <= 0 ? undefined : special.betaFunction(x, y)),
  betaln: special.logBeta,
  ibeta: special.regularizedBeta,
  ibetainv: special.inverseRegularizedBeta,
  betacf: betaContinuedFraction,
  factorial: special.factorial,
  factorialln: special.logFactorial,
  combination: special.combinations,
  combinationln: special.logCombinations,
  permutation: special.permutations,
  erf: special.erf,
  erfc: special.erfc,
  erfcinv: special.inverseErfc,
  randn,
  randg,
  setRandom,
});
