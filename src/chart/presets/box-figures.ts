import { phrase, say, type Phrase } from '../../messages/phrase.js';
import { sum } from '../../stats/sum.js';
import { Column } from '../../table/column.js';
import { textColumn } from '../../table/from-values.js';
import type { Table } from '../../table/table.js';
import type { ChartData } from '../figure/chart-data.js';
import type { Reading } from '../figure/figure.js';
import { namedAs, tableOf } from '../figure/plotted.js';
import { commonColumn } from '../figure/value-axis.js';
import type { BoxData } from '../marks/box.js';
import type { Point, Track } from '../marks/track.js';
import type { BoxFigures } from '../statistics/statistics.js';

/** From the top of a box down. */
const FIGURES = ['high', 'q3', 'median', 'q1', 'low'] as const;

/** A row for each box: its group, its count and its five figures, then what the layers and `color-by` have there. */
export function boxTable(
  data: ChartData,
  tracks: readonly Track[],
  boxesOf: (track: Track) => readonly BoxData[],
): Table {
  const { records, context, series, layerSeries } = data;
  const { locale } = context;
  const drawn = tracks.flatMap((track) =>
    boxesOf(track).map((box, index) => ({ box, name: track.series.written, record: track.records[index] })),
  );
  const rows = Uint32Array.from(drawn, ({ record }) => record);
  const cellsOf = (figure: 'n' | (typeof FIGURES)[number]): { values: Float64Array } => ({
    values: Float64Array.from(drawn, ({ box }) => box[figure]),
  });
  const { style } = commonColumn(tracks.length > 0 ? tracks : series);
  const { colorBy } = records;
  return tableOf([
    records.facet?.take(rows),
    records.x.take(rows),
    series.length > 1
      ? textColumn(say('legend.name', {}, locale), drawn.length, (row) => drawn[row].name).restyle({
          labels: new Map(series.map(({ written, name }) => [written, name])),
        })
      : undefined,
    new Column('n', 'number', cellsOf('n'), { isGrouped: true }),
    ...FIGURES.toReversed().map(
      (figure) => new Column(say(`box.${figure}`, {}, locale), 'number', cellsOf(figure), style),
    ),
    ...layerSeries
      .filter(({ isHidden, isCopy }) => !isHidden && !isCopy)
      .map((each) => namedAs(each.column.take(rows), each)),
    [records.x, records.facet, ...records.ys].some((column) => column?.name === colorBy?.name)
      ? undefined
      : colorBy?.take(rows),
  ]);
}

export function readBox(data: ChartData, point: Point, box: BoxData, x: string): Reading {
  const { locale } = data.context;
  const { name } = point.track.series;
  const { precise } = data.formats(point.track);
  const title = data.series.length > 1 ? `${x}, ${name}` : x;
  if (box.n === 0) return { title, entries: [{ name, value: say('chart.no-data', {}, locale), point }] };
  const figures = FIGURES.map((figure) => ({
    name: say(`box.${figure}`, {}, locale),
    value: precise(box[figure]),
    point: figure === 'median' ? point : undefined,
  }));
  const tallies = [
    { name: say('box.outliers', {}, locale), value: box.outliers.length.toLocaleString(locale) },
    { name: 'n', value: box.n.toLocaleString(locale) },
  ];
  return { title, entries: [...figures, ...tallies] };
}

/** `ofMedians` describes the medians as a bar chart's values. Here they are called medians, and the counts are of rows. */
export function summarizeBoxes(ofMedians: readonly Phrase[], boxes: readonly BoxFigures[], title: string): Phrase[] {
  const outliers = sum(boxes.map((box) => box.outliers.length));
  const sentences = ofMedians.flatMap(({ key, parameters }): Phrase | Phrase[] => {
    if (key === 'summary.opening')
      return phrase('summary.boxes-opening', { ...parameters, title, count: sum(boxes.map(({ n }) => n)) });
    if (key === 'summary.extremes') return phrase('summary.medians', parameters);
    if (key === 'summary.one-value' || key === 'summary.constant') return phrase('summary.one-median', parameters);
    return key === 'summary.missing' ? [] : { key, parameters };
  });
  return outliers > 0 ? [...sentences, phrase('summary.outliers', { count: outliers })] : sentences;
}
