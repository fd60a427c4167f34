import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { move } from '../../../src/chart/navigate.js';
import {
  barFigure,
  boxFigure,
  figureOf,
  histogramFigure,
  layoutOf,
  lineFigure,
  marksOf,
  remarksOf,
  scatterFigure,
  sceneOf,
  shapesOf,
  summaryOf,
  textsOf,
} from '../../support/figures.js';
import { namesOf, rowsOf, warningsOf } from '../../support/tables.js';

const SALES =
  'year,region,item,n\n2020,West,tea,1\n2020,West,jam,2\n2021,West,tea,3\n2020,East,tea,100\n2021,East,tea,300';
const many = (count) => ({
  g: Array.from({ length: 2 * count }, (_, row) => `g${row >> 1}`),
  x: Array.from({ length: 2 * count }, (_, row) => row % 2),
  v: Array.from({ length: 2 * count }, (_, row) => row),
});
const across = (figure, width) => new Set(shapesOf(sceneOf(figure, width), 'panel').map(({ x }) => x)).size;
const domains = (figure) => figure.panels.map(({ tracks }) => layoutOf(figure).planeOf(tracks[0]).y.domain);

describe('facet', () => {
  it('makes a panel for each value, and comes first in plotted', () => {
    const figure = figureOf(lineFigure, SALES, { facet: 'region' });
    assert.deepEqual(
      [textsOf(sceneOf(figure), 'panel-title'), namesOf(figure.plotted()), warningsOf(figure)],
      [['West', 'East'], ['region', 'year', 'tea', 'jam'], []],
    );
    assert.deepEqual(rowsOf(figure.plotted()), [
      ['West', 2020, 1, 2],
      ['West', 2021, 3, null],
      ['East', 2020, 100, null],
      ['East', 2021, 300, null],
    ]);
    assert.match(summaryOf(figure), /2 panels: West and East\..*the highest is 300 \(East, tea, 2021\)/);
  });

  it('comes first in the plotted of every other chart', () => {
    const first = (build, options) => rowsOf(figureOf(build, SALES, { facet: 'region', ...options }).plotted()).at(-1);
    assert.deepEqual(first(barFigure, { x: 'item', y: 'n', aggregate: 'sum' }), ['East', 'tea', 400]);
    assert.deepEqual(first(scatterFigure, {}), ['East', 2021, 300]);
    assert.deepEqual(first(histogramFigure, { x: 'n', bins: 1 }), ['East', 1, 300, 2]);
    assert.deepEqual(first(boxFigure, { x: 'item', y: 'n' }), ['East', 'tea', 2, 100, 150, 200, 250, 300]);
  });

  it('orders numbers upward, and gives empty cells a panel', () => {
    const figure = figureOf(barFigure, 'size,k,v\n10,a,1\n,a,2\n9,a,3', { facet: 'size' });
    assert.deepEqual(
      figure.panels.map(({ title }) => title),
      ['9', '10', '(blank)'],
    );
  });

  it('is in the detail of a point and in statistics, and absent from them without it', () => {
    const csv = 'g,x,y\np,1,2\np,2,4\np,3,6\nq,1,3\nq,2,2\nq,3,1';
    const figure = figureOf(scatterFigure, csv, { facet: 'g', trend: 'linear' });
    assert.deepEqual(
      figure.statistics.trends.map(({ facet, slope }) => [facet, Number(slope.toFixed(9))]),
      [
        ['p', 2],
        ['q', -1],
      ],
    );
    const { facet, rows } = figure.detail({ track: figure.tracks[1], index: 0 });
    assert.deepEqual([facet, rows.toRows()], ['q', [['q', 1, 3]]]);
    const plain = figureOf(scatterFigure, csv);
    assert.deepEqual(Object.keys(plain.detail({ track: plain.tracks[0], index: 0 })), ['x', 'y', 'series', 'rows']);
  });

  it('shares categories and their order, unless panels have few in common', () => {
    const ticks = (csv) =>
      textsOf(
        sceneOf(figureOf(barFigure, csv, { facet: 'g', sort: '-value', limit: 2, yTicks: 0 })),
        'tick-label',
      ).join('');
    assert.equal(ticks('g,k,v\np,a,1\np,b,5\np,c,2\nq,a,9\nq,b,1\nq,c,2'), 'abab');
    assert.equal(ticks('g,k,v\np,a,1\np,b,5\np,c,2\nq,d,9\nq,e,1\nq,f,2'), 'bcdf');
  });

  it('keeps a series its colour in every panel', () => {
    const tea = marksOf(sceneOf(figureOf(barFigure, SALES, { x: 'year', facet: 'region' })), 'bar').filter(
      ({ series }) => series === '=tea',
    );
    assert.deepEqual([tea.length, new Set(tea.map(({ color }) => color)).size], [4, 1]);
  });
});

describe('split', () => {
  it('makes a panel for each series, with no legend, and leaves plotted alone', () => {
    const csv = 'x,a,b\n1,1,10\n2,2,20';
    const figure = figureOf(lineFigure, csv, { split: true });
    assert.deepEqual(
      [figure.panels.map(({ title }) => title), figure.legend.series, rowsOf(figure.plotted())],
      [
        ['a', 'b'],
        [],
        [
          [1, 1, 10],
          [2, 2, 20],
        ],
      ],
    );
  });

  it('makes one for each pair with facet', () => {
    assert.deepEqual(
      figureOf(lineFigure, SALES, { split: true, facet: 'region' }).panels.map(({ title }) => title),
      ['West, tea', 'West, jam', 'East, tea'],
    );
  });
});

describe('panels', () => {
  it('share a scale, or say that they do not', () => {
    const [shared, own] = ['shared', 'own'].map((facetScale) =>
      figureOf(barFigure, SALES, { x: 'year', facet: 'region', facetScale }),
    );
    assert.deepEqual(
      [domains(shared), remarksOf(shared)],
      [
        [
          [0, 300],
          [0, 300],
        ],
        [],
      ],
    );
    assert.deepEqual(
      [domains(own), remarksOf(own)],
      [
        [
          [0, 3],
          [0, 300],
        ],
        ['Each panel has its own scale.'],
      ],
    );
  });

  it('go across as the width allows, or as the author says', () => {
    const figure = (facetColumns) => figureOf(lineFigure, many(12), { facet: 'g', facetColumns });
    assert.deepEqual(
      [260, 340, 700, 1200].map((width) => across(figure(), width)),
      [1, 2, 4, 6],
    );
    assert.deepEqual([across(figure('3'), 1200), across(figure(3), 340), across(figure(12), 340)], [3, 3, 4]);
  });

  it('are equally large, and never overlap', () => {
    const panels = shapesOf(sceneOf(figureOf(lineFigure, many(200), { facet: 'g', facetScale: 'own' }), 1000), 'panel');
    assert.deepEqual([panels.length, new Set(panels.map(({ width, height }) => `${width} ${height}`)).size], [200, 1]);
    for (const [index, a] of panels.entries())
      for (const b of panels.slice(index + 1)) assert.ok(b.x > a.x + a.width || b.y > a.y + a.height);
  });

  it('are refused past 400', () => {
    assert.equal(figureOf(lineFigure, many(400), { facet: 'g' }).panels.length, 400);
    assert.throws(() => figureOf(lineFigure, many(401), { facet: 'g' }), {
      code: 'too-many-panels',
      message: /^facet would make 401 panels.* 400/,
    });
    assert.throws(() => figureOf(lineFigure, many(401), { series: 'g', split: true }), {
      code: 'too-many-panels',
      message: /^split/,
    });
  });

  it('are walked by the up and down keys, at the same x', () => {
    const figure = figureOf(lineFigure, SALES, { facet: 'region' });
    const point = move(figure.tracks, { track: figure.tracks[0], index: 1 }, 'previous-series');
    assert.deepEqual([figure.read(point).title, figure.detail(point).y], ['East, 2021', 300]);
  });

  it('answer the pointer each with its own marks', () => {
    const figure = figureOf(lineFigure, SALES, { facet: 'region' });
    const layout = layoutOf(figure);
    assert.deepEqual(
      shapesOf(layout.scene, 'panel').map((box) => figure.detail(layout.nearest(box)).facet),
      ['West', 'East'],
    );
  });

  it('have options that say so when there are none', () => {
    assert.deepEqual(warningsOf(figureOf(barFigure, 'k,v\na,1', { facetScale: 'own', facetColumns: 2 })), [
      'no-effect',
      'no-effect',
    ]);
    assert.throws(() => figureOf(barFigure, SALES, { facet: 'region', facetScale: 'free' }), {
      message: /shared, own/,
    });
  });

  it('need no axes', () => {
    const figure = figureOf(lineFigure, 'x,y\n0,0\n0.5,1');
    const layout = layoutOf({ ...figure, axesFor: () => [{}] });
    const { area } = layout.scene;
    assert.deepEqual(
      layout.scene.guides.map(({ role }) => role),
      ['panel'],
    );
    assert.deepEqual(layout.locate({ track: figure.tracks[0], index: 1 }).tip, {
      x: area.x + area.width / 2,
      y: area.y,
    });
  });
});
