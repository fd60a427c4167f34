interface RungeKuttaOptions {
  /** The time at which the value is known. */
  from: number;
  /** The time at which it is wanted, which may be earlier. */
  to: number;
  /** The value at `from`. */
  initial: number;
  /** The length of a step. The last is shortened to end at `to`. */
  step: number;
  /** 2 for Heun's method; 4, the default, for the classical one. */
  order?: 2 | 4;
}

const MOST_STEPS = 1e9;

/** Solves u′ = slope(t, u), and gives u at the time `to`. */
export function rungeKutta(slope: (t: number, u: number) => number, options: RungeKuttaOptions): number {
  const { from, to, initial, step, order = 4 } = options;
  if (order !== 2 && order !== 4) throw new RangeError(`The order must be 2 or 4, not ${String(order)}.`);
  if (Number.isNaN(to - from + step)) return NaN;
  // A remainder that is only rounding makes no step of its own.
  const count = Math.ceil(Math.abs((to - from) / step) * (1 - 4 * Number.EPSILON));
  if (!(count <= MOST_STEPS && Number.isFinite(step))) {
    throw new RangeError(`Steps of ${step} do not lead from ${from} to ${to} in a billion steps or fewer.`);
  }
  const stride = Math.sign(to - from) * Math.abs(step);
  let u = initial;
  for (let index = 0; index < count; index++) {
    const t = from + index * stride;
    const h = index === count - 1 ? to - t : stride;
    const first = slope(t, u);
    if (order === 2) {
      u += (h * (first + slope(t + h, u + h * first))) / 2;
    } else {
      const second = slope(t + h / 2, u + (h * first) / 2);
      const third = slope(t + h / 2, u + (h * second) / 2);
      u += (h * (first + 2 * second + 2 * third + slope(t + h, u + h * third))) / 6;
    }
  }
  return u;
}
