import {
  assert,
  buttonNamed,
  change,
  find,
  findAll,
  listen,
  mount,
  mouse,
  pointOf,
  press,
  settled,
  type,
} from '../support/page.js';

const TOYS = 'item,n,note\nkite,14,a\nball,6,b\ncar,9,c\ndoll,2,d';
const click = (element) => mouse('click', pointOf(element));
const cellWith = (table, text) => findAll(table, '[part=cell]').find((cell) => cell.textContent.trim() === text);
const items = (table) => table.edited.column('item').toArray();

describe('a change goes to the row that the reader is on', () => {
  for (const attribute of ['sort="item"', 'search="l"']) {
    it(`when Delete row is pressed in the middle of an edit, under ${attribute}`, async () => {
      const table = await mount(`<data-table editable ${attribute}>${TOYS}</data-table>`);
      await click(cellWith(table, 'ball'));
      await type('zebra');
      await click(buttonNamed(table, 'Delete row'));
      assert.deepEqual(items(table), ['kite', 'car', 'doll']);
      await press('Control+z');
      assert.deepEqual(items(table), ['kite', 'zebra', 'car', 'doll']);
    });
  }

  it('after Tab, when the edit takes it out of the search', async () => {
    const table = await mount(`<data-table editable search="l">${TOYS}</data-table>`);
    await click(cellWith(table, 'ball'));
    await type('top');
    await press('Tab');
    await type('7');
    await press('Enter');
    assert.deepEqual(table.edited.slice(1).toRows(), [
      ['top', 7, 'b'],
      ['car', 9, 'c'],
      ['doll', 2, 'd'],
    ]);
  });

  it('after a click on it that commits an edit and so moves it', async () => {
    const table = await mount(`<data-table editable sort="item">${TOYS}</data-table>`);
    await click(cellWith(table, 'ball'));
    await type('zebra');
    await click(cellWith(table, '9'));
    await type('77');
    await press('Enter');
    assert.deepEqual(table.edited.column('n').toArray(), [14, 6, 77, 2]);
  });

  it('when a feed puts another row in its place', async () => {
    const table = await mount(
      `<data-table from="feed" editable sort="n"></data-table><csv-data id="feed">${TOYS}</csv-data>`,
    );
    await click(cellWith(table, '6'));
    table.nextElementSibling.appendRows('egg,1,e');
    await settled();
    await type('77');
    await press('Enter');
    assert.deepEqual(table.edited.column('n').toArray(), [14, 77, 9, 2, 1]);
  });
});

describe('no work is lost or stuck', () => {
  it('submits the rows that where leaves out, with their edits', async () => {
    const form = await mount(`<form><data-table name="toys" editable where="n < 10">${TOYS}</data-table></form>`);
    const table = form.firstElementChild;
    const edits = listen(table, 'cell-edit');
    await click(cellWith(table, '9'));
    await type('8');
    await press('Enter');
    await change(table, { where: 'n < 3' });
    assert.equal(edits[0].index, 2);
    assert.equal(new FormData(form).get('toys'), `${TOYS.replace('9', '8')}\n`);
    assert.equal(table.table.rowCount, 1);
  });

  it('drops a refused value on Escape, also when a search has hidden it', async () => {
    const form = await mount(`<form><data-table name="toys" editable>${TOYS}</data-table></form>`);
    const table = form.firstElementChild;
    await click(cellWith(table, '6'));
    await type('abc');
    await press('Enter');
    await change(table, { search: 'kite' });
    await click(cellWith(table, 'kite'));
    assert.isFalse(form.checkValidity());
    await press('Escape');
    assert.isTrue(form.checkValidity());
  });

  it('refuses an amount in another unit', async () => {
    const table = await mount('<data-table editable>k,price\na,€2\nb,€3</data-table>');
    await click(cellWith(table, '€2'));
    await type('$5');
    await press('Enter');
    assert.include(find(table, '.refusal').textContent, '"$5" does not fit');
  });
});

it('applies types and missing to a table that is followed, and keeps its signs', async () => {
  const csv = 'zip,v,share\n1000,5,1%\n2000,-999,2%\n3000,6,3%';
  const table = await mount(
    `<data-table from="s" missing="-999" types="zip:text"></data-table><csv-data id="s">${csv}</csv-data>`,
  );
  assert.deepEqual(table.table.toRows()[1], ['2000', null, 0.02]);
  assert.deepEqual([table.notices, cellWith(table, '2%').localName], [[], 'td']);
});
