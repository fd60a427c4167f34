import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { after, before } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browser.js';
import { settle, useServer } from './site.js';

/** Keys are sent blind, so Tab must not leave the page for the browser's own links. */
const WRAP =
  '<a href="#" id="end">End</a><script>addEventListener("keydown", (event) => { const edge = event.shiftKey ? start : end; if (event.key === "Tab" && [edge, document.body].includes(document.activeElement)) { event.preventDefault(); start.focus(); } })</script>';

/** Orca has finished with a key once it has said nothing new for this long. */
const QUIET_MS = 900;

const speech = () =>
  Array.from(
    readFileSync(process.env.ORCA_LOG, 'utf8').matchAll(/SPEECH OUTPUT: '(.*?)'\s*(?:voice=|\{|$)/gm),
    (found) => found[1].trim(),
  );

/** What is said from now on, until it is quiet again. Silence is waited on for longer. */
async function heardAfter(action) {
  const start = speech().length;
  await action();
  for (
    let [count, since] = [start, Date.now()];
    Date.now() - since < (count > start ? QUIET_MS : 5000);
    await sleep(50)
  )
    if (speech().length > count) [count, since] = [speech().length, Date.now()];
  return speech().slice(start).join(' | ');
}

/** Presses a key as a keyboard would, so that Orca can take it, and returns what Orca then says. */
export async function hear(key) {
  const words = await heardAfter(() => execFileSync('xdotool', ['key', key]));
  if (process.env.BROWSER_LOGS) console.log(`${key}: ${words}`);
  return words;
}

/** Returns a function that opens markup in a window, with focus on a link before it and Orca in browse mode. */
export function useOrca() {
  let [browser, body] = [];
  const url = useServer((request, response) => {
    const isScript = request.url === '/chartbook.js';
    response.setHeader('content-type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
    response.end(isScript ? readFileSync(process.env.CHARTBOOK_SCRIPT ?? 'dist/chartbook.min.js') : body);
  });
  before(async () => {
    if (!process.env.ORCA_LOG) throw new Error('Orca is not running. Use npm test -- orca.');
    const options = await chromiumOptions();
    const args = ['--force-renderer-accessibility', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
    browser = await puppeteer.launch({
      ...options,
      headless: false,
      defaultViewport: null,
      args: [...options.args, ...args],
    });
  });
  after(() => browser.close());
  return async function open(markup) {
    body = `<!doctype html><html lang="en"><title>Test</title><script src="/chartbook.js"></script><p><a href="#" id="start">Start</a></p>${markup}${WRAP}`;
    // Focus mode would carry over to the next page in the same tab, and hide faults of browse mode.
    const earlier = await browser.pages();
    const page = await browser.newPage();
    await heardAfter(async () => {
      for (const each of earlier) await each.close();
      await page.goto(url());
      await settle(page);
    });
    for (let tries = 0; !/Start/.test(await hear('Tab')); tries++) {
      if (tries === 3) throw new Error('Orca does not follow focus.');
      await page.evaluate('document.activeElement.blur()');
    }
    return page;
  };
}
