import {
  assert,
  buttonNamed,
  DATA,
  find,
  findAll,
  mount,
  mouse,
  pointOf,
  settled,
  status,
  textsOf,
  warningsOf,
} from '../support/page.js';

const exported = (chart) => new DOMParser().parseFromString(chart.toSVG(), 'image/svg+xml');
const strokesOf = (chart, part) =>
  findAll(chart, `[part=${part}]`)
    .map((path) => path.getAttribute('d'))
    .join('')
    .split('M').length - 1;

describe('a log axis', () => {
  it('draws no median or cap at a value that it has no place for', async () => {
    const chart = await mount('<box-plot x="g" y-scale="log">g,v\na,0\na,0\na,0\na,50\nb,10\nb,20\nb,100</box-plot>');
    assert.equal(strokesOf(chart, 'median'), 1);
    assert.deepEqual(
      chart.statistics.boxes.map(({ median }) => median),
      [0, 20],
    );
  });

  it('labels no bar that it leaves out', async () => {
    const chart = await mount('<bar-chart y-scale="log" show-values>k,v\na,0\nb,20\nc,300</bar-chart>');
    assert.deepEqual(textsOf(chart, '[part=value-label]'), ['20', '300']);
  });

  it('tells what a histogram left out from what is missing', async () => {
    const chart = await mount('<histogram-chart x-scale="log">v\n0\n-5\nNA\n1\n10\n100</histogram-chart>');
    assert.deepEqual(warningsOf(chart), ['log-omitted']);
    assert.deepEqual(textsOf(chart, '[part=remark]'), [
      'One missing value is left out.',
      '2 values of zero or less are left out of the log scale.',
    ]);
  });

  it("does not follow a fitted curve's tail far below one row", async () => {
    const chart = await mount(
      `<histogram-chart src="${DATA}seattle-weather.csv" x="precipitation" y-scale="log" fit="normal"></histogram-chart>`,
    );
    assert.includeMembers(textsOf(chart, '[part=tick-label][text-anchor=end]'), ['1', '10', '100']);
  });
});

it("leaves hidden series out of a histogram's summary", async () => {
  const chart = await mount('<histogram-chart series="s" bins="2">s,v\np,1\np,9\np,9\np,9\nq,2\nq,4</histogram-chart>');
  buttonNamed(chart, 'p').click();
  await settled();
  assert.include(
    chart.summary,
    '2 rows fall in 2 bins from 1 to 9. Their mean is 3 and their median 3. The fullest bin is 1 to 5, with 2.',
  );
});

it('sets error bars off from their bars with the background', async () => {
  const chart = await mount(
    '<bar-chart error-bars="sd" style="--chartbook-background: #fed">k,v\na,1\na,3</bar-chart>',
  );
  const bar = find(chart, '[part=error-bar]');
  const [halo, own] = [bar.previousElementSibling, bar].map((path) => getComputedStyle(path));
  assert.deepEqual(
    [halo.stroke, bar.previousElementSibling.getAttribute('d')],
    ['rgb(255, 238, 221)', bar.getAttribute('d')],
  );
  assert.isAbove(parseFloat(halo.strokeWidth), parseFloat(own.strokeWidth) + 1);
});

describe('zoom', () => {
  it('keeps the tooltip where it is during a press, so that a second click reaches the plot', async () => {
    const chart = await mount('<line-graph zoom y-max="10" style="margin-top: 100px">x,y\n1,1\n2,1\n3,1</line-graph>');
    await mouse('move', pointOf(find(chart, '.surface'), 0.5, 0.3));
    const { translate } = find(chart, '.tooltip').style;
    await mouse('down');
    await mouse('up');
    assert.equal(find(chart, '.tooltip').style.translate, translate);
  });

  it('says the range of both axes of a scatter plot', async () => {
    const chart = await mount('<scatter-plot zoom>x,y\n0,0\n100,40</scatter-plot>');
    buttonNamed(chart, 'Zoom in').click();
    await settled();
    assert.equal(status(chart), 'Showing 25 to 75. Values from 10 to 30.');
  });
});

describe('an export', () => {
  it('of light text on a gradient has a dark background', async () => {
    const { firstElementChild: chart } = await mount(
      '<div style="background: linear-gradient(#002, #024); color: #fff"><bar-chart>k,v\na,1</bar-chart></div>',
    );
    assert.equal(exported(chart).querySelector('rect').getAttribute('fill'), 'rgb(18, 18, 18)');
  });

  it('counts the series that a folded legend leaves out', async () => {
    const columns = Array.from({ length: 30 }, (_, index) => [`s${index}`, [index]]);
    const chart = await mount('<bar-chart split="false"></bar-chart>', {
      data: { k: ['a'], ...Object.fromEntries(columns) },
    });
    assert.include(
      [...exported(chart).querySelectorAll('text')].map((text) => text.textContent),
      '14 more',
    );
  });

  it('keeps what the page hid or dimmed through parts', async () => {
    const style = '<style>::part(gridline) { display: none } ::part(bar) { opacity: 0.5 }</style>';
    const chart = await mount(`<bar-chart>k,v\na,1</bar-chart>${style}`);
    const counts = ['[display=none]', 'rect[opacity="0.5"]'].map(
      (selector) => exported(chart).querySelectorAll(selector).length,
    );
    assert.deepEqual(counts, [findAll(chart, '[part=gridline]').length, 1]);
  });
});
