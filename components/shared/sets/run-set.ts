import { CompileFailure, compileSet, type CompiledSet } from '../../../src/codebook/compile.js';
import { GUARD_NAME, LoopGuard, withChecks } from '../../../src/codebook/loop-guard.js';
import { logText } from '../../../src/codebook/text.js';
import { ChartbookError } from '../../../src/messages/notice.js';
import { say } from '../../../src/messages/phrase.js';
import { secondsOption } from '../../../src/options/checks.js';
import { nextTask } from '../../../src/table/steps.js';
import type { Block, Failure } from './block.js';
import { Output } from './output.js';

export interface RunOptions {
  readonly args?: object | null;
  /** Runs the authors' text, not readers' edits. */
  readonly isAuthored?: boolean;
  /** The block that was run. It shows an error for which no block is to blame. */
  readonly starter?: Element;
}

/** How long a reader's code may run without yielding. */
const USUAL_TIMEOUT = 5;

/** For each block, the latest run that it is part of. An earlier one goes silent. */
const latestRuns = new WeakMap<Element, SetRun>();

/** Resolves once the page has had a chance to draw. Frames stop in a background tab, so a timer stands by. */
function afterPaint(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, 100);
  });
}

const stopReasons = new WeakSet<object>();

/** The timers and listeners of a stopped run end by throwing, which is no fault of the page's. */
function hushStop(event: Event): void {
  const thrown = ((event as ErrorEvent).error as unknown) ?? ((event as PromiseRejectionEvent).reason as unknown);
  if (stopReasons.has(thrown as object)) event.preventDefault();
}

/** One run of one set. */
class SetRun {
  readonly #blocks: readonly Block[];
  readonly #options: RunOptions;
  readonly #outputs: readonly Output[];
  readonly #hasElements: boolean;
  #current = 0;
  #isOver = false;
  #guard: LoopGuard | undefined;
  #isEdited = false;
  #reject: ((reason: Error) => void) | undefined;

  constructor(blocks: readonly Block[], options: RunOptions) {
    this.#blocks = blocks;
    this.#options = options;
    this.#outputs = blocks.map((block) => new Output(block));
    this.#hasElements = blocks.some(({ handle }) => handle);
  }

  async run(): Promise<void> {
    const blocks = this.#blocks;
    for (const [index, { element, handle }] of blocks.entries()) {
      // Stop can no longer reach the run that this one replaces.
      const earlier = latestRuns.get(element);
      if (earlier && earlier.#isEdited && !earlier.#isOver) earlier.#stop();
      latestRuns.set(element, this);
      this.#outputs[index].clear();
      handle?.started(this.#stop);
    }
    const stopped = new Promise<never>((_, reject) => (this.#reject = reject));
    // Even with nothing to load, this waits a moment: sets that share a log must all clear it before any writes.
    const loading = Promise.all([
      Promise.all(blocks.map(async ({ handle }) => handle?.loadData())),
      this.#hasElements && afterPaint(),
    ]);

    let compiled: CompiledSet | undefined;
    try {
      const [loaded] = await Promise.race([loading, stopped]);
      const scope = this.#scope(loaded.some(Boolean));
      const codes = blocks.map(
        ({ element, handle }) => handle?.code(this.#options.isAuthored ?? false) ?? element.textContent ?? '',
      );
      compiled = compileSet(codes, scope, loaded.some(Boolean), this.#guarding(codes, scope));
      const running = compiled.run({
        log: (...values) => this.#output?.log(values),
        html: (markup) => this.#output?.html(markup),
        enter: (block) => {
          this.#current = block;
          return !this.#isOver && (this.#isLatest || !this.#hasElements);
        },
        data: () => loaded[this.#current]?.() ?? scope.get('data'),
      });
      const returned = await Promise.race([running, stopped]);
      if (returned !== undefined && blocks[this.#current].handle) this.#output?.display(returned);
      this.#finish();
    } catch (thrown) {
      const error = thrown instanceof CompileFailure ? thrown.cause : thrown;
      if (thrown instanceof CompileFailure)
        this.#current =
          thrown.block ??
          Math.max(
            0,
            blocks.findIndex(({ element }) => element === this.#options.starter),
          );
      this.#finish(this.#failureOf(error, compiled));
      if (this.#isLatest || !stopReasons.has(error as object)) throw error;
    }
  }

  readonly #stop = (): void => {
    const { locale } = this.#blocks[this.#current].handle ?? {};
    const reason = new ChartbookError('stopped', {}, { locale });
    stopReasons.add(reason);
    for (const type of ['error', 'unhandledrejection']) addEventListener(type, hushStop);
    this.#guard?.stop(reason);
    this.#reject?.(reason);
  };

  /** The author's own code has no time limit unless they set one. It is checked only where Stop could find it waiting. */
  #guarding(codes: readonly string[], scope: Map<string, unknown>): ((code: string) => string) | undefined {
    const handles = this.#blocks.map(({ handle }) => handle);
    const edited = handles.filter((handle, index) => handle && handle.code(true) !== codes[index]);
    const [given] = [...edited, ...handles].flatMap((handle) => secondsOption('timeout', handle?.timeout) ?? []);
    this.#isEdited = edited.length > 0;
    const seconds = given ?? (this.#isEdited ? USUAL_TIMEOUT : 0);
    if (!this.#hasElements || (!seconds && !codes.some((code) => /\bawait\b/.test(code)))) return undefined;
    const { locale } = handles.find(Boolean) ?? {};
    const lateError = (): Error => {
      const error = new ChartbookError('timed-out', { count: seconds }, { locale });
      // In a timer, nothing else would tell the reader.
      if (this.#isOver && this.#isLatest) this.#outputs[this.#current].error(error.message);
      return error;
    };
    this.#guard = new LoopGuard(seconds, lateError, nextTask);
    scope.set(GUARD_NAME, this.#guard.check);
    return (code) => withChecks(code, seconds > 0);
  }

  get #isLatest(): boolean {
    return this.#blocks.every(({ element }) => latestRuns.get(element) === this);
  }

  /** That of the block that is running now. */
  get #output(): Output | undefined {
    return !this.#isOver && latestRuns.get(this.#blocks[this.#current].element) === this
      ? this.#outputs[this.#current]
      : undefined;
  }

  /** A set of class-based blocks gets only `args`, so that none of the page's globals is hidden from it. */
  #scope(hasData: boolean): Map<string, unknown> {
    const handles = this.#blocks.flatMap(({ handle }) => handle ?? []);
    const ownOutput = (): Output | undefined => (this.#blocks[this.#current].handle ? this.#output : undefined);
    const blockConsole = Object.assign(Object.create(console) as Console, {
      log: (...values: unknown[]) => (ownOutput() ? ownOutput()?.log(values) : console.log(...values)),
      table: (value: unknown) => (ownOutput() ? ownOutput()?.display(value) : console.table(value)),
    });
    const extras = {
      ...handles[0]?.scope,
      console: blockConsole,
      display: (value: unknown) => this.#output?.display(value),
      args: {},
    };
    const args = Object.assign(extras.args, ...handles.map((handle) => handle.args), this.#options.args) as object;
    return new Map(Object.entries({ ...(this.#hasElements && extras), ...(hasData && { data: undefined }), ...args }));
  }

  #failureOf(error: unknown, compiled: CompiledSet | undefined): Failure {
    const locale = this.#blocks[this.#current].handle?.locale;
    // Before any code has run, these two can only come from the page's policy.
    if (!compiled && (error instanceof EvalError || error instanceof TypeError))
      return { error, line: undefined, message: say('code.forbidden', {}, locale) };
    const trace = compiled?.trace(error) ?? [];
    const line = trace.find(({ block }) => block === this.#current)?.line;
    let reason =
      error instanceof ChartbookError && ['stopped', 'timed-out'].includes(error.code)
        ? error.message
        : logText(error, true);
    if (trace.length > 0 && trace[0].block !== this.#current)
      reason = say('code.from-block', { reason, block: trace[0].block + 1, line: trace[0].line }, locale);
    return { error, line, message: line ? say('code.at-line', { line, reason }, locale) : reason };
  }

  #finish(failure?: Failure): void {
    for (const [index, { element, handle }] of this.#blocks.entries()) {
      if (latestRuns.get(element) !== this) continue;
      const own = index === this.#current ? failure : undefined;
      this.#outputs[index].finish();
      if (own && handle) this.#outputs[index].error(own.message);
      handle?.finished(own);
    }
    this.#isOver = true;
    // Class-based blocks show no errors, so the element that was run must not look as if all went well.
    const starter = this.#blocks.findIndex(({ element }) => element === this.#options.starter);
    if (!failure || this.#blocks[this.#current].handle || starter < 0 || !this.#isLatest) return;
    this.#outputs[starter].error(failure.message);
    this.#blocks[starter].handle?.finished({ ...failure, line: undefined });
  }
}

/** Runs blocks, in order, as one function. It rejects with what they threw. */
export function runSet(blocks: readonly Block[], options: RunOptions): Promise<void> {
  return blocks.length > 0 ? new SetRun(blocks, options).run() : Promise.resolve();
}
