import { html, nothing } from 'lit';
import { wordsOf, type Phrase } from '../../src/messages/phrase.js';
import { button } from '../shared/controls.js';
import { saveCsv } from '../shared/download.js';
import type { View } from '../shared/states.js';
import type { TableHost } from './host.js';

/** Tells the reader of edits that new data has left no place for, and offers what they had. `quiet` does not hide it. */
export class LostNotice {
  readonly #host: TableHost;
  #drafts: Phrase[] = [];
  #count = 0;
  #wantsFocus = false;

  constructor(host: TableHost) {
    this.#host = host;
  }

  get #text(): string {
    const { view, say, activeLocale } = this.#host;
    const { count } = view.lost;
    const drafts = this.#drafts.map((draft) => wordsOf(draft, activeLocale));
    return [...(count > 0 ? [say('lost.edits', { count })] : []), ...drafts].join(' ');
  }

  /** `draft` is the words for text that was being typed. */
  update(draft: Phrase | undefined): void {
    const { count } = this.#host.view.lost;
    if (draft) [this.#drafts, this.#wantsFocus] = [[...this.#drafts, draft], true];
    if (draft || count > this.#count) this.#host.announce(this.#text);
    this.#count = count;
  }

  clear(): void {
    this.#host.view.lost.clear();
    [this.#drafts, this.#count] = [[], 0];
    this.#host.requestUpdate();
  }

  /** In another cell, the rest of what the reader is typing would go into the wrong row. Returns whether it took focus. */
  takeFocus(hadFocus: boolean): boolean {
    const isWanted = this.#wantsFocus && hadFocus;
    this.#wantsFocus = false;
    if (isWanted) this.#host.renderRoot.querySelector<HTMLElement>('.lost')?.focus();
    return isWanted;
  }

  render(): View {
    const { view, say } = this.#host;
    const text = this.#text;
    if (!text) return nothing;
    const save = (): void => view.lost.table && saveCsv(view.lost.table, this.#host.textOf('heading'));
    return html`<div class="lost" part="lost" role="group" aria-labelledby="lost" tabindex="-1">
      <span id="lost">${text}</span>
      <span class="tools">
        ${view.lost.count > 0 ? button({ label: say('lost.download'), onClick: save }) : nothing}
        ${button({ label: say('edit.close'), onClick: () => this.clear() })}
      </span>
    </div>`;
  }
}
