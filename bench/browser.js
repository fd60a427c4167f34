import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { chromiumOptions } from '../scripts/browser.js';
import { BUNDLE_OPTIONS } from '../scripts/bundle.js';
import { CACHE } from './data.js';

const HERE = fileURLToPath(new URL('.', import.meta.url));

export function bundle() {
  const inside = (dir) => readdirSync(HERE + dir).map((file) => `${HERE}${dir}/${file}`);
  return build({
    ...BUNDLE_OPTIONS,
    entryPoints: [`${HERE}page.js`, ...inside('adapters'), ...inside('readers')],
    outdir: `${CACHE}js`,
    minify: !process.env.PROFILE,
    format: 'esm',
    // So that a reader of another format is fetched, and timed, with its file.
    splitting: true,
    loader: { '.css': 'text' },
  });
}

export async function launch() {
  const { chromium } = await import('playwright-core');
  const { executablePath, args } = await chromiumOptions();
  const browser = await chromium.launch({ executablePath, args });
  const context = await browser.newContext({ viewport: { width: 1000, height: 600 } });
  await context.newPage(); // keeps the window open: opening one per run costs CPU during the run
  return { newPage: () => context.newPage(), close: () => browser.close() };
}

/** A new tab (so a new renderer, with a cold JIT) with the case's code loaded. */
export async function open(browser, origin, spec) {
  const page = await browser.newPage();
  page.on('pageerror', (error) => console.error(`${spec.name}: ${error.message}`));
  await page.goto(origin);
  await page.evaluate(async (s) => {
    window.steps = await (await import('/js/page.js')).prepare(s);
  }, spec);
  return page;
}
