import * as stats from '../../src/stats/distributions/index.js';
import { type Instance, createInstance } from './instance.js';
import { rowsOf } from './shapes.js';

type Numeric = (...values: number[]) => number;
type Data = number[] | number[][] | Instance;
type Curve = 'pdf' | 'cdf' | 'inv';
type Moment = 'mean' | 'median' | 'mode' | 'variance';
type Method = Curve | Moment | 'sample';

const ALL = ['pdf', 'cdf', 'inv', 'mean', 'median', 'mode', 'variance', 'sample'] as const;
const except = <Absent extends Method>(absent: Absent): Exclude<Method, Absent>[] =>
  ALL.filter((method): method is Exclude<Method, Absent> => method !== absent);

/** Each jStat name, with its implementation and the methods that jStat gives it. */
const FAMILIES = {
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
/** Those whose moments can diverge, and are then undefined. */
const HEAVY_TAILED = ['centralF', 'invgamma', 'pareto'];

type Name = keyof typeof FAMILIES;
type MethodOf<Family extends Name> = (typeof FAMILIES)[Family][1][number];
type Statics = Record<Curve | 'sample', Numeric> & Record<Moment, (...parameters: number[]) => number | undefined>;
type BoundMethods = Record<Curve, { (x: number): number; (data?: Data): Instance }> &
  Record<Moment, () => number | undefined> & { sample: { (): number; <Target extends Data>(target: Target): Target } };
type Bound<Family extends Name> = Pick<BoundMethods, MethodOf<Family>>;

/** The distributions as methods of an instance, which bind its data too. */
export type DistributionMethods = { [Family in Name]: (...parameters: number[]) => Bound<Family> };

/** The distributions as statics of `jStat`. */
export type Distributions = DistributionMethods & {
  [Family in Name]: Pick<Statics, MethodOf<Family>> & (new (...parameters: number[]) => Bound<Family>);
} & { poisson: Record<'sampleSmall' | 'sampleLarge', Numeric> };

interface Binding {
  parameters: number[];
  data?: Instance;
}

const isCurve = (method: Method): boolean => method === 'pdf' || method === 'cdf' || method === 'inv';

function staticMethod(name: Name, method: Method): (...values: number[]) => number | undefined {
  const functions = FAMILIES[name][0] as Record<Method, Numeric>;
  if (isCurve(method) || method === 'sample') return functions[method];
  return (...parameters) => {
    const value = functions[method](...parameters);
    const missing = Number.isNaN(value) || (value === Infinity && HEAVY_TAILED.includes(name));
    // Invalid parameters, which the cdf reveals, stay NaN.
    return missing && !Number.isNaN(functions.cdf(0, ...parameters)) ? undefined : value;
  };
}

function boundMethod(method: Method, compute: Numeric): (this: Binding, argument?: number | Data) => unknown {
  if (isCurve(method)) {
    return function (argument) {
      const input = argument ?? this.data ?? NaN;
      const at = (x: number): number => compute(x, ...this.parameters);
      return typeof input === 'object' ? createInstance(rowsOf(input).map((row) => Array.from(row, at))) : at(input);
    };
  }
  return function (target) {
    if (method !== 'sample' || typeof target !== 'object') return compute(...this.parameters);
    for (const row of rowsOf(target)) {
      for (let index = 0; index < row.length; index++) row[index] = compute(...this.parameters);
    }
    return target;
  };
}

/** Puts every distribution on `jStat` and on its instances. */
export function addDistributions(jStat: { fn: object }): void {
  for (const name of Object.keys(FAMILIES) as Name[]) {
    const prototype = {};
    const bind = (binding: Binding): Binding => Object.assign(Object.create(prototype) as object, binding);
    // Not an arrow function, because it may be called with `new`.
    const family = function (...parameters: number[]): Binding {
      return bind({ parameters });
    };
    family.prototype = prototype;
    for (const method of FAMILIES[name][1]) {
      const compute = staticMethod(name, method);
      Object.assign(family, { [method]: compute });
      Object.assign(prototype, { [method]: boundMethod(method, compute as Numeric) });
    }
    if (name === 'poisson')
      Object.assign(family, { sampleSmall: stats.poisson.sample, sampleLarge: stats.poisson.sample });
    Object.assign(jStat, { [name]: family });
    Object.assign(jStat.fn, {
      [name](this: Instance, ...parameters: number[]): Binding {
        return bind({ parameters, data: this });
      },
    });
  }
}
