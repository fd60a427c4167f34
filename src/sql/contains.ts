import { once } from '../cache/memo.js';
import { fold, foldCharacter } from '../values/fold.js';
import { sqlText } from './escape.js';

/** The server cannot fold text as the page does, so it gets a pattern of all the spellings that fold to the wanted text. */

/** Latin, Greek, Cyrillic and Vietnamese letters, spaces and apostrophes, and ligatures. */
const RANGES = [
  [0x20, 0x2bc],
  [0x386, 0x52f],
  [0x1e00, 0x2019],
  [0xfb00, 0xfb04],
];
const ACCENTS = '[\u0300-\u036f]*';

const spellings = once((): Map<string, string[]> => {
  const found = new Map<string, string[]>();
  for (const [first, last] of RANGES) {
    for (let point = first; point <= last; point++) {
      const character = String.fromCodePoint(point);
      const folded = foldCharacter(character);
      found.set(folded, [...(found.get(folded) ?? []), character]);
    }
  }
  return found;
});

function oneOf(characters: readonly string[]): string {
  const single = [...new Set(characters)].filter((each) => [...each].length === 1);
  return `[${single.join('').replace(/[\\\]^[-]/g, '\\$&')}]${ACCENTS}`;
}

function patternOf(text: string): string {
  const characters = [...fold(text)];
  const single = (each: string): string =>
    oneOf([each, each.toUpperCase(), ...(spellings().get(each) ?? [])].filter((own) => fold(own) === each));
  let pattern = '';
  for (let place = 0; place < characters.length; place++) {
    const [first, second] = characters.slice(place, place + 2);
    // One letter may stand for two, as ß does.
    const pair = second && spellings().get(first + second);
    pattern += pair ? `(?:${single(first)}${single(second)}|${oneOf(pair)})` : single(first);
    if (pair) place++;
  }
  return pattern;
}

/** Whether a String holds some text, whatever its case and accents. */
export function holdsText(sql: string, text: string): string {
  const pattern = patternOf(text);
  return pattern ? `match(${sql}, ${sqlText(pattern)})` : `notEmpty(${sql})`;
}
