import { ChartbookError } from '../../messages/notice.js';
import { phrase, type Phrase } from '../../messages/phrase.js';
import { TokenReader } from './token-reader.js';
import { tokenize, type Token } from './tokens.js';

export type Comparison = '=' | '!=' | '<' | '<=' | '>' | '>=';

export type Condition =
  | { readonly kind: 'and' | 'or'; readonly parts: readonly Condition[] }
  | { readonly kind: 'not'; readonly part: Condition }
  | { readonly kind: 'missing'; readonly column: Token }
  | { readonly kind: 'contains'; readonly column: Token; readonly value: Token }
  | { readonly kind: 'in'; readonly column: Token; readonly values: readonly Token[] }
  | { readonly kind: 'compare'; readonly column: Token; readonly operator: Comparison; readonly value: Token };

export interface WhereLimits {
  /** Characters; 10,000 unless set. */
  readonly maxLength?: number;
  /** Levels of parentheses and `not`; 64 unless set. */
  readonly maxDepth?: number;
}

export const COMPARISONS = new Map<string, Comparison>([
  ...(['=', '!=', '<', '<=', '>', '>='] as const).map((operator) => [operator, operator] as const),
  ['==', '='],
  ['<>', '!='],
]);

/** Recursive descent. `or` binds loosest, then `and`, then `not`. */
class Parser extends TokenReader {
  readonly #maxDepth: number;

  constructor(tokens: readonly Token[], maxDepth: number) {
    super(tokens, 'where-syntax');
    this.#maxDepth = maxDepth;
  }

  parse(): Condition {
    const condition = this.#joined('or', 0);
    if (this.next.kind !== 'end') throw this.unexpected(phrase('where.joiner'));
    return condition;
  }

  #take(kinds: readonly Token['kind'][], expected: Phrase): Token {
    if (!kinds.includes(this.next.kind)) throw this.unexpected(expected);
    this.index++;
    return this.last;
  }

  #value(): Token {
    return this.#take(['word', 'value', 'name'], phrase('where.value'));
  }

  #joined(kind: 'and' | 'or', depth: number): Condition {
    const parts: Condition[] = [];
    do parts.push(kind === 'or' ? this.#joined('and', depth) : this.#term(depth));
    while (this.accept(kind));
    return parts.length === 1 ? parts[0] : { kind, parts };
  }

  #term(depth: number): Condition {
    if (depth > this.#maxDepth) {
      throw new ChartbookError('where-too-deep', {
        position: this.last.position,
        limit: this.#maxDepth,
      });
    }
    if (this.accept('not')) return { kind: 'not', part: this.#term(depth + 1) };
    if (!this.accept('(')) return this.#test(this.#take(['word', 'name'], phrase('where.column')));
    const inner = this.#joined('or', depth + 1);
    this.expect(')');
    return inner;
  }

  #test(column: Token): Condition {
    const operator = this.next.kind === 'symbol' ? COMPARISONS.get(this.next.text) : undefined;
    if (operator) {
      this.index++;
      return { kind: 'compare', column, operator, value: this.#value() };
    }
    const hasIs = this.accept('is');
    const isNegated = this.accept('not');
    let test: Condition;
    if (hasIs) {
      this.expect('missing');
      test = { kind: 'missing', column };
    } else if (this.accept('in')) test = { kind: 'in', column, values: this.#list() };
    else if (this.accept('contains')) test = { kind: 'contains', column, value: this.#value() };
    else throw this.unexpected(phrase('where.operator'));
    return isNegated ? { kind: 'not', part: test } : test;
  }

  #list(): Token[] {
    const values: Token[] = [];
    this.expect('(');
    do values.push(this.#value());
    while (this.accept(','));
    this.expect(')');
    return values;
  }
}

export function parseWhere(source: string, { maxLength = 10_000, maxDepth = 64 }: WhereLimits = {}): Condition {
  if (source.length > maxLength) throw new ChartbookError('where-too-long', { count: source.length, limit: maxLength });
  return new Parser(tokenize(source), maxDepth).parse();
}
