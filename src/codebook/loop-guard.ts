import tokenize, { type Token } from 'js-tokens';

/** Code on the page's thread can be stopped only from within, so a check is written into its loops and functions. */

export const GUARD_NAME = '_$guard';

/** It is always false. A function that is sent to a worker as text finds no guard there. */
const CHECK = `(typeof ${GUARD_NAME}=="function"&&${GUARD_NAME}())`;

/** The clock is read at most this rarely, however fast the checks come. */
const LONGEST_STRIDE = 4;

const isBlank = ({ type }: Token): boolean => /Comment$|^WhiteSpace$|^LineTerminator/.test(type);

/** The same code on the same lines, with checks in its loops, and with `checksCalls` in its functions, against recursion. */
export function withChecks(code: string, checksCalls: boolean): string {
  const all = [...tokenize(code)];
  const tokens = all.filter((token) => !isBlank(token));
  const valueAt = (place: number): string | undefined => tokens[place]?.value;
  const keywordAt = (place: number): string | undefined =>
    valueAt(place - 1) === '.' || valueAt(place - 1) === '?.' ? undefined : valueAt(place);
  const after = new Map<Token, string>();
  const open: { head: number; isLoop: boolean }[] = [];
  tokens.forEach((token, place) => {
    const { type, value } = token;
    const inner = open.at(-1);
    if (inner && (value === ';' || value === 'of' || value === 'in')) inner.isLoop = true;
    if (type !== 'Punctuator') return;
    if (value === '(') open.push({ head: place - 1, isLoop: false });
    else if (value === '=>' && checksCalls && valueAt(place + 1) === '{') after.set(tokens[place + 1], `${CHECK};`);
    else if (value === '=>' && checksCalls) after.set(token, `${CHECK}?0:`);
    if (value !== ')' || !open.pop() || !inner) return;
    const { head, isLoop } = inner;
    const hasBody = valueAt(place + 1) === '{';
    const keyword = keywordAt(keywordAt(head) === 'await' ? head - 1 : head);
    // With its own `else`, this `if` can stand before any statement.
    if (keyword === 'for' && isLoop) after.set(token, `if(${CHECK});else `);
    else if (keyword === 'while' && !hasBody) after.set(tokens[head + 1], `${CHECK},`);
    else if (hasBody && (keyword === 'while' || (checksCalls && !['switch', 'if', 'catch'].includes(keyword ?? ''))))
      if (!isHeritage(tokens, head)) after.set(tokens[place + 1], `${CHECK};`);
  });
  return all.map((token) => token.value + (after.get(token) ?? '')).join('');
}

/** In `class A extends mix(B) {`, the brace opens no function. */
function isHeritage(tokens: readonly Token[], head: number): boolean {
  let place = head;
  while (tokens[place - 1]?.value === '.') place -= 2;
  return tokens[place]?.value === 'extends' || tokens[place - 1]?.value === 'extends';
}

/** What the checks call. It throws once the code has run too long without yielding, and for good once it is stopped. */
export class LoopGuard {
  readonly #limit: number;
  readonly #lateError: () => Error;
  readonly #nextTask: () => Promise<void>;
  #stopped: Error | undefined;
  /** When the checks of the current task began, and when the clock was last read. */
  #since: number | undefined;
  #read = 0;
  #stride = 1;
  #left = 0;

  /** `nextTask` resolves once the page has had its turn. */
  constructor(seconds: number, lateError: () => Error, nextTask: () => Promise<void>) {
    [this.#limit, this.#lateError, this.#nextTask] = [seconds * 1000 || Infinity, lateError, nextTask];
  }

  stop(reason: Error): void {
    [this.#stopped, this.#left] = [reason, 0];
  }

  readonly check = (): false => (--this.#left > 0 ? false : this.#look());

  #look(): false {
    if (this.#stopped) throw this.#stopped;
    const now = Date.now();
    if (this.#since === undefined) void this.#nextTask().then(() => ([this.#since, this.#left] = [undefined, 0]));
    this.#since ??= now;
    if (now - this.#since > this.#limit) throw this.#lateError();
    this.#left = this.#stride = now - this.#read > 2 ? 1 : Math.min(LONGEST_STRIDE, this.#stride * 2);
    this.#read = now;
    return false;
  }
}
