import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { excerpt, phrase } from '../../src/messages/phrase.js';
import type { Column } from '../../src/table/column.js';
import { shownName } from '../../src/table/labels.js';
import { isHeading } from '../../src/view/grouping.js';
import type { Say, View } from '../shared/states.js';
import { ariaSort, sortButton } from '../shared/table/parts.js';
import type { ColumnCells } from './cells.js';
import { summaryView } from './column-summaries.js';
import {
  ariaColumn,
  ariaRow,
  headerRowCount,
  pinClass,
  pinStyle,
  rowCells,
  tabIndexAt,
  type TablePlan,
} from './plan.js';
import { bodyRow, methodName, totalView } from './render-rows.js';

const CHOICE_WIDTH = 2.6;

/** A row of the header or the footer, with something for each column. */
function extraRow(
  plan: TablePlan,
  name: string,
  index: number,
  content: (column: Column, index: number) => unknown,
): TemplateResult {
  const cell = ({ column }: ColumnCells, place: number): TemplateResult =>
    html`<td class="${column.type}${name === 'totals' ? ' total' : ''}${pinClass(plan, place)}" .style=${pinStyle(plan, place)} aria-colindex=${ariaColumn(plan, place)}>${content(column, place)}</td>`;
  return html`<tr class=${name} part=${name} aria-rowindex=${ariaRow(plan, index)}>
    ${rowCells(plan, () => html`<td class="lead${pinClass(plan, -1)}" .style=${pinStyle(plan, -1)} aria-colindex=${ariaColumn(plan, -1)}></td>`, cell)}
  </tr>`;
}

function headView(plan: TablePlan): TemplateResult {
  const { host, filters, selection, adjusting, editor, onSort } = plan;
  const { sortKeys, matches } = host.view;
  const choice = (): TemplateResult =>
    html`<th scope="col" class="choice${pinClass(plan, -1)}" .style=${pinStyle(plan, -1)} data-column="-1" aria-colindex=${ariaColumn(plan, -1)}>${selection?.renderAll(tabIndexAt(plan, -1, -1))}</th>`;
  const header = (cells: ColumnCells, index: number): TemplateResult =>
    html`<th scope="col" part="header" class="${cells.column.type}${cells.headerClass}${pinClass(plan, index)}" .style=${pinStyle(plan, index)} @pointerdown=${adjusting?.drag.onPress} data-column=${index} data-widest=${plan.widths ? nothing : cells.widest} aria-colindex=${ariaColumn(plan, index)} aria-sort=${ariaSort(cells.column, sortKeys)}>
      ${sortButton(cells.column, sortKeys, (isAdding) => onSort(cells.column, isAdding), tabIndexAt(plan, -1, index), cells.title)}${adjusting?.drag.renderEdge(cells.column, cells.roughWidth, editor !== undefined)}
    </th>`;
  const summary = (column: Column): unknown =>
    guard([column, matches, host.languageKey], () => summaryView(column, matches, host));
  return html`<thead>
    <tr data-row="-1" aria-rowindex=${ariaRow(plan, 1)}>${rowCells(plan, choice, header)}</tr>
    ${plan.hasSummaries ? extraRow(plan, 'summaries', 2, summary) : nothing}
    ${filters ? extraRow(plan, 'filters', headerRowCount(plan), (column, index) => filters.render(column, index)) : nothing}
  </thead>`;
}

function footView(plan: TablePlan): TemplateResult {
  const { host, totals } = plan;
  const { matches, rows } = host.view;
  const total = (column: Column, index: number): unknown =>
    index === 0 && totals?.method && !totals.methodOf(column)
      ? methodName(plan, totals.method)
      : totalView(plan, index, matches, index === 0);
  return html`<tfoot>${extraRow(plan, 'totals', headerRowCount(plan) + rows.length + 1, total)}</tfoot>`;
}

/** In ems, what the headings of groups need of the first column. */
function labelWidth({ host: { view }, cells, totals, pinCount }: TablePlan): number {
  const [first, second] = [0, 1].map((index) => index < cells.length && totals?.methodOf(cells[index].column));
  return view.rows === view.dataRows ? 0 : pinCount > 0 ? 11 : first ? 21 : second ? 13 : 8;
}

function columnWidths({ columns, selection, pinCount }: TablePlan, widths: readonly number[]): TemplateResult {
  const all = [
    selection ? CHOICE_WIDTH : 0,
    ...columns.indexes.slice(0, pinCount).map((index) => widths[index]),
    columns.before,
    ...columns.indexes.slice(pinCount).map((index) => widths[index]),
    columns.after,
  ];
  return html`<colgroup>${all.filter((width) => width > 0).map((width) => html`<col .style=${`width:${width}em`} />`)}</colgroup>`;
}

/** A name from the first few columns. */
export function tableName(cells: readonly ColumnCells[], say: Say): string {
  const names = cells.slice(0, 3).map(({ column }) => excerpt(shownName(column)));
  const more = cells.length - names.length;
  return say('table.name', { columns: more > 0 ? [...names, phrase('more', { count: more })] : names });
}

export function tableView(plan: TablePlan): TemplateResult {
  const { host, name, rows, widths, totals, editor, selection } = plan;
  const ids = host.view.rows;
  const gap = (height: number): View =>
    height > 0
      ? html`<tbody class="gap" aria-hidden="true"><tr><td .style=${`height:${height}px`}></td></tr></tbody>`
      : nothing;
  const width = widths?.reduce((total, each) => total + each, selection ? CHOICE_WIDTH : 0);
  return html`<table
    part="table"
    class="${widths ? 'sized' : ''}${plan.adjusting ? ' adjustable' : ''}"
    role=${editor ? 'grid' : nothing}
    aria-multiselectable=${editor ? 'true' : nothing}
    aria-describedby=${editor ? 'keys' : nothing}
    aria-rowcount=${ariaRow(plan, headerRowCount(plan) + ids.length + (totals ? 1 : 0))}
    aria-colcount=${ariaColumn(plan, plan.cells.length - 1)}
    .style=${width ? `table-layout:fixed;width:${width}em` : `--_label:${labelWidth(plan)}em`}
  >
    <caption class="unseen">${name}</caption>
    ${widths ? columnWidths(plan, widths) : nothing}${headView(plan)}${gap(rows.before)}
    <tbody>${repeat(
      rows.indexes,
      (position) =>
        isHeading(ids[position])
          ? host.view.grouping.groupOf(ids[position]).path
          : ids[position] + host.view.marks.keyOffset,
      (position) => bodyRow(plan, position),
    )}</tbody>
    ${gap(rows.after)}${totals ? footView(plan) : nothing}
  </table>`;
}
