import {
  assert,
  assertAccessible,
  change,
  DATA,
  find,
  findAll,
  listen,
  mount,
  namesOf,
  press,
  spoken,
  tabTo,
  textsOf,
} from '../support/page.js';

// Every expected figure is from R 4.2.
const WEATHER = `src="${DATA}seattle-weather.csv"`;
const near = (actual, expected, tolerance = 1e-11) => {
  assert.lengthOf(actual, expected.length);
  expected.forEach((value, index) => assert.closeTo(actual[index], value, Math.abs(value) * tolerance, `at ${index}`));
};
const pick = (record, names) => names.split(' ').map((name) => record[name]);
const remarks = (element) => textsOf(element, '[part=remark], [part=finding]').join(' ');

async function walk(chart, ...keys) {
  await tabTo(chart, find(chart, '[role=slider]'));
  await press(...keys);
  return spoken(chart);
}

describe('trend', () => {
  it('gives an exact fit through the origin no intercept', async () => {
    const a = [1, 2, 3, 4, 5, 6];
    const chart = await mount('<scatter-plot x="a" y="b" trend="linear"></scatter-plot>', {
      data: { a, b: a.map((value) => 2 * value) },
    });
    assert.strictEqual(chart.statistics.trends[0].intercept, 0);
  });

  it('fits a line, says so in words, and follows a search', async () => {
    const table = await mount(
      `<data-table id="t" ${WEATHER}></data-table><scatter-plot from="t" x="temp_min" y="temp_max" trend="linear"></scatter-plot>`,
    );
    const chart = table.nextSibling;
    near(
      pick(chart.statistics.trends[0], 'slope intercept r2 n'),
      [1.281321877659, 5.887690958166, 0.766827133001, 1461],
    );
    assert.include(
      remarks(chart),
      'temp max tends to be 1.28 higher for each 1 more of temp min (temp max = 5.89 + 1.28 × temp min; r² = 0.77, p < 0.001, n = 1,461).',
    );
    assert.include(chart.summary, '1.28 higher');
    await change(table, { search: 'snow' });
    near(pick(chart.statistics.trends[0], 'slope p'), [1.01652506424, 2.18285601339368e-5]);
  });

  it('draws the confidence band and the loess curve where R has them', async () => {
    const chart = await mount(
      `<scatter-plot ${WEATHER} where="weather = snow" x="temp_min" y="temp_max" y-min="-5" y-max="15" y-grid="-5, 15" trend="linear" confidence="0.9"></scatter-plot>`,
    );
    const heightsOf = (part) =>
      [
        ...find(chart, `[part=${part}]`)
          .getAttribute('d')
          .matchAll(/,([\d.-]+)/g),
      ].map(([, y]) => Number(y));
    const { y: top, height } = find(chart, '[part=panel]').getBBox();
    const assertAt = (pixels, values) =>
      values.forEach((value, index) => assert.closeTo(15 - ((pixels[index] - top) / height) * 20, value, 0.002));
    const band = heightsOf('band');
    assertAt(
      [band[0], band[63], band[64], band[127]],
      [2.69434022565373, 13.0626291623138, 9.17146730766694, -0.587440027697234],
    );
    await change(chart, { trend: 'loess', confidence: 0 });
    assertAt([heightsOf('trend')[0], heightsOf('trend').at(-1)], [4.03103676792075, 10.84868201167]);
    assert.isNull(find(chart, '[part=band]'));
  });

  it('fits a quadratic, a slope per year, logarithms, and each series', async () => {
    const trendsOf = async (markup) => (await mount(markup)).statistics.trends;
    const [curve] = await trendsOf(
      `<scatter-plot ${WEATHER} x="temp_min" y="temp_max" trend="quadratic"></scatter-plot>`,
    );
    near(
      [...curve.coefficients, curve.r2],
      [6.78885843462517, 0.856653672039038, 0.0279052383129363, 0.779071966298531],
    );
    const lines = await mount(`<line-graph ${WEATHER} y="temp_max, wind" smooth="30" trend="linear"></line-graph>`);
    near(pick(lines.statistics.trends[0], 'slope p'), [0.927884910893317, 2.15407235883789e-8]);
    assert.deepEqual(
      [lines.statistics.trends.map(({ series }) => series), findAll(lines, '[part=trend]').length],
      [['temp_max', 'wind'], 2],
    );
    assert.include(remarks(lines), 'temp_max tends to be 0.928 higher per year');
    const [logged] = await trendsOf(
      `<scatter-plot src="${DATA}gapminder-health-income.csv" x-scale="log" trend="linear"></scatter-plot>`,
    );
    near(pick(logged, 'intercept slope'), [24.51404827897, 11.8876169933137]);
  });

  const DEGENERATE = {
    '1,1\n2,\n3,2': /too few points/,
    '1,5\n2,5\n3,5': /constant/,
    '1,1\n1,2\n1,3': /x is constant/,
    '1,2\n2,4\n3,6\n4,': /r² = 1, p < 0.001, n = 3, 1 left out/,
  };
  for (const [rows, sentence] of Object.entries(DEGENERATE)) {
    it(`says ${sentence.source}`, async () => {
      const chart = await mount(`<scatter-plot trend="linear">x,y\n${rows}</scatter-plot>`);
      assert.match(remarks(chart), sentence);
      assert.notInclude(chart.shadowRoot.innerHTML + chart.summary, 'NaN');
    });
  }

  it('names attributes that cannot go together', async () => {
    for (const markup of [
      'line-graph trend="linear"',
      'line-graph band="sd"',
      'bar-chart error-bars="ci" aggregate="sum"',
    ]) {
      assert.equal((await mount(`<${markup}>k,n\na,1\nb,2`)).error.code, 'bad-combination');
    }
  });
});

describe('bands and error bars', () => {
  it('shades the extremes or the deviation of each window', async () => {
    const chart = await mount(`<line-graph ${WEATHER} y="temp_max" smooth="30" band="minmax"></line-graph>`);
    const edges = () => pick(chart.statistics.bands[0], 'low high').map((edge) => edge[99]);
    near(edges(), [5, 21.1]);
    await change(chart, { band: 'sd' });
    near(edges(), [7.17799980254537, 14.8620001974546]);
    assert.lengthOf(findAll(chart, '[part=band]'), 1);
  });

  it('gives means their intervals, says what they are, and speaks n', async () => {
    const chart = await mount(`<bar-chart ${WEATHER} x="weather" y="temp_max" error-bars="ci"></bar-chart>`);
    const sun = () => chart.statistics.errorBars.find(({ x }) => x === 'sun');
    near(pick(sun(), 'mean low high n'), [19.861875, 19.2643254269, 20.4594245731, 640]);
    assert.include(remarks(chart), '95% confidence interval of each mean');
    assert.equal(
      await walk(chart, 'ArrowRight', 'ArrowRight'),
      'sun, temp max: 19.862, 95% interval: 19.264 to 20.459, n: 640, 3 of 5',
    );
    for (const [errorBars, high] of [
      ['sd', 27.560133013835],
      ['se', 20.166175366742],
    ]) {
      await change(chart, { errorBars });
      near([sun().high], [high]);
    }
  });

  it('counts missing values, and says when a bar has only one', async () => {
    const chart = await mount('<bar-chart error-bars="se">k,n\na,1\na,3\na,\nb,2</bar-chart>');
    assert.match(remarks(chart), /One bar has a single value.*One missing value/);
    assert.deepEqual(pick(chart.statistics.errorBars[1], 'n low high'), [1, null, null]);
  });
});

describe('<histogram-chart>', () => {
  it('counts into as many bins as asked, and fits a distribution', async () => {
    const chart = await mount(`<histogram-chart ${WEATHER} x="wind" bins="5" fit="normal"></histogram-chart>`);
    const selected = listen(chart, 'point-select');
    assert.deepEqual(
      [namesOf(chart.plotted), chart.plotted.column('Count').toArray()],
      [
        ['wind from', 'wind to', 'Count'],
        [376, 721, 274, 78, 12],
      ],
    );
    near(Object.values(chart.statistics.fits[0].parameters), [3.24113620807666, 1.43733290583646]);
    assert.equal(await walk(chart, 'End', 'Enter'), '7.68 to 9.5, Count: 12, 5 of 5');
    assert.deepEqual([selected[0].rows.rowCount, selected[0].rows.columns.length], [12, 6]);
    assert.include(chart.toSVG(), 'Distribution of wind');
    await assertAccessible();
  });

  it('gives each of a few whole numbers a bin, by series, and says why a fit fails', async () => {
    const chart = await mount('<histogram-chart series="k" fit="gamma">k,n\na,0\na,1\na,1\nb,2\nb,</histogram-chart>');
    assert.deepEqual(chart.plotted.toRows(), [
      [0, 1, 1, 0],
      [1, 2, 2, 0],
      [2, 3, 0, 1],
    ]);
    assert.match(remarks(chart), /a: .*zero or negative.*b: .*too few.*One missing/);
  });
});

describe('<box-plot>', () => {
  it('has the quartiles, whiskers and outliers of each group', async () => {
    const chart = await mount(`<box-plot ${WEATHER} y="temp_max"></box-plot>`);
    const rain = chart.statistics.boxes[1];
    near([...pick(rain, 'n low q1 median q3 high'), rain.outliers.length], [641, 3.9, 10, 12.8, 16.1, 25, 13]);
    assert.deepEqual(chart.plotted.toRows()[1], ['rain', 641, 3.9, 10, 12.8, 16.1, 25]);
    assert.match(await walk(chart, 'ArrowRight'), /^rain, Upper whisker: 25.0, .*Median: 12.8, .*n: 641, 2 of 5$/);
    await assertAccessible();
    await change(chart, { points: true, horizontal: true });
    assert.lengthOf(findAll(chart, '.drawing [part=point]'), 1461);
  });

  it('gives each column a box when there are no groups', async () => {
    const chart = await mount('<box-plot>who,a,b\nx,1,10\ny,3,30\nz,,20</box-plot>');
    assert.deepEqual(
      chart.statistics.boxes.map((box) => pick(box, 'x n missing median')),
      [
        ['a', 2, 1, 2],
        ['b', 3, 0, 20],
      ],
    );
  });
});

describe('<stats-table>', () => {
  const CASES = [
    [
      'columns="wind"',
      0,
      [1461, 0, 3.24113620807666, 1.43782505887462, 0.4, 2.2, 3, 4, 9.5],
      /wind has a mean of 3.241/,
    ],
    [
      'analysis="correlation"',
      3,
      [0.328045089935292, -0.164856634874955, -0.0741852253732531, 1],
      /temp_max and temp_min are the most closely associated/,
    ],
    [
      'analysis="t-test" y="temp_max" where="weather in (rain, sun)"',
      0,
      [
        -6.40727281591264, -7.11793655774437, -5.69660907408091, -17.6904282520632, 1092.97320779925,
        8.86633320826293e-62,
      ],
      /6.41 higher for sun than for rain \(p < 0.001\)/,
    ],
    [
      'analysis="anova" x="weather" y="temp_max"',
      0,
      [4, 16301.3785940147, 4075.34464850367, 94.8386547734, 9.41157496864976e-72],
      /F\(4, 1456\) = 94.8/,
    ],
    [
      'analysis="regression" y="temp_max" x="wind, weather" adjust="holm"',
      2,
      [
        -2.10331416476078, 0.94980556230183, -3.9664487148915, -0.240179614630058, -2.21446814826337,
        0.0269510790126978, 0.0733050190883412,
      ],
      /compared with weather: drizzle/,
    ],
    [
      'analysis="pca"',
      0,
      [1.41009298369577, 1.41009298369577 ** 2, 1.41009298369577 ** 2 / 4, 1.41009298369577 ** 2 / 4],
      /first component holds 50%/,
    ],
  ];
  for (const [attributes, row, figures, sentence] of CASES) {
    it(`agrees with R for ${attributes}`, async () => {
      const table = await mount(`<stats-table ${WEATHER} ${attributes}></stats-table>`);
      near(table.result.toRows()[row].slice(1), figures);
      assert.match(remarks(table), sentence);
      await assertAccessible();
    });
  }

  it("shows Tukey's pairs, and a crosstab with its test", async () => {
    const anova = await mount(`<stats-table ${WEATHER} analysis="anova" y="temp_max"></stats-table>`);
    assert.deepEqual(
      [...findAll(anova, 'tbody')[1].rows[0].cells].map((cell) => cell.textContent),
      ['rain − drizzle', '-2.472', '-5.031', '0.087', '0.064'],
    );
    const counts = await mount(
      `<stats-table src="${DATA}birdstrikes.csv" analysis="crosstab" x="Wildlife Size" y="Time of day"></stats-table>`,
    );
    assert.deepEqual(counts.result.toObjects()[0], {
      'Wildlife Size': 'Large',
      Day: 316,
      Night: 353,
      Dusk: 52,
      Dawn: 23,
      Total: 744,
    });
    assert.include(remarks(counts), 'are associated (χ²(6) = 392, p < 0.001)');
  });

  it('tests nothing in an exact fit, but does in a nearly exact one', async () => {
    const fit = (last) =>
      mount(`<stats-table analysis="regression">a,b\n1,2\n2,4\n3,6\n4,8\n5,10\n6,${last}</stats-table>`);
    const exact = await fit(12);
    const [intercept, slope] = exact.result.toObjects();
    assert.deepEqual([intercept.Estimate, intercept.p, slope.p], [0, null, null]);
    near([slope.Estimate], [2]);
    assert.match(remarks(exact), /100% of the variation in b \(R²\s=\s1\)/);
    assert.isBelow((await fit(12.000000001)).result.toObjects()[1].p, 1e-30);
  });

  it('shows a huge figure with an exponent', async () => {
    assert.include(textsOf(await mount('<stats-table>n\n2e30\n4e30</stats-table>'), 'td'), '3e30');
  });

  for (const attributes of ['anova" x="g" y="a, b', 'regression" x="g" y="a, b', 'crosstab" x="g, k']) {
    it(`refuses to drop a listed column from ${attributes}`, async () => {
      const element = await mount(`<stats-table analysis="${attributes}">g,k,a,b\nx,u,1,2\ny,v,3,5</stats-table>`);
      assert.match(element.error.message, /^[xy] cannot be "\w, \w"\. Use one of/);
    });
  }

  const DEGENERATE = [
    ['regression" y="c" x="a, b', 'a,b,c\n1,2,3\n2,4,1\n3,6,7\n4,8,2\n5,,1', /b can be worked out.*n = 4; one row/],
    ['regression', 'a,b\n1,2\n2,3', /at least 3 complete rows/],
    ['pca', 'a,b\n1,2\n2,2\n3,2', /b is the same in every row/],
    ['correlation', 'a,b\n1,2\n2,2\n3,2', /No correlation/],
    ['t-test', 'k,n\na,1\na,2\nb,3', /at least two values/],
    ['anova', 'k,n\na,1\na,1\nb,3\nb,3', /do not vary/],
    ['crosstab', 'k,j\na,x\nb,x', /j is the same/],
    ['describe', 'n\n5', /mean of 5/],
  ];
  for (const [analysis, csv, sentence] of DEGENERATE) {
    it(`says ${sentence.source}, and never NaN`, async () => {
      const table = await mount(`<stats-table analysis="${analysis}">${csv}</stats-table>`);
      assert.match(remarks(table), sentence);
      assert.notInclude(table.shadowRoot.innerHTML, 'NaN');
    });
  }

  it('tells a t-test of many groups what to do', async () => {
    assert.match(
      (await mount(`<stats-table ${WEATHER} analysis="t-test"></stats-table>`)).error.message,
      /two groups.*where.*anova/,
    );
  });
});
