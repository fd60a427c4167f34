import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { memo } from '../../src/cache/memo.js';
import { filterMessages } from '../../src/messages/english/filters.js';
import { usePhrases } from '../../src/messages/phrase.js';
import type { Remote } from '../../src/query/remote.js';
import { perColumn, type Column } from '../../src/table/column.js';
import { shownName } from '../../src/table/labels.js';
import { choicesOf } from '../../src/view/filters.js';
import { shownValue, valueChoices, type Choices } from '../../src/view/value-choices.js';
import { icon } from './controls.js';
import { RemoteChoices } from './linking/choices.js';
import type { Say } from './states.js';
import { closeOnLeaving, placeUnderButton, refocusOnEscape } from './popover.js';

usePhrases(filterMessages);

interface ListHost extends ReactiveElement {
  readonly say: Say;
  readonly activeLocale: string;
}

/** A filter's list of exact values. A long one is worked out only while it is open, since that takes a pass over the rows. */
export class ValueList {
  readonly #host: ListHost;
  readonly #choicesIn = perColumn(() => memo<Choices>());
  readonly #served: RemoteChoices;
  #openings = 0;
  #open: string | undefined;
  #typed = '';

  constructor(host: ListHost) {
    this.#host = host;
    this.#served = new RemoteChoices(host);
  }

  render(
    column: Column,
    index: number,
    chosen: ReadonlySet<string>,
    onChange: (values: Set<string>) => void,
    remote?: Remote,
  ): TemplateResult {
    const { say, activeLocale } = this.#host;
    const name = { column: shownName(column) };
    const isOpen = this.#open === column.name;
    const isShort = !remote && choicesOf(column) !== undefined;
    const typed = isOpen ? this.#typed : '';
    const served = remote && isOpen ? this.#served.sync(remote, column.name, typed, chosen, activeLocale) : undefined;
    const choices = served
      ? served.value
      : isOpen || isShort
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
      <div id="choices-${index}" class="choices" popover tabindex="-1" role="group" aria-label=${say('filter.values-name', name)} @beforetoggle=${onBeforeToggle} @toggle=${placeUnderButton} @keydown=${refocusOnEscape} @focusout=${closeOnLeaving}>
        ${choices?.isLong ? html`<input type="text" aria-label=${say('filter.find')} placeholder=${say('filter.find')} @input=${this.#onInput} />` : nothing}
        ${repeat(choices?.items ?? [], ({ value }) => value, item)}
        ${served && !choices ? html`<p>${served.error?.message ?? say('state.loading')}</p>` : nothing}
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
