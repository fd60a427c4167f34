import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import Papa from 'papaparse';
import { settle, STRICT_POLICY, useBrowser, useServer } from '../support/site.js';
import { dataset } from '../support/tables.js';

const open = useBrowser();
const PAGE = `<script src="/script"></script><csv-data id="strikes" src="/data" url-state></csv-data>
  <data-filter id="size" from="strikes" column="Wildlife Size"></data-filter>
  <bar-chart from="strikes" x="Phase of flight" aggregate="count" brush></bar-chart>
  <data-table id="reports" from="strikes" page-size="5" sort="Flight Date" searchable filterable></data-table>`;
const url = useServer(({ url: path }, response) => {
  if (path === '/script')
    response.setHeader('content-type', 'text/javascript').end(readFileSync('dist/chartbook.min.js'));
  else if (path === '/data') response.end(dataset('birdstrikes.csv'));
  else response.setHeader('content-type', 'text/html').setHeader('content-security-policy', STRICT_POLICY).end(PAGE);
});
const queryOf = (page) => page.evaluate('Object.fromEntries(new URLSearchParams(location.search))');
const costsOn = (page) =>
  page.$$eval('data-table >>> tbody tr', (rows) =>
    rows.map((row) => Number(row.cells[12].textContent.replaceAll(',', ''))),
  );

describe('url-state', () => {
  it('opens an address that a reader has saved, and leaves it as it is', async () => {
    const saved = readFileSync('test/fixtures/saved-address.txt', 'utf8').trim();
    const page = await open(url(`/${saved}`));
    const expected = Papa.parse(String(dataset('birdstrikes.csv')), { header: true })
      .data.filter(
        (row) =>
          row['Wildlife Size'] === 'Large' &&
          /Climb|Approach/.test(row['Phase of flight']) &&
          /goose/i.test(Object.values(row).join()),
      )
      .map((row) => Number(row['Cost Total $']))
      .filter((cost) => cost >= 1)
      .sort((a, b) => b - a);
    assert.ok(expected.length > 10);
    assert.deepEqual(
      [await costsOn(page), await page.evaluate('location.search'), page.problems],
      [expected.slice(5, 10), saved, []],
    );
  });

  it('writes what differs from the markup, in one entry of the history, and a reload shows the same', async () => {
    const page = await open(url('/?keep=1#top'));
    const entries = await page.evaluate('history.length');
    await (await page.$('data-filter >>> select')).select('Small');
    await (await page.$('data-table >>> [type=search]')).type('a&b#');
    await settle(page);
    await page.waitForFunction('location.search.includes("%23")');
    assert.deepEqual(await queryOf(page), {
      keep: '1',
      'size.value': `"Wildlife Size" = 'Small'`,
      'reports.search': 'a&b#',
    });
    await page.reload();
    await settle(page);
    assert.deepEqual(await page.evaluate('[size.value, reports.search, location.hash, history.length]'), [
      `"Wildlife Size" = 'Small'`,
      'a&b#',
      '#top',
      entries,
    ]);
    await page.evaluate('size.value = reports.search = ""');
    await settle(page);
    assert.deepEqual(await queryOf(page), { keep: '1' });
  });

  for (const [field, value] of [
    ['size.value', '<img src=x onerror=alert(1)>'],
    ['strikes.bar-chart.brushed', 'gone = 1'],
    ['reports.sort', 'gone'],
    ['reports.filters', '{"__proto__":{"min":1}}'],
    ['reports.filters', '[[['],
  ]) {
    it(`drops ${field}=${value} with a warning`, async () => {
      const page = await open(url(`/?${new URLSearchParams({ [field]: value })}`));
      const states = await page.$$eval('[from]', (all) =>
        all.flatMap(({ error, notices }) => error?.message ?? notices.map(({ code }) => code)),
      );
      assert.deepEqual(
        [states.filter((code) => /address|\s/.test(code)), await page.evaluate('reports.table.rowCount')],
        [['bad-address'], 10_000],
      );
      assert.equal((await page.$$('>>> [part=warnings]')).length > 0, true);
    });
  }
});
