import {
  assert,
  assertAccessible,
  buttonNamed,
  change,
  clean,
  DATA,
  emulate,
  find,
  findAll,
  focused,
  inChromium,
  listen,
  mount,
  mouse,
  namesOf,
  pointOf,
  press,
  settled,
  spoken,
  status,
  tabTo,
  textsOf,
  until,
} from '../support/page.js';

const REGIONS =
  'year,region,tea,jam\n2020,West,1,2\n2021,West,3,4\n2022,West,5,9\n2020,East,10,20\n2021,East,30,40\n2022,East,50,90';
const PRICES = 'year,tea,jam\n2000,10,80\n2010,30,90\n2020,20,100';
const surface = (chart) => find(chart, '[part=navigator]');
const exportedTexts = (chart) =>
  [...new DOMParser().parseFromString(chart.toSVG(), 'image/svg+xml').querySelectorAll('text')].map(clean);
const styles = (chart, selector, name) => findAll(chart, selector).map((node) => getComputedStyle(node)[name]);

afterEach(() => mouse('move', [0, 0]));

describe('panels', () => {
  it('have one legend, one tab stop and one export', async () => {
    const chart = await mount(`<line-graph facet="region">${REGIONS}</line-graph>`);
    const selected = listen(chart, 'point-select');
    assert.deepEqual(textsOf(chart, '[part=legend-item]'), ['tea', 'jam']);
    await tabTo(chart, surface(chart));
    await press('ArrowRight', 'ArrowDown', 'ArrowDown', 'Enter');
    assert.deepEqual([spoken(chart), selected[0].facet, selected[0].y], ['East, 2021, tea: 30, 2 of 3', 'East', 30]);
    await assertAccessible();
    await press('Tab');
    assert.isTrue(focused(chart) === buttonNamed(chart, 'Show data'));
    assert.includeMembers(exportedTexts(chart), ['West', 'East', 'tea', 'jam']);
  });

  it('zoom together, from a drag in any of them, and say so in the export', async () => {
    const chart = await mount(
      `<line-graph src="${DATA}stocks.csv" facet="symbol" facet-columns="5" zoom></line-graph>`,
      {},
      780,
    );
    const panel = findAll(chart, '[part=panel]')[2];
    await mouse('move', pointOf(panel, 0.52));
    await mouse('down');
    await mouse('move', pointOf(panel, 0.98));
    await mouse('up');
    assert.match(status(chart), /^Showing \w+ 2005 to \w+ 20(09|10)\.$/);
    assert.include(exportedTexts(chart), status(chart));
  });

  it('number 200 without trouble, and refuse 401 with the limit', async () => {
    const data = (count) =>
      Array.from({ length: count * 5 }, (_, row) => ({ g: `g${Math.floor(row / 5)}`, x: row % 5, v: row % 7 }));
    const chart = await mount('<line-graph facet="g"></line-graph>', { data: data(200) });
    assert.deepEqual([findAll(chart, '[part=panel-title]').length, findAll(chart, '[part=line]').length], [200, 200]);
    await change(chart, { data: data(401) });
    assert.match(textsOf(chart, '[part=error]')[0], /401 panels.*400/);
  });

  it('are not crushed by a height that was meant for one', async () => {
    const chart = await mount(
      `<line-graph src="${DATA}stocks.csv" facet="symbol" facet-columns="1" style="--chartbook-height:150px"></line-graph>`,
    );
    for (const panel of findAll(chart, '[part=panel]')) assert.isAbove(panel.getBBox().height, 40);
  });
});

describe('notes and layers', () => {
  const NOTE = '<chart-note x="2010" series="tea">A <b>good</b> year</chart-note>';

  it('stand beside inline CSV in any order, and are never taken for data', async () => {
    const layer = '<chart-layer mark="point" y="jam"></chart-layer>';
    for (const inside of [
      `${NOTE}\n${PRICES}\n${layer}`,
      `${layer}<pre>${PRICES}</pre>${NOTE}`,
      `${NOTE}<chart-layer mark="point" y="jam" />\n${PRICES}`,
    ]) {
      const chart = await mount(`<line-graph>${inside}</line-graph>`);
      assert.deepEqual(
        [
          chart.table.rowCount,
          chart.notices,
          textsOf(chart, '[part=annotation]'),
          findAll(chart, '.drawing [part=point]').length,
        ],
        [3, [], ['A good year'], 3],
      );
    }
  });

  it('are live: their attributes, properties, text and presence', async () => {
    const chart = await mount(`<line-graph y="tea">${PRICES}${NOTE}</line-graph>`);
    const note = chart.querySelector('chart-note');
    const loads = listen(chart, 'data-load');
    note.removeAttribute('series');
    await until(() => find(chart, '[part=rule]'));
    Object.assign(note, { xEnd: 2015, textContent: '<i>Later</i>' });
    await chart.ready;
    assert.deepEqual(
      [findAll(chart, '[part=annotation-range]').length, textsOf(chart, '[part=annotation]')],
      [1, ['<i>Later</i>']],
    );
    note.hidden = true;
    chart.append(Object.assign(document.createElement('chart-layer'), { y: ['jam'], axis: 'second' }));
    await chart.ready;
    assert.deepEqual(
      [textsOf(chart, '[part=annotation]'), namesOf(chart.plotted), loads],
      [[], ['year', 'tea', 'jam'], []],
    );
  });

  it('become footnotes on a phone, which are in the summary and the export', async () => {
    const chart = await mount(`<line-graph>${PRICES}${NOTE}</line-graph>`, {}, 340);
    assert.deepEqual(
      [textsOf(chart, '[part=annotation]'), textsOf(chart, '[part=footnote]')],
      [['1'], ['1. A good year']],
    );
    assert.include(chart.summary, 'A good year');
    assert.include(exportedTexts(chart), '1. A good year');
    chart.parentElement.style.width = '700px';
    await until(() => !find(chart, '[part=footnote]'));
  });

  it('say so when they have an attribute that only the chart has', async () => {
    const chart = await mount(
      `<line-graph>${PRICES}<chart-layer y="jam" y-scale="log" id="mine"></chart-layer></line-graph>`,
    );
    assert.match(chart.notices.map(({ message }) => message).join(), /^<chart-layer> y-scale has no effect[^<]*$/);
  });

  it('settle in a chart of any fixed height', async () => {
    const lines = 'year,First series,Second series,Third\n2000,1,2,9\n2010,3,4,8\n2020,,5,5';
    for (let height = 150; height < 300; height += 7) {
      const chart = await mount(
        `<line-graph style="height:${height}px">${lines}<chart-note x="2010" series="Third">Several words that need some room</chart-note></line-graph>`,
        {},
        480,
      );
      assert.include(chart.shadowRoot.textContent, 'room');
      chart.parentElement.remove();
    }
  });

  it('are walked by keyboard', async () => {
    const chart = await mount(`<bar-chart>${PRICES}<chart-layer y="jam" axis="second"></chart-layer></bar-chart>`);
    await tabTo(chart, surface(chart));
    await press('ArrowDown', 'End');
    assert.deepEqual([spoken(chart), textsOf(chart, '.tooltip')], ['2020, jam: 100, 3 of 3', ['2020 tea 20 jam 100']]);
  });
});

describe('series are named once', () => {
  it('beside their lines, where a name is a switch that keeps its place and its focus', async () => {
    const chart = await mount(`<line-graph stacked="percent">${PRICES}</line-graph>`);
    assert.deepEqual([textsOf(chart, '[part=series-label]'), find(chart, '[part=legend]')], [['jam', 'tea'], null]);
    const { width, height } = buttonNamed(chart, 'tea').getBoundingClientRect();
    assert.isAtLeast(Math.min(width, height), 23.99);
    await mouse('click', pointOf(findAll(chart, '[part=series-label]')[1]));
    assert.deepEqual([namesOf(chart.plotted), textsOf(chart, '[part=series-label]')], [['year', 'jam'], ['jam']]);
    assert.includeMembers(exportedTexts(chart), ['tea is hidden.', 'Shares are of the series shown.']);
    await press('Space');
    assert.deepEqual(namesOf(chart.plotted), ['year', 'tea', 'jam']);
  });

  it('where a short line ends, with no dashes', async () => {
    const chart = await mount('<line-graph>year,USSR,USA\n1970,5,8\n1990,7,10\n2010,,12</line-graph>');
    const [name, line] = ['series-label', 'line'].map((part) => find(chart, `[part=${part}]`).getBBox());
    assert.closeTo(name.x, line.x + line.width + 7, 3);
    assert.deepEqual(
      [textsOf(chart, '[part=series-label]'), styles(chart, '[part=line]', 'strokeDasharray')],
      [
        ['USSR', 'USA'],
        ['none', 'none'],
      ],
    );
  });

  it('on a phone, which gives its width to the plot and no row to zooming', async () => {
    const chart = await mount(
      '<line-graph zoom>year,Fossil fuels,Renewables\n2001,35,1\n2009,38,8\n2017,29,22</line-graph>',
      {},
      340,
    );
    assert.lengthOf(findAll(chart, '[part=series-label], [part=legend-item]'), 2);
    assert.isAbove(find(chart, '[part=panel]').getBBox().width, 295);
    assert.closeTo(pointOf(buttonNamed(chart, 'Zoom in'))[1], pointOf(buttonNamed(chart, 'Show data'))[1], 2);
  });

  it('in a legend of fills for a stack, or of lines in the order in which they end', async () => {
    const csv = 'x,The first long name,The second long name\n1,1,1\n2,2,2.1';
    const stack = await mount(`<line-graph stacked>${csv}</line-graph>`, {}, 300);
    assert.lengthOf(findAll(stack, '.legend .swatch .bar'), 2);
    const lines = await mount(`<line-graph>${csv}</line-graph>`, {}, 200);
    assert.deepEqual(textsOf(lines, '[part=legend-item]'), ['The second long name', 'The first long name']);
  });
});

describe('the pointer', () => {
  const LEVELS = 'x,low,middle,high\n1,0,10,20\n2,0,10,20\n3,0,10,20';

  it('reaches a line through the tooltip, which lists the lines as they lie', async () => {
    const chart = await mount(`<line-graph y-max="100" style="margin-top:100px">${LEVELS}</line-graph>`);
    const [low, , high] = findAll(chart, '[part=line]').map((line) => pointOf(line));
    await mouse('move', [low[0], low[1] - 1]);
    const { top, bottom } = find(chart, '.tooltip').getBoundingClientRect();
    assert.isTrue(high[1] > top && high[1] < bottom);
    assert.deepEqual(textsOf(chart, '.reading'), ['high 20', 'middle 10', 'low 0']);
    await mouse('move', high);
    assert.deepEqual(textsOf(chart, '.reading.current'), ['high 20']);
  });

  it('names the line that it is on, though the points of another are nearer', async () => {
    const chart = await mount(
      '<line-graph x="x" y="v" series="s">s,x,v\nsparse,0,10\nsparse,10,10\ndense,4,0\ndense,5,8\ndense,6,0</line-graph>',
    );
    await mouse('move', pointOf(find(chart, '[part=line]')));
    assert.include(textsOf(chart, '.tooltip')[0], 'sparse');
  });

  it('brings a series forward from its line or its name, but not in an export', async () => {
    const chart = await mount(`<line-graph>${LEVELS}</line-graph>`);
    const opacities = () => styles(chart, '[part=line]', 'opacity').map(Number);
    await mouse('move', pointOf(findAll(chart, '[part=line]')[1]));
    assert.deepEqual(opacities(), [0.3, 1, 0.3]);
    assert.notMatch(chart.toSVG(), / opacity=|data-/);
    await mouse('move', pointOf(buttonNamed(chart, 'low')));
    assert.deepEqual(opacities(), [1, 0.3, 0.3]);
    await mouse('move', [790, 590]);
    await until(() => opacities().every((opacity) => opacity === 1));
  });
});

describe('patterns', () => {
  const cues = (chart) => findAll(chart, '.drawing :is(pattern, [stroke-dasharray])').length;

  it('are off until they are asked for', async () => {
    for (const tag of ['bar-chart', 'line-graph']) {
      const chart = await mount(`<${tag} legend="top">${PRICES}</${tag}>`);
      assert.equal(cues(chart), 0);
      await change(chart, { patterns: true });
      assert.equal(cues(chart), 1);
    }
  });

  inChromium('come by themselves for more contrast, unless they are turned off', async () => {
    const chart = await mount(`<bar-chart>${PRICES}</bar-chart>`);
    await emulate({ 'prefers-contrast': 'more' });
    await until(() => cues(chart) === 1);
    await change(chart, { patterns: 'false' });
    assert.equal(cues(chart), 0);
  });
});

it('says a trend in one line on a phone, and the rest with the data', async () => {
  const chart = await mount(
    `<scatter-plot src="${DATA}seattle-weather.csv" x="temp_min" y="temp_max" series="weather" trend="linear"></scatter-plot>`,
    {},
    340,
  );
  const [remark, ...others] = findAll(chart, '[part=remark]');
  assert.deepEqual([clean(remark), others, remark.offsetHeight < 22], ['Linear trends, with 95% bands.', [], true]);
  assert.isFalse(find(chart, '[part=finding]').checkVisibility());
  buttonNamed(chart, 'Show data').click();
  await settled();
  assert.isTrue(find(chart, '[part=finding]').checkVisibility());
  assert.match(textsOf(chart, '[part=finding]')[0], /^drizzle: temp max tends to be/);
});

it('takes the dark colours on a dark page that declares no scheme', async () => {
  const page = await mount(
    `<div style="color-scheme:normal;background:#111;color:#eee"><bar-chart>${PRICES}</bar-chart></div>`,
  );
  const color = () => styles(page.firstChild, '[part=bar]', 'color')[0];
  assert.equal(color(), 'rgb(89, 162, 250)');
  page.style.color = '#222';
  await until(() => color() === 'rgb(46, 107, 197)');
});
