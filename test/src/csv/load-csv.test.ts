import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { loadCsv, readCsv } from '../../../src/data.js';
import { fc, inChunks, rowsOf, snapshot } from '../../support/tables.js';

describe('loadCsv', () => {
  const server = createServer((request, response) => {
    if (request.url === '/ok.csv') response.end('a,b\n1,2\n');
    else if (request.url === '/cut.csv')
      response.writeHead(200, { 'content-length': 99 }).write('a,b\n1', () => response.destroy());
    else response.writeHead(Number(request.url.slice(1))).end('<html>');
  });
  const url = (path) => `http://127.0.0.1:${server.address().port}${path}`;
  before(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  after(() => server.close().closeAllConnections());

  it('reads a URL, a Response, a Blob and a stream', async () => {
    const blob = new Blob(['a,b\n1,2\n']);
    for (const source of [url('/ok.csv'), new URL(url('/ok.csv')), await fetch(url('/ok.csv')), blob, blob.stream()]) {
      assert.deepEqual(rowsOf(await loadCsv(source)), [[1, 2]]);
    }
  });

  it('names the HTTP status', async () => {
    await assert.rejects(loadCsv(url('/404')), { code: 'http-status', message: /\/404.*404, not found/ });
    await assert.rejects(loadCsv(url('/503')), { code: 'http-status', message: /503/ });
  });

  it('does not pass off a broken download as a table', () =>
    assert.rejects(loadCsv(url('/cut.csv')), { code: 'network' }));

  it('says what is wrong with other input', async () => {
    await assert.rejects(loadCsv('a,b\n1,2'), { code: 'bad-input', message: /readCsv/ });
    await assert.rejects(loadCsv('data.csv'), { code: 'bad-url' });
    await assert.rejects(loadCsv(42), { code: 'bad-input' });
  });

  it('reports progress up to the total', async () => {
    const blob = new Blob([`a,b\n${'1,2\n'.repeat(200_000)}`]);
    const seen = [];
    await loadCsv(blob, { onProgress: (progress) => seen.push(progress) });
    assert.ok(seen.length > 1 && seen[0].loaded < blob.size);
    assert.deepEqual(seen.at(-1), { loaded: blob.size, total: blob.size });
  });

  it('stops a stalled stream when aborted', async () => {
    const controller = new AbortController();
    let isCancelled = false;
    const stream = new ReadableStream({
      start: (queue) => queue.enqueue(Buffer.from('a\n1\n')),
      cancel: () => void (isCancelled = true),
    });
    const onProgress = () => setTimeout(() => controller.abort());
    await assert.rejects(loadCsv(stream, { signal: controller.signal, onProgress }), { name: 'AbortError' });
    assert.ok(isCancelled);
  });
});

describe('limits', () => {
  async function* endless(start, repeated) {
    yield Buffer.from(start);
    for (const chunk = Buffer.from(repeated.repeat(4096)); ;) yield chunk;
  }
  const CASES = [
    ['too-large', { maxBytes: 1e6 }, 'a\n', '1\n'],
    ['too-many-rows', { maxRows: 1000 }, 'a\n', '1\n'],
    ['too-many-columns', {}, 'a', ',b'],
    ['cell-too-large', { maxCellBytes: 1e5 }, 'a,b\n1,', 'x'],
    ['cell-too-large', { maxCellBytes: 1e5 }, 'a,b\n1,"', 'x\n'],
    ['too-sparse', {}, `${Array.from({ length: 5000 }, (_, index) => `c${index}`)}\n`, '1\n'],
  ];
  for (const [code, options, start, repeated] of CASES) {
    it(`refuses an endless stream as ${code}`, () =>
      assert.rejects(loadCsv(endless(start, repeated), options), { code }));
  }

  it('allows exactly the limit and no more', () => {
    const text = 'a,b,\néé,1,\nx,2,\nSource: us';
    const limits = { maxBytes: 28, maxRows: 2, maxColumns: 2, maxCellBytes: 10 };
    assert.equal(readCsv(text, limits).rowCount, 2);
    for (const [name, limit] of Object.entries(limits)) {
      assert.throws(() => readCsv(text, { ...limits, [name]: limit - 1 }), { message: new RegExp(name) });
    }
  });
});

describe('chunks', () => {
  const outcome = (read) =>
    read().then(snapshot, (error) => (assert.equal(error.name, 'ChartbookError', error.stack), error.message));
  const piece = fc.constantFrom(
    ',',
    ',',
    ',',
    ';',
    '\n',
    '\n',
    '\r\n',
    '\r',
    '"',
    '""',
    ' ',
    '\t',
    'a',
    'é',
    'e\u0301',
    '😀',
    '1',
    '2.5',
    '03/04/2023',
    '#',
    'Total',
  );
  const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });

  /** The first 64 kB are always gathered, so the small chunks must come after them. */
  const FILLER = `a,b\n${`${'x'.repeat(700)},1\n`.repeat(105)}`;

  it('gives the same result wherever they break', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(piece, { size: 'medium' }),
        sizes,
        fc.constantFrom('utf8', 'utf16le', 'latin1'),
        fc.boolean(),
        async (pieces, steps, encoding, isLong) => {
          const head = Buffer.from(isLong ? FILLER : '', encoding);
          const tail = Buffer.from(pieces.join(''), encoding);
          async function* chunks() {
            yield head;
            yield* inChunks(tail, steps);
          }
          assert.deepEqual(
            await outcome(() => loadCsv(chunks())),
            await outcome(async () => readCsv(Buffer.concat([head, tail]))),
          );
        },
      ),
    ));

  it('gives a table or one of our errors for any bytes', () =>
    fc.assert(
      fc.asyncProperty(
        fc.uint8Array({ size: 'medium' }),
        sizes,
        fc.constantFrom(undefined, 0, 2),
        async (bytes, steps, headerRow) => {
          const whole = await outcome(async () => readCsv(bytes, { headerRow }));
          assert.deepEqual(await outcome(() => loadCsv(inChunks(bytes, steps), { headerRow })), whole);
        },
      ),
    ));
});

it('says that a file which cannot be read should be chosen again', async () => {
  const stream = () => new ReadableStream({ pull: (controller) => controller.error(new TypeError('network error')) });
  await assert.rejects(loadCsv(Object.assign(new File([], 'folder'), { stream })), { code: 'unreadable-file' });
});
