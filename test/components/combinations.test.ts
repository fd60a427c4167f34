import { HARD_CASES } from '../../stories/hard-cases.js';
import {
  assert,
  buttonNamed,
  change,
  DATA,
  emulate,
  find,
  findAll,
  focused,
  frame,
  inChromium,
  mount,
  press,
  settled,
  tabTo,
  textsOf,
  type,
} from '../support/page.js';

const HARVEST = 'orchard,apples,pears\nNorth,120,80\nMill,95,110\nBrook,60,40';
const boxes = (chart, part) => findAll(chart, `.drawing [part=${part}]`).map((mark) => mark.getBBox());
const xTicks = (chart) => textsOf(chart, '[part=tick-label][text-anchor=middle]');
const yTicks = (chart) => textsOf(chart, '[part=tick-label][text-anchor=end]');

describe('axes with unusual options', () => {
  it('gives bars on a log axis most of the room between them', async () => {
    const chart = await mount('<bar-chart x-scale="log">n,v\n1,5\n10,50\n100,20\n1000,400</bar-chart>');
    const bars = boxes(chart, 'bar');
    for (const { width } of bars) assert.isAbove(width, (bars[1].x - bars[0].x) / 2);
    assert.isAtMost(bars[3].x + bars[3].width, 640);
  });

  it('labels a lone bar on a time axis with its own day', async () => {
    const chart = await mount('<bar-chart x-scale="time">day,v\n2024-01-01,3</bar-chart>');
    assert.deepEqual(xTicks(chart), ['Jan 1', '2024']);
  });

  it('takes ends that lie between dated or numbered bars, and fits the values to those in view', async () => {
    const chart = await mount(
      '<bar-chart x-min="2001" x-max="2012">year,v\n2000,900\n2005,2\n2010,4\n2015,3</bar-chart>',
    );
    assert.deepEqual([xTicks(chart), yTicks(chart).at(-1)], [['2005', '2010'], '4']);
    await change(chart, { xMin: 2010, xMax: null });
    assert.deepEqual(xTicks(chart), ['2010', '2015']);
    await change(chart, { data: 'day,v\n2024-01-01,1\n2024-01-10,2\n2024-02-01,3', xMin: null, xMax: '2024-01-20' });
    assert.deepEqual(xTicks(chart), ['Jan 1, 2024', 'Jan 10, 2024']);
  });

  it('keeps two labels on a narrow axis, and the change of day', async () => {
    assert.isAtLeast(xTicks(await mount(HARD_CASES.stackedAreas, {}, 280)).length, 2);
    assert.includeMembers(xTicks(await mount(HARD_CASES.seconds, {}, 280)), ['Dec 31, 2023', 'Jan 1, 2024']);
  });

  it('keeps the dates of a scatter plot whose series are all hidden', async () => {
    const chart = await mount('<scatter-plot y="a, b">day,a,b\n2024-01-01,1,2\n2024-03-01,3,4</scatter-plot>');
    const before = xTicks(chart);
    for (const name of ['a', 'b']) buttonNamed(chart, name).click();
    await settled();
    assert.deepEqual([boxes(chart, 'point'), xTicks(chart)], [[], before]);
  });
});

describe('telling lines apart', () => {
  it('names a line inside the plot, and dashes none, when it ends beyond the axis', async () => {
    const chart = await mount(`<line-graph y-min="50">${HARVEST}</line-graph>`);
    assert.deepEqual(
      [textsOf(chart, '[part=series-label]').sort(), findAll(chart, '.drawing .line[stroke-dasharray]').length],
      [['apples', 'pears'], 0],
    );
  });

  it('names a line where it leaves the plot', async () => {
    const chart = await mount('<line-graph x-max="5">x,up,flat\n0,0,90\n10,100,90</line-graph>');
    const heightOf = (text) =>
      +findAll(chart, 'text')
        .find((each) => each.textContent === text)
        .getAttribute('y');
    assert.closeTo(heightOf('up'), (heightOf('40') + heightOf('60')) / 2, 1);
    assert.isEmpty(boxes(chart, 'leader'));
  });

  inChromium('dashes lines under forced colours, and their swatches alike', async () => {
    const chart = await mount(`<line-graph legend="top">${HARVEST}</line-graph>`);
    const dashes = (within) => findAll(chart, `${within} .line`).map((line) => getComputedStyle(line).strokeDasharray);
    assert.deepEqual(dashes('.drawing'), ['none', 'none']);
    await emulate({ 'forced-colors': 'active' });
    await settled();
    assert.notEqual(...dashes('.drawing'));
    assert.deepEqual(dashes('.legend'), dashes('.drawing'));
  });
});

describe('focus', () => {
  it('stays in a chart through an empty result and an error', async () => {
    const chart = await mount(`<bar-chart>${HARVEST}</bar-chart>`);
    await tabTo(chart, buttonNamed(chart, 'pears'));
    for (const [properties, part] of [
      [{ y: 'apples' }, 'navigator'],
      [{ where: 'apples > 1000' }, 'empty'],
      [{ where: null }, 'navigator'],
      [{ y: 'plums' }, 'error'],
      [{ y: null }, 'navigator'],
    ]) {
      await change(chart, properties);
      assert.equal(focused(chart)?.part.value, part);
    }
  });

  it('stays in a table whose focused row goes', async () => {
    const table = await mount(`<data-table selectable>${HARVEST}</data-table>`);
    await tabTo(table, findAll(table, 'tbody input')[2]);
    await change(table, { where: 'apples > 100' });
    assert.isTrue(focused(table) === find(table, '.scroller'));
  });

  it('brings an editor that was scrolled away back into view, and keeps its caret', async () => {
    const table = await mount(
      `<data-table src="${DATA}seattle-weather.csv" columns="weather" virtual editable></data-table>`,
    );
    await tabTo(table, find(table, '[part=cell]'));
    await type('ad');
    await press('F2', 'ArrowLeft');
    const scroller = find(table, '.scroller');
    scroller.scrollTop = 9000;
    await frame();
    await settled();
    await type('bc');
    await frame();
    assert.equal(focused(table).value, 'abcd');
    assert.isBelow(scroller.scrollTop, 40);
  });
});

describe('right-to-left pages', () => {
  it('have the legend of an export start on the right', async () => {
    const chart = (await mount(`<div dir="rtl"><bar-chart>${HARVEST}</bar-chart></div>`)).firstElementChild;
    const texts = [...new DOMParser().parseFromString(chart.toSVG(), 'image/svg+xml').querySelectorAll('text')];
    const [first, second] = ['apples', 'pears'].map(
      (name) => +texts.find((text) => text.textContent === name).getAttribute('x'),
    );
    assert.isAbove(first, second);
    assert.isAbove(second, 320);
  });

  /** Whether the first character of an element's text is drawn to the left of its last. */
  function readsRightward(element) {
    const text = [...element.childNodes].find((node) => node instanceof Text && node.data.trim());
    const [first, last] = [0, text.data.trimEnd().length - 1].map((index) => {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + 1);
      return range.getBoundingClientRect().left;
    });
    return first < last;
  }

  it('keep the minus before a number, in cells, totals and logs, and the count before English warnings', async () => {
    const { children } = await mount(`<div dir="rtl">
      <data-table totals>k,v\na,-12.5\nb,-1\nc,x</data-table><codebook-block autorun>log(-12)</codebook-block></div>`);
    const [table, block] = children;
    const texts = ['tbody .number', 'tfoot .number', 'summary bdi'].map((selector) => find(table, selector));
    assert.deepEqual([...texts, find(block, 'samp')].map(readsRightward), [true, true, true, true]);
  });

  it('start every cell of a table on the right', async () => {
    const { firstElementChild: table } = await mount(
      '<div dir="rtl"><data-table totals>k,day,v\na,2024-01-02,1</data-table></div>',
    );
    assert.deepEqual([...new Set(findAll(table, 'td').map((cell) => getComputedStyle(cell).textAlign))], ['right']);
  });

  it("keep a tooltip's swatch, name and value apart", async () => {
    const chart = (await mount('<div dir="rtl"><bar-chart>k,v\na,-5</bar-chart></div>')).firstElementChild;
    await tabTo(chart, find(chart, '.surface'));
    const [swatch, name, value] = findAll(chart, '.reading :is(svg, bdi)').map((each) => each.getBoundingClientRect());
    assert.isAbove(swatch.left - name.right, 4);
    assert.isAbove(name.left - value.right, 4);
  });

  it('keep the order of an English count, and align number filters with their column', async () => {
    const table = (await mount(`<div dir="rtl"><data-table filterable>${HARVEST}</data-table></div>`))
      .firstElementChild;
    const count = find(table, '.count');
    const range = new Range();
    range.setStart(count, 0);
    range.setEnd(count.lastChild, 1);
    assert.closeTo(range.getBoundingClientRect().left, count.getBoundingClientRect().left, 1);
    assert.equal(getComputedStyle(find(table, '.number input')).textAlign, 'right');
  });
});

it('takes true and false for totals', async () => {
  const table = await mount(`<data-table>${HARVEST}</data-table>`, { totals: true });
  assert.deepEqual(textsOf(table, 'tfoot td'), ['Total', '275', '230']);
  await change(table, { totals: false });
  assert.deepEqual([table.error, textsOf(table, 'tfoot td')], [undefined, []]);
});

it('does not grow a virtual table without end on paper', async () => {
  const table = await mount(`<data-table src="${DATA}seattle-weather.csv" virtual></data-table>`);
  const { matchMedia } = window;
  // What the print styles do to the scroller.
  window.matchMedia = (query) => matchMedia(query === 'print' ? 'all' : query);
  table.style.setProperty('--chartbook-table-height', 'none');
  await frame();
  await settled();
  window.matchMedia = matchMedia;
  assert.isBelow(findAll(table, 'tr').length, 60);
});
