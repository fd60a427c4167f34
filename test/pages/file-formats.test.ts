import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { fixture, FOLDER } from '../support/formats.js';
import { settle, STRICT_POLICY, useBrowser, useServer } from '../support/site.js';
import { dataset, DATASETS } from '../support/tables.js';

const open = useBrowser();
let scripts = [];
const url = useServer(({ url: path }, response) => {
  const [, folder, name] = /^\/(\w*)\/?(.*)$/.exec(path);
  if (folder === 'dist') {
    scripts.push(name);
    response.setHeader('content-type', 'text/javascript').end(readFileSync(`dist/${name}`));
  } else if (folder === 'page') {
    response.setHeader('content-type', 'text/html').setHeader('content-security-policy', STRICT_POLICY);
    response.end(`<script src="/dist/chartbook.min.js"></script>${decodeURIComponent(name)}`);
  } else response.end(folder === 'data' ? dataset(name) : folder === 'fixture' ? fixture(name) : '');
});
const show = (markup) => open(url(`/page/${encodeURIComponent(markup)}`));

describe('the readers of other formats, on a page with a strict policy', () => {
  for (const [name, readers] of Object.entries({
    'table.csv': [],
    'table.csv.gz': ['archive'],
    'table.libreoffice.xlsx': ['archive', 'workbook'],
    'table.ndjson': ['json'],
    'table.zstd.parquet': ['parquet'],
    'table.arrow': ['arrow'],
  })) {
    it(`are fetched only as ${name} needs them`, async () => {
      scripts = [];
      const page = await show(`<data-table src="/fixture/${name}"></data-table>`);
      assert.equal(await page.$eval('data-table', ({ table }) => table.column('zip').get(0)), '00501');
      assert.deepEqual(scripts, ['chartbook.min.js', ...readers.map((reader) => `chartbook-${reader}.js`)]);
      await page.close();
    });
  }

  it("read a picked workbook, follow sheet, and speak the page's language", async () => {
    const page = await show('<csv-data id="s" picker lang="de"></csv-data><data-table from="s"></data-table>');
    await page.evaluate(`Chartbook.setMessages('de', { 'locked-file': 'Gesperrt' })`);
    const pick = async (name) => {
      await (await page.$('csv-data >>> input')).uploadFile(FOLDER + name);
      await settle(page);
    };
    const firstCell = () => page.$eval('data-table >>> [part=cell]', (cell) => cell.textContent);
    await pick('report.libreoffice.xlsx');
    assert.equal(await firstCell(), 'North');
    await page.$eval('csv-data', (source) => source.setAttribute('sheet', '2024'));
    await settle(page);
    assert.equal(await firstCell(), 'East');
    await pick('locked.xlsx');
    assert.equal(await page.$eval('csv-data', ({ error }) => error.message), 'Gesperrt');
  });

  it('give each sheet of one address to the element that asks for it', async () => {
    const page = await show(
      [1, 4].map((sheet) => `<data-table src="/fixture/report.openpyxl.xlsx" sheet="${sheet}"></data-table>`).join(''),
    );
    assert.deepEqual(await page.$$eval('data-table', (all) => all.map(({ table }) => table.columns[0].name)), [
      'code',
      'region',
    ]);
  });

  it('take bytes and JSON text as data, and warn of a sheet that cannot apply', async () => {
    const page = await show('<data-table></data-table>');
    const outcomes = await page.$eval('data-table', async (element) => {
      const bytes = await (await fetch('/fixture/table.gzip.parquet')).arrayBuffer();
      const all = [];
      for (const [data, sheet] of [[bytes], ['[{"a":1},{"a":2}]'], ['a\n1', 'x'], [[{ a: 1 }], 'x']]) {
        await Object.assign(element, { data, sheet }).ready;
        all.push([element.table.rowCount, ...element.notices.map(({ code }) => code)]);
      }
      return all;
    });
    assert.deepEqual(outcomes, [[6], [2], [1, 'no-effect'], [1, 'no-effect']]);
  });
});

describe('the JSON, Parquet and Arrow files of vega-datasets', () => {
  const ROWS = {
    'flights-3m.parquet': 3e6,
    'flights-200k.arrow': 2e5,
    'earthquakes.json': 1707,
    'miserables.json': 254,
    'volcano.json': 87 * 61,
    'annual-precip.json': 360 * 168,
  };

  it('are each drawn with only src, with all their rows, unless they are boundaries', async () => {
    const page = await show('');
    const names = readdirSync(DATASETS).filter((name) => /\.(?:json|parquet|arrow)$/.test(name));
    assert.ok(names.length > 40);
    for (const name of names) {
      const parsed = name in ROWS ? { length: ROWS[name] } : JSON.parse(dataset(name));
      const outcome = await page.evaluate(async (src) => {
        const chart = Object.assign(document.createElement('auto-chart'), { src });
        document.body.replaceChildren(chart);
        await chart.ready;
        return chart.error?.code ?? [chart.table.rowCount, chart.plotted.rowCount > 0];
      }, `/data/${name}`);
      assert.deepEqual(outcome, parsed.type === 'Topology' ? 'not-csv' : [parsed.length, true], name);
    }
  });
});
