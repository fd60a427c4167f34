import { html, nothing, type TemplateResult } from 'lit';
import type { Column } from '../../src/table/column.js';
import { cellFormat } from '../../src/table/format.js';
import { summarizeColumn, type ColumnSummary } from '../../src/view/column-summary.js';
import type { TableHost } from './host.js';
import { percentText } from '../../src/table/figures.js';

const HEIGHT = 26;

/** A share that is not quite none or all is never rounded to either. */
function shareText(share: number, locale: string): string {
  const percent = (value: number): string => percentText(value, locale);
  return share > 0 && share < 0.005
    ? `<${percent(0.01)}`
    : share < 1 && share >= 0.995
      ? `>${percent(0.99)}`
      : percent(share);
}

function histogramView(
  { counts, leastRow, mostRow }: NonNullable<ColumnSummary['histogram']>,
  format: (row: number) => string,
  { say }: TableHost,
): TemplateResult {
  const tallest = Math.max(...counts);
  const bars = counts.map((count, bin) =>
    count > 0 ? `M${bin + 0.08},${HEIGHT}v${-Math.max(1, (count / tallest) * HEIGHT)}h0.84V${HEIGHT}Z` : '',
  );
  const range = say('column.range', { least: format(leastRow), most: format(mostRow) });
  return html`<div role="img" aria-label=${range} title=${range}>
    <svg class="histogram" viewBox="0 0 ${counts.length} ${HEIGHT}" preserveAspectRatio="none" aria-hidden="true"><path d=${bars.join('')} /></svg>
  </div>`;
}

/** A small histogram or the commonest values, and the share that is missing, over the rows that pass the filters. */
export function summaryView(whole: Column, rows: Uint32Array, host: TableHost): TemplateResult {
  const { say, activeLocale } = host;
  const column = whole.take(rows);
  const { missingShare, histogram, top } = summarizeColumn(column);
  const format = cellFormat(column, activeLocale);
  return html`${histogram ? histogramView(histogram, format, host) : nothing}
    ${top?.values.map(({ row, share }) => html`<div class="top"><bdi>${format(row)}</bdi> <span>${shareText(share, activeLocale)}</span></div>`)}
    ${top?.values.length === 0 && top.distinct > 0 ? html`<div>${say('column.distinct', { count: top.distinct })}</div>` : nothing}
    <div>${missingShare > 0 ? say('column.missing', { share: shareText(missingShare, activeLocale) }) : say('column.complete')}</div>`;
}
