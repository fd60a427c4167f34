import { appendFileSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { MADE_FILES, PUBLISHED } from '../../scripts/sample-data.js';

/** `/csv?text=…` answers with that text, after `delay` ms and with `status`. `/hits?id=…` counts the requests that had that id. `/data/` has the sample files. */
export function csvRoutes() {
  const hits = new Map();
  return async (context, next) => {
    const { text = '', delay = 0, status = 200, id } = context.query;
    if (context.path === '/hits') context.body = String(hits.get(id) ?? 0);
    else if (context.path.startsWith('/data/')) {
      const name = basename(context.path);
      context.body =
        MADE_FILES[name]?.() ?? readFileSync(`${PUBLISHED}/${name}`, /\.(?:parquet|arrow)$/.test(name) ? null : 'utf8');
    } else if (context.path === '/csv') {
      hits.set(id, (hits.get(id) ?? 0) + 1);
      await sleep(Number(delay));
      context.set('cache-control', 'no-store');
      Object.assign(context, { body: text, status: Number(status), type: 'text/csv' });
    } else await next();
  };
}

/** What the runner's own commands lack. They use Chromium's protocol. */
export function browserCommands() {
  const clients = new WeakMap();
  const commands = {
    media: (client, features) =>
      client.send('Emulation.setEmulatedMedia', {
        features: Object.entries(features).map(([name, value]) => ({ name, value })),
      }),
    tap: async (client, point) => {
      await client.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [point] });
      return client.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    },
    swipe: async (client, points) => {
      for (const [index, point] of points.entries()) {
        await client.send('Input.dispatchTouchEvent', {
          type: index ? 'touchMove' : 'touchStart',
          touchPoints: [point],
        });
        await sleep(30);
      }
      return client.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    },
    'allow-clipboard': (client, isAllowed) =>
      client.send('Browser.grantPermissions', {
        permissions: isAllowed ? ['clipboardReadWrite', 'clipboardSanitizedWrite'] : [],
      }),
    compose: (client, text) =>
      client.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),
    'insert-text': (client, text) => client.send('Input.insertText', { text }),
    'input-method-key': (client) =>
      client.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Process', windowsVirtualKeyCode: 229 }),
    'collect-garbage': async (client) => {
      await client.send('HeapProfiler.collectGarbage');
      return client.send('Runtime.getHeapUsage');
    },
    'accessibility-tree': async (client) => {
      const { nodes } = await client.send('Accessibility.getFullAXTree');
      return nodes
        .filter(({ ignored }) => !ignored)
        .map(({ role, name, description }) => ({
          role: role?.value,
          name: name?.value,
          description: description?.value,
        }));
    },
  };
  return {
    name: 'browser-commands',
    async executeCommand({ command, payload, session }) {
      if (!commands[command]) return undefined;
      const page = session.browser.getPage(session.id);
      if (!clients.has(page)) clients.set(page, await page.createCDPSession());
      return commands[command](clients.get(page), payload);
    },
  };
}

/** Adds this run's counts to the file that `npm test` sums up. A file that failed to run counts as a failure. */
export function tallyReporter() {
  const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);
  return {
    stop({ sessions }) {
      const tests = sessions.flatMap(({ testResults }) => testsOf(testResults)).filter(({ skipped }) => !skipped);
      const passed = tests.filter((test) => test.passed).length;
      const failed = tests.length - passed + sessions.filter(({ errors }) => errors.length > 0).length;
      if (process.env.TALLY_FILE) appendFileSync(process.env.TALLY_FILE, `${passed} ${failed}\n`);
    },
  };
}
