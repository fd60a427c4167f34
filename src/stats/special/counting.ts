import { gammaFunction, logBeta, logGamma } from './gamma.js';
import { logGammaRatio } from './stirling.js';

/** n!, or Γ(n + 1) for a fraction. NaN if n is negative. */
export function factorial(n: number): number {
  return n >= 0 ? gammaFunction(n + 1) : NaN;
}

/** ln n!. NaN if n is negative. */
export function logFactorial(n: number): number {
  if (!(n >= 0)) return NaN;
  return n < 0.5 ? logGammaRatio(1, n) : logGamma(n + 1);
}

/** The logarithm of `combinations`. */
export function logCombinations(n: number, chosen: number): number {
  if (!(n >= 0 && chosen >= 0)) return NaN;
  if (chosen > n) return -Infinity;
  if (chosen === 0 || chosen === n) return 0;
  return n === Infinity ? n : -Math.log1p(n) - logBeta(chosen + 1, n - chosen + 1);
}

/** The ways to choose some of n things, in any order. Exact below 2^53. */
export function combinations(n: number, chosen: number): number {
  const estimate = Math.exp(logCombinations(n, chosen));
  if (!(Number.isInteger(n) && Number.isInteger(chosen) && estimate > 0 && estimate < Infinity)) return estimate;
  // The estimate is good to 14 digits, so rounding makes a short one exact.
  if (estimate < 1e11) return Math.round(estimate);
  const steps = Math.min(chosen, n - chosen);
  let ways = 1n;
  for (let step = 0n; step < steps; step++) ways = (ways * (BigInt(n) - step)) / (step + 1n);
  return Number(ways);
}

/** The ways to choose some of n things, in order. Exact below 2^53. */
export function permutations(n: number, chosen: number): number {
  if (!(n >= 0 && chosen >= 0)) return NaN;
  if (chosen > n) return 0;
  if (!Number.isInteger(chosen)) return combinations(n, chosen) * factorial(chosen);
  let ways = 1;
  for (let step = 0; step < chosen && ways < Infinity; step++) ways *= n - step;
  return ways;
}
