import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { useBrowser } from '../support/site.js';

const open = useBrowser();
const folder = mkdtempSync(join(tmpdir(), 'chartbook-'));
const run = (command, args, cwd = folder) => String(execFileSync(command, args, { cwd, stdio: 'pipe' }));
const entries = Object.keys(JSON.parse(readFileSync('package.json')).exports)
  .filter((path) => !/\.js(?:on)?$/.test(path))
  .map((path) => path.replace('.', 'chartbook'));

describe('the packed package', () => {
  before(() => {
    const [{ filename }] = JSON.parse(
      run('npm', ['pack', '--json', '--ignore-scripts', '--pack-destination', folder], '.'),
    );
    writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
    run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', `./${filename}`]);
  });
  after(() => rmSync(folder, { recursive: true }));

  it('imports every entry in Node, and reads CSV there', () => {
    const program = `${entries.map((entry) => `import '${entry}';`).join('')} import { readCsv } from 'chartbook/data'; console.log(JSON.stringify(readCsv('a\\n1').toObjects()))`;
    assert.equal(run(process.execPath, ['--input-type=module', '-e', program]), '[{"a":1}]\n');
  });

  it('has types that check', () => {
    const program = `${entries.map((entry) => `import '${entry}';`).join('')}
      import { readCsv } from 'chartbook';
      const chart = document.createElement('bar-chart');
      chart.data = readCsv('a\\n1').sort('a');
      export const count: number | undefined = chart.plotted?.rowCount;
      // @ts-expect-error A table is immutable.
      readCsv('').rowCount = 1;`;
    writeFileSync(join(folder, 'check.ts'), program);
    const args = [
      resolve('node_modules/typescript/bin/tsc'),
      '--noEmit',
      '--strict',
      '--module',
      'nodenext',
      'check.ts',
    ];
    const { stdout, status } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    assert.deepEqual([stdout, status], ['', 0]);
  });

  it('defines just the element that is imported, and draws with it through a bundler', async () => {
    await build({
      stdin: { contents: "import 'chartbook/line-graph'", resolveDir: folder },
      bundle: true,
      outfile: join(folder, 'app.js'),
    });
    writeFileSync(join(folder, 'app.html'), '<script src="app.js"></script><line-graph>x,y\n1,2\n3,4</line-graph>');
    const page = await open(pathToFileURL(join(folder, 'app.html')).href);
    assert.deepEqual(
      [(await page.$$('line-graph >>> [part=line]')).length, await page.evaluate('!!customElements.get("data-table")')],
      [1, false],
    );
  });
});
