import {
  assert,
  buttonNamed,
  change,
  DATA,
  downloaded,
  emulate,
  find,
  findAll,
  frame,
  inChromium,
  mount,
  namesOf,
  settled,
  textsOf,
  until,
  warningsOf,
} from '../support/page.js';

const HARVEST = 'orchard,apples,pears\nNorth,120,80\nMill,95,110\nBrook,60,40';
const boxes = (element, part) => findAll(element, `.drawing [part=${part}]`).map((mark) => mark.getBBox());
const yTicks = (element) => textsOf(element, '[part=tick-label][text-anchor=end]');
const xTicks = (element) => textsOf(element, '[part=tick-label][text-anchor=middle]');
const colorOf = (element, selector) => findAll(element, selector).map((mark) => getComputedStyle(mark).color);

describe('real data with only src', () => {
  it('draws stocks.csv as five lines over time', async () => {
    const chart = await mount(`<line-graph src="${DATA}stocks.csv"></line-graph>`);
    assert.deepEqual(namesOf(chart.plotted), ['date', 'MSFT', 'AMZN', 'IBM', 'GOOG', 'AAPL']);
    assert.deepEqual(chart.plotted.toRows()[0], [new Date('2000-01-01'), 39.81, 64.56, 100.52, null, 25.94]);
    assert.deepEqual(
      [boxes(chart, 'line').length, textsOf(chart, '[part=series-label]').length, chart.notices],
      [5, 5, []],
    );
    assert.includeMembers(xTicks(chart), ['2000', '2010']);
  });

  it('draws the weather as lines and gapminder as points', async () => {
    const lines = await mount(`<line-graph src="${DATA}seattle-weather.csv"></line-graph>`);
    assert.deepEqual(namesOf(lines.plotted), ['date', 'precipitation', 'temp_max', 'temp_min', 'wind']);
    const points = await mount(`<scatter-plot src="${DATA}gapminder-health-income.csv"></scatter-plot>`);
    assert.deepEqual([namesOf(points.plotted), boxes(points, 'point').length], [['income', 'health'], 187]);
  });

  it('draws a line for each country of a World Bank file', async () => {
    const chart = await mount(
      '<line-graph src="/test/fixtures/csv/world-bank.csv" transpose="Country Name"></line-graph>',
    );
    assert.deepEqual(
      [namesOf(chart.plotted), boxes(chart, 'line').length, xTicks(chart)],
      [['Year', 'Northland', 'Southia, Rep.'], 2, ['2020', '2021', '2022']],
    );
  });
});

describe('marks', () => {
  it('gives bars lengths in proportion, from zero', async () => {
    const bars = boxes(await mount(`<bar-chart y="apples">${HARVEST}</bar-chart>`), 'bar');
    assert.closeTo(bars[0].height / bars[2].height, 2, 0.01);
    assert.closeTo(bars[0].y + bars[0].height, bars[2].y + bars[2].height, 0.02);
    const flat = boxes(await mount(`<bar-chart y="apples" horizontal>${HARVEST}</bar-chart>`), 'bar');
    assert.closeTo(flat[0].width / flat[2].width, 2, 0.01);
    assert.isBelow(flat[0].y, flat[1].y);
  });

  it('stacks negative values downward, a pixel apart', async () => {
    const chart = await mount('<bar-chart stacked>q,a,b,c,d\nQ,10,-5,20,-5</bar-chart>');
    const [a, b, c, d] = boxes(chart, 'bar');
    assert.closeTo(a.y + a.height, b.y, 0.02);
    assert.closeTo(a.y - (c.y + c.height), 1, 0.02);
    assert.closeTo(d.y - (b.y + b.height), 1, 0.02);
  });

  it('breaks a line at an empty cell, keeps a lone point, and joins over an absent row', async () => {
    const gaps = await mount('<line-graph src="/test/fixtures/csv/gaps-and-zero.csv" y="last year"></line-graph>');
    assert.deepEqual(
      [find(gaps, '.drawing .line').getAttribute('d').split(/[ML]/).length - 1, boxes(gaps, 'point').length],
      [2, 1],
    );
    const long = await mount('<line-graph src="/test/fixtures/csv/owid-long.csv"></line-graph>');
    assert.match(find(long, '.drawing .line').getAttribute('d'), /^M[^ML]+L[^ML]+$/);
    assert.deepEqual(long.plotted.toRows()[1], [2005, null, 14]);
  });

  it('shows values, sizes, labels and rules', async () => {
    const bars = await mount(`<bar-chart y="apples" show-values y-rule="150">${HARVEST}</bar-chart>`);
    assert.deepEqual(
      [textsOf(bars, '[part=value-label]'), textsOf(bars, '[part=rule-label]')],
      [['120', '95', '60'], ['150']],
    );
    const points = await mount('<scatter-plot size="s" label="who">x,y,s,who\n1,1,400,A\n2,3,100,B</scatter-plot>');
    const [large, small] = boxes(points, 'point');
    assert.closeTo(large.width / small.width, 2, 0.01);
    assert.deepEqual(textsOf(points, '[part=point-label]'), ['A', 'B']);
  });

  it('gives lines and markers to the series that are listed', async () => {
    const chart = await mount(`<line-graph lines="apples" points="pears" legend="top">${HARVEST}</line-graph>`);
    const [apples, pears] = colorOf(chart, '.legend .swatch');
    assert.deepEqual(
      [colorOf(chart, '.drawing .line'), colorOf(chart, '.drawing .point')],
      [[apples], [pears, pears, pears]],
    );
  });

  it('takes colors, pointColor and custom properties', async () => {
    const pointColor = ({ x, series }) => (x === 'Mill' && series === 'apples' ? 'rgb(9, 9, 9)' : undefined);
    const chart = await mount(
      `<bar-chart colors="rgb(1, 2, 3)" style="--chartbook-color-2: rgb(4, 5, 6)">${HARVEST}</bar-chart>`,
      { pointColor },
    );
    assert.deepEqual(colorOf(chart, '.drawing .bar').slice(0, 4), [
      'rgb(1, 2, 3)',
      'rgb(9, 9, 9)',
      'rgb(1, 2, 3)',
      'rgb(4, 5, 6)',
    ]);
  });

  it('keeps a series its colour when others are hidden or filtered out', async () => {
    const chart = await mount(`<line-graph src="${DATA}stocks.csv"></line-graph>`);
    const colors = colorOf(chart, '.drawing .line');
    buttonNamed(chart, 'MSFT').click();
    await settled();
    assert.deepEqual(
      [colorOf(chart, '.drawing .line'), buttonNamed(chart, 'MSFT').ariaPressed],
      [colors.slice(1), 'false'],
    );
    assert.notInclude(namesOf(chart.plotted), 'MSFT');
    await change(chart, { where: 'symbol in (IBM, AAPL)' });
    assert.deepEqual(colorOf(chart, '.drawing .line'), [colors[2], colors[4]]);
    await change(chart, { where: 'symbol = AAPL' });
    assert.deepEqual(colorOf(chart, '.drawing .line'), [colors[4]]);
  });
});

describe('axes', () => {
  const LINE = 'x,y\n0,0.1\n10,0.3';
  const CASES = [
    ['y-min="0" y-max="0.4" y-ticks="4"', ['0', '0.1', '0.2', '0.3', '0.4']],
    ['y-ticks="0.15, 0.25"', ['0.15', '0.25']],
    ['y-ticks="0.2,"', ['0.2']],
    ['y-ticks="0"', []],
    ['y-ticks="0.1, 0.3" y-format="percent"', ['10%', '30%']],
    ['y-ticks="0.1, 0.3" y-format="fixed:3"', ['0.100', '0.300']],
    ['y-max="2500" y-ticks="1200, 2000" y-format="compact"', ['1.2K', '2K']],
    ['y-max="3e6" y-ticks="1200000,"', ['1.2M']],
    ['y-max="20" y-ticks="10, 20" y-format="currency:EUR"', ['€10', '€20']],
    ['y-scale="log" y-min="0.001" y-max="1000" y-ticks="3"', ['0.01', '1', '100']],
  ];
  for (const [attributes, labels] of CASES) {
    it(`labels ${attributes}`, async () =>
      assert.deepEqual(yTicks(await mount(`<line-graph ${attributes}>${LINE}</line-graph>`)), labels));
  }

  it('takes typed values and functions as properties', async () => {
    const properties = {
      yTicks: [0.2],
      yFormat: (value) => `<${value}>`,
      xMin: 2,
      xMax: 4,
      xTicks: [2, 4],
      xGrid: [3],
      yGrid: 0,
      xLabel: 'Time',
      points: '',
    };
    const chart = await mount(`<line-graph>${LINE}</line-graph>`, properties);
    assert.deepEqual(
      [yTicks(chart), xTicks(chart), textsOf(chart, '[part=axis-title]'), boxes(chart, 'gridline').length],
      [['<0.2>'], ['2', '4'], ['Time'], 1],
    );
  });

  it('labels months as written, and reads ends as dates', async () => {
    const chart = await mount('<line-graph src="/test/fixtures/csv/month-starts.csv"></line-graph>');
    assert.deepEqual(xTicks(chart), ['Jan', '2022', 'Feb', 'Mar']);
    await change(chart, { xMin: '2022-02-01' });
    assert.deepEqual(xTicks(chart), ['Feb', '2022', 'Mar']);
  });

  it('says what a log axis left out', async () => {
    const chart = await mount('<line-graph y-scale="log">x,y\n1,0\n2,10\n3,-1\n4,100</line-graph>');
    assert.deepEqual(warningsOf(chart), ['log-omitted']);
    assert.match(textsOf(chart, '[part=remark]')[0], /^2 values/);
  });

  const WRONG = {
    aggregate: /sum, mean/,
    'y-scale': /linear, log/,
    'x-scale': /time, category/,
    'y-format': /percent, compact/,
    'y-min': /a number/,
    'y-ticks': /a number/,
    legend: /auto, top, none/,
    colors: /CSS colours/,
    stacked: /percent/,
    sort: /-value/,
    limit: /whole number/,
  };
  for (const [name, allowed] of Object.entries(WRONG)) {
    it(`says what ${name} allows`, async () => {
      const { error } = await mount(`<bar-chart ${name}="wrong">${HARVEST}</bar-chart>`);
      assert.include(error.message, `${name} cannot be "wrong"`);
      assert.match(error.message, allowed);
    });
  }
});

describe('size', () => {
  it('lays out again as its flex parent shrinks and grows', async () => {
    const parent = await mount(`<div style="display:flex"><div><bar-chart>${HARVEST}</bar-chart></div></div>`);
    const chart = parent.querySelector('bar-chart');
    for (const width of [300, 700]) {
      parent.style.width = `${width}px`;
      await until(() => find(chart, '.drawing').getAttribute('width') === String(width));
    }
  });

  it('draws when it is first shown, and fills a height that the page sets', async () => {
    const chart = await mount(`<bar-chart hidden style="height:200px">${HARVEST}</bar-chart>`, {}, 400);
    chart.hidden = false;
    await until(() => find(chart, '.drawing').getAttribute('width') === '400');
    assert.isAtMost(find(chart, '.footer').getBoundingClientRect().bottom, chart.getBoundingClientRect().bottom + 0.5);
  });
});

describe('a million rows', () => {
  const x = new Float64Array(1e6).map((_, index) => index);
  const y = x.map((index) => (index === 654_321 ? 500 : Math.sin(index / 7)));

  it('keeps the DOM small and shows a one-row spike', async () => {
    const chart = await mount('<line-graph y-max="500"></line-graph>', { data: { x, y } });
    const line = find(chart, '.drawing .line');
    assert.isBelow(findAll(chart, '*').length, 150);
    assert.isBelow(line.getAttribute('d').length, 50_000);
    assert.isAbove(line.getBBox().height, 200);
    assert.equal(chart.plotted.rowCount, 1e6);
  });

  it('says that the bars are too many, and how to have fewer', async () => {
    const chart = await mount('<bar-chart></bar-chart>', { data: { x, y } });
    assert.match(chart.notices[0].message, /aggregate.*limit/);
    assert.isBelow(findAll(chart, '*').length, 200);
  });

  inChromium('paints points on a canvas, and again when the theme changes', async () => {
    const chart = await mount('<scatter-plot y-max="1"></scatter-plot>', { data: { x, y } });
    const canvas = find(chart, 'canvas');
    const middle = () => canvas.getContext('2d').getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data;
    // A canvas stores colours multiplied by their opacity, which rounds them.
    const isPainted = (...color) => color.every((channel, index) => Math.abs(middle()[index] - channel) < 4);
    assert.isBelow(findAll(chart, '*').length, 150);
    assert.isTrue(isPainted(46, 107, 197));
    await frame();
    await emulate({ 'prefers-color-scheme': 'dark' });
    await until(() => isPainted(89, 162, 250));
    chart.parentElement.style.setProperty('--chartbook-color-1', 'rgb(200, 0, 0)');
    await until(() => isPainted(200, 0, 0));
  });
});

describe('export', () => {
  const MARKED = `<bar-chart heading="<i>Title</i>" note="Source & co" download><script type="text/csv">name,a,b\n<script>alert(1)<\u200b/script>,1,2\n=SUM(A1)\u0007,3,-4</script></bar-chart>`;

  it('gives an SVG that stands alone, with text as text', async () => {
    const markup = (await mount(MARKED, {}, 900)).toSVG();
    const svg = new DOMParser().parseFromString(markup, 'image/svg+xml');
    assert.isNull(svg.querySelector('parsererror, script, i, style, [class], [style]'));
    assert.includeMembers(
      [...svg.querySelectorAll('text')].map((text) => text.textContent),
      ['<i>Title</i>', 'a', 'b', '<script>alert(1)<\u200b/script>', 'Source & co'],
    );
    assert.notMatch(markup, /var\(|currentcolor|light-dark|color-mix/i);
    assert.equal(svg.querySelector('[clip-path] rect').getAttribute('fill'), 'rgb(46, 107, 197)');
  });

  it('gives a PNG that shows the marks', async () => {
    const image = await createImageBitmap(await (await mount('<bar-chart>a,n\nx,1</bar-chart>')).toPNG());
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    assert.deepEqual(
      [image.width, ...context.getImageData(image.width / 2, image.height * 0.6, 1, 1).data],
      [1344, 46, 107, 197, 255],
    );
  });

  it('downloads the plotted values with a byte-order mark and inert formulas', async () => {
    const chart = await mount(MARKED);
    const { name, text } = await downloaded(() => buttonNamed(chart, 'Download CSV').click());
    assert.equal(name, 'i-title-i.csv');
    assert.match(text, /^\ufeffname,a,b\r\n.*\r\n'=SUM\(A1\).,3,-4\r\n$/);
    for (const [format, type] of [
      ['SVG', 'image/svg+xml'],
      ['PNG', 'image/png'],
    ]) {
      assert.equal((await downloaded(() => buttonNamed(chart, `Download ${format}`).click())).blob.type, type);
    }
  });

  it('says why there is nothing to export', async () => {
    const chart = await mount('<bar-chart></bar-chart>');
    assert.throws(() => chart.toSVG(), /no chart to export/);
  });
});

describe('exact arrangements', () => {
  it('gives each row a place with x-scale="rows"', async () => {
    for (const tag of ['bar-chart', 'line-graph', 'scatter-plot']) {
      const chart = await mount(`<${tag} x="year" y="n" x-scale="rows">year,n\n2020,1\n2001,2\n2020,3</${tag}>`);
      assert.deepEqual([xTicks(chart), warningsOf(chart)], [['2020', '2001', '2020'], []]);
    }
  });

  it('piles from the last series with reverse-stack', async () => {
    const [apples, , , pears] = boxes(await mount(`<bar-chart stacked reverse-stack>${HARVEST}</bar-chart>`), 'bar');
    assert.closeTo(apples.y + apples.height, pears.y, 1.01);
  });

  it('backs a value inside a bar with the colour of that bar', async () => {
    const chart = await mount(`<bar-chart stacked show-values>${HARVEST}</bar-chart>`, { pointColor: () => 'red' });
    assert.deepEqual([...new Set(colorOf(chart, '[part=value-label]'))], ['rgb(255, 0, 0)']);
  });

  it('shows no title for an empty heading, and still has a name', async () => {
    const chart = await mount(`<bar-chart heading="" y="pears">${HARVEST}</bar-chart>`);
    assert.deepEqual([find(chart, '[part=heading]'), find(chart, 'figure').ariaLabel], [null, 'Pears by orchard']);
    assert.include(chart.toSVG(), 'North');
  });

  it('leaves a series to the theme where colors has an empty item', async () => {
    const themed = colorOf(await mount(`<bar-chart>${HARVEST}</bar-chart>`), '[part=bar]');
    const mixed = colorOf(await mount(`<bar-chart>${HARVEST}</bar-chart>`, { colors: ['', 'red'] }), '[part=bar]');
    assert.deepEqual([mixed[0], mixed[3]], [themed[0], 'rgb(255, 0, 0)']);
  });
});
