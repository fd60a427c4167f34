import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  barFigure,
  boxFigure,
  figureOf,
  histogramFigure,
  layoutOf,
  lineFigure,
  marksOf,
  remarksOf,
  sceneOf,
  shapesOf,
  textsOf,
  valuesOn,
} from '../../support/figures.js';
import { rowsOf, warningsOf } from '../../support/tables.js';

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

/** The upper edge of each series, as lists of `[x, y]`. */
function edgesOf(figure) {
  const layout = layoutOf(figure);
  const plane = layout.planeOf({ x: 0, y: 0 });
  return Object.fromEntries(
    marksOf(layout.scene, 'line').map((shape) => [shape.series.slice(1), valuesOn(shape, plane)]),
  );
}

describe('a stack of areas', () => {
  it('takes an absent row for zero, never for a value in between', () => {
    const csv = `year,cause,n\n2000,Drought,900\n2004,Drought,900\n${lines(5, (index) => `${2000 + index},Flood,100`)}`;
    const figure = figureOf(lineFigure, csv, { stacked: true });
    assert.deepEqual(edgesOf(figure).Flood, [
      [
        [2000, 1000],
        [2001, 100],
        [2002, 100],
        [2003, 100],
        [2004, 1000],
      ],
    ]);
    assert.deepEqual(remarksOf(figure), ['Where there is no value for Drought, it counts as 0.']);
    assert.deepEqual(rowsOf(figure.plotted())[1], [2001, null, 100]);
  });

  it('leaves no hole before a series starts or after it ends', () => {
    const figure = figureOf(lineFigure, 'year,New,Gone,Old\n2000,,5,50\n2001,,5,50\n2002,40,,50\n2003,40,,50', {
      stacked: true,
    });
    assert.deepEqual(edgesOf(figure), {
      New: [
        [
          [2001, 0],
          [2002, 40],
          [2003, 40],
        ],
      ],
      Gone: [
        [
          [2000, 5],
          [2001, 5],
          [2002, 40],
        ],
      ],
      Old: [
        [
          [2000, 55],
          [2001, 55],
          [2002, 90],
          [2003, 90],
        ],
      ],
    });
  });

  it('breaks as a whole at an empty cell between values, and says so', () => {
    const figure = figureOf(lineFigure, 'year,Coal,Gas\n2018,50,30\n2019,50,30\n2020,,30\n2021,50,30\n2022,50,30', {
      stacked: true,
    });
    assert.deepEqual(edgesOf(figure).Gas, [
      [
        [2018, 80],
        [2019, 80],
      ],
      [
        [2021, 80],
        [2022, 80],
      ],
    ]);
    assert.deepEqual(remarksOf(figure), ['The stack has a gap at 2020, where there is no value for Coal.']);
  });

  it('does not swell the other shares where the latest figure is not in yet', () => {
    const figure = figureOf(lineFigure, 'year,Coal,Wind\n2020,80,20\n2021,80,20\n2022,,20', { stacked: 'percent' });
    assert.deepEqual(edgesOf(figure).Wind, [
      [
        [2020, 1],
        [2021, 1],
      ],
    ]);
    assert.match(remarksOf(figure)[0], /gap at 2022/);
  });

  it('closes a layer on zero where it changes sign, so that none crosses another', () => {
    const layout = layoutOf(figureOf(lineFigure, 'year,a,b\n2018,10,-5\n2019,10,5', { stacked: true }));
    assert.deepEqual(valuesOn(marksOf(layout.scene, 'area')[1], layout.planeOf({ x: 0, y: 0 })), [
      [
        [2018, 10],
        [2019, 15],
        [2019, 10],
        [2018, 10],
      ],
    ]);
    assert.deepEqual(valuesOn(marksOf(layout.scene, 'area')[2], layout.planeOf({ x: 0, y: 0 })), [
      [
        [2018, -5],
        [2019, 0],
        [2019, 0],
        [2018, 0],
      ],
    ]);
  });

  it('still shows a value that has a gap on both sides', () => {
    const scene = sceneOf(figureOf(lineFigure, 'x,a,b\n1,1,1\n2,,1\n3,1,1\n4,1,1', { stacked: true }));
    assert.deepEqual(
      marksOf(scene, 'area').map(({ d }) => d.split('M').length - 1),
      [2, 2],
    );
  });

  it('says that shares are of the series shown, and which are hidden', () => {
    const figure = figureOf(
      lineFigure,
      'year,Coal,Gas,Wind\n2020,50,30,20\n2021,50,30,20',
      { stacked: 'percent' },
      { hidden: new Set([':Coal']) },
    );
    assert.deepEqual(remarksOf(figure), ['Shares are of the series shown.', 'Coal is hidden.']);
  });

  it('gives each of twelve series a fill of its own, and solid edges', () => {
    const scene = sceneOf(
      figureOf(lineFigure, `x,${[...'abcdefghijkl']}\n1,${Array(12).fill(3)}\n2,${Array(12).fill(4)}`, {
        stacked: true,
      }),
      340,
    );
    assert.equal(new Set(marksOf(scene, 'area').map(({ color, variants }) => color + variants)).size, 12);
    assert.deepEqual(
      marksOf(scene).filter(({ dash, pattern }) => dash || pattern),
      [],
    );
  });
});

describe('a stack', () => {
  it('of bars names the empty cell that makes a pile short', () => {
    assert.deepEqual(remarksOf(figureOf(barFigure, 'k,a,b\np,1,2\nq,,3', { stacked: true })), [
      'The stack at q is incomplete: there is no value for a.',
    ]);
  });

  for (const build of [barFigure, lineFigure]) {
    it(`is not piled on a log axis by ${build.name}`, () => {
      const figure = figureOf(build, 'k,a,b\nA,100,100\nB,1000,1000', { stacked: true, yScale: 'log' });
      const layout = layoutOf(figure);
      const [a, b] = figure.tracks.map((track) => layout.locate({ track, index: 0 }).tip.y);
      assert.deepEqual([a, warningsOf(figure)], [b, ['log-stack']]);
    });
  }

  it('of bins is not piled on a log axis either', () => {
    const bars = marksOf(
      sceneOf(figureOf(histogramFigure, 's,v\np,1\np,1\nq,1\nq,1', { series: 's', yScale: 'log', bins: 1 })),
      'bar',
    );
    assert.equal(bars[0].y, bars[1].y);
  });
});

describe('counts and sums', () => {
  const EVENTS = 'day,kind,cost\n2021-01-01,Theft,4\n2021-01-04,Theft,6\n2021-01-01,Fire,1\n2021-01-02,Fire,2';

  it('are zero on a line in every period and series with no rows', () => {
    const plotted = (aggregate, y) =>
      rowsOf(figureOf(lineFigure, EVENTS, { x: 'day', y, series: 'kind', aggregate }).plotted());
    assert.deepEqual(plotted('count'), [
      ['2021-01-01', 1, 1],
      ['2021-01-02', 0, 1],
      ['2021-01-03', 0, 0],
      ['2021-01-04', 1, 0],
    ]);
    assert.deepEqual(
      plotted('sum', 'cost').map(([, theft]) => theft),
      [4, 0, 0, 6],
    );
    assert.deepEqual(
      plotted('mean', 'cost').map(([, theft]) => theft),
      [4, null, 6],
    );
  });

  it('are zero between whole numbers too', () => {
    assert.deepEqual(rowsOf(figureOf(lineFigure, 'n\n3\n4\n4\n6', { x: 'n', aggregate: 'count' }).plotted()), [
      [3, 1],
      [4, 2],
      [5, 0],
      [6, 1],
    ]);
  });

  it('get no zeros in a census, or where the author says that they are snapshots', () => {
    const census = `year,people\n${[1860, 1870, 1880, 1900, 1910].map((year) => lines(5, () => `${year},7`)).join('\n')}`;
    const count = (csv, options) => figureOf(lineFigure, csv, { aggregate: 'sum', ...options }).plotted().rowCount;
    assert.deepEqual([count(census), count(census, { zeroFill: true })], [5, 6]);
    assert.deepEqual(
      [count('year,v\n1997,3\n2001,4\n2002,5'), count('year,v\n1997,3\n2001,4\n2002,5', { zeroFill: 'false' })],
      [6, 3],
    );
  });

  it('name each of a few bars that stand on a time axis', () => {
    const scene = sceneOf(
      figureOf(barFigure, 'year,v\n1997,3\n2001,4\n2005,5\n2010,6', { aggregate: 'sum', yTicks: 0 }),
    );
    assert.deepEqual(textsOf(scene, 'tick-label'), ['1997', '2001', '2005', '2010']);
  });

  it('have no rows behind such a zero', () => {
    const figure = figureOf(lineFigure, EVENTS, { x: 'day', aggregate: 'count' });
    const { x, y, rows } = figure.detail({ track: figure.tracks[0], index: 2 });
    assert.deepEqual([x, y, rows.rowCount], [new Date('2021-01-03'), 0, 0]);
  });

  it('leave a gap among bars for a period with no rows', () => {
    const [first, second, third] = marksOf(
      sceneOf(figureOf(barFigure, EVENTS, { x: 'day', aggregate: 'count' })),
      'bar',
    );
    assert.ok(Math.abs((third.x - second.x) / (second.x - first.x) - 2) < 0.01);
  });
});

describe('a histogram of dates', () => {
  const every = (count, days, each = 1) =>
    `when\n${lines(count * each, (index) => new Date(Date.UTC(2021, 0, 1 + Math.floor(index / each) * days)).toISOString().slice(0, 10))}`;
  const binsOf = (csv) => rowsOf(figureOf(histogramFigure, csv).plotted());

  it('gives equal days equal bars, with only a date column to go by', () => {
    const bins = binsOf(every(12, 1, 5));
    assert.deepEqual(
      [bins.map(([, , count]) => count), bins[0], bins.at(-1)[1]],
      [Array(12).fill(5), ['2021-01-01', '2021-01-02', 5], '2021-01-13'],
    );
  });

  it('has weeks that start on Monday, and months and years of their true lengths', () => {
    assert.deepEqual(binsOf(every(60, 1))[0], ['2020-12-28', '2021-01-04', 3]);
    assert.deepEqual(
      binsOf(every(365, 1)).map(([, , count]) => count),
      [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31],
    );
    assert.deepEqual(binsOf(every(3652, 1))[3], ['2024-01-01', '2025-01-01', 366]);
  });

  it('names a bin by its period, and draws it that wide', () => {
    const figure = figureOf(histogramFigure, every(365, 1));
    const [january, february] = marksOf(sceneOf(figure), 'bar');
    assert.equal(figure.read({ track: figure.tracks[0], index: 1 }).title, 'Feb 2021');
    assert.ok(Math.abs((february.width + 1) / (january.width + 1) - 28 / 31) < 0.002);
  });

  it('says what it needs when there are neither numbers nor dates', () => {
    assert.throws(() => figureOf(histogramFigure, 'pet\ncat\ndog'), {
      code: 'no-numbers',
      message: /numbers or dates.*<bar-chart>/,
    });
  });
});

describe('bars', () => {
  it('that run past the axis get a cut mark and a remark', () => {
    const figure = figureOf(barFigure, 'town,cases\nA,40\nB,100\nC,900\nD,-250', { yMax: 100, yMin: -100 });
    assert.deepEqual(
      [shapesOf(sceneOf(figure), 'cut').length, remarksOf(figure)],
      [2, ['2 values lie beyond the axis, and are cut off.']],
    );
  });

  it('that do not start at zero say so', () => {
    assert.deepEqual(remarksOf(figureOf(barFigure, 'k,v\na,60\nb,70', { yMin: 50 })), [
      'The axis starts at 50, not at zero.',
    ]);
  });

  it('are full and centred when each x has one series', () => {
    const boxes = (csv) =>
      marksOf(sceneOf(figureOf(barFigure, csv, { x: 'k', series: csv.includes('g') ? 'g' : undefined })), 'bar')
        .map(({ x, width }) => [x, width])
        .sort();
    assert.deepEqual(boxes('k,g,v\na,p,3\nb,q,1\nc,p,2'), boxes('k,v\na,3\nb,1\nc,2'));
  });

  it('keep their width when one pair of dates is close', () => {
    const csv = `date,v\n${lines(20, (index) => `${2001 + index}-01-01,${10 + index}`)}\n2020-01-02,15`;
    const widths = marksOf(sceneOf(figureOf(barFigure, csv)), 'bar').map(({ width }) => width);
    const [first, second] = marksOf(sceneOf(figureOf(barFigure, csv)), 'bar').slice(-2);
    assert.ok(first.x + first.width < second.x);
    assert.deepEqual([widths.filter((width) => width > 15).length, Math.min(...widths)], [19, 3]);
  });

  it('have no gaps once they are thin', () => {
    const bars = marksOf(
      sceneOf(figureOf(barFigure, `year,v\n${lines(144, (index) => `${1880 + index},${index + 1}`)}`), 340),
      'bar',
    );
    assert.equal(bars.length, 144);
    for (const [index, bar] of bars.slice(1).entries())
      assert.ok(Math.abs(bar.x - bars[index].x - bars[index].width) < 0.03);
  });
});

describe('an axis', () => {
  it('counts what its fixed ends leave out, on lines and in boxes', () => {
    assert.deepEqual(remarksOf(figureOf(lineFigure, 'x,y\n1,1\n2,9\n3,2\n4,9', { yMax: 5, xMax: 3 })), [
      'One value lies beyond the axis, and is cut off.',
      'One value outside this range of x is not shown.',
    ]);
    assert.ok(
      remarksOf(figureOf(boxFigure, 'v\n1\n2\n3\n40\n50', { yMax: 10 })).includes(
        '2 values lie beyond the axis, and are cut off.',
      ),
    );
  });

  it('counts the ranges that it cuts off, and names a series that has nothing to show', () => {
    const csv = 'x,v,lo,hi\n1,10,5,20\n2,12,4,90\n3,15,0,25';
    const last = (options) => remarksOf(figureOf(lineFigure, csv, { yLow: 'lo', yHigh: 'hi', ...options })).at(-1);
    assert.deepEqual(
      [last({ yMax: 22 }), last({ yScale: 'log' })],
      ['2 ranges run beyond the axis, and are cut off.', 'One range runs beyond the axis, and is cut off.'],
    );
    assert.deepEqual(remarksOf(figureOf(lineFigure, 'x,a,b\n1,1,\n2,2,', { y: 'a, b' })), ['b has no values to show.']);
  });

  it('that is logarithmic says so, and has ticks up to its top on a phone', () => {
    const figure = (options) =>
      figureOf(lineFigure, 'year,price\n2000,6\n2005,90\n2010,700', { yScale: 'log', xTicks: 0, ...options });
    const scene = sceneOf(figure({}), 340);
    assert.deepEqual(
      [textsOf(scene, 'tick-label'), textsOf(scene, 'axis-title')],
      [['5', '10', '20', '50', '100', '200', '500'], ['Log scale']],
    );
    assert.deepEqual(remarksOf(figure({ yLabel: '' })), ['price is on a log scale.']);
  });

  it('keeps years ungrouped in a fixed format, and amounts grouped', () => {
    const scene = sceneOf(
      figureOf(lineFigure, 'year,v\n2018,1000\n2019,3000', { xFormat: 'fixed:0', yFormat: 'fixed:0', yTicks: '2000,' }),
    );
    assert.deepEqual(textsOf(scene, 'tick-label'), ['2,000', '2018', '2019']);
  });
});
