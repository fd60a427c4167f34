import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { memo } from '../../src/cache/memo.js';
import { perColumn, type Column } from '../../src/table/column.js';
import { shownName } from '../../src/table/labels.js';
import { choicesOf } from '../../src/view/filters.js';
import { shownValue, valueChoices, type Choices } from '../../src/view/value-choices.js';
import { icon } from '../shared/controls.js';
import type { TableHost } from './host.js';
import { closeOnLeaving, placeUnderButton, refocusOnEscape } from './popover.js';

/** A filter's list of exact values. A long one is worked out only while it is open, since that takes a pass over the rows. */
export class ValueList {
  readonly #host: TableHost;
  readonly #choicesIn = perColumn(() => memo<Choices>());
  #openings = 0;
  #open: string | undefined;
  #typed = '';

  constructor(host: TableHost) {
    this.#host = host;
  }

  render(
    column: Column,
    index: number,
    chosen: ReadonlySet<string>,
    onChange: (values: Set<string>) => void,
  ): TemplateResult {
    const { say, activeLocale } = this.#host;
    const name = { column: shownName(column) };
    const isOpen = this.#open === column.name;
    const isShort = choicesOf(column) !== undefined;
    const typed = isOpen ? this.#typed : '';
    const choices =
      isOpen || isShort
        ? this.#choicesIn(column)([typed, activeLocale, isShort ? chosen.size : this.#openings], () =>
            valueChoices(column, typed, chosen, activeLocale),
          )
        : undefined;
    const state =
      chosen.size === 0
        ? say('filter.all')
        : chosen.size > 1
          ? say('filter.some', { count: chosen.size })
          : this.#textOf(column, [...chosen][0]);
    const toggle = (value: string): void => {
      const values = new Set(chosen);
      if (!values.delete(value)) values.add(value);
      onChange(values);
    };
    const onBeforeToggle = ({ newState }: ToggleEvent): void => {
      this.#openings++;
      if (newState === 'open') [this.#open, this.#typed] = [column.name, ''];
      else if (this.#open === column.name) this.#open = undefined;
      this.#host.requestUpdate();
    };
    const item = ({ value, text }: Choices['items'][number]): TemplateResult =>
      html`<label><input type="checkbox" .checked=${live(chosen.has(value))} @change=${() => toggle(value)} /><bdi>${text || say('filter.blank')}</bdi></label>`;
    return html`<button type="button" class="choose" part="filter" popovertarget="choices-${index}" aria-label=${say('filter.set-name', { ...name, state })}>
        <span>${state}</span>${icon('down')}
      </button>
      <div id="choices-${index}" class="choices" popover role="group" aria-label=${say('filter.values-name', name)} @beforetoggle=${onBeforeToggle} @toggle=${placeUnderButton} @keydown=${refocusOnEscape} @focusout=${closeOnLeaving}>
        ${choices?.isLong ? html`<input type="text" aria-label=${say('filter.find')} placeholder=${say('filter.find')} @input=${this.#onInput} />` : nothing}
        ${repeat(choices?.items ?? [], ({ value }) => value, item)}
        ${choices?.isCut ? html`<p>${say('filter.more')}</p>` : nothing}
      </div>`;
  }

  #textOf(column: Column, value: string): string {
    return shownValue(column, value, this.#host.activeLocale) || this.#host.say('filter.blank');
  }

  readonly #onInput = ({ target }: Event): void => {
    this.#typed = (target as HTMLInputElement).value;
    this.#host.requestUpdate();
  };
}
