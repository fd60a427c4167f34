import { LineGraph } from '../../components/line-graph/line-graph.js';
import { nameFor } from '../../components/shared/define.js';
import { distinctNames } from '../../src/table/names.js';
import { fail, requireLists } from './errors.js';
import { hostFor, requirePage } from './page.js';
import { chartData, seriesOf, type Series } from './series.js';
import type { PlotHandler, PlotOptions, PlotRequest, SeriesOptions, Shared } from './types.js';

function chartOf(series: readonly Series[], options: PlotOptions): LineGraph {
  const { title, legend, seriesColors, axes } = options;
  const setting = <Key extends keyof SeriesOptions>(index: number, key: Key): SeriesOptions[Key] =>
    options.series?.[index]?.[key] ?? options.seriesDefaults?.[key];
  const labels = distinctNames(series.map(({ names }, index) => String(setting(index, 'label') ?? names[1]).trim()));
  const properties: Partial<LineGraph> = {
    ...chartData(series, labels),
    xScale: 'linear',
    heading: typeof title === 'object' ? title?.text : title,
    legend: legend?.show === undefined ? undefined : legend.show ? 'top' : 'none',
    colors: labels.map((_, index) => setting(index, 'color') ?? seriesColors?.[index % seriesColors.length] ?? ''),
    lines: labels.filter((_, index) => setting(index, 'showLine') ?? true),
    points: labels.filter((_, index) => setting(index, 'showMarker') ?? true),
    xLabel: axes?.xaxis?.label,
    xMin: axes?.xaxis?.min ?? undefined,
    xMax: axes?.xaxis?.max ?? undefined,
    yLabel: axes?.yaxis?.label,
    yMin: axes?.yaxis?.min ?? undefined,
    yMax: axes?.yaxis?.max ?? undefined,
    // An x that repeats is normal here. Only points that are left out deserve a warning on the page.
    quiet: series.every(({ points }) => points.every(([x]) => Number.isFinite(x))),
  };
  const chart = Object.assign(document.createElement(nameFor('line-graph', LineGraph)) as LineGraph, properties);
  // Pages written for jqPlot give the container a height.
  chart.style.height = '100%';
  return chart;
}

export async function jqplot(shared: Shared, plots: readonly PlotRequest[], after?: PlotHandler | null): Promise<void> {
  requirePage('jqplot');
  requireLists(plots, 'jqplot takes [[id, pairs, options], …]');
  const charts = plots.map(([id, pairs, options]) => {
    requireLists(pairs, `the series of ${id} must be [[x, y], …]`);
    if (pairs.length === 0) fail(`the plot ${id} needs at least one [x, y] pair of columns`);
    const chart = chartOf(
      pairs.map((pair) => seriesOf(shared, pair)),
      options ?? {},
    );
    hostFor(id).host.replaceChildren(chart);
    return [id, chart] as const;
  });
  for (const [id, chart] of charts) {
    await chart.ready;
    if (chart.error) fail(`cannot plot ${id}: ${chart.error.message}`);
  }
  await after?.call(shared, Object.fromEntries(charts));
}
