// `npm run pictures`: draws each HTML example of the README and the docs that is followed by a picture in docs/pictures.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from './browser.js';
import { ROOT } from './project.js';
import { serveExamples } from './server.js';

const EXAMPLE = /```html\n((?:(?!```)[^])*)```\s+!\[.*\]\((?:\.\.\/|docs\/)*pictures\/([\w-]+\.png)\)/g;

const examples = readdirSync(`${ROOT}docs`, { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)
  .concat('README.md')
  .flatMap((path) => [...readFileSync(`${ROOT}${path}`, 'utf8').matchAll(EXAMPLE)]);

mkdirSync(`${ROOT}docs/pictures`, { recursive: true });
const { server, address } = await serveExamples(0);
const browser = await puppeteer.launch(await chromiumOptions());
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 720, height: 200 });
  // Any example page has the script, and the right address for the sample data.
  await page.goto(`${address}story.html`);
  await page.evaluate(() => {
    document.documentElement.innerHTML =
      '<body style="margin:0;font-family:sans-serif"><main style="padding:12px 12px 1px">';
    return customElements.whenDefined('line-graph');
  });
  const main = await page.$('main');
  for (const [, markup, name] of examples) {
    await main.evaluate((element, html) => {
      element.innerHTML = html;
      return Promise.all(Array.from(element.children, (child) => child.ready));
    }, markup);
    await main.screenshot({ path: `${ROOT}docs/pictures/${name}` });
  }
} finally {
  await browser.close();
  server.close();
}
