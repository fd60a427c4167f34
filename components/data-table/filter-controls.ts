import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { clamp } from '../../src/chart/scene/scene.js';
import type { MessageKey } from '../../src/messages/english/all.js';
import { clockOf } from '../../src/table/clock.js';
import type { Column } from '../../src/table/column.js';
import { labelOf, shownName } from '../../src/table/labels.js';
import { DAY, isoDate, readDate } from '../../src/values/date.js';
import { choicesOf, filterKindOf, type Filter } from '../../src/view/filters.js';
import { icon } from '../shared/controls.js';
import type { TableHost } from './host.js';

type End = 'min' | 'max';

/** What a range input holds, as a bound. A last day is included whole. */
function boundFrom({ type, style }: Column, end: End, text: string): number | undefined {
  if (text === '') return undefined;
  const bound =
    type === 'date'
      ? clockOf(style).instant(readDate(text) + (end === 'max' ? DAY : 0)) - (end === 'max' ? 1 : 0)
      : style.percent
        ? Number((Number(text) / 100).toPrecision(15))
        : Number(text);
  return Number.isNaN(bound) ? undefined : bound;
}

function boundText({ type, style }: Column, bound: number | undefined): string {
  if (bound === undefined) return '';
  return type === 'date'
    ? isoDate(clockOf(style).shown(bound), false)
    : String(style.percent ? Number((bound * 100).toPrecision(15)) : bound);
}

/** Puts a list of values under its button, or over it if there is more room there, and inside the window. */
function placeChoices(event: ToggleEvent): void {
  const list = event.target as HTMLElement;
  const anchor = list.previousElementSibling?.getBoundingClientRect();
  if (event.newState !== 'open' || !anchor) return;
  const below = innerHeight - anchor.bottom;
  const isBelow = below > 200 || below > anchor.top;
  list.style.maxHeight = `${(isBelow ? below : anchor.top) - 8}px`;
  const left = clamp(anchor.left, 4, Math.max(4, document.documentElement.clientWidth - list.offsetWidth - 4));
  // In the page's coordinates, so that the list scrolls with the page.
  list.style.translate = `${left + scrollX}px ${(isBelow ? anchor.bottom + 2 : anchor.top - list.offsetHeight - 2) + scrollY}px`;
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
    const { say } = this.#host;
    const isDate = column.type === 'date';
    const input = (end: End, name: MessageKey, placeholder: MessageKey): TemplateResult =>
      html`<input
        part="filter"
        type=${isDate ? 'date' : 'number'}
        step=${isDate ? nothing : 'any'}
        aria-label=${say(name, { column: shownName(column) })}
        placeholder=${say(placeholder) + (column.style.percent ? ' %' : '')}
        .defaultValue=${boundText(column, this.#filterOf(column, 'range')?.[end])}
        @input=${({ target }: Event) => {
          const bound = boundFrom(column, end, (target as HTMLInputElement).value);
          this.#apply(column, { ...this.#filterOf(column, 'range'), kind: 'range', [end]: bound });
        }}
      />`;
    return html`${input('min', isDate ? 'filter.after-name' : 'filter.from-name', 'filter.from')}
    ${input('max', isDate ? 'filter.before-name' : 'filter.to-name', 'filter.to')}`;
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
