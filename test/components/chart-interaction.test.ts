import {
  assert,
  assertAccessible,
  buttonNamed,
  change,
  command,
  emulate,
  find,
  findAll,
  focused,
  inChromium,
  listen,
  mount,
  mouse,
  pointOf,
  press,
  settled,
  sleep,
  spoken,
  status,
  tabTo,
  textsOf,
  until,
} from '../support/page.js';

const YEARS = `year,Oslo,Rome\n${Array.from({ length: 30 }, (_, index) => `${2000 + index},${index === 2 ? '' : index * 10},${1000 - index}`).join('\n')}`;
const surface = (chart) => find(chart, '[role=slider]');
const tooltip = (chart) =>
  find(chart, '.tooltip').matches(':popover-open') ? textsOf(chart, '.tooltip')[0] : undefined;
const xTicks = (chart) => textsOf(chart, '[part=tick-label][text-anchor=middle]');

async function focusedChart(markup, properties) {
  const chart = await mount(markup, properties);
  await tabTo(chart, surface(chart));
  return chart;
}

afterEach(() => mouse('move', [0, 0]));

describe('keyboard', () => {
  it('walks the data, and speaks each move once', async () => {
    const chart = await focusedChart(`<line-graph>${YEARS}</line-graph>`);
    assert.equal(spoken(chart), '2000, Oslo: 0, 1 of 30');
    assert.isTrue(find(chart, '.keys').checkVisibility());
    const STEPS = [
      ['ArrowRight', '2001, Oslo: 10, 2 of 30'],
      ['ArrowRight', '2002, Oslo: no data, 3 of 30'],
      ['ArrowDown', '2002, Rome: 998, 3 of 30'],
      ['PageDown', '2005, Rome: 995, 6 of 30'],
      ['ArrowUp', '2005, Oslo: 50, 6 of 30'],
      ['End', '2029, Oslo: 290, 30 of 30'],
      ['ArrowRight', '2029, Oslo: 290, 30 of 30'],
      ['PageUp', '2026, Oslo: 260, 27 of 30'],
      ['ArrowLeft', '2025, Oslo: 250, 26 of 30'],
      ['Home', '2000, Oslo: 0, 1 of 30'],
    ];
    for (const [key, words] of STEPS) {
      await press(key);
      assert.equal(spoken(chart), words, key);
    }
    assert.equal(tooltip(chart), '2000 Rome 1,000 Oslo 0');
    await assertAccessible();
  });

  it('hides the tooltip on Escape without moving focus, and leaves on Tab', async () => {
    const chart = await focusedChart(`<bar-chart>${YEARS}</bar-chart>`);
    await press('Escape');
    assert.deepEqual([tooltip(chart), focused(chart)], [undefined, surface(chart)]);
    await press('Tab');
    assert.equal(focused(chart), buttonNamed(chart, 'Show data'));
  });

  it('walks a scatter plot in x order, to the last of a million rows', async () => {
    const x = new Float64Array(1e6).map((_, index) => ((index * 7919) % 1e6) + 1);
    const chart = await focusedChart('<scatter-plot></scatter-plot>', { data: { x, y: x.map((value) => value * 2) } });
    await press('ArrowRight');
    assert.equal(spoken(chart), 'x: 2, y: 4, 2 of 1,000,000');
    await press('End', 'ArrowLeft');
    assert.equal(spoken(chart), 'x: 999,999, y: 1,999,998, 999,999 of 1,000,000');
  });

  it('selects the rows behind a mark on Enter', async () => {
    const chart = await focusedChart('<bar-chart aggregate="sum">shop,n\nA,1\nB,2\nB,3</bar-chart>');
    const selected = listen(document, 'point-select');
    await press('ArrowRight', 'Enter');
    const [{ rows, ...rest }] = selected;
    assert.deepEqual(
      [rest, rows.toRows(), chart.plotted.rowCount],
      [
        { x: 'B', y: 5, series: 'n' },
        [
          ['B', 2],
          ['B', 3],
        ],
        2,
      ],
    );
  });

  it('keeps focus and its place through new attributes, data and sizes', async () => {
    const chart = await focusedChart(`<line-graph>${YEARS}</line-graph>`);
    const before = surface(chart);
    await press('PageDown', 'ArrowDown');
    chart.parentElement.style.width = '400px';
    await change(chart, { area: true, where: 'year > 2001', heading: 'New' });
    await press('ArrowRight');
    assert.deepEqual([focused(chart), spoken(chart)], [before, '2004, Rome: 996, 3 of 28']);
  });

  it('toggles series, and opens a table that sorts', async () => {
    const chart = await mount(`<line-graph>${YEARS}</line-graph>`);
    await tabTo(chart, buttonNamed(chart, 'Oslo'));
    await press('Space', 'Tab', 'Tab', 'Enter');
    assert.deepEqual(textsOf(chart, 'thead th'), ['year', 'Rome']);
    await tabTo(chart, findAll(chart, '.sort')[1]);
    await press('Enter');
    assert.deepEqual([textsOf(chart, 'tbody tr')[0], status(chart)], ['2029971', 'Sorted by Rome, ascending.']);
    await assertAccessible();
  });
});

describe('pointer', () => {
  it('shows the nearest mark in silence, and selects it on a click', async () => {
    const chart = await mount('<scatter-plot label="who">who,a,b\nAna,1,1\nBo,9,9</scatter-plot>');
    const selected = listen(chart, 'point-select');
    await mouse('click', pointOf(surface(chart), 0.7, 0.3));
    assert.deepEqual([tooltip(chart), status(chart), selected.map(({ x, y }) => [x, y])], ['Bo a 9 b 9', '', [[9, 9]]]);
    assert.match(spoken(chart), /, 1 of /);
  });

  it('keeps the tooltip while the pointer is over it, and Escape dismiss it from anywhere', async () => {
    const chart = await mount(`<line-graph style="margin-top:100px">${YEARS}</line-graph>`);
    await mouse('move', pointOf(surface(chart), 0.5, 0.05));
    const shown = tooltip(chart);
    await mouse('move', pointOf(find(chart, '.tooltip')));
    await sleep(400);
    assert.match(shown, /^201\d Rome/);
    assert.equal(tooltip(chart), shown);
    await press('Escape');
    assert.isUndefined(tooltip(chart));
    await mouse('move', pointOf(surface(chart), 0.2, 0.5));
    assert.isString(tooltip(chart));
    await mouse('move', [790, 590]);
    await until(() => !tooltip(chart));
  });

  it('keeps the tooltip whole inside a clipping parent and at the edge of the window', async () => {
    const parent = await mount(
      `<div style="overflow:hidden;margin-top:200px;transform:scale(1)"><line-graph style="--chartbook-height:80px" legend="none">${YEARS}</line-graph></div>`,
    );
    const chart = parent.firstChild;
    await mouse('move', pointOf(surface(chart), 0.01, 0.1));
    const { left, top } = find(chart, '.tooltip').getBoundingClientRect();
    assert.isTrue(left >= 0 && top + 3 < parent.getBoundingClientRect().top);
    // It lets the pointer through, and so must be made a target before it can be found.
    find(chart, '.tooltip').style.pointerEvents = 'auto';
    assert.isTrue(chart.shadowRoot.elementFromPoint(left + 8, top + 3) === find(chart, '.tooltip'));
  });

  inChromium('shows the tooltip on a tap, until a tap elsewhere', async () => {
    const chart = await mount('<bar-chart>shop,n\nA,1\nB,2</bar-chart>');
    const [x, y] = pointOf(surface(chart), 0.8, 0.7);
    await command('tap', { x, y });
    await sleep(400);
    assert.equal(tooltip(chart), 'B n 2');
    await command('tap', { x: 780, y: 580 });
    await until(() => !tooltip(chart));
  });
});

describe('zoom', () => {
  it('zooms to a drag, which selects nothing, and resets', async () => {
    const chart = await mount(`<line-graph zoom y="Rome">${YEARS}</line-graph>`);
    const [whole, selected] = [xTicks(chart), listen(chart, 'point-select')];
    await mouse('move', pointOf(surface(chart), 0.5));
    await mouse('down');
    await mouse('move', pointOf(surface(chart), 0.75));
    await mouse('up');
    assert.isTrue(
      xTicks(chart)
        .filter(Number)
        .every((year) => year > 2012 && year < 2023),
      xTicks(chart).join(),
    );
    assert.deepEqual([selected, chart.plotted.rowCount], [[], 30]);
    await mouse('click', pointOf(buttonNamed(chart, 'Reset zoom')));
    assert.deepEqual([xTicks(chart), status(chart)], [whole, 'Showing everything.']);
  });

  it('zooms and pans by buttons and keys, and follows the current point', async () => {
    const chart = await mount(`<scatter-plot zoom x-min="0" x-max="80">a,b\n0,0\n40,4\n80,8</scatter-plot>`);
    await tabTo(chart, buttonNamed(chart, 'Zoom in'));
    await press('Enter');
    assert.equal(status(chart), 'Showing 20 to 60. Values from 2 to 6.');
    buttonNamed(chart, 'Move right').click();
    await settled();
    assert.equal(status(chart), 'Showing 40 to 80. Values from 2 to 6.');
    await tabTo(chart, surface(chart));
    await press('Home');
    assert.deepEqual([xTicks(chart)[0], xTicks(chart).at(-1)], ['0', '40']);
    await press('-');
    assert.equal(status(chart), 'Showing everything.');
  });
});

describe('what a screen reader gets', () => {
  inChromium('is a named figure, a summary, one slider and no raw CSV or ticks', async () => {
    const chart = await mount(`<line-graph>${YEARS}</line-graph>`);
    const summary =
      'Line graph of Oslo and Rome by year. 2 series: Oslo and Rome. year runs from 2000 to 2029. 59 values. The lowest is 0 (Oslo, 2000) and the highest is 1,000 (Rome, 2000). One value is missing.';
    const tree = await command('accessibility-tree');
    assert.equal(chart.summary, summary);
    assert.deepInclude(tree, { role: 'figure', name: 'Oslo and Rome by year', description: summary });
    assert.deepEqual(
      tree.filter(({ role }) => role === 'slider').map(({ name }) => name),
      ['Data points of Oslo and Rome by year'],
    );
    assert.isEmpty(tree.filter(({ name }) => /2001,10|^2010$/.test(name)));
  });

  it('takes its name from the host or a slot, and differs from its twin', async () => {
    const names = [
      '<bar-chart aria-label="Mine">a,n\nx,1</bar-chart>',
      '<bar-chart aria-labelledby="l">a,n\nx,1</bar-chart><p id="l">Labelled</p>',
      '<bar-chart><h2 slot="heading">Slotted</h2>a,n\nx,1</bar-chart>',
      '<bar-chart>a,n\nx,1</bar-chart>',
      '<bar-chart>a,n\nx,1</bar-chart>',
    ];
    for (const [index, markup] of names.entries()) names[index] = find(await mount(markup), 'figure').ariaLabel;
    assert.deepEqual(names, ['Mine', 'Labelled', 'Slotted', 'N by a', 'N by a (2)']);
  });

  it('lets the author replace the summary', async () => {
    assert.equal(
      (await mount('<bar-chart><p slot="summary">Up, then down.</p>a,n\nx,1</bar-chart>')).summary,
      'Up, then down.',
    );
  });
});

describe('colour', () => {
  const EIGHT = 'k,a,b,c,d,e,f,g,h\nx,1,2,3,4,5,6,7,8\ny,1,2,3,4,5,6,7,8';
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  function linear(color) {
    context.fillStyle = color;
    context.fillRect(0, 0, 1, 1);
    return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)].map((byte) =>
      byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
    );
  }
  const dot = (a, b) => a.reduce((total, value, index) => total + value * b[index], 0);
  function contrast(...colors) {
    const [darker, lighter] = colors.map((color) => dot(linear(color), [0.2126, 0.7152, 0.0722]) + 0.05).sort();
    return lighter / darker;
  }
  /** Machado, Oliveira and Fernandes (2009), at full severity. */
  const BLINDNESSES = [
    [
      [0.152286, 1.052583, -0.204868],
      [0.114503, 0.786281, 0.099216],
      [-0.003882, -0.048116, 1.051998],
    ],
    [
      [0.367322, 0.860646, -0.227968],
      [0.280085, 0.672501, 0.047413],
      [-0.01182, 0.04294, 0.968881],
    ],
    [
      [1.255528, -0.076749, -0.178779],
      [-0.078411, 0.930809, 0.147602],
      [0.004733, 0.691367, 0.3039],
    ],
  ];
  function lab(rgb) {
    const [x, y, z] = [
      [0.4339, 0.3762, 0.1899],
      [0.2126, 0.7152, 0.0722],
      [0.0177, 0.1095, 0.8728],
    ].map((row) => Math.cbrt(dot(row, rgb)));
    return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
  }

  for (const [scheme, background] of [
    ['light', 'white'],
    ['dark', '#121212'],
  ]) {
    it(`has eight colours that stand out and stay apart in ${scheme}`, async () => {
      const chart = await mount(`<line-graph style="color-scheme:${scheme};color:CanvasText">${EIGHT}</line-graph>`);
      const styles = (selector) => findAll(chart, `.drawing ${selector}`).map((node) => getComputedStyle(node));
      const colors = styles('.line').map(({ color }) => color);
      assert.lengthOf(styles('.series-label'), 8);
      for (const color of colors) assert.isAtLeast(contrast(color, background), 3, color);
      for (const { fill, color } of styles('.series-label'))
        assert.isAtLeast(contrast(fill.replace(/currentcolor/i, color), background), 4.5, fill);
      for (const matrix of BLINDNESSES) {
        const seen = colors.map((color) => lab(matrix.map((row) => Math.min(1, Math.max(0, dot(row, linear(color)))))));
        for (const [index, a] of seen.entries())
          for (const b of seen.slice(0, index))
            assert.isAbove(Math.hypot(...a.map((value, axis) => value - b[axis])), 15);
      }
    });
  }

  for (const [scheme, background] of [
    ['light', 'white'],
    ['dark', '#121212'],
  ]) {
    it(`has a grey and ramps that stand out, and whose lightness changes evenly, in ${scheme}`, async () => {
      const data = { k: [...'abcdefghi'], v: [-4, -3, -2, -1, 0, 1, 2, 3, 4], one: Array(9).fill(1) };
      const chart = await mount(`<bar-chart y="one" highlight="a" style="color-scheme:${scheme}"></bar-chart>`, {
        data,
      });
      const colors = () => findAll(chart, '[part=bar]').map((bar) => getComputedStyle(bar).color);
      assert.isAtLeast(contrast(colors()[1], background), 3);
      for (const colorScale of ['sequential', 'diverging']) {
        await change(chart, { highlight: null, colorBy: 'v', colorScale });
        for (const color of colors()) assert.isAtLeast(contrast(color, background), 3, color);
        const lightness = colors().map((color) => lab(linear(color))[0]);
        const steps = lightness
          .slice(1)
          .map((each, index) => (each - lightness[index]) * (colorScale === 'diverging' && index > 3 ? -1 : 1));
        for (const step of steps) assert.closeTo(step / steps[0], 1, 0.25, `${colorScale}: ${lightness}`);
      }
    });
  }

  inChromium('uses system colours, and other cues, under forced colours', async () => {
    await emulate({ 'forced-colors': 'active', 'prefers-color-scheme': 'dark' });
    const bars = await mount(`<bar-chart>${EIGHT}</bar-chart>`);
    assert.deepEqual(
      [...new Set(findAll(bars, '.drawing .bar').map((bar) => getComputedStyle(bar).fill))],
      [getComputedStyle(document.body).color],
    );
    assert.lengthOf(new Set(findAll(bars, '.drawing .hatch').map((hatch) => hatch.getAttribute('d'))), 7);
    const lines = await mount(`<line-graph style="--chartbook-height:120px">${EIGHT}</line-graph>`);
    assert.lengthOf(new Set(findAll(lines, '.drawing .line').map((line) => line.getAttribute('stroke-dasharray'))), 8);
  });
});
