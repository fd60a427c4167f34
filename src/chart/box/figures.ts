import { phrase, say, type Phrase } from '../../messages/phrase.js';
import { sum } from '../../stats/sum.js';
import { Column } from '../../table/column.js';
import { textColumn } from '../../table/from-values.js';
import type { Table } from '../../table/table.js';
import { tableOf, type Series } from '../model/frame.js';
import type { Subject } from '../model/subject.js';
import type { BoxFigures } from '../statistics.js';
import type { BoxData } from './marks.js';

/** From the top of a box down. */
export const FIGURES = ['high', 'q3', 'median', 'q1', 'low'] as const;

/** A row for each box: its group, its count and its five figures. */
export function boxTable(subject: Subject, series: readonly Series[], boxes: readonly (readonly BoxData[])[]): Table {
  const { locale } = subject.context;
  const drawn = series.flatMap(({ name, records }, position) =>
    boxes[position].map((box, index) => ({ box, name, record: records[index] })),
  );
  const cellsOf = (figure: 'n' | (typeof FIGURES)[number]): { values: Float64Array } => ({
    values: Float64Array.from(drawn, ({ box }) => box[figure]),
  });
  const names = textColumn(say('legend.name', {}, locale), drawn.length, (row) => drawn[row].name);
  return tableOf([
    subject.records.x.take(Uint32Array.from(drawn, ({ record }) => record)),
    ...(subject.sources.length > 1 ? [names] : []),
    new Column('n', 'number', cellsOf('n'), { isGrouped: true }),
    ...FIGURES.toReversed().map(
      (figure) => new Column(say(`box.${figure}`, {}, locale), 'number', cellsOf(figure), subject.valueColumn.style),
    ),
  ]);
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
