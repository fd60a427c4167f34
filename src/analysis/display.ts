import { say } from '../messages/phrase.js';
import { figureText, percentText, pText, ratioText } from '../table/figures.js';
import { fixedDigits, styledFormat, type Format } from '../table/format.js';
import type { Request, ResultColumn } from './analysis.js';

export function headerText(
  { name }: ResultColumn,
  { confidence, locale }: Pick<Request, 'confidence' | 'locale'>,
): string {
  return typeof name === 'string'
    ? say(`stats.${name}`, { level: percentText(confidence, locale, 2) }, locale)
    : name.literal;
}

/** Decimals that give the column's middling figure four digits, shared by all so that they line up. */
function sharedFormat(values: readonly number[], locale: string): Format {
  const sizes = values
    .map(Math.abs)
    .filter((size) => size > 0 && size < Infinity)
    .sort((a, b) => a - b);
  const wanted = Math.max(0, 3 - Math.floor(Math.log10(sizes[(sizes.length - 1) >> 1] ?? 1)));
  // Figures from the data, such as a minimum, need no more decimals than they have.
  const needed = [0, 1, 2].find((decimals) =>
    sizes.every((size) => Math.abs(Number(size.toFixed(decimals)) - size) < size * 1e-12),
  );
  const decimals = Math.min(wanted, needed ?? 6);
  const fixed = styledFormat(locale, {}, fixedDigits(decimals));
  return (value) =>
    Math.abs(value) >= 1e15 || (value !== 0 && Math.abs(value) < 10 ** (1 - decimals) / 2 && decimals !== needed)
      ? figureText(value, locale, 2)
      : fixed(value);
}

/** The text of each cell of a result column. A figure that does not exist is a dash. */
export function cellTexts({ values, kind }: ResultColumn, locale: string): string[] {
  if (typeof values[0] === 'string') return values as string[];
  const numbers = values as readonly number[];
  const formats = {
    // Weights need not be whole.
    count: styledFormat(locale, {}, fixedDigits(numbers.every((value) => !(value % 1)) ? 0 : 2)),
    ratio: (ratio: number) => ratioText(ratio, locale, 4),
    p: (p: number) => pText(p, locale),
    share: (share: number) =>
      Math.abs(share - 0.5) > 0.4995 && share * (1 - share) > 1e-14
        ? percentText(share, locale, 1)
        : styledFormat(locale, { percent: true }, fixedDigits(1))(share),
    coefficient: styledFormat(locale, {}, fixedDigits(3)),
  };
  const format = kind ? formats[kind] : sharedFormat(numbers, locale);
  return numbers.map((value) => (Number.isNaN(value) ? '–' : format(value)));
}
