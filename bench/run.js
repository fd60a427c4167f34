// npm run bench -- [--runs 5] [--only <pattern on "suite name">] [--out results.jsonl] [--shots]
// With PROFILE=1, a CPU profile of each step is left in bench/.cache/.
import { appendFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { bundle, launch, open } from './browser.js';
import { CASES } from './cases.js';
import { CACHE, dataset } from './data.js';
import { converted } from './formats.js';
import { preparePeers } from './peers.js';
import { report } from './report.js';
import { serve } from './server.js';

const LIMIT_MS = 60_000;
const { values: args } = parseArgs({
  options: {
    runs: { type: 'string', default: '5' },
    only: { type: 'string', default: '' },
    out: { type: 'string' },
    shots: { type: 'boolean' },
  },
});
const label = (c) => `${c.suite} ${c.name}`;
const cases = CASES.filter((c) => new RegExp(args.only).test(label(c)))
  .map((c) => ({ ...c, file: dataset(c.shape, c.rows) }))
  .sort((a, b) => a.rows - b.rows);
const failed = new Set(); // a step that failed or ran over the limit is not tried again

/** JS heap plus ArrayBuffers and external strings, in MB, after GC. DOM and canvas memory are not counted. */
async function heap(cdp) {
  await cdp.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await cdp.send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize) / 1e6;
}

async function inBrowser(spec) {
  const page = await open(browser, server.origin, spec);
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Profiler.enable');
  const baseline = await heap(cdp);
  const result = {};
  for (const step of await page.evaluate(() => Object.keys(window.steps))) {
    if (failed.has(label(spec) + step)) break;
    if (process.env.PROFILE) await cdp.send('Profiler.start');
    result[step] = await Promise.race([
      page.evaluate((name) => window.steps[name](), step).catch((error) => ({ failed: error.message.slice(0, 80) })),
      new Promise((done) => setTimeout(done, LIMIT_MS, { failed: 'over 60 s' }).unref()),
    ]);
    if (result[step].failed) {
      failed.add(label(spec) + step);
      break;
    }
    if (process.env.PROFILE)
      writeFileSync(
        `${CACHE}${spec.suite}-${spec.adapter}-${step}.cpuprofile`,
        JSON.stringify((await cdp.send('Profiler.stop')).profile),
      );
    if (step !== 'load') continue;
    result.load.heap = (await heap(cdp)) - baseline;
    if (page.workers().length > 0) throw new Error('A worker is still running, and its memory was not counted.');
    if (args.shots) await page.screenshot({ path: `${CACHE}shots/${label(spec).replace(/\W+/g, '-')}.png` });
  }
  await page.close();
  return result;
}

preparePeers();
for (const spec of cases) if (spec.format) spec.file = await converted(spec.file, spec.format);
await bundle();
const server = await serve();
const browser = await launch();
const samples = [];
try {
  for (const file of new Set(cases.map((c) => c.file))) await (await fetch(`${server.origin}/${file}`)).arrayBuffer(); // warm the server
  for (let run = 0; run < +args.runs; run++) {
    // Every contender once per round, in alternating order, so noise is spread evenly.
    for (const spec of run % 2 ? cases.toReversed() : cases) {
      if (failed.has(`${label(spec)}load`)) continue;
      const sample = { suite: spec.suite, name: spec.name, run, ...(await inBrowser(spec)) };
      samples.push(sample);
      if (args.out) appendFileSync(args.out, `${JSON.stringify(sample)}\n`);
    }
  }
} finally {
  await browser.close();
  server.close();
}
report(samples);
