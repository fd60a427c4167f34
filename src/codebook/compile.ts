import { codeMessages } from '../messages/english/code.js';
import { say, usePhrases } from '../messages/phrase.js';

usePhrases(codeMessages);

/** The one place that compiles code. */

const RESERVED_NAMES = ['_log', '_$log', 'log', '_html', '_$html', 'html'];

/** What compiled code calls on. */
export interface Hooks {
  readonly log: (...values: unknown[]) => void;
  readonly html: (markup: unknown) => void;
  /** Called as each block starts. Returning false ends the set. */
  readonly enter: (block: number) => boolean;
  /** The value of `data` in the block that has just been entered. */
  readonly data: () => unknown;
}

/** Counts from 0 for the block, and from 1 for the line. */
export interface Location {
  readonly block: number;
  readonly line: number;
}

export interface CompiledSet {
  /** Resolves to what a top-level `return` gave. */
  readonly run: (hooks: Hooks) => Promise<unknown>;
  /** The places in this set that a thrown value passed through, the innermost first. */
  readonly trace: (thrown: unknown) => Location[];
}

/** A set could not be compiled. `cause` is what to reject with, and `block` is to blame, if any is. */
export class CompileFailure extends Error {
  readonly block: number | undefined;

  constructor(cause: unknown, block?: number) {
    super('', { cause });
    this.block = block;
  }
}

type Factory = (...values: unknown[]) => () => Promise<unknown>;
type Compiler = new (...parts: string[]) => unknown;

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$\u200c]*$/u;
const OPENING = 'const { log, html } = _$log;';

/** The language fixes a compiled function's text: two lines for its head. Ours adds one, and one before each block. */
const LINES_BEFORE_FIRST_BLOCK = 4;

let compiledCount = 0;

function checkSyntax(parameters: readonly string[], body: string): void {
  const AsyncFunction = (async () => Promise.resolve()).constructor as Compiler;
  new AsyncFunction(...parameters, `'use strict';${body}`);
}

/** Checks are placed without a parser, so rare code may not take them. It then runs as it is. */
function compiles(code: string): string | undefined {
  try {
    checkSyntax([], code);
    return code;
  } catch {
    return undefined;
  }
}

function checkNames(names: readonly string[]): void {
  if (names.some((name) => RESERVED_NAMES.includes(name)))
    throw new Error(say('code.reserved', { names: RESERVED_NAMES.join(', ') }));
  const wrong = names.find((name) => !IDENTIFIER.test(name));
  if (wrong !== undefined) throw new SyntaxError(say('code.bad-name', { name: wrong }));
  // Reserved words, and a policy that forbids compiling, show here.
  checkSyntax(names, '');
}

/** Each block must stand alone. One that clashes with earlier ones, as by declaring a name again, is to blame. */
function checkBlocks(blocks: readonly string[]): void {
  for (const [block, code] of blocks.entries()) {
    try {
      checkSyntax([], code);
      checkSyntax([], OPENING + blocks.slice(0, block + 1).join('\n;'));
    } catch (thrown) {
      const message = say('code.syntax', { block: block + 1, reason: (thrown as Error).message });
      throw new CompileFailure(new SyntaxError(message, { cause: thrown }), block);
    }
  }
}

/**
 * Makes one strict async function of a set's blocks. `scope` lies one function further out, so that a block may
 * declare its names again. With `setsData`, the name `data` changes from block to block. `guarded` adds checks to a block.
 */
export function compileSet(
  blocks: readonly string[],
  scope: ReadonlyMap<string, unknown>,
  setsData: boolean,
  guarded: (code: string) => string = (code) => code,
): CompiledSet {
  const names = [...scope.keys()];
  try {
    checkNames(names);
  } catch (thrown) {
    throw new CompileFailure(thrown);
  }
  checkBlocks(blocks);

  const file = `codebook-set-${++compiledCount}.js`;
  const enter = `const _log = (block) => _$log.enter(block) && (${setsData ? 'data = _$log.data(), ' : ''}true);`;
  const body = blocks
    .map((code, block) => `;if (!_log(${block})) return;\n${compiles(guarded(code)) ?? code}\n`)
    .join('');
  const source = `'use strict';${enter} return async function () { ${OPENING}\n${body}}\n//# sourceURL=${file}`;
  const factory = new (Function as Compiler)('_$log', ...names, source) as Factory;

  const locate = (line: number): Location[] => {
    let first = LINES_BEFORE_FIRST_BLOCK + 1;
    for (const [block, code] of blocks.entries()) {
      const count = code.split(/\r\n|[\n\r\u2028\u2029]/).length;
      if (line >= first && line < first + count) return [{ block, line: line - first + 1 }];
      first += count + 1;
    }
    return [];
  };
  return {
    run: (hooks) => factory(hooks, ...scope.values())(),
    trace: (thrown) => {
      const stack = thrown instanceof Error ? (thrown.stack ?? '') : '';
      return stack
        .split(`${file}:`)
        .slice(1)
        .flatMap((rest) => locate(parseInt(rest)));
    },
  };
}
