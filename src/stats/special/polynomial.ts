/** Horner's rule, with the highest power first. */
export function polynomial(coefficients: readonly number[], x: number): number {
  let total = coefficients[0];
  for (let index = 1; index < coefficients.length; index++) total = total * x + coefficients[index];
  return total;
}
