// Which parameters are valid, and what a density does at and beyond the ends of its support.

/** Whether a parameter is above 0 and finite. */
export const isPositive = (value: number): boolean => value > 0 && value < Infinity;

export const arePositive = (first: number, second: number): boolean => isPositive(first) && isPositive(second);

export const isLocationAndScale = (location: number, scale: number): boolean =>
  Number.isFinite(location) && isPositive(scale);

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
