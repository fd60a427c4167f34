import { cellText } from '../../table/cell-text.js';
import type { Column } from '../../table/column.js';
import { groupByColumn, groupByColumns } from '../../table/group.js';
import { labelOf, shownName, unlabelled } from '../../table/labels.js';
import type { Table } from '../../table/table.js';
import type { Context } from '../context.js';
import type { Series, Swatch } from '../marks/track.js';
import type { Cut } from './cuts.js';
import type { Encoding } from './encoding.js';
import type { Records } from './records.js';
import { nameFormat, valuesTitle } from './titles.js';

export type SeriesNames = Pick<Series, 'name' | 'written'>;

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
  /** It holds the series that `series-limit` cut. */
  readonly isOther?: boolean;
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
  { records, encoding, keptGroups, otherSeries }: Cut,
  context: Context,
  swatchOf: (names: SeriesNames) => Swatch,
): SeriesSource[] {
  const { ys, series, seriesGroups } = records;
  const { isByMeasure, isOneOfSeveral, wholeSeries } = encoding;
  const writtenAt = (record: number, column: Column, value: string): string => {
    const whole = wholeSeries === undefined ? value : cellText(table.column(wholeSeries), record);
    return ys.length > 1 || isOneOfSeveral ? `${whole}: ${column.name}` : whole;
  };
  const sourceOf = (
    names: SeriesNames,
    key: string,
    column: Column,
    group: number | undefined,
    ...aliases: string[]
  ): SeriesSource => ({
    ...names,
    key,
    column,
    group,
    swatch: swatchOf(names),
    aliases: [names.name, ...aliases, names.written],
    isOther: aliases.at(-1) === otherSeries,
  });
  if (!series || !seriesGroups) {
    const survivor = ys.length === 1 ? survivorKey(table, context) : undefined;
    return ys.map((column) => {
      const key = survivor ?? `:${column.name}`;
      const names = { name: shownName(column), written: wholeSeries ? writtenAt(0, column, '') : column.name };
      return sourceOf(names, key, column, undefined, labelOf(column.style, key.slice(1)), key.slice(1));
    });
  }
  const format = nameFormat(series, context.locale);
  const plainFormat = nameFormat(unlabelled(series), context.locale);
  return Array.from(seriesGroups.firstRows).flatMap((row, group) => {
    if (keptGroups?.has(group) === false) return [];
    const [value, written, text] = [format(row), plainFormat(row), cellText(series, row)];
    // With a panel for each measure, a series is the same in all of them, with one colour and one switch.
    if (ys.length === 1 || isByMeasure)
      return ys.map((column) =>
        sourceOf({ name: value, written: writtenAt(row, column, written) }, `=${text}`, column, group, written, text),
      );
    return ys.map((column) => {
      const names = { name: `${value}: ${shownName(column)}`, written: writtenAt(row, column, written) };
      return sourceOf(
        names,
        `=${text}\n${column.name}`,
        column,
        group,
        value,
        written,
        shownName(column),
        column.name,
        text,
      );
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
      const nameOf = (each: Column): string =>
        drawnAt >= 0 && aggregate ? valuesTitle([each], aggregate, locale) : shownName(each);
      const named = drawnAt >= 0 ? ys[place] : column;
      const [name, written] = [named, unlabelled(named)].map(nameOf);
      const source = {
        name,
        written,
        key: `${layer}+${column.name}`,
        column,
        group: undefined,
        swatch: mark.swatch,
        layer,
        aliases: [name, written],
      };
      const isCopy =
        drawnAt >= 0 && aggregate === encoding.aggregate && !encoding.transform && !(aggregate && records.series);
      const owners = own.filter((each) => each.column === records.ys[Math.max(0, drawnAt)]);
      if (isCopy)
        return owners.map((owner) => ({
          ...source,
          name: owner.name,
          written: owner.written,
          key: owner.key,
          group: owner.group,
          owner,
          isCopy,
        }));
      const isShared =
        aggregate !== undefined || ((records.series !== undefined || !hasSlots) && agreesByX(records, column));
      if (isShared || !records.series) return { ...source, isShared };
      return owners.map((owner) => {
        const [value, writtenValue] = records.ys.length > 1 ? owner.aliases.slice(1) : [owner.name, owner.written];
        const names = { name: `${value}: ${name}`, written: `${writtenValue}: ${written}` };
        return { ...source, ...names, key: owner.key, group: owner.group, owner, aliases: [names.name, name, written] };
      });
    }),
  );
}
