import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Selection } from '../../src/link/selection.js';
import { excerpt, phrase } from '../../src/messages/phrase.js';
import { clockOf, zoneOf } from '../../src/table/clock.js';
import type { Column } from '../../src/table/column.js';
import { shownName } from '../../src/table/labels.js';
import { DAY, hasPartOf } from '../../src/values/date.js';
import { boundText, readBound, type End } from '../../src/view/bounds.js';
import type { DataElement } from '../shared/data-element.js';

const WORDS = {
  number: { min: ['filter.from', 'filter.from-name'], max: ['filter.to', 'filter.to-name'] },
  date: { min: ['filter.after', 'filter.after-name'], max: ['filter.before', 'filter.before-name'] },
} as const;

const hasTimes = ({ style, origin }: Column): boolean => zoneOf(style) !== undefined || hasPartOf(origin.numbers, DAY);

/** As a date input has it. */
function dayText({ style }: Column, time: number | undefined): string {
  return Number.isFinite(time) ? new Date(clockOf(style).shown(time as number)).toISOString().slice(0, 10) : '';
}

/** Whether two inputs can show a selection exactly. */
export function fitsRange(column: Column, { values, low, high, isOpen = false }: Selection): boolean {
  if (values || column.type === 'number') return !values && !isOpen;
  const isMidnight = (time: number | undefined): boolean =>
    time === undefined || clockOf(column.style).shown(time) % DAY === 0;
  return isMidnight(low) && isMidnight(high) && (high === undefined || isOpen || !hasTimes(column));
}

export interface RangeView {
  readonly column: Column;
  readonly selection: Selection;
  /** The least and the greatest value of the data. */
  readonly ends: Readonly<Record<End, number>>;
  /** Inputs keep what is being typed until this changes. */
  readonly generation: number;
  /** A server is asked only when the reader has done typing. */
  readonly waits: boolean;
  readonly onChange: (selection: Selection) => void;
}

/** Two numbers, or two days. Both ends are included. */
export class RangeInputs {
  readonly #host: DataElement;
  #misfit = { generation: 0, words: '' };

  constructor(host: DataElement) {
    this.#host = host;
  }

  render(view: RangeView): unknown {
    const { low = -Infinity, high = Infinity, isOpen } = view.selection;
    const isReversed = low > high || (low === high && isOpen);
    const problem =
      (this.#misfit.generation === view.generation && this.#misfit.words) ||
      (isReversed ? this.#host.say('data-filter.reversed') : '');
    const inputs = html`${this.#input(view, 'min')}<span aria-hidden="true">&ndash;</span>${this.#input(view, 'max')}`;
    return html`<div class="range">${keyed(view.generation, inputs)}</div>
      <p class="misfit" aria-live="polite">${problem || nothing}</p>`;
  }

  #input(view: RangeView, end: End): TemplateResult {
    const [{ column, selection, ends }, { say, activeLocale }] = [view, this.#host];
    const [placeholder, name] = WORDS[column.type === 'date' ? 'date' : 'number'][end];
    const [label, bound] = [say(name, { column: shownName(column) }), end === 'min' ? selection.low : selection.high];
    const take = ({ type, target }: Event): void =>
      this.#take(view, end, target as HTMLInputElement, type === 'change');
    if (column.type === 'date') {
      const day = dayText(column, bound !== undefined && end === 'max' && selection.isOpen ? bound - 1 : bound);
      return html`<input part="filter" type="date" aria-label=${label} min=${dayText(column, ends.min) || nothing} max=${dayText(column, ends.max) || nothing} .defaultValue=${day} @change=${take} />`;
    }
    const hint = Number.isFinite(ends[end]) ? boundText(column, ends[end], activeLocale) : say(placeholder);
    return html`<input part="filter" type="text" autocomplete="off" aria-label=${label} placeholder=${hint} .defaultValue=${boundText(column, bound, activeLocale)} @input=${take} @change=${take} />`;
  }

  #take(
    { column, selection, generation, waits, onChange }: RangeView,
    end: End,
    field: HTMLInputElement,
    isDone: boolean,
  ): void {
    const [{ say, activeLocale }, { value }] = [this.#host, field];
    // A year is 0002 and then 0020 while it is typed.
    if ((waits && !isDone) || (column.type === 'date' && value.startsWith('0'))) return;
    const isOpen = column.type === 'date' && end === 'max' && hasTimes(column);
    const bound =
      column.type === 'date'
        ? clockOf(column.style).instant(field.valueAsNumber + (isOpen ? DAY : 0))
        : readBound(column, end, value, activeLocale);
    const own = Number.isFinite(bound) ? bound : undefined;
    const isMisfit = isDone && own === undefined && value.trim() !== '';
    field.ariaInvalid = isMisfit ? 'true' : null;
    this.#misfit = {
      generation,
      words: isMisfit ? say('filter.misfit', { value: excerpt(value), expected: phrase('type.number') }) : '',
    };
    onChange(end === 'min' ? { ...selection, low: own } : { ...selection, high: own, isOpen });
  }
}
