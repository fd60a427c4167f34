import { ChartbookError } from '../../messages/notice.js';
import { phrase } from '../../messages/phrase.js';
import { COMPARISONS, type Comparison, type WhereLimits } from '../where/parse.js';
import { TokenReader } from '../where/token-reader.js';
import { tokenize, type Lexicon } from '../where/tokens.js';

/** An expression as plain data. Each `position` counts from 1. */
export type Expression = { readonly position: number } & (
  | { readonly kind: 'number'; readonly value: number; readonly text: string }
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'column'; readonly name: string; readonly isQuoted: boolean }
  | { readonly kind: 'call'; readonly name: string; readonly operands: readonly Expression[] }
  | { readonly kind: 'negate' | 'not' | 'missing'; readonly operand: Expression }
  | { readonly kind: 'in'; readonly operand: Expression; readonly values: readonly Expression[] }
  /** Operators of one rank, from left to right. A list keeps a long sum from being a deep tree. */
  | { readonly kind: 'chain'; readonly first: Expression; readonly links: readonly Link[] }
);

export type Operator = '+' | '-' | '*' | '/' | '%' | '^' | 'and' | 'or' | 'contains' | Comparison;

export interface Link {
  readonly operator: Operator;
  readonly operand: Expression;
}

export interface Definition {
  readonly name: string;
  readonly expression: Expression;
  /** How many names, values and operators it has. */
  readonly size: number;
}

const NUMBER = /^(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
const LEXICON: Lexicon = {
  symbol: /[<>!=]=|<>|[^\p{L}\p{N}\p{M}_.]/uy,
  word: /(?:\d+\.?\d*|\.\d+)e[-+]\d+|[\p{L}\p{N}\p{M}_.]+/iuy,
  unclosed: 'derive-syntax.unclosed',
};

const KEYWORDS = new Set(['and', 'or', 'not', 'in', 'is', 'contains']);

/** Recursive descent. From loosest to tightest: `or`, `and`, `not`, comparisons, sums, products, a minus sign, `^`. */
class Parser extends TokenReader {
  readonly #maxDepth: number;
  #depth = 0;

  constructor(source: string, { maxLength = 10_000, maxDepth = 64 }: WhereLimits) {
    if (source.length > maxLength)
      throw new ChartbookError('derive-too-long', { count: source.length, limit: maxLength });
    super(tokenize(source, LEXICON), 'derive-syntax');
    this.#maxDepth = maxDepth;
  }

  /** With a `name`, the source is that column's expression alone. */
  definitions(name: string | undefined): Definition[] {
    const found: Definition[] = [];
    do {
      if (found.length > 0 && this.next.kind === 'end') break;
      const [own, start] = [name ?? this.#target(), this.index];
      found.push({ name: own, expression: this.#or(), size: this.index - start });
    } while (name === undefined && this.accept(','));
    if (this.next.kind !== 'end') throw this.unexpected(phrase('derive.operator'));
    return found;
  }

  #target(): string {
    const { kind, text } = this.next;
    if ((kind !== 'word' && kind !== 'name') || text.trim() === '') throw this.unexpected(phrase('derive.name'));
    this.index++;
    this.expect('=', phrase('derive.equals'));
    return text;
  }

  #nested<Result>(parse: () => Result): Result {
    if (++this.#depth > this.#maxDepth) {
      const { position } = this.last;
      throw new ChartbookError('derive-too-deep', { position, limit: this.#maxDepth });
    }
    const result = parse();
    this.#depth--;
    return result;
  }

  #chain(operators: readonly Operator[], parse: () => Expression): Expression {
    const [first, links] = [parse(), [] as Link[]];
    for (;;) {
      const operator = operators.find((each) => this.accept(each));
      if (!operator) return links.length > 0 ? { kind: 'chain', first, links, position: first.position } : first;
      links.push({ operator, operand: parse() });
    }
  }

  #or(): Expression {
    return this.#chain(['or'], () => this.#chain(['and'], () => this.#not()));
  }

  #not(): Expression {
    const { position } = this.next;
    return this.accept('not') ? { kind: 'not', operand: this.#nested(() => this.#not()), position } : this.#test();
  }

  #test(): Expression {
    const operand = this.#sum();
    const { kind, text, position } = this.next;
    const linked = (operator: Operator): Expression => ({
      kind: 'chain',
      first: operand,
      links: [{ operator, operand: this.#sum() }],
      position: operand.position,
    });
    const comparison = kind === 'symbol' ? COMPARISONS.get(text) : undefined;
    if (comparison && this.accept(text)) return linked(comparison);
    const hasIs = this.accept('is');
    const isNegated = this.accept('not');
    let test: Expression;
    if (hasIs) {
      this.expect('missing');
      test = { kind: 'missing', operand, position };
    } else if (this.accept('in')) {
      this.expect('(');
      test = { kind: 'in', operand, values: this.#list(), position };
    } else if (this.accept('contains')) test = linked('contains');
    else if (isNegated) throw this.unexpected('"in"');
    else return operand;
    return isNegated ? { kind: 'not', operand: test, position } : test;
  }

  #sum(): Expression {
    return this.#chain(['+', '-'], () => this.#chain(['*', '/', '%'], () => this.#signed()));
  }

  #signed(): Expression {
    const { position } = this.next;
    if (this.accept('-')) return { kind: 'negate', operand: this.#nested(() => this.#signed()), position };
    if (this.accept('+')) return this.#nested(() => this.#signed());
    const first = this.#value();
    if (!this.accept('^')) return first;
    const operand = this.#nested(() => this.#signed());
    return { kind: 'chain', first, links: [{ operator: '^', operand }], position };
  }

  #value(): Expression {
    const { kind, text, position } = this.next;
    if (this.accept('(')) {
      const inner = this.#nested(() => this.#or());
      this.expect(')', phrase('derive.closing'));
      return inner;
    }
    if (kind === 'symbol' || kind === 'end' || (kind === 'word' && KEYWORDS.has(text.toLowerCase())))
      throw this.unexpected(phrase('derive.value'));
    this.index++;
    if (kind === 'value') return { kind: 'text', text: text.normalize('NFC'), position };
    if (kind === 'word' && NUMBER.test(text)) return { kind: 'number', value: Number(text), text, position };
    if (kind === 'word' && this.accept('('))
      return { kind: 'call', name: text.toLowerCase(), operands: this.accept(')') ? [] : this.#list(), position };
    return { kind: 'column', name: text, isQuoted: kind === 'name', position };
  }

  /** What follows an opening parenthesis. */
  #list(): Expression[] {
    const items: Expression[] = [];
    do items.push(this.#nested(() => this.#or()));
    while (this.accept(','));
    this.expect(')', phrase('derive.closing'));
    return items;
  }
}

/** Reads `rate = deaths / people, high = rate > 5`; or with a `name`, one expression. */
export function parseDefinitions(source: string, limits: WhereLimits = {}, name?: string): Definition[] {
  return new Parser(source, limits).definitions(name);
}
