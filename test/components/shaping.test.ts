import {
  assert,
  assertAccessible,
  change,
  clean,
  csvUrl,
  find,
  findAll,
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
  type,
  warningsOf,
} from '../support/page.js';

const DEATHS = 'country,deaths\nChile,10\nPeru,30';
const PEOPLE = 'name,people\nPeru,300\nChile,200';
const JOIN = 'join="people" join-on="country = name" derive="rate = deaths / people * 100"';
const cells = (table) => textsOf(table, '[part=cell]');

async function edit(table, index, text) {
  await mouse('click', pointOf(findAll(table, '[part=cell]')[index]));
  await type(text);
  await press('Enter');
}

describe('join and derive', () => {
  it('wait for the other element, and follow it', async () => {
    const chart = await mount(
      `<bar-chart ${JOIN} y="rate" where="rate > 1">${DEATHS}</bar-chart><csv-data id="people" src="${csvUrl(PEOPLE)}"></csv-data>`,
    );
    assert.deepEqual(chart.plotted.toRows(), [
      ['Chile', 5],
      ['Peru', 10],
    ]);
    const changes = listen(chart, 'data-change');
    chart.nextElementSibling.data = 'name,people\nPeru,100\nChili,1';
    await chart.ready;
    assert.deepEqual(
      [chart.plotted.toRows(), warningsOf(chart), changes.length],
      [[['Peru', 30]], ['unmatched-rows'], 1],
    );
    await change(chart, { join: null, joinOn: null, derive: 'rate = deaths' });
    assert.deepEqual([namesOf(chart.table), chart.notices], [['country', 'deaths', 'rate'], []]);
  });

  it('name a source that is not there, and a circle', async () => {
    const table = await mount(`<data-table id="a" join="b">${DEATHS}</data-table>`);
    assert.match(table.error.message, /id "b", which join names/);
    table.insertAdjacentHTML('afterend', '<csv-data id="b" from="a"></csv-data>');
    await settled();
    assert.match(table.error.message, /#a → #b → #a/);
  });

  it('follow the edits of a table, which outlast changes to them and to filters', async () => {
    const table = await mount(
      `<data-table editable from="rows" ${JOIN}></data-table><csv-data id="rows" where="deaths > 0">${DEATHS}</csv-data><csv-data id="people">${PEOPLE}</csv-data>`,
    );
    await edit(table, 1, '50');
    assert.deepEqual(cells(table).slice(0, 4), ['Chile', '50', '200', '25']);
    await edit(table, 3, '7');
    assert.match(status(table), /rate is worked out from other columns/);
    await assertAccessible();
    for (const where of ['deaths > 20', 'deaths > 1']) {
      table.nextElementSibling.where = where;
      await settled();
    }
    await change(table, {
      derive: 'twice = deaths * 2, half = deaths / 2',
      rename: 'deaths: Dead',
      where: 'country = Chile',
    });
    assert.deepEqual(table.edited.toRows(), [
      ['Chile', 50, 200, 100, 25],
      ['Peru', 30, 300, 60, 15],
    ]);
    await change(table, { derive: 'deaths = deaths * 2' });
    assert.deepEqual(table.edited.column('deaths').toArray(), [100, 60]);
  });
});

describe('rename, formats and time-zone', () => {
  const CSV =
    'region,price,t\nsouth_asia,1234.5,2024-06-30T22:30Z\nsouth_asia,2,2024-06-01T10:00Z\neurope,3,2024-06-01T10:00Z';
  const SHOWN =
    'rename="south_asia: South Asia, price: <b>Cost</b>" formats="price: currency:EUR" time-zone="Europe/Berlin"';

  it('reach the cells, the search, the filters and the editor of a table', async () => {
    const table = await mount(`<data-table ${SHOWN} editable filterable search="south asia">${CSV}</data-table>`);
    assert.deepEqual(textsOf(table, '[part=header]'), ['region', '<b>Cost</b>', 't']);
    assert.deepEqual(
      [cells(table).slice(0, 3), table.table.rowCount],
      [['South Asia', '€1,234.50', 'Jul 1, 2024, 12:30 AM'], 2],
    );
    assert.deepEqual(textsOf(table, '.choices label'), ['europe', 'South Asia']);
    await change(table, { search: '' });
    await edit(table, 6, 'South Asia');
    await edit(table, 8, '2024-01-01 12:00');
    assert.deepEqual(table.edited.toRows()[2], ['south_asia', 3, new Date('2024-01-01T11:00Z')]);
  });

  it("pass through from, and leave events with the file's names", async () => {
    const chart = await mount(
      `<bar-chart from="rows" x-period="month" series="region" y="price"></bar-chart><csv-data id="rows" ${SHOWN}>${CSV}</csv-data>`,
    );
    const selected = listen(chart, 'point-select');
    await tabTo(chart, find(chart, '[part=navigator]'));
    await press('ArrowRight', 'Enter');
    assert.deepEqual([spoken(chart), selected[0].series], ['Jul 2024, South Asia: €1,234.50, 2 of 2', 'south_asia']);
    assert.match(chart.toSVG(), /Mean &lt;b&gt;Cost/);
  });

  it('reach the words of an analysis, but not its result', async () => {
    const stats = await mount(`<stats-table ${SHOWN} x="region" columns="<b>Cost</b>">${CSV}</stats-table>`);
    assert.match(clean(find(stats, 'tbody')), /<b>Cost<\/b> ?South Asia/);
    assert.deepEqual(stats.result.toRows()[0].slice(0, 2), ['price', 'south_asia']);
    assert.deepEqual(warningsOf(stats), ['no-effect']);
  });
});
