import { logGammaKernel } from '../special/incomplete-gamma.js';
import { deviance } from '../special/stirling.js';

/**
 * The integral over all numbers of a smooth, positive function with one peak, of about `width`, near `centre`.
 * The trapezoidal rule converges exponentially on these: Trefethen and Weideman (2014), "The exponentially convergent
 * trapezoidal rule". So the error is far below `tolerance`, the change at which halving the step stops.
 */
export function integratePeak(
  integrand: (x: number) => number,
  centre: number,
  width: number,
  tolerance: number,
): number {
  // Nodes spread out away from the centre, to cover a long tail in few steps.
  const at = (node: number): number => integrand(centre + 4 * width * Math.sinh(node / 4)) * Math.cosh(node / 4);
  let total = at(0);
  const reach = (direction: number): number => {
    for (let node = direction; ; node += direction) {
      const term = at(node);
      total += term;
      if (Math.abs(node) >= (total > 0 ? 200 : 16) || term < total * 1e-17) return node;
    }
  };
  const last = reach(1);
  const first = reach(-1);
  let step = 1;
  for (let change = Infinity; step > 1 / 256 && change > tolerance * total; step /= 2) {
    let between = 0;
    for (let node = first + step / 2; node < last; node += step) between += at(node);
    change = Math.abs(between - total);
    total += between;
  }
  return total * step * width;
}

/** The mean of `value(s)` where s is √(χ² / dof). The product with the density should peak near `peak`. */
export function overSpread(
  value: (spread: number) => number,
  dof: number,
  peak: number,
  width: number,
  tolerance: number,
): number {
  if (dof > 1e24) return value(1);
  const shape = dof / 2;
  const logHeight = logGammaKernel(shape, shape);
  const integrand = (logSpread: number): number => {
    const excess = -Math.expm1(2 * logSpread);
    const fall = Math.abs(logSpread) < 0.5 ? deviance(1, 1 - excess, excess) : -2 * logSpread - excess;
    const density = 2 * Math.exp(logHeight - shape * fall);
    return density && density * value(Math.exp(logSpread));
  };
  return integratePeak(integrand, Math.log(peak), width, tolerance);
}
