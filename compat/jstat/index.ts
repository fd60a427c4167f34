// The entry `chartbook/compat/jstat`.
import { core, utils, type CellFunction } from './core.js';
import { addDistributions, type Distributions } from './distributions.js';
import { tests } from './inference.js';
import { createInstance, isInstance, prototype, type Instance } from './instance.js';
import { linearAlgebra } from './linear-algebra.js';
import { methods } from './methods.js';
import { models } from './models.js';
import { numerics } from './numerics.js';
import { rowsOf, type Either } from './shapes.js';
import { slice, sliceAssign } from './slices.js';
import { specialFunctions } from './special.js';
import { otherStatistics, statistics } from './vector.js';

type Arguments =
  | [data?: Either, change?: CellFunction]
  | [start: number, end: number, count: number, change?: (value: number, index: number) => number];

/** Not an arrow function, because `new` is allowed. */
function construct(...given: Arguments): Instance {
  if (typeof given[0] === 'number') return createInstance([core.seq(...(given as Parameters<typeof core.seq>))]);
  const [data, change] = given as [Either?, CellFunction?];
  if (typeof data !== 'object' || data === null) return createInstance([[]]);
  return createInstance(rowsOf(change ? core.map(data, change) : isInstance(data) ? core.copy(data) : data));
}

/** With one argument, adds its members to `jStat`. With more, adds those of the others to the first. */
function extend(first: object, ...others: object[]): object {
  return others.length === 0 ? Object.assign(construct, first) : (Object.assign(first, ...others) as object);
}

const statics = {
  ...core,
  slice,
  sliceAssign,
  ...statistics,
  ...otherStatistics,
  ...specialFunctions,
  ...linearAlgebra,
  ...numerics,
  ...tests,
  models,
  utils,
  extend,
};

export type JStat = typeof statics &
  Distributions & {
    (...given: Arguments): Instance;
    new (...given: Arguments): Instance;
    readonly fn: Instance;
    readonly jStat: JStat;
  };

Object.assign(prototype, methods, { constructor: construct });
export const jStat = Object.assign(construct, statics, {
  prototype,
  fn: prototype,
  jStat: construct,
}) as unknown as JStat;
addDistributions(jStat);

export type { Instance };

export default jStat;
