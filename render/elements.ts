import { prefixOption } from '../components/shared/define.js';
import { perKey } from '../src/cache/memo.js';
import type { ElementClass } from './dom/host.js';

/** The elements that take data. Code blocks are not among them, and so are never even loaded. */
const LOADERS: Record<string, () => Promise<unknown>> = {
  'auto-chart': async () => (await import('../components/auto-chart/auto-chart.js')).AutoChart,
  'bar-chart': async () => (await import('../components/bar-chart/bar-chart.js')).BarChart,
  'line-graph': async () => (await import('../components/line-graph/line-graph.js')).LineGraph,
  'scatter-plot': async () => (await import('../components/scatter-plot/scatter-plot.js')).ScatterPlot,
  'histogram-chart': async () => (await import('../components/histogram-chart/histogram-chart.js')).HistogramChart,
  'box-plot': async () => (await import('../components/box-plot/box-plot.js')).BoxPlot,
  'pie-chart': async () => (await import('../components/pie-chart/pie-chart.js')).PieChart,
  'heat-map': async () => (await import('../components/heat-map/heat-map.js')).HeatMap,
  'dot-plot': async () => (await import('../components/dot-plot/dot-plot.js')).DotPlot,
  'geo-map': async () => (await import('../components/geo-map/geo-map.js')).GeoMap,
  'data-table': async () => (await import('../components/data-table/data-table.js')).DataTable,
  'stats-table': async () => (await import('../components/stats-table/stats-table.js')).StatsTable,
  'csv-data': async () => (await import('../components/csv-data/csv-data.js')).CsvData,
  'sql-data': async () => (await import('../components/sql-data/sql-data.js')).SqlData,
  'data-filter': async () => (await import('../components/data-filter/data-filter.js')).DataFilter,
};

export const DATA_TAGS = Object.keys(LOADERS);

export const classOf = perKey((tag: string) => LOADERS[tag]() as Promise<ElementClass>);

/** The classes of the elements that a page may have, by their names in it. */
export async function classesIn(text: string, prefix = ''): Promise<Map<string, ElementClass>> {
  const [start, classes] = [prefixOption(prefix), new Map<string, ElementClass>()];
  for (const [name] of text.matchAll(/(?<=<)[a-z][a-z\d]*-[a-z\d-]+/gi)) {
    const own = name.toLowerCase();
    const tag = own.startsWith(start) ? own.slice(start.length) : '';
    if (DATA_TAGS.includes(tag) && !classes.has(own)) classes.set(own, await classOf(tag));
  }
  return classes;
}
