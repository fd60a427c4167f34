import LZString from 'lz-string';
import { CSV } from '../../compat/html5csv/index.js';
import {
  assert,
  assertAccessible,
  csvUrl,
  downloaded,
  find,
  findAll,
  mount,
  press,
  sleep,
  spoken,
  tabTo,
  textsOf,
  type,
  until,
} from '../support/page.js';

const same = assert.deepEqual;
const ROWS = [
  ['t', 'v'],
  [1, 3],
  [2, 5],
  [3, 6],
  [4, 10],
];
const begin = () => CSV.begin(ROWS);
const ending = (chain) => new Promise((resolve) => chain.go((...given) => resolve(given)));
async function dataOf(chain) {
  const [error, data] = await ending(chain);
  assert.isNull(error);
  return data;
}
const rowsOf = async (chain) => (await dataOf(chain)).rows;
const errorOf = async (chain) => (await ending(chain))[0];
const one = (selector) => document.querySelector(selector);
const texts = (selector) => [...document.querySelectorAll(selector)].map((each) => each.textContent);
const box = () => mount('<div id="box">old</div>');

describe('CSV sources in a page', () => {
  it('fetches a path', async () => same(await rowsOf(CSV.begin(csvUrl('a\n1\n'))), [['a'], [1]]));
  it('reads a table', async () => {
    await mount('<div id="box"><table><tr><th> a <th>b<tr><td>1.5<td>null<tr><td>undefined<td><b>x</b></table></div>');
    same(await rowsOf(CSV.begin('#box')), [
      ['a', 'b'],
      [1.5, null],
      [undefined, 'x'],
    ]);
    assert.match(await errorOf(CSV.begin('#none')), /no table rows/);
    assert.match(await errorOf(CSV.begin('%Q')), /cannot read %Q/);
  });
  it('awaits a file, and disables the input, on each run', async () => {
    const input = await mount('<input type="file" id="file">');
    const chain = CSV.begin('#file');
    for (const number of [1, 2]) {
      const rows = rowsOf(chain);
      await sleep(0);
      assert.isFalse(input.disabled);
      input.dispatchEvent(new Event('change'));
      const transfer = new DataTransfer();
      transfer.items.add(new File([`é\n${number}\n`], 'a.csv'));
      input.files = transfer.files;
      input.dispatchEvent(new Event('change'));
      same([await rows, input.disabled], [[['é'], [number]], true]);
    }
  });
});

describe('CSV storage', () => {
  afterEach(() => {
    localStorage.clear();
    sessionStorage.clear();
    delete window.LZString;
  });

  for (const form of ['plain', 'compressed'])
    it(`always opens the ${form} form of version 1`, async () => {
      const value = await (await fetch(`/test/fixtures/saved/version-1-${form}.txt`)).text();
      assert.equal(value.startsWith('{'), form === 'plain');
      localStorage.setItem('local/yields', value);
      const { name, rows, meta, createDate } = await dataOf(CSV.begin('local/yields'));
      same(rows, [
        ['città', '収量', 'note'],
        ['Zürich', 4.5, 'said "sì",\nthen left'],
        ['Αθήνα', -1200, null],
        ['🌾', 1e-7, '007'],
      ]);
      same([name, meta], ['local/yields', { unit: 't/ha ±5 %', años: [2020, 2021] }]);
      assert.match(createDate, /^Sat Dec 19 2026/);
    });
  it('opens a value given as code units', async () => {
    const units = '1be1 833 420c f00 6730 1721 5aa8 11a0 5d54 c04 20'.split(' ').map((hex) => parseInt(hex, 16));
    sessionStorage.setItem('session/a', String.fromCharCode(...units));
    same(await rowsOf(CSV.begin('session/a')), [[1]]);
  });
  it('writes plain JSON, by default under the name of the source', async () => {
    await dataOf(CSV.begin(ROWS, { meta: { a: 1 } }).save('session/a'));
    await dataOf(CSV.begin('session/a').push([5, 1]).save().push([6, 1]));
    const { createDate, ...rest } = JSON.parse(sessionStorage.getItem('session/a'));
    same(rest, { name: 'session/a', rows: [...ROWS, [5, 1]], meta: { a: 1 } });
    same([createDate, localStorage.length], [String(new Date(createDate)), 0]);
  });
  it('compresses when there is a global LZString', async () => {
    window.LZString = LZString;
    await dataOf(begin().save('local/a'));
    same(JSON.parse(LZString.decompressFromUTF16(localStorage.getItem('local/a'))).rows, ROWS);
  });
  it('reports missing and damaged values', async () => {
    assert.equal(await errorOf(CSV.begin('local/a')), 'CSV: local/a not found');
    for (const value of ['{"rows":', '{}', 'words', '']) {
      localStorage.setItem('local/a', value);
      assert.match(await errorOf(CSV.begin('local/a')), /local\/a is damaged/);
    }
  });
  it('keeps the earlier value when storage is full', async () => {
    await dataOf(begin().save('local/a'));
    assert.match(await errorOf(CSV.begin([['x'.repeat(12e6)]]).save('local/a')), /cannot save local\/a.*quota/i);
    same(await rowsOf(CSV.begin('local/a')), ROWS);
  });
  it('reports blocked storage', async () => {
    const descriptor = Object.getOwnPropertyDescriptor(window, 'localStorage');
    Object.defineProperty(window, 'localStorage', {
      configurable: true,
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    });
    const errors = [await errorOf(begin().save('local/a')), await errorOf(CSV.begin('local/a'))];
    Object.defineProperty(window, 'localStorage', descriptor);
    same(errors, ['CSV: cannot save local/a: Denied', 'CSV: cannot open local/a: Denied']);
  });
});

describe('CSV download', () => {
  it('quotes every cell and makes formulas inert', async () => {
    const { name, text } = await downloaded(() =>
      CSV.begin([
        ['a"b', null],
        [-1, '=1+1', '-2'],
      ])
        .download()
        .go(),
    );
    same([name, text], ['data.csv', `"a""b",""\n"-1","'=1+1","-2"\n`]);
    assert.equal((await downloaded(() => begin().download('b.csv').go())).name, 'b.csv');
  });
});

describe('CSV table', () => {
  it('shows row 0 as the header, whatever the slice', async () => {
    await box();
    for (const [given, head, body] of [
      [[{ header: true }, 2, 3], 'tv', '25'],
      [[{ thead: {} }, 0, 2], 'tv', '13'],
      [[null, 0, 2], '', 'tv13'],
      [[{}, -1], '', '410'],
    ]) {
      await dataOf(begin().table('#box', ...given));
      same([texts('#box th').join(''), texts('#box td').join(''), one('#box').childNodes.length], [head, body, 1]);
    }
  });
  it('appends a div if there is none', async () => {
    await dataOf(begin().table('made'));
    assert.equal(one('body > div#made > table').rows.length, 5);
    one('#made').remove();
  });
  it('takes attributes as objects and functions', async () => {
    await box();
    const title = (...given) => ({ title: given.join() });
    const options = {
      caption: 'c',
      table: { id: 'a' },
      captionOpt: { id: 'b' },
      thead: { id: 'c' },
      tbody: () => ({ id: 'd' }),
      theadtr: title,
      tr: title,
      th: title,
      td: title,
    };
    await dataOf(begin().table('box', options, 2, 3));
    same(
      [...one('#box').querySelectorAll('*')].map((each) => each.id || each.title),
      ['a', 'b', 'c', '0', '0,0,t', '0,1,v', 'd', '2', '2,0,2', '2,1,5'],
    );
  });
  it('takes markup only from caption and cell', async () => {
    await box();
    const text = '"><i>x</i>';
    await dataOf(CSV.begin([[text], [text]]).table('box', { header: true, td: { title: text } }));
    same([texts('#box th, #box td'), one('#box td').title, one('#box i')], [[text, text], text, null]);
    await dataOf(begin().table('box', { header: true, caption: '<b>c</b>', cell: (...given) => `<b>${given}</b>` }, 4));
    same(texts('#box b'), ['c', '4,0,4', '4,1,10']);
  });
});

describe('CSV editor', () => {
  const opened = () => until(() => one('.editorDoneButton'));
  it('stores what is typed, and waits for Done', async () => {
    await box();
    const rows = rowsOf(begin().editor('box', true, 1, 3));
    await opened();
    await assertAccessible();
    const input = one('[data-row="1"][data-col="0"]');
    same([input.type, input.size, texts('#box button')], ['text', 6, ['Done']]);
    input.focus();
    input.select();
    await type('-2.5');
    await press('Tab', 'Backspace', 'Tab', 'x', 'Tab', 'Tab', 'Enter');
    same([await rows, one('#box').innerHTML], [[ROWS[0], [-2.5, ''], ['x', 5], ROWS[3], ROWS[4]], '']);
  });
  it('has a precallback and onCell, and removes an element that it made', async () => {
    const [text, seen] = ['"><i>x</i>', []];
    const alter = (options) =>
      Object.assign(options, { itype: 'search', isize: 9, doneButtonText: text, caption: 'c' });
    const rows = rowsOf(CSV.begin([[text]]).editor('made', false, 0, 1, alter, (...given) => seen.push(given)));
    await opened();
    const input = one('#made input');
    same(
      [input.type, input.size, input.value, texts('#made caption, #made button'), one('#made i')],
      ['search', 9, text, ['c', text], null],
    );
    input.value = '8';
    input.dispatchEvent(new Event('change'));
    one('.editorDoneButton').click();
    same([await rows, seen, one('#made')], [[[text]], [[0, 0, 8, { rows: [[text]], meta: {} }]], null]);
  });
});

describe('CSV jqplot', () => {
  const valuesOf = (chart) => chart.plotted.columns.map((column) => column.toArray());
  async function plot(rows, pairs, options?) {
    await box();
    let charts;
    await dataOf(CSV.begin(rows).jqplot([['box', pairs, options]], (given) => (charts = given)));
    assert.equal(charts.box, one('#box > line-graph'));
    return charts.box;
  }

  it('draws lines and markers on a numeric axis, with keys and a summary', async () => {
    const chart = await plot(
      [
        ['t', 'v'],
        [1, 3],
        [10, 6],
        [2, 5],
      ],
      [['t', 'v']],
    );
    same(
      [valuesOf(chart), chart.xScale],
      [
        [
          [1, 2, 10],
          [3, 5, 6],
        ],
        'linear',
      ],
    );
    for (const part of ['line', 'point']) assert.isNotEmpty(findAll(chart, `[part~=${part}]`));
    assert.match(chart.summary, /6/);
    await tabTo(chart, find(chart, '[part~=plot][tabindex], [part~=plot] [tabindex]'));
    await press('End');
    await until(() => /10.*6/.test(spoken(chart)));
    await assertAccessible();
  });
  it('includes row 0 when columns are numbered, and gives each series its own x', async () => {
    same(
      valuesOf(
        await plot(
          [
            [1, 2],
            [3, 4],
          ],
          [
            [0, 1],
            [1, 0],
          ],
        ),
      ),
      [
        [1, 2, 3, 4],
        [2, null, 4, null],
        [null, 1, null, 3],
      ],
    );
  });
  it('honours the options', async () => {
    const chart = await plot(
      ROWS,
      [
        ['t', 'v'],
        ['t', 't'],
      ],
      {
        title: '<i>T</i>',
        legend: { show: true },
        seriesColors: ['red', 'green'],
        grid: { shadow: true },
        axes: { xaxis: { label: 'X', min: 0, max: 5 }, yaxis: { label: 'Y', min: -1, max: 20 } },
        seriesDefaults: { showMarker: false },
        series: [{ label: 'a, b', showLine: false, showMarker: true }, { color: 'blue' }],
      },
    );
    same(
      [
        textsOf(chart, '[part~=heading]'),
        textsOf(chart, '[part~=legend-item]'),
        textsOf(chart, '[part~=axis-title]').sort(),
      ],
      [['<i>T</i>'], ['a, b', 't'], ['X', 'Y']],
    );
    same(
      [chart.xMin, chart.xMax, chart.yMin, chart.yMax, chart.colors, chart.points],
      [0, 5, -1, 20, ['red', 'blue'], ['a, b']],
    );
    same(
      findAll(chart, '[part~=line]').map((line) => getComputedStyle(line).stroke),
      ['rgb(0, 0, 255)'],
    );
  });
  it('hides the legend', async () =>
    assert.isEmpty(
      findAll(
        await plot(
          ROWS,
          [
            [0, 1],
            [0, 0],
          ],
          { legend: { show: false } },
        ),
        '[part~=legend-item]',
      ),
    ));
  it('reports what it cannot draw', async () => {
    await box();
    assert.match(await errorOf(begin().jqplot([['box', [['t', 'w']]]])), /unknown column "w"/);
    assert.match(await errorOf(CSV.begin('a,b\nx,1').jqplot([['box', [['a', 'b']]]])), /numbers for x/);
    assert.match(await errorOf(begin().jqplot([['box', [[0, 1]], { seriesColors: ['nope'] }]])), /cannot plot box/);
  });
});

describe('in a page with jQuery', () => {
  before(() => import('/node_modules/jquery/dist/jquery.js'));
  after(() => globalThis.jQuery.noConflict(true));
  const dataOf = (chain) =>
    new Promise((resolve, reject) => chain.go((error, data) => (error ? reject(error) : resolve(data))));

  it('takes its selectors, and hears its change()', async () => {
    await mount('<div><table><tr><td>1</td></tr></table><table><tr><td>2</td></tr></table><div id="edit"></div></div>');
    const done = dataOf(CSV.begin('table:first').editor('edit'));
    await until(() => document.querySelector('#edit input'));
    globalThis.jQuery('#edit input').val('7').change();
    document.querySelector('.editorDoneButton').click();
    same((await done).rows, [[7]]);
  });
});
