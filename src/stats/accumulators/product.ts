import { fromScaled, multiplyScaled, toScaled } from '../scaling.js';
import { accumulator, movingWindow, type Accumulator } from './window.js';

/** The product of the last `window` values. An overflow lasts only as long as its cause. */
export function incrmprod(window: number): Accumulator<[number], number> {
  const add = movingWindow(window, multiplyScaled);
  return accumulator((value: number) => fromScaled(add(toScaled(value))));
}
