// npm run bench:linked -- [--runs 5] [--only brush|sql] [--rows 1e8]
import { parseArgs } from 'node:util';
import { createSales, startShards } from '../scripts/clickhouse.js';
import { ROOT } from '../scripts/project.js';
import { salesDashboard } from '../scripts/sales-dashboard.js';
import { serveExamples } from '../scripts/server.js';
import { brushSteps, crossfilterSteps, madeRows } from './brush-steps.js';
import { launch } from './browser.js';
import { preparePeers } from './peers.js';

const { values: args } = parseArgs({
  options: {
    runs: { type: 'string', default: '5' },
    only: { type: 'string' },
    rows: { type: 'string', default: '1e8' },
  },
});
const PAGE =
  '<!doctype html><html lang="en"><link rel="stylesheet" href="style.css"><script src="dist/chartbook.min.js"></script><main></main>';
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const row = (...cells) =>
  console.log(
    `| ${cells.map((cell) => (typeof cell === 'number' ? Number(cell.toPrecision(3)).toLocaleString('en') : cell)).join(' | ')} |`,
  );

async function inTab(work) {
  const page = await browser.newPage();
  await page.goto(`${address}blank`);
  return work(page).finally(() => page.close());
}

async function brushes() {
  const cases = [
    ['Chartbook, a brush on a histogram', brushSteps, 'histogram-chart'],
    ['Chartbook, a brush on the line', brushSteps, 'line-graph'],
    ['crossfilter2, which draws nothing', crossfilterSteps],
  ];
  const samples = cases.map(() => []);
  for (let run = 0; run < args.runs; run++) {
    for (const [place, [, steps, tag]] of cases.entries()) {
      const sample = await inTab(async (page) => {
        await page.addScriptTag({ path: `${ROOT}bench/node_modules/crossfilter2/crossfilter.min.js` });
        return page.evaluate(`(${steps})((${madeRows})(1e6), '${tag}')`);
      });
      samples[place].push(sample);
    }
  }
  row('Work', 'First drawing, or indexes', 'First step', 'Median step', 'Slowest later step');
  for (const [place, [name]] of cases.entries()) {
    const figures = samples[place].map(({ start, steps: [first, ...later] }) => [
      start,
      first,
      median(later),
      Math.max(...later),
    ]);
    row(name, ...[0, 1, 2, 3].map((column) => median(figures.map((each) => each[column]))));
  }
}

async function drawn(markup) {
  const [main, start] = [document.querySelector('main'), performance.now()];
  main.innerHTML = markup;
  for (const element of main.querySelectorAll('*')) {
    await element.ready;
    if (element.error) throw element.error;
  }
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return performance.now() - start;
}

/** The dashboard's queries are sent again with no page, all at once, so none waits for another's answer. */
async function dashboard() {
  const shards = await startShards();
  try {
    await createSales(shards, Number(args.rows));
    for (const shard of [0, 1]) await shards.query('OPTIMIZE TABLE shop.sales_part FINAL', shard);
    const samples = [];
    for (let run = 0; run < args.runs; run++) {
      const requests = [];
      const [ms, sizes] = await inTab(async (page) => {
        page.on('request', (request) => request.method() === 'POST' && requests.push(request));
        return [
          await page.evaluate(drawn, salesDashboard(shards.url)),
          await Promise.all(requests.map((request) => request.sizes())),
        ];
      });
      const start = performance.now();
      const send = (body) => fetch(shards.url, { method: 'POST', body }).then((response) => response.json());
      await Promise.all(requests.map((request) => send(request.postData())));
      samples.push([
        ms,
        performance.now() - start,
        requests.length,
        sizes.flatMap(Object.values).reduce((a, b) => a + b) / 1000,
      ]);
    }
    const [page, queries, ...rest] = [0, 1, 2, 3].map((column) => median(samples.map((each) => each[column])));
    row('Rows', 'Dashboard', 'Its queries alone', 'Ratio', 'Queries', 'kB moved');
    row(Number(args.rows), page, queries, page / queries, ...rest);
  } finally {
    await shards.close();
  }
}

preparePeers();
const { server, address } = await serveExamples(0, { '/blank': PAGE });
const browser = await launch();
try {
  if (args.only !== 'sql') await brushes();
  if (args.only !== 'brush') await dashboard();
} finally {
  await browser.close();
  server.close().closeAllConnections();
}
