// A contender is [name, reader, adapter, format if not CSV]. With no reader, its adapter is handed the file's URL.
const MILLION = 1e6;
const OURS = ['Chartbook', null, 'chartbook'];
const PARQUET = ['Parquet', null, 'chartbook', 'parquet'];
const UPLOT = ['papaparse + uPlot', 'papa.chunked', 'uplot'];
const TABULATOR = ['papaparse + Tabulator', 'papa.objects', 'tabulator'];
const DOWNLOAD = ['download alone', null, 'fetch'];

const suite = (id, kind, shape, rows, contenders) =>
  contenders.map(([name, reader, adapter, format]) => ({
    suite: id,
    kind,
    shape,
    rows,
    name,
    reader,
    adapter,
    format,
  }));

export const CASES = [
  ...suite('line-small', 'line', 'line', 1000, [OURS, UPLOT]),
  ...suite('many-charts', 'many', 'line', 100, [OURS, UPLOT]),
  ...suite('line', 'line', 'line', MILLION, [OURS, UPLOT, DOWNLOAD]),
  ...suite('timestamps', 'line', 'timestamps', MILLION, [OURS, UPLOT]),
  ...suite('european', 'line', 'european', MILLION, [OURS, UPLOT]),
  ...suite('scatter', 'scatter', 'scatter', MILLION, [OURS, ['papaparse + ECharts', 'papa.columns', 'echarts']]),
  ...suite('heat', 'heat', 'scatter', MILLION, [OURS]),
  ...suite('heat', 'scatter', 'scatter', MILLION, [['our scatter plot', null, 'chartbook']]),
  ...suite('map', 'map', 'zipcodes', 42_049, [OURS]),
  ...suite('table', 'table', 'table', MILLION, [OURS, TABULATOR, ['papaparse + AG Grid', 'papa.objects', 'aggrid']]),
  ...suite('accented', 'table', 'accented', MILLION, [OURS, TABULATOR]),
  ...suite('line', 'line', 'line', MILLION, [PARQUET]),
  ...suite('table', 'table', 'table', MILLION, [PARQUET]),
  ...suite('workbook', 'table', 'table', 100_000, [
    [...OURS, 'xlsx'],
    ['the same as CSV', null, 'chartbook'],
  ]),
  ...suite('line-huge', 'line', 'line', 10 * MILLION, [OURS, UPLOT]),
];
