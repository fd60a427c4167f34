import { html, nothing, type TemplateResult } from 'lit';
import { cellFormat } from '../../src/table/format.js';
import { shownName } from '../../src/table/labels.js';
import type { Group } from '../../src/view/grouping.js';
import { button, icon } from '../shared/controls.js';
import type { TableHost } from './host.js';

/** The rows that a heading's figures are of. They follow the data, even while edited rows keep their places. */
export function countedRows({ view }: TableHost, group: Group): Uint32Array {
  return view.isOutOfOrder ? view.grouping.rowsNow(group, view.cells, view.matches) : group.rows;
}

/** The button in a group's heading: its value and its count. */
export function foldButton(
  host: TableHost,
  group: Group,
  tabIndex: number | undefined,
  total: unknown,
): TemplateResult {
  const { view, say, activeLocale } = host;
  const { column, rows, depth } = group;
  const isFolded = view.grouping.isFolded(group);
  const toggle = (): void => {
    view.grouping.toggle(group);
    host.requestUpdate();
  };
  return html`<button type="button" class="fold" part="fold" aria-expanded=${!isFolded} tabindex=${tabIndex ?? nothing} .style=${`--_depth:${depth}`} @click=${toggle}>
    ${icon(isFolded ? 'next' : 'down')}<span class="unseen">${shownName(column)}: </span><bdi>${cellFormat(column, activeLocale)(rows[0]) || say('filter.blank')}</bdi>
    <span class="figures"><span class="size">${say('table.count', { count: countedRows(host, group).length })}</span> <span class="total">${total}</span></span>
  </button>`;
}

export function foldAllButton(host: TableHost): TemplateResult {
  const { grouping } = host.view;
  const onClick = (): void => {
    grouping.toggleAll();
    host.reveal(0);
  };
  return button({ label: host.say(grouping.isAnyOpen ? 'group.fold' : 'group.unfold'), onClick });
}
