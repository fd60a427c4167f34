// Loopback-only static server for the cache folder. No compression, no HTTP caching.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { CACHE } from './data.js';

const TYPES = { '': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.csv': 'text/csv; charset=utf-8' };
const PAGE = `<!doctype html><html lang="en"><title>bench</title>
<main><h1>bench</h1><div id="host" style="width:800px;height:400px"></div></main>`;
// Cross-origin isolation gives unrounded timers.
const HEADERS = {
  'cache-control': 'no-store',
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

export async function serve() {
  const files = new Map();
  const server = createServer(async (req, res) => {
    const path = new URL(req.url, 'http://127.0.0.1').pathname;
    try {
      if (!files.has(path)) files.set(path, path === '/' ? Buffer.from(PAGE) : await readFile(join(CACHE, path)));
      const body = files.get(path);
      res
        .writeHead(200, {
          ...HEADERS,
          'content-type': TYPES[extname(path)] ?? 'application/octet-stream',
          'content-length': body.length,
        })
        .end(body);
    } catch {
      res.writeHead(404).end();
    }
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => {
      server.closeAllConnections();
      server.close();
    },
  };
}
