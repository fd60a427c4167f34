import { Column, NO_ROW } from '../../table/column.js';
import { shownName } from '../../table/labels.js';
import { distinctColumns } from '../../table/names.js';
import { Table } from '../../table/table.js';
import { groupByColumn } from '../../table/group.js';
import type { Track } from '../marks/track.js';
import type { ChartData, ChartSeries } from './chart-data.js';
import type { SlottedFrame } from './frames.js';
import { rangesOf } from './ranges.js';
import type { SeriesNames } from './series.js';
import { isEveryRow } from './tracks.js';

/** The `plotted` of a chart with slots: a row for each slot of each frame. */

export function tableOf(columns: readonly (Column | undefined)[]): Table {
  return new Table(distinctColumns([...new Set(columns)].filter((column) => column !== undefined)));
}

/** A column under the name that programs know a series by, which readers see under its other. */
export function namedAs(column: Column, { name, written }: SeriesNames): Column {
  const renamed = column.rename(written);
  return shownName(renamed) === name
    ? renamed
    : renamed.restyle({ ...column.style, labels: new Map(column.style.labels).set(written, name) });
}

function within(series: SeriesNames, column: Column): SeriesNames {
  return { name: `${series.name}: ${shownName(column)}`, written: `${series.written}: ${column.name}` };
}

/** A record of each row. */
export function slotRecords(frames: readonly SlottedFrame[]): Uint32Array {
  return frames.length === 1
    ? frames[0].firstRecords
    : Uint32Array.from(frames.flatMap(({ firstRecords }) => [...firstRecords]));
}

/** The tracks of each series, with the row at which their frame starts. */
function tracksBySeries(frames: readonly SlottedFrame[]): Map<Track['series'], [Track, number][]> {
  const found = new Map<Track['series'], [Track, number][]>();
  let start = 0;
  for (const { tracks, layerTracks, positions } of frames) {
    for (const track of [...tracks, ...layerTracks])
      found.set(track.series, [...(found.get(track.series) ?? []), [track, start]]);
    start += positions.length;
  }
  return found;
}

/** Missing where the series has no row. */
function spread(
  tracks: readonly [Track, number][],
  count: number,
  pick: (track: Track) => Float64Array | undefined,
): Float64Array {
  const only = tracks.length === 1 ? pick(tracks[0][0]) : undefined;
  if (only?.length === count) return only;
  const values = new Float64Array(count).fill(NaN);
  for (const [track, start] of tracks)
    pick(track)?.forEach((value, index) => (values[start + (track.slots?.[index] ?? 0)] = value));
  return values;
}

/** The `color-by` column: once if each row has one value, else once for each series. One that is there already is left out. */
function colorColumns(
  { records }: ChartData,
  shown: readonly ChartSeries[],
  tracksOf: (series: ChartSeries) => [Track, number][],
  rows: Uint32Array,
): Column[] {
  const { colorBy, x, facet, series: seriesColumn, ys, lows, highs, layers } = records;
  if (
    !colorBy ||
    [x, facet, seriesColumn, ...ys, ...lows, ...highs, ...layers.flat()].some((column) => column?.name === colorBy.name)
  )
    return [];
  if (!seriesColumn) return [colorBy.take(rows)];
  const { ids } = groupByColumn(colorBy);
  const perSeries = shown.map((series) => {
    const own = new Uint32Array(rows.length).fill(NO_ROW);
    for (const [{ records: all, slots }, start] of tracksOf(series))
      all.forEach((record, index) => (own[start + (slots?.[index] ?? 0)] = record));
    return own;
  });
  if (perSeries.every((own) => own.every((record, row) => record === NO_ROW || ids[record] === ids[rows[row]])))
    return [colorBy.take(rows)];
  return shown.map((series, place) => namedAs(colorBy.take(perSeries[place]), within(series, colorBy)));
}

/** A column for each series on show, then those of `y-low` and `y-high`, of the layers, and of `color-by`. */
export function valueColumns(data: ChartData, frames: readonly SlottedFrame[], rows: Uint32Array): Column[] {
  const bySeries = tracksBySeries(frames);
  const tracksOf = (series: ChartSeries): [Track, number][] => bySeries.get(series) ?? [];
  const columnOf = (series: ChartSeries, { name, type, style }: Column, pick: Parameters<typeof spread>[2]): Column =>
    new Column(name, type === 'date' ? type : 'number', { values: spread(tracksOf(series), rows.length, pick) }, style);
  const valuesOf = (series: ChartSeries): Column =>
    namedAs(
      columnOf(series, tracksOf(series).at(0)?.[0].column ?? series.column, ({ y }) => y),
      series,
    );
  const shown = data.series.filter(({ isHidden }) => !isHidden);
  const ranges = shown.flatMap((series) =>
    (['low', 'high'] as const).flatMap((end) => {
      const column = rangesOf(data.records).get(series.column)?.[end];
      if (!column) return [];
      const ends = columnOf(series, column, (track) => track[end]);
      return data.records.series ? namedAs(ends, within(series, column)) : ends;
    }),
  );
  const layers = data.layerSeries.filter(({ isHidden, isCopy }) => !isHidden && !isCopy);
  return [...shown.map(valuesOf), ...ranges, ...layers.map(valuesOf), ...colorColumns(data, shown, tracksOf, rows)];
}

/** The facet, `x`, then the values. */
export function plottedTable(data: ChartData, frames: readonly SlottedFrame[]): Table {
  const { x, facet } = data.records;
  const rows = slotRecords(frames);
  return tableOf([
    facet?.take(rows),
    isEveryRow(rows, x.length) ? x : x.take(rows),
    ...valueColumns(data, frames, rows),
  ]);
}
