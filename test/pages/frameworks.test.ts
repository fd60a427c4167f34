import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { before, describe, it } from 'node:test';
import sirv from 'sirv';
import { install, pack, run, useFolder } from '../support/install.js';
import { settle, useBrowser, useServer } from '../support/site.js';

/** Each app, and the component that uses the chart. */
const APPS = { react: 'src/App.tsx', vue: 'src/App.vue', svelte: 'src/App.svelte' };

const open = useBrowser();
const folder = useFolder();
let tarball;
before(async () => (tarball = await pack(folder)));

async function drawn(page) {
  await settle(page);
  return page.$eval('bar-chart', (chart) => ({
    rows: chart.plotted.toRows().join(' '),
    labels: [...chart.shadowRoot.querySelectorAll('[part~=value-label]')].map((label) => label.textContent.trim()),
  }));
}

async function drive(url) {
  const page = await open(url);
  // React renders in a task of its own, which may come after the page has loaded.
  await page.waitForSelector('bar-chart >>> [part~=bar]');
  assert.deepEqual(await drawn(page), { rows: 'North,120 Mill,95', labels: ['120', '95'] });
  await page.click('button');
  assert.deepEqual(await drawn(page), { rows: 'North,130 Mill,105', labels: ['130', '105'] });
  await (await page.$$('bar-chart >>> [part~=bar]'))[1].click();
  assert.equal(await page.$eval('output', (output) => output.textContent), 'Mill: 105');
  assert.deepEqual(page.problems, []);
  await page.close();
}

for (const [name, component] of Object.entries(APPS)) {
  describe(`the ${name} app`, () => {
    const app = join(folder, name);
    const source = readFileSync(join('examples', name, component), 'utf8');
    const url = useServer(sirv(join(app, 'dist/client'), { dev: true }));

    before(async () => {
      const filter = (path) => !['node_modules', 'dist'].includes(basename(path));
      cpSync(join('examples', name), app, { recursive: true, filter });
      await install(app, tarball);
      await run(app, 'npm', 'run', 'build');
    });

    it('has types that check, and that refuse wrong data and a wrong use of the event', async () => {
      const wrong = source.replace(/(data=["{])harvest/, '$11').replace('detail.x', 'detail.orchard');
      writeFileSync(join(app, component.replace('App', 'Wrong')), wrong);
      // One run of the slow checker shows both: it must find these two faults, and no other.
      const report = await run(app, 'npm', 'run', 'typecheck').catch((error) => error.stdout);
      const faults = report.split('\n').filter((line) => /\berror\b|\bwarning\b/i.test(line));
      assert.deepEqual(
        faults
          .map((line) => /Wrong.*(Type 'number' is not assignable|'orchard' does not exist)/.exec(line)?.[1] ?? line)
          .sort(),
        ["'orchard' does not exist", "Type 'number' is not assignable"],
      );
    });

    it('passes data as a property, updates it and handles an event', () => drive(url()));

    it('renders on a server, and then does the same', async () => {
      const program = "import { renderPage } from './dist/server/server.js'; console.log(await renderPage())";
      const markup = (await run(app, process.execPath, '--input-type=module', '-e', program)).trim();
      assert.match(markup, /<bar-chart heading="Harvest by orchard".*<output>Choose a bar/);
      const shell = readFileSync(join(app, 'dist/client/index.html'), 'utf8');
      writeFileSync(join(app, 'dist/client/rendered.html'), shell.replace('</main>', `${markup}</main>`));
      await drive(url('/rendered.html'));
    });

    it('is the code in the docs', () => {
      assert.ok(readFileSync('docs/frameworks.md', 'utf8').includes(`\n${source}\`\`\``));
    });
  });
}
