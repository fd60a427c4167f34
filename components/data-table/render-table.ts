import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { excerpt, phrase } from '../../src/messages/phrase.js';
import type { Column } from '../../src/table/column.js';
import { shownName } from '../../src/table/labels.js';
import { totalText, type Totals } from '../../src/view/totals.js';
import type { Say, View } from '../shared/states.js';
import { ariaSort, sortButton } from '../shared/table/parts.js';
import type { ColumnCells } from './cells.js';
import { lockOf } from './changes.js';
import { summaryView } from './column-summaries.js';
import type { Editing } from './editing.js';
import type { FilterControls } from './filter-controls.js';
import type { Place } from './grid-focus.js';
import { isIn, type Block } from './grid-range.js';
import type { Slice, TableHost } from './host.js';
import type { SelectionControls } from './selection-controls.js';

/** Everything that the `<table>` is drawn from. A feature that is off is undefined. */
export interface TablePlan {
  readonly host: TableHost;
  readonly name: string;
  readonly cells: readonly ColumnCells[];
  readonly rows: Slice;
  readonly columns: Slice;
  /** Each column's width in ems, when only some columns are in the DOM. */
  readonly widths: readonly number[] | undefined;
  readonly totals: Totals | undefined;
  readonly hasSummaries: boolean;
  readonly filters: FilterControls | undefined;
  readonly selection: SelectionControls | undefined;
  /** With an editor the table is a grid, and `current` is its tab stop. */
  readonly editor: Editing | undefined;
  readonly current: Place | undefined;
  /** The selected cells, if they are several. */
  readonly range: Block | undefined;
  readonly onSort: (column: Column, isAdding: boolean) => void;
}

const CHOICE_WIDTH = 2.6;
/** In a virtual table, longer text may end in an ellipsis, so the pointer shows it whole. */
const SHORT_TEXT = 20;

function tabIndexAt({ current }: TablePlan, row: number, column: number): number | undefined {
  return current && (current.row === row && current.column === column ? 0 : -1);
}

function headerRowCount({ filters, hasSummaries }: TablePlan): number {
  return 1 + (filters ? 1 : 0) + (hasSummaries ? 1 : 0);
}

/** Counts from 1, headers included. Only a table that leaves rows out has them. */
function ariaRow(plan: TablePlan, index: number): number | typeof nothing {
  return plan.rows.indexes.length < plan.host.view.rows.length ? index : nothing;
}

function ariaColumn({ widths, selection }: TablePlan, index: number): number | typeof nothing {
  return widths ? index + (selection ? 2 : 1) : nothing;
}

/** The cells of one row: `lead` in the column of checkboxes, then those in view, between spaces for the rest. */
function rowCells(
  plan: TablePlan,
  lead: () => unknown,
  cell: (cells: ColumnCells, index: number) => unknown,
): TemplateResult {
  const { cells, columns, selection } = plan;
  const space = (width: number): View => (width > 0 ? html`<td class="space" aria-hidden="true"></td>` : nothing);
  const inView = plan.widths
    ? repeat(
        columns.indexes,
        (index) => index,
        (index) => cell(cells[index], index),
      )
    : cells.map(cell);
  return html`${selection ? lead() : nothing}${space(columns.before)}${inView}${space(columns.after)}`;
}

/** A row of the header or the footer, with something for each column. */
function extraRow(
  plan: TablePlan,
  name: string,
  index: number,
  content: (column: Column, index: number) => unknown,
  lead?: string,
): TemplateResult {
  const cell = ({ column }: ColumnCells, place: number): TemplateResult =>
    html`<td class=${column.type} aria-colindex=${ariaColumn(plan, place)}>${content(column, place)}</td>`;
  return html`<tr class=${name} part=${name} aria-rowindex=${ariaRow(plan, index)}>
    ${rowCells(plan, () => html`<td aria-colindex=${ariaColumn(plan, -1)}>${lead}</td>`, cell)}
  </tr>`;
}

function headView(plan: TablePlan): TemplateResult {
  const { host, filters, selection, onSort } = plan;
  const { sortKeys, matches } = host.view;
  const choice = (): TemplateResult =>
    html`<th scope="col" class="choice" data-column="-1" aria-colindex=${ariaColumn(plan, -1)}>${selection?.renderAll(tabIndexAt(plan, -1, -1))}</th>`;
  const header = (cells: ColumnCells, index: number): TemplateResult =>
    html`<th scope="col" part="header" class=${cells.column.type} data-column=${index} data-widest=${plan.widths ? nothing : cells.widest} aria-colindex=${ariaColumn(plan, index)} aria-sort=${ariaSort(cells.column, sortKeys)}>
      ${sortButton(cells.column, sortKeys, (isAdding) => onSort(cells.column, isAdding), tabIndexAt(plan, -1, index))}
    </th>`;
  const summary = (column: Column): unknown =>
    guard([column, matches, host.languageKey], () => summaryView(column, matches, host));
  return html`<thead>
    <tr data-row="-1" aria-rowindex=${ariaRow(plan, 1)}>${rowCells(plan, choice, header)}</tr>
    ${plan.hasSummaries ? extraRow(plan, 'summaries', 2, summary) : nothing}
    ${filters ? extraRow(plan, 'filters', headerRowCount(plan), (column, index) => filters.render(column, index)) : nothing}
  </thead>`;
}

function bodyRow(plan: TablePlan, position: number): TemplateResult {
  const { host, selection, editor, current } = plan;
  const id = host.view.rows[position];
  const isSelected = selection !== undefined && host.view.marks.isSelected(id);
  const choice = (): TemplateResult =>
    html`<td class="choice" data-column="-1" aria-colindex=${ariaColumn(plan, -1)}>
      ${selection?.renderRow(id, position, plan.cells[0].textAt(id), tabIndexAt(plan, position, -1))}
    </td>`;
  const cell = (cells: ColumnCells, index: number): TemplateResult => {
    const { column, hasFormatter } = cells;
    const isOdd = column.type !== 'text' && column.textAt(id) !== undefined;
    const input = editor?.editor.renderIn(id, column, position) ?? nothing;
    const classes = `${column.type}${isOdd ? ' odd' : ''}${hasFormatter ? ' formatted' : ''}${input === nothing ? '' : ' editing'}`;
    const text = host.rowsInView && !hasFormatter && column.type === 'text' ? cells.textAt(id) : '';
    const mayBeCut = text.length > SHORT_TEXT || text.includes('\n');
    const tabIndex = input === nothing ? tabIndexAt(plan, position, index) : -1;
    return html`<td part="cell" class=${classes} data-column=${index} tabindex=${tabIndex ?? nothing} title=${mayBeCut ? text : nothing} aria-readonly=${editor && lockOf(host, column) ? 'true' : nothing} aria-selected=${isIn(plan.range, position, index) ? 'true' : nothing} aria-colindex=${ariaColumn(plan, index)}>${cells.contentAt(id)}${input}</td>`;
  };
  return html`<tr
    part=${isSelected ? 'row selected' : 'row'}
    class=${current?.row === position ? 'current' : nothing}
    data-row=${position}
    data-id=${id}
    aria-selected=${editor && selection ? isSelected : nothing}
    aria-rowindex=${ariaRow(plan, position + headerRowCount(plan) + 1)}
  >${rowCells(plan, choice, cell)}</tr>`;
}

function footView(plan: TablePlan, method: Totals): TemplateResult {
  const { view, say, activeLocale } = plan.host;
  const { matches } = view;
  const label = say(`table.${method}`);
  const total = (column: Column, index: number): unknown =>
    guard([column, index, matches, method, label, activeLocale], () => {
      const text = totalText(column, view.cells.columns, matches, method, activeLocale);
      return index > 0 ? text : text ? html`<span class="total-label">${label}</span> ${text}` : label;
    });
  return html`<tfoot>${extraRow(plan, 'totals', headerRowCount(plan) + view.rows.length + 1, total)}</tfoot>`;
}

function columnWidths({ columns, selection }: TablePlan, widths: readonly number[]): TemplateResult {
  const all = [
    selection ? CHOICE_WIDTH : 0,
    columns.before,
    ...columns.indexes.map((index) => widths[index]),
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
    role=${editor ? 'grid' : nothing}
    aria-multiselectable=${editor ? 'true' : nothing}
    aria-describedby=${editor ? 'keys' : nothing}
    aria-rowcount=${ariaRow(plan, headerRowCount(plan) + ids.length + (totals ? 1 : 0))}
    aria-colcount=${ariaColumn(plan, plan.cells.length - 1)}
    .style=${width ? `table-layout:fixed;width:${width}em` : ''}
  >
    <caption class="unseen">${name}</caption>
    ${widths ? columnWidths(plan, widths) : nothing}${headView(plan)}${gap(rows.before)}
    <tbody>${repeat(
      rows.indexes,
      (position) => ids[position] + host.view.marks.keyOffset,
      (position) => bodyRow(plan, position),
    )}</tbody>
    ${gap(rows.after)}${totals ? footView(plan, totals) : nothing}
  </table>`;
}
