import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { fixture } from '../support/formats.js';
import { PACKAGE, useFolder } from '../support/install.js';
import { useBrowser } from '../support/site.js';

const [open, folder] = [useBrowser(), useFolder()];
const SALES = 'month,shop,sales\n2024-01,North,12\n2024-02,North,15\n2024-01,Mill,9\n2024-02,Mill,-4\n';
const ODD = 'shop,sales\nNorth,12\nMill,9\nBrook,oops\nWell,3\n';

function write(files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}
const read = (name) => readFileSync(join(folder, name), 'utf8');
const chartbook = (line, input?) =>
  spawnSync(process.execPath, [resolve(PACKAGE.bin.chartbook), ...line.split(' ').filter(Boolean)], {
    cwd: folder,
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });

write({ 'sales.csv': SALES, 'odd.csv': ODD, 'towns.csv': 'shop,town\nNorth,Oslo\nMill,Bergen\n' });

describe('chartbook', () => {
  it('has help for itself and for each command', () => {
    for (const name of ['', 'draw', 'prerender', 'inspect']) {
      const { status, stdout } = chartbook(`${name} --help`);
      assert.deepEqual([status, stdout.startsWith(`Usage: chartbook ${name}`)], [0, true]);
    }
    assert.equal(chartbook('--version').stdout, `${PACKAGE.version}\n`);
  });

  const WRONG = {
    '': /Usage/,
    paint: /no command "paint"/,
    draw: /takes one file/,
    'draw absent.csv': /no file "absent.csv"/,
    'draw sales.csv --headng A': /Did you mean --heading/,
    'draw sales.csv --tag pie-chart --trend': /<pie-chart> has no attribute trend.*line-graph/,
    'draw sales.csv --tag pie': /--tag cannot be "pie"/,
    'draw sales.csv --tag data-table': /has no picture/,
    'draw sales.csv --y prize -o never.svg': /^sales.csv: error: .*"prize"/,
    'draw sales.csv -o sales.pdf': /\.svg, \.png or \.html/,
    'draw sales.csv -o sales.csv --format svg': /would replace/,
    'draw https://example.invalid/a.csv': /--allow-network/,
    'prerender absent': /no file "absent"/,
  };
  for (const [line, stderr] of Object.entries(WRONG))
    it(`exits with 1 for "${line}", and writes nothing`, () => {
      const result = chartbook(line);
      assert.match(result.stderr, stderr);
      assert.deepEqual([result.status, result.stdout, existsSync(join(folder, 'never.svg'))], [1, '', false]);
    });
});

describe('chartbook draw', () => {
  it('chooses the chart, and makes the folder of its output', () => {
    const { status, stderr } = chartbook('draw sales.csv -o out/sales.svg');
    assert.deepEqual([status, stderr], [0, '']);
    assert.match(read('out/sales.svg'), /^<svg .*<desc>Line graph of sales/);
  });

  it('takes attributes with and without values, before and after the file', () => {
    const { stdout } = chartbook(
      'draw --tag bar-chart --x shop --y=sales --aggregate sum --y-min -20 --sort -value --width 500 --show-values sales.csv',
    );
    assert.match(stdout, /^<svg [^>]*width="500".*>-20<.*>North<.*>Mill<.*>27<.*>5</);
  });

  it('reads the standard input, in any format', () => {
    const pictures = ['csv', 'csv.gz', 'json', 'snappy.parquet', 'arrow', 'openpyxl.xlsx', 'zip'].map(
      (ending) => chartbook('draw - --tag bar-chart --aggregate count', fixture(`table.${ending}`)).stdout,
    );
    assert.match(pictures[0], /^<svg /);
    assert.equal(new Set(pictures.map((svg) => /<g clip-path.*?<\/g>/.exec(svg)?.[0])).size, 1);
  });

  it('joins a second file', () => {
    assert.match(
      chartbook('draw sales.csv --tag bar-chart --join towns.csv --join-on shop --x town --y sales --aggregate sum')
        .stdout,
      />Oslo<.*>Bergen</,
    );
  });

  it('draws the first chart of an HTML file', () => {
    write({
      'notes/chart.html': '<bar-chart src="a.csv"><chart-note x="Mill">Shut</chart-note></bar-chart>',
      'notes/a.csv': 'a,b\nNorth,4\nMill,1\n',
    });
    assert.match(chartbook('draw notes/chart.html').stdout, />Shut</);
  });

  it('warns with the file and the line, and still draws', () => {
    const { status, stdout, stderr } = chartbook('draw odd.csv');
    assert.match(stderr, /^odd\.csv:4: warning: .*oops.*\n$/);
    assert.deepEqual([status, stdout.slice(0, 4), chartbook('draw odd.csv --quiet').stderr], [0, '<svg', '']);
  });

  it('writes a page that comes alive with no other file', async () => {
    write({
      'alone/t.parquet': fixture('table.snappy.parquet'),
      'lands.csv': 'country,rate\nChile,1\nPeru,2\nBrazil,3\n',
    });
    for (const [line, part] of [
      ['alone/t.parquet --tag data-table', 'sort-button'],
      ['lands.csv --tag geo-map', 'navigator'],
    ]) {
      assert.equal(chartbook(`draw ${line} -o page/index.html`).status, 0);
      const page = await open(pathToFileURL(join(folder, 'page/index.html')).href);
      assert.ok(await page.$(`>>> [part=${part}]:not(span)`));
      assert.deepEqual([page.problems, await page.$('>>> .prerendered')], [[], null]);
    }
  });

  it('leaves the script and the data out with --static', () => {
    const { stdout } = chartbook('draw sales.csv --format html --static');
    assert.match(stdout, /shadowrootmode/);
    assert.doesNotMatch(stdout, /<script|base64/);
  });
});

describe('chartbook prerender', () => {
  const chart = (src) => `<meta charset="utf-8">\n<bar-chart src="${src}"></bar-chart>`;
  const site = (name) =>
    write({
      [`${name}/index.html`]: chart('data/odd.csv'),
      [`${name}/posts/a.html`]: chart('../data/odd.csv') + chart('/data/odd.csv'),
      [`${name}/about.html`]: Buffer.from('<p>caf\xe9', 'latin1'),
      [`${name}/data/odd.csv`]: ODD,
    });

  it('changes a folder in place, with progress, and nothing the second time', () => {
    site('one');
    chmodSync(join(folder, 'one/index.html'), 0o600);
    const { status, stderr } = chartbook('prerender one');
    assert.equal(status, 0);
    assert.match(
      stderr,
      /index\.html:2: warning: <bar-chart> data\/odd\.csv:4: .*\n\[2\/3\] one.index\.html: 1 drawn\n[^]*a\.html: 2 drawn/,
    );
    const factsOf = () =>
      ['index.html', 'posts/a.html', 'about.html'].map((name) => statSync(join(folder, 'one', name)).mtimeMs);
    const before = factsOf();
    assert.deepEqual([chartbook('prerender one --quiet').stderr, factsOf()], ['', before]);
    assert.equal(statSync(join(folder, 'one/index.html')).mode & 0o777, 0o600);
    assert.deepEqual(readdirSync(join(folder, 'one')), ['about.html', 'data', 'index.html', 'posts']);
  });

  it('writes a whole site to another folder, even one inside it', () => {
    site('two');
    for (let run = 0; run < 2; run++) assert.equal(chartbook('prerender two -o two/built').status, 0);
    assert.deepEqual(readdirSync(join(folder, 'two/built')), ['about.html', 'data', 'index.html', 'posts']);
    assert.deepEqual([read('two/index.html'), read('two/built/data/odd.csv')], [chart('data/odd.csv'), ODD]);
    assert.match(read('two/built/index.html'), /shadowrootmode/);
    assert.equal(readFileSync(join(folder, 'two/built/about.html'), 'latin1'), '<p>caf\xe9');
  });

  it('leaves a page with an error as it was, does the others, and exits with 1', () => {
    site('three');
    const bad = chart('data/odd.csv') + chart('../sales.csv');
    write({ 'three/bad.html': bad, 'three/old.html': Buffer.from(`\xe9${chart('data/odd.csv')}`, 'latin1') });
    const { status, stderr } = chartbook('prerender three --quiet');
    assert.match(stderr, /bad\.html:3: error: <bar-chart> .*outside[^]*old\.html: error: .*UTF-8/);
    assert.deepEqual([status, read('three/bad.html')], [1, bad]);
    assert.match(read('three/posts/a.html'), /shadowrootmode/);
    assert.equal(chartbook('prerender three/bad.html --allow-outside').status, 0);
  });

  it('goes from the standard input to the standard output', () => {
    assert.match(
      chartbook('prerender -', chart('towns.csv')).stdout,
      /^<meta charset="utf-8">\n<bar-chart src="towns.csv"><template/,
    );
  });
});

describe('chartbook inspect', () => {
  it('lists the columns, the notices and the element that suits the file', () => {
    const { status, stdout, stderr } = chartbook('inspect odd.csv');
    assert.match(
      stdout,
      /^odd\.csv: 4 rows, 2 columns\n[^]*shop +text[^]*sales +number +measure +1 +3 to 12\n[^]*warning [\w-]+, line 4[^]*<bar-chart src="odd\.csv"/,
    );
    assert.match(stderr, /^odd\.csv:4: warning/);
    assert.equal(status, 0);
  });

  it('takes the attributes of reading, and lets no control character through', () => {
    const { stdout } = chartbook('inspect - --types zip:text', 'zip,na\x1b[2Jme\n1234,a\n5678,b\n');
    assert.match(stdout, /zip +text/);
    assert.equal(stdout.includes('\x1b'), false);
  });
});
