import * as centralF from '../distributions/central-f.js';
import { checkLength } from '../errors.js';
import { sum } from '../sum.js';
import { totalWeight, weightedCentre, weightedSum, type WeightOptions } from '../weights.js';
import { source, type Source } from './anova.js';

export interface Effect extends Source {
  readonly f: number;
  readonly p: number;
}

export interface TwoWayAnova {
  readonly first: Effect;
  readonly second: Effect;
  /** With one value in each cell it cannot be told from noise. It then has no degrees of freedom, and is in `residual`. */
  readonly interaction: Effect;
  readonly residual: Source;
}

interface Cell {
  readonly levels: readonly [number, number];
  n: number;
  mean: number;
}

function codesOf(labels: ArrayLike<unknown>): Uint32Array {
  const codes = new Map<unknown, number>();
  return Uint32Array.from(labels, (label, index) => {
    const key = label instanceof Date ? label.getTime() : label;
    if (key === null || key === undefined || Number.isNaN(key))
      throw new RangeError(`A factor has ${String(label)} at index ${index}. Leave out that row.`);
    return codes.get(key) ?? codes.set(key, codes.size).size - 1;
  });
}

/** For each cell, the mean of all that share its level of one factor. */
function marginsOf(cells: readonly Cell[], side: number, values: readonly number[]): number[] {
  const [sums, counts]: number[][] = [[], []];
  cells.forEach(({ levels: { [side]: level }, n }, place) => {
    sums[level] = (sums[level] ?? 0) + n * values[place];
    counts[level] = (counts[level] ?? 0) + n;
  });
  return cells.map(({ levels }) => sums[levels[side]] / counts[levels[side]]);
}

/** The means that the two factors give together without interacting, and how many free figures the second adds to the first. */
function additiveFit(cells: readonly Cell[], sides: readonly number[]): { fit: number[]; added: number } {
  const dot = (a: readonly number[], b: readonly number[]): number =>
    cells.reduce((total, { n }, place) => total + n * a[place] * b[place], 0);
  let fit = marginsOf(
    cells,
    sides[0],
    cells.map(({ mean }) => mean),
  );
  const basis: number[][] = [];
  // Gram–Schmidt, twice over. A level that adds nothing, as where cells are empty, drops out.
  for (const level of new Set(cells.map(({ levels }) => levels[sides[1]]))) {
    let column = cells.map(({ levels }) => Number(levels[sides[1]] === level));
    const size = dot(column, column);
    for (let pass = 0; pass < 2; pass++) {
      const margins = marginsOf(cells, sides[0], column);
      column = column.map((value, place) => value - margins[place]);
      for (const unit of basis) {
        const along = dot(column, unit);
        for (let place = 0; place < column.length; place++) column[place] -= along * unit[place];
      }
    }
    const length = Math.sqrt(dot(column, column));
    if (length * length <= size * 1e-18) continue;
    const unit = column.map((value) => value / length);
    const effect = dot(
      unit,
      cells.map(({ mean }) => mean),
    );
    fit = fit.map((value, place) => value + effect * unit[place]);
    basis.push(unit);
  }
  return { fit, added: basis.length };
}

/** Analysis of variance by two factors, whose labels may be of any type. Each factor's sum of squares is what it adds to the other (type II). */
export function twoWayAnova(
  values: ArrayLike<number>,
  first: ArrayLike<unknown>,
  second: ArrayLike<unknown>,
  { weights }: WeightOptions = {},
): TwoWayAnova {
  for (const factor of [first, second]) checkLength(factor, values.length, 'Each factor');
  const [a, b, centred] = [codesOf(first), codesOf(second), weightedCentre(values, weights).values];
  const found = new Map<number, Cell>();
  const keyOf = (row: number): number => a[row] * values.length + b[row];
  centred.forEach((value, row) => {
    const weight = weights?.[row] ?? 1;
    if (weight === 0) return;
    const cell = found.get(keyOf(row)) ?? { levels: [a[row], b[row]], n: 0, mean: 0 };
    cell.n += weight;
    cell.mean += ((value - cell.mean) * weight) / cell.n;
    found.set(keyOf(row), cell);
  });
  const cells = [...found.values()];
  const squares = centred.map((value, row) => (value - (found.get(keyOf(row))?.mean ?? 0)) ** 2);
  const within = source(
    totalWeight(values, weights) - cells.length,
    weights ? weightedSum(squares, weights) : sum(squares),
  );
  const counts = [0, 1].map((side) => new Set(cells.map(({ levels }) => levels[side])).size);
  const sides = counts[0] >= counts[1] ? [0, 1] : [1, 0];
  const { fit, added } = additiveFit(cells, sides);
  const [means, rank] = [cells.map(({ mean }) => mean), counts[sides[0]] + added];
  const beyond = (df: number, simpler: readonly number[]): Source =>
    source(df, df > 0 ? sum(cells.map(({ n }, place) => n * (fit[place] - simpler[place]) ** 2)) : 0);
  const rest = beyond(cells.length - rank, means);
  const isReplicated = within.df > 0;
  const residual = isReplicated ? within : rest;
  const tested = (effect: Source): Effect => {
    const f = effect.meanSquare / residual.meanSquare;
    return { ...effect, f, p: centralF.sf(f, effect.df, residual.df) };
  };
  const [one, other] = [1, 0].map((side) => tested(beyond(rank - counts[side], marginsOf(cells, side, means))));
  return { first: one, second: other, interaction: tested(isReplicated ? rest : source(0, 0)), residual };
}
