import { CHART_TYPES } from '../../examples/chart-types.js';
import {
  assert,
  buttonNamed,
  change,
  clean,
  csvUrl,
  find,
  findAll,
  listen,
  mount,
  mouse,
  pointOf,
  press,
  spoken,
  tabTo,
  until,
} from '../support/page.js';

const LANDS = 'land,n\nChile,5\nBrazil,2\nPeru,9';
const walkTo = (chart) => tabTo(chart, find(chart, '[role=slider]'));
const tooltipOf = (chart) => clean(find(chart, '[part~=tooltip]'));

describe('the types of chart', () => {
  it("are 22 of Datawrapper's and 35 of the Visual Vocabulary's", () => {
    const countOf = (list) => new Set(Object.values(CHART_TYPES).flatMap((type) => type[list] ?? [])).size;
    assert.deepEqual([countOf('datawrapper'), countOf('vocabulary')], [22, 35]);
  });

  for (const [tag, attributes, mark] of [
    ['pie-chart', '', 'slice'],
    ['pie-chart', 'half donut', 'slice'],
    ['heat-map', '', 'cell'],
    ['dot-plot', 'connect="stem"', 'point'],
    ['geo-map', '', 'region'],
    ['geo-map', 'size="n"', 'point'],
    ['bar-chart', 'waterfall', 'bar'],
    ['bar-chart', 'diverging="n"', 'bar'],
  ]) {
    it(`<${tag} ${attributes}> has keys, tooltips, notes and pictures`, async () => {
      const chart = await mount(`<${tag} ${attributes}>${LANDS}<chart-note x="Peru">Most of all</chart-note></${tag}>`);
      const selected = listen(chart, 'point-select');
      await walkTo(chart);
      const heard = [];
      for (const key of ['Home', 'ArrowRight', 'ArrowRight']) {
        await press(key);
        heard.push(/(Chile|Brazil|Peru)\D*(\d)/.exec(spoken(chart)).slice(1).join());
      }
      assert.sameMembers(heard, ['Chile,5', 'Brazil,2', 'Peru,9']);
      await press('Enter');
      assert.lengthOf(selected, 1);
      assert.include(tooltipOf(chart), heard[2].split(',')[0]);
      assert.isNotEmpty(findAll(chart, `[part~=${mark}]`));
      assert.include(await chart.toSVG(), 'Most of all');
      assert.equal((await chart.toPNG()).type, 'image/png');
    });
  }
});

describe('<geo-map>', () => {
  it('walks the regions by value across, and by name down', async () => {
    const chart = await mount(`<geo-map>${LANDS}</geo-map>`);
    await walkTo(chart);
    const heard = [];
    for (const key of ['Home', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowDown']) {
      await press(key);
      heard.push(/Chile|Brazil|Peru/.exec(spoken(chart))[0]);
    }
    assert.deepEqual(heard, ['Peru', 'Chile', 'Brazil', 'Chile', 'Peru']);
  });

  it('names the region under the pointer, and zooms', async () => {
    const chart = await mount(`<geo-map zoom>${LANDS}</geo-map>`);
    const brazil = () =>
      findAll(chart, '[part~=region]:not(.missing)').sort((a, b) => b.getBBox().width - a.getBBox().width)[0];
    await mouse('move', pointOf(brazil(), 0.6, 0.4));
    await until(() => /Brazil.*2/.test(tooltipOf(chart)));
    const { width } = brazil().getBBox();
    buttonNamed(chart, 'Zoom in').click();
    await until(() => brazil().getBBox().width > width * 1.2);
  });

  it('asks nothing of another host', async () => {
    const chart = await mount('<geo-map shapes="us-states">state,n\nOH,1\nTX,2</geo-map>');
    assert.lengthOf(findAll(chart, '[part~=region]:not(.missing)'), 2);
    assert.isEmpty(performance.getEntriesByType('resource').filter(({ name }) => !name.startsWith(location.origin)));
  });

  it('names what is wrong with its shapes, and recovers', async () => {
    const chart = await mount(`<geo-map shapes="mars">${LANDS}</geo-map>`);
    assert.match(chart.error.message, /shapes cannot be "mars"/);
    await change(chart, { shapes: csvUrl('', { status: 404 }) });
    assert.match(chart.error.message, /404/);
    await change(chart, { shapes: URL.createObjectURL(new Blob([new Uint8Array(21e6).fill(32)])) });
    assert.match(chart.error.message, /limit of 20 MB/);
    await change(chart, { shapes: 'world' });
    assert.deepEqual([chart.error, chart.plotted.rowCount], [undefined, 3]);
  });

  it('is what <auto-chart> makes of a list of countries', async () => {
    const chart = await mount('<auto-chart src="/data/gapminder-health-income.csv" y="health"></auto-chart>');
    assert.match(chart.markup, /^<geo-map /);
    assert.isAtLeast(findAll(chart, '[part~=region]:not(.missing)').length, 187);
  });
});
