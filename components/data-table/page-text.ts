import { rangeText } from '../shared/table/parts.js';
import type { TableHost } from './host.js';

/** The rows on the page. Among headings that is the page's number. */
export function pageText({ view, say }: TableHost): string {
  const { rows, dataRows } = view;
  const { page, matches } = view.counts;
  if (rows === dataRows) return rangeText(page, matches, say);
  const count = say('table.count', { count: dataRows.length });
  return page.count > 1 ? say('group.page', { rows: count, index: page.index + 1, count: page.count }) : count;
}
