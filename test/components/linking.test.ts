import {
  assert,
  buttonNamed,
  change,
  clean,
  command,
  drag,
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
  status,
  tabTo,
  textsOf,
  type,
  warningsOf,
} from '../support/page.js';

const ORDERS = `day,shop,kind,amount
2024-01-01,North,tea,1
2024-01-02,North,cake,12
2024-01-03,South,tea,23
2024-01-04,South,tea,34
2024-01-05,O'Hare,cake,45
2024-01-06,North,tea,56
2024-01-07,,soup,
2024-01-08,South,soup,78`;
const SMALL = 'style="height:190px"';
const SHOPS = `<bar-chart id="shops" from="s" x="shop" aggregate="count" brush ${SMALL}></bar-chart>`;
const KINDS = `<bar-chart id="kinds" from="s" x="kind" y="amount" aggregate="sum" brush ${SMALL}></bar-chart>`;
const LINE = `<line-graph from="s" x="day" y="amount" brush ${SMALL}></line-graph>`;
const BINS = `<histogram-chart from="s" x="amount" bins="4" brush ${SMALL}></histogram-chart>`;

async function dashboard(markup, attributes = '', csv = ORDERS) {
  const source = await mount(`<csv-data id="s" ${attributes}>${csv}</csv-data>${markup}`);
  return [...source.parentElement.children];
}
const amounts = ({ table }) => table.column('amount').toArray();
const drawn = ({ plotted }) => Object.fromEntries(plotted.toRows());
const plot = (chart) => find(chart, '[role=slider]');
const marks = (chart, part = 'bar') => findAll(chart, `[part~=${part}]`);
const isGrey = (mark) =>
  new Set(
    getComputedStyle(mark)
      .fill.match(/[\d.]+/g)
      .slice(0, 3),
  ).size === 1;
const click = (element) => mouse('click', pointOf(element));

describe('brushes', () => {
  it("filter the others and the source, and leave a chart's own marks in grey", async () => {
    const [source, shops, kinds] = await dashboard(SHOPS + KINDS);
    const [events, changes] = [listen(shops, 'brush-change'), listen(source, 'data-change')];
    await click(marks(shops)[0]);
    assert.deepEqual(
      [shops.brushed, events, amounts(source), changes.length],
      ["shop = 'North'", [{ brushed: "shop = 'North'" }], [1, 12, 56], 1],
    );
    assert.deepEqual([drawn(kinds), drawn(shops).South], [{ tea: 57, cake: 12 }, 3]);
    assert.deepEqual(marks(shops).slice(0, 3).map(isGrey), [false, true, true]);

    await click(marks(kinds)[0]);
    assert.deepEqual(
      [amounts(source), drawn(shops), drawn(kinds)],
      [[1, 56], { North: 2, South: 2 }, { tea: 57, cake: 12 }],
    );
    await click(marks(kinds)[0]);
    await click(buttonNamed(shops, 'Clear selection'));
    assert.deepEqual([shops.brushed, kinds.brushed, source.table.rowCount], ['', '', 8]);
  });

  it('work by keyboard, and say what is picked', async () => {
    const [source, shops] = await dashboard(SHOPS);
    await tabTo(shops, plot(shops));
    await press('Home', 'Space', 'ArrowRight', 'ArrowRight', 'Space');
    assert.deepEqual([shops.brushed, amounts(source)], ["shop in ('North', 'O''Hare')", [1, 12, 45, 56]]);
    assert.match(status(shops), /Selected shop: North and O'Hare/);
    await press('Escape');
    assert.equal(source.table.rowCount, 8);
  });

  it('pick a range with Shift and the arrows', async () => {
    const [source, line] = await dashboard(LINE);
    await tabTo(line, plot(line));
    await press('Home', 'ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowRight');
    assert.deepEqual(amounts(source), [12, 23, 34]);
  });

  it('pick whole bins, the last with its upper edge', async () => {
    const [source, bins] = await dashboard(
      BINS,
      '',
      `${ORDERS}\n2024-01-09,North,tea,80\n2024-01-09,North,tea,40\n2024-01-09,North,tea,0`,
    );
    await drag(pointOf(plot(bins), 0.3), pointOf(plot(bins), 0.45));
    assert.deepEqual([bins.brushed, amounts(source)], ['amount >= 20 and amount < 40', [23, 34]]);
    await drag(pointOf(plot(bins), 0.95), pointOf(plot(bins), 0.7));
    assert.deepEqual(amounts(source), [45, 56, 78, 80, 40]);
  });

  it('pick a box of points', async () => {
    const [source, points] = await dashboard(
      `<scatter-plot from="s" x="a" y="amount" x-min="0" x-max="10" y-min="0" y-max="10" brush></scatter-plot>`,
      '',
      'a,amount\n1,1\n5,5\n5,9\n9,5',
    );
    await drag(pointOf(plot(points), 0.3, 0.3), pointOf(plot(points), 0.7, 0.7));
    assert.deepEqual(source.table.toRows(), [[5, 5]]);
  });

  it('pick a slice, a cell and a box', async () => {
    for (const [markup, expected] of [
      ['<pie-chart from="s" x="kind" aggregate="count" brush></pie-chart>', [1, 23, 34, 56]],
      ['<heat-map from="s" x="kind" series="shop" aggregate="count" brush></heat-map>', [1, 56]],
      ['<box-plot from="s" x="kind" y="amount" brush></box-plot>', [1, 23, 34, 56]],
    ]) {
      const [source, chart] = await dashboard(markup);
      plot(chart).focus();
      await press('Home', 'Space');
      assert.deepEqual(amounts(source), expected, markup);
      source.parentElement.remove();
    }
  });

  it('hold the axes and the bars of other charts still during a drag, which Escape takes back', async () => {
    const [source, line, kinds] = await dashboard(LINE + KINDS);
    const labels = () => textsOf(kinds, '[part~=tick-label]');
    const before = labels();
    await mouse('move', pointOf(plot(line), 0.01));
    await mouse('down');
    await mouse('move', pointOf(plot(line), 0.2));
    assert.deepEqual([labels(), drawn(kinds).cake, before.length > 4], [before, 12, true]);
    await press('Escape');
    await mouse('up');
    assert.equal(source.table.rowCount, 8);
    await drag(pointOf(plot(line), 0.01), pointOf(plot(line), 0.2));
    assert.notDeepEqual(labels(), before);
  });

  it('keep the colour of a series when others are filtered out', async () => {
    const [, shops, stacks] = await dashboard(
      `${SHOPS}<bar-chart from="s" x="shop" series="kind" aggregate="count" stacked></bar-chart>`,
    );
    const fills = () => marks(stacks).map((mark) => getComputedStyle(mark).fill);
    await change(shops, { brushed: "kind = 'tea'" });
    const [tea] = fills();
    await change(shops, { brushed: "kind = 'soup'" });
    assert.notEqual(fills()[0], tea);
  });

  inChromium('work by touch', async () => {
    const [source, shops, line] = await dashboard(SHOPS + LINE);
    const at = (...place) => (([x, y]) => ({ x, y }))(pointOf(...place));
    for (const place of [0, 1]) await command('tap', at(marks(shops)[place]));
    await settled();
    assert.equal(shops.brushed, "shop in ('North', 'South')");
    await command(
      'swipe',
      [0.22, 0.3, 0.4, 0.5].map((share) => at(plot(line), share)),
    );
    await settled();
    assert.deepEqual(amounts(source), [23, 34]);
  });

  it('may name a derived column, and keep a wrong condition to their own chart', async () => {
    const [source, sizes, kinds] = await dashboard(
      `<bar-chart from="s" derive="big = amount > 40" x="big" aggregate="count" brushed="big = true"></bar-chart>${KINDS}`,
    );
    assert.deepEqual(amounts(source), [45, 56, 78]);
    await change(sizes, { brushed: 'size >' });
    assert.deepEqual([sizes.error.code, kinds.error, source.table.rowCount], ['where-syntax', undefined, 8]);
  });

  it('leave the rows that they hide, and their edits, in what a table submits', async () => {
    const [, shops, table] = await dashboard(`${SHOPS}<data-table from="s" editable></data-table>`);
    await click(findAll(table, 'tbody tr')[0].cells[3]);
    await type('9');
    await press('Enter');
    await change(shops, { brushed: "shop = 'South'" });
    assert.deepEqual(
      [amounts(table), table.edited.column('amount').toArray()],
      [
        [23, 34, 78],
        [9, 12, 23, 34, 45, 56, null, 78],
      ],
    );
  });

  it('can be cleared in a chart that other filters have emptied', async () => {
    const [, shops, kinds] = await dashboard(SHOPS + KINDS);
    shops.brushed = "shop = 'South'";
    await change(kinds, { brushed: 'amount > 99' });
    await click(buttonNamed(shops, 'Clear selection'));
    assert.equal(shops.brushed, '');
  });

  it("leave a histogram's bins as they are, which counts the values that its axis cuts off", async () => {
    const [, bins, cut] = await dashboard(
      `${BINS}<histogram-chart from="s" x="amount" bins="4" x-max="39.5"></histogram-chart>`,
    );
    assert.match(textsOf(cut, '[part=remark]').join(), /3 values outside/);
    await change(bins, { brushed: 'amount > 30' });
    assert.deepEqual(
      cut.plotted.toRows().map((row) => row.at(-1)),
      [0, 1, 2, 1],
    );
  });

  it('end when their chart leaves the page', async () => {
    const [source, shops, kinds] = await dashboard(SHOPS + KINDS);
    await change(shops, { brushed: "shop = 'South'" });
    shops.remove();
    await settled();
    assert.deepEqual([source.table.rowCount, drawn(kinds).cake], [8, 57]);
  });

  it('give what a chart with that where would', async () => {
    const where = "amount > 5 and kind != 'soup'";
    for (const [tag, attributes] of [
      ['bar-chart', 'x="shop" y="amount" aggregate="median" sort="label"'],
      ['bar-chart', 'x="shop" series="kind" y="amount" aggregate="mean" sort="label"'],
      ['line-graph', 'x="day" x-period="week" y="amount" aggregate="sum" transform="cumulative"'],
      ['box-plot', 'x="kind" y="amount" sort="label"'],
    ]) {
      const [source, , linked, alone] = await dashboard(
        `<data-filter from="s" value="${where}"></data-filter><${tag} from="s" ${attributes}></${tag}><${tag} where="${where}" ${attributes}>${ORDERS}</${tag}>`,
      );
      const cells = ({ plotted }) => plotted.select(plotted.columns.map(({ name }) => name).sort()).toRows();
      assert.deepEqual(cells(linked), cells(alone), attributes);
      source.parentElement.remove();
    }
  });
});

describe('<data-filter>', () => {
  const filter = (column, csv) => dashboard(`<data-filter from="s" column="${column}"></data-filter>`, '', csv);

  it('is a menu for a few values', async () => {
    const [source, shop] = await filter('shop');
    const events = listen(shop, 'filter-change');
    assert.deepEqual(textsOf(shop, 'option'), ['All', 'North', "O'Hare", 'South', '(blank)']);
    await tabTo(shop, find(shop, 'select'));
    await press('ArrowDown', 'ArrowDown');
    assert.deepEqual([events.at(-1), amounts(source)], [{ value: "shop = 'O''Hare'" }, [45]]);
    await press('End');
    assert.deepEqual([shop.value, amounts(source)], ['shop is missing', [null]]);
    await change(shop, { value: "shop = 'South'" });
    assert.equal(find(shop, 'select').value, 'South');
  });

  it('is a list to search for many', async () => {
    const [source, name] = await filter(
      'name',
      `name,amount\n${Array.from({ length: 300 }, (_, n) => `<b>item ${n},${n}`)
        .join('\n')
        .replaceAll('<', '&lt;')}`,
    );
    await tabTo(name, find(name, '[part=filter]'));
    await press('Enter', 'Tab');
    await type('m 299');
    await press('Tab', 'Space');
    assert.deepEqual([name.value, amounts(source), find(name, 'b')], ["name = '<b>item 299'", [299], null]);
  });

  it('is a range for numbers, and says what it cannot use', async () => {
    const [source, amount] = await filter('amount');
    await tabTo(amount, find(amount, 'input'));
    await type('23');
    await press('Tab');
    await type('45');
    assert.deepEqual([amount.value, amounts(source)], ['amount >= 23 and amount <= 45', [23, 34, 45]]);
    await type('x!');
    await press('Enter');
    assert.match(clean(find(amount, '.misfit')), /"45x!" is not used/);
    await change(amount, { value: 'amount <= 12' });
    assert.deepEqual(
      [findAll(amount, 'input').map(({ value }) => value), amounts(source)],
      [
        ['', '12'],
        [1, 12],
      ],
    );
  });

  it("includes the whole of the last day, on the column's clock", async () => {
    const [source, time] = await filter(
      'time',
      'time,amount\n2024-03-01T23:30+02:00,1\n2024-03-02T00:10+02:00,2\n2024-03-02T23:59+02:00,3\n2024-03-03T00:00+02:00,4',
    );
    for (const input of findAll(time, '[type=date]')) {
      Object.assign(input, { value: '2024-03-02' }).dispatchEvent(new Event('change'));
      await settled();
    }
    assert.deepEqual(amounts(source), [2, 3]);
    const { value } = time;
    await change(time, { value: '' });
    await change(time, { value });
    assert.deepEqual(
      findAll(time, 'input').map((input) => input.value),
      ['2024-03-02', '2024-03-02'],
    );
  });

  it('shows in words a value that its control cannot', async () => {
    const [source, amount] = await filter('amount');
    await change(amount, { value: 'amount < 5 or amount > 70' });
    assert.deepEqual([amounts(source), textsOf(amount, '[part~=chip] bdi')], [[1, 78], ['amount < 5 or amount > 70']]);
  });

  it('lists the filters in force and clears them, without losing focus', async () => {
    const [source, list, shops] = await dashboard(
      `<data-filter from="s"></data-filter>${SHOPS.replace('brush', `brushed="shop = 'North'"`)}<data-filter from="s" column="amount" value="amount >= 10"></data-filter><data-filter from="s" column="kind" value="kind = 'tea'"></data-filter>`,
    );
    assert.deepEqual(textsOf(list, '[part=count], [part~=chip] bdi'), [
      '1 of 8 rows',
      'shop: North',
      'amount: from 10',
      'kind: tea',
    ]);
    await tabTo(list, buttonNamed(list, 'Clear shop: North'));
    await press('Enter');
    assert.deepEqual([shops.brushed, amounts(source), focused(list) !== null], ['', [23, 34, 56], true]);
    await click(buttonNamed(list, 'Clear all'));
    assert.deepEqual(textsOf(list, '[part=count]'), ['8 rows']);
  });

  it('does not push a chart away while that is dragged', async () => {
    const [, list, line] = await dashboard(`<data-filter from="s" style="width:200px"></data-filter>${LINE}`);
    const { offsetHeight } = list;
    await mouse('move', pointOf(plot(line), 0.1));
    await mouse('down');
    await mouse('move', pointOf(plot(line), 0.6));
    assert.deepEqual([list.offsetHeight, list.table.rowCount < 8], [offsetHeight, true]);
    await mouse('up');
    assert.isAbove(list.offsetHeight, offsetHeight);
  });

  it('says when it has nothing to filter, or no such column', async () => {
    assert.deepEqual(warningsOf(await mount(`<data-filter column="shop">${ORDERS}</data-filter>`)), ['no-effect']);
    assert.match((await filter('shops'))[1].error.message, /Did you mean "shop"/);
  });
});
