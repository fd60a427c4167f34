import {
  assert,
  change,
  find,
  findAll,
  frame,
  mount,
  mouse,
  pointOf,
  press,
  settled,
  textsOf,
  until,
} from '../support/page.js';

const CSV = 'k,n\na,1\nb,2\nc,4';
const cloud = {
  x: Array.from({ length: 5000 }, (_, index) => index),
  y: Array.from({ length: 5000 }, (_, index) => (index * 7919) % 1000),
};

async function newFrame() {
  const iframe = await mount(
    '<iframe style="width:500px;height:500px;border:0" srcdoc="<!doctype html><html lang=de><body style=margin:0>"></iframe>',
  );
  await until(() => iframe.contentDocument.documentElement?.lang === 'de' && iframe.contentDocument.body);
  return iframe;
}

describe('in another document', () => {
  for (const tag of ['bar-chart', 'data-table', 'stats-table', 'codebook-block'])
    it(`<${tag}> keeps its styles, there and back`, async () => {
      const element = await mount(`<${tag}>${CSV}</${tag}>`, {}, 500);
      const [home, height] = [element.parentElement, element.offsetHeight];
      const { contentDocument } = await newFrame();
      contentDocument.body.style.font = getComputedStyle(home).font;
      element.lang = 'en';
      for (const parent of [contentDocument.body, home]) {
        parent.append(element);
        await element.ready;
        assert.equal(getComputedStyle(element).display, 'flex');
        assert.closeTo(element.offsetHeight, height, 3);
      }
    });

  it("a chart that starts there reads that document's nodes, and follows its width and its language", async () => {
    const iframe = await newFrame();
    const page = iframe.contentDocument;
    const chart = page.body.appendChild(document.createElement('bar-chart'));
    chart.append(Object.assign(page.createElement('pre'), { textContent: 'k,n\na,1.5\nb,2' }));
    chart.showValues = true;
    await chart.ready;
    assert.deepEqual(textsOf(chart, '[part~=value-label]'), ['1,5', '2,0']);
    page.documentElement.lang = 'en';
    iframe.style.width = '300px';
    await until(() => find(chart, '.drawing').getAttribute('width') === '300');
    assert.deepEqual(textsOf(chart, '[part~=value-label]'), ['1.5', '2.0']);
  });

  it('a chart answers again after its frame has been removed', async () => {
    const chart = await mount(`<bar-chart>${CSV}</bar-chart>`);
    const [home, iframe] = [chart.parentElement, await newFrame()];
    iframe.contentDocument.body.append(chart);
    await chart.ready;
    iframe.remove();
    home.append(chart);
    await chart.ready;
    await mouse('click', pointOf(find(chart, '[part~=data-toggle]')));
    assert.lengthOf(findAll(chart, 'tbody tr'), 3);
  });

  it('a table takes a paste there', async () => {
    const page = (await newFrame()).contentDocument;
    const table = page.body.appendChild(
      Object.assign(document.createElement('data-table'), { data: CSV, editable: true }),
    );
    await table.ready;
    find(table, '[part=cell]').focus();
    await table.ready;
    page.body.dispatchEvent(
      Object.assign(new Event('paste', { bubbles: true }), { clipboardData: { getData: () => 'z' } }),
    );
    assert.equal(table.edited.column('k').get(0), 'z');
  });
});

it('stops measuring a box that grows with its drawing', async () => {
  const chart = await mount(`<bar-chart>${CSV}</bar-chart>`);
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    '.plot { height: auto !important; flex: none !important; padding-bottom: 5px } .drawing { position: static !important }',
  );
  chart.shadowRoot.adoptedStyleSheets = [...chart.shadowRoot.adoptedStyleSheets, sheet];
  await chart.ready;
  const height = chart.offsetHeight;
  for (let count = 0; count < 5; count++) await frame();
  assert.equal(chart.offsetHeight, height);
});

describe('under CSS zoom', () => {
  it('the tooltip stands over its bar', async () => {
    const chart = await mount(`<bar-chart style="zoom:1.5" horizontal="false">${CSV}</bar-chart>`, {}, 760);
    const bar = findAll(chart, '[part~=bar]')[1];
    await mouse('move', pointOf(bar));
    const [tip, box] = [find(chart, '.tooltip'), bar].map((each) => each.getBoundingClientRect());
    assert.closeTo(tip.left + tip.width / 2, box.left + box.width / 2, 2);
    assert.closeTo(tip.bottom, box.top - 10, 2);
  });

  it("a table's list stands under its button", async () => {
    const table = await mount(`<data-table style="zoom:1.5;margin:40px 80px" adjustable>${CSV}</data-table>`);
    await mouse('click', pointOf(find(table, '[popovertarget=columns]')));
    await frame();
    const [list, button] = ['#columns', '[popovertarget=columns]'].map((each) =>
      find(table, each).getBoundingClientRect(),
    );
    assert.closeTo(list.left, button.left, 2);
    assert.closeTo(list.top, button.bottom + 2, 2);
    await press('Escape');
  });
});

describe('a PNG', () => {
  async function pixelsOf(source) {
    const canvas = new OffscreenCanvas(source.width, source.height).getContext('2d');
    canvas.drawImage(source.image, 0, 0, source.width, source.height);
    return canvas.getImageData(0, 0, source.width, source.height).data;
  }
  const WIDE = 'year,pears,plums\n2020,3,5\n2021,6,2\n2022,4,8';
  for (const [markup, properties] of [
    [`<bar-chart heading="Fruit" note="Source: farm" patterns stacked show-values>${WIDE}</bar-chart>`],
    [`<line-graph area patterns legend="top" y-max="6" points>${WIDE}</line-graph>`],
    ['<scatter-plot trend></scatter-plot>', { data: cloud }],
  ])
    it(`is what the browser makes of the SVG, for ${markup.slice(0, 13)}`, async () => {
      const chart = await mount(markup, properties);
      const painted = await createImageBitmap(await chart.toPNG());
      const { width, height } = painted;
      const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(chart.toSVG())}` });
      await image.decode();
      const [ours, theirs] = await Promise.all(
        [painted, image].map((each) => pixelsOf({ image: each, width, height })),
      );
      const share = ours.filter((value, index) => Math.abs(value - theirs[index]) > 80).length / ours.length;
      assert.isBelow(share, 0.002);
    });

  it('that cannot be made says why', async () => {
    const chart = await mount(`<bar-chart download>${CSV}</bar-chart>`);
    const { toBlob } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.toBlob = (give) => give(null);
    findAll(chart, '[part~=download]').at(-1).click();
    await until(() => find(chart, '[part=error]')).finally(() =>
      Object.assign(HTMLCanvasElement.prototype, { toBlob }),
    );
    assert.match(textsOf(chart, '[part=error]')[0], /too large for this browser/);
  });
});

it('takes an equal list for no change, and one that was added to for a change', async () => {
  const y = ['a'];
  const chart = await mount('<line-graph zoom></line-graph>', {
    y,
    data: { t: cloud.x, a: cloud.y, b: cloud.y.toReversed() },
  });
  find(chart, '[part=zoom] button').click();
  await settled();
  await change(chart, { y: ['a'] });
  assert.match(textsOf(chart, '.remark').join(), /Showing/);
  chart.y.push('b');
  await change(chart, { y: [...chart.y] });
  assert.lengthOf(findAll(chart, '[part~=line]'), 2);
});

it('has a heading one level under the one before it, unless the author gives one', async () => {
  const main = (
    await mount(
      `<h2>Part</h2><bar-chart heading="A">${CSV}</bar-chart><data-table><h4 slot="heading">B</h4>${CSV}</data-table>`,
    )
  ).parentElement;
  const headings = [...main.children].slice(1).map((each) => find(each, '.heading'));
  assert.deepEqual(
    headings.map(({ role, ariaLevel }) => [role, ariaLevel]),
    [
      ['heading', '3'],
      [null, null],
    ],
  );
});
