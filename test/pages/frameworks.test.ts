import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { before, describe, it } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { build } from 'esbuild';
import sirv from 'sirv';
import { install, pack, run, useFolder } from '../support/install.js';
import { settle, useBrowser, useServer } from '../support/site.js';

const WRONG_DATA = "Type 'number' is not assignable";
const WRONG_EVENT = "'orchard' does not exist";

/** Each app, the component that uses the chart, and the faults that its checker can find. */
const APPS = {
  react: { component: 'src/App.tsx' },
  vue: { component: 'src/App.vue' },
  svelte: { component: 'src/App.svelte' },
  // Angular does not check what is bound to a custom element's property.
  angular: { component: 'src/App.ts', refused: [WRONG_EVENT], hasServer: false },
};

const open = useBrowser();
const folder = useFolder();
let tarball;
before(async () => (tarball = await pack(folder)));

const installs = {};

/** Copies an app out of the checkout and installs its packages, the first time that it is asked for. */
function installed(name) {
  const filter = (path) => !['node_modules', 'dist'].includes(basename(path));
  if (!installs[name]) cpSync(join('examples', name), join(folder, name), { recursive: true, filter });
  return (installs[name] ??= install(join(folder, name), tarball));
}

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

for (const [name, { component, refused = [WRONG_EVENT, WRONG_DATA], hasServer = true }] of Object.entries(APPS)) {
  describe(`the ${name} app`, () => {
    const app = join(folder, name);
    const source = readFileSync(join('examples', name, component), 'utf8');
    const url = useServer(sirv(join(app, 'dist/client'), { dev: true }));

    before(async () => {
      await installed(name);
      await run(app, 'npm', 'run', 'build');
    });

    it(`has types that check, and that refuse ${refused.includes(WRONG_DATA) ? 'wrong data and ' : ''}a wrong use of the event`, async () => {
      const wrong = source.replace(/(data=["{])harvest/, '$11').replace(/\$event\.detail|detail(?=\.x)/, '$&.orchard');
      writeFileSync(join(app, component.replace('App', 'Wrong')), wrong);
      // One run of the slow checker shows both: it must find these faults, and no other.
      const report = await run(app, 'npm', 'run', 'typecheck').catch((error) => error.stdout + error.stderr);
      const faults = stripVTControlCharacters(report)
        .split('\n')
        .filter((line) => /\berror\b|\bwarning\b/i.test(line));
      assert.deepEqual(
        faults.map((line) => refused.find((fault) => line.includes('Wrong') && line.includes(fault)) ?? line).sort(),
        refused,
      );
    });

    it('passes data as a property, updates it and handles an event', () => drive(url()));

    if (hasServer)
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

/** Serves a page that runs `code`, bundled with the packages of an app. Returns a function that opens it. */
function useScript(name, code, options) {
  let script;
  before(async () => {
    await installed(name);
    const stdin = { contents: code, loader: 'jsx', resolveDir: join(folder, name) };
    script = (await build({ stdin, bundle: true, write: false, ...options })).outputFiles[0].text;
  });
  const url = useServer(({ url: path }, response) => {
    const isScript = path === '/script.js';
    response.setHeader('content-type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
    response.end(isScript ? script : '<!doctype html><main></main><script src="/script.js"></script>');
  });
  return () => open(url());
}

const textsOf = (page, selector) =>
  page.$$eval(`main >>> ${selector}`, (nodes) => nodes.map((node) => node.textContent.trim()));

describe('options bound in Vue', () => {
  const openPage = useScript(
    'vue',
    `import 'chartbook';
    import { createApp, nextTick, ref } from 'vue/dist/vue.esm-browser.prod.js';

    const rows = [{ k: 1, a: 10, b: 30 }, { k: 2, a: 30, b: 40 }, { k: 3, a: 20, b: 10 }];
    const on = ref(false);
    window.mount = (template, isOn) => {
      on.value = isOn;
      const app = createApp({ template, setup: () => ({ on, rows }) });
      app.config.compilerOptions.isCustomElement = (tag) => tag.includes('-');
      app.mount('main');
    };
    window.turn = (isOn) => {
      on.value = isOn;
      return nextTick();
    };`,
  );

  const yTicks = (page) => textsOf(page, '[part=tick-label][text-anchor=end]');
  const has = (part) => async (page) => (await textsOf(page, `[part~=${part}]`)).length > 0;
  /** Three rows of two series make six columns side by side, and three when piled. */
  async function arrangement(page) {
    const lefts = await page.$$eval('main >>> [part~=bar]', (bars) => bars.map((bar) => bar.getBoundingClientRect().x));
    const columns = new Set(lefts.map(Math.round)).size;
    return `${columns} columns${(await yTicks(page)).includes('100%') ? ' of shares' : ''}`;
  }
  const plottedValues = (page) => page.$eval('line-graph', (chart) => chart.plotted.toRows().map((row) => row.at(-1)));
  const lowestTick = async (page) => Number((await yTicks(page))[0].replace('−', '-'));

  /** The tag, its binding, what to look at, and how that is with the option on and off. */
  const CASES = [
    [
      'bar-chart x="k" y="a,b"',
      `:stacked="on ? 'percent' : undefined"`,
      arrangement,
      '3 columns of shares',
      '6 columns',
    ],
    ['line-graph x="k" y="a"', `:trend="on ? 'linear' : undefined"`, has('trend'), true, false],
    ['data-table', `:totals="on ? 'sum' : undefined"`, has('totals'), true, false],
    ['line-graph x="k" y="a"', ':smooth="on ? 2 : undefined"', plottedValues, [10, 20, 25], [10, 30, 20]],
    ['line-graph x="k" y="a"', ':yMin="on ? -40 : undefined"', lowestTick, -40, 10],
    // Vue writes 0 to unset a number, so a start of 0 is the one that could be mistaken for none.
    ['line-graph x="k" y="a"', ':yMin="on ? 0 : undefined"', lowestTick, 0, 10],
  ];

  for (const [tag, binding, look, whenOn, whenOff] of CASES) {
    it(`turns ${binding} on and off, twice`, async () => {
      const page = await openPage();
      await page.evaluate((template) => window.mount(template, true), `<${tag} :data="rows" ${binding} />`);
      const seen = [];
      for (const isOn of [true, false, true, false]) {
        await page.evaluate((value) => window.turn(value), isOn);
        await settle(page);
        seen.push([await look(page), await textsOf(page, '[part=error], [part=warnings]')]);
      }
      assert.deepEqual(
        seen,
        [whenOn, whenOff, whenOn, whenOff].map((expected) => [expected, []]),
      );
      assert.deepEqual(page.problems, []);
      await page.close();
    });
  }

  it('takes a bare stacked as on', async () => {
    const page = await openPage();
    await page.evaluate(() => window.mount('<bar-chart x="k" y="a,b" :data="rows" stacked />'));
    await settle(page);
    assert.deepEqual([await arrangement(page), page.problems], ['3 columns', []]);
    await page.close();
  });
});

describe('charts rendered by React', () => {
  const openPage = useScript(
    'react',
    `import 'chartbook/line-graph';
    import { createPortal, flushSync } from 'react-dom';
    import { createRoot } from 'react-dom/client';

    const rows = Array.from({ length: 81 }, (_, k) => ({ k, a: k, b: 2 * k, c: 3 * k }));
    const root = createRoot(document.querySelector('main'));
    const Chart = ({ second }) => <line-graph zoom data={rows} x="k" y={['a', second]} />;
    window.render = (second) => flushSync(() => root.render(<Chart second={second} />));
    window.renderBothWays = (container) =>
      flushSync(() => root.render(<><Chart second="b" />{createPortal(<Chart second="b" />, container)}</>));`,
    { jsx: 'automatic' },
  );

  it('keeps the zoom when an inline list is made anew, and resets it for a different list', async () => {
    const page = await openPage();
    async function range() {
      await settle(page);
      const ticks = await textsOf(page, '[part=tick-label][text-anchor=middle]');
      return [ticks[0], ticks.at(-1)];
    }
    await page.evaluate("render('b')");
    assert.deepEqual(await range(), ['0', '80']);
    await page.click('line-graph >>> [aria-label="Zoom in"]');
    assert.deepEqual(await range(), ['20', '60']);

    const list = await page.evaluateHandle("document.querySelector('line-graph').y");
    await page.evaluate("render('b')");
    assert.ok(await page.$eval('line-graph', (chart, old) => chart.y !== old, list), 'React passed no new list.');
    assert.deepEqual(await range(), ['20', '60']);

    await page.evaluate("render('c')");
    assert.deepEqual(await range(), ['0', '80']);
    assert.deepEqual(page.problems, []);
    await page.close();
  });

  for (const origin of ['outside', 'in']) {
    it(`styles a chart in a portal whose container starts ${origin} the page and moves into an iframe`, async () => {
      const page = await openPage();
      await page.evaluate(async (isInPage) => {
        const { body } = document.body.appendChild(document.createElement('iframe')).contentDocument;
        const container = document.createElement('div');
        if (isInPage) document.body.append(container);
        // React makes elements in the container's document, and only the main one defines the tag.
        window.renderBothWays(container);
        if (isInPage) await container.firstChild.ready;
        body.append(container);
      }, origin === 'in');
      const looks = [];
      for (const frame of page.frames()) {
        await settle(frame);
        looks.push(
          await frame.$eval('line-graph', (chart) => {
            const lines = [...chart.shadowRoot.querySelectorAll('[part~=line]')].map((line) => getComputedStyle(line));
            const { display } = getComputedStyle(chart);
            return { display, fills: lines.map(({ fill }) => fill), strokes: lines.map(({ stroke }) => stroke) };
          }),
        );
      }
      const [inPage, inFrame] = looks;
      // With no styles, an element is inline, and a path is filled in black and has no stroke.
      assert.deepEqual([inFrame.display, inFrame.fills], ['flex', ['none', 'none']]);
      assert.ok(!inFrame.strokes.includes('none'));
      assert.deepEqual([inFrame, page.problems], [inPage, []]);
      await page.close();
    });
  }
});
