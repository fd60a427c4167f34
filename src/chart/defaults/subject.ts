import { say } from '../../messages/phrase.js';
import { varies } from '../../table/all-values.js';
import type { Column } from '../../table/column.js';
import { cellFormat } from '../../table/format.js';
import { shownName } from '../../table/labels.js';
import { rolesOf } from '../../table/roles/roles.js';
import { wordsOfName } from '../../table/roles/words.js';
import type { Table } from '../../table/table.js';
import { DAY, hasPartOf } from '../../values/date.js';
import type { Encoding } from '../figure/encoding.js';
import { INDICATORS, UNITS } from './kinds.js';

/** What all rows have in common says more in a heading than in a column. */

const isConstant = (column: Column): boolean => column.length > 1 && !column.isMissing(0) && !varies(column);

/** The year or the place that the rows are about. A moment is only when the file was made. */
export function subjectOf(table: Table, { x, series, facet }: Encoding, locale: string): string | undefined {
  const roles = rolesOf(table.columns);
  const isOverTime = (): boolean => !('made' in x) && (x.type === 'date' || roles.get(x) === 'time');
  const isSubject = (column: Column, index: number): boolean =>
    isConstant(column) &&
    ((roles.get(column) === 'time' && !isOverTime()) ||
      (index === 0 && column.type === 'text' && !INDICATORS.test(column.name))) &&
    ![x, series, facet].includes(column) &&
    !(column.type === 'date' && hasPartOf(column.numbers.subarray(0, 1), DAY));
  return table.columns
    .filter(isSubject)
    .map((column) => cellFormat(column, locale, true)(0))
    .find((text) => text.length <= 24 && !/_|\w:\w/.test(text));
}

/** What the values are, where columns such as "Indicator" and "Unit" say the same of all rows. Codes say nothing to a reader. */
export function measuredIn(table: Table, locale: string): string | undefined {
  const [what, unit] = [false, true].map((isUnit) =>
    table.columns
      .filter(({ name, type }) => type === 'text' && INDICATORS.test(name) && UNITS.test(name) === isUnit)
      .filter(isConstant)
      .map((column) => column.textAt(0) as string)
      .find((text) => text.length <= 90 && !/^\S*\w[_.]\w\S*$/.test(text) && (isUnit || /\p{Ll}|^\p{L}+$/u.test(text))),
  );
  return what && unit && !what.includes(unit) ? say('chart.in-unit', { what, unit }, locale) : what;
}

/** A name such as "Value" or "2022" leaves it to another column to say what is measured. */
export function isPlaceholder(column: Column): boolean {
  return /^(?:(?:obs |data |numeric )?values?|\d{4}(?: yr\d{4})?)$/.test(wordsOfName(shownName(column)));
}
