import { toNumber } from '../../numerals.js';

/** A setting that is a number, or undefined if it is null or left out. */
export function numberSetting(name: string, given: unknown): number | undefined {
  if (given === null || given === undefined) return undefined;
  const value = toNumber(given);
  if (!Number.isFinite(value)) throw new RangeError(`${name} is ${String(given)}. Use a finite number, or null.`);
  return value;
}

export function wholeSetting(name: string, given: unknown, least = 0): number | undefined {
  const value = numberSetting(name, given);
  if (value !== undefined && !(Number.isInteger(value) && value >= least))
    throw new RangeError(`${name} is ${value}. Use a whole number from ${least} up.`);
  return value;
}
