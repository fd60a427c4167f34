import { chartMessages } from '../../messages/english/charts.js';
import { warning, type Notice } from '../../messages/notice.js';
import { callAuthors, isUnset, requireFunction } from '../../options/checks.js';
import { excerpt, phrase, say, usePhrases, type Phrase } from '../../messages/phrase.js';
import { Column, gatherNumbers } from '../../table/column.js';
import { writtenDecimals } from '../../table/decimals.js';
import { titleOf, type Format } from '../../table/format.js';
import type { Table } from '../../table/table.js';
import { formatsFor, type Formats } from '../axes/formats.js';
import { type ChartOptions } from '../options.js';
import type { Context, LegendEntry, PointDetail, Track } from '../plot.js';
import { noStatistics } from '../statistics.js';
import type { Choice } from './columns.js';
import type { Series } from './frame.js';
import {
  capitalized,
  recordsOf,
  seriesOf,
  shownSeries,
  valuesTitle,
  type Records,
  type SeriesSource,
} from './records.js';

usePhrases(chartMessages);

const MOST_FINDINGS = 12;

/** What a chart is about: its records, its series and their names. Every chart type starts from one. */
export class Subject {
  readonly records: Records;
  /** Every series, and those that are switched on. */
  readonly sources: readonly SeriesSource[];
  readonly shown: readonly SeriesSource[];
  readonly xTitle: string;
  readonly yTitle: string;
  readonly notices: Notice[] = [];
  readonly remarks: Phrase[] = [];
  readonly statistics = noStatistics();
  readonly options: ChartOptions;
  readonly context: Context;
  readonly #table: Table;
  readonly #choice: Choice;
  readonly #formats = new Map<Column, Formats>();

  constructor(table: Table, choice: Choice, options: ChartOptions, context: Context) {
    this.#table = table;
    this.#choice = choice;
    this.options = options;
    this.context = context;
    this.records = recordsOf(choice, context.locale);
    this.sources = seriesOf(table, this.records, context);
    this.shown = shownSeries(this.sources, context);
    this.xTitle = options.xLabel || titleOf(choice.x);
    this.yTitle = options.yLabel || valuesTitle(choice, context.locale);
    if (!isUnset(options.pointColor)) requireFunction('pointColor', options.pointColor);
  }

  title(key: 'chart.by' | 'chart.against'): string {
    const { locale } = this.context;
    const { series } = this.records;
    const title = say(key, { x: this.xTitle, y: this.yTitle }, locale);
    return capitalized(series ? say('chart.for-each', { title, series: series.name }, locale) : title, locale);
  }

  /** The value axis' title. A generated heading or a legend of columns would say the same again. */
  get valueAxisTitle(): string {
    const { ys, aggregate } = this.records;
    if (!this.context.hasHeading) return '';
    return ys.length === 1 ? this.yTitle : aggregate ? say(`chart.${aggregate}`, {}, this.context.locale) : '';
  }

  /** The column that the value axis takes its style from. It has a sign only if every series has the same. */
  get valueColumn(): Column {
    const columns = this.shown.length > 0 ? [...new Set(this.shown.map(({ column }) => column))] : this.records.ys;
    return columns.length === 1 ? columns[0] : commonColumn(columns);
  }

  formats({ column }: Pick<Series, 'column'>): Formats {
    if (!this.#formats.has(column))
      this.#formats.set(column, formatsFor(column, 'y-format', this.options.yFormat, this.context.locale));
    return this.#formats.get(column) as Formats;
  }

  /** A point's value in words. A cell such as `<1` is shown as typed. */
  valueText(series: Series, index: number, format: Format = this.formats(series).precise): string {
    if (!Number.isNaN(series.y[index])) return format(series.y[index]);
    const typed = series.column.textAt(series.records[index]);
    return say(typed === undefined ? 'chart.no-data' : 'chart.not-drawn', { typed }, this.context.locale);
  }

  detail(series: Series, index: number): PointDetail {
    const { records } = this;
    const { rowsOf = (_, rows) => this.#table.take(rows) } = this.#choice;
    const record = series.records[index];
    const y = series.y[index];
    let rows: Table | undefined;
    return {
      x: records.x.get(record),
      y: Number.isNaN(y) ? null : y,
      series: series.name,
      // `pointColor` is asked about every point, and seldom wants the rows.
      get rows() {
        return (rows ??= rowsOf(record, records.sourceRows(record)));
      },
    };
  }

  /** Undefined unless the author colours single marks. */
  colorsOf(series: Series): ((index: number) => string | undefined) | undefined {
    const { pointColor } = this.options;
    if (!pointColor) return undefined;
    return (index) => {
      const point = Object.assign(this.detail(series, index), { index });
      return callAuthors('pointColor', point.y, () => pointColor(point)) || undefined;
    };
  }

  /** The values that were merged into a point, and how many of its rows had none. */
  valuesBehind({ column, records }: Series, index: number): { values: Float64Array; missing: number } {
    const { numbers } = this.#choice.ys.find(({ name }) => name === column.name) ?? column;
    const rows = this.records.sourceRows(records[index]);
    const values = gatherNumbers(numbers, rows).filter(Number.isFinite);
    return { values, missing: rows.length - values.length };
  }

  /** Shows a sentence for each series under the chart. */
  addFindings(series: readonly LegendEntry[], sentences: readonly Phrase[]): void {
    for (const [index, finding] of sentences.slice(0, MOST_FINDINGS).entries()) {
      const name = excerpt(series[index].name);
      // A sentence about a column already names it.
      this.remarks.push(
        this.sources.length > 1 && finding.parameters.y !== name
          ? phrase('remark.of-series', { name, finding })
          : finding,
      );
    }
    if (sentences.length > MOST_FINDINGS)
      this.remarks.push(phrase('remark.more-series', { count: sentences.length - MOST_FINDINGS }));
  }

  noteLeftOut(count: number): void {
    if (count > 0) this.remarks.push(phrase('remark.left-out', { count }));
  }

  /** Says how many values a log axis cannot show. */
  noteLogOmissions(series: readonly Pick<Track, 'x' | 'y'>[], side: 'x' | 'y'): void {
    let count = 0;
    for (const each of series) for (const value of each[side]) if (value <= 0) count++;
    if (count === 0) return;
    this.notices.push(warning('log-omitted', { count, option: `${side}-scale` }));
    this.remarks.push(phrase('remark.log', { count }));
  }
}

function commonColumn(columns: readonly Column[]): Column {
  const [first] = columns;
  const { percent, currency } = first.style;
  const isUniform = columns.every(
    ({ style }) => !style.percent === !percent && style.currency?.sign === currency?.sign,
  );
  const isWhole = columns.every((column) => writtenDecimals(column) === 0);
  const style = { ...(isUniform && { percent, currency }), decimals: isWhole ? 0 : 2, isGrouped: true };
  return new Column(first.name, 'number', { values: first.numbers }, style);
}
