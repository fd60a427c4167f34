/** ln(1 − e^x) for x ≤ 0: Mächler (2012), "Accurately computing log(1 − exp(−|a|))". */
export const logComplement = (x: number): number =>
  x > -Math.LN2 ? Math.log(-Math.expm1(x)) : Math.log1p(-Math.exp(x));

/** ln(x / scale) for positive numbers, accurate near 0 and where the quotient would overflow. */
export function logRatio(x: number, scale: number): number {
  const ratio = x / scale;
  if (ratio > 0.5 && ratio < 2) return Math.log1p((x - scale) / scale);
  return ratio > 1e-300 && ratio < Infinity ? Math.log(ratio) : Math.log(x) - Math.log(scale);
}
