import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import { assert } from 'chai';
import '../../components/index.js';

export { assert };
export const DATA = '/node_modules/vega-datasets/data/';
export const IS_CHROMIUM = 'chrome' in window || navigator.userAgent.includes('Chrome');

/** For tests that need Chromium's protocol: media emulation, touch, the heap or the accessibility tree. */
export const inChromium = IS_CHROMIUM ? it : it.skip;
export const command = executeServerCommand;

export const csvUrl = (text, query = {}) => `/csv?${new URLSearchParams({ text, ...query })}`;
export const frame = () => new Promise(requestAnimationFrame);
export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export async function until(condition, what = String(condition)) {
  for (const start = performance.now(); !(await condition()); await sleep(10))
    assert.isBelow(performance.now() - start, 20_000, `waiting for ${what}`);
}

export const settled = async () => {
  for (const element of document.querySelectorAll('main *')) await element.ready;
};

/** Puts markup in the page, and returns its first element once everything has been drawn. */
export async function mount(markup, properties = {}, width = 640) {
  const main = document.body.appendChild(document.createElement('main'));
  main.style.width = `${width}px`;
  main.innerHTML = markup;
  Object.assign(main.firstElementChild, properties);
  await settled();
  return main.firstElementChild;
}

let isEmulating = false;
export function emulate(features) {
  isEmulating = true;
  return command('media', features);
}

afterEach(async () => {
  for (const main of document.querySelectorAll('main')) main.remove();
  scrollTo(0, 0);
  if (isEmulating) await command('media', {});
  isEmulating = false;
});

export async function change(element, properties) {
  Object.assign(element, properties);
  await settled();
}

export const find = (element, selector) => element.shadowRoot.querySelector(selector);
export const findAll = (element, selector) => [...element.shadowRoot.querySelectorAll(selector)];
export const clean = (node) =>
  node.textContent
    .replace(/[\u2068\u2069]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
export const textsOf = (element, selector) => findAll(element, selector).map(clean);
export const status = (element) => clean(find(element, '[role=status]'));
/** What a screen reader says of a chart's current point. */
export const spoken = (element) =>
  find(element, '[role=slider]')
    .ariaValueText.replace(/[\u2068\u2069]/g, '')
    .replace(/\s+/g, ' ');
export const focused = (element) => element.shadowRoot.activeElement;
export const buttonNamed = (element, name) =>
  findAll(element, 'button').find((each) => (each.ariaLabel ?? clean(each)) === name);
export const namesOf = (table) => table.columns.map(({ name }) => name);
export const warningsOf = (element) =>
  element.notices.filter(({ level }) => level === 'warning').map(({ code }) => code);

/** Collects the `detail` of each such event. */
export function listen(target, type) {
  const details = [];
  target.addEventListener(type, (event) => details.push(event.detail));
  return details;
}

/** Real key presses. `Shift+Enter` holds the first key down. */
export async function press(...keys) {
  for (const key of keys) {
    const [pressed, ...held] = key.split(/\+(?=.)/).reverse();
    for (const down of held) await sendKeys({ down });
    // Firefox's protocol knows the space bar only by its character.
    await sendKeys({ press: pressed === 'Space' ? ' ' : pressed });
    for (const up of held) await sendKeys({ up });
    await settled();
  }
}

export async function type(text) {
  await sendKeys({ type: text });
  await settled();
}

/** Presses Tab, from the start of the page, until `target` has focus. */
export async function tabTo(element, target) {
  const start = document.createElement('button');
  element.closest('main').prepend(start);
  start.focus();
  for (let count = 0; focused(element) !== target; count++) {
    assert.isBelow(count, 60, 'Tab never reached the target');
    await press('Tab');
  }
  start.remove();
}

/** A point of an element, as shares of its box. */
export function pointOf(element, across = 0.5, down = 0.5) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [Math.round(left + width * across), Math.round(top + height * down)];
}

export async function mouse(kind, position) {
  await sendMouse(position ? { type: kind, position } : { type: kind });
  await frame();
  await settled();
}

export async function drag(from, to) {
  await mouse('move', from);
  await mouse('down');
  await mouse('move', [from[0] + 6, from[1] + 2]);
  await mouse('move', to);
  await mouse('up');
}

/** Runs `action`, and returns the file that it offered for download. */
export async function downloaded(action) {
  const { click } = HTMLAnchorElement.prototype;
  let link;
  HTMLAnchorElement.prototype.click = function () {
    link = { href: this.href, name: this.download };
  };
  try {
    action();
    await until(() => link);
  } finally {
    HTMLAnchorElement.prototype.click = click;
  }
  const blob = await (await fetch(link.href)).blob();
  return {
    name: link.name,
    blob,
    text: new TextDecoder('utf-8', { ignoreBOM: true }).decode(await blob.arrayBuffer()),
  };
}

export async function assertAccessible() {
  if (!window.axe) await import('/node_modules/axe-core/axe.min.js');
  const { violations } = await window.axe.run('main', { resultTypes: ['violations'] });
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`),
    [],
  );
}
