import { assert, assertAccessible, change, clean, find, mount, textsOf, warningsOf } from '../support/page.js';

const table = (attributes, csv) => mount(`<stats-table ${attributes}>${csv}</stats-table>`);
const cell = ({ result }, name, row = 0) => result.column(name).get(row);
const findingOf = (element) => clean(find(element, '[part=finding]')).replaceAll('\u00a0', ' ');
const remarkOf = (element) => clean(find(element, '[part=remark]'));

// The figures are R 4.2's, for the call that each test names.
const BEFORE = [12.1, 9.4, 15.2, 11.0, 13.7, 8.8, 10.5];
const AFTER = [13.0, 9.9, 16.9, 10.8, 15.1, 10.0, ''];
const WIDE = ['before,after', ...BEFORE.map((value, row) => `${value},${AFTER[row]}`)].join('\n');
const LONG = [
  'who,time,kg',
  ...BEFORE.map((value, row) => `P${row},before,${value}`),
  ...AFTER.map((value, row) => `P${row},after,${value}`).reverse(),
].join('\n');

describe('pairs and single samples', () => {
  it('t.test(paired = TRUE), from rows or from cases in any order', async () => {
    for (const [attributes, csv] of [
      ['y="before, after"', WIDE],
      ['x="time" y="kg"', LONG],
    ]) {
      const element = await table(`analysis="t-test" paired ${attributes}`, csv);
      assert.closeTo(cell(element, 'p'), 0.0220428959, 1e-9);
      assert.match(findingOf(element), /0\.917 higher for after than for before/);
      assert.match(remarkOf(element), /left out/);
      await assertAccessible();
      element.closest('main').remove();
    }
  });

  it('pairs by the column that names the cases, and never against it', async () => {
    const paired = (csv) => table('analysis="t-test" x="t" y="v" paired', csv.replaceAll(' ', '\n'));
    assert.match(
      remarkOf(await paired('score,id,t,v 1,a,pre,1 2,b,pre,5 3,c,pre,9 3,a,post,2 1,b,post,7 2,c,post,10')),
      /paired by id/,
    );
    const rows = 'id,t,v a,pre,1 b,pre,5 c,pre,9 d,pre,14 d,post,15 c,post,11 b,post,6';
    const element = await paired(`${rows} ,post,2`);
    assert.closeTo(cell(element, 'Difference'), -4 / 3, 1e-12);
    assert.match(remarkOf(element), /^n = 6\. .*3 pairs\. 2 values have no partner/);
    assert.match((await paired(`${rows} b,post,7`)).error.message, /"b" comes twice/);
  });

  it('names paired where two columns are taken for groups', async () => {
    assert.match(remarkOf(await table('analysis="t-test" y="before, after"', WIDE)), /set paired/);
  });

  it('t.test(mu = 9)', async () => {
    const element = await table('analysis="t-test" y="before" mu="9"', WIDE);
    assert.closeTo(cell(element, 'p'), 0.0271790489, 1e-9);
    assert.match(findingOf(element), /11\.53, which is clearly above 9/);
    await change(element, { mu: 'nine' });
    assert.match(element.error.message, /mu cannot be "nine"/);
  });

  it('wilcox.test, of pairs and of groups', async () => {
    const element = await table('analysis="rank-test" y="before, after" paired', WIDE);
    assert.deepEqual([cell(element, 'V'), cell(element, 'p')], [1, 0.0625]);
    await change(element, { paired: false });
    assert.closeTo(cell(element, 'p'), 0.6282051282, 1e-9);
  });

  it('refuses groups that cannot be paired, and says what has no effect', async () => {
    assert.match(
      (await table('analysis="t-test" paired', 'g,v\na,1\na,2\na,4\nb,2\nb,5')).error.message,
      /3 and 2 rows/,
    );
    assert.match(warningsOf(await table('paired', WIDE)).join(), /no-effect|paired has no effect/);
  });
});

describe('counts and outcomes', () => {
  const COUNTS = 'dose,cured,Freq\nlow,No,11\nlow,Yes,3\nhigh,No,4\nhigh,Yes,9';

  it('names weight and exact where they would help', async () => {
    const element = await table('analysis="crosstab"', COUNTS);
    assert.match(remarkOf(element), /Set exact.*weight="Freq"/);
    await change(element, { weight: 'Freq', exact: true });
    assert.match(findingOf(element), /are associated \(p = 0.021\)/);
    assert.match(remarkOf(element), /^n = 27\./);
  });

  it('gives the odds ratio of a 2×2 table', async () => {
    const element = await table('analysis="logistic" y="cured" x="dose" weight="Freq"', COUNTS);
    assert.closeTo(cell(element, 'Odds ratio', 1), (11 * 9) / (3 * 4), 1e-9);
    assert.match(findingOf(element), /odds of cured = Yes are 8\.25 times as high for dose: high as for dose: low/);
  });

  it('says so of separation, and of least squares on 0 and 1', async () => {
    const element = await table('analysis="logistic" y="won" x="size"', 'size,won\n1,0\n2,0\n3,0\n5,1\n6,1\n8,1');
    assert.match(findingOf(element), /separation/);
    assert.isUndefined(element.result);
    await change(element, { analysis: 'regression' });
    assert.match(remarkOf(element), /analysis="logistic"/);
  });

  it('counts a column, and never rounds a part to the whole', async () => {
    const element = await table('analysis="frequencies" weight="n"', 'k,n\nrare,45\nusual,9955');
    assert.deepEqual(element.result.toRows(), [
      ['usual', 9955, 0.9955, 0.9955],
      ['rare', 45, 0.0045, 1],
    ]);
    assert.match(findingOf(element), /\(99\.[56]%\)/);
    assert.match(findingOf(await table('analysis="correlation"', 'a,b\n1,1.1\n2,2\n3,3.1\n4,3.9')), /r = 0\.99\d/);
  });

  it('refuses a third factor', async () => {
    assert.match(
      (await table('analysis="anova" x="a, b, c" y="v"', 'a,b,c,v\np,q,r,1')).error.message,
      /one column or two/,
    );
  });

  it('charts a count with no weight as unknown', async () => {
    const { plotted } = await mount('<bar-chart x="g" weight="w">g,w\na,2\nb,\nc,0</bar-chart>');
    assert.deepEqual(plotted.toRows(), [
      ['a', 2],
      ['b', null],
      ['c', 0],
    ]);
  });

  it('tells an odds ratio from 1', async () => {
    const element = await table(
      'analysis="logistic" y="y" x="x" weight="n"',
      'x,y,n\n0,0,10\n0,1,10\n10000,0,10\n10000,1,20',
    );
    // The 10,000th root of 2.
    assert.include(textsOf(element, 'td'), '1.000069');
  });

  it('refuses a negative weight', async () => {
    assert.match((await table('weight="n"', 'v,n\n1,2\n3,-1')).error.message, /"n" has -1/);
  });
});

describe('weight gives what the rows written out in full give', () => {
  const rows = Array.from({ length: 36 }, (_, row) => [
    'pqr'[row % 3],
    'st'[(row >> 2) % 2],
    row === 5 ? '' : ((row * 7) % 11) + (row % 3),
    ((row * row) % 13) / 2,
    Number((row * 5) % 7 > 2),
    (row * 3 + 1) % 5,
  ]);
  const short = ['g,h,u,v,won,times', ...rows].join('\n');
  const full = ['g,h,u,v,won', ...rows.flatMap((row) => Array(row[5]).fill(row.slice(0, 5)))].join('\n');
  const rounded = (made) =>
    made.toRows().map((row) => row.map((value) => (typeof value === 'number' ? Number(value.toPrecision(9)) : value)));

  for (const attributes of [
    'x="g"',
    'analysis="frequencies" x="u"',
    ...['pearson', 'spearman', 'kendall'].map((method) => `analysis="correlation" method="${method}"`),
    'analysis="crosstab"',
    'analysis="crosstab" exact',
    ...['t-test', 'rank-test'].flatMap((test) =>
      ['x="h" y="u"', 'y="u, v" paired', 'y="u" mu="5"'].map((each) => `analysis="${test}" ${each}`),
    ),
    'analysis="rank-test" x="g" y="u"',
    'analysis="anova" x="g" y="u"',
    'analysis="anova" x="g, h" y="u"',
    'analysis="regression" x="v, g" y="u"',
    'analysis="logistic" x="u, h" y="won"',
    'analysis="pca"',
  ])
    it(`in <stats-table ${attributes}>`, async () => {
      const [weighted, plain] = [await table(`${attributes} weight="times"`, short), await table(attributes, full)];
      assert.deepEqual(rounded(weighted.result), rounded(plain.result));
      assert.deepEqual(textsOf(weighted, 'td, [part=finding]'), textsOf(plain, 'td, [part=finding]'));
      assert.equal(remarkOf(weighted).split('.')[0], remarkOf(plain).split('.')[0]);
    });

  for (const [tag, attributes] of [
    ...['count', 'sum', 'mean', 'median', 'min'].map((method) => [
      'bar-chart',
      `x="g" y="u" series="h" aggregate="${method}"`,
    ]),
    ['bar-chart', 'x="g" y="u" error-bars'],
    ['pie-chart', 'x="g" aggregate="count"'],
    ['histogram-chart', 'x="u" series="h" fit="normal"'],
  ])
    it(`in <${tag} ${attributes}>`, async () => {
      const [weighted, plain] = [
        await mount(`<${tag} ${attributes} weight="times">${short}</${tag}>`),
        await mount(`<${tag} ${attributes}>${full}</${tag}>`),
      ];
      assert.deepEqual(rounded(weighted.plotted), rounded(plain.plotted));
      assert.equal(
        weighted.summary
          .replace(' Each row counts as many times as times says.', '')
          .replace(/\d+ rows? with|One row with/, ''),
        plain.summary.replace(/\d+ rows? with|One row with/, ''),
      );
    });

  it('and says where it has no effect', async () => {
    for (const tag of ['scatter-plot x="u" y="v"', 'box-plot x="g" y="v"'])
      assert.lengthOf(warningsOf(await mount(`<${tag} weight="times">${short}</${tag.split(' ')[0]}>`)), 1);
  });
});
