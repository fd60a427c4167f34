import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Aggregate } from '../../src/table/aggregate.js';
import { shownName } from '../../src/table/labels.js';
import { isHeading } from '../../src/view/grouping.js';
import { servedTotalText } from '../../src/view/served.js';
import { totalText } from '../../src/view/totals.js';
import type { ColumnCells } from './cells.js';
import { lockOf } from './changes.js';
import { isIn } from './grid-range.js';
import { countedRows, foldButton } from './group-row.js';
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

/** In a virtual table, longer text may end in an ellipsis, so the pointer shows it whole. */
const SHORT_TEXT = 20;

function dataRow(plan: TablePlan, position: number, id: number): TemplateResult {
  const { host, selection, editor, current } = plan;
  const isSelected = selection !== undefined && host.view.marks.isSelected(id);
  const choice = (): TemplateResult =>
    html`<td class="choice${pinClass(plan, -1)}" .style=${pinStyle(plan, -1)} data-column="-1" aria-colindex=${ariaColumn(plan, -1)}>
      ${selection?.renderRow(id, position, plan.cells[0].textAt(id), tabIndexAt(plan, position, -1))}
    </td>`;
  const cell = (cells: ColumnCells, index: number): TemplateResult => {
    const { column, hasFormatter, mark } = cells;
    const isOdd = column.type !== 'text' && column.textAt(id) !== undefined;
    const input = editor?.editor.renderIn(id, column, position) ?? nothing;
    const classes = `${column.type}${isOdd ? ' odd' : ''}${hasFormatter ? ' formatted' : ''}${mark ? ' marked' : ''}${input === nothing ? '' : ' editing'}${pinClass(plan, index)}`;
    const text = host.rowsInView && !hasFormatter && column.type === 'text' ? cells.textAt(id) : '';
    const title = text.length > SHORT_TEXT || text.includes('\n') ? text : nothing;
    const tabIndex = (input === nothing ? tabIndexAt(plan, position, index) : -1) ?? nothing;
    const readOnly = editor && lockOf(host, column) ? 'true' : nothing;
    const inRange = isIn(plan.range, position, index) ? 'true' : nothing;
    const content = mark ? mark(id, cells.contentAt(id), editor !== undefined) : cells.contentAt(id);
    return index === 0 && plan.pinCount > 0
      ? html`<th scope="row" part="cell" class=${classes} .style=${pinStyle(plan, index)} data-column=${index} tabindex=${tabIndex} title=${title} aria-readonly=${readOnly} aria-selected=${inRange} aria-colindex=${ariaColumn(plan, index)}>${content}${input}</th>`
      : html`<td part="cell" role=${editor && index === 0 ? 'rowheader' : nothing} class=${classes} .style=${pinStyle(plan, index)} data-column=${index} tabindex=${tabIndex} title=${title} aria-readonly=${readOnly} aria-selected=${inRange} aria-colindex=${ariaColumn(plan, index)}>${content}${input}</td>`;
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

export function methodName({ host }: TablePlan, method: Aggregate): string {
  return host.say(method === 'count' ? 'table.count-of' : `table.${method}`);
}

/** A column's total over some rows. It names its method where columns differ in that, or with `isNamed`. */
export function totalView(plan: TablePlan, index: number, rows: Uint32Array, isNamed = false): unknown {
  const { host, totals } = plan;
  const { column, isSpark } = plan.cells[index];
  const method = totals?.methodOf(column);
  // Under the header of a sparkline, a total must say which of its columns it is of.
  const name = method && (isNamed || isSpark || !totals?.method) ? methodName(plan, method) : '';
  const label = name && isSpark ? `${name} ${shownName(column)}` : name;
  const { served } = host.view;
  return guard([column, rows, method, label, served, host.activeLocale], () => {
    const text = !method
      ? ''
      : served
        ? servedTotalText(column, served, method, host.activeLocale)
        : totalText(column, rows, method, host.activeLocale);
    return text && label ? html`<span class="method">${label}</span> ${text}` : text;
  });
}

/** Its button runs over the columns before the first that has a total. */
function groupRow(plan: TablePlan, position: number, id: number): TemplateResult {
  const { host, cells, columns, current, totals, pinCount } = plan;
  const group = host.view.grouping.groupOf(id);
  const counted = countedRows(host, group);
  const isTotalled = (index: number): boolean => totals?.methodOf(cells[index].column) !== undefined;
  const joined = pinCount > 0 ? columns.indexes.slice(0, pinCount) : columns.indexes;
  const firstTotal = joined.findIndex((index, place) => place > 0 && isTotalled(index));
  const spanned = joined.slice(0, firstTotal < 0 ? undefined : firstTotal);
  const isCurrent = current?.row === position && (current.column < 0 || spanned.includes(current.column));
  const cell = ({ column }: ColumnCells, index: number): unknown => {
    if (!spanned.includes(index))
      return html`<td class="total ${column.type}${pinClass(plan, index)}" .style=${pinStyle(plan, index)} data-column=${index} tabindex=${tabIndexAt(plan, position, index) ?? nothing} aria-colindex=${ariaColumn(plan, index)}>${totalView(plan, index, counted)}</td>`;
    if (index !== spanned[0]) return nothing;
    const pinnedAs = spanned.length <= pinCount ? index : Infinity;
    return html`<th scope="row" class="label${pinClass(plan, pinnedAs)}" .style=${pinStyle(plan, pinnedAs)} colspan=${spanned.length} data-column=${index} aria-colindex=${ariaColumn(plan, index)}>${foldButton(host, group, current && (isCurrent ? 0 : -1), isTotalled(index) ? totalView(plan, index, counted, true) : nothing)}</th>`;
  };
  const lead = (): TemplateResult =>
    html`<td class=${pinClass(plan, -1)} .style=${pinStyle(plan, -1)} aria-colindex=${ariaColumn(plan, -1)}></td>`;
  return html`<tr part="group" data-row=${position} data-id=${id} aria-rowindex=${ariaRow(plan, position + headerRowCount(plan) + 1)}>${rowCells(plan, lead, cell)}</tr>`;
}

export function bodyRow(plan: TablePlan, position: number): TemplateResult {
  const id = plan.host.view.rows[position];
  return (isHeading(id) ? groupRow : dataRow)(plan, position, id);
}
