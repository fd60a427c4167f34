import type { MessageKey } from './english/all.js';
import { phrase, wordsOf, type Parameters, type Phrase } from './phrase.js';

/** Something that the author should know about the data. A warning may need action; an info does not. */
export interface Notice {
  readonly level: 'info' | 'warning';
  readonly code: string;
  /** The cause and the fix. */
  readonly message: string;
  /** Counts from 1. */
  readonly line?: number;
  /** A column's name. */
  readonly column?: string;
}

type Details = Parameters & { readonly line?: number; readonly column?: string; readonly position?: number };

const phrases = new WeakMap<Notice, Phrase>();

/** One code may have several wordings, whose keys are `code.variant`. */
function codeOf(key: MessageKey): string {
  return key.split('.')[0];
}

function notice(level: Notice['level'], text: Phrase, locale?: string): Notice {
  const { line, column } = text.parameters as Details;
  const created: Notice = Object.freeze({
    level,
    code: codeOf(text.key),
    message: wordsOf(text, locale),
    ...(line !== undefined && { line }),
    ...(column !== undefined && { column }),
  });
  phrases.set(created, text);
  return created;
}

export function info(key: MessageKey, details: Details = {}): Notice {
  return notice('info', phrase(key, details));
}

export function warning(key: MessageKey, details: Details = {}): Notice {
  return notice('warning', phrase(key, details));
}

export function translateNotice(original: Notice, locale: string): Notice {
  const text = phrases.get(original);
  return text ? notice(original.level, text, locale) : original;
}

export function reasonOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** The one error type. Its message gives the cause and the fix. */
export class ChartbookError extends Error {
  override readonly name = 'ChartbookError';
  readonly code: string;
  /** Counts from 1. */
  readonly line?: number;
  /** A column's name. */
  readonly column?: string;
  /** The character of a `where` or a `derive` at which reading stopped, counting from 1. */
  readonly position?: number;
  readonly #phrase: Phrase;

  /** @internal */
  constructor(key: MessageKey, details: Details = {}, options?: ErrorOptions & { locale?: string }) {
    const text = phrase(key, details);
    super(wordsOf(text, options?.locale), options);
    this.#phrase = text;
    this.code = codeOf(key);
    if (details.line !== undefined) this.line = details.line;
    if (details.column !== undefined) this.column = details.column;
    if (details.position !== undefined) this.position = details.position;
  }

  /** @internal */
  translate(locale: string): ChartbookError {
    if (wordsOf(this.#phrase, locale) === this.message) return this;
    return new ChartbookError(this.#phrase.key, this.#phrase.parameters, { cause: this.cause, locale });
  }

  /** @internal */
  static wrap(thrown: unknown): ChartbookError {
    // Not `instanceof`: a table from another copy of the package throws that copy's errors.
    if (thrown instanceof Error && thrown.name === 'ChartbookError' && 'translate' in thrown)
      return thrown as ChartbookError;
    return new ChartbookError('unexpected', { reason: reasonOf(thrown) }, { cause: thrown });
  }
}
