import { ChartbookError } from '../../messages/notice.js';
import { excerpt, phrase, type Phrase } from '../../messages/phrase.js';
import type { Token } from './tokens.js';

type SyntaxCode = 'where-syntax' | 'derive-syntax';

export function syntaxError(
  token: Token,
  expected: Phrase | string,
  code: SyntaxCode = 'where-syntax',
): ChartbookError {
  const found = token.kind === 'end' ? phrase('where.end') : `"${excerpt(token.text)}"`;
  return new ChartbookError(code, { position: token.position, expected, found });
}

/** A parser's place in its tokens. */
export class TokenReader {
  readonly #tokens: readonly Token[];
  readonly #code: SyntaxCode;
  /** How many tokens have been read. */
  protected index = 0;

  constructor(tokens: readonly Token[], code: SyntaxCode) {
    this.#tokens = tokens;
    this.#code = code;
  }

  protected get next(): Token {
    return this.#tokens[this.index];
  }

  protected get last(): Token {
    return this.#tokens[this.index - 1];
  }

  /** Reads the next token if it is this keyword or symbol. */
  protected accept(keyword: string): boolean {
    const { kind, text } = this.next;
    const matches = (kind === 'word' || kind === 'symbol') && text.toLowerCase() === keyword;
    if (matches) this.index++;
    return matches;
  }

  protected expect(keyword: string, expected: Phrase | string = `"${keyword}"`): void {
    if (!this.accept(keyword)) throw this.unexpected(expected);
  }

  protected unexpected(expected: Phrase | string): ChartbookError {
    return syntaxError(this.next, expected, this.#code);
  }
}
