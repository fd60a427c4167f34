import { isUnset } from '../../options/checks.js';
import type { Column } from '../../table/column.js';
import { listOf } from '../../values/list.js';
import type { ChartOptions } from '../options.js';
import { matchNames, unknownNames } from './matching.js';
import type { Report } from './report.js';
import type { SeriesSource } from './series.js';

/** `order` names categories, series or panels, in any mix. Those that it names come first, and the rest follow. */

export function orderOption({ order }: ChartOptions): string[] {
  return isUnset(order) ? [] : listOf(order).map(String);
}

/** The series in that order, with the one for the rest last. It warns of names that neither they nor the `columns` have. */
export function inOrder(
  all: readonly SeriesSource[],
  names: readonly string[],
  columns: readonly (Column | undefined)[],
  report: Report,
  locale: string,
): SeriesSource[] {
  const matches = matchNames(names, all, columns, locale);
  report.notices.push(...unknownNames('order', matches, all, columns, matches.unknown.length < names.length));
  const rankOf = (source: SeriesSource): number =>
    matches.ofSeries.get(source) ?? names.length + Number(source.isOther ?? false);
  return all.toSorted((a, b) => rankOf(a) - rankOf(b));
}
