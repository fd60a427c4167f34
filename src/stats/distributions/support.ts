/** Whether a parameter is above 0 and finite. */
export const isPositive = (value: number): boolean => value > 0 && value < Infinity;

export const isProbability = (value: number): boolean => value >= 0 && value <= 1;

export const isCount = (value: number): boolean => Number.isSafeInteger(value) && value >= 0;

export const isInterval = (low: number, high: number): boolean => isPositive(high - low);

/** The density or mass at a point outside the support: 0, unless the point is NaN. */
export const outside = (x: number): number => (Number.isNaN(x) ? NaN : 0);

/** The limit at 0 of a density that goes as factor · x^(shape − 1). */
export const edgeDensity = (shape: number, factor: number): number => (shape < 1 ? Infinity : shape > 1 ? 0 : factor);

/** The mode of a density on [0, 1] with a shape for each end, unless both shapes exceed 1. */
export const edgeMode = (left: number, right: number): number =>
  left === right || Math.max(left, right) < 1 ? NaN : Number(left > right);

/** ln(1 − e^x) for x ≤ 0: Mächler (2012), "Accurately computing log(1 − exp(−|a|))". */
export const logComplement = (x: number): number =>
  x > -Math.LN2 ? Math.log(-Math.expm1(x)) : Math.log1p(-Math.exp(x));

/** ln(x / scale) for positive numbers, accurate near 0 and where the quotient would overflow. */
export function logRatio(x: number, scale: number): number {
  const ratio = x / scale;
  if (ratio > 0.5 && ratio < 2) return Math.log1p((x - scale) / scale);
  return ratio > 1e-300 && ratio < Infinity ? Math.log(ratio) : Math.log(x) - Math.log(scale);
}
