/** What running a set needs from a `<codebook-block>`. It is known by a symbol, so that this folder imports no element. */
export const BLOCK = Symbol.for('chartbook.block');

export interface BlockHandle {
  readonly set: string | undefined;
  readonly index: unknown;
  readonly isInert: boolean;
  readonly args: object | undefined;
  /** The names that the element puts in scope. */
  readonly scope: Readonly<Record<string, unknown>>;
  readonly locale: string;
  readonly timeout: unknown;
  /** With `isAuthored`, the author's text, whatever a reader has typed. */
  readonly code: (isAuthored: boolean) => string;
  /** Resolves when its `from` or `src` has loaded, to a function that gives the table or throws why there is none. */
  readonly loadData: () => Promise<(() => unknown) | undefined>;
  /** Its own output area. */
  readonly output: () => HTMLElement;
  /** The node that shows a value, unless it is to be logged. */
  readonly nodeFor: (value: unknown) => Node | undefined;
  /** `stop` ends the run. */
  readonly started: (stop: () => void) => void;
  /** `failure` is set for the block that is to blame. */
  readonly finished: (failure?: Failure) => void;
}

export interface Failure {
  readonly error: unknown;
  readonly message: string;
  /** In the block, counting from 1. */
  readonly line: number | undefined;
}

/** A block of either kind, as it is in the page now. */
export interface Block {
  readonly element: Element;
  /** Undefined for class-based markup. */
  readonly handle: BlockHandle | undefined;
  readonly index: number | undefined;
}
