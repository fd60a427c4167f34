import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Column } from '../../src/table/column.js';
import type { Totals } from '../../src/view/totals.js';
import type { View } from '../shared/states.js';
import type { ColumnCells } from './cells.js';
import type { ColumnPanel } from './column-panel.js';
import type { Editing } from './editing.js';
import type { FilterControls } from './filter-controls.js';
import type { Block, Place } from './grid-range.js';
import type { HeaderDrag } from './header-drag.js';
import type { Slice, TableHost } from './host.js';
import type { SelectionControls } from './selection-controls.js';

/** Everything that the `<table>` is drawn from. A feature that is off is undefined. */
export interface TablePlan {
  readonly host: TableHost;
  readonly name: string;
  readonly cells: readonly ColumnCells[];
  readonly rows: Slice;
  readonly columns: Slice;
  /** Only some columns are in the DOM. */
  readonly isWindowed: boolean;
  /** Each column's width in ems, where that is not left to the browser. */
  readonly widths: readonly number[] | undefined;
  /** How many of the first columns are pinned. */
  readonly pinCount: number;
  readonly totals: Totals | undefined;
  readonly hasSummaries: boolean;
  readonly filters: FilterControls | undefined;
  readonly selection: SelectionControls | undefined;
  readonly adjusting: { readonly panel: ColumnPanel; readonly drag: HeaderDrag } | undefined;
  /** With an editor the table is a grid, and `current` is its tab stop. */
  readonly editor: Editing | undefined;
  readonly current: Place | undefined;
  /** The selected cells, if they are several. */
  readonly range: Block | undefined;
  readonly onSort: (column: Column, isAdding: boolean) => void;
}

export function tabIndexAt({ current }: TablePlan, row: number, column: number): number | undefined {
  return current && (current.row === row && current.column === column ? 0 : -1);
}

export function headerRowCount({ filters, hasSummaries }: TablePlan): number {
  return 1 + (filters ? 1 : 0) + (hasSummaries ? 1 : 0);
}

/** Counts from 1, headers included. Only a table that leaves rows out has them. */
export function ariaRow(plan: TablePlan, index: number): number | typeof nothing {
  return plan.rows.indexes.length < plan.host.view.rows.length ? index : nothing;
}

export function ariaColumn({ isWindowed, selection }: TablePlan, index: number): number | typeof nothing {
  return isWindowed ? index + (selection ? 2 : 1) : nothing;
}

/** The classes and the style that pin a column's cells. The checkboxes, at -1, are pinned with the first. */
export function pinClass({ pinCount }: TablePlan, index: number): string {
  return pinCount === 0 || index >= pinCount ? '' : index === pinCount - 1 ? ' pinned last-pinned' : ' pinned';
}

export function pinStyle(plan: TablePlan, index: number): string {
  return pinClass(plan, index) ? `--_pin:var(--_pin-${index + (plan.selection ? 1 : 0)})` : '';
}

/** The cells of one row: `lead` in the column of checkboxes, the pinned ones, then those in view, between spaces for the rest. */
export function rowCells(
  plan: TablePlan,
  lead: () => unknown,
  cell: (cells: ColumnCells, index: number) => unknown,
): TemplateResult {
  const { cells, columns, selection, pinCount } = plan;
  const space = (width: number): View => (width > 0 ? html`<td class="space" aria-hidden="true"></td>` : nothing);
  const some = (indexes: readonly number[]): unknown =>
    plan.isWindowed
      ? repeat(
          indexes,
          (index) => index,
          (index) => cell(cells[index], index),
        )
      : indexes.map((index) => cell(cells[index], index));
  return html`${selection ? lead() : nothing}${some(columns.indexes.slice(0, pinCount))}${space(columns.before)}${some(columns.indexes.slice(pinCount))}${space(columns.after)}`;
}
