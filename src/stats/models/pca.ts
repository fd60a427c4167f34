import { failure } from '../errors.js';
import { copyRows } from '../linear/matrix.js';
import { singularSystem } from '../linear/svd.js';
import { addMultiple, divideInPlace, norm } from '../linear/vector.js';
import { stretched, totalWeight, weightedCentre, type WeightOptions, type Weights } from '../weights.js';
import { checkColumn } from './check-column.js';

export interface PrincipalComponents {
  n: number;
  means: number[];
  /** What each column was divided by: its standard deviation, or 1. */
  scales: number[];
  /** The sample variance along each component, descending. */
  variances: number[];
  /** Each component's fraction of the total variance. */
  shares: number[];
  /** One unit row for each component, with its largest loading positive. */
  loadings: number[][];
  /** One column of scores for each component. */
  scores(): Float64Array[];
}

/** The first `count` components. There can be one for each column, even with fewer rows. */
export function leadingComponents(
  columns: readonly ArrayLike<number>[],
  count: number,
  scale: boolean,
  weights?: Weights,
): PrincipalComponents {
  const [length, n] = [columns[0]?.length ?? 0, totalWeight(columns[0] ?? [], weights)];
  columns.forEach((column, index) => checkColumn(column, length, `Column ${index}`));
  if (n < 2) throw failure('too-few', `Principal components need at least 2 rows, but there are ${n}.`);
  const centred = columns.map((column) => weightedCentre(column, weights));
  const scales = centred.map(({ values }) => (scale ? norm(stretched(values.slice(), weights)) / Math.sqrt(n - 1) : 1));
  const constant = scales.indexOf(0);
  if (constant >= 0)
    throw failure('constant', `Column ${constant} is constant, so it cannot be scaled. Remove it.`, constant);
  const adjusted = centred.map(({ values }, index) => divideInPlace(values, scales[index]));
  const { values, vectors } = singularSystem(copyRows(adjusted).map((column) => stretched(column, weights)));
  const total = norm(values);
  const [lengths, loadings] = [values.slice(0, count), vectors.slice(0, count)];
  return {
    n,
    means: centred.map(({ mean }) => mean),
    scales,
    variances: lengths.map((length) => length ** 2 / (n - 1)),
    shares: lengths.map((length) => (length / total) ** 2),
    loadings,
    scores: () =>
      loadings.map((loading) => {
        const scores = new Float64Array(length);
        loading.forEach((weight, index) => addMultiple(scores, adjusted[index], weight));
        return scores;
      }),
  };
}

/** Principal components, from the singular values of the centred columns. `scale` gives each column a variance of 1. */
export function pca(
  columns: readonly ArrayLike<number>[],
  { scale = false, weights }: WeightOptions & { scale?: boolean } = {},
): PrincipalComponents {
  return leadingComponents(columns, Math.min(columns.length, columns[0]?.length ?? 0), scale, weights);
}
