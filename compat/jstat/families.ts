import * as stats from '../../src/stats/distributions/index.js';

export type Curve = 'pdf' | 'cdf' | 'inv';
export type Moment = 'mean' | 'median' | 'mode' | 'variance';
export type Method = Curve | Moment | 'sample';

const ALL = ['pdf', 'cdf', 'inv', 'mean', 'median', 'mode', 'variance', 'sample'] as const;
const except = <Absent extends Method>(absent: Absent): Exclude<Method, Absent>[] =>
  ALL.filter((method): method is Exclude<Method, Absent> => method !== absent);

/** Each jStat name, with its implementation and the methods that jStat gives it. */
export const FAMILIES = {
  beta: [stats.beta, ALL],
  centralF: [stats.centralF, except('median')],
  cauchy: [stats.cauchy, except('mean')],
  chisquare: [stats.chiSquare, ALL],
  exponential: [stats.exponential, ALL],
  gamma: [stats.gamma, except('median')],
  invgamma: [stats.inverseGamma, except('median')],
  kumaraswamy: [stats.kumaraswamy, except('sample')],
  lognormal: [stats.lognormal, ALL],
  normal: [stats.normal, ALL],
  studentt: [stats.studentT, ALL],
  pareto: [stats.pareto, except('sample')],
  weibull: [stats.weibull, ALL],
  uniform: [stats.uniform, ALL],
  arcsine: [stats.arcsine, ALL],
  triangular: [stats.triangular, ALL],
  laplace: [stats.laplace, except('inv')],
  tukey: [stats.tukey, ['cdf', 'inv']],
  noncentralt: [stats.noncentralT, ['pdf', 'cdf']],
  binomial: [stats.binomial, ['pdf', 'cdf']],
  negbin: [stats.negativeBinomial, ['pdf', 'cdf']],
  hypgeom: [stats.hypergeometric, ['pdf', 'cdf']],
  poisson: [stats.poisson, ['pdf', 'cdf', 'mean', 'variance', 'sample']],
} as const;

export type Name = keyof typeof FAMILIES;
export type MethodOf<Family extends Name> = (typeof FAMILIES)[Family][1][number];
