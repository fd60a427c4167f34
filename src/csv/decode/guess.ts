import { LF } from '../split/characters.js';
import { LATIN_ALPHABETS, OTHER_ALPHABETS, SCRIPTS, type Alphabet, type Script } from './languages.js';
import { decodeLeniently, decodeWindows1252 } from './utf8.js';

/**
 * Tells a legacy encoding from its bytes. Each language reads them in each of its encodings, and says how surprising
 * the result is: minus the natural logarithm of its chance. The least surprising reading wins.
 */

export const WESTERN = 'windows-1252';

export interface Guess {
  readonly encoding: string;
  /** No other reading comes near. */
  readonly isSure: boolean;
  /** The first word that is not ASCII, as it was read. */
  readonly example: string;
}

const SAMPLE_SIZE = 2000;
/** A reading that is e^8, or 3,000 times, as likely as any other leaves no doubt. */
const SURE_MARGIN = 8;
/** Fewer letters than this could as well be a code page that browsers lack. */
const SURE_LETTERS = 6;

const BROKEN = 25;
const RARE = ['euc-jp', 'windows-1257'];
const SYMBOLS = /[°€£¥©®™§±²³µ·×½¼¾№–—‘’“”„«»…•¿¡ºª´،\u00a0]/;
const EVERYDAY = /[£€°’‘“”–—…•©®™«»×\u00a0]/;
/** Square and cubic metres, which in other code pages end a word. */
const POWERS = /(?<=(?:^|[^\p{L}])[ckm]?m|ft)[²³]/gu;
/** Accented letters do not stand against a number, as the signs of money and of degrees do. */
const LETTER_BY_DIGIT = /(?<!\p{L})[^\P{L}\0-\x7fµºª]\d|\d[^\P{L}\0-\x7fµºª](?!\p{L})/gu;
const SYMBOL_IN_WORD = /(?<=\p{L})[^\p{L}\p{M}\0-\x7f’´·–—\u00a0](?=\p{L})|[±³µ½¼¾ºª£¥§©®](?=\p{Ll}{2})/gu;

/** The distinct words that hold a byte outside ASCII, with a space between. No character has a second byte below 0x30. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const isInWord = (byte: number): boolean => byte >= 0x30 && byte !== 0x3b;
  const words = new Set<string>();
  const sample: number[] = [];
  for (let end = 0; end < bytes.length && sample.length < SAMPLE_SIZE; end++) {
    if (bytes[end] < 0x80) continue;
    let start = end;
    while (start > end - 20 && isInWord(bytes[start - 1])) start--;
    while (isInWord(bytes[end])) end++;
    const word = bytes.subarray(start, Math.min(end, start + SAMPLE_SIZE));
    if (words.size < words.add(word.join()).size) sample.push(...word, LF);
  }
  return Uint8Array.from(sample);
}

function decode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return encoding === WESTERN ? decodeWindows1252(bytes) : new TextDecoder(encoding).decode(bytes);
  } catch {
    // A Node that was built without its encodings.
    return undefined;
  }
}

const isLetter = (character: string): boolean => /[\p{L}\p{M}]/u.test(character) && !SYMBOLS.test(character);
const isSmall = (character: string): boolean => character !== character.toUpperCase() && character !== 'ß';
const isCapital = (character: string): boolean => character !== character.toLowerCase();

/** ASCII counts too, because a language of two-byte characters swallows some of it. */
function asciiSurprise(character: string): number {
  return /[a-z]/i.test(character) ? 3 : character < '@' ? 2 : 6;
}

/** The chance of a letter halves with each fifth of the alphabet. */
function chanceOf(character: string, { letters }: Alphabet): number {
  const rank = Math.max(letters.indexOf(character.toLowerCase()), letters.indexOf(character));
  if (rank >= 0) return (3.4 / letters.length) * Math.exp((-3.5 * rank) / letters.length);
  return EVERYDAY.test(character) ? 0.05 : SYMBOLS.test(character) ? 2e-3 : 2e-5;
}

function alphabetSurprise(text: string, alphabet: Alphabet, isLatin: boolean): number {
  const counts = new Map<string, number>();
  let [total, seen] = [0, 0];
  let before = ' ';
  for (const character of text) {
    const [isAscii, wasAscii] = [character < '\x80', before < '\x80'];
    const isInWord = isLetter(character) && isLetter(before);
    if (isAscii) total += asciiSurprise(character);
    else {
      // What has come up is likely to come again: a column of names that end in "ië" is one piece of evidence.
      const count = counts.get(character) ?? 0;
      counts.set(character, count + 1);
      total -= Math.log(0.8 * chanceOf(character, alphabet) + (0.2 * count) / ++seen);
      // Only one Latin letter in six has an accent.
      if (isLatin || !isLetter(character)) total += 1.8;
    }
    if (isInWord && isAscii !== wasAscii && !isLatin) total += 5;
    if (isInWord && !isAscii && !wasAscii && isLatin) total += 0.7;
    if (isCapital(character)) total += isSmall(before) ? 4.5 : isCapital(before) ? 0.4 : 0.5;
    else if (isSmall(character) && !isLetter(before)) total += 0.7;
    before = character;
  }
  const countOf = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return total + 5 * countOf(SYMBOL_IN_WORD) + (isLatin ? 4 : 2) * countOf(LETTER_BY_DIGIT) - 3 * countOf(POWERS);
}

function scriptSurprise(bytes: Uint8Array, text: string, { encoding, ranges, leastTrail, common }: Script): number {
  let total = 0;
  let [index, wordStart] = [0, 0];
  let before = ' ';
  for (const character of text) {
    const lead = bytes[index];
    const isAscii = character < '\x80';
    const isHalfWidth = encoding === 'shift_jis' && lead > 0xa0 && lead < 0xe0;
    const range = bytes[index + 1] >= leastTrail && ranges.find(([from, to]) => lead >= from && lead <= to);
    if (isAscii) total += asciiSurprise(character);
    else if (character === '\ufffd') total += BROKEN;
    else if (isHalfWidth) total += /[\uff61-\uff9f]/.test(before) ? 4.2 : 9;
    else if (common.includes(character)) total += Math.log(common.length * 3);
    else total += range ? Math.log((1.5 * range[3]) / range[2]) : 14;
    if (isLetter(character) && isLetter(before) && isAscii !== before < '\x80') total += 3.5;
    index += isAscii || isHalfWidth ? 1 : 2;
    // After a broken character the count of bytes is out of step until the next word.
    if (character === '\n') index = wordStart = bytes.indexOf(LF, wordStart) + 1;
    before = character;
  }
  return total;
}

interface Reading {
  readonly encoding: string;
  readonly text: string;
  readonly surprise: number;
}

function readingsOf(sample: Uint8Array): Reading[] {
  const read = (encoding: string, rank: number, judge: (text: string) => number): Reading[] => {
    const text = decode(sample, encoding);
    const rarity = encoding === WESTERN ? 0 : rank > 0 || RARE.includes(encoding) ? 7 : 4;
    return text === undefined ? [] : [{ encoding, text, surprise: rarity + judge(text) }];
  };
  const inAlphabets = (alphabets: readonly Alphabet[], isLatin: boolean): Reading[] =>
    alphabets.flatMap((alphabet) =>
      alphabet.encodings.flatMap((encoding, rank) =>
        read(encoding, rank, (text) => alphabetSurprise(text, alphabet, isLatin)),
      ),
    );
  const hasRuns = sample.some((byte, index) => byte >= 0x80 && sample[index + 1] >= 0x80);
  return [
    ...inAlphabets(LATIN_ALPHABETS, true),
    ...inAlphabets(hasRuns ? OTHER_ALPHABETS : [], false),
    ...SCRIPTS.flatMap((script) => read(script.encoding, 0, (text) => scriptSurprise(sample, text, script))),
  ].sort((a, b) => a.surprise - b.surprise);
}

/** The encoding of bytes that are not valid UTF-8. Undefined if most of them are, and the rest are strays. */
export function guessEncoding(bytes: Uint8Array): Guess | undefined {
  const sample = sampleOf(bytes);
  const { strayCount, validCount } = decodeLeniently(sample);
  if (validCount >= strayCount) return undefined;
  const [best, ...others] = readingsOf(sample);
  const rival = others.find(({ text }) => text !== best.text);
  const letters = [...best.text].filter((character) => character >= '\x80' && isLetter(character)).length;
  const margin = (rival?.surprise ?? Infinity) - best.surprise;
  const areSymbols = best.encoding === WESTERN && [...best.text].every((each) => each < '\x80' || SYMBOLS.test(each));
  return {
    encoding: best.encoding,
    isSure: areSymbols || (margin >= SURE_MARGIN && letters >= SURE_LETTERS),
    example: best.text.slice(0, best.text.indexOf('\n')),
  };
}
