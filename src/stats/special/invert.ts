/** A distribution on the positive numbers, seen at one point x. */
export interface TailPoint {
  /** The probability in the tail that was asked for. */
  tail: number;
  /** x times the density. */
  kernel: number;
  /** The derivative of ln(kernel) by ln x, or NaN if it is not known. */
  bend: number;
}

/**
 * The x at which a tail holds p, for p in (0, 1). Newton's method with Halley's correction, on ln(tail) against ln x,
 * where tails are nearly straight. A step that leaves the bracket gives way to bisection.
 */
export function invertTail(at: (x: number) => TailPoint, p: number, upper: boolean, guess: number): number {
  let low = 0;
  let high = Infinity;
  let x = Math.min(Math.max(guess, Number.MIN_VALUE), Number.MAX_VALUE) || 1;
  for (let round = 0; round < 200; round++) {
    const { tail, kernel, bend } = at(x);
    const miss = Math.log(tail / p);
    if (!miss) return x + miss;
    if (miss > 0 === upper) low = x;
    else high = x;
    if (low === Number.MAX_VALUE) return Infinity;
    if (high === Number.MIN_VALUE) return 0;
    const slope = (upper ? -kernel : kernel) / tail;
    let step = -miss / slope;
    const correction = (step * (bend - slope)) / 2;
    const cubic = Math.abs(correction) < 0.5;
    if (cubic) step /= 1 + correction;
    let next = x * Math.exp(step);
    if (Math.max(Math.abs(miss), Math.abs(step)) < (cubic ? 1e-5 : 1e-8)) return next;
    if (!(next > low && next < high) || round > 40) {
      if (next === x && Math.abs(miss) < 1) return x;
      next = low === 0 ? Number.MIN_VALUE : high === Infinity ? Number.MAX_VALUE : Math.sqrt(low) * Math.sqrt(high);
      if (next <= low || next >= high) break;
    }
    x = next;
  }
  return x;
}
