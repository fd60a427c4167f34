import { ChartbookError } from '../../messages/notice.js';

export interface Token {
  /** A `name` stood in double quotes, and a `value` in single ones. */
  readonly kind: 'word' | 'name' | 'value' | 'symbol' | 'end';
  readonly text: string;
  /** Counts from 1. */
  readonly position: number;
}

/** What sets `where` and expressions apart: their sticky patterns, and the error for a quote that is not closed. */
export interface Lexicon {
  readonly symbol: RegExp;
  readonly word: RegExp;
  readonly unclosed: 'where-syntax.unclosed' | 'derive-syntax.unclosed';
}

/** Curly quotes are symbols with no use, so that they give an error and not a value that matches nothing. */
const SYMBOL = /[<>!=]=|<>|[<>=(),!‘“„]/y;
/** An apostrophe inside a word is part of it, as in O'Brien. */
const WORD = /[^\s<>=(),!"'][^\s<>=(),!"]*/y;
const WHERE: Lexicon = { symbol: SYMBOL, word: WORD, unclosed: 'where-syntax.unclosed' };

/** The index just past a quoted token, in which a doubled quote stands for one. */
function quotedEnd(source: string, start: number, { unclosed }: Lexicon): number {
  const quote = source[start];
  for (let index = start + 1; ; index += 2) {
    index = source.indexOf(quote, index);
    if (index < 0) throw new ChartbookError(unclosed, { position: start + 1, quote });
    if (source[index + 1] !== quote) return index + 1;
  }
}

export function tokenize(source: string, lexicon = WHERE): Token[] {
  const tokens: Token[] = [];
  for (let index = 0; index < source.length;) {
    const first = source[index];
    const position = index + 1;
    if (/\s/.test(first)) index++;
    else if (first === '"' || first === "'") {
      index = quotedEnd(source, index, lexicon);
      const text = source.slice(position, index - 1).replaceAll(first + first, first);
      tokens.push({ kind: first === '"' ? 'name' : 'value', text, position });
    } else {
      lexicon.symbol.lastIndex = lexicon.word.lastIndex = index;
      const symbol = lexicon.symbol.exec(source)?.[0];
      const text = symbol ?? lexicon.word.exec(source)?.[0] ?? first;
      tokens.push({ kind: symbol ? 'symbol' : 'word', text, position });
      index += text.length;
    }
  }
  tokens.push({ kind: 'end', text: '', position: source.length + 1 });
  return tokens;
}
