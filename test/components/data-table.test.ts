import { readCsv } from '../../components/index.js';
import {
  assert,
  assertAccessible,
  buttonNamed,
  change,
  DATA,
  downloaded,
  find,
  findAll,
  focused,
  frame,
  listen,
  mount,
  press,
  settled,
  status,
  tabTo,
  textsOf,
  type,
  until,
} from '../support/page.js';

const SHOP =
  'item,kind,price,added\nÉclair,cake,2.5,2024-03-01\nbun 10,bread,,2024-01-15\nbun 2,bread,1200,2024-02-10\n=Tart,cake,10,2024-01-31';
const WEATHER = `src="${DATA}seattle-weather.csv"`;
const column = (table, index = 0) => textsOf(table, `tbody [data-column="${index}"]`);
const input = (table, name) => find(table, `[aria-label="${name}"]`);
const cell = (table, row, index) => find(table, `[data-row="${row}"] > [data-column="${index}"]`);

describe('showing', () => {
  it('shows 42,049 ZIP codes in pages of 25, with their zeros, at steady widths', async () => {
    const table = await mount(`<data-table src="${DATA}zipcodes.csv"></data-table>`, {}, 760);
    const widths = () => findAll(table, 'th').map((header) => header.offsetWidth);
    const first = widths();
    assert.deepEqual([table.table.rowCount, column(table).length, column(table)[0]], [42_049, 25, '00501']);
    assert.deepEqual([find(table, 'table').ariaRowCount, cell(table, 0, 0).parentElement.ariaRowIndex], ['42050', '2']);
    await tabTo(table, buttonNamed(table, 'Next page'));
    await press('Enter');
    assert.equal(status(table), 'Rows 26–50 of 42,049');
    await press('Tab', 'Space');
    assert.deepEqual(
      [status(table), focused(table).ariaDisabled, widths()],
      ['Rows 42,026–42,049 of 42,049', 'true', first],
    );
    await assertAccessible();
  });

  it('shows up to 100 rows at once, unless page-size says otherwise', async () => {
    const table = await mount('<data-table></data-table>', { data: { n: new Float64Array(100) } });
    assert.lengthOf(column(table), 100);
    await change(table, { data: { n: new Float64Array(101) } });
    assert.lengthOf(column(table), 25);
    await change(table, { pageSize: '0' });
    assert.lengthOf(column(table), 101);
  });

  it('lines numbers up on the right, and shows cells as they were written', async () => {
    const table = await mount(
      '<data-table><script type="text/csv">Year,n,share,cost\n1999,1200,5%,$3\n2000,0.25,12.5%,<1\n2001,,1%,$4.50</script></data-table>',
    );
    assert.deepEqual(
      [0, 1, 2, 3].map((index) => column(table, index)),
      [
        ['1999', '2000', '2001'],
        ['1,200.00', '0.25', ''],
        ['5.0%', '12.5%', '1.0%'],
        ['$3.00', '<1', '$4.50'],
      ],
    );
    assert.match(getComputedStyle(cell(table, 0, 1)).textAlign, /end|right/);
  });

  it('takes columns, totals, summaries and formatters', async () => {
    const formatters = {
      item: (value, row) =>
        row.kind === 'cake' ? Object.assign(document.createElement('em'), { textContent: value }) : `<b>${value}</b>`,
    };
    const table = await mount(`<data-table columns="item, price" totals="sum" column-summary>${SHOP}</data-table>`, {
      formatters,
    });
    assert.deepEqual(
      [textsOf(table, 'th'), textsOf(table, 'em'), column(table)[1]],
      [['item', 'price'], ['Éclair', '=Tart'], '<b>bun 10</b>'],
    );
    assert.deepEqual(
      [textsOf(table, 'tfoot td'), textsOf(table, '.summaries td')],
      [
        ['Total', '1,212.5'],
        ['4 distinct values none missing', '25% missing'],
      ],
    );
    await assertAccessible();
    await change(table, { totals: 'mean', search: 'tart' });
    assert.deepEqual(textsOf(table, 'tfoot td'), ['Mean', '10.00']);
    await change(table, { formatters: { item: () => JSON.parse('') } });
    assert.equal(table.error.code, 'function-failed');
  });

  it('is a tab stop only while it overflows', async () => {
    const table = await mount(`<data-table>${SHOP}</data-table>`);
    assert.equal(find(table, '.scroller').tabIndex, -1);
    table.style.width = '150px';
    await until(() => find(table, '.scroller').tabIndex === 0);
  });
});

describe('by keyboard alone', () => {
  it('sorts, and adds a key with Shift', async () => {
    const table = await mount(`<data-table>${SHOP}</data-table>`);
    await tabTo(table, buttonNamed(table, 'item'));
    await press('Enter');
    assert.deepEqual(column(table), ['=Tart', 'bun 2', 'bun 10', 'Éclair']);
    await press('Tab', 'Enter', 'Tab', 'Shift+Enter', 'Shift+Enter');
    assert.deepEqual(
      [table.sort, column(table), status(table)],
      ['kind, -price', ['bun 2', 'bun 10', '=Tart', 'Éclair'], 'Sorted by kind, ascending and price, descending.'],
    );
    assert.deepEqual(
      findAll(table, 'th').map((header) => header.ariaSort),
      [null, 'ascending', null, null],
    );
    await assertAccessible();
  });

  it('searches, and a scatter plot follows', async () => {
    const table = await mount(
      `<data-table id="days" ${WEATHER} searchable></data-table><scatter-plot from="days" x="temp_min" y="temp_max"></scatter-plot>`,
    );
    await tabTo(table, find(table, '[type=search]'));
    await type('SNOW');
    assert.deepEqual([table.search, table.table.rowCount, status(table)], ['SNOW', 26, '26 of 1,461 rows match']);
    assert.lengthOf(findAll(table.nextSibling, '.drawing [part=point]'), 26);
    await assertAccessible();
    await type('x');
    assert.deepEqual([textsOf(table, '[part=empty]'), focused(table).type], [['No rows match.'], 'search']);
  });

  it('filters by text, by a set and by ranges, and clears', async () => {
    const table = await mount(`<data-table filterable>${SHOP}</data-table>`);
    await tabTo(table, input(table, 'item contains'));
    await type('ecl');
    assert.deepEqual(column(table), ['Éclair']);
    await press('Backspace', 'Backspace', 'Backspace', 'Tab', 'Tab', 'Enter', 'Tab', 'Tab', 'Space');
    assert.deepEqual(column(table), ['Éclair', '=Tart']);
    await assertAccessible();
    await press('Escape', 'Tab');
    await type('2.75');
    assert.deepEqual([column(table), focused(table).value], [['=Tart'], '2.75']);
    await tabTo(table, buttonNamed(table, 'Clear filters'));
    await press('Enter');
    assert.deepEqual([column(table).length, input(table, 'Min price').value], [4, '']);
    Object.assign(input(table, 'added to'), { value: '2024-01-31' }).dispatchEvent(new Event('input'));
    await settled();
    assert.deepEqual(column(table), ['bun 10', '=Tart']);
  });

  it('selects rows, and keeps the hidden ones', async () => {
    const table = await mount(`<data-table selectable>${SHOP}</data-table>`);
    const events = listen(table, 'row-select');
    await tabTo(table, input(table, 'Select row 1: Éclair'));
    await press('Space');
    assert.isTrue(find(table, 'thead input').indeterminate);
    await change(table, { search: 'bread' });
    await tabTo(table, find(table, 'thead input'));
    await press('Space');
    assert.deepEqual(
      [table.selection.column('item').toArray(), events.map(({ selection }) => selection.rowCount)],
      [
        ['Éclair', 'bun 10', 'bun 2'],
        [1, 3],
      ],
    );
    await assertAccessible();
  });
});

describe('editing', () => {
  async function grid(attributes = '', properties = { data: readCsv(SHOP) }) {
    const table = await mount(`<data-table editable ${attributes}></data-table><button>After</button>`, properties);
    await tabTo(table, cell(table, 0, 0));
    return table;
  }
  const prices = (table) => table.edited.column('price').toArray();

  it('is one tab stop with arrow keys', async () => {
    const table = await grid('page-size="2"');
    const STEPS = [
      ['ArrowRight', 'cake'],
      ['End', 'Mar 1, 2024'],
      ['ArrowUp', 'added'],
      ['ArrowDown', 'Mar 1, 2024'],
      ['Home', 'Éclair'],
      ['PageDown', 'bun 2'],
      ['Control+End', 'Jan 31, 2024'],
      ['Control+Home', 'Éclair'],
    ];
    for (const [key, text] of STEPS) {
      await press(key);
      assert.equal(focused(table).textContent.trim(), text, key);
    }
    await assertAccessible();
    await press('Tab');
    assert.equal(focused(table), buttonNamed(table, 'First page'));
  });

  it('changes the right row under a sort and a search, undoes and redoes, and leaves the source alone', async () => {
    const table = await grid('sort="-price" search="cake"');
    const events = listen(table, 'cell-edit');
    await press('ArrowRight', 'ArrowRight', 'Enter');
    await assertAccessible();
    await type('1.125\n');
    assert.deepEqual(events, [{ index: 3, column: 'price', value: 1.125, previous: 10 }]);
    assert.deepEqual(
      [prices(table), column(table), focused(table).textContent],
      [[2.5, null, 1200, 1.125], ['=Tart', 'Éclair'], '2.500'],
    );
    assert.deepEqual(table.data.column('price').toArray(), [2.5, null, 1200, 10]);
    await press('Control+z');
    assert.deepEqual([prices(table)[3], focused(table).textContent], [10, '10.0']);
    await assertAccessible();
    await press('Control+Shift+Z');
    assert.equal(prices(table)[3], 1.125);
  });

  it('refuses a value that does not fit, and keeps it through Tab, a move and a search', async () => {
    const table = await grid();
    await press('End');
    await type('soon\n');
    assert.match(status(table), /"soon" does not fit added. Enter a date/);
    assert.deepEqual([focused(table).value, focused(table).ariaInvalid], ['soon', 'true']);
    await assertAccessible();
    await press('Tab');
    table.parentElement.append(table);
    await change(table, { search: 'bread' });
    await change(table, { search: '' });
    assert.deepEqual([find(table, '.editor').value, table.edited.toRows()], ['soon', table.data.toRows()]);
    find(table, '.editor').focus();
    await press('Escape');
    assert.deepEqual([find(table, '.editor'), focused(table).textContent], [null, 'Mar 1, 2024']);
  });

  it('lets the page cancel an edit', async () => {
    const table = await grid();
    table.addEventListener('cell-edit', (event) => event.preventDefault());
    await type('x\n');
    assert.deepEqual([table.edited.toRows(), focused(table).value], [table.data.toRows(), 'x']);
  });

  it('commits when focus leaves, and clears on Delete', async () => {
    const table = await grid();
    await press('ArrowRight', 'Delete', 'ArrowLeft');
    await type('Pie');
    table.nextSibling.focus();
    await until(() => table.edited.toRows()[0][0] === 'Pie');
    assert.deepEqual([table.edited.toRows()[0][1], document.activeElement], [null, table.nextSibling]);
  });

  it('adds a row that shows under any search, deletes rows, and undoes both', async () => {
    const table = await grid('search="cake"');
    await tabTo(table, buttonNamed(table, 'Add row'));
    await press('Enter');
    await type('Roll\n');
    assert.deepEqual(column(table), ['Éclair', '=Tart', 'Roll']);
    await press('Control+Home', 'Shift+Tab', 'Enter');
    assert.deepEqual(table.edited.column('item').toArray(), ['bun 10', 'bun 2', '=Tart', 'Roll']);
    await press('Tab', 'Control+z', 'Control+z', 'Control+z');
    assert.deepEqual(table.edited.toRows(), table.data.toRows());
  });

  it('keeps edits through a move, a new where and equal data, but not other data', async () => {
    const table = await grid('', { data: SHOP });
    await type('Pie\n');
    table.parentElement.append(table);
    await change(table, { where: 'kind = bread' });
    await change(table, { where: '', data: readCsv(SHOP).toObjects() });
    assert.equal(column(table)[0], 'Pie');
    await change(table, { data: 'item\nNew' });
    assert.deepEqual(column(table), ['New']);
  });

  it('downloads the current rows with their edits, formulas inert', async () => {
    const table = await grid('download search="r" columns="item, price" sort="-price"');
    await press('ArrowRight');
    await type('30\n');
    assert.equal(
      (await downloaded(() => buttonNamed(table, 'Download CSV').click())).text,
      `\ufeffitem,price\r\n'=Tart,30\r\nÉclair,2.5\r\n`,
    );
  });

  it('is a form control', async () => {
    const form = await mount('<form><data-table editable name="rows" search="b">t,n\na,1\nb,2</data-table></form>');
    const table = form.firstChild;
    await tabTo(table, cell(table, 0, 0));
    await press('ArrowRight');
    await type('x\n');
    assert.isFalse(form.checkValidity());
    await press('Backspace');
    await type('5\n');
    assert.deepEqual([form.checkValidity(), new FormData(form).get('rows')], [true, 't,n\na,1\nb,5\n']);
    form.reset();
    await settled();
    assert.equal(new FormData(form).get('rows'), 't,n\na,1\nb,2\n');
  });
});

describe('virtual', () => {
  const ids = (count) => ({ id: new Float64Array(count).map((_, index) => index + 1) });
  /** The cells of the first column that can be seen. */
  function inView(table) {
    const [view, header] = ['.scroller', 'thead tr'].map((selector) => find(table, selector).getBoundingClientRect());
    const isSeen = ({ top, bottom }) => top >= header.bottom - 2 && bottom <= view.bottom + 2;
    return findAll(table, 'tbody [data-column="0"]')
      .filter((each) => isSeen(each.getBoundingClientRect()))
      .map((each) => Number(each.textContent));
  }
  async function scroll(table, options) {
    find(table, '.scroller').scrollTo(options);
    await frame();
    await frame();
    await settled();
  }

  it('reaches the last of ten million rows, and skips none on small scrolls', async () => {
    const table = await mount('<data-table virtual></data-table>', { data: ids(1e7) });
    const scroller = find(table, '.scroller');
    assert.equal(inView(table)[0], 1);
    await scroll(table, { top: scroller.scrollHeight });
    assert.deepEqual(
      [inView(table).at(-1), findAll(table, 'tbody tr[data-id]').at(-1).ariaRowIndex],
      [1e7, '10000001'],
    );
    await scroll(table, { top: scroller.scrollHeight / 2 });
    const [middle] = inView(table);
    assert.closeTo(middle, 5e6, 5e4);
    await scroll(table, { top: scroller.scrollTop + 200 });
    assert.closeTo(inView(table)[0] - middle, 7, 3);
    assert.isBelow(findAll(table, 'tr').length, 50);
    await assertAccessible();
  });

  it('keeps the row with focus while it is scrolled far away', async () => {
    const table = await mount('<data-table virtual selectable></data-table>', { data: ids(5000) });
    const box = input(table, 'Select row 2: 2');
    await tabTo(table, box);
    await scroll(table, { top: 90_000 });
    assert.isAbove(inView(table)[0], 2000);
    assert.equal(focused(table), box);
  });

  it('shows 500 columns a few at a time, and edits the very last cell', async () => {
    const data = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`c${index}`, ids(2000).id]));
    const table = await mount('<data-table virtual editable></data-table>', { data });
    assert.isBelow(findAll(table, 'td').length, 800);
    await tabTo(table, cell(table, 0, 0));
    await press('Control+End');
    await type('7\n');
    const [box, view] = [focused(table), find(table, '.scroller')].map((each) => each.getBoundingClientRect());
    assert.deepEqual(
      [table.edited.column('c499').get(1999), focused(table).ariaColIndex, find(table, 'table').ariaColCount],
      [7, '500', '500'],
    );
    assert.isTrue(
      box.right <= view.right + 1 && box.left >= view.left && box.bottom <= view.bottom + 1 && box.top >= view.top,
    );
    await assertAccessible();
  });
});
