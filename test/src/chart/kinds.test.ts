import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { autoFigure, chooseForm } from '../../../src/chart/auto/auto.js';
import { readCsv } from '../../../src/data.js';
import {
  barFigure,
  boxFigure,
  figureOf,
  histogramFigure,
  lineFigure,
  remarksOf,
  scatterFigure,
} from '../../support/figures.js';
import { namesOf, rowsOf } from '../../support/tables.js';

const csv = (header, count, row) => [header, ...Array.from({ length: count }, (_, index) => row(index))].join('\n');
const titlesOf = ({ panels }) => panels.map(({ title }) => title);
const codesOf = ({ notices }) => notices.map(({ code }) => code);
const formOf = (table, options = {}) => chooseForm(table, options, { locale: 'en', layers: [] });
const auto = (table, options, context) => autoFigure(table, formOf(table, options), options, context);

describe('alike measures beside an unlike one', () => {
  const POLLS =
    'date,Sample size,Con,Lab,LD\n2024-01-01,2000,22,44,9\n2024-02-01,1500,25,42,11\n2024-03-01,1800,21,46,10';
  const CLIMATE = 'Month,High (°C),Low (°C),Rain (mm)\nJan,7,1,60\nApr,15,7,40\nJul,23,13,50';
  const PARTIES = 'Party,Votes,Seats\nLab,9708716,411\nCon,6828925,121\nLD,3519143,172';

  it('share a panel, as lines', () => {
    const figure = figureOf(lineFigure, POLLS);
    assert.deepEqual(titlesOf(figure), ['Sample size', 'Con, Lab, and LD']);
    assert.deepEqual(
      figure.legend.series.map(({ name }) => name),
      ['Con', 'Lab', 'LD'],
    );
    assert.deepEqual(namesOf(figure.plotted()), ['date', 'Sample size', 'Con', 'Lab', 'LD']);
  });

  it('share a scale, as bars', () => {
    const figure = figureOf(barFigure, CLIMATE);
    const [high, low, rain] = figure.axesFor({}).map(({ y }) => y);
    assert.ok(high === low && high !== rain);
    assert.deepEqual(remarksOf(figure), ['Not all panels have the same scale.']);
  });

  it('keep their panels under highlight', () => {
    assert.deepEqual(titlesOf(figureOf(barFigure, PARTIES, { highlight: 'Lab' })), ['Votes', 'Seats']);
    assert.equal(figureOf(lineFigure, POLLS, { highlight: 'Lab' }).panels.length, 2);
  });

  it('are sorted by the first, while plotted keeps the order of their sums', () => {
    const figure = figureOf(barFigure, 'land,price,Rain (%)\nA,900,1\nB,899,9', { sort: '-value' });
    assert.deepEqual(
      [0, 1].map((place) => figure.formatX(place)),
      ['A', 'B'],
    );
    assert.deepEqual(
      rowsOf(figure.plotted()).map(([land]) => land),
      ['B', 'A'],
    );
  });

  it('stay together with their total', () => {
    const text = csv(
      'year,coal,hydro,solar,total',
      9,
      (row) => `${2010 + row},${90 - row * 3},5,${row / 2},${95 - row * 2.5}`,
    );
    assert.deepEqual(
      figureOf(lineFigure, text).tracks.map(({ series }) => series.name),
      ['coal', 'hydro', 'solar', 'total'],
    );
  });
});

describe('long data with several kinds of value', () => {
  const LONG = csv('land,Indicator,Unit,year,Value', 36, (row) => {
    const [land, year] = ['ABC'[row % 3], 2015 + (Math.floor(row / 3) % 6)];
    return row < 18 ? `${land},Inflation,%,${year},${2 + (row % 5)}.5` : `${land},Output,EUR,${year},${9000 + row * 7}`;
  });

  it('names the indicator and its unit in the heading', () => {
    assert.equal(figureOf(lineFigure, LONG).title, 'Inflation (%) by land and year');
    const wide =
      'land,Indicator Name,Indicator Code,2019,2020,2021,2022\nA,Output per head,NY.PC,1,2,3,4\nB,Output per head,NY.PC,4,3,5,1';
    assert.equal(figureOf(auto, wide).title, 'Output per head by Year');
  });

  it('warns where bins, boxes or means mix them', () => {
    for (const [build, options] of [
      [histogramFigure, {}],
      [boxFigure, {}],
      [barFigure, { x: 'land', aggregate: 'mean' }],
    ]) {
      assert.ok(codesOf(figureOf(build, LONG, options)).includes('mixed-kinds'));
      assert.ok(!codesOf(figureOf(build, LONG, { ...options, facet: 'Unit' })).includes('mixed-kinds'));
    }
  });

  it('is drawn alike by <auto-chart> when the obvious columns are named', () => {
    const usual = rowsOf(figureOf(auto, LONG).plotted());
    for (const options of [{ x: 'year' }, { x: 'year', y: 'Value' }, { series: 'land', y: 'Value' }])
      assert.deepEqual(rowsOf(figureOf(auto, LONG, options).plotted()), usual);
  });

  it('gets a panel for each kind where <auto-chart> pools rows', () => {
    assert.deepEqual(titlesOf(figureOf(auto, LONG, { x: 'land' })), ['Inflation', 'Output']);
  });
});

describe('what the author points at', () => {
  it('keeps months as series when one is highlighted', () => {
    const text = 'Year,Month,n\n2020,Jan,1\n2020,Feb,2\n2020,Mar,5\n2021,Jan,3\n2021,Feb,4\n2021,Mar,6';
    assert.deepEqual(namesOf(figureOf(lineFigure, text, { highlight: 'Feb' }).plotted()), [
      'Year',
      'Jan',
      'Feb',
      'Mar',
    ]);
    assert.equal(figureOf(lineFigure, text).plotted().rowCount, 6);
  });

  it('stacks the parts of each category', () => {
    const text = 'Region,land,n\nEurope,France,12\nEurope,Spain,8\nAsia,Japan,15\nAsia,India,9';
    assert.equal(figureOf(barFigure, text, { stacked: true }).plotted().rowCount, 2);
  });

  it('makes a running total of sums, never of means', () => {
    const table = readCsv('year,v\n2020,1\n2020,3\n2021,4\n2021,6\n2022,2\n2022,8');
    assert.deepEqual(
      rowsOf(figureOf(auto, table, { transform: 'cumulative' }).plotted()).map(([, v]) => v),
      [4, 14, 24],
    );
  });
});

describe('values that crowd into a corner', () => {
  const text = csv(
    'staff,score',
    80,
    (row) => `${row < 76 ? 1 + ((row * 7) % 9) : 300 * (row - 75)},${(row * 13) % 17}`,
  );
  const kindsOf = (options) =>
    [figureOf(scatterFigure, text, options).axesFor({})[0]].map(({ x, y }) => `${x.kind} ${y.kind}`)[0];

  it('get a log axis on a scatter plot, unless the author has spoken of the axes', () => {
    assert.equal(kindsOf({}), 'log linear');
    for (const options of [{ x: 'staff' }, { xMin: 0 }, { trend: true }, { xScale: 'linear' }])
      assert.equal(kindsOf(options), 'linear linear');
  });
});

describe('answers on a scale', () => {
  const colorsOf = (text) =>
    figureOf(barFigure, text, { stacked: true }).tracks.map(({ series }) => series.paint.color);

  it('take the diverging colours, by their side', () => {
    assert.deepEqual(
      colorsOf('q,Strongly disagree,Disagree,Neither,Agree,Strongly agree\nA,1,2,3,4,5'),
      ['hot', 'warm', 'neutral', 'cool', 'cold'].map((name) => `var(--_ramp-${name})`),
    );
    assert.equal(colorsOf('q,Agree,Disagree,Neither,Absent\nA,1,2,3,4')[0], 'var(--_color-1)');
  });
});

describe('rows that are things of their own', () => {
  it('are dots, not a line from one to the next', () => {
    const text = csv(
      'who,pay,start',
      40,
      (row) => `P${row},${300 + ((row * 37) % 90)},${1980 + ((row * 7) % 40)}-03-01`,
    );
    assert.deepEqual(remarksOf(figureOf(lineFigure, text)), ['Each dot is one row.']);
  });

  it('open on the measure that they are ranked by', () => {
    const text = csv(
      'Pos,team,won,drawn,lost,Points',
      20,
      (row) => `${row + 1},T${row},${(row * 7) % 20},${(row * 3) % 11},${(row * 5) % 13},${80 - row * 3}`,
    );
    assert.equal(figureOf(barFigure, text).title, 'Points by team');
  });
});
