// `npm run pictures`: draws each HTML example of the README and the docs that is followed by a picture in docs/pictures.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { prerender, renderPng } from 'chartbook/render';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from './browser.js';
import { ROOT } from './project.js';
import { copySamples } from './sample-data.js';

const EXAMPLE = /```html\n((?:(?!```)[^])*)```\s+!\[.*\]\((?:\.\.\/|docs\/)*pictures\/([\w-]+\.png)\)/g;
const WIDTH = 720;

const examples = readdirSync(`${ROOT}docs`, { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)
  .concat('README.md')
  .flatMap((path) => [...readFileSync(`${ROOT}${path}`, 'utf8').matchAll(EXAMPLE)]);

const base = mkdtempSync(join(tmpdir(), 'chartbook-'));
let browser;

/** A table or a dashboard is no one picture. It is prerendered, and photographed with scripts off. */
async function photograph(markup) {
  const page = await (browser ??= await puppeteer.launch(await chromiumOptions())).newPage();
  await page.setJavaScriptEnabled(false);
  await page.setViewport({ width: WIDTH, height: 200 });
  const html = `<!doctype html><body style="margin:0;font-family:Arial,sans-serif"><main style="padding:16px 16px 1px">${markup}`;
  await page.setContent(await prerender(html, { base, width: WIDTH - 32 }));
  return (await page.$('main')).screenshot();
}

mkdirSync(`${ROOT}docs/pictures`, { recursive: true });
try {
  for (const [, markup, name] of examples) {
    copySamples(markup, base);
    const shown = markup.match(/<(?!csv-data|chart-note|chart-layer)[a-z]+-[a-z]+/g);
    const isOneChart = shown.length === 1 && !/table|filter/.test(shown[0]);
    const picture = isOneChart ? await renderPng(markup, { base, width: WIDTH, scale: 1 }) : await photograph(markup);
    writeFileSync(`${ROOT}docs/pictures/${name}`, picture);
  }
} finally {
  await browser?.close();
  rmSync(base, { recursive: true });
}
