import * as exponential from './distributions/exponential.js';
import * as gamma from './distributions/gamma.js';
import * as lognormal from './distributions/lognormal.js';
import * as normal from './distributions/normal.js';
import * as weibull from './distributions/weibull.js';
import { max } from './extremes.js';
import { logGammaKernel } from './special/incomplete-gamma.js';
import { logRatio } from './special/logarithms.js';
import { polynomial } from './special/polynomial.js';
import { LOG_ROOT_TWO_PI, deviance } from './special/stirling.js';
import { stdev } from './spread.js';
import { mean } from './sum.js';

export type FittedName = 'normal' | 'lognormal' | 'exponential' | 'gamma' | 'weibull';

export interface FittedDistribution {
  name: FittedName;
  /** In the order that the distribution's own functions take them. */
  parameters: Record<string, number>;
  logLikelihood: number;
  pdf(x: number): number;
  cdf(x: number): number;
}

/** The parameters, and the log-likelihood per value. */
type Estimate = [Record<string, number>, number];
type Curve = (x: number, first: number, second: number) => number;

/** Where a rising function crosses 0, between positive bounds. */
function bisect(rising: (x: number) => number, low: number, high: number): number {
  for (;;) {
    const middle = low / 2 + high / 2;
    if (!(middle > low && middle < high)) return middle;
    if (rising(middle) < 0) low = middle;
    else high = middle;
  }
}

/** ln x − ψ(x), by the recurrence and then the asymptotic series. */
function digammaGap(x: number): number {
  if (x < 20) return digammaGap(x + 1) + 1 / x - Math.log1p(1 / x);
  return 0.5 / x + polynomial([1 / 132, -1 / 240, 1 / 252, -1 / 120, 1 / 12, 0], 1 / (x * x));
}

function fitNormal(values: Float64Array): Estimate {
  const sd = stdev(values, { population: true });
  return [{ mean: mean(values), sd }, -LOG_ROOT_TWO_PI - Math.log(sd) - 0.5];
}

function fitLognormal(values: Float64Array): Estimate {
  const [{ mean: offset, sd }, likelihood] = fitNormal(values.map((value) => logRatio(value, values[0])));
  const mu = Math.log(values[0]) + offset;
  return [{ mu, sigma: sd }, likelihood - mu];
}

function fitExponential(values: Float64Array): Estimate {
  const centre = mean(values);
  return [{ rate: 1 / centre }, -Math.log(centre) - 1];
}

/** The likelihood equation of Choi and Wette (1969). Its root lies between 1 / (2 gap) and 1 / gap. */
function fitGamma(values: Float64Array): Estimate {
  const centre = mean(values);
  // ln(mean) − mean(ln), as a mean of terms that are never negative.
  const gap = mean(values.map((value) => deviance(centre, value) / centre));
  const shape = bisect((shape) => gap - digammaGap(shape), 0.5 / gap, 1 / gap);
  return [{ shape, scale: centre / shape }, logGammaKernel(shape, shape) - (shape - 1) * gap - Math.log(centre)];
}

/** The likelihood equation of Cohen (1965), on values over their maximum so that no power overflows. */
function fitWeibull(values: Float64Array): Estimate {
  const top = max(values);
  const logs = values.map((value) => logRatio(value, top));
  const meanLog = mean(logs);
  const powers = (shape: number): Float64Array => logs.map((log) => Math.exp(shape * log));
  const score = (shape: number): number => {
    let total = 0;
    let weighted = 0;
    for (const log of logs) {
      const power = Math.exp(shape * log);
      total += power;
      weighted += power * log;
    }
    return weighted / total - meanLog - 1 / shape;
  };
  let high = -2 / meanLog;
  while (score(high) < 0) high *= 2;
  const shape = bisect(score, high / 2, high);
  const logScale = Math.log(mean(powers(shape))) / shape;
  const scale = top * Math.exp(logScale);
  return [{ scale, shape }, Math.log(shape) - Math.log(scale) + (shape - 1) * (meanLog - logScale) - 1];
}

/**
 * Fits a distribution to values by maximum likelihood, so `sd` and `sigma` have the divisor n.
 * Throws a RangeError if the values are too few, all the same, or impossible under the distribution.
 */
export function fitDistribution(name: FittedName, values: ArrayLike<number>): FittedDistribution {
  const families: Record<FittedName, [(values: Float64Array) => Estimate, Curve, Curve]> = {
    normal: [fitNormal, normal.pdf, normal.cdf],
    lognormal: [fitLognormal, lognormal.pdf, lognormal.cdf],
    exponential: [fitExponential, exponential.pdf, exponential.cdf],
    gamma: [fitGamma, gamma.pdf, gamma.cdf],
    weibull: [fitWeibull, weibull.pdf, weibull.cdf],
  };
  const refuse = (reason: string): never => {
    throw new RangeError(`Cannot fit the ${name} distribution: ${reason}.`);
  };
  if (!Object.hasOwn(families, name)) refuse(`choose one of ${Object.keys(families).join(', ')}`);
  if (!(values.length >= 2)) refuse(`it needs at least 2 values, and got ${values.length}`);
  const data = Float64Array.from(values, (value, index) => {
    if (!Number.isFinite(value)) refuse(`it needs finite numbers, and the value at index ${index} is ${value}`);
    if (name === 'exponential' ? value < 0 : name !== 'normal' && value <= 0) {
      refuse(`it needs values ${name === 'exponential' ? 'of 0 or more' : 'above 0'}, and one is ${value}`);
    }
    return value;
  });
  if (data.every((value) => value === data[0])) refuse(`it needs values that differ, and all are ${data[0]}`);
  const [estimate, pdf, cdf] = families[name];
  const [parameters, likelihood] = estimate(data);
  const [first, second] = Object.values(parameters);
  return {
    name,
    parameters,
    logLikelihood: likelihood * data.length,
    pdf: (x) => pdf(x, first, second),
    cdf: (x) => cdf(x, first, second),
  };
}
