import { logText } from '../../../src/codebook/text.js';
import { say } from '../../../src/messages/phrase.js';
import type { Block } from './block.js';

/** What one block may write in one run. A displayed node counts as many lines. */
const MOST_LINES = 2000;
const MOST_CHARACTERS = 500_000;
const LINES_PER_NODE = 20;

export function namedOutput({ element }: Pick<Block, 'element'>, kind: 'log' | 'html'): Element | null | undefined {
  const id = element.getAttribute(`data-codebook-${kind}`);
  return id
    ? ((element.getRootNode() as Partial<Document>).getElementById?.(id) ?? element.ownerDocument.getElementById(id))
    : undefined;
}

/** Where a block writes during one run. All that it writes is text or nodes, but for `html`. */
export class Output {
  readonly #block: Block;
  readonly #log: Element | null | undefined;
  #ownMarkup: Element | undefined;
  #lines = 0;
  #characters = 0;
  #note: Text | undefined;
  #dropped = 0;

  constructor(block: Block) {
    this.#block = block;
    this.#log = namedOutput(block, 'log') ?? block.handle?.output();
  }

  clear(): void {
    this.#log?.replaceChildren();
    this.#block.handle?.output().replaceChildren();
  }

  log(values: readonly unknown[]): void {
    for (const value of this.#log ? values : []) {
      if (this.#note) this.#drop(typeof value === 'string' ? value.split('\n').length : 1);
      else this.#write(logText(value, this.#block.handle !== undefined));
    }
  }

  display(value: unknown): void {
    if (this.#note || this.#lines >= MOST_LINES) return this.#drop(1);
    const node = this.#block.handle?.nodeFor(value);
    if (!node) return this.log([value]);
    this.#lines += LINES_PER_NODE;
    this.#log?.append(node);
  }

  html(markup: unknown): void {
    const own = (): Element | undefined =>
      (this.#ownMarkup ??= this.#block.handle?.output().appendChild(document.createElement('div')));
    const target = namedOutput(this.#block, 'html') ?? own();
    if (target) target.innerHTML = String(markup);
  }

  /** Only elements show their errors. They stand after the output, capped or not. */
  error(message: string): void {
    const box = Object.assign(document.createElement('div'), { textContent: message, className: 'code-error' });
    box.part.add('error');
    this.#log?.append(box);
  }

  /** Brings the note on the cap up to date. */
  finish(): void {
    if (this.#note) this.#note.data = `${say('code.capped', { count: this.#dropped }, this.#block.handle?.locale)}\n`;
  }

  /** In an element's own area, each run of text is wrapped, so that it can have a font of its own. */
  get #textHolder(): Element | null | undefined {
    const log = this.#log;
    if (!log || log !== this.#block.handle?.output()) return log;
    return log.lastChild?.nodeName === 'SAMP' ? log.lastElementChild : log.appendChild(document.createElement('samp'));
  }

  #write(text: string): void {
    const lines = text.split('\n');
    const shown = lines
      .slice(0, Math.max(0, MOST_LINES - this.#lines))
      .map((line) => `${line}\n`)
      .join('');
    const room = MOST_CHARACTERS - this.#characters;
    const kept = shown.length > room ? `${shown.slice(0, room)}\n` : shown;
    const count = kept.split('\n').length - 1;
    if (kept) this.#textHolder?.append(kept);
    this.#lines += count;
    this.#characters += kept.length;
    if (count < lines.length || kept !== shown) this.#drop(Math.max(1, lines.length - count));
  }

  #drop(count: number): void {
    this.#dropped += count;
    if (this.#note) return;
    this.#note = this.#textHolder?.appendChild(new Text());
    this.finish();
  }
}
