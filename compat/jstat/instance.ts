import type { DistributionMethods } from './distributions.js';
import type { Methods } from './methods.js';

/** A `jStat(…)` object: like an array of rows, with methods. */
export interface Instance extends Methods, DistributionMethods {
  [row: number]: number[];
  length: number;
}

/** The prototype of every instance, known as `jStat.fn`. methods.ts fills it. */
export const prototype: object = {};

/** The instance shares the rows that it is given. */
export function createInstance(rows: ArrayLike<number[]>): Instance {
  const instance = Object.create(prototype) as Instance;
  for (let index = 0; index < rows.length; index++) instance[index] = rows[index];
  instance.length = rows.length;
  return instance;
}

export function isInstance(value: unknown): value is Instance {
  return Object.prototype.isPrototypeOf.call(prototype, value as object);
}
