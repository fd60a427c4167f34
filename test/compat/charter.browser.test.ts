import { Analyser, Charter } from '../../compat/charter/index.js';
import {
  assert,
  assertAccessible,
  clean,
  downloaded,
  find,
  findAll,
  mount,
  mouse,
  pointOf,
  press,
  settled,
  spoken,
  tabTo,
  textsOf,
  warningsOf,
} from '../support/page.js';

const { createBarChart, createLineGraph, createScatterPlot, updateBarChart } = Charter;
const same = assert.deepEqual;
const [RED, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)'];
const dataOf = (...lists) => ({
  labels: [...'abcde'].slice(0, lists[0].length),
  dataSeries: lists.map((dataPoints) => ({ dataPoints })),
});

async function show(chart) {
  (await mount('<div></div>')).append(chart);
  await settled();
  same([chart.error, warningsOf(chart)], [undefined, []]);
  return chart;
}

const side = (chart) => textsOf(chart, '[part=tick-label][text-anchor=end]').join(' ');
const under = (chart) => textsOf(chart, '[part=tick-label][text-anchor=middle]').join(' ');
const marks = (chart, part) => findAll(chart, `.drawing [part=${part}]`);
const boxes = (chart, part) => marks(chart, part).map((mark) => mark.getBBox());
const colors = (chart, part) => marks(chart, part).map((mark) => getComputedStyle(mark).color);
/** Pixels as whole percentages of the plot. */
const up = (
  {
    drawing: {
      layout: {
        scene: { area },
      },
    },
  },
  y,
) => Math.round(((area.y + area.height - y) / area.height) * 100) || 0;
const across = (
  {
    drawing: {
      layout: {
        scene: { area },
      },
    },
  },
  x,
) => Math.round(((x - area.x) / area.width) * 100) || 0;
const points = (chart) =>
  boxes(chart, 'point').map((box) => [across(chart, box.x + box.width / 2), up(chart, box.y + box.height / 2)]);
const bars = (chart) => boxes(chart, 'bar').map((box) => [up(chart, box.y + box.height), up(chart, box.y)]);
const uprightGrid = (chart) =>
  boxes(chart, 'gridline')
    .filter(({ width }) => width === 0)
    .map(({ x }) => across(chart, x));

describe("Charter's numeric axis", () => {
  const cases: [number[], object, string][] = [
    [[12, 47], {}, '0 10 20 30 40 50'],
    [[120, 4310], {}, '0 1,000 2,000 3,000 4,000 5,000'],
    [[120, 4310], { values: 2, roundTo: 100 }, '0 2,200 4,400'],
    [[120, 4310], { values: 4, roundTo: 1000 }, '0 2,000 4,000 6,000 8,000'],
    [[312, 347], { min: null }, '300 320 340 360 380 400'],
    [[312, 347], { min: null, roundTo: 10, values: 7 }, '300 310 320 330 340 350 360 370'],
    [[12, 47], { min: 7, roundTo: 10 }, '7 17 27 37 47 57'],
    [[12, 47], { valuesAt: [25, 25, 30, 99] }, '0 10 20 25 30 40 50'],
    [[0.12, 0.47], { percentage: true }, '0% 10% 20% 30% 40% 50%'],
    [[120, 4310], { values: 3 }, '0 2,000 4,000 6,000'],
    [[0.12, 0.27], {}, '0.00 0.06 0.12 0.18 0.24 0.30'],
    [[0.1 + 0.2], { roundTo: 0.1, values: 3 }, '0.0 0.1 0.2 0.3'],
    [[12, 47], { max: 52, values: 4 }, '0 13 26 39 52'],
    [[12, 47], { min: null, max: 52, roundTo: 10 }, '2 12 22 32 42 52'],
    [[1], { max: 4400.5, values: 1, toFixed: 4 }, '0.0000 4,400.5000'],
    [[1], { values: 2, toFixed: 0 }, '0 1 1'],
    [[-12, 27], {}, '-20 -10 0 10 20 30'],
    [[-0.3, 0.3], { values: 2 }, '-0.3 0.0 0.3'],
    [[0, 0], {}, '0.0 0.2 0.4 0.6 0.8 1.0'],
    [[60], { min: null, max: 50 }, '40 42 44 46 48 50'],
  ];
  for (const [values, config, ticks] of cases)
    it(`is ${ticks} for ${values} with ${JSON.stringify(config)}`, async () =>
      same(side(await show(createBarChart(dataOf(values), config))), ticks));

  it('refuses settings that make no axis', () => {
    for (const config of [{ min: 5, max: 5 }, { values: 0 }, { roundTo: 0 }, { max: NaN }])
      assert.throws(() => createBarChart(dataOf([1]), config), RangeError);
    assert.throws(() => createBarChart({} as never), TypeError, 'dataSeries');
  });

  it('has the gridlines and titles that are asked for', async () => {
    for (const [gridlines, heights] of [
      [null, [20, 30, 40, 60, 80, 100]],
      [2, [30, 50, 100]],
      [0, [30]],
    ] as const) {
      const chart = await show(
        createBarChart(dataOf([47]), { gridlines, valuesAt: [15], label: 'Kg' }, { label: 'Plot' }),
      );
      same(
        boxes(chart, 'gridline').map(({ y }) => up(chart, y)),
        heights,
      );
      same(textsOf(chart, '[part=axis-title]'), ['Kg', 'Plot']);
    }
  });
});

describe("Charter's bar charts", () => {
  it('are unattached, and change no argument', () => {
    const given = [{ ...dataOf([1, { value: 2 }]), smoothing: 2 }, { valuesAt: [2, 1] }, {}] as const;
    const copy = structuredClone(given);
    const charts = [createBarChart, createLineGraph, createScatterPlot].map((create) => create(...given));
    updateBarChart(charts[0] as never, [5, 6]);
    same(
      charts.map((chart) => [chart.localName, chart.isConnected, chart[0] === chart]),
      [
        ['bar-chart', false, true],
        ['line-graph', false, true],
        ['scatter-plot', false, true],
      ],
    );
    same(given, copy);
  });

  it('put the last series of a pile on the baseline', async () => {
    const chart = await show(
      createBarChart({ ...dataOf([12, 47], [20, 16]), stacked: true, showLegend: true }, { roundTo: 10 }),
    );
    same(
      [side(chart), bars(chart)],
      [
        '0 20 40 60 80 100',
        [
          [20, 32],
          [16, 63],
          [0, 20],
          [0, 16],
        ],
      ],
    );
    same(textsOf(chart, '[part=legend-item]'), ['Series 1', 'Series 2']);
    same(side(await show(createBarChart({ ...dataOf([30], [-20]), stacked: true }))), '-20 -10 0 10 20 30');
  });

  it('grow from zero or the nearer end, and are clipped', async () => {
    same(bars(await show(createBarChart(dataOf([-12, 27])))), [
      [16, 40],
      [40, 94],
    ]);
    same(bars(await show(createBarChart(dataOf([15, 90]), { min: 10, max: 20 }))), [
      [0, 50],
      [0, 100],
    ]);
  });

  it('lie flat on either setting, and use only valuesEvery', async () => {
    for (const chart of [
      createBarChart({ ...dataOf([12, 47]), horizontal: true }),
      createBarChart(dataOf([12, 47]), { horizontal: true }),
    ])
      same([side(await show(chart)), under(chart)], ['a b', '0 10 20 30 40 50']);
    const chart = await show(
      createBarChart(dataOf([1, 2, 3]), null, { valuesEvery: 2, valuesSkip: 1, gridlinesEvery: 1 }),
    );
    same([under(chart), uprightGrid(chart)], ['a c', []]);
  });

  it('show a title, a legend and values only when asked, and markup as text', async () => {
    const parts = '[part=heading], [part=legend-item], [part=value-label]';
    same(textsOf(await show(createBarChart(dataOf([1], [2]))), parts), []);
    const chart = await show(
      createBarChart({
        title: '<b>T</b>',
        showLegend: true,
        showTooltips: true,
        labels: ['<i>'],
        dataSeries: [{ name: '<u>', dataPoints: [1234] }],
      }),
    );
    same([textsOf(chart, parts), under(chart)], [['<b>T</b>', '<u>', '1,234'], '<i>']);
  });

  it('show the value of a bar that is clicked', async () => {
    const chart = await show(createBarChart(dataOf([0.12, 0.47]), { percentage: true, toFixed: 1 }));
    await mouse('click', pointOf(marks(chart, 'bar')[1]));
    same(clean(find(chart, '[part=tooltip]')), 'b Value 47.0%');
    await mouse('move', [0, 0]);
  });

  it('are updated in place, attached or not', async () => {
    const chart = createBarChart({ ...dataOf([10, 20], [30, 50]), title: 'Old' });
    updateBarChart(chart, [5, 15, 25], '');
    same([bars(await show(chart)).map(([, top]) => top), chart.heading], [[10, 50, 30, 100], 'Old']);
    const before = colors(chart, 'bar');
    updateBarChart(chart[0], [500], 'New');
    await settled();
    same(
      [bars(chart).map(([, top]) => top), side(chart), under(chart)],
      [[100, 50, 30, 100], '0 10 20 30 40 50', 'a b'],
    );
    same([textsOf(chart, '[part=heading]'), colors(chart, 'bar')], [['New'], before]);
    assert.throws(() => updateBarChart(createLineGraph(dataOf([1])) as never, [1]), TypeError);
  });
});

for (const create of [createLineGraph, createScatterPlot])
  describe(create.name, () => {
    it('spaces labels evenly from end to end', async () => {
      const data = dataOf([10, 20, 40, 30, 50]);
      const chart = await show(create(data, null, { valuesEvery: 2, valuesSkip: 1 }));
      same(
        [under(chart), uprightGrid(chart), points(chart)],
        [
          'b d',
          [25, 75],
          [
            [0, 20],
            [25, 40],
            [50, 80],
            [75, 60],
            [100, 100],
          ],
        ],
      );
      const bare = await show(create(data, null, { valuesEvery: 0, gridlinesEvery: 2, gridlinesSkip: 2 }));
      same(
        [under(bare), uprightGrid(bare), marks(bare, 'line').length],
        ['', [50, 100], create === createLineGraph ? 1 : 0],
      );
      same(points(await show(create(dataOf([5]))))[0], [50, 100]);
    });

    it('smooths before it works out the axis', async () => {
      const chart = await show(create({ ...dataOf([10, 20, { value: 30 }, 40, 80]), smoothing: 3 }));
      same(
        [under(chart), side(chart), points(chart)],
        [
          'c d e',
          '0 10 20 30 40 50',
          [
            [0, 40],
            [50, 60],
            [100, 100],
          ],
        ],
      );
    });

    it('keeps a marker that misses the top by float error', async () => {
      same(points(await show(create(dataOf([0, 0.1 + 0.2])))), [
        [0, 0],
        [100, 100],
      ]);
    });
  });

for (const create of [createBarChart, createLineGraph, createScatterPlot])
  describe(`${create.name}, like the others,`, () => {
    it('draws labels as given, aligns series by index and leaves gaps', async () => {
      const chart = await show(
        create({ ...dataOf(['12', null, '', 'x', 47], [1, 2]), labels: [2020, 2001, 2020, 5, 2020] }),
      );
      same([under(chart), side(chart)], ['2020 2001 2020 5 2020', '0 10 20 30 40 50']);
      same(
        chart.plotted.toRows().filter((row) => row[1] ?? row[2]),
        [
          ['2020', 12, 1],
          ['2001', null, 2],
          ['2020', 47, null],
        ],
      );
    });

    it('takes no series, and no labels', async () => {
      const chart = await show(create({ labels: ['a', 'b'], dataSeries: [] }, { values: 1 }));
      same([side(chart), under(chart), marks(chart, 'bar'), marks(chart, 'point')], ['0 1', 'a b', [], []]);
      assert.exists(find(await show(create(dataOf([]))), '[part=empty]'));
    });

    it('colours points, and has keys, tooltips and a summary', async () => {
      const dataSeries = [{ name: 'Rain', color: 'blue', dataPoints: [null, 1, { value: 2, color: 'red' }] }];
      const chart = await show(create({ labels: ['a', 'b', 'c'], dataSeries }, { toFixed: 1 }, { valuesEvery: 0 }));
      same(colors(chart, create === createBarChart ? 'bar' : 'point'), [BLUE, RED]);
      same(colors(chart, 'line'), create === createLineGraph ? [BLUE] : []);
      const tooltip = find(chart, '[part=tooltip]');
      await tabTo(chart, find(chart, '[part=navigator]'));
      await press('End');
      assert.match(clean(tooltip), /c Rain 2\.0$/);
      assert.include(spoken(chart), 'c, Rain: 2.0');
      same(getComputedStyle(tooltip).borderTopColor, RED);
      await press('ArrowLeft');
      same(getComputedStyle(tooltip).borderTopColor, BLUE);
      assert.include(chart.summary, 'the highest is 2.0 (c)');
      await assertAccessible();
    });
  });

it('Analyser saves a comparison as CSV, with formulas inert', async () => {
  const rows = [
    ['a,b', '=1+1'],
    ['c"', -5],
  ];
  const { name, blob, text } = await downloaded(() => Analyser.saveComparisonSummaryCsv('My File', rows, 0, null, 1));
  same([name, blob.type, text], ['My File', 'text/csv', ',"a,b","c"""\n\'=1+1,1,0\n-5,0,1\n']);
});

describe('a chart that is inserted as text', () => {
  const DATA = { title: '<b>"Crops"</b>', labels: ['a', 'b'], dataSeries: [{ name: 'Kg', dataPoints: [3, null] }] };

  it('is drawn, found by its class and updated, and survives being written again', async () => {
    const box = await mount('<div></div>');
    box.innerHTML = createBarChart(DATA, { max: 10, values: 2 });
    updateBarChart(box.querySelector('.js-chart'), [4, 9]);
    box.innerHTML += createLineGraph(DATA);
    await settled();
    const [bars, line] = box.querySelectorAll('.js-chart');
    same(
      [bars.plotted.toRows(), line.plotted.toRows()],
      [
        [
          ['a', 4],
          ['b', 9],
        ],
        [
          ['a', 3],
          ['b', null],
        ],
      ],
    );
    same(
      [bars.heading, box.querySelector('b'), warningsOf(bars), findAll(bars, '[part~=bar]').length],
      [DATA.title, null, [], 2],
    );
    assert.includeMembers(textsOf(bars, '.tick-label'), ['0', '5', '10']);
  });
});
