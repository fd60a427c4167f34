import { cellText } from '../../table/cell-text.js';
import type { Column } from '../../table/column.js';
import { groupByColumn, groupByColumns } from '../../table/group.js';
import type { Table } from '../../table/table.js';
import type { Context } from '../context.js';
import type { Series, Swatch } from '../marks/track.js';
import type { Encoding } from './encoding.js';
import type { Records } from './records.js';
import { nameFormat, valuesTitle } from './titles.js';

/** A series before it has a colour. */
export interface SeriesSource extends Omit<Series, 'paint' | 'isHidden' | 'isSwitchable'> {
  /** What an author may call it. */
  readonly aliases: readonly string[];
  /** For a layer's series: the chart's own series that it belongs to, and whose colour and switch it shares. */
  readonly owner?: SeriesSource;
  /** It has the same values as its owner, and adds nothing to the data. */
  readonly isCopy?: boolean;
  /** The records that share an x have one value between them, which is drawn once. */
  readonly isShared?: boolean;
}

/** When filtering leaves one series of long data, nothing marks it as a series any more. It still keeps its colour. */
function survivorKey(table: Table, { styles }: Context): string | undefined {
  for (const column of table.columns) {
    const text = column.type === 'text' ? column.textAt(0) : undefined;
    if (text !== undefined && styles.has(`=${text}`) && groupByColumn(column).firstRows.length === 1) return `=${text}`;
  }
  return undefined;
}

/** One series for each y column and each value of the series column. */
export function ownSeries(
  table: Table,
  records: Records,
  context: Context,
  swatchOf: (name: string) => Swatch,
): SeriesSource[] {
  const { ys, series, seriesGroups } = records;
  if (!series || !seriesGroups) {
    const survivor = ys.length === 1 ? survivorKey(table, context) : undefined;
    return ys.map((column) => {
      const key = survivor ?? `:${column.name}`;
      return {
        name: column.name,
        key,
        column,
        group: undefined,
        swatch: swatchOf(column.name),
        aliases: [column.name, key.slice(1)],
      };
    });
  }
  const format = nameFormat(series, context.locale);
  return Array.from(seriesGroups.firstRows).flatMap((row, group) => {
    const [value, text] = [format(row), cellText(series, row)];
    if (ys.length === 1)
      return { name: value, key: `=${text}`, column: ys[0], group, swatch: swatchOf(value), aliases: [value, text] };
    return ys.map((column) => {
      const name = `${value}: ${column.name}`;
      return {
        name,
        key: `=${text}\n${column.name}`,
        column,
        group,
        swatch: swatchOf(name),
        aliases: [name, value, text, column.name],
      };
    });
  });
}

/** Whether the records that share an x and a panel all have the same value, where they have one. */
function agreesByX({ x, facet }: Records, { numbers }: Column): boolean {
  const { ids, firstRows } = groupByColumns(facet ? [x, facet] : [x], x.length);
  const seen = new Float64Array(firstRows.length).fill(NaN);
  return numbers.every((value, record) => {
    if (Number.isNaN(seen[ids[record]])) seen[ids[record]] = value;
    return Number.isNaN(value) || seen[ids[record]] === value;
  });
}

/**
 * One series for each column of each layer. In long data, a column that differs between the chart's series gets one
 * for each of those. `hasSlots` says that rows with the same x and series stand apart anyway.
 */
export function layerSeries(
  encoding: Encoding,
  records: Records,
  own: readonly SeriesSource[],
  hasSlots: boolean,
  locale: string,
): SeriesSource[] {
  return encoding.layers.flatMap(({ mark, ys, aggregate }, layer) =>
    records.layers[layer].flatMap((column, place): SeriesSource | SeriesSource[] => {
      const drawnAt = encoding.ys.indexOf(ys[place]);
      const name = drawnAt >= 0 && aggregate ? valuesTitle([ys[place]], aggregate, locale) : column.name;
      const source = {
        name,
        key: `${layer}+${column.name}`,
        column,
        group: undefined,
        swatch: mark.swatch,
        layer,
        aliases: [name],
      };
      const isCopy = drawnAt >= 0 && aggregate === encoding.aggregate && !(aggregate && records.series);
      const owners = own.filter((each) => each.column === records.ys[Math.max(0, drawnAt)]);
      if (isCopy)
        return owners.map((owner) => ({
          ...source,
          name: owner.name,
          key: owner.key,
          group: owner.group,
          owner,
          isCopy,
        }));
      const isShared =
        aggregate !== undefined || ((records.series !== undefined || !hasSlots) && agreesByX(records, column));
      if (isShared || !records.series) return { ...source, isShared };
      return owners.map((owner) => {
        const full = `${owner.aliases[records.ys.length > 1 ? 1 : 0]}: ${name}`;
        return { ...source, name: full, key: owner.key, group: owner.group, owner, aliases: [full, name] };
      });
    }),
  );
}
