export { inverseRegularizedBeta } from './beta-odds.js';
export { combinations, factorial, logCombinations, logFactorial, permutations } from './counting.js';
export { erf, erfc } from './erf.js';
export { betaFunction, gammaFunction, logBeta, logGamma } from './gamma.js';
export { regularizedBeta } from './incomplete-beta.js';
export { incompleteGamma, inverseRegularizedGamma, regularizedGamma } from './incomplete-gamma.js';
export { inverseErfc } from './probit.js';
