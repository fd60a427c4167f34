import type { CellFunction } from './core.js';
import type { Curve, MethodOf, Moment, Name } from './families.js';
import type { proportionTests } from './inference.js';
import type { CELL_FUNCTIONS, FILLERS, OPERATIONS } from './method-names.js';
import type { Either, Matrix, Vector } from './shapes.js';
import type { statistics } from './vector.js';

/** A `jStat(…)` object: like an array of rows, with methods. */
export interface Instance extends Methods, DistributionMethods {
  [row: number]: number[];
  length: number;
}

/** A method that returns its result or, given a callback as its last argument, returns the instance and calls back later. */
export interface Deferrable<Given extends unknown[], Result> {
  (...given: Given): Result;
  (...given: [...Partial<Given>, callback: (this: Instance, result: Result) => void]): Instance;
}

type Operand = number | Either;
type Statistic = number | Vector | Matrix | undefined;

type Methods = Record<keyof typeof statistics, Deferrable<[option?: boolean | number], Statistic>> &
  Record<(typeof OPERATIONS)[number], Deferrable<[operand?: Operand], number | Instance>> &
  Record<(typeof CELL_FUNCTIONS)[number], () => Instance> &
  Record<(typeof FILLERS)[number] | 'randn', (rows?: number, columns?: number) => Instance> &
  Record<'diag' | 'antidiag' | 'transpose' | 'clear', Deferrable<[], Instance>> &
  Record<'row' | 'col', Deferrable<[index: number], Instance>> &
  Record<'rows' | 'cols', Deferrable<[], number>> &
  Pick<number[][], 'push' | 'sort' | 'splice' | 'slice'> &
  typeof proportionTests & {
    dimensions: Deferrable<[], { rows: number; cols: number }>;
    symmetric: Deferrable<[], boolean>;
    quantiles: Deferrable<[probabilities: Vector, alpha?: number, beta?: number], Vector | Matrix>;
    percentileOfScore: Deferrable<[score: number, kind?: 'weak' | 'strict'], number | Vector>;
    toArray(): Vector | Matrix;
    map(change: CellFunction): Instance;
    alter(change: CellFunction): Instance;
    cumreduce(combine: (result: number, value: number) => number): Instance;
    create(
      ...given: [
        ...([] | [size: number] | [rows: number, columns: number]),
        entry: (row: number, column: number) => number,
      ]
    ): Instance;
    zscore(value: number, sample?: boolean): number;
    ztest(value: number, sides?: 1 | 2, sample?: boolean): number;
    tscore(value: number): number;
    ttest(value: number, sides?: 1 | 2): number;
    normalci(center: number, alpha: number): Vector;
    tci(center: number, alpha: number): Vector;
    anovafscore(): number;
    anovaftest(): number;
  };

export type Data = number[] | number[][] | Instance;
type BoundMethods = Record<Curve, { (x: number): number; (data?: Data): Instance }> &
  Record<Moment, () => number | undefined> & { sample: { (): number; <Target extends Data>(target: Target): Target } };
export type Bound<Family extends Name> = Pick<BoundMethods, MethodOf<Family>>;

/** The distributions as methods of an instance, which bind its data too. */
export type DistributionMethods = { [Family in Name]: (...parameters: number[]) => Bound<Family> };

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
