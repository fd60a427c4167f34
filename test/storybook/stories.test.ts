import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import sirv from 'sirv';
import { elementsIn, makeManifest } from '../../scripts/manifest.js';
import { settle, useBrowser, useServer } from '../support/site.js';

const open = useBrowser();
const url = useServer(sirv('storybook-static'));
const entries = Object.values(JSON.parse(readFileSync('storybook-static/index.json', 'utf8')).entries);
const elements = elementsIn(makeManifest());
const TAGS = elements.map(({ tagName }) => tagName).join();

/** The accessibility panel's own check is left off unless asked for: the tests of the elements run axe. */
async function visit(id, { mode = 'story', scheme = 'light', isAudited = false } = {}) {
  const globals = `a11y.manual:!${!isAudited};scheme:${scheme}`;
  const page = await open(url(`/iframe.html?id=${id}&viewMode=${mode}&globals=${globals}`));
  await page.waitForSelector(`${TAGS}, .sb-show-errordisplay`);
  await settle(page);
  // Storybook reloads the page if a story is left before it has finished.
  if (mode === 'story') await page.waitForFunction('__STORYBOOK_PREVIEW__.currentRender.phase === "finished"');
  assert.equal(await page.$eval('#error-message', (message) => message.textContent), '');
  return page;
}

async function show(context, id, options) {
  const page = await visit(id, options);
  context.after(() => page.close());
  return page;
}

/** Goes to a story as the sidebar does, which is much quicker than a new page for each. Gives the panels' reports. */
const switchTo = (id) => `new Promise((resolve, reject) => {
  const channel = __STORYBOOK_ADDONS_CHANNEL__;
  window.thrown = [];
  channel.on('storyFinished', ({ storyId, reporters }) => storyId === '${id}' && resolve(JSON.parse(JSON.stringify(reporters))));
  for (const type of ['storyMissing', 'storyErrored', 'storyThrewException'])
    channel.once(type, (detail) => reject(new Error(JSON.stringify(detail))));
  channel.emit('setCurrentStory', { storyId: '${id}', viewMode: 'story' });
})`;

// A story that goes wrong on purpose has the tag `shows-error`, `shows-warning` or `code-throws`.
// One that loads for ever has `never-ready`.
describe('each story', () => {
  const stories = entries.filter(({ type }) => type === 'story');
  const attributesSeen = new Set();
  let page;
  before(async () => {
    page = await visit(stories.at(-1).id);
    // That story is opened again in its turn, and what it logs is judged then.
    page.problems.length = 0;
    await page.evaluate('addEventListener("code-error", ({ detail }) => thrown.push(String(detail.error)), true)');
  });
  after(() => page.close());

  for (const { id, tags } of stories) {
    it(`${id} opens`, async () => {
      await page.evaluate(switchTo(id));
      if (tags.includes('never-ready')) await page.waitForSelector('#storybook-root >>> [part~=progress]');
      else await settle(page);
      const states = await page.$$eval(TAGS, (all) =>
        all.map(({ error, notices = [], localName, attributes }) => ({
          attributes: [...attributes].flatMap(({ name }) => [name, `${localName} ${name}`]),
          errors: error?.message ?? [],
          warnings: notices.filter(({ level }) => level === 'warning').map(({ message }) => message),
        })),
      );
      const [errors, warnings] = ['errors', 'warnings'].map((kind) => states.flatMap((state) => state[kind]));
      const [thrown, logged] = [await page.evaluate('thrown'), page.problems.splice(0)];
      for (const name of states.flatMap(({ attributes }) => attributes)) attributesSeen.add(name);
      assert.notEqual(states.length, 0, 'It has no element.');
      for (const [tag, found] of Object.entries({
        'shows-error': errors,
        'shows-warning': warnings,
        'code-throws': thrown,
      }))
        assert.equal(found.length > 0, tags.includes(tag), `${tag}: ${found}`);
      // An element also logs what it shows, and the browser logs a missing file.
      const expected = [...errors, ...warnings, ...(errors.length > 0 ? ['status of 404'] : [])];
      assert.deepEqual(
        logged.filter((line) => !expected.some((text) => line.includes(text))),
        [],
      );
    });
  }

  it("has shown each element's own attributes, and every shared one", () => {
    const wanted = elements.flatMap(({ tagName, attributes }) =>
      attributes.map(({ name, inheritedFrom }) => (inheritedFrom ? name : `${tagName} ${name}`)),
    );
    assert.deepEqual(
      wanted.filter((name) => !attributesSeen.has(name)),
      [],
    );
  });
});

describe('each element', () => {
  for (const { tagName, description, attributes } of elements) {
    it(`${tagName} has a docs page, with a control for each attribute`, async (context) => {
      const { id } = entries.find(({ type, importPath }) => type === 'docs' && importPath.includes(`/${tagName}.`));
      const page = await show(context, id, { mode: 'docs' });
      await page.waitForSelector('.docblock-argstable-body tr');
      const controlled = await page.$$eval(
        '.docblock-argstable-body tr:has(td:last-child :is(button, input, select, textarea))',
        (rows) => rows.map((row) => row.cells[0].textContent),
      );
      assert.deepEqual(
        attributes.map(({ name }) => name).filter((name) => !controlled.includes(name)),
        [],
      );
      assert.ok(
        (await page.$eval('.sbdocs-content', (content) => content.textContent)).includes(
          description.replaceAll('`', '').split('\n')[0],
        ),
      );
    });
  }
});

describe('the tools', () => {
  it('controls of each kind change the element, and fit beside the sidebar', async (context) => {
    const page = await show(context, 'charts-bar-chart--docs', { mode: 'docs' });
    const control = (name) => page.waitForSelector(`[id^=control][id$="-${name}"]`);
    const becomes = (test) => page.waitForFunction(`((chart) => ${test})(document.querySelector('bar-chart'))`);
    for (const [name, value] of Object.entries({ sort: 'value', stacked: 'percent', legend: 'none' })) {
      await (await control(name)).select(value);
      await becomes(`chart.${name} === '${value}'`);
    }
    await (await control('download')).evaluate((checkbox) => checkbox.click());
    await becomes('chart.download === false');
    await (await control('note')).type('!');
    await becomes('chart.note.includes("!")');

    await page.setViewport({ width: 700, height: 900 });
    const right = await page.$eval('.docblock-argstable', (table) => table.getBoundingClientRect().right);
    assert.ok(right <= 700, `The controls end at ${right} px.`);
  });

  it('the panels get the events, and an audit of the drawn chart', async (context) => {
    const page = await show(context, 'code-codebook-block--display-only', { isAudited: true });
    await page.evaluate(
      "window.actions = []; __STORYBOOK_ADDONS_CHANNEL__.on('storybook/actions/action-event', ({ data }) => actions.push([data.name, data.args]))",
    );
    const [{ result }] = await page.evaluate(switchTo('charts-scatter-plot--many-points'));
    assert.deepEqual(result.violations, []);
    assert.ok(result.passes.some(({ id }) => id === 'button-name'));
    assert.match(await page.evaluate('JSON.stringify(actions)'), /^\[\["data-load",\{"table":"Table of \d+ rows"/);
  });

  it('the switch makes a story dark', async (context) => {
    const page = await show(context, 'charts-bar-chart--inline', { scheme: 'dark' });
    assert.equal(await page.$eval('bar-chart', (chart) => getComputedStyle(chart).color), 'rgb(255, 255, 255)');
  });
});
