import { core, utils, type CellFunction } from './core.js';
import { proportionTests, tests } from './inference.js';
import { createInstance, isInstance, type Instance } from './instance.js';
import { linearAlgebra } from './linear-algebra.js';
import { CELL_FUNCTIONS, FILLERS, OPERATIONS } from './method-names.js';
import { columnsOf, flatIfOneRow, rowsOf, type Either, type Vector } from './shapes.js';
import { specialFunctions } from './special.js';
import { otherStatistics, statistics } from './vector.js';

/** The methods are made in bulk from static functions of many signatures. `Methods` in instance.ts is what they come to. */
type Loose = (...given: unknown[]) => unknown;
type Method = (this: Instance, ...given: unknown[]) => unknown;
type Compute = (instance: Instance, given: unknown[], isDeferred: boolean) => unknown;

function deferrable(compute: Compute): Method {
  return function (...given) {
    const callback = given.at(-1);
    if (typeof callback !== 'function') return compute(this, given, false);
    setTimeout(() => void callback.call(this, compute(this, given.slice(0, -1), true)));
    return this;
  };
}

function immediate(compute: Compute): Method {
  return function (...given) {
    return compute(this, given, false);
  };
}

function fromNames<Name extends string>(names: readonly Name[], make: (name: Name) => Method): Record<string, Method> {
  return Object.fromEntries(names.map((name) => [name, make(name)]));
}

const call = (owner: object, name: string, ...given: unknown[]): unknown =>
  (owner as Record<string, Loose>)[name](...given);
const wrap = (result: unknown): unknown =>
  typeof result === 'object' ? createInstance(rowsOf(result as Either)) : result;
/** With no size among the arguments, it is the instance's own. */
const sized = (instance: Instance, given: unknown[]): unknown[] =>
  typeof given[0] === 'number' ? given : [instance.length, instance[0].length, ...given];

/** One row gets the static function. Several get it column by column, or with `true`, over all entries. */
function statistic(name: string, instance: Instance, [option]: unknown[]): unknown {
  const rows = rowsOf(instance);
  if (rows.length === 1) return call(statistics, name, rows[0], option);
  if (option === true && !name.startsWith('cum')) return call(statistics, name, utils.toVector(rows));
  return (option === true || name === 'sumrow' ? rows : columnsOf(rows)).map((values) =>
    call(statistics, name, values, option),
  );
}

function perColumn(name: string, instance: Instance, given: unknown[]): unknown {
  const of = (values: Vector): unknown => call(otherStatistics, name, values, ...given);
  return instance.length === 1 ? of(instance[0]) : columnsOf(rowsOf(instance)).map(of);
}

export const methods = {
  ...fromNames(Object.keys(statistics), (name) => deferrable((instance, given) => statistic(name, instance, given))),
  ...fromNames(['quantiles', 'percentileOfScore'], (name) =>
    deferrable((instance, given) => perColumn(name, instance, given)),
  ),
  ...fromNames(['rows', 'cols', 'dimensions', 'symmetric'], (name) =>
    deferrable((instance) => call(core, name, instance)),
  ),
  ...fromNames(['row', 'col', 'diag', 'antidiag', 'transpose'], (name) =>
    deferrable((instance, given) => wrap(call(core, name, instance, ...given))),
  ),
  ...fromNames(OPERATIONS, (name) =>
    deferrable((instance, given) =>
      wrap(
        call(linearAlgebra, name, rowsOf(instance), ...given.map((each) => (isInstance(each) ? rowsOf(each) : each))),
      ),
    ),
  ),
  ...fromNames(['map', 'cumreduce'], (name) =>
    immediate((instance, given) => wrap(call(core, name, instance, ...given))),
  ),
  ...fromNames([...FILLERS, 'create'], (name) =>
    immediate((instance, given) => wrap(call(core, name, ...sized(instance, given)))),
  ),
  ...fromNames(CELL_FUNCTIONS, (name) =>
    immediate((instance) => instance.map((value) => call(specialFunctions, name, value) as number)),
  ),
  ...fromNames(['zscore', 'ztest', 'tscore', 'ttest'], (name) =>
    immediate((instance, [value, ...rest]) => call(tests, name, value, utils.toVector(instance), ...rest)),
  ),
  ...fromNames(['normalci', 'tci'], (name) =>
    immediate((instance, [center, alpha]) => call(tests, name, center, alpha, utils.toVector(instance))),
  ),
  ...fromNames(['anovafscore', 'anovaftest'], (name) => immediate((instance) => call(tests, name, instance))),
  ...fromNames(
    ['push', 'sort', 'splice', 'slice'],
    (name) => (Array.prototype as unknown as Record<string, Method>)[name],
  ),
  ...proportionTests,
  randn: immediate((instance, given) => wrap(call(specialFunctions, 'randn', ...sized(instance, given)))),
  toArray: immediate((instance) => flatIfOneRow(rowsOf(instance))),
  alter: immediate((instance, [change]) => {
    core.alter(instance, change as CellFunction);
    return instance;
  }),
  // With a callback, the original is kept.
  clear: deferrable((instance, _, isDeferred) => (isDeferred ? instance.zeros() : instance.alter(() => 0))),
};
