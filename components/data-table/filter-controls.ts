import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { MessageKey } from '../../src/messages/english/all.js';
import type { Column } from '../../src/table/column.js';
import { labelOf, shownName } from '../../src/table/labels.js';
import { boundText, readBound, type End } from '../../src/view/bounds.js';
import { choicesOf, filterKindOf, type Filter } from '../../src/view/filters.js';
import { icon } from '../shared/controls.js';
import type { TableHost } from './host.js';
import { placeBeside } from './place-beside.js';

function placeChoices({ target, newState }: ToggleEvent): void {
  const list = target as HTMLElement;
  if (newState === 'open' && list.previousElementSibling) placeBeside(list, list.previousElementSibling);
}

/** Escape closes a popover by itself, but inside a shadow root it then drops focus. */
function refocusOnEscape(event: KeyboardEvent): void {
  if (event.key === 'Escape') ((event.currentTarget as HTMLElement).previousElementSibling as HTMLElement).focus();
}

function closeOnLeaving({ currentTarget, relatedTarget }: FocusEvent): void {
  const list = currentTarget as HTMLElement;
  if (relatedTarget instanceof Node && !list.parentElement?.contains(relatedTarget)) list.hidePopover();
}

/** A control for each column that suits its type. */
export class FilterControls {
  readonly #host: TableHost;
  readonly #onChange: () => void;
  /** Inputs keep what is being typed. This goes up when they are to be made anew, empty. */
  #generation = 0;

  constructor(host: TableHost, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  clear(): void {
    if (this.#host.view.filters.size > 0) this.#generation++;
    this.#host.view.clearFilters();
  }

  render(column: Column, index: number): unknown {
    const filter = this.#host.view.filters.get(column.name);
    const kind = filter?.kind ?? filterKindOf(column);
    const control =
      kind === 'range' ? this.#range(column) : kind === 'set' ? this.#set(column, index) : this.#text(column);
    return keyed(`${this.#generation} ${column.type} ${column.name}`, control);
  }

  #filterOf<Kind extends Filter['kind']>(column: Column, kind: Kind): Extract<Filter, { kind: Kind }> | undefined {
    const filter = this.#host.view.filters.get(column.name);
    return filter?.kind === kind ? (filter as Extract<Filter, { kind: Kind }>) : undefined;
  }

  #apply(column: Column, filter: Filter): void {
    this.#host.view.setFilter(column.name, filter);
    this.#onChange();
  }

  #range(column: Column): TemplateResult {
    const { say, activeLocale } = this.#host;
    const isDate = column.type === 'date';
    const input = (end: End, name: MessageKey, placeholder: MessageKey): TemplateResult =>
      html`<input
        part="filter"
        type="text"
        autocomplete="off"
        aria-label=${say(name, { column: shownName(column) })}
        placeholder=${say(placeholder) + (column.style.percent ? ' %' : '')}
        .defaultValue=${boundText(column, this.#filterOf(column, 'range')?.[end], activeLocale)}
        @input=${({ target }: Event) => {
          const field = target as HTMLInputElement;
          const bound = readBound(column, end, field.value, activeLocale);
          field.ariaInvalid = bound === undefined && field.value.trim() !== '' ? 'true' : null;
          this.#apply(column, { ...this.#filterOf(column, 'range'), kind: 'range', [end]: bound });
        }}
      />`;
    return html`${input('min', isDate ? 'filter.after-name' : 'filter.from-name', isDate ? 'filter.after' : 'filter.from')}
    ${input('max', isDate ? 'filter.before-name' : 'filter.to-name', isDate ? 'filter.before' : 'filter.to')}`;
  }

  #text(column: Column): TemplateResult {
    const { say } = this.#host;
    return html`<input
      part="filter"
      type="text"
      aria-label=${say('filter.contains-name', { column: shownName(column) })}
      placeholder=${say('filter.contains')}
      .defaultValue=${this.#filterOf(column, 'text')?.text ?? ''}
      @input=${({ target }: Event) => this.#apply(column, { kind: 'text', text: (target as HTMLInputElement).value })}
    />`;
  }

  #set(column: Column, index: number): TemplateResult {
    const { say, activeLocale } = this.#host;
    const chosen = this.#filterOf(column, 'set')?.values ?? new Set<string>();
    const { compare } = new Intl.Collator(activeLocale, { numeric: true });
    const textOf = (value: string): string => labelOf(column.style, value) || say('filter.blank');
    const choices = [...new Set([...(choicesOf(column) ?? []), ...chosen])].sort(
      (a, b) => Number(!a) - Number(!b) || compare(textOf(a), textOf(b)),
    );
    const state =
      chosen.size === 0
        ? say('filter.all')
        : chosen.size === 1
          ? textOf([...chosen][0])
          : say('filter.some', { count: chosen.size });
    const toggle = (value: string): void => {
      const values = new Set(chosen);
      if (!values.delete(value)) values.add(value);
      this.#apply(column, { kind: 'set', values });
    };
    return html`<button type="button" class="choose" part="filter" popovertarget="choices-${index}" aria-label=${say('filter.set-name', { column: shownName(column), state })}>
        <span>${state}</span>${icon('down')}
      </button>
      <div id="choices-${index}" class="choices" popover role="group" aria-label=${say('filter.values-name', { column: shownName(column) })} @toggle=${placeChoices} @keydown=${refocusOnEscape} @focusout=${closeOnLeaving}>
        ${choices.map((value) => html`<label><input type="checkbox" .checked=${chosen.has(value)} @change=${() => toggle(value)} /><bdi>${textOf(value)}</bdi></label>`)}
      </div>`;
  }
}
