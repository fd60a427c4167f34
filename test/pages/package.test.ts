import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { elementsIn } from '../../scripts/manifest.js';
import { ENTRIES, install, pack, PACKAGE, run, useFolder } from '../support/install.js';
import { useBrowser } from '../support/site.js';

const open = useBrowser();
const folder = useFolder();
const ELEMENTS = elementsIn(JSON.parse(readFileSync(PACKAGE.customElements, 'utf8')));
const TAGS = ELEMENTS.map(({ tagName }) => tagName);
const CHARTS = [
  'auto-chart',
  'bar-chart',
  'box-plot',
  'dot-plot',
  'geo-map',
  'heat-map',
  'histogram-chart',
  'line-graph',
  'pie-chart',
  'scatter-plot',
];
/** A chart brings the elements that can be its children. */
const definedBy = (tag) => TAGS.filter((each) => each === tag || (CHARTS.includes(tag) && each.startsWith('chart-')));
const IMPORTS = ENTRIES.map((entry) => `import '${entry}';`).join('');

async function projectWith(name, ...source) {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{"type":"module"}');
  await install(project, ...source);
  return project;
}

const SALES = 'shop,sales\nNorth,12\nMill,9\n';

async function assertDraws(project) {
  writeFileSync(join(project, 'sales.csv'), SALES);
  for (const name of ['sales.svg', 'sales.png'])
    await run(project, 'npm', 'exec', '--no', '--', 'chartbook', 'draw', 'sales.csv', '-o', name);
  assert.match(readFileSync(join(project, 'sales.svg'), 'utf8'), /^<svg .*>North</);
  assert.equal(readFileSync(join(project, 'sales.png'), 'latin1').slice(1, 4), 'PNG');
}

/** Bundles an import as an app would. Gives the tags that it defines, and how many lines a line graph then has. */
async function loadInPage(project, entry) {
  const stdin = { contents: `import '${entry}'`, resolveDir: project };
  await build({ stdin, bundle: true, outfile: join(project, 'app.js'), logLevel: 'error' });
  writeFileSync(join(project, 'app.html'), '<script src="app.js"></script><line-graph>x,y\n1,2\n3,4</line-graph>');
  const page = await open(pathToFileURL(join(project, 'app.html')).href);
  const defined = await page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), TAGS);
  const lines = (await page.$$('line-graph >>> [part=line]')).length;
  assert.deepEqual(page.problems, []);
  await page.close();
  return { defined, lines };
}

describe('the packed package', () => {
  let tarball, project;
  before(async () => {
    tarball = await pack(folder);
    project = await projectWith('from-tarball', tarball);
  });

  it('passes publint', async () => {
    const { messages, pkg } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer } });
    assert.deepEqual(
      messages.map((message) => formatMessage(message, pkg)),
      [],
    );
  });

  it('passes arethetypeswrong, as a package of ES modules', async () => {
    const tool = resolve('node_modules/@arethetypeswrong/cli/dist/index.js');
    const options = ['--profile', 'esm-only', '--no-definitely-typed', '--format', 'json'];
    // A problem makes it exit with 1, but a package with no types at all does not.
    const { analysis } = JSON.parse(await run(folder, process.execPath, tool, tarball, ...options));
    assert.deepEqual(analysis.types, { kind: 'included' });
  });

  it('imports every entry in Node, and reads CSV there', async () => {
    const program = `${IMPORTS} import 'chartbook/dist/chartbook.min.js'; import { readCsv } from 'chartbook/data'; console.log(JSON.stringify(readCsv('a\\n1').toObjects()))`;
    assert.equal(await run(project, process.execPath, '--input-type=module', '-e', program), '[{"a":1}]\n');
  });

  it('draws with npx, as SVG and as PNG', async () => {
    await assertDraws(project);
  });

  it('says what to install for a PNG when the optional package is left out, and still draws SVG', async () => {
    const lean = await projectWith('lean', tarball, '--omit=optional');
    writeFileSync(join(lean, 'sales.csv'), SALES);
    const draw = (output) =>
      run(lean, process.execPath, 'node_modules/chartbook/dist/render/bin.js', 'draw', 'sales.csv', '-o', output);
    await assert.rejects(draw('sales.png'), { code: 1, stderr: /npm install @resvg\/resvg-js/ });
    await draw('sales.svg');
    assert.deepEqual(
      readdirSync(lean).filter((name) => name.startsWith('sales')),
      ['sales.csv', 'sales.svg'],
    );
  });

  it('has nothing of chartbook/render in a bundle of all the other entries', async () => {
    const contents = ENTRIES.filter((entry) => entry !== 'chartbook/render')
      .map((entry, place) => `export * as entry${place} from '${entry}';`)
      .join('');
    const { metafile } = await build({
      stdin: { contents, resolveDir: project },
      bundle: true,
      format: 'esm',
      write: false,
      metafile: true,
    });
    assert.deepEqual(
      Object.keys(metafile.inputs).filter((path) =>
        /dist\/render|english\/render|parse5|css-?(?:tools|select)|resvg/.test(path),
      ),
      [],
    );
  });

  it('has types that check, with every tag in HTMLElementTagNameMap', async () => {
    const program = `${IMPORTS}
      import * as chartbook from 'chartbook';
      ${ELEMENTS.map(({ tagName, name }) => `document.createElement('${tagName}') satisfies chartbook.${name};`).join('\n')}
      export const picture: Promise<string> = (await import('chartbook/render')).renderSvg('', { width: 600, onWarning: ({ line }) => line + 1 });
      const chart = document.createElement('bar-chart');
      chart.data = chartbook.readCsv('a\\n1').sort('a');
      export const count: number | undefined = chart.plotted?.rowCount;
      chart.addEventListener('point-select', ({ detail }) => detail.rows satisfies chartbook.Table);
      chart.addEventListener('click', (event) => event.clientX satisfies number);
      chart.yFormat = (value) => value.toFixed(1);
      chart.xFormat = (day: Date) => day.toISOString();
      const table = document.createElement('data-table');
      table.formatters = { price: (price: number) => price.toFixed(2) };
      const onEdit = (event: chartbook.ChartbookEventMap['cell-edit']) => event.detail.index satisfies number;
      table.removeEventListener('cell-edit', onEdit);
      // @ts-expect-error The detail is not any.
      table.addEventListener('row-select', ({ detail }) => detail.rows);
      // @ts-expect-error A table is immutable.
      chartbook.readCsv('').rowCount = 1;`;
    writeFileSync(join(project, 'check.ts'), program);
    const args = [resolve('node_modules/typescript/bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext'];
    assert.equal(await run(project, process.execPath, ...args, 'check.ts'), '');
  });

  it('defines every element from the main entry, and draws through a bundler', async () => {
    assert.deepEqual(await loadInPage(project, 'chartbook'), { defined: TAGS, lines: 1 });
  });

  for (const tag of TAGS) {
    it(`defines <${tag}> from its own entry, with no element that it does not need`, async () => {
      const lines = tag === 'line-graph' ? 1 : 0;
      assert.deepEqual(await loadInPage(project, `chartbook/${tag}`), { defined: definedBy(tag), lines });
    });
  }

  it('leaves the name <data-table> free when a code block on its own shows a table', async () => {
    const stdin = { contents: "import 'chartbook/codebook-block'", resolveDir: project };
    await build({ stdin, bundle: true, outfile: join(project, 'block.js') });
    const markup = '<script src="block.js"></script><codebook-block autorun>return [{ a: 7 }]</codebook-block>';
    writeFileSync(join(project, 'block.html'), markup);
    const page = await open(pathToFileURL(join(project, 'block.html')).href);
    const cell = await page.waitForSelector('codebook-block >>> [part=cell]');
    assert.equal(await cell.evaluate((node) => node.textContent), '7');
    assert.equal(await page.evaluate("customElements.get('data-table') === undefined"), true);
    await page.close();
  });

  it('has classic scripts whose global holds the exports of the entries', async () => {
    const names = async (...entries) =>
      (await Promise.all(entries.map((entry) => import(entry)))).flatMap(({ default: whole, ...named }) =>
        // The functions of `csv` and `codebook` are reached through those objects.
        Object.keys(named).filter((name) => named[name] === whole || !(name in (whole ?? {}))),
      );
    const main = [...(await names('chartbook/data', 'chartbook/elements')), 'stats'];
    const compat = await names(...ENTRIES.filter((entry) => entry.includes('/compat/')));
    for (const [script, wanted] of Object.entries({ chartbook: main, 'chartbook-compat': [...main, ...compat] })) {
      writeFileSync(
        join(project, 'classic.html'),
        `<script src="node_modules/chartbook/dist/${script}.min.js"></script>`,
      );
      const page = await open(pathToFileURL(join(project, 'classic.html')).href);
      assert.deepEqual(await page.evaluate('Object.keys(Chartbook).sort()'), wanted.sort());
      await page.close();
    }
  });

  it('adds nothing to a bundle from any other entry that is imported but not used', async () => {
    const unused = ENTRIES.filter(
      (entry) => !['chartbook', 'chartbook/render'].includes(entry) && !TAGS.includes(entry.replace('chartbook/', '')),
    );
    const stdin = { contents: unused.map((entry) => `import '${entry}';`).join(''), resolveDir: project };
    const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false, logLevel: 'error' });
    assert.equal(outputFiles[0].text, '');
  });
});

describe('the package from a git URL', () => {
  it('builds itself as it is installed, and draws', async () => {
    // A repository of the files as they are now, so that changes are tested before they are committed.
    const repository = join(folder, 'chartbook.git');
    const settings = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
    const git = (...args) =>
      run('.', 'git', ...settings.flatMap((each) => ['-c', each]), '--git-dir', repository, '--work-tree=.', ...args);
    await run(folder, 'git', 'init', '--bare', repository);
    await git('add', '.');
    await git('commit', '--message', 'The working tree');
    const project = await projectWith('from-git', `git+${pathToFileURL(repository).href}`);
    assert.deepEqual(await loadInPage(project, 'chartbook/line-graph'), { defined: definedBy('line-graph'), lines: 1 });
    await assertDraws(project);
  });
});
