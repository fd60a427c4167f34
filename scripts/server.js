import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { ROOT } from './project.js';
import { MADE_FILES, PUBLISHED } from './sample-data.js';

/** Where each path comes from. The first that has a file wins. */
const FOLDERS = { '/dist/': 'dist', '/data/': PUBLISHED, '/': 'examples' };

/** Serves the examples, the build and the sample data on loopback. Port 0 takes any free one. `pages` are more, by path. */
export async function serveExamples(port, pages = {}) {
  const mounts = Object.entries(FOLDERS).map(([path, folder]) => [path, sirv(ROOT + folder, { dev: true })]);
  const server = createServer((request, response) => {
    const page = pages[request.url.split('?')[0]];
    if (page) return response.setHeader('content-type', 'text/html').end(page);
    const name = request.url.replace('/data/', '');
    if (Object.hasOwn(MADE_FILES, name)) return response.end(MADE_FILES[name]());
    const [path, serve] = mounts.find(([each]) => request.url.startsWith(each)) ?? mounts.at(-1);
    request.url = request.url.slice(path.length - 1);
    serve(request, response);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, address: `http://127.0.0.1:${server.address().port}/` };
}
