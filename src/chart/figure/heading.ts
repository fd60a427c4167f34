import { excerpt, say } from '../../messages/phrase.js';
import { shownName } from '../../table/labels.js';
import { isUnnamed } from '../../table/roles/words.js';
import type { ChartData } from './chart-data.js';
import { capitalized } from './titles.js';

/** A made heading fits on a line of a wide chart, or two of a narrow one. */
const LONGEST = 72;

/** The columns that divide a chart into panels and series. */
export function dividersOf({ records }: ChartData): string[] {
  const columns = [records.facet, records.series];
  return [...new Set(columns.flatMap((column) => (column && !isUnnamed(column.name) ? shownName(column) : [])))];
}

/** A made heading: the first of these titles that is short enough, with what its rows are about. */
export function headingOf(
  { encoding: { subject, page }, context: { locale } }: ChartData,
  ...titles: readonly string[]
): string {
  const forms = titles
    .map((title) => (subject ? say('chart.about', { title, subject }, locale) : title))
    .map((title) => (page ? say('remark.of-series', { name: excerpt(page), finding: title }, locale) : title));
  const fitting = forms.find((form) => form.length <= LONGEST) ?? excerpt(forms.at(-1) as string, 2 * LONGEST - 20);
  return capitalized(fitting, locale);
}

/** A title, and before it the same with the columns that divide the chart. */
export function withDividers(data: ChartData, title: string): string[] {
  const series = dividersOf(data);
  return series.length > 0 ? [say('chart.for-each', { title, series }, data.context.locale), title] : [title];
}
