import '../../components/index.js';
import {
  assert,
  assertAccessible,
  buttonNamed,
  change,
  csvUrl,
  find,
  findAll,
  focused,
  inChromium,
  mount,
  namesOf,
  press,
  status,
  tabTo,
  textsOf,
  type,
} from '../support/page.js';

const FAULTS = '/test/fixtures/reading/';
const csv = (header, count, row) => [header, ...Array.from({ length: count }, (_, index) => row(index))].join('\n');
const LANDS = csv(
  'land,year,people,age',
  60,
  (row) => `Land ${row % 12},${2000 + Math.floor(row / 12)},${1e6 + row * 1e4},${20 + (row % 17)}`,
);
const TOWNS = csv('town,n', 150, (row) => `Town number ${row},${row % 13}`);

describe('the menu of measures', () => {
  inChromium('turns the chart to another measure by keyboard, and leaves plotted whole', async () => {
    const chart = await mount(`<line-graph>${LANDS}</line-graph>`);
    const before = chart.plotted.toRows();
    await tabTo(chart, find(chart, '[part=menu]'));
    await press('ArrowDown');
    await chart.ready;
    assert.deepEqual(textsOf(chart, '[part=heading]'), ['Age by land and year']);
    assert.isTrue(focused(chart) === find(chart, '[part=menu]'));
    assert.deepEqual(chart.plotted.toRows(), before);
    assert.match(chart.toSVG(), /Age by land and year[^]*one of 2 measures/);
    await assertAccessible();
  });

  it('keeps its choice through new rows, and falls back when the measure goes', async () => {
    const chart = await mount('<line-graph heading="Lands"></line-graph>', { data: LANDS });
    const menu = find(chart, '[part=menu]');
    menu.value = 'age';
    menu.dispatchEvent(new Event('change'));
    await change(chart, { data: `${LANDS}\nLand 0,2005,5,5` });
    assert.deepEqual([menu.value, textsOf(chart, '[part=axis-title]')], ['age', ['age']]);
    await change(chart, { data: LANDS.replace(',age', ',height') });
    assert.equal(find(chart, '[part=menu]').value, 'people');
  });
});

describe('the search among grey lines', () => {
  it('colours and names a line, says when there is none, and lets it go again', async () => {
    const chart = await mount(`<line-graph src="${FAULTS}too-many-series.csv"></line-graph>`);
    const named = () => textsOf(chart, '[part=series-label], [part=legend-item]');
    assert.deepEqual([named().length, named().includes('Land 31')], [5, false]);
    await tabTo(chart, find(chart, '[part=search]'));
    await type('land 31');
    await press('Enter');
    await chart.ready;
    assert.deepEqual(
      [named().includes('Land 31'), status(chart), find(chart, '[part=search]').value],
      [true, 'Land 31 is now in colour.', ''],
    );
    await type('Atlantis');
    await press('Enter');
    await chart.ready;
    assert.deepEqual(textsOf(chart, '.unknown'), ['No grey series is called "Atlantis".']);
    await assertAccessible();
    await tabTo(chart, buttonNamed(chart, 'Turn Land 31 grey again'));
    await press('Enter');
    await chart.ready;
    assert.deepEqual([named().length, focused(chart) === find(chart, '[part=search]')], [5, true]);
  });
});

describe('"Show all"', () => {
  it('unfolds and folds a long list, and keeps focus', async () => {
    const chart = await mount(`<bar-chart>${TOWNS}</bar-chart>`);
    const state = () => [
      findAll(chart, '[part=bar]').length > 100,
      chart.plotted.rowCount,
      focused(chart)?.getAttribute('aria-expanded'),
    ];
    await tabTo(chart, buttonNamed(chart, 'Show all 150'));
    assert.deepEqual(state(), [false, 150, 'false']);
    await press('Enter');
    await chart.ready;
    assert.deepEqual(state(), [true, 150, 'true']);
    assert.include(textsOf(chart, '[part=tick-label]'), 'Town number 149');
    await press('Enter');
    await chart.ready;
    assert.deepEqual(state(), [false, 150, 'false']);
  });
});

describe('section', () => {
  it('picks another table, and settles the warning', async () => {
    const table = await mount(`<data-table src="${FAULTS}stacked-tables.csv"></data-table>`);
    assert.match(textsOf(table, '[part=warnings] li')[0], /2 tables/);
    table.setAttribute('section', '2');
    await table.ready;
    assert.deepEqual([namesOf(table.table), findAll(table, '[part=warnings]').length], [['tool', 'shed'], 0]);
  });
});

describe('tables of real files', () => {
  it('show ids, postcodes and phone numbers as written', async () => {
    const ids = await mount(`<data-table src="${FAULTS}grouped-ids.csv"></data-table>`);
    assert.equal(textsOf(ids, '[part=cell]')[0], '70412655');
    const people = await mount(
      '<data-table>Postal Code,Phone,Order No,Sales\n94110,5551234567,100233,94110\n10001,5559876543,100871,12000</data-table>',
    );
    assert.deepEqual(textsOf(people, '[part=cell]').slice(0, 4), ['94110', '5551234567', '100233', '94,110']);
  });

  for (const attribute of ['', 'virtual']) {
    it(`keep a long name to three lines ${attribute}`, async () => {
      const table = await mount(`<data-table ${attribute} src="${FAULTS}tall-header.csv"></data-table>`, {}, 760);
      find(table, '.scroller').scrollLeft = 5000;
      await table.ready;
      const header = findAll(table, 'thead th').at(-1);
      assert.isBelow(header.getBoundingClientRect().height, 4.2 * parseFloat(getComputedStyle(header).lineHeight));
    });
  }
});

describe('<auto-chart>', () => {
  for (const [name, text, tag] of [
    ['entities over time', LANDS, 'line-graph'],
    ['a list', TOWNS.split('\n', 30).join('\n'), 'bar-chart'],
    ['words', 'pet\ncat\ndog\ncat\ncat', 'bar-chart'],
    ['years across the top', 'land,2019,2020,2021,2022\nA,1,2,3,4\nB,4,3,5,1', 'line-graph'],
    ['names that need escaping', '"a ""<b>"" & c",n\n<i>x</i>,1\ny,2', 'bar-chart'],
  ]) {
    it(`gives markup that draws the same, for ${name}`, async () => {
      const chart = await mount('<auto-chart heading="Mine"></auto-chart>', {
        src: csvUrl(text),
        rename: { n: 'Size, all' },
      });
      const [markup, rows, labels] = [chart.markup, chart.plotted.toRows(), textsOf(chart, 'svg text')];
      const explicit = await mount(markup);
      assert.deepEqual(
        [explicit.localName, explicit.heading, explicit.plotted.toRows(), textsOf(explicit, 'svg text')],
        [tag, 'Mine', rows, labels],
      );
    });
  }

  it('puts inline data in its markup, and follows the attributes that are set', async () => {
    const chart = await mount('<auto-chart>k,a,b\nx,1,5\ny,2,3</auto-chart>');
    assert.equal(chart.markup, '<bar-chart x="k">k,a,b\nx,1,5\ny,2,3</bar-chart>');
    await change(chart, { y: 'b' });
    assert.deepEqual([namesOf(chart.plotted), chart.markup.includes('y="b"')], [['k', 'b'], true]);
    await change(chart, { y: 'c' });
    assert.deepEqual([chart.error.code, chart.markup], ['unknown-column', '']);
  });

  it('shows a table where no chart would say anything', async () => {
    const chart = await mount('<auto-chart>zip,town\n10001,Chelsea\n94110,Mission</auto-chart>');
    assert.deepEqual(
      [textsOf(chart, 'tbody :is(th, td)'), chart.plotted, chart.error],
      [['10001', 'Chelsea', '94110', 'Mission'], undefined, undefined],
    );
    assert.match(chart.markup, /^<data-table>/);
    await assertAccessible();
    await change(chart, { data: 'year,n\n2020,1\n2021,3\n2022,2' });
    assert.deepEqual([findAll(chart, 'tbody').length, findAll(chart, '[part=line]').length], [0, 1]);
  });
});
