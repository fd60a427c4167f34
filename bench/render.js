// `npm run bench:render`: charts in Node, beside Observable Plot with jsdom. Each run is a process of its own.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { CACHE, dataset } from './data.js';
import { preparePeers } from './peers.js';

const RUNS = 7;

const wave = (chart, step) => (chart + 51 + 50 * Math.sin(step / (chart + 3))).toFixed(2);

/** Each kind of small chart: its rows, our tag, and Plot's mark. */
const KINDS = [
  { tag: 'line-graph', mark: 'lineY', count: 100, xAt: (row) => new Date(row * 864e5).toISOString().slice(0, 10) },
  { tag: 'bar-chart', mark: 'barY', count: 12, xAt: (row) => `Shop ${row + 1}` },
  { tag: 'scatter-plot', mark: 'dot', count: 100, xAt: (row) => wave(7, row * 9) },
];

/** A hundred charts of these kinds in turn, no two alike. */
const smallCharts = () =>
  Array.from({ length: 100 }, (_, chart) => {
    const kind = KINDS[chart % KINDS.length];
    const rows = Array.from({ length: kind.count }, (_, row) => `${kind.xAt(row)},${wave(chart, row)}`);
    return { ...kind, csv: ['x,y', ...rows].join('\n') };
  });

const ours = (charts) => async () => {
  const { renderSvg } = await import('../dist/render/index.js');
  return async () => {
    let all = '';
    for (const { tag, csv } of charts) all += await renderSvg(`<${tag}>${csv}</${tag}>`);
    return all;
  };
};

/** With a new document for each chart, or with one for all of them, which is faster. */
const plot = (charts, isShared) => async () => {
  const [Plot, { JSDOM }, d3] = await Promise.all(['@observablehq/plot', 'jsdom', 'd3'].map((name) => import(name)));
  return () => {
    const shared = isShared && new JSDOM().window.document;
    const draw = ({ mark, csv }) =>
      Plot.plot({
        document: shared || new JSDOM().window.document,
        width: 720,
        y: { grid: true },
        marks: [Plot[mark](d3.csvParse(csv, d3.autoType), { x: 'x', y: 'y' })],
      });
    return charts.map((chart) => draw(chart).outerHTML).join('');
  };
};

const large = (tag, shape, draw) => async () => {
  const [render, src] = [await import('../dist/render/index.js'), dataset(shape, 1_000_000)];
  return () => render[draw](`<${tag} src="${src}"></${tag}>`, { base: CACHE });
};

/** Each loads its library, and gives the work. */
const WORK = {
  '100 small charts': ours(smallCharts()),
  'With Plot, and a jsdom for each': plot(smallCharts(), false),
  'With Plot, and one jsdom for all': plot(smallCharts(), true),
  'Line graph, 1M rows, as SVG': large('line-graph', 'line', 'renderSvg'),
  'The same, prerendered': large('line-graph', 'line', 'prerender'),
  'Scatter plot, 1M rows, as SVG': large('scatter-plot', 'scatter', 'renderSvg'),
  'The same as PNG': large('scatter-plot', 'scatter', 'renderPng'),
  'The same in a page': large('scatter-plot', 'scatter', 'prerender'),
};

async function measure(name) {
  const start = performance.now();
  const work = await WORK[name]();
  const loaded = performance.now();
  const bytes = Buffer.byteLength(await work());
  console.log(JSON.stringify([loaded - start, performance.now() - loaded, bytes / 1000]));
}

function compare() {
  preparePeers();
  for (const shape of ['line', 'scatter']) dataset(shape, 1_000_000);
  const results = Object.fromEntries(Object.keys(WORK).map((name) => [name, []]));
  for (let run = 0; run < RUNS; run++)
    for (const name in results)
      results[name].push(JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), name])));
  const median = (runs, place) =>
    Math.round(runs.map((each) => each[place]).sort((a, b) => a - b)[RUNS >> 1]).toLocaleString('en');
  console.log('| Work | Importing, ms | Drawing, ms | kB |\n|---|---|---|---|');
  for (const [name, runs] of Object.entries(results))
    console.log(`| ${[name, ...[0, 1, 2].map((place) => median(runs, place))].join(' | ')} |`);
}

if (process.argv[2]) await measure(process.argv[2]);
else compare();
