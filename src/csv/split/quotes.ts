import { CR, isFieldEnd, LF, plainFieldEnd, QUOTE, skipSpaces } from './characters.js';

/** The index of the first quote after the opening one at `open` that is not doubled, or the text's length. */
export function nextLoneQuote(text: string, open: number): number {
  for (let index = open + 1; ; index += 2) {
    index = text.indexOf('"', index);
    if (index < 0) return text.length;
    if (text.charCodeAt(index + 1) !== QUOTE) return index;
  }
}

export interface Repair {
  readonly content: string;
  /** The index of the delimiter or line end after the field. */
  readonly end: number;
  readonly isUnclosed: boolean;
  /** How far the text was looked at. If this is its end, more text could change the outcome. */
  readonly reach: number;
}

/** A field such as `"Jaws" the film`, whose quotes pair up among themselves and so are all content. */
const STARTS_WITH_QUOTED_WORDS = /^"[^"]*[^"\s]"\s[^"]*\s"[^"]+"$/;

/**
 * Reads a field that opens with a quote but breaks the rules. Only its own line is looked at, so that a quote that is
 * never closed cannot swallow the rows below. It ends at the first quote that stands before a delimiter, unless
 * another field opens first; failing that it is plain text, quote included.
 */
export function repairField(text: string, open: number, delimiter: number): Repair {
  let index = open + 1;
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === LF || code === CR) break;
    if (code !== QUOTE && code !== delimiter) continue;
    const next = skipSpaces(text, index + 1, delimiter);
    if (code === delimiter && text.charCodeAt(next) === QUOTE) break;
    if (code === QUOTE && isFieldEnd(text, next, delimiter)) {
      const whole = text.slice(open, index + 1);
      const content = STARTS_WITH_QUOTED_WORDS.test(whole) ? whole : whole.slice(1, -1).replaceAll('""', '"');
      return { content, end: next, isUnclosed: false, reach: next };
    }
  }
  // In `"a, b" c` the delimiter is inside a closed pair, so the field goes on.
  const paired = text.slice(open + 1, index).indexOf('"');
  const end = plainFieldEnd(text, open + 1 + paired, delimiter);
  return { content: text.slice(open, end).trimEnd(), end, isUnclosed: paired < 0, reach: index };
}
