// The classic script as a guest: in pages that have other scripts, other origins and policies of their own.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { LARGE_TOTALS, readLargeFile, sendLargeFile } from '../support/large-file.js';
import { readSampler, SAMPLER, SAMPLER_SHOWS } from '../support/sampler.js';
import { STRICT_POLICY, useBrowser, useServer } from '../support/site.js';

const FILES = {
  '/chartbook.min.js': readFileSync('dist/chartbook.min.js'),
  '/require.js': readFileSync('node_modules/requirejs/require.js'),
};
const SCRIPT = '<script src="/chartbook.min.js"></script>';
const CLOUD = `<scatter-plot>a,b${Array.from({ length: 3000 }, (_, n) => `\n${(n * 37) % 1009},${(n * 91) % 997}`).join('')}</scatter-plot>`;

let current;
function serve(request, response) {
  if (request.url === '/large.csv') return sendLargeFile(response.setHeader('access-control-allow-origin', '*'));
  if (FILES[request.url]) return response.setHeader('content-type', 'text/javascript').end(FILES[request.url]);
  if (current.policy) response.setHeader('content-security-policy', current.policy);
  response.setHeader('content-type', 'text/html; charset=utf-8').end(`<!doctype html><body>${current.html}`);
}

const open = useBrowser();
const url = useServer(serve);
const otherUrl = useServer(serve);

function visit(html, policy) {
  current = { html, policy };
  return open(url());
}

async function assertDrawn(page, options, problems = []) {
  assert.deepEqual([await page.evaluate(readSampler(options)), page.problems], [SAMPLER_SHOWS, problems]);
}

describe('the script in a busy page', () => {
  it('can be loaded twice, and its tables still suit its elements', async () => {
    const page = await visit(`${SCRIPT}${SAMPLER}${SCRIPT}`);
    await assertDrawn(page);
    assert.ok(await page.evaluate('document.querySelector("csv-data").table instanceof Chartbook.Table'));
  });

  it('works after RequireJS, and leaves it working', async () => {
    const page = await visit(`<script src="/require.js"></script>${SCRIPT}${SAMPLER}`);
    // A stray anonymous define() would make this call throw.
    const answer = 'define("answer", () => 42); new Promise((resolve, reject) => require(["answer"], resolve, reject))';
    assert.equal(await page.evaluate(answer), 42);
    await assertDrawn(page);
  });

  it('can be loaded by RequireJS', async () => {
    const page = await visit(`<script src="/require.js"></script>${SAMPLER}`);
    await page.evaluate('new Promise((resolve, reject) => require(["/chartbook.min.js"], resolve, reject))');
    await assertDrawn(page);
  });

  it('comes from another origin, and still starts its worker', async () => {
    const page = await visit(`<script src="${otherUrl('/chartbook.min.js')}"></script>${SAMPLER}`);
    assert.deepEqual(await page.evaluate(readLargeFile(otherUrl('/large.csv'))), { ...LARGE_TOTALS, hasWorker: true });
    await assertDrawn(page);
  });

  it('leaves a taken name to its owner, defines the rest, and gives advice that works', async () => {
    const page = await visit(
      `<script>class Theirs extends HTMLElement {} customElements.define('data-table', Theirs)</script>${SCRIPT}
      <script>defined = ['csv-data', 'bar-chart', 'codebook-set'].map((tag) => Boolean(customElements.get(tag)));
      Chartbook.defineElements({ prefix: 'cb' })</script>${SAMPLER.replace(/<\/?/g, '$&cb-')}`,
    );
    assert.deepEqual(await page.evaluate('[customElements.get("data-table") === Theirs, ...defined]'), [
      true,
      true,
      true,
      true,
    ]);
    assert.match(page.problems[0], /did not define <data-table>.*prefix: "cb"/);
    await assertDrawn(page, { prefix: 'cb-' }, [page.problems[0]]);
  });

  for (const mode of ['open', 'closed']) {
    it(`works inside a shadow root that is ${mode}, with its own ids, and with real keys`, async () => {
      const page = await visit(
        `${SCRIPT}<csv-data id="trees">tree, height, age\nyew, 1, 2</csv-data><div></div>
        <script>root = document.querySelector('div').attachShadow({ mode: '${mode}' }); root.innerHTML = \`${SAMPLER}\`</script>`,
      );
      await assertDrawn(page, { root: 'root' });
      await page.evaluate('table = root.querySelector("data-table"); table.shadowRoot.querySelector("input").focus()');
      await page.keyboard.type('oak');
      await page.waitForFunction('table.table.toRows().join() === "oak,21,45"');
    });
  }
});

it('paints a canvas again when the pixel ratio changes', async () => {
  const page = await visit(SCRIPT + CLOUD);
  const canvas = await page.$('scatter-plot >>> canvas');
  // Emulation tells a page of a new ratio only along with a new size.
  await page.setViewport({ width: 1000, height: 901, deviceScaleFactor: 2 });
  await page.waitForFunction((each) => each.width === each.offsetWidth * 2, { timeout: 10_000 }, canvas);
});

describe('the script under a Content Security Policy', () => {
  it('draws every element, with no violation of a strict one', async () => {
    const page = await visit(SCRIPT + SAMPLER, STRICT_POLICY);
    await assertDrawn(page);
    assert.match(await page.evaluate('document.querySelector("bar-chart").toSVG()'), /<svg[^]*elm/);
    assert.deepEqual(page.problems, []);
  });

  it('makes a PNG, canvas and all, where no image may be loaded', async () => {
    const page = await visit(SCRIPT + CLOUD, "default-src 'self'");
    const size = await page.$eval(
      'scatter-plot',
      async (chart) => (await createImageBitmap(await chart.toPNG())).width,
    );
    assert.equal(size, (await page.$eval('scatter-plot', (chart) => chart.offsetWidth + 32)) * 2);
    assert.deepEqual(page.problems, []);
  });

  // With Trusted Types the worker's constructor throws. Without, the worker fires an error later.
  for (const policy of [STRICT_POLICY, "default-src 'self'"]) {
    it(`reads a large file with no worker under ${policy}`, async () => {
      const page = await visit(SCRIPT, policy);
      assert.deepEqual(await page.evaluate(readLargeFile('/large.csv')), { ...LARGE_TOTALS, hasWorker: false });
      // The browser itself logs what it refused.
      assert.deepEqual(
        page.problems.filter((problem) => !/TrustedScriptURL|worker from 'blob:/.test(problem)),
        [],
      );
    });
  }
});
