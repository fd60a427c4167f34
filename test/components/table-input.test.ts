import { cell, click, grid, refusal, values } from '../support/grid.js';
import {
  assert,
  assertAccessible,
  buttonNamed,
  change,
  command,
  find,
  findAll,
  focused,
  inChromium,
  mount,
  pointOf,
  press,
  settled,
  sleep,
  textsOf,
  type,
  until,
} from '../support/page.js';

async function send(name, payload) {
  await command(name, payload);
  await settled();
}

describe('an input method', () => {
  async function write(...stages) {
    for (const text of stages) await send('compose', text);
    await send('insert-text', stages.at(-1));
  }

  for (const hasKey of [true, false])
    inChromium(`starts an edit ${hasKey ? 'after' : 'without'} a key, and focus holds still meanwhile`, async () => {
      const table = await grid();
      await click(cell(table, 0, 0));
      if (hasKey) await send('input-method-key');
      await send('compose', 'た');
      assert.equal(focused(table), cell(table, 0, 0));
      await write('たこ', '凧');
      await until(() => focused(table).matches('.editor'));
      await type('s\n');
      assert.deepEqual(textsOf(table, 'tbody [data-column="0"]'), ['凧s', 'ball', 'rake', 'hoe', 'drum']);
      await write('공');
      await press('ArrowRight');
      assert.deepEqual([values(table, 'item')[1], focused(table)], ['공', cell(table, 1, 1)]);
    });

  inChromium('keeps its text through new data, and when the reader clicks elsewhere', async () => {
    const table = await grid();
    await click(cell(table, 0, 0));
    await send('compose', 'た');
    await change(table, { data: 'item,kind,count\nnew,toy,1\nkite,toy,14\nball,toy,6' });
    await send('compose', 'たこ');
    await click(cell(table, 2, 2));
    assert.deepEqual(textsOf(table, 'tbody [data-column="0"]'), ['new', 'たこ', 'ball']);
    assert.deepEqual(values(table, 'item'), ['new', 'たこ', 'ball']);
  });

  inChromium('changes nothing when it is cancelled, and says so when its row goes', async () => {
    const table = await grid();
    await click(cell(table, 0, 0));
    await send('compose', 'た');
    await send('compose', '');
    await press('Enter');
    assert.deepEqual(textsOf(table, 'tbody [data-column="0"]').slice(0, 2), ['kite', 'ball']);
    await send('compose', 'ま');
    await change(table, { data: 'item,kind,count\nkite,toy,14' });
    assert.include(textsOf(table, '.lost')[0], '"ま" was not entered');
    assert.deepEqual(values(table, 'item'), ['kite']);
  });

  inChromium('is not needed for dictated text, which read-only cells do not take', async () => {
    const table = await grid('read-only="kind"');
    await click(cell(table, 0, 1));
    await send('insert-text', 'no');
    await press('ArrowLeft');
    await until(() => focused(table).isContentEditable);
    await send('insert-text', 'box kite');
    await press('Enter');
    assert.deepEqual(textsOf(table, '[data-row="0"] [part=cell]'), ['box kite', 'toy', '14']);
  });

  it('takes what a text expander writes into the editor, and not into the page', async () => {
    const table = await grid();
    await click(cell(table, 0, 0));
    document.execCommand('insertText', false, 'glider');
    await settled();
    assert.equal(focused(table).value, 'glider');
    await press('Escape');
    assert.equal(cell(table, 0, 0).textContent, 'kite');
  });

  it('pastes nothing for the middle button', async () => {
    const table = await grid();
    await click(cell(table, 0, 0));
    focused(table).dispatchEvent(new MouseEvent('mousedown', { button: 1, bubbles: true }));
    const paste = new Event('paste', { bubbles: true, cancelable: true });
    document.body.dispatchEvent(Object.assign(paste, { clipboardData: { getData: () => 'stray' } }));
    await settled();
    assert.deepEqual([paste.defaultPrevented, values(table, 'item')[0]], [true, 'kite']);
  });

  it('does not let other keys write into a cell', async () => {
    const table = await grid();
    await click(cell(table, 0, 0));
    await press('Space', 'Control+b', 'Control+Backspace', 'Control+Delete', 'Control+Enter');
    assert.deepEqual([cell(table, 0, 0).textContent, cell(table, 0, 0).children.length], ['kite', 0]);
    await assertAccessible();
  });
});

describe('a finger', () => {
  // The last tap of one test and the first of the next would be a double tap.
  afterEach(() => sleep(500));

  const spot = (element, across) => {
    const [x, y] = pointOf(element, across);
    return { x, y };
  };
  async function tap(element) {
    await until(() => element.checkVisibility({ visibilityProperty: true }));
    await send('tap', spot(element));
  }
  const range = (table) => textsOf(table, '[part=cell][aria-selected]');
  const tapButton = (table, name) => tap(buttonNamed(table, name));

  inChromium('selects by two taps, and copies, pastes and cuts with buttons', async () => {
    await command('allow-clipboard', true);
    const table = await grid();
    assert.isNull(find(table, '.touch'));
    await tap(cell(table, 0, 1));
    assert.isFalse(focused(table).isContentEditable, 'no keyboard comes up');
    await tapButton(table, 'Select');
    await tap(cell(table, 1, 2));
    assert.deepEqual(range(table), ['toy', '14', 'toy', '6']);
    await assertAccessible();
    await tapButton(table, 'Cut');
    await until(() => values(table)[0] === null);
    assert.equal((await navigator.clipboard.readText()).trim(), 'toy\t14\ntoy\t6');
    await tap(cell(table, 2, 1));
    await tapButton(table, 'Paste');
    await until(() => values(table)[2] === 14);
    assert.deepEqual(values(table), [null, null, 14, 6, 9]);
  });

  inChromium('selects across pages', async () => {
    const table = await grid('page-size="2"');
    await tap(cell(table, 1, 2));
    await tapButton(table, 'Select');
    await tapButton(table, 'Next page');
    await tap(cell(table, 2, 2));
    await press('Delete');
    assert.deepEqual(values(table), [14, null, null, 20, 9]);
  });

  inChromium('cuts nothing if the browser keeps the clipboard to itself', async () => {
    await command('allow-clipboard', false);
    const table = await grid();
    await tap(cell(table, 0, 2));
    await tapButton(table, 'Cut');
    await until(() => refusal(table));
    assert.match(refusal(table), /does not let this page use the clipboard/);
    assert.equal(values(table)[0], 14);
  });

  inChromium('drags a range from the current cell only', async () => {
    const table = await grid();
    const path = [cell(table, 1, 0), cell(table, 2, 0), cell(table, 2, 1)].map((each) => spot(each));
    await send('swipe', path.slice(0, 2));
    assert.deepEqual(range(table), []);
    await tap(cell(table, 1, 0));
    await send('swipe', path);
    assert.deepEqual(range(table), ['ball', 'toy', 'rake', 'tool']);
  });

  inChromium('goes on selecting while it rests at an edge', async () => {
    const table = await grid('virtual style="--chartbook-table-height:12em"', `n,m${'\n1,2'.repeat(200)}`);
    await tap(cell(table, 1, 0));
    const [start, [, y]] = [spot(cell(table, 1, 0)), pointOf(find(table, '.scroller'), 0.5, 0.97)];
    await send('swipe', [start, ...Array(30).fill({ x: start.x, y })]);
    await press('Delete');
    assert.deepEqual(values(table, 'n').slice(0, 8), [1, ...Array(7).fill(null)]);
  });

  inChromium('opens the editor by a button, and drags the edge of a column', async () => {
    const table = await grid('adjustable');
    await tap(cell(table, 0, 2));
    await tapButton(table, 'Edit');
    await type('7\n');
    assert.equal(values(table)[0], 7);
    const [header] = findAll(table, '[part=header]');
    const [width, { x, y }] = [header.offsetWidth, spot(find(table, '.edge'))];
    await send(
      'swipe',
      [0, 30, 60].map((step) => ({ x: x + step, y })),
    );
    assert.closeTo(header.offsetWidth, width + 60, 1.5);
  });

  inChromium('gets the whole of a text that is cut, as the keyboard does', async () => {
    const long = 'a long remark '.repeat(12).trim();
    const table = await mount(`<data-table virtual>name,remark\nAsh,${long}\nElm,short</data-table>`, {}, 340);
    const whole = () => textsOf(table, '.whole:popover-open');
    await send('tap', spot(cell(table, 0, 1), 0.2));
    assert.deepEqual(whole(), [long]);
    await send('tap', spot(cell(table, 0, 0)));
    assert.deepEqual(whole(), []);
    await change(table, { editable: true });
    await click(cell(table, 1, 1));
    await press('ArrowUp');
    assert.deepEqual(whole(), [long]);
    await press('Escape');
    assert.deepEqual(whole(), []);
    await press('ArrowDown', 'ArrowUp');
    await change(table, { sort: '-name' });
    assert.deepEqual(whole(), []);
  });
});
