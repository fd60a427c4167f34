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
  inChromium,
  listen,
  mount,
  pointOf,
  press,
  settled,
  status,
  textsOf,
  type,
} from '../support/page.js';
import { cell, click, grid, refusal, shown, TOYS, values } from '../support/grid.js';

async function enter(table, row, index, text) {
  await click(cell(table, row, index));
  await type(text);
}

/** Sends a clipboard event as a browser does, and returns the text that is then on it. */
async function clipboard(kind, text) {
  const event = new Event(kind, { bubbles: true, composed: true, cancelable: true });
  event.clipboardData = { getData: () => text, setData: (_, given) => (text = given) };
  document.body.dispatchEvent(event);
  await settled();
  return text;
}

describe('a row keeps what is its own', () => {
  const STATES = 'id,state\nA,open\nB,open\nC,open\nD,open';
  async function fed(csv, rows) {
    const table = await mount(
      `<data-table from="f" editable selectable></data-table><csv-data id="f" max-rows="${rows}">${csv}</csv-data>`,
    );
    const tick = async (text) => {
      table.nextElementSibling.appendRows(text);
      await settled();
    };
    return [table, tick];
  }

  it('an open editor, when new data puts a row before it', async () => {
    const table = await grid('', STATES);
    await enter(table, 0, 1, 'clo');
    const input = focused(table);
    await change(table, { data: 'id,state\nNEW,open\nA,open\nB,open' });
    assert.equal(focused(table), input);
    await type('sed\n');
    assert.deepEqual(values(table, 'state'), ['open', 'closed', 'open']);
  });

  it('an open editor, when new data puts its row on another page', async () => {
    const table = await grid('page-size="2"', STATES);
    await enter(table, 1, 1, 'clo');
    await change(table, { data: 'id,state\nNEW,open\nA,open\nB,open' });
    await type('sed\n');
    assert.deepEqual(values(table, 'state'), ['open', 'open', 'closed']);
  });

  it('an open editor, in a feed of equal rows', async () => {
    const [table, tick] = await fed(STATES.replace(/[A-D],/g, 'A,'), 4);
    await enter(table, 2, 1, 'closed');
    await tick('A,open');
    await tick('A,open');
    await press('Enter');
    assert.deepEqual(values(table, 'state'), ['closed', 'open', 'open', 'open']);
  });

  it('edits and the selection in a feed, until the row leaves, which the reader is told', async () => {
    const [table, tick] = await fed(TOYS, 5);
    await enter(table, 2, 2, '99\n');
    await click(cell(table, 3, -1));
    await tick('a,tool,1');
    await tick('b,tool,1');
    assert.deepEqual(
      [values(table), table.selection.toRows()[0][0], find(table, '.lost')],
      [[99, 20, 9, 1, 1], 'hoe', null],
    );
    await tick('c,tool,1');
    assert.equal(status(table), 'The data has changed, and one of your edits could not be kept.');
    await assertAccessible();
    assert.include((await downloaded(() => buttonNamed(table, 'Download what you had').click())).text, 'rake,tool,99');
    await click(buttonNamed(table, 'Close'));
    assert.isNull(find(table, '.lost'));
  });

  it('edits, through an edit upstream, new types and a new where under transpose', async () => {
    const table = await mount(
      `<data-table from="u" editable></data-table><data-table id="u" editable>${TOYS}</data-table>`,
    );
    await enter(table, 0, 2, '99\n');
    await enter(table.nextElementSibling, 0, 0, 'glider\n');
    await change(table, { types: 'count:text' });
    assert.deepEqual(table.edited.toRows()[0], ['glider', 'toy', '99']);
    const turned = await grid('transpose="country"', 'country,2020,2021\nA,1,2\nB,3,4');
    await enter(turned, 0, 1, '99\n');
    await change(turned, { where: "country = 'A'" });
    assert.deepEqual(values(turned, 'A'), [99, 2]);
  });

  it('edits, by row-key, when its other cells change', async () => {
    const table = await grid('row-key="item"');
    await enter(table, 0, 2, '99\n');
    await change(table, { data: 'item,kind,count\nball,gift,7\nkite,gift,15' });
    assert.deepEqual(table.edited.toRows()[1], ['kite', 'gift', 99]);
    await change(table, { rowKey: 'kind' });
    assert.deepEqual(
      table.notices.map(({ code }) => code),
      ['repeated-row-key'],
    );
  });

  it('and when it is gone, what was typed goes into no other', async () => {
    const table = await grid('', STATES);
    await enter(table, 0, 1, 'clo');
    await change(table, { data: 'id,state\nB,open' });
    await type('sed\n');
    assert.deepEqual([values(table, 'state'), focused(table)], [['open'], find(table, '.lost')]);
    assert.include(textsOf(table, '.lost')[0], '"clo" was not entered in state');
  });

  for (const [attributes, properties] of [
    ['', { search: 'tool' }],
    ['page-size="2"', { sort: 'count' }],
  ])
    it(`an open editor, when the page sets its own ${Object.keys(properties)}`, async () => {
      const table = await grid(attributes);
      await enter(table, 0, 2, '12');
      await change(table, properties);
      await type('7\n');
      assert.deepEqual(values(table), [127, 6, 3, 20, 9]);
    });

  it('the current cell and a range, which no other row takes over', async () => {
    const [table, tick] = await fed(TOYS, 5);
    await click(cell(table, 0, 2));
    await tick('a,tool,1');
    await type('66\n');
    assert.include(refusal(table), 'The row that you were on is gone');
    await change(table, { sort: 'count' });
    await click(cell(table, 1, 2));
    await press('Shift+ArrowDown', 'Shift+ArrowDown');
    await tick('b,tool,4');
    await tick('c,tool,5');
    await tick('d,tool,7');
    assert.deepEqual([values(table), findAll(table, 'td[aria-selected]')], [[9, 1, 4, 5, 7], []]);
  });

  for (const [name, echo] of Object.entries({ table: (rows) => rows, objects: (rows) => rows.toObjects() }))
    it(`its history, on a page that hands each change back as a ${name}`, async () => {
      const table = await grid();
      let saved;
      table.addEventListener('data-change', () => {
        const rows = JSON.stringify(table.edited.toRows());
        if (rows !== saved) [saved, table.data] = [rows, echo(table.edited)];
      });
      await click(buttonNamed(table, 'Add row'));
      await type('new\n');
      await enter(table, 1, 2, '7');
      await click(buttonNamed(table, 'Delete row'));
      assert.deepEqual(values(table, 'item'), ['kite', 'rake', 'hoe', 'drum', 'new']);
      await press('Control+z');
      assert.deepEqual(values(table), [14, 7, 3, 20, 9, null]);
      await change(table, { data: 'item,kind,count\nball,toy,8' });
      assert.deepEqual([values(table), find(table, '.lost')], [[8], null]);
    });

  it('its history, on a page that hands changes back late', async () => {
    const table = await grid();
    const saved = [];
    table.addEventListener('data-change', () => saved.push(table.edited.toObjects()));
    await click(buttonNamed(table, 'Add row'));
    await type('new\n');
    await enter(table, 1, 2, '7\n');
    await press('Control+z');
    assert.lengthOf(saved, 4);
    for (const data of [...saved]) {
      await change(table, { data });
      assert.deepEqual(values(table), [14, 6, 3, 20, 9, null]);
      assert.deepEqual(values(table, 'item').slice(4), ['drum', 'new']);
    }
    // All have come back, so the same rows again are the page's own choice.
    await change(table, { data: [...saved[2]] });
    assert.deepEqual(values(table), [14, 7, 3, 20, 9, null]);
  });

  it('its last value, when changes come back out of order', async () => {
    const table = await grid();
    const saved = [];
    for (const text of ['1\n', '2\n']) {
      await enter(table, 0, 2, text);
      saved.unshift(table.edited.toObjects());
    }
    for (const data of saved) await change(table, { data });
    assert.equal(values(table)[0], 2);
  });

  it('an undo and a new key, when a server hands back older rows with changes of its own', async () => {
    const table = await grid('row-key="item"');
    const stamped = (kind) => table.edited.toObjects().map((row) => ({ ...row, kind }));
    await enter(table, 0, 2, '1\n');
    let data = stamped('first');
    await press('Control+z');
    await change(table, { data });
    assert.deepEqual(table.edited.toRows()[0], ['kite', 'first', 14]);

    await click(buttonNamed(table, 'Add row'));
    data = stamped('second');
    await type('new\n');
    await change(table, { data });
    assert.deepEqual(values(table, 'item').slice(4), ['drum', 'new']);

    await click(buttonNamed(table, 'Delete row'));
    data = stamped('third');
    await press('Control+z');
    await change(table, { data });
    assert.match(textsOf(table, '#lost')[0], /of your edits could not be kept/);
  });

  it('its place while the reader edits, until they sort again', async () => {
    const table = await grid('sort="count"');
    await enter(table, 0, 2, '30\n31\n32');
    await enter(table, 3, 2, '1\n');
    assert.deepEqual(
      [shown(table), shown(table, 2)],
      [
        ['rake', 'ball', 'drum', 'kite', 'hoe'],
        ['30', '31', '32', '1', '20'],
      ],
    );
    await click(buttonNamed(table, 'Sort again'));
    assert.deepEqual(shown(table), ['kite', 'hoe', 'rake', 'ball', 'drum']);
  });
});

describe('Delete row', () => {
  const isOff = (table) => buttonNamed(table, 'Delete row').ariaDisabled === 'true';

  it('waits for a chosen row that is on show, and names it', async () => {
    const table = await grid('selectable searchable');
    assert.isTrue(isOff(table));
    await click(cell(table, 0, -1));
    await click(find(table, '[type=search]'));
    await type('tool');
    assert.isTrue(isOff(table));
    await change(table, { search: '' });
    await click(buttonNamed(table, 'Delete row'));
    assert.deepEqual([status(table), table.edited.rowCount, isOff(table)], ['Row 1 (kite) deleted.', 4, true]);
  });

  it('is off while the row is scrolled out of sight', async () => {
    const table = await mount('<data-table editable virtual></data-table>', {
      data: { n: Array.from({ length: 500 }, (_, n) => n) },
    });
    await click(cell(table, 1, 0));
    assert.isFalse(isOff(table));
    find(table, '.scroller').scrollTo({ top: 5000 });
    await frame();
    await frame();
    await settled();
    assert.isTrue(isOff(table));
  });
});

describe('spreadsheet habits', () => {
  it('Enter and the arrows take the edit and move on, but the arrows not after F2', async () => {
    const table = await grid();
    await enter(table, 0, 2, '1');
    await press('ArrowDown');
    await type('2\n3');
    await press('ArrowLeft', 'F2', 'End', 'ArrowLeft');
    await type('x');
    await press('Shift+Enter');
    assert.deepEqual(
      [values(table), values(table, 'kind')[2], focused(table)],
      [[1, 2, 3, 20, 9], 'tooxl', cell(table, 1, 1)],
    );
  });

  it('an input method opens the editor, and changes nothing if it gives no text', async () => {
    const table = await grid();
    for (const text of ['', '凧']) {
      await click(cell(table, 0, 0));
      focused(table).dispatchEvent(new KeyboardEvent('keydown', { key: 'Process', bubbles: true }));
      await settled();
      if (text) document.execCommand('insertText', false, text);
      await press('Enter');
      assert.equal(values(table, 'item')[0], text || 'kite');
    }
  });

  it('selects by Shift and by dragging, and cuts as one step', async () => {
    const table = await grid('selectable', `${TOYS}\n=1+1,toy,-2`);
    await click(cell(table, 4, 0));
    await press('Shift+ArrowDown', 'Shift+End');
    await assertAccessible();
    assert.equal(await clipboard('copy'), "drum\ttoy\t9\n'=1+1\ttoy\t-2");
    await drag(pointOf(cell(table, 1, 2)), pointOf(cell(table, 0, 1)));
    assert.equal(await clipboard('cut'), 'toy\t14\ntoy\t6');
    assert.deepEqual(table.edited.toRows()[1], ['ball', null, null]);
    await press('Control+z');
    assert.deepEqual([values(table), findAll(table, 'td[aria-selected]')], [[14, 6, 3, 20, 9, -2], []]);
  });

  inChromium('copies and pastes with the real keys', async () => {
    const table = await grid();
    await click(cell(table, 0, 2));
    await press('Shift+ArrowDown', 'Control+c', 'ArrowDown', 'Control+v');
    assert.deepEqual(values(table), [14, 6, 14, 6, 9]);
  });

  it('pastes cells into cells, also from an open editor, and one into a whole range', async () => {
    const table = await grid();
    const events = listen(table, 'cell-edit');
    await click(cell(table, 0, 2));
    await press('Enter');
    await clipboard('paste', '100\r\n200\r\n300\r\n');
    assert.deepEqual([values(table), events.length, find(table, '.editor')], [[100, 200, 300, 20, 9], 3, null]);
    await press('Shift+ArrowDown');
    await clipboard('paste', '7');
    assert.deepEqual(values(table), [7, 7, 300, 20, 9]);
    await press('Control+z', 'Control+z');
    assert.deepEqual(values(table), [14, 6, 3, 20, 9]);
  });

  it('changes nothing for a paste that does not fit, and says why', async () => {
    const table = await grid('read-only="item"');
    table.addEventListener('cell-edit', (event) => event.detail.value === 13 && event.preventDefault());
    for (const [row, index, text, reason] of [
      [0, 2, '1\t250', '2 columns do not fit'],
      [4, 2, '1\n2', '2 rows do not fit'],
      [0, 2, '1\nmany', '"many" does not fit count'],
      [0, 2, '1\n13', 'did not accept "13"'],
      [0, 1, 'a\t1\nb', 'different numbers of cells'],
      [0, 0, 'a\tb', 'item cannot be edited'],
    ]) {
      await click(cell(table, row, index));
      await clipboard('paste', text);
      assert.include(refusal(table), reason);
      assert.deepEqual([status(table), buttonNamed(table, 'Undo').ariaDisabled], [refusal(table), 'true']);
      await press('Escape');
    }
  });

  it('keeps read-only columns shut, and suggests the few values of another', async () => {
    const table = await grid('read-only="item"');
    await enter(table, 0, 0, 'x');
    assert.deepEqual(
      [find(table, '.editor'), refusal(table), cell(table, 0, 0).ariaReadOnly],
      [null, 'item cannot be edited.', 'true'],
    );
    await press('ArrowRight', 'Enter');
    assert.deepEqual(
      [...focused(table).list.options].map(({ value }) => value),
      ['tool', 'toy'],
    );
    await assertAccessible();
  });

  it('shows a refusal beside its cell, with a button to cancel', async () => {
    const table = await grid('', `item,count\n${Array.from({ length: 40 }, (_, n) => `part ${n},${n}`).join('\n')}`);
    await enter(table, 0, 1, 'x\n');
    const [box, own] = [find(table, '.refusal'), cell(table, 0, 1)].map((each) => each.getBoundingClientRect());
    assert.closeTo(box.top, own.bottom, 4);
    await assertAccessible();
    await click(buttonNamed(table, 'Cancel'));
    assert.deepEqual([find(table, '.editor'), find(table, '.refusal'), values(table)[0]], [null, null, 0]);
  });

  it("reads dates and filters in the table's locale", async () => {
    const table = await grid(
      'lang="de" filterable',
      'item,day,cost\na,2024-01-31,1200\nb,2024-02-15,900\nc,2024-02-16,5',
    );
    await enter(table, 0, 1, '3.4.2024\n');
    assert.deepEqual(values(table, 'day')[0], new Date('2024-04-03'));
    await click(find(table, '[aria-label="Min cost"]'));
    await type('1.000');
    assert.deepEqual(shown(table), ['a']);
    await type('x');
    await press('Enter');
    assert.deepEqual(
      [focused(table).ariaInvalid, textsOf(table, '.misfit')],
      ['true', ['"1.000x" is not used. Enter a number (such as 12.5).']],
    );
  });
});

describe('a table that is only read', () => {
  it('copies dragged rows with their columns in line', async () => {
    const table = await mount(`<data-table selectable>${TOYS}</data-table>`);
    await drag(pointOf(cell(table, 0, 0), 0.02), pointOf(cell(table, 2, 2), 0.99));
    assert.equal(await clipboard('copy'), 'kite\ttoy\t14\nball\ttoy\t6\nrake\ttool\t3');
  });

  it("finds formatters' text, either apostrophe, and words in several cells", async () => {
    const formatters = { kind: (value) => (value === 'tool' ? 'Garden' : value) };
    const table = await mount(
      `<data-table>item,kind,maker\nkite,toy,O'Neil\nrake,tool,D’Arcy\nkite rake,toy,Lee</data-table>`,
      { formatters },
    );
    for (const [search, items] of [
      ['garden', ['rake']],
      ['O’Neil', ['kite']],
      ["d'arcy", ['rake']],
      ['toy kite', ['kite', 'kite rake']],
      ['kite r', ['kite rake']],
      ['kite garden', []],
    ]) {
      await change(table, { search });
      assert.deepEqual(shown(table), items, search);
    }
  });

  it('gives the whole of a text that virtual cuts', async () => {
    const note = `${'The quick brown fox. '.repeat(12)}END`;
    const table = await mount(`<data-table virtual>id,note\n1,${note}\n2,b</data-table>`);
    assert.deepEqual([cell(table, 0, 1).title, cell(table, 1, 1).title], [note, '']);
  });
});
