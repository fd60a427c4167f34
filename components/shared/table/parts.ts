import { html, nothing, type TemplateResult } from 'lit';
import type { Column } from '../../../src/table/column.js';
import { titleOf } from '../../../src/table/format.js';
import type { SortKey } from '../../../src/table/sort.js';
import type { Page } from '../../../src/view/pages.js';
import { button, icon } from '../controls.js';
import type { Say, View } from '../states.js';

/** The pieces that `<data-table>` and the tables inside other elements share. */

/** Only the first key's header has `aria-sort`. */
export function ariaSort(column: Column, [first]: readonly SortKey[]): 'ascending' | 'descending' | typeof nothing {
  if (first?.column.name !== column.name) return nothing;
  return first.descending ? 'descending' : 'ascending';
}

/** In the widths of a digit: the most that a long name asks for, and what then surely fits on its lines. */
const WIDEST_NAME = 26;
const LONGEST_WHOLE = 60;

/** A long name asks for the width to lie on three lines. Past that it is cut, and is whole on hover and to screen readers. */
function nameView(name: string): TemplateResult {
  const length = name.length + (name.match(/[\u2e80-\ud7af]/g)?.length ?? 0);
  const least =
    length > 12 || length > name.length ? `min-width:${Math.min(WIDEST_NAME, Math.ceil(length / 2.4))}ch` : '';
  return html`<bdi class="name-of-column" .style=${least} title=${length > LONGEST_WHOLE ? name : nothing}>${name}</bdi>`;
}

export function sortButton(
  column: Column,
  keys: readonly SortKey[],
  onSort: (isAdding: boolean) => void,
  tabIndex?: number,
  title = titleOf(column),
): TemplateResult {
  const place = keys.findIndex((key) => key.column.name === column.name);
  const direction = place < 0 ? 'unsorted' : keys[place].descending ? 'descending' : 'ascending';
  const onKey = (event: KeyboardEvent): void => {
    // Not every browser passes Shift on to the click that a key makes.
    if (!event.shiftKey || (event.key !== 'Enter' && event.key !== ' ')) return;
    event.preventDefault();
    onSort(true);
  };
  return html`<button
    type="button"
    class="sort ${direction}"
    part="sort-button"
    tabindex=${tabIndex ?? nothing}
    @click=${(event: MouseEvent) => onSort(event.shiftKey)}
    @keydown=${onKey}
  >
    ${nameView(title)}
    <span class="arrow" aria-hidden="true" data-place=${place >= 0 && keys.length > 1 ? place + 1 : nothing}>${icon(direction)}</span>
  </button>`;
}

export function rangeText({ start, end }: Page, rowCount: number, say: Say): string {
  return end - start === rowCount
    ? say('table.count', { count: rowCount })
    : say('table.range', { first: start + 1, last: end, count: rowCount });
}

export function pagerView(page: Page, name: string, onPage: (index: number) => void, say: Say): View {
  if (page.count === 1) return nothing;
  const targets = { first: 0, previous: page.index - 1, next: page.index + 1, last: page.count - 1 };
  return html`<div class="tools pager" part="pager" role="group" aria-label=${say('table.pages', { name })}>
    ${(['first', 'previous', 'next', 'last'] as const).map((step) => {
      const target = targets[step];
      const isDisabled = target === page.index || target < 0 || target >= page.count;
      return button({ label: say(`table.${step}`), icon: step, isDisabled, onClick: () => onPage(target) });
    })}
  </div>`;
}
