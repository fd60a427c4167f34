import { perKey } from '../../src/cache/memo.js';
import type { TextMetrics } from '../../src/chart/scene/text.js';
import { ARIAL, RANGES, WIDE } from './widths.js';

/** Measures text with no font at hand. */

/** These have the same widths, and nearly every machine has one of them. */
export const FONT_FAMILY = "Arial, Helvetica, 'Liberation Sans', Arimo";

/** `wide` leaves room for whichever font the text turns out to be in. */
export type Face = 'arial' | 'wide';

/** In thousandths of an em, for what the tables lack. Which font draws it is not known, so these are generous. */
const GUESSES: readonly (readonly [RegExp, number])[] = [
  [/[\p{Mn}\p{Me}\p{Cf}]/u, 0],
  [/\p{Zs}(?<!\u3000)/u, 320],
  [/\p{Extended_Pictographic}/u, 1280],
  [/[\u1100-\u11ff\u2e80-\ud7ff\uf900-\ufaff\uff00-\uffef\u{20000}-\u{3ffff}]/u, 1000],
  [/[\p{Script=Arabic}\p{Script=Thai}\p{Script=Lao}]/u, 620],
  [/[\p{Script=Tamil}\p{Script=Malayalam}\p{Script=Myanmar}\p{Script=Sinhala}\p{Lu}\p{S}]/u, 900],
];
const OTHER = 720;

const PLACES = new Map(
  RANGES.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, at) => String.fromCharCode(first + at)),
  ).map((character, place) => [character, place]),
);

function widthOf(character: string, face: Face, isBold: boolean): number {
  // An accent adds nothing to its letter.
  const place = PLACES.get(character) ?? PLACES.get(character.normalize('NFD')[0]);
  if (place === undefined)
    return (GUESSES.find(([pattern]) => pattern.test(character))?.[1] ?? OTHER) * (isBold ? 1.1 : 1);
  return Math.max(ARIAL[Number(isBold)][place], face === 'wide' ? WIDE[Number(isBold)][place] : 0);
}

const measurerOf = perKey((face: Face) =>
  perKey((isBold: boolean) => perKey((character: string) => widthOf(character, face, isBold))),
);

export function metricsOf(face: Face, size: number, isBold = false): TextMetrics {
  const measure = measurerOf(face)(isBold);
  return {
    size,
    lineHeight: Math.ceil(size * 1.25),
    width: (text) => {
      let total = 0;
      for (const character of text) total += measure(character);
      return text ? (total * size) / 1000 + 0.5 : 0;
    },
  };
}
