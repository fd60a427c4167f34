import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { titleOf } from '../../../src/table/format.js';
import {
  barFigure,
  boxFigure,
  figureOf,
  histogramFigure,
  lineFigure,
  marksOf,
  remarksOf,
  scatterFigure,
  sceneOf,
  summaryOf,
  textsOf,
} from '../../support/figures.js';
import { shaped } from '../../support/shaping.js';
import { dataset, namesOf, rowsOf, valuesOf, warningsOf } from '../../support/tables.js';

const plotted = (...given) => rowsOf(figureOf(...given).plotted());
const labelsOf = (figure) => textsOf(sceneOf(figure), 'tick-label').map((text) => text.replace(/\s/g, ' '));
const every = (first, count, step) =>
  `t,v\n${Array.from({ length: count }, (_, index) => `${new Date(step(new Date(first), index)).toISOString().slice(0, 16).replace('T00:00', '')},1`).join('\n')}`;
const days = (first, count) => every(first, count, (date, index) => date.setUTCDate(date.getUTCDate() + index));

describe('files that were drawn wrongly', () => {
  it('sorts months and weekdays by the calendar', () => {
    const sorted = (names, sort = 'label') =>
      valuesOf(figureOf(barFigure, { k: names, v: names.map(() => 1) }, { aggregate: 'sum', sort }).plotted());
    assert.deepEqual(sorted(['Mar', 'Jan', 'Feb', 'Mar']), ['Jan', 'Feb', 'Mar']);
    assert.deepEqual(sorted(['Sunday', 'Tues', 'fri'], '-label'), ['Sunday', 'fri', 'Tues']);
    assert.deepEqual(sorted(['Dezember', 'März', 'Mai']), ['März', 'Mai', 'Dezember']);
    assert.deepEqual(sorted(['May', 'June', 'Ann']), ['Ann', 'June', 'May']);
  });

  it('labels local midnights by their own day', () => {
    const figure = figureOf(barFigure, 'month,sales\n2020-06-01T00:00:00+02:00,10\n2020-07-01T00:00:00+02:00,20');
    assert.deepEqual(labelsOf(figure).slice(-2), ['Jun 2020', 'Jul 2020']);
    assert.deepEqual(valuesOf(figure.plotted()), ['2020-05-31T22:00:00.000Z', '2020-06-30T22:00:00.000Z']);
  });

  it('puts a sign on percentages, and warns if they are multiplied again', () => {
    const CSV = 'party,share\nRed,42.5\nBlue,31\nGreen,12';
    const figure = figureOf(barFigure, CSV, { yFormat: 'suffix:%', showValues: true });
    assert.deepEqual([textsOf(sceneOf(figure), 'value-label')[0], labelsOf(figure).includes('40%')], ['42.5%', true]);
    assert.deepEqual(warningsOf(figureOf(barFigure, CSV, { yFormat: 'percent' })), ['percent-points']);
  });
});

describe('x-period', () => {
  const CSV = 't,v\n2024-01-01,1\n2024-01-31,3\n2024-03-31,5';

  it('works on every chart, and says what it did', () => {
    const options = { xPeriod: 'month' };
    assert.equal(figureOf(barFigure, CSV, options).title, 'Mean v by month');
    assert.deepEqual(plotted(barFigure, CSV, options), [
      ['2024-01-01', 2],
      ['2024-02-01', null],
      ['2024-03-01', 5],
    ]);
    assert.deepEqual(plotted(scatterFigure, CSV, options), [
      ['2024-01-01', 2],
      ['2024-03-01', 5],
    ]);
    assert.deepEqual(valuesOf(figureOf(boxFigure, CSV, options).plotted(), 'n'), [2, 0, 1]);
    assert.deepEqual(valuesOf(figureOf(histogramFigure, CSV, options).plotted(), 'Count'), [2, 0, 1]);
    assert.throws(() => figureOf(barFigure, CSV, { ...options, x: 'v' }), { code: 'not-dates' });
  });

  it('names a cycle on the axis, and leaves out what the dates never pass', () => {
    for (const build of [barFigure, lineFigure]) {
      const figure = figureOf(build, CSV, { xPeriod: 'month-of-year', aggregate: 'sum' });
      assert.deepEqual(
        [rowsOf(figure.plotted()), labelsOf(figure).slice(-3)],
        [
          [
            [1, 4],
            [2, 0],
            [3, 5],
          ],
          ['Jan', 'Feb', 'Mar'],
        ],
      );
    }
  });

  it('keeps the two hours apart that the clocks show alike, and ticks by those clocks', () => {
    const table = shaped('t,v\n2024-10-26T23:30Z,1\n2024-10-27T00:30Z,2\n2024-10-27T01:30Z,3\n2024-10-27T03:30Z,4', {
      timeZone: 'Europe/Berlin',
    });
    const figure = figureOf(lineFigure, table, { xPeriod: 'hour' });
    assert.deepEqual(valuesOf(figure.plotted(), 'v'), [1, 2, 3, null, 4]);
    assert.deepEqual([labelsOf(figure).at(-1), remarksOf(figure)], ['4:00 AM', ['Times are in Europe/Berlin.']]);
  });

  const monthEnds = (first, count) =>
    every(first, count, (date, index) => date.setUTCMonth(date.getUTCMonth() + index + 1, 0));
  const PARTIAL = {
    'whole months of days': [days('2024-01-01', 60), 'month', []],
    'a missing leap day': [days('2024-01-01', 59), 'month', ['Feb 2024 is partial: the data ends on Feb 28, 2024.']],
    'a late start': [
      days('2024-01-02', 13),
      'week',
      ['Week of Jan 1, 2024 is partial: the data starts on Jan 2, 2024.'],
    ],
    'whole years of month ends': [monthEnds('2022-01-01', 24), 'year', []],
    'eleven month ends': [monthEnds('2022-01-01', 23), 'year', ['2023 is partial: the data ends on Nov 30, 2023.']],
    'a row for each period': [monthEnds('2022-01-01', 5), 'month', []],
    'a part of one period': [
      days('2024-03-05', 9),
      'month',
      ['Mar 2024 is partial: the data runs from Mar 5, 2024 to Mar 13, 2024.'],
    ],
    'whole days of hours': [every('2024-01-01', 48, (date, index) => date.setUTCHours(index)), 'day', []],
    'scattered events': [dataset('birdstrikes.csv'), 'year', ['2002 is partial: the data ends on Jul 25, 2002.']],
  };
  for (const [name, [csv, xPeriod, remarks]] of Object.entries(PARTIAL)) {
    it(`tells what is partial in ${name}`, () => {
      const figure = figureOf(barFigure, shaped(csv), { xPeriod, aggregate: 'count' });
      assert.deepEqual(remarksOf(figure), remarks);
      assert.equal(
        marksOf(sceneOf(figure), 'bar').filter(({ variants }) => variants?.includes('partial')).length,
        remarks.length,
      );
    });
  }

  it('marks a partial bin, a change from a partial period, and an index that starts at one', () => {
    const CSV = days('2020-12-16', 19);
    const flags = (figure) =>
      marksOf(sceneOf(figure), 'bar').map(({ variants }) => variants?.includes('partial') ?? false);
    const options = { xPeriod: 'week', aggregate: 'sum' };
    assert.deepEqual(flags(figureOf(histogramFigure, CSV, { xPeriod: 'week' })), [true, false, false]);
    assert.equal(flags(figureOf(barFigure, CSV, { ...options, transform: 'change' }))[0], true);
    assert.match(
      remarksOf(figureOf(barFigure, CSV, { ...options, transform: 'index' })).join(),
      /base of the index is partial/,
    );
  });

  it('keeps the length of a gap that is too long to fill, takes a note within a period, and knows one that is too short', () => {
    const stray = figureOf(barFigure, 'd\n0224-01-05\n2024-01-05\n2024-01-06', { xPeriod: 'day' });
    assert.equal(stray.axesFor({})[0].x.kind, 'time');
    const noted = figureOf(barFigure, CSV, { xPeriod: 'month' }, { notes: [{ text: 'a', x: '2024-03-14' }] });
    assert.deepEqual(noted.panels[0].notes[0].x, [2, 2]);
    assert.deepEqual(warningsOf(figureOf(barFigure, CSV, { xPeriod: 'hour-of-day' })), ['period-too-short']);
  });

  it('dots a line on its way to a partial sum, and leaves a mean alone', () => {
    const dashes = (aggregate) =>
      marksOf(sceneOf(figureOf(lineFigure, days('2024-01-01', 70), { xPeriod: 'month', aggregate })), 'line').map(
        ({ dash }) => dash !== undefined,
      );
    assert.deepEqual([dashes('sum'), dashes('mean')], [[false, true], [false]]);
  });
});

describe('transform', () => {
  const CSV = 'year,k,v\n2002,a,8\n2000,a,4\n2001,a,\n2003,a,8\n2002,b,0\n2003,b,5';
  const RESULTS = {
    cumulative: [
      [4, null, 12, 20],
      [null, null, 0, 5],
    ],
    change: [
      [null, null, null, 0],
      [null, null, null, 5],
    ],
    'percent-change': [
      [null, null, null, 0],
      [null, null, null, null],
    ],
    share: [
      [0.2, null, 0.4, 0.4],
      [null, null, 0, 1],
    ],
    rank: [
      [3, null, 1, 1],
      [null, null, 2, 1],
    ],
    index: [
      [100, null, 200, 200],
      [null, null, null, null],
    ],
    'index:2003': [
      [50, null, 100, 100],
      [null, null, 0, 100],
    ],
  };
  for (const [transform, expected] of Object.entries(RESULTS)) {
    it(`${transform} goes by x in each series, past gaps and zeros`, () => {
      const figure = figureOf(lineFigure, CSV, { series: 'k', transform });
      assert.deepEqual(
        ['a', 'b'].map((name) => valuesOf(figure.plotted(), name)),
        expected,
      );
      assert.deepEqual(warningsOf(figure), transform === 'index' ? ['no-base'] : []);
    });
  }

  it('adds the largest first under a sort by value', () => {
    assert.deepEqual(plotted(barFigure, 'k,v\na,1\nb,5\nc,3', { sort: '-value', transform: 'cumulative' }), [
      ['b', 5],
      ['c', 8],
      ['a', 9],
    ]);
  });

  it('carries a running total through absent rows in a stack', () => {
    const rows = plotted(lineFigure, 'year,k,v\n2000,a,1\n2000,b,2\n2001,b,2\n2002,a,1\n2002,b,2', {
      transform: 'cumulative',
      stacked: true,
    });
    assert.deepEqual(rows, [
      [2000, 1, 2],
      [2001, 1, 4],
      [2002, 2, 6],
    ]);
  });

  it('remarks on results that could be misread, and refuses those that mean nothing', () => {
    const remarks = (csv, transform) => remarksOf(figureOf(lineFigure, csv, { transform })).join();
    assert.match(remarks('year,v\n2019,5%\n2020,8%', 'change'), /percentage points/);
    assert.match(remarks('year,v\n2019,-5\n2020,8', 'share'), /negative values offset/);
    assert.match(remarks('year,v\n2019,-5\n2020,8', 'index'), /sign is reversed/);
    assert.match(remarks('year,a,b\n2019,1,\n2020,2,3', 'index'), /100 at different points/);
    assert.match(
      remarksOf(figureOf(barFigure, 'k,a,b,c\np,1,2,3', { stacked: 'percent', seriesLimit: 2 })).join(),
      /Shares are of the series shown/,
    );
    assert.throws(() => figureOf(lineFigure, CSV, { transform: 'index', stacked: true }), { code: 'bad-combination' });
    assert.throws(() => figureOf(barFigure, 'k,v\na,1\nb,4\nc,5', { transform: 'change', limit: 1, other: true }), {
      code: 'bad-combination',
    });
  });

  it('names its base, and says what it cannot do', () => {
    assert.match(
      figureOf(lineFigure, shaped(dataset('stocks.csv')), { transform: 'index:2005-01' }).title,
      /^Price \(Jan 2005 = 100\)/,
    );
    assert.throws(() => figureOf(lineFigure, CSV, { transform: 'index:1990' }), { code: 'no-base' });
    assert.throws(() => figureOf(lineFigure, CSV, { transform: 'share:2' }), { code: 'bad-option' });
    assert.throws(() => figureOf(lineFigure, CSV, { y: 'v', yLow: 'v', transform: 'share' }), {
      code: 'bad-combination',
    });
    assert.deepEqual(warningsOf(figureOf(boxFigure, CSV, { y: 'v', transform: 'share' })), ['no-effect']);
  });
});

describe('order', () => {
  const CSV = 'level,k,v\nHigh,a,1\nOdd,a,2\nLow,b,3\nMedium,b,4';

  it('puts categories, series and panels first, on every chart', () => {
    const options = { x: 'level', y: 'v', series: 'k', order: 'low, Medium, b, High' };
    for (const build of [barFigure, lineFigure, boxFigure, scatterFigure]) {
      const figure = figureOf(build, CSV, options);
      assert.deepEqual(labelsOf(figure).slice(-4), ['Low', 'Medium', 'High', 'Odd']);
      assert.deepEqual(
        figure.tracks.map(({ series }) => series.name),
        ['b', 'a'],
      );
    }
    assert.deepEqual(textsOf(sceneOf(figureOf(barFigure, CSV, { facet: 'k', order: 'b' })), 'panel-title'), ['b', 'a']);
    assert.deepEqual(warningsOf(figureOf(barFigure, CSV, { order: 'Low, Meduim' })), ['unknown-name']);
  });
});

describe('series-limit and other', () => {
  const LONG = 'x,k,v\np,a,1\np,b,-9\np,c,2\np,Other,20\nq,b,-1\nq,c,3';

  it('keeps the largest series, and says so', () => {
    const figure = figureOf(barFigure, LONG, { seriesLimit: 2 });
    assert.deepEqual(
      [namesOf(figure.plotted()), remarksOf(figure)],
      [['x', 'b', 'Other'], ['Showing the largest 2 of 4 series.']],
    );
  });

  it('merges the rest from their rows, which events still give', () => {
    const figure = figureOf(barFigure, LONG, { seriesLimit: 1, other: '' });
    assert.deepEqual(
      [namesOf(figure.plotted()), rowsOf(figure.plotted())],
      [
        ['x', 'b', 'Other'],
        [
          ['p', -9, 23],
          ['q', -1, 3],
        ],
      ],
    );
    assert.deepEqual(valuesOf(figure.detail({ track: figure.tracks[1], index: 0 }).rows, 'k'), ['a', 'c', 'Other']);
  });

  it('pools columns', () => {
    const WIDE = 'x,a,b,c\np,1,50,3\np,2,70,\nq,4,60,6';
    assert.deepEqual(plotted(barFigure, WIDE, { aggregate: 'mean', seriesLimit: 1, other: 'Rest' }), [
      ['p', 60, 2],
      ['q', 60, 5],
    ]);
    assert.deepEqual(plotted(lineFigure, WIDE.replace('p', 'o'), { seriesLimit: 1, other: true }), [
      ['o', 50, 4],
      ['p', 70, 2],
      ['q', 60, 10],
    ]);
    assert.deepEqual(namesOf(figureOf(lineFigure, WIDE, { seriesLimit: 2 }).plotted()), ['x', 'b', 'c']);
  });

  it('puts what limit cuts last, however large it is', () => {
    const CSV = 'k,v\n1,5\n2,6\n3,4\n3,4\n3,1\n4,5';
    const options = { x: 'k', y: 'v', sort: '-value', limit: 1, other: true };
    assert.deepEqual(plotted(barFigure, CSV, { ...options, aggregate: 'sum' }), [
      ['3', 9],
      ['Other', 16],
    ]);
    assert.deepEqual(plotted(barFigure, CSV, { ...options, aggregate: 'mean' }), [
      ['2', 6],
      ['Other', 3.8],
    ]);
    assert.throws(() => figureOf(barFigure, CSV, options), { code: 'bad-combination', message: /aggregate/ });
    assert.deepEqual(warningsOf(figureOf(barFigure, 'k,v\na,1', { other: true })), ['no-effect']);
  });
});

describe('rename on a chart', () => {
  const table = shaped('year,reg_id,t_max\n2000,s_a,1\n2001,s_a,2\n2000,e_a,3\n2001,e_a,4', {
    rename: 't_max: High, reg_id: Region, s_a: South, e_a: East',
  });

  for (const build of [barFigure, lineFigure, scatterFigure, boxFigure, histogramFigure]) {
    it(`leaves none of the file's names to the readers of a ${build.name}, and all to programs`, () => {
      for (const split of ['series', 'facet', 'colorBy']) {
        const figure = figureOf(build, table, {
          x: build === histogramFigure ? 'High' : 'year',
          y: 'High',
          [split]: 'Region',
          highlight: 's_a',
        });
        const [{ guides, labels }, point] = [sceneOf(figure), { track: figure.tracks[0], index: 0 }];
        const { title, entries } = figure.read(point);
        const seen = [
          figure.title,
          summaryOf(figure),
          title,
          ...[...entries, ...figure.legend.series, ...figure.legend.others].map(({ name }) => name),
          ...[...guides, ...labels].map(({ text }) => text),
          ...figure.plotted().columns.map(titleOf),
        ];
        assert.doesNotMatch(seen.join(), /_/);
        assert.match(seen.join(), /South/);
        assert.doesNotMatch(
          JSON.stringify([figure.plotted().toObjects(), figure.detail(point).series, figure.statistics]),
          /South|East|High\b|Region/,
        );
        assert.deepEqual(
          warningsOf(figure).filter((code) => code !== 'repeated-x'),
          [],
        );
      }
    });
  }
});
