import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { LARGE_TOTALS, readLargeFile, sendLargeFile } from '../support/large-file.js';
import { readSampler, SAMPLER, SAMPLER_SHOWS } from '../support/sampler.js';
import { STRICT_POLICY, useServer } from '../support/site.js';
import { useWebKit } from '../support/webkit.js';

const FILES = {
  '/chartbook.min.js': readFileSync('dist/chartbook.min.js'),
  '/watch.js': `problems = [];
    for (const type of ['error', 'unhandledrejection', 'securitypolicyviolation'])
      addEventListener(type, (event) => problems.push(String(event.message ?? event.reason ?? event.violatedDirective)));`,
};
const POLICIES = { '/strict': STRICT_POLICY, '/no-worker': "default-src 'self'" };

const webkit = useWebKit();
const url = useServer((request, response) => {
  if (request.url === '/large.csv') return sendLargeFile(response);
  if (FILES[request.url]) return response.setHeader('content-type', 'text/javascript').end(FILES[request.url]);
  if (POLICIES[request.url]) response.setHeader('content-security-policy', POLICIES[request.url]);
  response.setHeader('content-type', 'text/html; charset=utf-8');
  response.end(
    `<!doctype html><script src="/watch.js"></script><script src="/chartbook.min.js"></script><body>${SAMPLER}`,
  );
});

async function openSampler(path) {
  await webkit.open(url(path));
  assert.deepEqual([await webkit.evaluate(readSampler()), await webkit.evaluate('problems')], [SAMPLER_SHOWS, []]);
}

describe('in WebKit', () => {
  it('searches a table with real keys', async () => {
    await openSampler('/');
    await webkit.evaluate('(table = document.querySelector("data-table")).shadowRoot.querySelector("input").focus()');
    await webkit.type('oak');
    const rows = `(async () => {
      while (table.search !== 'oak') await new Promise(requestAnimationFrame);
      await table.ready;
      return table.table.toRows();
    })()`;
    assert.deepEqual(await webkit.evaluate(rows), [['oak', 21, 45]]);
  });

  it('runs a block of code, and exports a picture', async () => {
    await openSampler('/');
    const output = `(async (block) => {
      await block.run();
      await block.ready;
      return block.shadowRoot.querySelector('[part=output]').textContent.trim();
    })(document.querySelector('codebook-block'))`;
    const signature = 'document.querySelector("bar-chart").toPNG().then((blob) => blob.slice(1, 4).text())';
    assert.deepEqual([await webkit.evaluate(output), await webkit.evaluate(signature)], ['21', 'PNG']);
  });

  for (const [path, hasWorker] of Object.entries({ '/': true, '/strict': false, '/no-worker': false })) {
    it(`draws every element, and reads a large file, under ${POLICIES[path] ?? 'no policy'}`, async () => {
      await openSampler(path);
      assert.deepEqual(await webkit.evaluate(readLargeFile('/large.csv')), { ...LARGE_TOTALS, hasWorker });
    });
  }
});
