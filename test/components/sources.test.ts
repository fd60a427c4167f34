import { defineElements, readCsv, setMessages, Table } from '../../components/index.js';
import {
  assert,
  change,
  command,
  csvUrl,
  find,
  inChromium,
  listen,
  mount,
  namesOf,
  settled,
  sleep,
  status,
  textsOf,
  until,
  warningsOf,
} from '../support/page.js';

const CSV = 'name,n\nAna,1\nBo,2';
const ROWS = [
  ['Ana', 1],
  ['Bo', 2],
];
const hits = async (id) => Number(await (await fetch(`/hits?id=${id}`)).text());

describe('children', () => {
  const INDENTED = '\n\t\tname, n\n\t\tAna,  1\n\t\tBo,   2\n\t';
  const FORMS = {
    'plain text': INDENTED,
    'text beside a slotted heading': `<h2 slot="heading">Title, here</h2>${INDENTED}`,
    'text whose first line lost its indent': 'name, n\n\t\tAna, 1\n\t\tBo, 2',
    'a script': `<script type="text/csv">${INDENTED}</script>`,
    'a pre': `<pre>${INDENTED}</pre>`,
    'a pre with code': `<pre><code>${CSV}</code></pre>`,
    'a textarea': `<textarea>${INDENTED}</textarea>`,
    'a template': `<template>${INDENTED}</template>`,
    'a table': '<table><caption>Hi</caption><tr><th>name<th>n<tr><td> Ana <td>1<tr><td><a>Bo</a><td>2</table>',
  };
  for (const [form, children] of Object.entries(FORMS)) {
    it(`reads ${form}`, async () => {
      const { table, notices } = await mount(`<bar-chart>${children}</bar-chart>`);
      assert.deepEqual([namesOf(table), table.toRows(), notices], [['name', 'n'], ROWS, []]);
    });
  }

  it('reads a template that a framework filled through its children', async () => {
    const element = await mount('<data-table><template></template></data-table>');
    element.firstChild.append(CSV);
    await element.ready;
    assert.deepEqual(element.table.toRows(), ROWS);
  });

  it('follows later changes', async () => {
    const element = await mount(`<data-table>${CSV}</data-table>`);
    element.firstChild.data += '\nCy,3';
    await until(() => element.table.rowCount === 3);
    element.innerHTML = '<textarea>a\n1</textarea>';
    await element.ready;
    element.firstChild.value = 'a\n5';
    element.firstChild.dispatchEvent(new Event('input', { bubbles: true }));
    await element.ready;
    assert.deepEqual(element.table.toRows(), [[5]]);
  });

  for (const wrap of [(text) => text, (text) => `<script type="text/csv">${text}</script>`]) {
    it(`shows markup as typed in ${wrap('text')}`, async () => {
      const element = await mount(`<data-table>${wrap('name,n\n<b>x</b>,1')}</data-table>`);
      assert.deepEqual([textsOf(element, 'tbody td'), find(element, 'b')], [['<b>x</b>', '1'], null]);
    });
  }

  it('warns when the HTML parser has eaten part of the text', async () => {
    const element = await mount('<data-table>a,b\nx<y,p>q\nr,s</data-table>');
    assert.deepEqual(
      [element.table.toRows(), warningsOf(element)],
      [
        [
          ['x<y', 'p>q'],
          ['r', 's'],
        ],
        ['markup-in-data'],
      ],
    );
  });
});

describe('the data property', () => {
  const FORMS = {
    'a Table': () => readCsv(CSV),
    objects: () => [
      { name: 'Ana', n: 1 },
      { name: 'Bo', n: 2 },
    ],
    'objects of strings': () => [
      { name: 'Ana', n: '1' },
      { name: 'Bo', n: '2' },
    ],
    rows: () => [['name', 'n'], ...ROWS],
    columns: () => ({ name: ['Ana', 'Bo'], n: Float64Array.of(1, 2) }),
    text: () => CSV,
    'a File': () => new File([CSV], 'a.csv'),
  };
  for (const [form, data] of Object.entries(FORMS)) {
    it(`takes ${form}`, async () =>
      assert.deepEqual((await mount('<bar-chart></bar-chart>', { data: data() })).table.toRows(), ROWS));
  }

  it('applies types and missing to objects', async () => {
    const element = await mount('<data-table types="day:date, id:text" missing="-1"></data-table>', {
      data: [{ day: 1706659200000, id: 7, n: -1 }],
    });
    assert.deepEqual(element.table.toRows(), [[new Date('2024-01-31'), '7', null]]);
  });

  it('outranks from, which outranks src, which outranks the children', async () => {
    const element = await mount(
      `<data-table from="other" src="${csvUrl('src\n1')}">child\n1</data-table><csv-data id="other">from\n1</csv-data>`,
      { data: 'data\n1' },
    );
    for (const source of ['data', 'from', 'src', 'child']) {
      assert.deepEqual(namesOf(element.table), [source]);
      await change(element, { [source]: undefined });
    }
  });
});

describe('src', () => {
  it('is downloaded and parsed once for elements that read it alike', async () => {
    const src = csvUrl(CSV, { id: 'shared' });
    const first = await mount(
      `<bar-chart src="${src}"></bar-chart><data-table src="${location.origin}${src}"></data-table>`,
    );
    assert.strictEqual(first.table, first.nextSibling.table);
    assert.equal(await hits('shared'), 1);
    await change(first, { types: 'n:text' });
    assert.equal(await hits('shared'), 2);
  });

  it('is not downloaded again when the element moves, and is let go when it is removed', async () => {
    const src = csvUrl(CSV, { id: 'moved' });
    const element = await mount(`<bar-chart src="${src}"></bar-chart>`);
    element.parentElement.append(element);
    await element.ready;
    assert.equal(await hits('moved'), 1);
    element.remove();
    await sleep(0);
    await mount(`<bar-chart src="${src}"></bar-chart>`);
    assert.equal(await hits('moved'), 2);
  });

  it('never lets a slow earlier load overwrite a later one', async () => {
    const element = await mount('<data-table></data-table>');
    element.src = csvUrl('slow\n1', { delay: 200 });
    await element.updateComplete;
    await change(element, { src: csvUrl('fast\n1') });
    await sleep(300);
    assert.deepEqual(namesOf(element.table), ['fast']);
  });

  it('reserves space while loading, and shows progress only after 200 ms', async () => {
    const element = await mount('<line-graph></line-graph>');
    element.src = csvUrl(CSV, { delay: 900 });
    await element.updateComplete;
    const progress = find(element, 'progress');
    assert.isAbove(element.offsetHeight, 300);
    assert.equal(getComputedStyle(progress).visibility, 'hidden');
    await until(() => getComputedStyle(progress).visibility === 'visible');
    await element.ready;
    assert.isNull(find(element, 'progress'));
  });

  it('resolves ready when the element is removed while loading', async () => {
    const element = await mount('<line-graph></line-graph>');
    element.src = csvUrl(CSV, { delay: 300 });
    const { ready } = element;
    await sleep(20);
    element.remove();
    await ready;
    await sleep(400);
    assert.isUndefined(element.table);
  });
});

describe('states and events', () => {
  const ERRORS = [
    [`<bar-chart y="Sale">shop,Sales\nA,1</bar-chart>`, 'unknown-column', /No column "Sale". Did you mean "Sales"\?/],
    [`<bar-chart src="${csvUrl('', { status: 404 })}"></bar-chart>`, 'http-status', /404/],
    [`<data-table src="${csvUrl('<!doctype html><p>')}"></data-table>`, 'not-csv', /HTML/],
    [`<data-table where="n >">${CSV}</data-table>`, 'where-syntax', /position 4/],
    [`<data-table date-order="iso">${CSV}</data-table>`, 'bad-option', /dmy, mdy, ymd/],
    [`<data-table locale="not a tag">${CSV}</data-table>`, 'bad-option', /language tag/],
    ['<data-table from="nowhere"></data-table>', 'missing-source', /"nowhere"/],
    ['<data-table from="p"></data-table><p id="p"></p>', 'missing-source', /<p>/],
    [
      '<data-table id="a" from="b"></data-table><bar-chart id="b" from="a"></bar-chart>',
      'circular-source',
      /#a → #b → #a/,
    ],
    [
      `<bar-chart from="s"></bar-chart><csv-data id="s" src="${csvUrl('', { status: 500 })}"></csv-data>`,
      'failed-source',
      /"s".*500/,
    ],
  ];
  for (const [markup, code, message] of ERRORS) {
    it(`shows and sends ${code}: ${message.source}`, async () => {
      const errors = listen(document, 'data-error');
      const element = await mount(markup);
      assert.equal(element.error.code, code);
      assert.match(textsOf(element, '[part=error]')[0], message);
      assert.equal(errors.filter(({ error }) => error === element.error).length, 1);
    });
  }

  it('recovers when the mistake is mended, and announces errors', async () => {
    const element = await mount(`<bar-chart>${CSV}</bar-chart>`);
    await change(element, { y: 'nope' });
    assert.match(status(element), /No column "nope"/);
    await change(element, { y: 'n' });
    assert.deepEqual([element.error, element.plotted.toRows()], [undefined, ROWS]);
  });

  it('says why it is empty', async () => {
    const empty = async (markup) => textsOf(await mount(markup), '[part=empty]')[0];
    assert.match(await empty(`<bar-chart src="${csvUrl('')}"></bar-chart>`), /is empty/);
    assert.match(await empty('<bar-chart>a,b</bar-chart>'), /no rows/);
    assert.match(await empty(`<bar-chart where="n > 5">${CSV}</bar-chart>`), /No rows match/);
    assert.match(await empty('<data-table></data-table>'), /Put CSV inside the tag/);
  });

  it('sends data-load for a source and data-change for each later table, out of shadow roots too', async () => {
    const host = await mount('<div></div>');
    const [loads, changes] = ['data-load', 'data-change'].map((type) => listen(host.parentElement, type));
    host.attachShadow({ mode: 'open' }).innerHTML = `<bar-chart>${CSV}</bar-chart>`;
    const element = host.shadowRoot.firstChild;
    for (const properties of [{}, { heading: 'x' }, { where: 'n = 1' }, { data: 'name,n' }])
      await Object.assign(element, properties).ready;
    assert.deepEqual(
      [loads, changes].map((details) => details.map(({ table }) => table.rowCount)),
      [
        [2, 0],
        [1, 0],
      ],
    );
  });

  it('puts warnings in a disclosure unless quiet, and in the console once', async () => {
    const [{ warn }, warned] = [console, []];
    console.warn = (message) => warned.push(message);
    const element = await mount('<bar-chart>a,n\nx,1\ny,2\nz,about 3</bar-chart>');
    assert.match(textsOf(element, '[part=warnings] li')[0], /about 3/);
    await change(element, { quiet: '', heading: 'again' });
    console.warn = warn;
    assert.deepEqual([find(element, '[part=warnings]'), warned.length, warningsOf(element)], [null, 1, ['odd-cells']]);
  });

  it('takes every reading option as an attribute', async () => {
    const attributes = `delimiter="^" decimal="," date-order="dmy" header-row="2" footer-rows="1" missing="x" types="id:text" encoding="utf-8"`;
    const element = await mount(
      `<data-table ${attributes}>a^b^c^d\nid^day^n^m\n1^03/04/2023^1,234^x\nend^^^</data-table>`,
    );
    assert.deepEqual([element.table.toRows(), warningsOf(element)], [[['1', new Date('2023-04-03'), 1.234, null]], []]);
  });
});

describe('language', () => {
  it('follows the nearest lang as it changes, unless locale is set', async () => {
    const parent = await mount('<div lang="de"><data-table>n,day\n1234.5,2024-03-01</data-table></div>');
    const element = parent.firstChild;
    assert.deepEqual(textsOf(element, 'tbody td'), ['1.234,5', '1. März 2024']);
    parent.lang = 'en-GB';
    await until(() => textsOf(element, 'tbody td')[1] === '1 Mar 2024');
    await change(element, { locale: 'de-CH' });
    assert.match(textsOf(element, 'tbody td')[0], /^1.234\.5$/);
  });

  it('replaces phrases, errors and notices through setMessages, on elements already drawn', async () => {
    const element = await mount('<bar-chart locale="nl-BE">a,n\nx,1\ny,2\nz,x</bar-chart>');
    setMessages('nl', {
      'chart.show-data': 'Toon gegevens',
      'odd-cells': { one: 'Eén cel in {column}', other: '{count} cellen' },
      'unknown-column': 'Geen kolom {column}',
    });
    await element.ready;
    assert.deepEqual(
      [textsOf(element, '[aria-expanded]'), element.notices[0].message],
      [['Toon gegevens'], 'Eén cel in n'],
    );
    await change(element, { y: 'elsewhere' });
    assert.equal(element.error.message, 'Geen kolom elsewhere');
  });
});

describe('from', () => {
  it('follows a source that comes later, is replaced, or appears after the error', async () => {
    const element = await mount(
      `<bar-chart from="s"></bar-chart><csv-data id="s" src="${csvUrl(CSV, { delay: 50 })}"></csv-data>`,
    );
    assert.deepEqual(element.plotted.toRows(), ROWS);
    element.nextSibling.remove();
    await until(() => element.error?.code === 'missing-source');
    element.insertAdjacentHTML('afterend', '<csv-data id="s">name,n\nCy,3</csv-data>');
    await until(() => element.table?.rowCount === 1);
    element.nextSibling.where = 'n > 5';
    await element.ready;
    assert.equal(element.table.rowCount, 0);
  });

  it('recovers when a circle is broken', async () => {
    const element = await mount('<data-table id="a" from="b"></data-table><data-table id="b" from="a"></data-table>');
    await change(element.nextSibling, { data: CSV });
    assert.deepEqual(element.table.toRows(), ROWS);
  });
});

describe('defining and removing', () => {
  it('defines prefixed tags, and warns of a name that is taken', async () => {
    const [{ warn }, warned] = [console, []];
    customElements.define('my-line-graph', class extends HTMLElement {});
    console.warn = (message) => warned.push(message);
    defineElements({ prefix: 'my' });
    defineElements();
    console.warn = warn;
    assert.deepEqual(
      warned.map((message) => /<(\S+)>/.exec(message)[1]),
      ['my-line-graph'],
    );
    assert.deepEqual((await mount(`<my-bar-chart>${CSV}</my-bar-chart>`)).plotted.toRows(), ROWS);
  });

  inChromium('leaves nothing behind after 200 elements come and go', async () => {
    const source = await mount(`<csv-data id="s">${CSV}</csv-data>`);
    const references = [];
    async function cycle(index) {
      const element = document.createElement(['bar-chart', 'line-graph', 'data-table', 'csv-data'][index % 4]);
      Object.assign(element, [{ from: 's' }, { src: csvUrl(CSV) }, { data: Table.from({ n: [1] }) }][index % 3], {
        virtual: true,
      });
      source.after(element);
      await settled();
      references.push(new WeakRef(element));
      element.remove();
    }
    for (let index = 0; index < 200; index++) await cycle(index);
    // Chromium's cache of styles may hold a clip path, and by it a chart. Registering a property empties that cache.
    CSS.registerProperty({ name: '--unused', inherits: false });
    await until(
      async () => (await command('collect-garbage')) && references.every((reference) => !reference.deref()),
      'every element to be freed',
    );
  });
});
