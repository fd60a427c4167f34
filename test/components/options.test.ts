import {
  assert,
  change,
  csvUrl,
  find,
  findAll,
  focused,
  mount,
  namesOf,
  press,
  tabTo,
  textsOf,
} from '../support/page.js';

const ticksOf = (chart) => textsOf(chart, '[part=tick-label]');

describe('an axis of shares', () => {
  for (const tag of ['bar-chart', 'line-graph']) {
    it(`takes the y options of <${tag}>, and leaves y-format to the values`, async () => {
      const options = 'y-max="50%" y-ticks="0, 25%, 50%" y-rule="40%" y-label="Share" y-format="currency:EUR"';
      const chart = await mount(`<${tag} stacked="percent" ${options}>k,v,w\na,3,1\nc,5,1</${tag}>`);
      assert.deepEqual(ticksOf(chart), ['0%', '25%', '50%', 'a', 'c']);
      assert.deepEqual(textsOf(chart, '[part=rule-label], [part=axis-title]'), ['Share', '40%']);
      await change(chart, { yMax: 'abc' });
      assert.equal(chart.error.code, 'bad-option');
    });
  }
});

describe('a narrow chart', () => {
  it('thins even ticks evenly', async () => {
    const ticks = 'y-ticks="0, 2000, 4000, 6000, 8000, 10000" y-max="10000"';
    for (let width = 200; width <= 320; width += 20) {
      const chart = await mount(`<bar-chart horizontal ${ticks}>k,v\nA long name,9000</bar-chart>`, {}, width);
      const values = ticksOf(chart)
        .map((text) => Number(text.replace(',', '')))
        .filter(Number.isFinite);
      assert.isAbove(values.length, 1);
      assert.deepEqual(
        values,
        values.map((_, index) => index * values[1]),
      );
    }
  });

  it('keeps the ends of names that would be cut to the same start', async () => {
    const rows = ['small', 'large'].map((size) => `Unknown bird of the northern coasts - ${size},1`).join('\n');
    const chart = await mount(`<bar-chart horizontal y-ticks="0">k,v\n${rows}</bar-chart>`, {}, 260);
    assert.deepEqual(
      ticksOf(chart)
        .filter((line) => line.includes('…'))
        .map((line) => line.slice(-4)),
      ['mall', 'arge'],
    );
  });
});

it('holds about the height of a chart while it loads, at any width', async () => {
  for (const width of [320, 600, 960]) {
    const chart = await mount('<bar-chart heading="Sales">k,v\na,1\nb,2</bar-chart>', {}, width);
    const twin = Object.assign(chart.cloneNode(), { src: csvUrl('k,v\na,1', { delay: 300, width }) });
    chart.after(twin);
    await twin.updateComplete;
    assert.isNotNull(find(twin, '.reserved'));
    assert.closeTo(twin.offsetHeight, chart.offsetHeight, 4);
  }
});

it('shows a marker in the legend for a series that has no line', async () => {
  const chart = await mount('<line-graph lines="a" points="b" legend="top">x,a,b\n1,1,2\n2,3,1</line-graph>');
  assert.deepEqual(
    findAll(chart, '.legend .swatch path').map((path) => path.getAttribute('class')),
    ['line', 'point'],
  );
});

it('takes a choice as a flag too, in every spelling that frameworks write', async () => {
  const rows = 'x,y\n1,1\n1,2\n2,3\n2,5';
  const cases = [
    ['data-table', 'totals', 'tfoot'],
    ['scatter-plot', 'trend', '[part=trend]'],
    ['bar-chart', 'errorBars', '[part=error-bar]'],
  ];
  for (const [tag, property, selector] of cases) {
    const element = await mount(`<${tag}>${rows}</${tag}>`);
    for (const [value, isOn] of [
      ['', true],
      ['false', false],
      [true, true],
      [false, false],
      ['true', true],
    ]) {
      await change(element, { [property]: value });
      assert.deepEqual([element.error, find(element, selector) !== null], [undefined, isOn], `${property} ${value}`);
    }
  }
});

describe('categories that are numbers', () => {
  it('are named alike by a number and by its string', async () => {
    const chart = await mount('<bar-chart y-ticks="0">n,v\n1,5\n2,6\n3,7\n4,8\n5,9</bar-chart>');
    for (const xMin of [3, '3']) {
      await change(chart, { xMin });
      assert.deepEqual(ticksOf(chart), ['3', '4', '5']);
    }
    await change(chart, { xMin: undefined, xTicks: [1, 2] });
    assert.deepEqual(ticksOf(chart), ['1', '2']);
  });
});

describe("an author's function that throws", () => {
  const fail = () => {
    throw new Error('no luck');
  };

  for (const [property, option] of Object.entries({
    xFormat: 'x-format',
    yFormat: 'y-format',
    pointColor: 'pointColor',
  })) {
    it(`is named in the error: ${property}`, async () => {
      const { error } = await mount('<bar-chart>k,v\na,3</bar-chart>', { [property]: fail });
      assert.match(error.message, new RegExp(`^The function in ${option} threw .*: no luck$`));
      assert.equal(error.cause.message, 'no luck');
    });
  }

  it('is told that a missing cell is null', async () => {
    const formatters = { v: (value) => value.toFixed(1) };
    const { error } = await mount('<data-table>k,v\na,3\nb,</data-table>', { formatters });
    assert.match(error.message, /formatters\["v"\] threw an error for a missing value/);
  });
});

describe('ready', () => {
  const made = () => Object.assign(document.createElement('bar-chart'), { data: 'k,v\na,3' });

  it('does not hang on an element that is never put in the page', async () => {
    const chart = made();
    await chart.ready;
    assert.isUndefined(chart.plotted);
  });

  it('waits for one that is put there straight afterwards', async () => {
    const [parent, chart] = [await mount('<div></div>'), made()];
    const { ready } = chart;
    parent.append(chart);
    await ready;
    assert.lengthOf(findAll(chart, '[part=bar]'), 1);
  });
});

describe('<data-table>', () => {
  it('gives focus back to the button of a list of values on Escape', async () => {
    const table = await mount('<data-table filterable>k,n\na,1\nb,2\na,3</data-table>');
    const button = find(table, '.choose');
    await tabTo(table, button);
    await press('Enter', 'Tab');
    assert.equal(focused(table).type, 'checkbox');
    await press('Escape');
    assert.isTrue(focused(table) === button);
    assert.isNull(find(table, ':popover-open'));
  });

  it('is named by its <label>', async () => {
    const csv = 'k,n\na,1';
    const form = await mount(
      `<form><label for="t">Stock</label><data-table id="t">${csv}</data-table><label>Orders <data-table>${csv}</data-table></label></form>`,
    );
    const names = [...form.querySelectorAll('data-table')].flatMap((table) => textsOf(table, 'caption'));
    assert.deepEqual(names, ['Stock', 'Orders']);
  });
});

describe('<csv-data>', () => {
  it('matches the names of appended rows as names are matched elsewhere', async () => {
    const source = await mount('<csv-data>t,v\n1,2</csv-data>');
    source.appendRows({ T: 3, ' V': 4 });
    await source.ready;
    assert.deepEqual(source.table.toObjects(), [
      { t: 1, v: 2 },
      { t: 3, v: 4 },
    ]);
  });
});

describe('<stats-table>', () => {
  const CSV = 'g,h,a,b,c\np,x,1,3,9\np,y,2,5,1\nq,x,3,7,4\nq,y,4,9,2\nq,y,5,11,8';
  const resultOf = async (attributes, csv = CSV) =>
    (await mount(`<stats-table ${attributes}>${csv}</stats-table>`)).result;

  it('analyses the columns that are named, whichever attribute names them', async () => {
    assert.equal((await resultOf('analysis="pca" y="a, c"')).rowCount, 2);
    assert.deepEqual(namesOf(await resultOf('analysis="crosstab" columns="h, g"')), ['h', 'p', 'q', 'Total']);
    assert.deepEqual(namesOf(await resultOf('analysis="correlation" y="c"')), ['Column', 'c', 'a', 'b']);
    assert.deepEqual((await resultOf('analysis="regression" columns="a, g"')).column('Term').toArray(), [
      '(Intercept)',
      'g: q',
    ]);
    // b = 1 + 2a.
    const fit = await resultOf('analysis="regression" columns="a, b"');
    assert.deepEqual(fit.column('Term').toArray(), ['(Intercept)', 'a']);
    assert.closeTo(fit.column('Estimate').get(1), 2, 1e-12);
  });

  it('makes an ANOVA table with one residual degree of freedom', async () => {
    // Between: 2 × (2 − 4)² + (8 − 4)² = 24. Within: 2. F(1, 1) is a squared Cauchy variable.
    const [between] = (await resultOf('analysis="anova"', 'g,v\na,1\na,3\nb,8')).toObjects();
    assert.closeTo(between.F, 12, 1e-12);
    assert.closeTo(between.p, 1 - (2 / Math.PI) * Math.atan(Math.sqrt(12)), 1e-12);
  });
});

describe('summaries of spreads', () => {
  it('count the rows of a histogram, not its bins', async () => {
    const { summary } = await mount('<histogram-chart bins="2">age\n20\n22\n25\n28\n40</histogram-chart>');
    assert.equal(
      summary,
      'Histogram of age. 5 rows fall in 2 bins from 20 to 40. Their mean is 27 and their median 25. The fullest bin is 20 to 30, with 4.',
    );
  });

  it('count the values of a box plot, and call medians medians', async () => {
    const { summary } = await mount('<box-plot x="g">g,v\na,1\na,2\na,3\nb,5\nb,7\nb,9</box-plot>');
    assert.include(summary, 'Box plot of 6 values: v by g.');
    assert.match(summary, /The lowest median is 2 \(a\) and the highest is 7 \(b\)\. Each box/);
  });
});
