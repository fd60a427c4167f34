import { html, type TemplateResult } from 'lit';
import type { Preview } from '../../src/csv/records.js';

/** More columns than this would be out of sight. */
const MOST_COLUMNS = 40;

/** The first rows of a file that is still loading, as they were written. */
export function previewView({ names, rows }: Preview, label: string): TemplateResult {
  const shown = names.slice(0, MOST_COLUMNS);
  const rowView = (row: readonly string[]): TemplateResult =>
    html`<tr part="row">${shown.map((_, index) => html`<td part="cell">${row[index]}</td>`)}</tr>`;
  return html`<div class="scroller preview" aria-busy="true">
    <table part="table">
      <caption class="unseen">${label}</caption>
      <thead><tr>${shown.map((name) => html`<th scope="col" part="header" class="text">${name}</th>`)}</tr></thead>
      <tbody>${rows.map(rowView)}</tbody>
    </table>
  </div>`;
}
