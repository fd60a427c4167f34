const NUMERAL = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+))(?:e([-+]?\d+))?$/i;

/** A decimal numeral times ten to the `power`, or NaN. Moving the exponent adds no float noise, as dividing would. */
export function readNumeral(text: string, power = 0): number {
  const [, digits, exponent = 0] = NUMERAL.exec(text.trim()) ?? [];
  const value = Number(`${digits}e${Number(exponent) + power}`);
  return Number.isFinite(value) ? value : NaN;
}

/** A number, or the number in a numeric string. Anything else is NaN. */
export function toNumber(value: unknown): number {
  return typeof value === 'number' ? value : typeof value === 'string' ? readNumeral(value) : NaN;
}
