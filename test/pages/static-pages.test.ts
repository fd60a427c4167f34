import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { useBrowser, useServer } from '../support/site.js';

const open = useBrowser();
const SCRIPT = readFileSync('dist/chartbook.min.js');
const CHART = '<bar-chart>\n    a, n\n    x, 1\n    y, 22\n  </bar-chart>';
const plotted = (page) => page.evaluate('document.querySelector("bar-chart").plotted.toRows()');
const ROWS = [
  ['x', 1],
  ['y', 22],
];

describe('a page on disk', () => {
  const folder = mkdtempSync(join(tmpdir(), 'chartbook-'));
  copyFileSync('dist/chartbook.min.js', join(folder, 'chartbook.min.js'));
  after(() => rmSync(folder, { recursive: true }));
  const onDisk = (html) => {
    writeFileSync(join(folder, 'page.html'), html);
    return open(pathToFileURL(join(folder, 'page.html')).href);
  };

  it("draws the README's page", async () => {
    const page = await onDisk(/```html\n([^]*?)```/.exec(readFileSync('README.md', 'utf8'))[1]);
    assert.deepEqual([(await plotted(page))[0], page.problems], [['North', 120, 80], []]);
    assert.equal((await page.$$('bar-chart >>> [part=bar]')).length, 6);
  });

  it('loads boundaries from beside the script, and says which file is missing', async () => {
    copyFileSync('dist/chartbook-world.js', join(folder, 'chartbook-world.js'));
    const page = await onDisk(
      '<script src="chartbook.min.js"></script><geo-map>k,n\nPeru,1</geo-map><geo-map shapes="us-states">k,n\nOhio,1</geo-map>',
    );
    const [world, states] = await page.$$eval('geo-map', (maps) =>
      maps.map(({ plotted, error }) => error?.message ?? plotted.toRows()),
    );
    assert.deepEqual(world, [['Peru', 1]]);
    assert.match(states, /Copy chartbook-us-states\.js/);
  });

  it("loads a format's reader from beside the script, and names one that is missing or from another build", async () => {
    copyFileSync('dist/chartbook-json.js', join(folder, 'chartbook-json.js'));
    writeFileSync(
      join(folder, 'chartbook-arrow.js'),
      readFileSync('dist/chartbook-arrow.js', 'utf8').replace(/'arrow \w+'/, "'arrow 0'"),
    );
    const page = await onDisk('<script src="chartbook.min.js"></script>');
    const read = (text) =>
      page.evaluate((start) => Chartbook.loadTable(new Blob([start])).then((table) => table.toRows(), String), text);
    assert.deepEqual(await read('[{"a":1}]'), [[1]]);
    assert.match(await read('PAR1\x15'), /Copy chartbook-parquet\.js/);
    assert.match(await read('ARROW1\0'), /Copy chartbook-arrow\.js/);
  });

  it('reads the same in a page that is not UTF-8, since the scripts are ASCII', async () => {
    const page = await onDisk('<meta charset="windows-1252"><script src="chartbook.min.js"></script>');
    const read = (text) => page.evaluate(`Chartbook.readCsv(${JSON.stringify(text)}).toRows()`);
    assert.deepEqual(await read('k,v\na,€1\nb,−3\nc,—\n合計,−2'), [
      ['a', 1],
      ['b', -3],
      ['c', null],
    ]);
    for (const name of ['chartbook', 'chartbook-compat'])
      assert.equal(
        readFileSync(`dist/${name}.min.js`).findIndex((byte) => byte > 127),
        -1,
      );
  });

  it('is laid out again for paper, and then for the screen', async () => {
    const page = await onDisk(`<script src="chartbook.min.js"></script>${CHART}`);
    await page.evaluate(`
      const { shadowRoot } = document.querySelector('bar-chart');
      const drawing = shadowRoot.querySelector('.drawing');
      window.widths = [drawing.width.baseVal.value];
      new MutationObserver(() => widths.push(drawing.width.baseVal.value)).observe(drawing, { attributeFilter: ['width'] });`);
    await page.pdf({ width: '600px', height: '800px' });
    await page.waitForFunction('widths.length > 2');
    // The body has a margin of 8 px.
    assert.deepEqual(await page.evaluate('widths'), [984, 584, 984]);
  });

  it('shrinks a table that is too wide for paper, until it is printed', async () => {
    const row = (start) => Array.from({ length: 16 }, (_, index) => start + index);
    const page = await onDisk(
      `<script src="chartbook.min.js"></script><data-table>${row('c')}\n${row(1234567)}</data-table>`,
    );
    await page.evaluate(`
      const table = document.querySelector('data-table').shadowRoot.querySelector('table');
      window.edges = [];
      matchMedia('print').onchange = () => edges.push(table.getBoundingClientRect().right - document.body.getBoundingClientRect().right);`);
    await page.pdf({ width: '600px', height: '800px' });
    await page.waitForFunction('edges.length > 1');
    const [onPaper, onScreen] = await page.evaluate('edges');
    assert.ok(onPaper < 1 && onScreen > 100, `${onPaper}, ${onScreen}`);
  });

  it('says why src cannot work there', async () => {
    const page = await onDisk('<script src="chartbook.min.js"></script><bar-chart src="a.csv"></bar-chart>');
    assert.match(await page.evaluate('document.querySelector("bar-chart").error.message'), /file:\/\/.*inside the tag/);
  });
});

describe('a served page', () => {
  const other = useServer((request, response) => response.end('a,n\nx,1'));
  const url = useServer(async (request, response) => {
    if (request.url === '/chartbook.min.js') return response.end(SCRIPT);
    response.setHeader('content-type', 'text/html');
    if (request.url === '/strict')
      response.setHeader('content-security-policy', "default-src 'self'; require-trusted-types-for 'script'");
    response.write('<!doctype html><script src="chartbook.min.js"></script><body>');
    if (request.url === '/strict') return response.end(`${CHART}<codebook-block autorun>log(1)</codebook-block>`);
    if (request.url === '/blocked') return response.end(`<bar-chart src="${other()}"></bar-chart>`);
    response.write(
      '<script>events = []; for (const type of ["data-load", "data-error"]) addEventListener(type, (event) => events.push(event.detail.table?.rowCount))</script>',
    );
    for (const piece of CHART.split(/(?<=a, |x, 1\n|y, 2)/)) {
      await sleep(200);
      response.write(piece);
    }
    response.end();
  });

  it('waits for HTML that arrives slowly, and reads it once', async () => {
    const page = await open(url('/slow'));
    assert.deepEqual([await plotted(page), await page.evaluate('events')], [ROWS, [2]]);
  });

  it('shows code that its policy forbids running, and says why', async () => {
    const page = await open(url('/strict'));
    const texts = await page.$$eval('codebook-block >>> :is(code, [part=output])', (nodes) =>
      nodes.map((node) => node.textContent),
    );
    assert.match(texts.join(), /^log\(1\)\n,.*Content Security Policy/);
  });

  it('names a blocked cross-origin request', async () => {
    assert.equal(
      await (await open(url('/blocked'))).evaluate('document.querySelector("bar-chart").error.code'),
      'cross-origin',
    );
  });
});
