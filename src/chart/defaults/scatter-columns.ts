import { allValues, varies } from '../../table/all-values.js';
import type { Column } from '../../table/column.js';
import { coordinatesOf, rolesOf } from '../../table/roles/roles.js';
import type { Table } from '../../table/table.js';
import type { Encoding, NamedColumns } from '../figure/encoding.js';
import { seriesForColor, withColumns, withSeries, type Choice } from './columns.js';
import { freeColumns, leftOutNotices, noNumbers } from './free.js';
import { pooledNotices } from './kinds.js';
import { unixDates } from './time.js';

/** The columns of `size` and `label` are taken for an axis only if nothing else is left. */
export function chooseScatterColumns(
  table: Table,
  named: NamedColumns,
  extras: Pick<Encoding, 'size' | 'label'>,
): Choice {
  const roles = rolesOf(table.columns);
  const free = freeColumns(table, named).filter((column) => column !== named.x);
  const numbers = free.filter(({ type }) => type === 'number');
  const needed = (named.x ? 0 : 1) + (named.ys || named.aggregate === 'count' ? 0 : 1);
  const isFlag = (column: Column): boolean =>
    column.length >= 10 && allValues(column, (value) => value === 0 || value === 1);
  const isSpare = (column: Column): boolean =>
    ![extras.size, extras.label, named.colorBy].includes(column) && !named.layers.some(({ ys }) => ys.includes(column));
  // Years and counts in the first place are as good an x as any measure.
  const isMeasure = (column: Column): boolean =>
    roles.get(column) === 'measure' ||
    (!named.x && column === numbers[0] && ['time', 'counter'].includes(roles.get(column) ?? ''));
  const isGood = (column: Column): boolean =>
    isMeasure(column) && (varies(column) || table.rowCount === 1) && !isFlag(column);
  const rankOf = (column: Column): number =>
    (isSpare(column) ? 0 : 2) + (isGood(column) ? 0 : isMeasure(column) ? 1 : 4);
  const best = numbers.toSorted((a, b) => rankOf(a) - rankOf(b)).slice(0, needed);
  // Two of one rank keep the file's order. What only labels the rows goes across.
  const chosen = best.sort(
    (a, b) =>
      Number(isMeasure(a)) - Number(isMeasure(b)) ||
      Number(isSpare(b)) - Number(isSpare(a)) ||
      table.columns.indexOf(a) - table.columns.indexOf(b),
  );
  const dates = free.find(({ type }) => type === 'date');
  const { latitudes, longitudes } = coordinatesOf(free);
  if (needed === 2 && latitudes.length > 0 && !chosen.every(isMeasure))
    chosen.splice(0, 2, longitudes[0], latitudes[0]);
  else if (!named.x && dates && chosen.length === needed && !isMeasure(chosen[0])) chosen[0] = dates;
  const across = named.x ?? (chosen.length === needed ? chosen.shift() : dates);
  const x = (!named.x && across && unixDates(table, across)) || across;
  const ys = named.ys ?? (named.aggregate === 'count' ? [] : chosen.slice(0, 1));
  if (!x || (ys.length === 0 && named.aggregate !== 'count')) throw noNumbers(table, 2);
  const encoding = withSeries(
    { ...named, ...extras, x, ys },
    named.series ?? (named.aggregate && seriesForColor(x, named)),
  );
  return {
    table: withColumns(table, [x]),
    encoding,
    notices:
      named.ys || ys.length === 0 ? [] : [...leftOutNotices(table, encoding), ...pooledNotices(table, encoding, true)],
  };
}
