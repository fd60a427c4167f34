import * as stats from '../../src/stats/distributions/index.js';
import { FAMILIES, type Curve, type Method, type MethodOf, type Moment, type Name } from './families.js';
import { createInstance, type Bound, type Data, type DistributionMethods, type Instance } from './instance.js';
import { takingNumerals } from './numeric.js';
import { rowsOf } from './shapes.js';

type Numeric = (...values: number[]) => number;

/** Those whose moments can diverge, and are then undefined. */
const HEAVY_TAILED = ['centralF', 'invgamma', 'pareto'];

type Statics = Record<Curve | 'sample', Numeric> & Record<Moment, (...parameters: number[]) => number | undefined>;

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
  if (method === 'sample' && ['normal', 'lognormal', 'laplace', 'cauchy', 'uniform'].includes(name))
    // With no spread, there is only one value to draw.
    return (first, second) =>
      second === (name === 'uniform' ? first : 0)
        ? name === 'lognormal'
          ? Math.exp(first)
          : first
        : functions.sample(first, second);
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
      const compute = takingNumerals(staticMethod(name, method));
      Object.assign(family, { [method]: compute });
      Object.assign(prototype, { [method]: boundMethod(method, compute as Numeric) });
    }
    if (name === 'poisson')
      Object.assign(family, {
        sampleSmall: takingNumerals(stats.poisson.sample),
        sampleLarge: takingNumerals(stats.poisson.sample),
      });
    Object.assign(jStat, { [name]: family });
    Object.assign(jStat.fn, {
      [name](this: Instance, ...parameters: number[]): Binding {
        return bind({ parameters, data: this });
      },
    });
  }
}
