import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { beforeEach, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { settle, useBrowser, useServer } from '../support/site.js';

const open = useBrowser();
let pageCount = 0;
let [markup, answer, requests] = [];
const url = useServer((request, response) => {
  if (request.url === '/chartbook.js')
    return response
      .setHeader('content-type', 'text/javascript; charset=utf-8')
      .end(readFileSync('dist/chartbook.min.js'));
  if (!request.url.endsWith('.csv'))
    return response
      .setHeader('content-type', 'text/html')
      .end(`<!doctype html><html lang="en"><script src="/chartbook.js"></script><body>${markup}`);
  requests.push(request);
  answer(response, request);
});

const csv =
  (n, headers = {}) =>
  (response) =>
    response.writeHead(200, headers).end(`k,n\na,${n}\n`);
const failing = (response) => response.writeHead(503).end();
beforeEach(() => ([answer, requests] = [csv(1), []]));

/** Each page has a folder of its own, so that none finds another's files in the browser's cache. */
function show(html, path = `/${++pageCount}/`) {
  markup = html;
  return open(url(path));
}
const values = (page) =>
  page.$$eval('data-table, bar-chart', (all) => all.map(({ table }) => table?.column('n').get(0)));
const until = (page, condition) => page.waitForFunction(condition, { polling: 20 });
const textOf = (page, selector) =>
  page.$eval(`#t >>> ${selector}`, (each) => each.textContent.replace(/\s+/g, ' ').trim());
const add = (page, html) =>
  page.evaluate((given) => document.body.insertAdjacentHTML('beforeend', given), html).then(() => settle(page));

describe('src', () => {
  it("never gives one address another's rows, after the page's own address has changed", async () => {
    answer = (response, request) => csv(request.url.startsWith('/north') ? 1 : 2)(response);
    const page = await show('<data-table id="t" src="sales.csv"></data-table>', '/north/');
    await page.evaluate('window.kept = t; t.remove(); history.pushState(0, "", "/south/")');
    await page.evaluate('document.body.append(kept)');
    await add(page, '<data-table src="/south/sales.csv"></data-table><data-table src="sales.csv"></data-table>');
    assert.deepEqual(await values(page), [1, 2, 2]);
  });

  it("is reloaded past the browser's cache, once for all that share or follow it", async () => {
    answer = csv(1, { 'cache-control': 'max-age=600' });
    const page = await show(
      '<data-table id="t" src="a.csv"></data-table><bar-chart src="a.csv"></bar-chart><bar-chart id="f" from="t"></bar-chart>',
    );
    answer = csv(2);
    await page.evaluate('f.reload()');
    await settle(page);
    assert.deepEqual([await values(page), requests.length], [[2, 2, 2], 2]);
  });

  for (const [control, expected] of [
    ['no-store', [2, 2]],
    ['max-age=600', [1, 1]],
  ])
    it(`follows Cache-Control: ${control} for an element that comes later`, async () => {
      answer = csv(1, { 'cache-control': control });
      const page = await show('<data-table src="a.csv"></data-table>');
      answer = csv(2);
      await sleep(1100);
      await add(page, '<data-table src="a.csv"></data-table>');
      assert.deepEqual(await values(page), expected);
    });

  it('sends fetchOptions, shares only between equal ones, and does not quote a bad one', async () => {
    answer = (response, { headers }) => csv(headers['x-key'] ?? 0)(response);
    const page = await show('<data-table id="t"></data-table><data-table></data-table><data-table></data-table>');
    const set = (keys) =>
      page
        .$$eval(
          'data-table',
          (all, given) =>
            all.forEach((each, index) =>
              Object.assign(each, { fetchOptions: { headers: { 'x-key': given[index] } }, src: 'a.csv' }),
            ),
          keys,
        )
        .then(() => settle(page));
    await set(['7', '8', '7']);
    await set(['7', '8', '7']);
    assert.deepEqual([await values(page), requests.length], [[7, 8, 7], 2]);
    await set(['secret\nline', '8', '7']);
    assert.match(await page.evaluate('t.error.message'), /^fetchOptions is not what fetch takes(?!.*secret)/);
  });

  it('offers to try again after a failure, and after a stall', async () => {
    answer = failing;
    const page = await show('<data-table id="t" src="a.csv"></data-table>');
    await page.evaluate(
      'const real = setTimeout; window.setTimeout = (call, ms) => real(call, ms === 30000 ? 100 : ms)',
    );
    answer = (response) => response.writeHead(200).write('k,n\na,');
    await page.click('#t >>> [part=retry] button');
    await until(page, 't.shadowRoot.querySelector("[part=retry] bdi")');
    assert.match(await textOf(page, '[part=retry]'), /stalled: nothing has come for 30 seconds\. Try again$/);
    assert.match(await textOf(page, '[role=status]'), /stalled/);
    answer = csv(3);
    await page.click('#t >>> [part=retry] button');
    await settle(page);
    assert.deepEqual([await values(page), await page.$('#t >>> [part=retry]')], [[3], null]);
  });
});

describe('refresh', () => {
  it('keeps a table that has not changed, and the old rows with a warning when a load fails', async () => {
    const page = await show(
      '<csv-data id="s" src="a.csv" refresh="0.05"></csv-data><data-table id="t" from="s"></data-table>',
    );
    await page.evaluate('window.first = s.table');
    while (requests.length < 4) await sleep(20);
    assert.ok(await page.evaluate('s.table === first'));
    answer = failing;
    await until(page, 't.notices.length > 0');
    assert.deepEqual(await values(page), [1]);
    assert.match(await textOf(page, '[part=warnings]'), /This is the data of .* loading it again failed.*503/);
    answer = csv(2);
    await until(page, 't.table.column("n").get(0) === 2 && t.notices.length === 0');
  });

  it('rests while the page is hidden, and once the element is removed', async () => {
    const page = await show('<data-table id="t" src="a.csv" refresh="0.05"></data-table>');
    const setVisibility = (value) =>
      page.evaluate(
        `Object.defineProperty(document, 'visibilityState', { value: '${value}', configurable: true }); document.dispatchEvent(new Event('visibilitychange'))`,
      );
    async function assertResting() {
      await sleep(300);
      const { length } = requests;
      await sleep(400);
      assert.equal(requests.length, length);
    }
    await setVisibility('hidden');
    await assertResting();
    answer = csv(2);
    await setVisibility('visible');
    await until(page, 't.table.column("n").get(0) === 2');
    await page.evaluate('t.remove()');
    await assertResting();
  });

  it('says when it is wrong, or has nothing to load', async () => {
    const page = await show(
      '<data-table id="t" refresh="soon">n\n1</data-table><data-table id="u" refresh="5">n\n1</data-table>',
    );
    assert.match(await page.evaluate('t.error.message'), /refresh cannot be "soon"\. Use a number of seconds/);
    assert.match(await page.evaluate('u.notices[0].message'), /refresh has no effect/);
  });
});

describe('Back, with no cache of the page', () => {
  // A listener for unload keeps a page out of that cache.
  const FORM =
    '<script>onunload = () => {}; navigator.locks.request("held", () => new Promise(() => {}))</script><form id="f"><data-table id="t" name="stock" src="a.csv" editable></data-table></form>';
  const rows = (text) => (response) => response.writeHead(200, { 'cache-control': 'no-store' }).end(text);
  async function editAndReturn(later) {
    answer = rows('k,n\na,120\nb,5\n');
    const page = await show(FORM);
    await page.click('#t >>> [data-row="0"] > [data-column="1"]');
    await page.keyboard.type('7');
    await page.evaluate('window.isOld = true');
    await Promise.all([page.waitForNavigation(), page.evaluate('location = "/next"')]);
    answer = rows(later);
    await page.goBack();
    await settle(page);
    assert.equal(await page.evaluate('window.isOld'), undefined);
    return page;
  }
  const state = (page) =>
    page.evaluate('[t.table.toRows().join(" "), new FormData(f).get("stock").trim().replaceAll("\\r", "")]');

  it('shows the edit that the form will send, in its row, and can undo it', async () => {
    const page = await editAndReturn('k,n\nnew,1\na,120\nb,5\n');
    assert.deepEqual(await state(page), ['new,1 a,7 b,5', 'k,n\nnew,1\na,7\nb,5']);
    await page.click('#t >>> ::-p-text(Undo)');
    assert.deepEqual(await state(page), ['new,1 a,120 b,5', 'k,n\nnew,1\na,120\nb,5']);
  });

  it('says so if the row has gone, and sends what it shows', async () => {
    const page = await editAndReturn('k,n\nb,5\n');
    assert.deepEqual(await state(page), ['b,5', 'k,n\nb,5']);
    assert.match(await textOf(page, '[part=lost]'), /one of your edits could not be kept\. Download/);
  });
});
