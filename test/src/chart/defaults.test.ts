import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { readCsv } from '../../../src/data.js';
import { rolesOf } from '../../../src/table/roles/roles.js';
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
  textsOf,
} from '../../support/figures.js';
import { fc, namesOf, rowsOf, warningsOf } from '../../support/tables.js';

const fault = (name) => readFileSync(new URL(`../../fixtures/reading/${name}`, import.meta.url), 'utf8');
const csv = (header, count, row) => [header, ...Array.from({ length: count }, (_, index) => row(index))].join('\n');
const columnsOf = (...given) => namesOf(figureOf(...given).plotted());
const rolesIn = ({ columns }) => columns.map((column) => rolesOf(columns).get(column)).join(' ');
const titlesOf = ({ panels }) => panels.map(({ title }) => title);
const namedIn = ({ legend }) => legend.series.map(({ name }) => name).sort();
const leftOut = ({ notices }) => notices.filter(({ code }) => code === 'column-left-out').map(({ column }) => column);
/** Values that wander, with no order for a rule to find. */
const wave = (index, size = 100) => Math.round(size * (2 + Math.sin(index * 2.4)));

describe('what a column is for', () => {
  for (const [text, roles] of [
    ['town,Yes,No,Unsure\nAshby,40,45,15\nBrook,35,55,10', 'category measure measure measure'],
    ['branch,Mon,Tue\nNorth,12,8\nSouth,11,6', 'category measure measure'],
    ['year,road,Day,Night\n2020,A1,12,4\n2020,B2,8,3', 'time category measure measure'],
    ['No,name,score\n1,a,5\n2,b,3', 'id category measure'],
    ['land,Index,Number\na,104,12000\nb,98,13500', 'category measure measure'],
    [',rain\n33,610\n7,480', 'id measure'],
    ['X,rain,yield\n1,610,4\n2,480,3', 'id measure measure'],
    ['X,Y,Z\n1,610,4\n2,480,3', 'measure measure measure'],
    ['file,lines of code,zip\na,120,10001\nb,95,94110', 'category measure id'],
    ['site,phone,desktop\na,55,45\nb,60,40', 'category measure measure'],
    ['who,phone\na,5551234567\nb,5559876543', 'category id'],
    ['city,lat,lon,pop\na,59.9,10.7,7\nb,41.9,12.5,28', 'category coordinate coordinate measure'],
    ['fund,Long,Short\na,60,40\nb,70,30', 'category measure measure'],
    ['Rank,team,points\n1,a,9\n2,b,7\n2,c,7', 'rank category measure'],
    ['year,mm\n2020,9\n2021,3\n2022,11\n2023,5', 'time measure'],
    ['year,month,day,hour,t\n2020,1,5,3,7\n2020,2,9,8,6', 'time part part part measure'],
    ['Year,people\n-10000,4\n0,190\n2000,6100', 'time measure'],
    ['timestamp,price\n1517558400,5\n1517472000,4', 'time measure'],
    [csv('name,step,v', 30, (row) => `n${row},${row + 7},${wave(row)}`), 'category counter measure'],
  ]) {
    it(`${text.split('\n')[0]} is ${roles}`, () => assert.equal(rolesIn(readCsv(text)), roles));
  }

  it('drops no answer of a poll, no weekday and no time of day', () => {
    for (const text of [
      'town,Yes,No,Unsure\nAshby,40,45,15\nBrook,35,55,10',
      'branch,Mon,Tue,Wed,Thu,Fri\nNorth,120,80,70,90,95\nSouth,200,60,75,80,110',
      'road,Day,Night\nA1,120,40\nB2,80,35',
    ]) {
      const figure = figureOf(barFigure, text);
      assert.deepEqual(namesOf(figure.plotted()), text.split('\n')[0].split(','));
      assert.deepEqual(
        [figure.panels.length, figure.tracks.length, figure.notices],
        [1, figure.plotted().columns.length - 1, []],
      );
    }
  });

  it('names each number column that it leaves out, on every chart', () => {
    const text = 'id,name,lat,lon,rain,sun\n7,a,59.9,10.7,5,3\n9,b,41.9,12.5,4,6\n8,c,1.3,2.5,6,1';
    assert.deepEqual(leftOut(figureOf(barFigure, text)), ['id', 'lat', 'lon']);
    assert.deepEqual(leftOut(figureOf(boxFigure, text)), ['id', 'lat', 'lon']);
    assert.deepEqual(leftOut(figureOf(scatterFigure, text)), ['id', 'lat', 'lon']);
    assert.deepEqual(leftOut(figureOf(histogramFigure, text)), ['id', 'lat', 'lon', 'sun']);
    assert.deepEqual(leftOut(figureOf(barFigure, text, { y: 'rain' })), []);
    assert.match(figureOf(barFigure, text).notices[0].message, /"id".*ids.*name it in y/);
  });

  it('plots yield against rain, not against the index', () => {
    assert.deepEqual(columnsOf(scatterFigure, fault('row-index.csv')), ['rain', 'yield']);
  });

  it('refuses to draw ids, and says how to', () => {
    for (const build of [barFigure, lineFigure, histogramFigure])
      assert.throws(() => figureOf(build, 'state_code,name\n1,a\n4,b'), {
        code: 'no-numbers',
        message: /y="state_code"/,
      });
  });

  it('gives the values of a table that stands beside another to no label of the first', () => {
    assert.deepEqual(columnsOf(barFigure, 'bank,loss,bank,loss\nA,1,C,5\nB,2,D,6'), ['bank', 'loss']);
    assert.equal(columnsOf(barFigure, 'bank,loss,bank,loss\nA,1,A,5\nB,2,B,6').length, 3);
  });
});

describe('time', () => {
  it('joins year and month into one line of 24 points', () => {
    const figure = figureOf(lineFigure, fault('split-date.csv'));
    const rows = rowsOf(figure.plotted());
    assert.deepEqual([rows.length, rows[0], rows[13][0], figure.notices], [24, ['2020-01-01', 43], '2021-02-01', []]);
    const { rows: behind } = figure.detail({ track: figure.tracks[0], index: 1 });
    assert.deepEqual(behind.toObjects(), [{ year: 2020, month: 2, eggs: 46 }]);
  });

  for (const [text, second] of [
    ['year,quarter,v\n2020,1,5\n2020,2,6', '2020-04-01'],
    ['Year,Period,v\n2020,Q1,5\n2020,Q3,6', '2020-07-01'],
    ['year,period,v\n2020,M01,5\n2020,M02,6', '2020-02-01'],
    ['Jahr,Monat,v\n2020,Januar,5\n2020,März,6', '2020-03-01'],
    ['year,week,v\n2021,1,5\n2021,2,6', '2021-01-11'],
    ['year,month,day,v\n2020,2,28,5\n2020,2,29,6', '2020-02-29'],
    ['year,doy,v\n2020,1,5\n2020,61,6', '2020-03-01'],
    ['date,time,v\n2020-01-05,09:00,5\n2020-01-05,2:30 PM,6', '2020-01-05T14:30:00.000Z'],
    ['date,hour,v\n2020-01-05,9,5\n2020-01-05,10,6', '2020-01-05T10:00:00.000Z'],
    ['year,date,v\n2020,2020-01-05,5\n2020,2020-06-07,6', '2020-06-07'],
    ['ts,v\n1577836800,5\n1577923200,6', '2020-01-02'],
  ]) {
    it(`comes from ${text.split('\n')[1]}`, () => {
      const figure = figureOf(lineFigure, text);
      assert.deepEqual([rowsOf(figure.plotted())[1], figure.notices], [[second, 6], []]);
    });
  }

  it('stays the year where the author names it, merges by it, or it is a fiscal one', () => {
    const text = fault('split-date.csv');
    assert.deepEqual(rowsOf(figureOf(lineFigure, text, { aggregate: 'count' }).plotted()), [
      [2020, 12],
      [2021, 12],
    ]);
    assert.equal(columnsOf(lineFigure, text, { x: 'year' })[0], 'year');
    assert.equal(columnsOf(lineFigure, text.replace('year', 'fiscal year'))[0], 'fiscal year');
  });

  it('compares the same months of years far apart, and draws no line between them', () => {
    const text = csv(
      'year,month,v',
      8,
      (row) => `${row < 4 ? 2016 : 2020},${['Jan', 'Feb', 'Mar', 'Apr'][row % 4]},${wave(row)}`,
    );
    assert.deepEqual(columnsOf(lineFigure, text), ['month', '2016', '2020']);
  });

  it('labels decimal years as years', () => {
    const labels = textsOf(sceneOf(figureOf(lineFigure, fault('decimal-year.csv'))), 'tick-label');
    assert.ok(labels.some((label) => label.startsWith('2003')) && !labels.some((label) => label.includes(',')));
  });

  it('is no axis with one value: the names are, each with a dot and no line', () => {
    const figure = figureOf(lineFigure, 'Entity,Year,Trees\nChile,2013,5\nPeru,2013,7\nCuba,2013,2');
    assert.deepEqual([figure.title, namesOf(figure.plotted())], ['Trees by Entity, 2013', ['Entity', 'Trees']]);
    assert.deepEqual([layoutOf(figure).isHorizontal, marksOf(sceneOf(figure), 'line')], [true, []]);
  });
});

describe('series', () => {
  const LONG = csv('day,shop,n', 6, (row) => `2024-01-0${1 + (row >> 1)},${'AB'[row % 2]},${wave(row)}`);

  it('are not made of remarks', () => {
    assert.deepEqual(columnsOf(lineFigure, fault('one-point-series.csv')), ['Date', 'Balance']);
  });

  it('are stopped by series="none", unless a column has that name', () => {
    assert.deepEqual(columnsOf(lineFigure, LONG), ['day', 'A', 'B']);
    const figure = figureOf(lineFigure, LONG, { series: 'none' });
    assert.deepEqual(
      [namesOf(figure.plotted()), figure.plotted().rowCount, warningsOf(figure)],
      [['day', 'n'], 6, ['repeated-x']],
    );
    assert.deepEqual(columnsOf(lineFigure, LONG.replace('shop', 'none'), { series: 'none' }), ['day', 'A', 'B']);
  });

  it('may be numbered, where they fill a grid and nothing is named', () => {
    const text = csv('day,station,n', 12, (row) => `2024-01-0${1 + (row % 4)},${101 + (row >> 2)},${wave(row)}`);
    assert.deepEqual(columnsOf(lineFigure, text), ['day', '101', '102', '103']);
    assert.deepEqual(columnsOf(lineFigure, text, { x: 'day', y: 'n' }), ['day', 'n']);
  });

  it('of two columns get a menu for one, and keep their names for programs', () => {
    const text = csv(
      'indicator,land,year,v',
      60,
      (row) =>
        `${['Births', 'Deaths', 'Moves'][row % 3]},L${Math.floor(row / 3) % 4},${2000 + Math.floor(row / 12)},${row}`,
    );
    const figure = figureOf(lineFigure, text, {}, { shown: { page: 'Deaths' } });
    assert.deepEqual([figure.title, namedIn(figure)], ['Deaths: v by land and year', ['L0', 'L1', 'L2', 'L3']]);
    const { series, y } = figure.detail({ track: figure.tracks[1], index: 0 });
    assert.deepEqual(
      [series, y, figure.plotted().column('Deaths, L1').get(0), figure.plotted().columns.length],
      ['Deaths, L1', 4, 4, 13],
    );
  });

  it('that are really measures get a panel each', () => {
    const text = csv(
      'year,variable,value',
      12,
      (row) => `${2000 + (row >> 1)},${row % 2 ? `people,${wave(row, 1e6)}` : `age,${wave(row, 10)}`}`,
    );
    assert.deepEqual(titlesOf(figureOf(lineFigure, text)), ['age', 'people']);
  });

  it('leave rows that share dates as dots, none merged', () => {
    const figure = figureOf(
      lineFigure,
      csv('day,price', 40, (row) => `2024-01-${10 + (row % 9)},${wave(row)}`),
    );
    assert.deepEqual(
      [marksOf(sceneOf(figure), 'line'), figure.plotted().rowCount, remarksOf(figure)],
      [[], 40, ['Each dot is one row.']],
    );
  });
});

describe('measures', () => {
  const MIXED = fault('mixed-magnitudes.csv');
  const MANY = csv('year,a,b,c,d,e,f,g', 5, (row) => [
    2000 + row,
    ...[0, 1, 2, 3, 4, 5, 6].map((power) => wave(row, 10 ** power)),
  ]);
  const LANDS = csv(
    'land,year,people,age',
    60,
    (row) => `L${row % 12},${2000 + Math.floor(row / 12)},${wave(row, 1e6)},${wave(row, 20)}`,
  );

  it('get a panel and a scale each if they are unlike, unless split="false"', () => {
    const figure = figureOf(lineFigure, MIXED);
    assert.deepEqual(
      [titlesOf(figure), remarksOf(figure)],
      [['temp', 'wind', 'pressure'], ['Each panel has its own scale.']],
    );
    assert.equal(new Set(figure.axesFor({}).map(({ y }) => y)).size, 3);
    for (const options of [{ split: false }, { y: 'temp, pressure' }, { yScale: 'log' }, { stacked: true }])
      assert.equal(figureOf(lineFigure, MIXED, options).panels.length, 1);
  });

  for (const [header, first, second, count] of [
    ['apples,pears', 50, 20, 1],
    ['temperature,humidity', 20, 30, 2],
    ['cost ($),cost (€)', 50, 50, 2],
    ['case count,case rate', 50, 50, 2],
    ['north (t),south (t)', 900, 30, 1],
    ['apples,pears', 900, 3, 2],
  ]) {
    it(`${header} of about ${first} and ${second} take ${count}`, () => {
      const text = csv(`year,${header}`, 6, (row) => `${2000 + row},${wave(row, first)},${wave(row + 1, second)}`);
      assert.equal(figureOf(lineFigure, text).panels.length, count);
    });
  }

  it('are shown one at a time past six', () => {
    const [first, chosen] = [{}, { measure: 'c' }].map((shown) => figureOf(lineFigure, MANY, {}, { shown }));
    assert.deepEqual([first.title, chosen.title, chosen.menus[0].items.length], ['A by year', 'C by year', 7]);
    assert.deepEqual(
      [...chosen.tracks[0].y],
      [0, 1, 2, 3, 4].map((row) => wave(row, 100)),
    );
  });

  it('are too, for many entities, whose points keep the names that programs know', () => {
    const figure = figureOf(lineFigure, LANDS, {}, { shown: { measure: 'age' } });
    const track = figure.tracks.find(({ series }) => series.name === 'L3');
    assert.deepEqual([figure.tracks.length, figure.detail({ track, index: 0 }).series], [12, 'L3: age']);
  });

  it('have a panel each for a few entities, which keep one colour and one switch', () => {
    const text = csv(
      'land,year,people,age',
      15,
      (row) => `L${row % 3},${2000 + Math.floor(row / 3)},${wave(row, 1e6)},${wave(row, 20)}`,
    );
    const figure = figureOf(lineFigure, text, {}, { hidden: new Set(['=L1']) });
    const [left, right] = figure.panels.map(({ tracks }) =>
      tracks.map(({ series }) => [series.name, series.paint.color]),
    );
    assert.deepEqual(
      [titlesOf(figure), namedIn(figure), left.length, left],
      [['people', 'age'], ['L0', 'L1', 'L2'], 2, right],
    );
  });

  it('that never change are set aside with a word, unless they are a target', () => {
    const text = (level) => csv('year,sales,other', 9, (row) => `${2000 + row},${wave(row)},${level}`);
    assert.deepEqual(remarksOf(figureOf(lineFigure, text(65336))), [
      'Not drawn, because they never change: other: 65,336.',
    ]);
    assert.deepEqual(namedIn(figureOf(lineFigure, text(250))), ['other', 'sales']);
  });

  it('are arranged without a change to plotted', () => {
    const sizes = fc.array(fc.constantFrom(1, 30, 1e4, 1e7), { minLength: 1, maxLength: 9 });
    fc.assert(
      fc.property(
        sizes,
        fc.integer({ min: 1, max: 12 }),
        fc.constantFrom(lineFigure, barFigure),
        (all, lands, build) => {
          const names = all.map((_, place) => `m${'abcdefghi'[place]}`);
          const text = csv(`when,land,${names}`, lands * 4, (row) => [
            `2024-Q${1 + (row % 4)}`,
            `L${row >> 2}`,
            ...all.map((size) => wave(row, size) + 0.5),
          ]);
          const named = figureOf(build, text, {
            x: 'when',
            y: names,
            series: lands > 1 ? 'land' : undefined,
            split: false,
          }).plotted();
          const usual = figureOf(build, text, { x: 'when' }, { shown: { measure: names.at(-1) } }).plotted();
          assert.deepEqual([namesOf(usual), rowsOf(usual)], [namesOf(named), rowsOf(named)]);
        },
      ),
      { numRuns: 60 },
    );
  });
});

describe('many lines', () => {
  const SIXTY = fault('too-many-series.csv');
  const colored = ({ tracks }) =>
    tracks.filter(({ series }) => series.paint.tone !== 'muted').map(({ series }) => series.name);

  it('are grey, but for a few that are named', () => {
    const figure = figureOf(lineFigure, SIXTY);
    assert.deepEqual([figure.tracks.length, colored(figure).sort(), colored(figure).length], [60, namedIn(figure), 5]);
    assert.deepEqual([remarksOf(figure), figure.plotted().columns.length], [['The other 55 series are grey.'], 61]);
  });

  it('name the whole, the highest, the lowest and the peak', () => {
    const courses = { World: [5, 5, 5], Top: [8, 9, 30], Low: [4, 3, 0], Spike: [5, 90, 6] };
    for (const index of [1, 2, 3, 4, 5, 6, 7]) courses[`L${index}`] = [4, 5, 2 + index];
    const rows = Object.entries(courses).flatMap(([name, values]) =>
      values.map((value, year) => `${name},${2000 + year},${value}`),
    );
    assert.deepEqual(namedIn(figureOf(lineFigure, `land,year,v\n${rows.join('\n')}`)), [
      'L7',
      'Low',
      'Spike',
      'Top',
      'World',
    ]);
  });

  it('take in what the reader picks, in no more than eight hues', () => {
    const picked = [20, 21, 22, 23, 24, 25].map((number) => `=Land ${number}`);
    const figure = figureOf(lineFigure, SIXTY, {}, { shown: { picked } });
    const hues = new Set(figure.legend.series.map(({ paint }) => paint.color));
    assert.deepEqual([hues.size, colored(figure).length, figure.search.picked.map(({ key }) => key)], [8, 8, picked]);
  });

  it("leave the author's highlight and colours alone", () => {
    assert.deepEqual(colored(figureOf(lineFigure, SIXTY, { highlight: 'Land 7' })), ['Land 7']);
    assert.equal(colored(figureOf(lineFigure, SIXTY, { colors: 'red, blue' })).length, 60);
  });
});

describe('many bars', () => {
  const list = (count, name = (row) => `Town ${String.fromCharCode(65 + (row % 26))}${row}`) =>
    csv('town,n', count, (row) => `${name(row)},${wave(row)}`);
  const labelsOf = (figure) => textsOf(sceneOf(figure), 'tick-label').filter((text) => /^[A-Z]/.test(text));

  it('show the first, and then all, each with its name', () => {
    const [first, all] = [false, true].map((isUnfolded) =>
      figureOf(barFigure, list(320), {}, { shown: { isUnfolded } }),
    );
    assert.deepEqual(
      [labelsOf(first).length, labelsOf(first)[0], remarksOf(first), first.notices],
      [20, 'Town A0', ['Showing 20 of 320.'], []],
    );
    assert.deepEqual([labelsOf(all).length, remarksOf(all), rowsOf(first.plotted())], [320, [], rowsOf(all.plotted())]);
  });

  it('are whole where the author sets a limit or points at one', () => {
    assert.equal(figureOf(barFigure, list(320), { limit: 100 }).plotted().rowCount, 100);
    assert.equal(labelsOf(figureOf(barFigure, list(120), { highlight: 'Town W100' })).length, 120);
  });

  it('lie down under short codes too, but not under steps of a sequence', () => {
    const codes = figureOf(
      barFigure,
      list(50, (row) => String.fromCharCode(65 + (row % 26), 65 + Math.floor(row / 26))),
    );
    assert.deepEqual([layoutOf(codes).isHorizontal, labelsOf(codes).length], [true, 50]);
    assert.equal(
      layoutOf(
        figureOf(
          barFigure,
          list(96, (row) => `${row >> 2}:${15 * (row % 4) || '00'}`),
        ),
      ).isHorizontal,
      false,
    );
  });

  it('of the same few names are dots in a strip for each', () => {
    const figure = figureOf(
      barFigure,
      list(90, (row) => ['Ash', 'Elm', 'Oak'][row % 3]),
    );
    assert.deepEqual([labelsOf(figure), figure.plotted().rowCount], [['Ash', 'Elm', 'Oak'], 90]);
    assert.deepEqual(
      [0, 1, 2, 3].map((index) => figure.read({ track: figure.tracks[0], index }).title),
      ['Ash', 'Elm', 'Oak', 'Ash'],
    );
  });

  it('are named by the text that tells the rows apart', () => {
    const text = 'state,town,n\nOH,Akron,1\nOH,Salem,2\nOR,Salem,3\nOR,Bend,4\nOH,Kent,6';
    assert.deepEqual(rowsOf(figureOf(barFigure, text).plotted())[2], ['Salem, OR', 3]);
  });

  it('have labels that are all rounded, or none', () => {
    const labels = textsOf(
      sceneOf(figureOf(barFigure, 'k,v\na,10.4105\nb,9.605935', { showValues: true })),
      'value-label',
    );
    assert.deepEqual(labels, ['10.4', '9.61']);
  });
});

describe('words', () => {
  it('read underscores as spaces, while programs keep the names', () => {
    const figure = figureOf(lineFigure, 'report_year,temp_max,temp_min\n2020,9,2\n2021,8,3');
    assert.deepEqual(
      [figure.title, namedIn(figure)],
      ['Temp max and temp min by report year', ['temp max', 'temp min']],
    );
    assert.deepEqual(
      [namesOf(figure.plotted())[1], figure.detail({ track: figure.tracks[0], index: 0 }).series],
      ['temp_max', 'temp_max'],
    );
  });

  for (const [names, title] of [
    [['Height of grown men (Smith and Lee (2003))'], 'Height of grown men by year'],
    [['Income of a household (Constant 2015)'], 'Income of a household (Constant 2015) by year'],
    [['Sales to other firms (March 2020)'], 'Sales to other firms (March 2020) by year'],
    [
      ['north', 'south', 'east', 'west'].map((side) => `Share of homes with a garden ${side}`),
      'Share of homes with a garden by year',
    ],
    [['Elm', 'Oak', 'Ash', 'Fir', 'Yew'], 'Elm, Oak, Ash, and 2 more by year'],
  ]) {
    it(`make the heading "${title}"`, () => {
      assert.equal(
        figureOf(
          lineFigure,
          csv(`year,${names}`, 3, (row) => [2000 + row, ...names.map((_, place) => wave(row + place))]),
        ).title,
        title,
      );
    });
  }
});
