import { BarChart } from '../../../components/bar-chart/bar-chart.js';
import type { ChartElement } from '../../../components/chart/chart-element.js';
import { LineGraph } from '../../../components/line-graph/line-graph.js';
import { ScatterPlot } from '../../../components/scatter-plot/scatter-plot.js';
import { nameFor } from '../../../components/shared/define.js';
import type { PointColor } from '../../../src/chart/options.js';
import { numericAxis, qualitativeAxis } from './axes.js';
import { contentOf, reachesOf, tableOf, valueOf, type Content } from './content.js';
import { wholeSetting } from './settings.js';
import { createTable } from './table.js';
import type { ChartArguments, PointValue } from './types.js';

/** Code written for jQuery objects reaches the element as `chart[0]`. */
type Chart<Element> = Element & { readonly 0: Chart<Element> };

const barContents = new WeakMap<object, Content>();

/** A scatter plot has no point for a gap, so its indexes pass over them. */
function pointColorOf({ series }: Content, skipsGaps: boolean): PointColor | undefined {
  if (!series.some(({ pointColors }) => pointColors.some(Boolean))) return undefined;
  const colors = new Map(
    series.map(({ name, values, pointColors }) => [
      name,
      skipsGaps ? values.flatMap((value, index) => (Number.isNaN(value) ? [] : [pointColors[index]])) : pointColors,
    ]),
  );
  return (point) => colors.get(point.series)?.[point.index];
}

function create<Element extends ChartElement>(
  tag: string,
  element: new () => Element,
  content: Content,
  [{ title, showLegend, stacked }, numeric, qualitative]: ChartArguments,
): Chart<Element> {
  const properties = {
    data: tableOf(content),
    x: content.labelsName,
    y: content.series.map(({ name }) => name),
    heading: String(title ?? ''),
    legend: showLegend ? 'top' : 'none',
    colors: content.series.map(({ color }) => color),
    pointColor: pointColorOf(content, tag === 'scatter-plot'),
    quiet: true,
    ...numericAxis(reachesOf(content, tag === 'bar-chart' && Boolean(stacked)), numeric ?? {}),
    ...qualitativeAxis(content.labels.length, qualitative ?? {}),
  };
  const chart = Object.assign(document.createElement(nameFor(tag, element)), properties);
  return Object.defineProperty(chart, 0, { value: chart }) as unknown as Chart<Element>;
}

function smoothedContent(given: ChartArguments): Content {
  const smoothing = given[0]?.smoothing;
  return contentOf(given, Number(smoothing) > 1 ? (wholeSetting('smoothing', smoothing, 1) ?? 1) : 1);
}

function createBarChart(...given: ChartArguments): Chart<BarChart> {
  const [chartData, numeric, qualitative] = given;
  const content = contentOf(given, 1);
  const labels = { label: qualitative?.label, valuesEvery: qualitative?.valuesEvery, gridlinesEvery: 0 };
  const chart = create('bar-chart', BarChart, content, [chartData, numeric, labels]);
  barContents.set(chart, content);
  return Object.assign(chart, {
    stacked: Boolean(chartData.stacked),
    reverseStack: true,
    horizontal: Boolean(chartData.horizontal || numeric?.horizontal),
    showValues: Boolean(chartData.showTooltips),
  });
}

function createLineGraph(...given: ChartArguments): Chart<LineGraph> {
  return Object.assign(create('line-graph', LineGraph, smoothedContent(given), given), { points: true });
}

function createScatterPlot(...given: ChartArguments): Chart<ScatterPlot> {
  return create('scatter-plot', ScatterPlot, smoothedContent(given), given);
}

/** `data` runs label by label and, within a label, series by series. */
function updateBarChart(chart: { readonly 0: BarChart }, data: readonly PointValue[], titleText?: string): void {
  const element = chart?.[0];
  const before = barContents.get(element);
  if (!before) throw new TypeError('updateBarChart needs a chart that createBarChart made.');
  const series = before.series.map((each, place) => ({
    ...each,
    values: before.labels.map((_, row) => {
      const value = valueOf(data[row * before.series.length + place]);
      return Number.isNaN(value) ? each.values[row] : value;
    }),
  }));
  const content = { ...before, series };
  barContents.set(element, content);
  element.data = tableOf(content);
  if (titleText) element.heading = String(titleText);
}

export const Charter = { createBarChart, createLineGraph, createScatterPlot, createTable, updateBarChart };
