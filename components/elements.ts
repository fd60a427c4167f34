// The entry `chartbook/elements`: the classes, not yet defined.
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
import { define, prefixOption } from './shared/define.js';

export type { PointDetail } from '../src/chart/options.js';
export type { Statistics } from '../src/chart/statistics/statistics.js';
export type { Messages } from '../src/messages/phrase.js';
export { setMessages } from '../src/options/set-messages.js';
export type { Formatter } from './data-table/cells.js';
export type { ColumnFilter } from '../src/view/plain-filters.js';
export type { CellEditDetail, ChartbookEventMap } from './shared/events.js';
export {
  AutoChart,
  BarChart,
  ChartLayer,
  ChartNote,
  CodebookSet,
  CodebookBlock,
  StatsTable,
  BoxPlot,
  HistogramChart,
  CsvData,
  SqlData,
  DataFilter,
  DataTable,
  LineGraph,
  ScatterPlot,
  PieChart,
  HeatMap,
  DotPlot,
  GeoMap,
};

/** Defines every element. With the prefix `cb`, the tags are `<cb-bar-chart>` and so on. A name that is taken warns. */
export function defineElements({ prefix = '' }: { readonly prefix?: string } = {}): void {
  const start = prefixOption(prefix);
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
  for (const [tag, element] of Object.entries(elements)) define(tag, element, start + tag);
}
