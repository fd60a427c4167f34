import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { autoFigure, chooseForm } from '../../../src/chart/auto/auto.js';
import { readCsv, Table } from '../../../src/data.js';
import { loadAtlas } from '../../../src/geo/load-atlas.js';
import { readAtlas } from '../../../src/geo/read-shapes.js';
import { figureOf, remarksOf, sceneOf } from '../../support/figures.js';
import { fc, rowsOf } from '../../support/tables.js';

const WORLD = readAtlas(await loadAtlas('world'), 'world');
const csv = (header, count, row) => [header, ...Array.from({ length: count }, (_, index) => row(index))].join('\n');
const wave = (index, size = 100) => Math.round(size * (2 + Math.sin(index * 2.4)));
const formOf = (table, options = {}) => chooseForm(table, options, { locale: 'en', layers: [] });
const draw = (table, options, context) => autoFigure(table, formOf(table, options), options, context, WORLD);
const TREES = csv(
  'kind,height,girth,noise',
  60,
  (row) =>
    `${['ash', 'elm', 'oak'][row % 3]},${(row % 3) * 300 + wave(row)},${(row % 3) * 30 + wave(row * 7, 15)},${wave(row * 3 + 1)}`,
);

describe('the form that suits a table', () => {
  for (const [name, text, tag, attributes, options] of [
    ['values over time', 'year,n\n2020,1\n2021,5\n2022,3', 'line-graph', { x: 'year', y: 'n' }],
    [
      'long data',
      csv('year,land,n', 6, (row) => `${2020 + (row >> 1)},${'AB'[row % 2]},${wave(row)}`),
      'line-graph',
      { x: 'year', y: 'n', series: 'land' },
    ],
    ['per cents of a whole', 'answer,share\nYes,52%\nNo,38%\nUnsure,10%', 'pie-chart', { x: 'answer', y: 'share' }],
    ['per cents of no whole', 'answer,share\nTea,52%\nCoffee,68%\nMilk,10%', 'bar-chart', { x: 'answer', y: 'share' }],
    [
      'a before and an after',
      csv('who,before,after', 6, (row) => `${'pgxbmc'[row]},${wave(row)},${wave(row + 9)}`),
      'dot-plot',
      { x: 'who', y: 'before, after', connect: 'arrow' },
    ],
    [
      'starts and ends',
      csv('task,start,end', 3, (row) => `T${row},2024-0${row + 1}-05,2024-0${row + 4}-20`),
      'dot-plot',
      { x: 'task', y: 'start, end', connect: 'range' },
    ],
    [
      'places far apart',
      csv('lat,lon,depth', 20, (row) => `${wave(row, 20)}.5,${wave(row * 3, 50)}.5,${wave(row * 5)}`),
      'geo-map',
      { latitude: 'lat', longitude: 'lon', 'color-by': 'depth' },
    ],
    ['a few numbers that label rows', 'stars,reviews\n5,1200\n4,640\n3,150', 'bar-chart', { x: 'stars' }],
    ['figures of different kinds', 'Item,2023\nSales,1250\nStaff,340\nChurn (%),2.4', 'data-table', {}],
    ['results whose ranking is in no measure', 'Place,Name,Age\n1,a,30\n2,b,52\n3,c,41', 'data-table', {}],
    ['ranked rows', 'Rank,land,gold\n1,A,9\n2,B,9\n3,C,5\n4,D,2', 'bar-chart', { x: 'land', y: 'gold' }],
    [
      'parts beside their total',
      'land,gold,silver,bronze,all\nB,5,2,1,8\nA,3,3,4,10\nC,1,0,2,3',
      'bar-chart',
      { x: 'land', y: 'gold, silver, bronze', stacked: '' },
    ],
    [
      'a rate with its interval',
      'arm,visitors,rate,ci_low,ci_high\nold,9000,0.031,0.028,0.034\nnew,9100,0.037,0.033,0.041',
      'bar-chart',
      { x: 'arm', y: 'rate', 'y-low': 'ci_low', 'y-high': 'ci_high' },
    ],
    [
      'subjects followed for weeks',
      csv('who,arm,week,kg', 40, (row) => `S${row >> 2},${row & 4 ? 'drug' : 'none'},${(row % 4) * 4},${wave(row)}`),
      'line-graph',
      { x: 'week', y: 'kg', series: 'who', 'color-by': 'arm' },
    ],
    [
      'numbered answers, which make no course',
      csv('Respondent,age', 60, (row) => `${row + 1},${wave(row)}`),
      'histogram-chart',
      { x: 'age' },
    ],
    ['years across the top', 'land,2019,2020,2021,2022\nA,1,2,3,4\nB,4,3,5,1', 'line-graph', { transpose: 'land' }],
    [
      'many rows to a day',
      csv('day,price', 400, (row) => `2024-0${1 + (row % 9)}-${10 + (row % 17)},${wave(row)}`),
      'line-graph',
      { x: 'day', y: 'price', 'x-period': 'week', aggregate: 'mean' },
    ],
    [
      'names with a value',
      'land,n\nChile,1\nCuba,5\nMali,3\nPeru,2',
      'bar-chart',
      { x: 'land', y: 'n', sort: '-value' },
    ],
    ['steps in an order', 'step,n\nVisit,9\nSign up,3\nPay,4', 'bar-chart', { x: 'step', y: 'n' }],
    ['one year', 'land,year,n\nPeru,2013,1\nCuba,2013,5', 'bar-chart', { x: 'land', y: 'n' }],
    ['a year for each name', 'firm,year,staff\nC,1990,5\nA,1950,9\nB,2001,2', 'bar-chart', { x: 'firm', y: 'staff' }],
    [
      'a poll',
      'town,Yes,No,"Not sure, yet"\nA,40,45,15\nB,35,55,10',
      'bar-chart',
      { x: 'town', y: 'Yes, No, "Not sure, yet"', stacked: '', horizontal: '' },
    ],
    ['a curve', csv('Hz,dB', 20, (row) => `${100 * row},${-row * row}`), 'line-graph', { x: 'Hz', y: 'dB' }],
    ['measures in groups', TREES, 'scatter-plot', { x: 'height', y: 'girth', 'color-by': 'kind' }],
    ['one measure in groups', TREES, 'box-plot', { x: 'kind' }, { y: 'height' }],
    ['one measure', csv('n', 40, wave), 'histogram-chart', { x: 'n' }],
    [
      'words',
      csv('pet', 12, (row) => ['cat', 'dog', 'cat', 'eel'][row % 4]),
      'bar-chart',
      { x: 'pet', aggregate: 'count', sort: '-value' },
    ],
    [
      'dates',
      csv('day', 300, (row) => `2024-0${1 + (row % 9)}-${10 + (row % 17)}`),
      'bar-chart',
      { x: 'day', 'x-period': 'week', aggregate: 'count' },
    ],
    ['a list of codes', 'zip,town\n10001,A\n94110,B', 'data-table', {}],
    ['the axes that the author names', TREES, 'scatter-plot', { 'color-by': 'kind' }, { x: 'noise', y: 'girth' }],
  ]) {
    it(`is a ${tag} for ${name}`, () => assert.deepEqual(formOf(readCsv(text), options), { tag, attributes }));
  }

  it('says when it has counted or averaged', () => {
    const counted = figureOf(draw, 'pet\ncat\ndog\ncat\ncat');
    assert.deepEqual(
      [counted.title, remarksOf(counted), rowsOf(counted.plotted())],
      [
        'Count by pet',
        ['These are counts of the 4 rows.'],
        [
          ['cat', 3],
          ['dog', 1],
        ],
      ],
    );
    const averaged = figureOf(
      draw,
      csv('year,v', 6, (row) => `${2020 + (row >> 1)},${[1, 3, 10, 20, 5, 6][row]}`),
    );
    assert.deepEqual(
      [averaged.title, remarksOf(averaged), rowsOf(averaged.plotted())],
      [
        'Mean v by year',
        ['These are means per row, from 6 rows in all.'],
        [
          [2020, 2],
          [2021, 15],
          [2022, 5.5],
        ],
      ],
    );
  });

  it('can be drawn, whatever the columns', () => {
    const KINDS = {
      year: (row) => 2000 + (row % 7),
      month: (row) => 1 + (row % 12),
      day: (row) => new Date(Date.UTC(2024, 0, row % 40)),
      id: (row) => row,
      name: (row) => `n${row}`,
      group: (row) => 'abc'[row % 3],
      same: () => 'x',
      flag: (row) => row % 2 === 0,
      size: (row) => wave(row) - 150,
      price: (row) => (row % 5 ? 1.7 ** (row % 31) : null),
      zero: () => 0,
      empty: () => null,
      lat: (row) => wave(row, 20),
      lon: (row) => wave(row + 1, 40),
    };
    fc.assert(
      fc.property(
        fc.shuffledSubarray(Object.keys(KINDS), { minLength: 1, maxLength: 6 }),
        fc.constantFrom(1, 2, 9, 70),
        (names, count) => {
          const data = Object.fromEntries(
            names.map((name) => [name, Array.from({ length: count }, (_, row) => KINDS[name](row))]),
          );
          if (formOf(Table.from(data)).tag === 'data-table') return;
          const figure = figureOf(draw, data);
          assert.ok(figure.plotted().rowCount > 0);
          assert.doesNotMatch(JSON.stringify([sceneOf(figure, 340).marks, figure.title]), /NaN|undefined/);
        },
      ),
    );
  });
});
