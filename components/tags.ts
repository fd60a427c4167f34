import { phrase } from '../src/messages/phrase.js';
import { badOption } from '../src/options/checks.js';
import { AutoChart } from './auto-chart/auto-chart.js';
import { BarChart } from './bar-chart/bar-chart.js';
import { ChartLayer } from './chart-layer/chart-layer.js';
import { ChartNote } from './chart-note/chart-note.js';
import { CodebookBlock } from './codebook-block/codebook-block.js';
import { CodebookSet } from './codebook-set/codebook-set.js';
import { CsvData } from './csv-data/csv-data.js';
import { DataFilter } from './data-filter/data-filter.js';
import { SqlData } from './sql-data/sql-data.js';
import { DataTable } from './data-table/data-table.js';
import { LineGraph } from './line-graph/line-graph.js';
import { ScatterPlot } from './scatter-plot/scatter-plot.js';
import { HistogramChart } from './histogram-chart/histogram-chart.js';
import { BoxPlot } from './box-plot/box-plot.js';
import { PieChart } from './pie-chart/pie-chart.js';
import { HeatMap } from './heat-map/heat-map.js';
import { DotPlot } from './dot-plot/dot-plot.js';
import { GeoMap } from './geo-map/geo-map.js';
import { StatsTable } from './stats-table/stats-table.js';

/** Every element by its tag, in the order in which they are defined. With the prefix `cb`, the tags are `<cb-bar-chart>` and so on. */
export function elementsByTag(prefix = ''): { tag: string; name: string; element: new () => HTMLElement }[] {
  if (!/^(?:[a-z][a-z\d-]*)?$/.test(prefix)) throw badOption('prefix', prefix, phrase('allowed.prefix'));
  const elements = {
    'csv-data': CsvData,
    'sql-data': SqlData,
    'data-filter': DataFilter,
    'data-table': DataTable,
    'chart-layer': ChartLayer,
    'chart-note': ChartNote,
    'bar-chart': BarChart,
    'line-graph': LineGraph,
    'scatter-plot': ScatterPlot,
    'histogram-chart': HistogramChart,
    'box-plot': BoxPlot,
    'pie-chart': PieChart,
    'heat-map': HeatMap,
    'dot-plot': DotPlot,
    'geo-map': GeoMap,
    'auto-chart': AutoChart,
    'stats-table': StatsTable,
    'codebook-block': CodebookBlock,
    'codebook-set': CodebookSet,
  };
  return Object.entries(elements).map(([tag, element]) => ({ tag, name: prefix ? `${prefix.replace(/-$/, '')}-${tag}` : tag, element }));
}
