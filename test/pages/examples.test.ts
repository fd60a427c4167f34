import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { serveExamples } from '../../scripts/server.js';
import { settle, useBrowser } from '../support/site.js';

const open = useBrowser();
let site;
before(async () => (site = await serveExamples(0)));
after(() => site.server.close().closeAllConnections());

describe('the examples', () => {
  for (const file of readdirSync('examples').filter((name) => name.endsWith('.html'))) {
    it(`${file} has no error, no warning, no axe violation and no sideways scroll at 320 px`, async () => {
      const page = await open(site.address + file, 320);
      await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
      const violations = await page.evaluate(
        'axe.run().then(({ violations }) => violations.map(({ id, nodes }) => id + nodes[0].html))',
      );
      assert.deepEqual(
        [page.problems, violations, await page.evaluate('document.documentElement.scrollWidth')],
        [[], [], 320],
      );
    });
  }

  it('shows beside each element the markup that made it', () => {
    const sections = [
      ...readFileSync('examples/index.html', 'utf8').matchAll(/<div>([^]*?)<\/div>[^]*?<code>([^]*?)<\/code>/g),
    ];
    const plain = (text) => text.replaceAll('&lt;', '<').replaceAll('&amp;', '&').replace(/\s+/g, ' ').trim();
    assert.ok(sections.length > 5);
    for (const [, live, shown] of sections) assert.equal(plain(shown), plain(live));
  });

  it('offers only the choices that an element uses', async () => {
    const page = await open(`${site.address}your-data.html`);
    await page.select('[name=aggregate]', 'mean');
    await page.select('[name=x]', 'wind');
    await page.select('[name=tag]', 'histogram-chart');
    assert.deepEqual(await page.$$eval('select:disabled', (all) => all.map(({ name }) => name)), ['y', 'aggregate']);
    assert.match(
      await page.$eval('#markup', (markup) => markup.textContent),
      /^<meta charset="utf-8">[^]*<histogram-chart x="wind" src="data.csv">/,
    );
  });

  it('starts from the form that suits a file, and says how that was read', async () => {
    const page = await open(`${site.address}your-data.html`);
    await (await page.$('csv-data >>> input')).uploadFile('test/fixtures/reading/headerless-mixed.csv');
    await page.waitForSelector('[name=y] [value="Column 3"]');
    await settle(page);
    const textOf = (selector) => page.$eval(selector, (element) => element.textContent);
    assert.match(await textOf('#markup'), /<line-graph x="Column 1" y="Column 3">/);
    assert.match(await textOf('#reading'), /3 rows and 4 columns[^]*Line 1 holds values/);
    const types = await page.$eval('#columns', ({ table }) => table.column('Read as').toArray());
    assert.deepEqual(types, ['date', 'text', 'number', 'text']);
  });

  it("gives HTML that draws a visitor's own file", async () => {
    const page = await open(`${site.address}your-data.html`);
    await (await page.$('csv-data >>> input')).uploadFile('test/fixtures/csv/thousands-commas.csv');
    await page.waitForSelector('[name=y] [value=tonnes]');
    await page.select('[name=tag]', 'bar-chart');
    await page.evaluate('document.body.innerHTML = document.querySelector("#markup").textContent');
    await settle(page);
    assert.deepEqual(await page.evaluate('document.querySelector("bar-chart").plotted.toRows()[0]'), [
      'Eastquay',
      2340000,
    ]);
  });
});
