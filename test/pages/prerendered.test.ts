import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { prerender } from 'chartbook/render';
import { useFolder } from '../support/install.js';
import { settle, useBrowser, useServer } from '../support/site.js';

const CSV = `day,shop,sales\n${Array.from({ length: 60 }, (_, row) => `2024-01-${10 + (row % 20)},${'ABC'[Math.floor(row / 20)]},${(row * 7) % 23}`).join('\n')}\n`;
const BODY = `<csv-data id="d" src="sales.csv"></csv-data><data-filter from="d" column="shop"></data-filter>
<line-graph from="d" zoom><span slot="heading">Daily sales</span></line-graph>
<data-table from="d" page-size="5" searchable selectable></data-table><stats-table from="d"></stats-table><p>The end</p>`;
const HEAD = '<!doctype html><html lang="en"><meta charset="utf-8"><title>Sales</title>';
const SCRIPTS = {
  head: '<script src="chartbook.min.js"></script>',
  deferred: '<script defer src="chartbook.min.js"></script>',
  none: '',
};

const [open, base] = [useBrowser(), useFolder()];
const pages = {};
let answer = (response) => response.end(CSV);
const url = useServer(({ url: path }, response) => {
  if (path === '/sales.csv') answer(response);
  else if (path.endsWith('.js')) response.end(readFileSync(`dist${path}`));
  else response.setHeader('content-type', 'text/html').end(pages[path.slice(1)]);
});
before(async () => {
  writeFileSync(join(base, 'sales.csv'), CSV);
  for (const [name, script] of Object.entries(SCRIPTS))
    pages[name] = await prerender(`${HEAD}${script}<main>${BODY}</main>`, { base });
});

/** For each element: where it ends, and how many drawings and tables it shows. */
const layoutOf = (page) =>
  page.$$eval('main > *', (all) =>
    all.map((each) => [
      Math.round(each.getBoundingClientRect().bottom),
      [...(each.shadowRoot?.querySelectorAll('.drawing, table') ?? [])].filter((shown) => shown.checkVisibility())
        .length,
    ]),
  );

describe('a prerendered page', () => {
  for (const [script, width] of [
    ['head', 340],
    ['head', 1000],
    ['deferred', 700],
  ]) {
    it(`stays as it is while its data comes, and then works, with the script ${script} at ${width} px`, async () => {
      const page = await open(url('/none'), width);
      const still = await layoutOf(page);
      assert.deepEqual(
        still.map(([, count]) => count),
        [0, 0, 1, 1, 1, 0],
      );
      const asked = new Promise((resolve) => (answer = resolve));
      await page.goto(url(`/${script}`));
      const response = await asked;
      assert.deepEqual(await layoutOf(page), still);
      response.end(CSV);
      await settle(page);
      assert.deepEqual(await layoutOf(page), still);
      assert.equal(await page.$('>>> .prerendered'), null);
      await (await page.$('line-graph >>> [part=navigator]')).focus();
      await page.keyboard.press('ArrowRight');
      assert.match(await page.$eval('line-graph >>> [part=navigator]', (node) => node.ariaValueText), /Jan 11/);
      assert.deepEqual(page.problems, []);
      await page.close();
    });
  }

  it('gives a chart its own height again at another width', async () => {
    answer = (response) => response.end(CSV);
    pages.plain = `${HEAD}${SCRIPTS.head}<main>${BODY}</main>`;
    const [plain, page] = [await open(url('/plain'), 880), await open(url('/head'), 600)];
    await page.setViewport({ width: 880, height: 900 });
    await settle(page);
    assert.deepEqual(await layoutOf(page), await layoutOf(plain));
  });

  it('keeps the height of a row of charts', async () => {
    const row =
      '<line-graph src="sales.csv"></line-graph><pie-chart src="sales.csv" x="shop" aggregate="sum"></pie-chart>';
    pages.row = await prerender(`${HEAD}<main style="display:grid;grid-template-columns:1fr 1fr">${row}</main>`, {
      base,
    });
    const page = await open(url('/row'));
    const still = await layoutOf(page);
    await page.addScriptTag({ url: '/chartbook.min.js' });
    await settle(page);
    await page.evaluate('new Promise(requestAnimationFrame)');
    assert.deepEqual(await layoutOf(page), still);
  });

  it('keeps the shape of its text in a box of any size', async () => {
    const page = await open(url('/none'));
    for (const style of ['max-height:220px', 'height:700px', 'width:170px']) {
      const [across, up] = await page.$eval(
        'line-graph',
        (chart, text) => {
          chart.style = text;
          const { a, d } = [...chart.shadowRoot.querySelectorAll('text')]
            .find((each) => each.closest('.drawing').checkVisibility())
            .getScreenCTM();
          return [a, d];
        },
        style,
      );
      assert.ok(Math.abs(across / up - 1) < 0.07 && up > 0.6 && up < 1.05, `${style}: ${across}, ${up}`);
    }
  });

  it('keeps its figures, and says so, when the data does not come', async () => {
    answer = (response) => response.writeHead(500).end();
    const page = await open(url('/head'));
    assert.deepEqual(
      (await layoutOf(page)).map(([, count]) => count),
      [0, 0, 1, 1, 1, 0],
    );
    assert.match(await page.$eval('line-graph >>> [part=error]', (node) => node.textContent), /500/);
    answer = (response) => response.end(CSV);
    await page.$eval('csv-data', (source) => source.reload());
    await settle(page);
    assert.equal(await page.$('>>> :is(.prerendered, [part=error])'), null);
  });

  it('is not taken for data when it comes through innerHTML', async () => {
    const page = await open(url('/deferred'));
    const rows = await page.$eval(
      'main',
      async (main, html) => {
        main.innerHTML = html;
        await main.firstElementChild.ready;
        return main.firstElementChild.table.toRows();
      },
      await prerender('<bar-chart>a,b\nx,1\ny,2</bar-chart>'),
    );
    assert.deepEqual(rows, [
      ['x', 1],
      ['y', 2],
    ]);
  });

  for (const scheme of ['light', 'dark']) {
    it(`has no axe violation and no dead control with no script, in ${scheme}`, async () => {
      const page = await open(url('/none'));
      await page.evaluate(`document.documentElement.style = 'color-scheme:${scheme};background:Canvas'`);
      await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
      assert.deepEqual(
        await page.evaluate("axe.run('main').then(({ violations }) => violations.map(({ id }) => id))"),
        [],
      );
      assert.deepEqual(await page.$$('>>> :is(button, input, select):enabled'), []);
      assert.match(JSON.stringify(await page.accessibility.snapshot()), /Daily sales.*Line graph of sales/);
    });
  }

  it('has the dark colours where the page is dark by its text alone', async () => {
    const style = '<style>@media (prefers-color-scheme: dark) { body { color: #eee; background: #111 } }</style>';
    pages.themed = await prerender(`${HEAD}${style}<bar-chart>a,b\nx,1</bar-chart>`);
    const page = await open(url('/themed'));
    const fills = [];
    for (const value of ['light', 'dark']) {
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
      fills.push(await page.$eval('>>> [part=bar]', (bar) => getComputedStyle(bar).fill));
    }
    assert.deepEqual(fills, ['rgb(46, 107, 197)', 'rgb(89, 162, 250)']);
  });
});
