import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browser.js';
import { ROOT } from '../../scripts/project.js';

/** Enter follows each of these. */
const WALK = ['Home', 'ArrowRight', 'PageDown', 'ArrowDown', 'End'];

const FILES = {
  '/chartbook.min.js': 'dist/chartbook.min.js',
  '/chartbook-compat.min.js': 'dist/chartbook-compat.min.js',
  '/chart-probe.js': 'test/support/chart-probe.js',
};

const pageAround = (html) => `<!doctype html><html lang="en"><meta charset="utf-8">
  ${html.includes('.min.js') ? '' : '<script src="chartbook.min.js"></script>'}<body>${html}`;

const runsScripts = (html) => /<script(?! type="text\/(?:csv|plain)")|<codebook-/.test(html);

function serve(currentPage) {
  return createServer(({ url }, response) => {
    if (url === '/') return response.setHeader('content-type', 'text/html').end(currentPage());
    const file = /^\/data\/[\w.-]+$/.test(url) ? `node_modules/vega-datasets${url}` : FILES[url];
    if (!file || !existsSync(ROOT + file)) return response.writeHead(404).end();
    response.setHeader('content-type', file.endsWith('.js') ? 'text/javascript' : 'text/csv');
    response.end(readFileSync(ROOT + file));
  });
}

/** Opens a browser on the build. `record` shows markup that makes one chart, walks it by keyboard, and describes it. */
export async function startRecorder() {
  let source;
  const server = serve(() => source);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await puppeteer.launch(await chromiumOptions());
  const page = await browser.newPage();
  await page.setViewport({ width: 1000, height: 900 });
  const uncaught = [];
  page.on('pageerror', (error) => uncaught.push(error.message));

  async function load(html) {
    source = pageAround(html);
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.evaluate('import("./chart-probe.js").then((module) => void (globalThis.probe = module))');
  }

  // Loading is slow, so plain markup replaces the last case's. Code gets a document of its own.
  let isReusable = false;
  async function show(html) {
    if (runsScripts(html)) {
      isReusable = false;
      return load(html);
    }
    if (!isReusable) await load('');
    isReusable = true;
    await page.evaluate((markup) => void (document.body.innerHTML = markup), html);
  }

  return {
    async record({ html, neverReady = false }) {
      uncaught.length = 0;
      await show(html);
      if (await page.evaluate(`probe.focusChart(${neverReady})`))
        for (const key of WALK.flatMap((move) => [move, 'Enter'])) await page.keyboard.press(key);
      const result = await page.evaluate('probe.describeChart()');
      if (uncaught.length > 0) throw new Error(`The page threw: ${uncaught.join('; ')}`);
      return result;
    },
    async close() {
      await browser.close();
      server.close().closeAllConnections();
    },
  };
}
