// `npm run bench:render`: charts in Node, beside Observable Plot with jsdom. Each run is a process of its own.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { CACHE, dataset } from './data.js';
import { preparePeers } from './peers.js';

const RUNS = 7;

/** A hundred files of a hundred rows, no two alike. */
const smallFiles = () =>
  Array.from({ length: 100 }, (_, chart) => {
    const rowAt = (day) => `${new Date(day * 864e5).toISOString().slice(0, 10)},${(chart + 50 * Math.sin(day / (chart + 3))).toFixed(2)}`;
    return ['day,value', ...Array.from({ length: 100 }, (_, day) => rowAt(day))].join('\n');
  });

const large = (tag, shape, draw) => async () => {
  const [render, src] = [await import('../dist/render/index.js'), dataset(shape, 1_000_000)];
  return () => render[draw](`<${tag} src="${src}"></${tag}>`, { base: CACHE });
};

/** Each loads its library, and gives the work. */
const WORK = {
  '100 small line graphs': async () => {
    const { renderSvg } = await import('../dist/render/index.js');
    return async (files) => {
      let all = '';
      for (const csv of files) all += await renderSvg(`<line-graph>${csv}</line-graph>`);
      return all;
    };
  },
  'The same with Observable Plot and one jsdom': async () => {
    const [Plot, { JSDOM }, d3] = await Promise.all(['@observablehq/plot', 'jsdom', 'd3'].map((name) => import(name)));
    return (files) => {
      const { document } = new JSDOM().window;
      const marksOf = (csv) => [Plot.lineY(d3.csvParse(csv, d3.autoType), { x: 'day', y: 'value' })];
      return files.map((csv) => Plot.plot({ document, width: 720, y: { grid: true }, marks: marksOf(csv) }).outerHTML).join('');
    };
  },
  'Line graph, 1M rows, as SVG': large('line-graph', 'line', 'renderSvg'),
  'The same, prerendered': large('line-graph', 'line', 'prerender'),
  'Scatter plot, 1M rows, as SVG': large('scatter-plot', 'scatter', 'renderSvg'),
  'The same as PNG': large('scatter-plot', 'scatter', 'renderPng'),
  'The same in a page': large('scatter-plot', 'scatter', 'prerender'),
};

async function measure(name) {
  const [files, start] = [smallFiles(), performance.now()];
  const work = await WORK[name]();
  const loaded = performance.now();
  const bytes = Buffer.byteLength(await work(files));
  console.log(JSON.stringify([loaded - start, performance.now() - loaded, bytes / 1000]));
}

function compare() {
  preparePeers();
  for (const shape of ['line', 'scatter']) dataset(shape, 1_000_000);
  const results = Object.fromEntries(Object.keys(WORK).map((name) => [name, []]));
  for (let run = 0; run < RUNS; run++)
    for (const name in results) results[name].push(JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), name])));
  const median = (runs, place) => Math.round(runs.map((each) => each[place]).sort((a, b) => a - b)[RUNS >> 1]).toLocaleString('en');
  console.log('| Work | Importing, ms | Drawing, ms | kB |\n|---|---|---|---|');
  for (const [name, runs] of Object.entries(results)) console.log(`| ${[name, ...[0, 1, 2].map((place) => median(runs, place))].join(' | ')} |`);
}

if (process.argv[2]) await measure(process.argv[2]);
else compare();
