import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Column } from '../../src/table/column.js';
import { fold } from '../../src/values/fold.js';
import { button, icon } from '../shared/controls.js';
import { WIDTHS, type ColumnLayout } from './column-layout.js';
import type { TableHost } from './host.js';
import { closeOnLeaving, placeUnderButton, refocusOnEscape } from '../shared/popover.js';

const MOST_LISTED = 40;

/** The "Columns" button of `adjustable`, and its list, which does by single presses all that dragging does. */
export class ColumnPanel {
  readonly #host: TableHost;
  readonly #layout: ColumnLayout;
  #isOpen = false;
  #typed = '';

  constructor(host: TableHost, layout: ColumnLayout) {
    [this.#host, this.#layout] = [host, layout];
  }

  render(): TemplateResult {
    const { say } = this.#host;
    return html`<button type="button" class="button" part="button" popovertarget="columns">${say('columns.button')}${icon('down')}</button>
      <div id="columns" class="choices columns" part="columns" popover role="group" aria-label=${say('columns.button')} @beforetoggle=${this.#onToggle} @toggle=${placeUnderButton} @keydown=${refocusOnEscape} @focusout=${closeOnLeaving}>
        ${this.#isOpen ? this.#list() : nothing}
      </div>`;
  }

  #list(): TemplateResult {
    const [{ say }, layout] = [this.#host, this.#layout];
    const wanted = fold(this.#typed.trim());
    const found = layout.offered.filter((column) => fold(layout.nameOf(column)).includes(wanted));
    return html`${layout.offered.length > MOST_LISTED ? html`<input type="text" aria-label=${say('columns.find')} placeholder=${say('columns.find')} @input=${this.#onInput} />` : nothing}
      ${repeat(
        found.slice(0, MOST_LISTED),
        ({ name }) => name,
        (column) => this.#item(column),
      )}
      ${found.length > MOST_LISTED ? html`<p>${say('filter.more')}</p>` : nothing}
      ${button({ label: say('columns.reset'), isDisabled: !layout.isAdjusted, onClick: () => layout.reset() })}`;
  }

  #item(column: Column): TemplateResult {
    const [host, layout] = [this.#host, this.#layout];
    const { say, view } = host;
    const name = { column: layout.nameOf(column) };
    const isHidden = layout.isHidden(column);
    const place = layout.offered.indexOf(column);
    const mover = (step: number, key: 'earlier' | 'later'): TemplateResult => {
      const other = layout.offered[place + step];
      const onClick = (): void => {
        const focused = (host.renderRoot as ShadowRoot).activeElement as HTMLElement | null;
        layout.move(column, other);
        host.announce(say('columns.moved', { ...name, index: place + step + 1, count: layout.offered.length }));
        // Moving an item takes it out of the page for a moment.
        void host.updateComplete.then(() => focused?.focus());
      };
      return button({
        label: say(`columns.${key}`, name),
        icon: step < 0 ? 'up' : 'down',
        isDisabled: !layout.canSwap(column, other),
        onClick,
      });
    };
    const sizer = (step: number, key: 'narrower' | 'wider'): TemplateResult =>
      button({
        label: say(`columns.${key}`, name),
        icon: step < 0 ? 'minus' : 'plus',
        isDisabled: isHidden,
        onClick: () => layout.resize(column, layout.widthOf(column) + step * WIDTHS.step),
      });
    return html`<div class="item">
      <label><input type="checkbox" .checked=${live(!isHidden)} ?disabled=${!isHidden && view.columns.length === 1} @change=${() => layout.toggle(column)} /><bdi>${name.column}</bdi></label>
      ${mover(-1, 'earlier')}${mover(1, 'later')}${sizer(-1, 'narrower')}${sizer(1, 'wider')}
    </div>`;
  }

  readonly #onToggle = ({ newState }: ToggleEvent): void => {
    [this.#isOpen, this.#typed] = [newState === 'open', ''];
    this.#host.requestUpdate();
  };

  readonly #onInput = ({ target }: Event): void => {
    this.#typed = (target as HTMLInputElement).value;
    this.#host.requestUpdate();
  };
}
