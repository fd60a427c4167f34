import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { memo } from '../../src/cache/memo.js';
import type { MessageKey } from '../../src/messages/english/all.js';
import { excerpt, phrase } from '../../src/messages/phrase.js';
import type { Column } from '../../src/table/column.js';
import { shownName } from '../../src/table/labels.js';
import { boundText, readBound, type End } from '../../src/view/bounds.js';
import { filterKindOf, type Filter } from '../../src/view/filters.js';
import { fromPlain, toPlain, type Filters } from '../../src/view/plain-filters.js';
import type { TableHost } from './host.js';
import { ValueList } from '../shared/value-list.js';

/** A control for each column that suits its type. */
export class FilterControls {
  readonly #host: TableHost;
  readonly #onChange: () => void;
  /** Inputs keep what is being typed. This goes up when they are to be made anew, empty. */
  #generation = 0;
  readonly #list: ValueList;
  readonly #plain = memo<Filters>();
  /** What the author last set, and the same until there are columns to apply it to. */
  #given: Filters | null | undefined;
  #waiting: Filters | undefined;
  #isShown = false;
  /** Why the text in an input is not used. It is said once the reader has done typing. */
  readonly #misfits = new Map<string, string>();

  constructor(host: TableHost, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    this.#list = new ValueList(host);
  }

  get value(): Filters {
    const { view } = this.#host;
    return this.#waiting ?? this.#plain([view.filters], () => toPlain(view.cells, view.filters));
  }

  /** A framework may set the same object at each render, which must not undo what the reader has done since. */
  set value(given: Filters | null | undefined) {
    if (given === this.#given || (!this.#waiting && given === this.value)) return;
    [this.#given, this.#waiting] = [given, given ?? {}];
    this.#host.requestUpdate();
  }

  /** Call once the view has its columns. Filters go when the controls for them do. */
  prepare(isShown: boolean): void {
    const { view } = this.#host;
    if (this.#isShown && !isShown) this.clear();
    this.#isShown = isShown;
    if (!this.#waiting) return;
    view.setFilters(fromPlain(view.cells, this.#waiting));
    this.#waiting = undefined;
    this.#misfits.clear();
    this.#generation++;
  }

  clear(): void {
    this.#misfits.clear();
    this.#generation++;
    if (this.#host.view.filters.size > 0) this.#host.view.setFilters(new Map());
  }

  render(column: Column, index: number): unknown {
    const { kind = this.#kindOf(column), values = new Set<string>() } = this.#filterOf(column);
    const control = kind === 'range' ? this.#range(column) : kind === 'text' ? this.#text(column) : nothing;
    const list = this.#list.render(
      column,
      index,
      values,
      (chosen) => this.#apply(column, { values: chosen }),
      this.#host.pagedRemote,
    );
    return keyed(`${this.#generation} ${column.type} ${column.name}`, html`${control}${list}`);
  }

  /** One page does not show how many values a column has. */
  #kindOf(column: Column): Filter['kind'] {
    return this.#host.pagedRemote && column.type === 'text' ? 'text' : filterKindOf(column);
  }

  #filterOf(column: Column): Partial<Filter> {
    return this.#host.view.filters.get(column.name) ?? {};
  }

  #apply(column: Column, change: Partial<Filter>): void {
    this.#host.view.setFilter(column.name, { kind: this.#kindOf(column), ...this.#filterOf(column), ...change });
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
        .defaultValue=${boundText(column, this.#filterOf(column)[end], activeLocale)}
        @input=${({ target }: Event) => {
          const field = target as HTMLInputElement;
          const bound = readBound(column, end, field.value, activeLocale);
          field.ariaInvalid = bound === undefined && field.value.trim() !== '' ? 'true' : null;
          this.#misfits.delete(`${end} ${column.name}`);
          this.#apply(column, { [end]: bound });
        }}
        @change=${({ target }: Event) => {
          const { ariaInvalid, value } = target as HTMLInputElement;
          if (!ariaInvalid) return;
          const words = say('filter.misfit', { value: excerpt(value), expected: phrase(`type.${column.type}`) });
          this.#misfits.set(`${end} ${column.name}`, words);
          this.#host.announce(words);
        }}
      />${this.#misfits.has(`${end} ${column.name}`) ? html`<p class="misfit">${this.#misfits.get(`${end} ${column.name}`)}</p>` : nothing}`;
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
      .defaultValue=${this.#filterOf(column).text ?? ''}
      @input=${({ target }: Event) => this.#apply(column, { text: (target as HTMLInputElement).value })}
    />`;
  }
}
