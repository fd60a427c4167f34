import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  barFigure,
  cornersOf,
  dotPlotFigure,
  figureOf,
  heatFigure,
  layoutOf,
  marksOf,
  pieFigure,
  remarksOf,
  scatterFigure,
  sceneOf,
  textsOf,
} from '../../support/figures.js';

const csv = (header, count, row) => [header, ...Array.from({ length: count }, (_, index) => row(index))].join('\n');
const wordsIn = (figure, width) => {
  const scene = sceneOf(figure, width);
  return [...scene.guides, ...scene.labels].flatMap(({ text }) => text ?? []).join('|');
};
const spansOf = ({ from, to }) => Array.from(to, (end, index) => [(from?.[index] ?? 0) + 0, end]);

describe('a pie', () => {
  it('names each slice with its share, and adds up the rows of a name', () => {
    const figure = figureOf(pieFigure, 'tree,n\nash,10\nelm,50\nash,15\noak,25', { donut: true });
    assert.deepEqual(figure.plotted().toRows(), [
      ['ash', 25],
      ['elm', 50],
      ['oak', 25],
    ]);
    assert.match(wordsIn(figure), /elm\|?\s?50%/);
    assert.deepEqual(textsOf(sceneOf(figure), 'total'), ['100']);
  });

  it('merges small slices, and loses nothing by that', () => {
    const rows = figureOf(pieFigure, 'k,n\na,500\nb,300\nc,190\nd,4\ne,3\nf,3').plotted().toRows();
    assert.deepEqual(rows, [
      ['a', 500],
      ['b', 300],
      ['c', 190],
      ['Other', 10],
    ]);
  });

  it('keeps a small slice that the author points at', () => {
    const figure = figureOf(pieFigure, 'k,n\na,500\nb,300\nc,190\nd,4\ne,3\nf,3', { highlight: 'f' });
    assert.deepEqual(figure.plotted().toRows().slice(3), [
      ['f', 3],
      ['Other', 7],
    ]);
  });

  it('refuses what is no part of a whole', () => {
    const small = csv('k,n', 30, (row) => `k${row},${row === 20 ? -1 : 100 - row}`);
    for (const text of ['k,n\na,5\nb,-1', small])
      assert.throws(() => figureOf(pieFigure, text), /negative.*<bar-chart>/);
    assert.throws(() => figureOf(pieFigure, 'k,n\nTotal,9\na,4\nb,3\nc,2'), /"Total" is the sum/);
    assert.throws(() => figureOf(pieFigure, 'k,n\na,0\nb,0'), /no value above zero/);
  });

  it('never writes something as nothing, and doubts a slice that is named like the whole', () => {
    assert.match(wordsIn(figureOf(pieFigure, 'k,n\nA,9999\nB,2')), /99\.98%.*0\.02%|0\.02%.*99\.98%/);
    assert.match(
      figureOf(pieFigure, 'k,n\nWorld,8000\nChina,1400\nIndia,1400').notices[0].message,
      /"World" may be the total/,
    );
  });

  it('gives a name one colour in every pie', () => {
    const scene = sceneOf(figureOf(pieFigure, 'y,k,n\nA,p,1\nA,q,2\nB,q,3\nB,p,4', { x: 'k', facet: 'y' }));
    const colors = marksOf(scene, 'slice').map(({ color }) => color);
    assert.deepEqual([colors.length, new Set(colors).size], [4, 2]);
  });
});

describe('a heat map', () => {
  it('tells missing from zero, and is plotted as a bar chart is', () => {
    const text = 'day,Ana,Bo\nMon,0,4\nTue,,2';
    const figure = figureOf(heatFigure, text, { showValues: true });
    assert.deepEqual(figure.plotted().toRows(), [
      ['Mon', 0, 4],
      ['Tue', null, 2],
    ]);
    const scene = sceneOf(figure);
    assert.deepEqual(textsOf(scene, 'value-label').sort(), ['0', '2', '4']);
    assert.equal(marksOf(scene, 'cell').filter((shape) => JSON.stringify(shape).includes('missing')).length, 1);
  });

  it('counts every row into one bin, however many different values there are', () => {
    const text = csv(
      'a,b',
      30_000,
      (row) => `${(Math.sin(row) * 50).toFixed(5)},${(Math.cos(row * 7) * 9).toFixed(5)}`,
    );
    const rows = figureOf(heatFigure, text, { x: 'a', series: 'b' }).plotted().toRows();
    assert.ok(rows.length <= 40);
    assert.equal(
      rows.flatMap((row) => row.slice(1)).reduce((a, b) => a + b),
      30_000,
    );
  });

  it('says so when a cell is a mean', () => {
    const figure = figureOf(heatFigure, 'a,b,n\np,u,1\np,u,5\nq,v,2', { x: 'a', series: 'b', y: 'n' });
    assert.deepEqual(figure.plotted().toRows(), [
      ['p', 3, null],
      ['q', null, 2],
    ]);
    assert.deepEqual(remarksOf(figure), ['Each cell is the mean of its rows.']);
  });

  it('names every column, where the names do not fit side by side', () => {
    const names = [
      'Oceania',
      'North America',
      'Europe',
      'South Asia',
      'Africa',
      'East Asia',
      'Latin America',
      'West Asia',
    ];
    const shown = textsOf(
      sceneOf(
        figureOf(
          heatFigure,
          csv('to,a,b', 8, (row) => `${names[row]},1,${row}`),
        ),
        340,
      ),
      'tick-label',
    );
    assert.deepEqual(
      shown.filter((text) => names.includes(text)),
      names,
    );
  });

  it('leaves room for the years that are skipped', () => {
    const figure = figureOf(heatFigure, 'year,k,n\n2000,A,1\n2001,A,2\n2010,A,3', { x: 'year', series: 'k', y: 'n' });
    const [a, b, c] = [0, 1, 2].map((index) => layoutOf(figure).locate({ track: figure.tracks[0], index }).x);
    assert.equal(Math.round((c - b) / (b - a)), 9);
  });

  it('lays days out by week, from Monday', () => {
    // 7 January 2024 was a Sunday.
    const figure = figureOf(heatFigure, 'day,n\n2024-01-01,1\n2024-01-07,2\n2024-01-08,3', { calendar: true });
    const [first, sunday, monday] = [0, 1, 2].map((index) =>
      layoutOf(figure).locate({ track: figure.tracks[0], index }),
    );
    assert.ok(Math.abs(sunday.x - first.x) < 1 && sunday.y > first.y + 5 * first.height);
    assert.ok(Math.abs(monday.y - first.y) < 1 && monday.x > first.x + first.width / 2);
  });
});

describe('a dot plot', () => {
  const CHANGE = 'land,before,after\nChile,12,19\nPeru,22,15';
  const endsOf = (options, text = CHANGE) =>
    marksOf(sceneOf(figureOf(dotPlotFigure, text, options)), 'link').map((shape) => cornersOf(shape)[0]);

  it('points arrows from the first series to the last, and draws ranges from low to high', () => {
    const ways = (connect) => endsOf({ connect }).map(([from, to]) => Math.sign(to.x - from.x));
    assert.deepEqual(
      [ways('arrow'), ways('range')],
      [
        [1, -1],
        [1, 1],
      ],
    );
  });

  it('gives stems lengths in proportion to their values', () => {
    const [short, long] = endsOf({ connect: 'stem' }, 'k,n\na,20\nb,80').map(([from, to]) => to.x - from.x);
    assert.ok(Math.abs(long / short - 4) < 0.02);
  });

  it('shows every row of a strip', () => {
    const figure = figureOf(
      dotPlotFigure,
      csv('k,n', 200, (row) => `${'abc'[row % 3]},${row}`),
      { x: 'k', y: 'n' },
    );
    assert.deepEqual([figure.fold, figure.tracks[0].y.length, new Set(figure.tracks[0].x).size], [undefined, 200, 3]);
  });

  it('is a timeline with dates as values', () => {
    const text = 'task,start,end\nPlan,2024-01-01,2024-01-11\nBuild,2024-01-11,2024-02-10';
    const [plan, build] = endsOf({ connect: 'range' }, text);
    assert.equal(plan[1].x, build[0].x);
    assert.ok(Math.abs((build[1].x - build[0].x) / (plan[1].x - plan[0].x) - 3) < 0.02);
  });
});

describe('diverging bars', () => {
  const POLL = 'q,Strongly agree,Agree,Disagree,Strongly disagree\nPay,10,30,35,25';

  it('pile outwards from zero in the order of the scale, with positive labels', () => {
    const figure = figureOf(barFigure, POLL, { diverging: 'Disagree, Strongly disagree', showValues: true });
    assert.deepEqual(figure.tracks.flatMap(spansOf), [
      [30, 40],
      [0, 30],
      [0, -35],
      [-35, -60],
    ]);
    assert.deepEqual(figure.plotted().toRows(), [['Pay', 10, 30, 35, 25]]);
    assert.doesNotMatch(wordsIn(figure), /[-−]\d/);
  });

  it('start both sides at zero, with those who take no side at the end', () => {
    const { tracks } = figureOf(barFigure, 'q,Support,Neither,Oppose\nA,30,36,34', { diverging: 'Oppose' });
    assert.deepEqual(tracks.flatMap(spansOf), [
      [0, 30],
      [30, 66],
      [0, -34],
    ]);
  });

  it('label a side that the file has as negative numbers without the sign', () => {
    const figure = figureOf(barFigure, 'age,Men,Women\nyoung,-400,380', { diverging: 'Men', showValues: true });
    assert.deepEqual(
      [textsOf(sceneOf(figure), 'value-label'), figure.plotted().toRows()],
      [['400', '380'], [['young', -400, 380]]],
    );
  });

  it('refuse a negative that would land on the wrong side', () => {
    assert.throws(() => figureOf(barFigure, 'k,a,b\np,1,-2\nq,3,4', { diverging: 'a' }), { code: 'bad-combination' });
  });
});

describe('a waterfall', () => {
  const stepsOf = (text) => spansOf(figureOf(barFigure, text, { waterfall: true }).tracks[0]);

  it('starts each bar where the last ended, and stands totals on zero', () => {
    const steps = stepsOf('k,n\nSales,100\nCosts,-60\nGross profit,40\nTax,-10\nGrant,5');
    assert.deepEqual(steps, [
      [0, 100],
      [100, 40],
      [0, 40],
      [40, 30],
      [30, 35],
    ]);
  });

  it('ends in the total that the reader set aside', () => {
    assert.deepEqual(stepsOf('k,n\na,100\nb,-60\nc,5\nTotal,45').at(-1), [0, 45]);
  });

  it('knows totals in any language, and through rounding', () => {
    assert.deepEqual(
      stepsOf('k,n\nUmsatz,1000\nMaterial,-400\nRohertrag,600\nSteuern,-100\nErgebnis,500').at(-1),
      [0, 500],
    );
    assert.deepEqual(stepsOf('k,n\nRevenue,100.4\nCosts,-62.6\nGross profit,37.9\nTax,-10')[2], [0, 37.9]);
  });

  it('warns of a total that the rows do not add up to', () => {
    const { notices } = figureOf(barFigure, 'k,n\nRevenue,1000\nCosts,400\nTax,100\nNet profit,500', {
      waterfall: true,
    });
    assert.match(notices[0].message, /"Net profit" is 500, but .* 1,500/);
  });

  it('takes a step that happens to equal the sum so far for a step', () => {
    assert.deepEqual(stepsOf('k,n\na,10\nb,10\nc,20\nd,5')[2], [20, 40]);
  });
});

describe('a connected scatter plot', () => {
  it("joins points in the file's order, and breaks at a missing value", () => {
    const figure = figureOf(scatterFigure, 'a,b\n5,1\n1,2\n3,3\n4,\n9,5\n7,6', { x: 'a', y: 'b', connected: true });
    const runs = cornersOf(marksOf(sceneOf(figure), 'line')[0]).slice(0, 2);
    const turns = runs.map((run) => run.slice(1).map(({ x }, place) => Math.sign(x - run[place].x)));
    assert.deepEqual(turns, [[-1, 1], [-1]]);
  });
});
