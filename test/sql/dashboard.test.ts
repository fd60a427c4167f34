import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { createSales } from '../../scripts/clickhouse.js';
import { salesDashboard } from '../../scripts/sales-dashboard.js';
import { assertClose } from '../support/numbers.js';
import { useShards } from '../support/shards.js';
import { settle, useBrowser, useServer } from '../support/site.js';

const ROWS = 120_000;
const shards = useShards((own) => createSales(own, ROWS));
const open = useBrowser();
const pages = [];
const url = useServer(async ({ url: path }, response) => {
  if (path === '/script') response.end(readFileSync('dist/chartbook.min.js'));
  else if (path === '/sales.csv')
    response.end(
      await shards.query(
        "SELECT concat(replaceOne(toString(t, 'UTC'), ' ', 'T'), 'Z') AS time, id, region, product, amount, minutes FROM (SELECT time AS t, id, region, product, amount, minutes FROM shop.sales) ORDER BY id FORMAT CSVWithNames",
      ),
    );
  else
    response
      .setHeader('content-type', 'text/html')
      .end(`<script src="/script"></script>${pages[parseInt(path.slice(1))]}`);
});
const show = (markup) => open(url(`/${pages.push(markup) - 1}`));
const follow = (markup) => show(`<sql-data id="s" src="${shards.url}" table-name="shop.sales"></sql-data>${markup}`);
/** SQL that is written by hand. */
const ask = async (sql) =>
  JSON.parse(await shards.query(`${sql} FORMAT JSONCompact`)).data.map((row) =>
    row.map((cell) => (isNaN(cell) ? cell : Number(cell))),
  );
const plotted = (page, selector) =>
  page.$eval(
    selector,
    (chart) =>
      chart.error?.message ??
      chart.plotted.toRows().map((row) => row.map((cell) => (cell instanceof Date ? +cell : cell))),
  );
const textOf = (page, selector) =>
  page.$eval(selector, (element) => element.textContent.replace(/[\u2068\u2069]/g, '').replace(/\s+/g, ' '));
const act = async (page, action) => {
  await action;
  await settle(page);
  await settle(page);
};

describe('a dashboard on two shards', () => {
  it('filters each element by all the others', async () => {
    const page = await show(salesDashboard(shards.url));
    await act(page, (await page.$('data-filter >>> select')).select('West'));
    await (await page.$('bar-chart >>> [role=slider]')).focus();
    await act(page, page.keyboard.press('Space'));
    await act(
      page,
      page.$eval('line-graph', (line) => (line.brushed = "time >= '2024-01-01'")),
    );
    const [region, product, time] = ["region = 'West'", "product = 'Coffee'", 'time >= toDateTime(1704067200)'];
    assert.deepEqual(
      await plotted(page, 'bar-chart'),
      await ask(
        `SELECT product, count() AS n FROM shop.sales WHERE ${region} AND ${time} GROUP BY product ORDER BY n DESC`,
      ),
    );
    const [[sum]] = await ask(`SELECT sum(amount) FROM shop.sales WHERE ${region} AND ${product}`);
    assertClose(
      (await plotted(page, 'line-graph')).reduce((total, row) => total + row[1], 0),
      sum,
    );
    const [[count]] = await ask(`SELECT count() FROM shop.sales WHERE ${region} AND ${product} AND ${time}`);
    assert.equal(await textOf(page, 'data-filter >>> [part=count]'), `${count.toLocaleString('en')} of 120,000 rows`);
    assert.deepEqual(page.problems, []);
  });

  it("draws the manual's example", async () => {
    const [, markup] = /```html\n([^`]*)```/.exec(readFileSync('docs/elements/sql-data.md', 'utf8'));
    const page = await show(markup.replace('https://db.example.org/?user=web', shards.url));
    assert.deepEqual([(await plotted(page, 'line-graph')).length, page.problems], [731, []]);
  });

  it('draws what the same markup draws from a file', async () => {
    const charts = [
      'bar-chart x="product" y="amount" aggregate="mean" sort="-value" limit="3" other',
      'bar-chart x="region" series="product" aggregate="count" sort="label" stacked="percent" where="product in (Tea, Coffee)"',
      'bar-chart x="time" x-period="weekday" y="amount" aggregate="max" time-zone="America/New_York"',
      'line-graph x="time" x-period="month" y="amount, minutes" aggregate="sum" transform="change"',
      'line-graph x="time" x-period="quarter" y="rate" derive="rate = amount / minutes" aggregate="mean" facet="region" where="region = East"',
      'pie-chart x="region" y="amount" aggregate="sum" sort="label"',
      'histogram-chart x="amount" bins="12"',
      'histogram-chart x="time"',
      'heat-map x="product" series="region" aggregate="count" sort="label" where="region = West"',
      'scatter-plot x="amount" y="minutes" trend="loess" where="id < 300"',
    ];
    const both = (chart, place) =>
      ['s', 'file'].map((id) => `<${chart} id="${id}${place}" from="${id}"></${chart.split(' ')[0]}>`).join('');
    const page = await follow(`<csv-data id="file" src="/sales.csv"></csv-data>${charts.map(both).join('')}`);
    const rounded = (rows) =>
      rows.map((row) => row.map((cell) => (typeof cell === 'number' ? Number(cell.toFixed(6)) : cell)));
    for (const [place, chart] of charts.entries())
      assert.deepEqual(
        rounded(await plotted(page, `#s${place}`)),
        rounded(await plotted(page, `#file${place}`)),
        chart,
      );
  });

  it("keeps a line's ends and extremes, says that it is thinned, and gets more on zoom", async () => {
    const page = await follow('<line-graph from="s" x="time" y="amount" zoom></line-graph>');
    const rows = await plotted(page, 'line-graph');
    const values = rows.map(([, value]) => value);
    const ends = await ask(
      'SELECT toUInt32(min(time)) * 1000, toUInt32(max(time)) * 1000, min(amount), max(amount) FROM shop.sales',
    );
    assert.deepEqual([[rows[0][0], rows.at(-1)[0], Math.min(...values), Math.max(...values)]], ends);
    assert.ok(rows.length < 5000);
    assert.match(await textOf(page, 'line-graph >>> figure'), /Of 120,000 rows/);
    await (await page.$('line-graph >>> [role=slider]')).focus();
    await act(page, page.keyboard.press('+'));
    assert.ok((await plotted(page, 'line-graph')).length > rows.length * 1.3);
  });

  it('counts every row of a dense scatter plot, and marks boxes as approximate', async () => {
    const page = await follow(
      '<scatter-plot from="s" x="amount" y="minutes"></scatter-plot><box-plot from="s" x="region" y="amount"></box-plot>',
    );
    assert.equal(
      (await plotted(page, 'scatter-plot')).reduce((total, row) => total + row.at(-1), 0),
      ROWS,
    );
    assert.match(await textOf(page, 'box-plot >>> figure'), /approximate/);
    const boxes = await page.$eval('box-plot', ({ statistics }) =>
      statistics.boxes.map(({ x, n, low, high }) => [x, n, low, high]),
    );
    assert.deepEqual(
      boxes,
      await ask('SELECT region, count(), min(amount), max(amount) FROM shop.sales GROUP BY region ORDER BY region'),
    );
  });

  it('pages, sorts, searches and totals a table', async () => {
    const page = await follow(
      '<data-table from="s" columns="id, product, amount" sort="-amount, id" page-size="4" totals="amount: sum" searchable></data-table>',
    );
    const ids = () =>
      page.$$eval('data-table >>> tbody tr', (rows) =>
        rows.map((row) => [Number(row.cells[0].textContent.replaceAll(',', ''))]),
      );
    await act(
      page,
      page.$eval('data-table', (table) => Object.assign(table, { search: 'COÇOA', filters: { amount: { max: 12 } } })),
    );
    const rows = "FROM shop.sales WHERE product = 'Cocoa' AND amount <= 12";
    const all = await ask(`SELECT id ${rows} ORDER BY amount DESC, id`);
    await act(page, page.click('data-table >>> [aria-label="Next page"]'));
    assert.deepEqual(await ids(), all.slice(4, 8));
    await act(page, page.click('data-table >>> [aria-label="Last page"]'));
    assert.deepEqual(await ids(), all.slice(Math.floor((all.length - 1) / 4) * 4));
    const [[sum]] = await ask(`SELECT sum(amount) ${rows}`);
    assert.ok(
      (await textOf(page, 'data-table >>> tfoot')).includes(sum.toLocaleString('en', { minimumFractionDigits: 2 })),
    );
  });

  it('names what needs more rows than it fetches', async () => {
    const page = await follow(
      '<scatter-plot from="s" x="amount" y="minutes" trend="loess"></scatter-plot><data-table from="s" editable></data-table>',
    );
    const messages = await page.$$eval('[from]', (all) => all.map(({ error }) => error.message));
    assert.deepEqual(
      messages.map((message) => /^(\w+) .*120,000.*100,000/.exec(message)?.[1]),
      ['trend', 'editable'],
    );
  });

  it('does not round a result to the decimals of the first rows', async () => {
    await shards.query(
      "CREATE TABLE shop.tail ENGINE = Log AS SELECT number AS n, if(n < 1000, 'a', 'b') AS g, if(n < 1000, 1, 0.4) AS v FROM numbers(1001)",
    );
    const page = await show(`<sql-data id="s" src="${shards.url}" table-name="shop.tail"></sql-data>
      <bar-chart from="s" x="g" y="v" aggregate="sum" show-values></bar-chart><data-table from="s" totals="v: sum"></data-table>`);
    assert.match(await textOf(page, 'bar-chart >>> figure'), /lowest is 0\.4 /);
    assert.match(await textOf(page, 'data-table >>> tfoot'), /1,000\.4/);
  });

  it('says when no row matches, and how many a scatter plot leaves out', async () => {
    const page = await follow(`<bar-chart from="s" x="region" aggregate="count" where="amount < 0"></bar-chart>
      <scatter-plot from="s" derive="y = if(id >= 100, minutes)" x="amount" y="y"></scatter-plot>`);
    assert.equal(await textOf(page, 'bar-chart >>> [part=empty]'), 'No rows match.');
    assert.match(await textOf(page, 'scatter-plot >>> figure'), /119,900 in all.*100 missing/);
  });

  it("keeps a reader's edit while a filter hides its row", async () => {
    const page = await follow(
      '<data-filter from="s" column="id"></data-filter><data-table from="s" where="id < 20" editable></data-table>',
    );
    await page.click('data-table >>> tbody tr:first-child > :last-child');
    await act(page, page.keyboard.type('77\n'));
    await act(
      page,
      page.$eval('data-filter', (filter) => (filter.value = 'id >= 15')),
    );
    const state = await page.$eval('data-table', ({ table, edited }) => [
      table.rowCount,
      edited.rowCount,
      edited.column('minutes').get(0),
    ]);
    assert.deepEqual(state, [5, 20, 77]);
  });

  it('shows an error when a shard stops, and draws again on request', async () => {
    const page = await follow(
      '<bar-chart from="s" x="region" aggregate="count"></bar-chart><data-table from="s" searchable></data-table>',
    );
    await shards.stop(1);
    await (await page.$('data-table >>> [type=search]')).type('Tea', { delay: 400 });
    assert.equal(await page.$eval('data-table', ({ search }) => search), 'Tea');
    await act(
      page,
      page.$eval('bar-chart', (chart) => (chart.x = 'product')),
    );
    assert.deepEqual(await page.$eval('bar-chart', ({ error, plotted: shown }) => [error.code, shown ?? null]), [
      'sql-error',
      null,
    ]);
    await shards.start(1);
    await act(page, page.click('bar-chart >>> [part=retry] button'));
    assert.equal(
      (await plotted(page, 'bar-chart')).reduce((total, row) => total + row[1], 0),
      ROWS,
    );
  });
});
