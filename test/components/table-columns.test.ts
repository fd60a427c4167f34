import {
  assert,
  assertAccessible,
  buttonNamed,
  change,
  downloaded,
  drag,
  find,
  findAll,
  focused,
  frame,
  listen,
  mount,
  mouse,
  pointOf,
  press,
  settled,
  tabTo,
  textsOf,
  type,
} from '../support/page.js';

const FIRMS = `firm,region,kind,sales,day
Ash,North,shop,100,2024-01-05
Birch,South,mill,-50,2024-02-01
Cedar,North,mill,,2024-03-09
Elm,South,mill,150,2024-03-09
Fir,,shop,20,`;
const firms = (attributes, properties, width) =>
  mount(`<data-table ${attributes}>${FIRMS}</data-table>`, properties, width);
const cell = (table, row, index) => find(table, `[data-row="${row}"] > [data-column="${index}"]`);
const click = (element) => mouse('click', pointOf(element));
const headers = (table) => textsOf(table, '[part=header]');
const names = (table) => table.column('firm').toArray();
const lines = (table) => textsOf(table, 'tbody [data-column="0"]');
const boxOf = (element) => element.getBoundingClientRect();

async function scrollTo(table, left) {
  find(table, '.scroller').scrollLeft = left;
  await frame();
  await frame();
  await settled();
}

describe('pin', () => {
  it('keeps columns first and in place, the first as the header of its row', async () => {
    const table = await firms('pin="kind" selectable', {}, 240);
    const left = boxOf(cell(table, 0, 0)).left;
    await scrollTo(table, 90);
    assert.deepEqual(
      [headers(table)[0], cell(table, 0, 0).scope, boxOf(cell(table, 0, 0)).left],
      ['kind', 'row', left],
    );
    assert.isBelow(boxOf(cell(table, 0, 1)).left, left + 10);
    await assertAccessible();
  });

  for (const attribute of ['', 'virtual'])
    it(`holds among 5,000 columns, of which a few are drawn ${attribute ? 'with' : 'without'} virtual`, async () => {
      const data = Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`c${index}`, [index, index + 0.5]]));
      const table = await mount(`<data-table pin="c7" editable ${attribute}></data-table>`, { data });
      assert.isBelow(headers(table).length, 30);
      await click(cell(table, 0, 1));
      await press('End');
      await type('1\n');
      assert.deepEqual(
        [headers(table)[0], headers(table).at(-1), table.edited.column('c4999').get(0)],
        ['c7', 'c4999', 1],
      );
      assert.closeTo(boxOf(cell(table, 0, 0)).left, boxOf(find(table, '.scroller')).left, 1);
      assert.isAtMost(boxOf(focused(table)).right, boxOf(find(table, '.scroller')).right + 1);
    });
});

describe('adjustable', () => {
  it('resizes by dragging and by keys, and leaves the other columns as they were', async () => {
    const table = await firms('adjustable');
    const widths = () => findAll(table, '[part=header]').map((header) => Math.round(boxOf(header).width));
    const [first, second] = widths();
    const [x, y] = pointOf(find(table, '[part=resizer]'));
    await drag([x, y], [x + 40, y]);
    assert.closeTo(widths()[0], first + 40, 1);
    assert.closeTo(widths()[1], second, 1);
    await tabTo(table, find(table, '[part=resizer]'));
    await press('ArrowLeft');
    assert.closeTo(widths()[0], first + 12, 1);
    assert.isUndefined(table.sort);
    await assertAccessible();
  });

  it('moves a column by dragging, without sorting by it', async () => {
    const table = await firms('adjustable');
    await drag(pointOf(cell(table, -1, 0), 0.3), pointOf(cell(table, -1, 2), 0.3));
    assert.deepEqual([headers(table), table.sort], [['region', 'kind', 'firm', 'sales', 'day'], undefined]);
  });

  it('hides, moves and resets from its list, by keyboard, and offers only the columns of the author', async () => {
    const table = await firms('adjustable columns="firm, kind, sales"');
    await tabTo(table, buttonNamed(table, 'Columns'));
    await press('Enter', 'Tab', 'Tab', 'Tab', 'Enter', 'Enter');
    assert.deepEqual(
      [headers(table), textsOf(table, '.columns label')],
      [
        ['kind', 'sales', 'firm'],
        ['kind', 'sales', 'firm'],
      ],
    );
    await assertAccessible();
    await press('Shift+Tab', 'Shift+Tab', 'Space');
    assert.deepEqual([headers(table), table.table.columns.length], [['kind', 'sales'], 5]);
    await click(buttonNamed(table, 'Reset columns'));
    assert.deepEqual(headers(table), ['firm', 'kind', 'sales']);
  });

  it('lets the reader choose the page size', async () => {
    const table = await firms('adjustable page-size="2"');
    assert.deepEqual(textsOf(table, 'option'), ['2', '10', '25', '50', '100', 'All']);
    Object.assign(find(table, 'select'), { value: '0' }).dispatchEvent(new Event('change'));
    await settled();
    assert.equal(lines(table).length, 5);
  });
});

describe('totals and cells', () => {
  it('have a method for each column', async () => {
    const table = await firms('totals="sales: median, day: max, region: count"');
    assert.deepEqual(textsOf(table, 'tfoot td'), ['', 'Count 4', '', 'Median 60', 'Max Mar 9, 2024']);
    await change(table, { totals: { sales: 'min' } });
    assert.deepEqual(textsOf(table, 'tfoot td'), ['Min', '', '', '-50', '']);
  });

  it('say what is wrong with them', async () => {
    const table = await firms('');
    for (const [properties, words] of [
      [{ totals: 'sales: most' }, 'sum, mean, median'],
      [{ totals: 'firm: sum' }, '"Ash"'],
      [{ totals: undefined, cells: 'firm: bar' }, '"Ash"'],
      [{ cells: 'sales' }, 'sales: bar'],
      [{ cells: undefined, pin: 'frim' }, 'frim'],
    ]) {
      await change(table, properties);
      assert.include(table.error.message, words);
    }
  });

  it('draw bars from zero, whatever the filter', async () => {
    const table = await firms('cells="sales: bar" search="mill"');
    const [below, above] = findAll(table, '[part=bar]').map(boxOf);
    assert.closeTo(below.right, above.left, 0.5);
    assert.closeTo(above.width / below.width, 3, 0.1);
    await change(table, { cells: 'sales: heat' });
    assert.deepEqual(
      findAll(table, '[part=heat]').map(({ style }) => style.getPropertyValue('--_heat')),
      ['15.0%', '45.0%'],
    );
  });

  it('link only to the web and to mail', async () => {
    const site = [
      'https://example.org/?a=<b>',
      'MAILTO:a@example.org',
      'javascript:alert(1)',
      ' data:text/html,x',
      '//example.org',
      'java\nscript:https://x',
    ];
    const table = await mount('<data-table cells="site: link"></data-table>', { data: { site } });
    assert.deepEqual(
      findAll(table, 'a').map(({ href }) => href),
      ['https://example.org/?a=%3Cb%3E', 'mailto:a@example.org'],
    );
  });

  it('make one line of several columns, which breaks at a gap and is whole in the download', async () => {
    const table = await mount('<data-table sparkline="a, b, c, d" download>n,a,b,c,d\nx,1,3,,2</data-table>');
    const line = find(table, '[part=sparkline]');
    assert.deepEqual([headers(table), line.ariaLabel], [['n', 'a–d'], 'a: 1; b: 3; d: 2']);
    assert.equal(line.querySelector('path').getAttribute('d'), 'M2.0 14.0h0L27.3 2.0M78.0 8.0h0');
    assert.include((await downloaded(() => buttonNamed(table, 'Download CSV').click())).text, 'n,a,b,c,d');
    await assertAccessible();
  });
});

describe('group-by', () => {
  it('nests, counts, totals and folds, and leaves table plain', async () => {
    const table = await firms('group-by="region, kind" totals="sum" sort="-sales" selectable');
    assert.deepEqual(lines(table), [
      ...['region: North 2 rows', 'kind: shop 1 row', 'Ash', 'kind: mill 1 row', 'Cedar'],
      ...['region: South 2 rows', 'kind: mill 2 rows', 'Elm', 'Birch'],
      ...['region: (blank) 1 row', 'kind: shop 1 row', 'Fir'],
    ]);
    assert.deepEqual(textsOf(table, '[part=group] [data-column="3"]'), ['100', '100', '', '100', '100', '20', '20']);
    await assertAccessible();
    await click(find(table, '.fold'));
    assert.deepEqual([lines(table).length, find(table, '.fold').ariaExpanded], [8, 'false']);
    await click(buttonNamed(table, 'Fold all'));
    await click(find(table, 'th.choice input'));
    assert.deepEqual(
      [lines(table).length, names(table.table), table.selection.rowCount],
      [3, ['Elm', 'Ash', 'Fir', 'Birch', 'Cedar'], 5],
    );
    await change(table, { sort: '-region' });
    assert.equal(lines(table)[0], 'region: South 2 rows');
  });

  it('repeats a heading on the next page, and unfolds for a search', async () => {
    const table = await firms('group-by="region" page-size="2"');
    await click(buttonNamed(table, 'Next page'));
    assert.deepEqual(lines(table), ['region: North 2 rows', 'Cedar']);
    await click(buttonNamed(table, 'Fold all'));
    await change(table, { search: 'elm' });
    assert.deepEqual(lines(table), ['region: South 1 row', 'Elm']);
  });

  it('keeps its names over pinned columns, and spares folded rows from Delete row', async () => {
    const table = await firms('group-by="region" pin="firm" totals="sum" editable', { selection: [1] }, 340);
    const { left } = boxOf(find(table, '.fold'));
    await scrollTo(table, 120);
    assert.deepEqual([find(table, '.scroller').scrollLeft, boxOf(find(table, '.fold')).left], [120, left]);
    await click(findAll(table, '.fold')[1]);
    assert.equal(buttonNamed(table, 'Delete row').ariaDisabled, 'true');
  });

  it('is edited past its headings, and a row changes its group only when asked', async () => {
    const table = await firms('group-by="region" editable');
    await click(cell(table, 2, 1));
    await type('South\nEast\n');
    assert.deepEqual(table.edited.column('region').toArray(), ['North', 'East', 'South', 'South', null]);
    assert.deepEqual(lines(table).slice(0, 3), ['region: North 1 row', 'Ash', 'Cedar']);
    await press('ArrowUp', 'ArrowUp', 'Enter', 'Enter', 'ArrowUp');
    assert.equal(focused(table), cell(table, 2, 1));
    await assertAccessible();
    const paste = Object.assign(new Event('paste', { cancelable: true }), {
      clipboardData: { getData: () => 'West\nWest' },
    });
    document.dispatchEvent(paste);
    await click(buttonNamed(table, 'Sort again'));
    assert.deepEqual(lines(table).slice(0, 5), ['region: North 1 row', 'Ash', 'region: West 2 rows', 'Birch', 'Cedar']);
  });
});

describe('filters and selection', () => {
  it('are plain data, which can be set before there are rows and read back', async () => {
    const filters = { sales: { min: -100, values: [150, -50, 20] }, day: { max: '2024-03' }, firm: { contains: 'r' } };
    const table = await firms('', { filters });
    assert.deepEqual(names(table.table), ['Birch']);
    const other = await firms('filterable', { filters: JSON.parse(JSON.stringify(table.filters)) });
    assert.deepEqual([names(other.table), find(other, '[aria-label="day to"]').value], [['Birch'], '2024-03-31']);
    await change(other, { filters: { region: { values: [null] } } });
    assert.deepEqual(names(other.table), ['Fir']);
    await change(other, { filters: { sales: { least: 1 } } });
    assert.include(other.error.message, 'min and max');
    await change(other, { filters: null });
    assert.equal(other.table.rowCount, 5);
  });

  it('offer exact values and blanks for numbers, dates and free text', async () => {
    const table = await firms('filterable', {}, 900);
    for (const [name, offered, picked, rows, value] of [
      ['sales', ['-50', '20', '100', '150', '(blank)'], 4, ['Cedar'], null],
      ['day', ['Jan 5, 2024', 'Feb 1, 2024', 'Mar 9, 2024', '(blank)'], 2, ['Cedar', 'Elm'], '2024-03-09'],
      ['firm', ['Ash', 'Birch', 'Cedar', 'Elm', 'Fir'], 0, ['Ash'], 'Ash'],
    ]) {
      await click(buttonNamed(table, `Filter ${name}: All`));
      assert.deepEqual(textsOf(table, ':popover-open label'), offered);
      await click(findAll(table, ':popover-open input')[picked]);
      assert.deepEqual([names(table.table), table.filters], [rows, { [name]: { values: [value] } }]);
      await press('Escape');
      await click(buttonNamed(table, 'Clear filters'));
    }
  });

  it('takes a selection as rows, objects, places or keys, and sends no event for it', async () => {
    const table = await firms('selectable sort="-firm"');
    const events = listen(table, 'row-select');
    for (const [properties, rows] of [
      [{ selection: table.table.slice(0, 2) }, ['Elm', 'Fir']],
      [{ selection: [{ region: 'North' }] }, ['Ash', 'Cedar']],
      [{ selection: [1] }, ['Birch']],
      [{ rowKey: 'firm', selection: ['Fir', 'Oak'] }, ['Fir']],
      [{ selection: null }, []],
    ]) {
      await change(table, properties);
      assert.deepEqual([names(table.selection), findAll(table, '[part~=selected]').length], [rows, rows.length]);
    }
    assert.isEmpty(events);
  });
});

describe('what the author or the reader could overlook', () => {
  for (const [attributes, properties, words] of [
    ['totals="sales sum"', {}, /pairs such as "price: sum/],
    ['totals="sales: sum, sales: mean"', {}, /one method for each column/],
    ['sparkline="sales"', {}, /two columns or more/],
    ['', { filters: { sales: { min: 'abc' } } }, /filters\["sales"\]\.min cannot be "abc"\. Use a number/],
    ['selectable', { selection: [1, 9] }, /cannot be "9"\. Use the place of one of the 5 rows/],
  ])
    it(`names the fault in ${attributes} ${JSON.stringify(properties)}`, async () => {
      assert.match((await firms(attributes, properties)).error.message, words);
    });

  it('names a total and a filter whose column is not on show', async () => {
    const table = await firms('columns="firm, region" totals="sales: sum"', { filters: { sales: { min: 100 } } });
    assert.deepEqual(
      table.notices.filter(({ level }) => level === 'warning').map(({ code }) => code),
      ['unshown-total'],
    );
    assert.match(textsOf(table, '.count')[0], /also filtered by sales$/);
  });

  it('does not round a small mean to nothing', async () => {
    const table = await mount(`<data-table totals="hit: mean">name,hit\na,1${'\nb,0'.repeat(799)}</data-table>`);
    assert.equal(textsOf(table, 'tfoot td')[1], '0.0013');
  });

  it('ends no page on a heading', async () => {
    const table = await firms('group-by="region" page-size="4" columns="firm"');
    const firstWords = () => textsOf(table, 'tbody tr').map((text) => text.replace('region: ', '').split(' ')[0]);
    assert.deepEqual(firstWords(), ['North', 'Ash', 'Cedar']);
    await mouse('click', pointOf(buttonNamed(table, 'Next page')));
    assert.deepEqual(firstWords(), ['South', 'Birch', 'Elm', '(blank)', 'Fir']);
  });
});
