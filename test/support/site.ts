import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, before } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browser.js';

/** Starts a browser for a file's tests. `open` fails a test's page on any uncaught error. */
export function useBrowser() {
  let browser;
  before(async () => (browser = await puppeteer.launch(await chromiumOptions())));
  after(() => browser.close());
  return async function open(url, width = 1000) {
    const page = await browser.newPage();
    page.problems = [];
    page.on('pageerror', (error) => page.problems.push(error.message));
    page.on(
      'console',
      (message) =>
        ['error', 'warn'].includes(message.type()) &&
        !message.location().url?.endsWith('favicon.ico') &&
        page.problems.push(message.text()),
    );
    await page.setViewport({ width, height: 900 });
    await page.goto(url);
    await settle(page);
    return page;
  };
}

export const settle = (page) =>
  page.evaluate('Promise.all([...document.querySelectorAll("*")].map((element) => element.ready))');

/** Serves `handle` on loopback for a file's tests. Returns a function that makes its URLs. */
export function useServer(handle) {
  const server = createServer(handle);
  before(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  after(() => server.close().closeAllConnections());
  return (path = '/') => `http://127.0.0.1:${server.address().port}${path}`;
}

/** No inline script or style, no blob, and only Lit's own Trusted Types policy. Browsers ask for an icon, hence `img-src`. */
export const STRICT_POLICY =
  "default-src 'none'; script-src 'self'; connect-src 'self'; img-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";
