import { DIVERGING } from './ramp.js';

/** Answers on a scale of agreement take the diverging colours, so that each side reads as one. */

const FOR = /^(?:agree|satisfied|likely|approve|favou?rable|support|positive|happy)$/;
const AGAINST = /^(?:(?:dis|un)(?:agree|satisfied|likely|approve|favou?rable|happy)|oppose|negative)$/;

const NEUTRAL = /^(?:neutral|neither\b.*|undecided)$/i;
const NO_ANSWER = /^(?:(?:don['’]?t|do not) know|not sure|unsure|no (?:answer|opinion)|refused)$/i;

/** It is neither for nor against. */
export const takesNoSide = (name: string): boolean => NEUTRAL.test(name.trim()) || NO_ANSWER.test(name.trim());

/** The place of an answer in those colours, from the strongest for to the strongest against. */
function placeOf(name: string): number | undefined {
  const text = name.toLowerCase().trim();
  if (NEUTRAL.test(text)) return 2;
  const [, degree, side] = /^(?:(strongly|very|somewhat|fairly|tend to) )?(\S+)$/.exec(text) ?? [];
  const reach = degree === 'strongly' || degree === 'very' ? 2 : 1;
  return FOR.test(side) ? 2 - reach : AGAINST.test(side) ? 2 + reach : undefined;
}

/** A colour for each name, if they are four or five different answers on such a scale, with or without "Don't know". */
export function answerColors(names: readonly string[]): string[] | undefined {
  const blank = names.findIndex((name) => NO_ANSWER.test(name.trim()));
  const answers = names.filter((_, place) => place !== blank);
  const places = answers.length === 4 || answers.length === 5 ? answers.map(placeOf) : [undefined];
  if (places.includes(undefined) || new Set(places).size < answers.length) return undefined;
  return names.map((name, place) =>
    place === blank ? 'light-dark(#5c6068, #c4c8ce)' : DIVERGING[placeOf(name) as number],
  );
}
