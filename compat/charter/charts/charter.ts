import { BarChart } from '../../../components/bar-chart/bar-chart.js';
import type { ChartElement } from '../../../components/chart/chart-element.js';
import { LineGraph } from '../../../components/line-graph/line-graph.js';
import { ScatterPlot } from '../../../components/scatter-plot/scatter-plot.js';
import { nameFor } from '../../../components/shared/define.js';
import type { PointColor } from '../../../src/chart/options.js';
import { numericAxis, qualitativeAxis } from './axes.js';
import { contentOf, reachesOf, tableOf, valueOf, type Content } from './content.js';
import { keepSettings, markupOf, revived } from './markup.js';
import { wholeSetting } from './settings.js';
import { createTable } from './table.js';
import type { ChartArguments, NumericAxisConfig, PointValue, QualitativeAxisConfig } from './types.js';

/** Code written for jQuery objects reaches the element as `chart[0]`. */
type Chart<Element> = Element & { readonly 0: Chart<Element> };

const ELEMENTS = { 'bar-chart': BarChart, 'line-graph': LineGraph, 'scatter-plot': ScatterPlot };

/** All that makes a chart, as plain data. */
interface Settings {
  readonly tag: keyof typeof ELEMENTS;
  readonly content: Content;
  readonly numeric: NumericAxisConfig;
  readonly qualitative: QualitativeAxisConfig;
  /** The values that the axis was made for. An update leaves it as it is. */
  readonly reaches: readonly number[];
  readonly properties: Readonly<Record<string, string | boolean>>;
}

/** Settings may come from markup, so no other property is taken from them. */
const PLAIN = ['heading', 'legend', 'stacked', 'reverseStack', 'horizontal', 'showValues', 'points'];

const settingsOf = new WeakMap<object, Settings>();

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

function setUp(chart: HTMLElement, settings: Settings): void {
  const { tag, content } = settings;
  Object.assign(chart, {
    data: tableOf(content),
    x: content.labelsName,
    y: content.series.map(({ name }) => name),
    colors: content.series.map(({ color }) => color),
    pointColor: pointColorOf(content, tag === 'scatter-plot'),
    quiet: true,
    ...numericAxis(settings.reaches, settings.numeric),
    ...qualitativeAxis(content.labels.length, settings.qualitative),
  });
  for (const name of PLAIN) if (name in settings.properties) Reflect.set(chart, name, settings.properties[name]);
  settingsOf.set(chart, settings);
  const toString = (): string => markupOf(chart, JSON.stringify(settingsOf.get(chart)), revive);
  Object.defineProperties(chart, { 0: { value: chart }, toString: { value: toString } });
}

/** JSON has null for a gap. */
function revive(chart: HTMLElement, json: string): void {
  if (settingsOf.has(chart)) return;
  const settings = JSON.parse(json) as Settings;
  const series = settings.content.series.map((each) => ({
    ...each,
    values: each.values.map(valueOf),
    pointColors: each.pointColors.map((color) => color ?? undefined),
  }));
  setUp(chart, { ...settings, reaches: settings.reaches.map(valueOf), content: { ...settings.content, series } });
}

function create<Element extends ChartElement>(
  tag: Settings['tag'],
  content: Content,
  [{ title, showLegend }, numeric, qualitative]: ChartArguments,
  own: Settings['properties'] = {},
): Chart<Element> {
  const chart = document.createElement(nameFor(tag, ELEMENTS[tag]));
  chart.className = 'js-chart';
  setUp(chart, {
    tag,
    content,
    numeric: { ...numeric },
    qualitative: { ...qualitative },
    reaches: reachesOf(content, own.stacked === true),
    properties: { heading: String(title ?? ''), legend: showLegend ? 'top' : 'none', ...own },
  });
  return chart as Chart<Element>;
}

function smoothedContent(given: ChartArguments): Content {
  const smoothing = given[0]?.smoothing;
  return contentOf(given, Number(smoothing) > 1 ? (wholeSetting('smoothing', smoothing, 1) ?? 1) : 1);
}

function createBarChart(...given: ChartArguments): Chart<BarChart> {
  const [chartData, numeric, qualitative] = given;
  const content = contentOf(given, 1);
  const labels = { label: qualitative?.label, valuesEvery: qualitative?.valuesEvery, gridlinesEvery: 0 };
  return create<BarChart>('bar-chart', content, [chartData, numeric, labels], {
    stacked: Boolean(chartData.stacked),
    reverseStack: true,
    horizontal: Boolean(chartData.horizontal || numeric?.horizontal),
    showValues: Boolean(chartData.showTooltips),
  });
}

function createLineGraph(...given: ChartArguments): Chart<LineGraph> {
  return create<LineGraph>('line-graph', smoothedContent(given), given, { points: true });
}

function createScatterPlot(...given: ChartArguments): Chart<ScatterPlot> {
  return create<ScatterPlot>('scatter-plot', smoothedContent(given), given);
}

/** `data` runs label by label and, within a label, series by series. */
function updateBarChart(
  chart: Element | { readonly 0: Element },
  data: readonly PointValue[],
  titleText?: string,
): void {
  const element = (chart instanceof Element ? chart : chart?.[0]) as BarChart;
  if (element instanceof HTMLElement) revived(element, revive);
  const settings = settingsOf.get(element);
  if (settings?.tag !== 'bar-chart') throw new TypeError('updateBarChart needs a chart that createBarChart made.');
  if (typeof data?.length !== 'number')
    throw new TypeError('updateBarChart needs a flat array of values, label by label and series by series.');
  const before = settings.content;
  const series = before.series.map((each, place) => ({
    ...each,
    values: before.labels.map((_, row) => {
      const value = valueOf(data[row * before.series.length + place]);
      return Number.isNaN(value) ? each.values[row] : value;
    }),
  }));
  const content = { ...before, series };
  const properties = titleText ? { ...settings.properties, heading: String(titleText) } : settings.properties;
  settingsOf.set(element, { ...settings, content, properties });
  keepSettings(element, JSON.stringify(settingsOf.get(element)));
  element.data = tableOf(content);
  if (titleText) element.heading = String(titleText);
}

export const Charter = { createBarChart, createLineGraph, createScatterPlot, createTable, updateBarChart };
