import { DIVERGING } from './ramp.js';

/** Answers on a scale of agreement take the diverging colours, so that each side reads as one. */

const FOR = /^(?:agree|satisfied|likely|approve|favou?rable|support|positive|happy)$/;
const AGAINST = /^(?:(?:dis|un)(?:agree|satisfied|likely|approve|favou?rable|happy)|oppose|negative)$/;

/** The place of an answer in those colours, from the strongest for to the strongest against. */
function placeOf(name: string): number | undefined {
  const text = name.toLowerCase().trim();
  if (/^(?:neutral|neither\b.*|undecided)$/.test(text)) return 2;
  const [, degree, side] = /^(?:(strongly|very|somewhat|fairly|tend to) )?(\S+)$/.exec(text) ?? [];
  const reach = degree === 'strongly' || degree === 'very' ? 2 : 1;
  return FOR.test(side) ? 2 - reach : AGAINST.test(side) ? 2 + reach : undefined;
}

/** A colour for each name, if they are four or five different answers on such a scale. */
export function answerColors(names: readonly string[]): string[] | undefined {
  const places = names.length === 4 || names.length === 5 ? names.map(placeOf) : [undefined];
  if (places.includes(undefined) || new Set(places).size < names.length) return undefined;
  return places.map((place) => DIVERGING[place as number]);
}
