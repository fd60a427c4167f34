import { accumulator, movingWindow, type Accumulator } from './window.js';

/** An array or typed array that receives `[min, max]`. */
export interface Pair {
  [index: number]: number;
  readonly length: number;
}

/** `Math.min` and `Math.max` pass NaN on, and rank -0 below +0. */
function pairAccumulator(
  out: Pair,
  least: (value: number) => number,
  most: (value: number) => number,
): Accumulator<[number], Pair> {
  if (typeof out !== 'object' || out === null || !Number.isInteger(out.length)) {
    throw new TypeError(`out is ${String(out)}. Use an array or a typed array.`);
  }
  return accumulator((value: number) => {
    out[0] = least(value);
    out[1] = most(value);
    return out;
  });
}

function running(out: Pair, measure: (value: number) => number): Accumulator<[number], Pair> {
  let [least, most] = [Infinity, -Infinity];
  return pairAccumulator(
    out,
    (value) => (least = Math.min(least, measure(value))),
    (value) => (most = Math.max(most, measure(value))),
  );
}

/** `[min, max]` so far. After a NaN, both are NaN for good. */
export function incrminmax(...given: [out?: Pair]): Accumulator<[number], Pair> {
  return running(given.length > 0 ? (given[0] as Pair) : [0, 0], Number);
}

/** `[min, max]` of the absolute values so far. */
export function incrminmaxabs(...given: [out?: Pair]): Accumulator<[number], Pair> {
  return running(given.length > 0 ? (given[0] as Pair) : [0, 0], Math.abs);
}

/** `[min, max]` of the last `window` values. */
export function incrmminmax(...given: [window: number] | [out: Pair, window: number]): Accumulator<[number], Pair> {
  const [out, window] = given.length === 2 ? given : [[0, 0], given[0]];
  return pairAccumulator(out, movingWindow<number>(window, Math.min), movingWindow<number>(window, Math.max));
}

/** The least of the last `window` values. */
export function incrmmin(window: number): Accumulator<[number], number> {
  return accumulator(movingWindow<number>(window, Math.min));
}
