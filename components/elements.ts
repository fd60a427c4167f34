// The entry `chartbook/elements`: the classes, not yet defined.
import { define } from './shared/define.js';
import { elementsByTag } from './tags.js';

export { AutoChart } from './auto-chart/auto-chart.js';
export { BarChart } from './bar-chart/bar-chart.js';
export { ChartLayer } from './chart-layer/chart-layer.js';
export { ChartNote } from './chart-note/chart-note.js';
export { CodebookBlock } from './codebook-block/codebook-block.js';
export { CodebookSet } from './codebook-set/codebook-set.js';
export { CsvData } from './csv-data/csv-data.js';
export { DataFilter } from './data-filter/data-filter.js';
export { SqlData } from './sql-data/sql-data.js';
export { DataTable } from './data-table/data-table.js';
export { LineGraph } from './line-graph/line-graph.js';
export { ScatterPlot } from './scatter-plot/scatter-plot.js';
export { HistogramChart } from './histogram-chart/histogram-chart.js';
export { BoxPlot } from './box-plot/box-plot.js';
export { PieChart } from './pie-chart/pie-chart.js';
export { HeatMap } from './heat-map/heat-map.js';
export { DotPlot } from './dot-plot/dot-plot.js';
export { GeoMap } from './geo-map/geo-map.js';
export { StatsTable } from './stats-table/stats-table.js';

export type { PointDetail } from '../src/chart/options.js';
export type { Statistics } from '../src/chart/statistics/statistics.js';
export type { Messages } from '../src/messages/phrase.js';
export { setMessages } from '../src/options/set-messages.js';
export type { Formatter } from './data-table/cells.js';
export type { ColumnFilter } from '../src/view/plain-filters.js';
export type { CellEditDetail, ChartbookEventMap } from './shared/events.js';

/** Defines every element. With the prefix `cb`, the tags are `<cb-bar-chart>` and so on. A name that is taken warns. */
export function defineElements({ prefix = '' }: { readonly prefix?: string } = {}): void {
  for (const { tag, element, name } of elementsByTag(prefix)) define(tag, element, name);
}
