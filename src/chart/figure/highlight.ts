import { excerpt, phrase } from '../../messages/phrase.js';
import { isUnset } from '../../options/checks.js';
import type { Column } from '../../table/column.js';
import { labelOf } from '../../table/labels.js';
import type { NameList } from '../../table/names.js';
import { listOf } from '../../values/list.js';
import { COLOR_COUNT } from '../colors/paint.js';
import { notableSeries } from '../defaults/notable.js';
import type { Search } from './figure.js';
import { matchNames, unknownNames, type Matches } from './matching.js';
import type { Records } from './records.js';
import type { Report } from './report.js';
import type { SeriesSource } from './series.js';

/** What `highlight` names. Undefined if it is unset or names nothing that the data has, so that nothing turns grey. */
export function highlightOf(
  given: NameList | undefined,
  series: readonly SeriesSource[],
  columns: readonly (Column | undefined)[],
  report: Report,
  locale: string,
): Matches<SeriesSource> | undefined {
  if (isUnset(given)) return undefined;
  // A whole string that names something is that thing, commas and all.
  const whole =
    typeof given === 'string' && given.includes(',') ? matchNames([given], series, columns, locale) : undefined;
  const matches = whole?.unknown.length === 0 ? whole : matchNames(listOf(given).map(String), series, columns, locale);
  report.notices.push(...unknownNames('highlight', matches, series, columns, false));
  const names = [...new Set(matches.names)].filter((name) => !matches.unknown.includes(name));
  if (names.length === 0) return undefined;
  const { style } = columns.find((column) => column?.style.labels) ?? series[0].column;
  report.descriptions.push(
    phrase('summary.highlighted', { names: names.map((name) => excerpt(labelOf(style, name))) }),
  );
  return matches;
}

/** For more lines than there are hues: a few that matter, and those that the reader has picked. Undefined for fewer. */
export function usualHighlight(
  series: readonly SeriesSource[],
  records: Records,
  pickedKeys: readonly string[],
  report: Report,
): { highlight: Matches<SeriesSource>; search: Search } | undefined {
  if (new Set(series.map(({ key }) => key)).size <= COLOR_COUNT) return undefined;
  const picked = pickedKeys.flatMap((key) => series.find((each) => each.key === key) ?? []).slice(-COLOR_COUNT);
  const notable = notableSeries(series, records).filter((each) => !picked.includes(each));
  const chosen = [...notable.slice(0, COLOR_COUNT - picked.length), ...picked];
  const names = chosen.map(({ name }) => name);
  report.descriptions.push(phrase('summary.highlighted', { names: names.map((name) => excerpt(name)) }));
  report.remarks.push(phrase('remark.grey', { count: series.length - chosen.length }));
  return {
    highlight: { names, ofSeries: new Map(chosen.map((each, rank) => [each, rank])), ofRows: new Map(), unknown: [] },
    search: { items: series.filter((each) => !chosen.includes(each)), picked },
  };
}
