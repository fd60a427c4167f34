import { isOn, isUnset } from '../../options/checks.js';
import type { Column } from '../../table/column.js';
import { rowsNamed } from '../../table/named-rows.js';
import { measuresIn } from '../../table/roles/roles.js';
import type { Table } from '../../table/table.js';
import { listOf } from '../../values/list.js';
import { givenColors } from '../colors/given.js';
import type { NamedColumns } from '../figure/encoding.js';
import type { ChartOptions, Flag } from '../options.js';

/** An author who speaks of series, or of one by its name, shows what they take the series to be. */

export function namesPointedAt({ highlight, order, colors }: ChartOptions): string[] {
  const listed = [highlight, order].flatMap((names) => (isUnset(names) ? [] : listOf(names).map(String)));
  return [...listed, ...givenColors(colors, () => true).names];
}

/** Adds the texts that are to be the series if they tell the rows apart: any, for a stack of one measure; else those with such a name. */
export function withWanted(
  table: Table,
  named: NamedColumns,
  options: ChartOptions & { readonly stacked?: Flag },
  locale: string,
): NamedColumns {
  if (named.series || named.isUnsplit || named.aggregate) return named;
  const names = namesPointedAt(options);
  const needsSeries =
    (isOn(options.stacked) || !isUnset(options.seriesLimit)) &&
    (named.ys ?? measuresIn(table.columns, [])).length === 1;
  const isNamed = (column: Column): boolean =>
    names.length > 0 && rowsNamed(column, names, locale).some((place) => place >= 0);
  return {
    ...named,
    wanted: table.columns.filter((column) => column.type === 'text' && (needsSeries || isNamed(column))),
  };
}
