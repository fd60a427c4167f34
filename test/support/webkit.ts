import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { after, before } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { findOnPath } from '../../scripts/browser.js';

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts WebKitGTK on a virtual screen for a file's tests, and drives it by WebDriver. */
export function useWebKit() {
  let driver, address;

  async function send(path, body, method = 'POST') {
    const response = await fetch(address + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  before(async () => {
    if (!['WebKitWebDriver', 'xvfb-run', 'xauth'].every((command) => findOnPath([command])))
      throw new Error("No WebKit was found. Install Debian's webkit2gtk-driver, xvfb and xauth.");
    const port = await freePort();
    address = `http://127.0.0.1:${port}`;
    // A process group of its own, so that the screen and the browser end with it.
    driver = spawn('xvfb-run', ['-a', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`], {
      detached: true,
      stdio: 'ignore',
    });
    for (let tries = 0; !(await send('/status', undefined, 'GET').catch(() => false)); tries++) {
      if (tries === 300) throw new Error('WebKitWebDriver did not start.');
      await sleep(100);
    }
    const { sessionId } = await send('/session', { capabilities: { alwaysMatch: { timeouts: { script: 60_000 } } } });
    address += `/session/${sessionId}`;
  });

  after(async () => {
    if (!driver) return;
    await send('', undefined, 'DELETE').finally(() => process.kill(-driver.pid));
  });

  return {
    open: (url) => send('/url', { url }),
    evaluate: (expression) => send('/execute/sync', { script: `return ${expression}`, args: [] }),
    type: (text) =>
      send('/actions', {
        actions: [
          {
            type: 'key',
            id: 'keyboard',
            actions: [...text].flatMap((value) => [
              { type: 'keyDown', value },
              { type: 'keyUp', value },
            ]),
          },
        ],
      }),
  };
}
