import { excerpt, phrase } from '../../messages/phrase.js';
import { isUnset } from '../../options/checks.js';
import type { Column } from '../../table/column.js';
import { labelOf } from '../../table/labels.js';
import type { NameList } from '../../table/names.js';
import { listOf } from '../../values/list.js';
import { matchNames, unknownNames, type Matches } from './matching.js';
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
