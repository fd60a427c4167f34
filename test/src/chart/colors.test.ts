import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readCsv } from '../../../src/data.js';
import {
  barFigure,
  boxFigure,
  circleOf,
  figureOf,
  histogramFigure,
  layoutOf,
  lineFigure,
  marksOf,
  metrics,
  scatterFigure,
  sceneOf,
  shapesOf,
  summaryOf,
  textsOf,
} from '../../support/figures.js';
import { fc, namesOf, warningsOf } from '../../support/tables.js';

const GREY = 'var(--_context)';
const hue = (number) => `var(--_color-${number})`;
const colorsOf = (figure, role) => marksOf(sceneOf(figure), role).map(({ color }) => color);
const WIDE = `year,${[...'abcdefghijkl']}\n${[2000, 2001].map((year) => [year, ...[...'abcdefghijkl'].map((_, place) => place + year - 2000)]).join('\n')}`;
const PARTIES = 'party,side,seats\nLabour,left,30\n"Green, The",left,5\nTory,right,20';

describe('highlight', () => {
  it('puts series on top, in colours of their own and named, and the rest in grey', () => {
    const figure = figureOf(lineFigure, WIDE, { highlight: 'J, b' });
    const scene = sceneOf(figure);
    assert.deepEqual(
      marksOf(scene, 'line').map(({ color }) => color),
      [...Array(10).fill(GREY), hue(2), hue(1)],
    );
    assert.deepEqual([textsOf(scene, 'series-label'), figure.plotted().columns.length], [['j', 'b'], 13]);
    assert.match(summaryOf(figure), /Highlighted: J and b\./);
  });

  it('picks bars, boxes, categories of color-by and panels', () => {
    assert.deepEqual(colorsOf(figureOf(barFigure, PARTIES, { highlight: 'Green, The' }), 'bar'), [GREY, hue(1), GREY]);
    assert.deepEqual(colorsOf(figureOf(boxFigure, PARTIES, { x: 'side', highlight: ['right'] }), 'box'), [
      GREY,
      hue(1),
    ]);
    assert.deepEqual(colorsOf(figureOf(barFigure, PARTIES, { colorBy: 'side', highlight: 'right' }), 'bar'), [
      GREY,
      GREY,
      hue(2),
    ]);
    assert.deepEqual(
      colorsOf(figureOf(histogramFigure, PARTIES, { facet: 'side', bins: 1, highlight: 'left' }), 'bar'),
      [hue(1), GREY],
    );
  });

  it('names a bar that the axis skips', () => {
    const years = `year,v\n${Array.from({ length: 100 }, (_, index) => `${1900 + index},${index}`).join('\n')}`;
    assert.deepEqual(textsOf(sceneOf(figureOf(barFigure, years, { highlight: '1953' })), 'point-label'), ['1953']);
    const names = sceneOf(figureOf(barFigure, years.replace(/^19/gm, 'n'), { highlight: 'n53, n54' }));
    assert.deepEqual(
      [...textsOf(names, 'tick-label'), ...textsOf(names, 'point-label')].filter((text) => /n5[34]/.test(text)),
      ['n53', 'n54'],
    );
  });

  it('names only the points that it lists, however many lie around them', () => {
    const x = Array.from({ length: 3000 }, (_, row) => row % 60);
    const data = { x, y: x.map((_, row) => Math.floor(row / 60)), who: x.map((_, row) => `p${row}`) };
    const scene = sceneOf(figureOf(scatterFigure, data, { label: 'who', highlight: 'p1530' }));
    assert.deepEqual(
      [textsOf(scene, 'point-label'), marksOf(scene, 'point').map(({ color }) => color), scene.cloud.length],
      [['p1530'], [hue(1)], 1],
    );
  });

  it('never lets grey pass for a category in the legend', () => {
    const others = (options) => figureOf(barFigure, PARTIES, options).legend.others.map(({ name }) => name);
    assert.deepEqual(others({ colorBy: 'side', highlight: 'Labour' }), ['left', 'Not highlighted']);
    assert.deepEqual(others({ x: 'side', series: 'party', highlight: 'Tory' }), ['The rest']);
  });

  it('says when limit leaves its bar out', () => {
    assert.deepEqual(warningsOf(figureOf(barFigure, PARTIES, { highlight: 'Tory', limit: 2 })), ['no-effect']);
  });

  it('warns of a name that the data lacks, but not of one that a filter took out', () => {
    const misspelt = figureOf(barFigure, PARTIES, { highlight: 'Labor' });
    assert.deepEqual([warningsOf(misspelt), colorsOf(misspelt, 'bar')], [['unknown-name'], Array(3).fill(hue(1))]);
    assert.match(misspelt.notices[0].message, /Did you mean "Labour"/);
    const filtered = figureOf(barFigure, readCsv(PARTIES).where('seats < 25'), { highlight: 'Labour' });
    assert.deepEqual([filtered.notices, colorsOf(filtered, 'bar')], [[], [GREY, GREY]]);
  });
});

describe('colors', () => {
  it('go by name to series, bars and categories, as pairs or as an object', () => {
    const lines = marksOf(sceneOf(figureOf(lineFigure, 'x,a,b: c\n1,1,2\n2,2,3', { colors: 'b: c: red' })), 'line');
    assert.deepEqual(
      lines.map(({ color }) => color),
      [hue(1), 'red'],
    );
    for (const colors of ['labour: red, "Green, The": #2a2', { Labour: 'red', 'Green, The': '#2a2' }])
      assert.deepEqual(colorsOf(figureOf(barFigure, PARTIES, { colors }), 'bar'), ['red', '#2a2', hue(1)]);
    assert.deepEqual(colorsOf(figureOf(barFigure, PARTIES, { colorBy: 'side', colors: 'right: navy' }), 'bar'), [
      hue(1),
      hue(1),
      'navy',
    ]);
  });

  it('may name what a chart lacks, unless it looks misspelt', () => {
    const warnings = (colors) => warningsOf(figureOf(barFigure, PARTIES, { colors }));
    assert.deepEqual(['Labour: red, Liberal: gold', 'Labour: red, Torys: blue', 'Liberal: gold'].map(warnings), [
      [],
      ['unknown-name'],
      ['unknown-name'],
    ]);
    assert.throws(() => warnings('Labour: wrong'), { message: /colors cannot be "wrong"/ });
  });

  it('leave lines solid, and the one that differs on top', () => {
    const lines = marksOf(
      sceneOf(figureOf(lineFigure, WIDE, { colors: ['gray', 'red', ...Array(10).fill('gray')], legend: 'top' })),
      'line',
    );
    assert.deepEqual([lines.at(-1).color, lines.filter(({ dash }) => dash)], ['red', []]);
  });
});

describe('color-by', () => {
  const numbers = (...values) => `k,v\n${values.map((value, index) => `k${index},${value}`).join('\n')}`;
  /** Where each bar lies on a ramp of two colours, from 0 to 100. */
  const places = (csv, options) =>
    colorsOf(figureOf(barFigure, csv, { colorBy: 'v', colors: 'white, black', ...options }), 'bar').map((color) =>
      Number(/black ([\d.]+)%/.exec(color)[1]),
    );

  it('gives categories a legend, and joins plotted', () => {
    const figure = figureOf(barFigure, PARTIES, { colorBy: 'side' });
    assert.deepEqual(
      [colorsOf(figure, 'bar'), figure.legend.others.map(({ name }) => name), namesOf(figure.plotted())],
      [
        [hue(1), hue(1), hue(2)],
        ['left', 'right'],
        ['party', 'seats', 'side'],
      ],
    );
  });

  it('has at most eight hues, for the commonest categories', () => {
    const kinds = [...'abcdefghij', ...'cdefghij'];
    const { legend } = figureOf(
      scatterFigure,
      { x: kinds.map((_, row) => row), y: kinds.map(() => 1), kinds },
      { colorBy: 'kinds' },
    );
    assert.deepEqual(
      legend.others.map(({ name }) => name),
      [...'cdefghij', 'Other'],
    );
  });

  it('never merges rows of different categories into one coloured bar', () => {
    const figure = figureOf(barFigure, 'q,side,v\nQ1,l,1\nQ1,r,2\nQ1,r,3', {
      x: 'q',
      aggregate: 'sum',
      colorBy: 'side',
    });
    assert.deepEqual(figure.plotted().toObjects(), [{ q: 'Q1', l: 1, r: 5 }]);
  });

  it('keeps to eight hues in merged marks too, and refuses very many categories', () => {
    const rows = (count) => Array.from({ length: count }, (_, row) => ({ k: 'a', g: `g${row}` }));
    const merged = (data) => figureOf(barFigure, data, { x: 'k', aggregate: 'count', colorBy: 'g' });
    const names = merged([...rows(10), { k: 'a', g: 'g9' }]).legend.others.map(({ name }) => name);
    assert.deepEqual(names, ['g0', 'g1', 'g2', 'g3', 'g4', 'g5', 'g6', 'g9', 'Other']);
    assert.throws(() => merged(rows(101)), { code: 'too-many-colors' });
  });

  it('says in its key how values were merged', () => {
    const title = (aggregate) =>
      figureOf(barFigure, 'k,v,c\na,1,5\na,2,6', { y: 'v', aggregate, colorBy: 'c' }).colorKey.title;
    assert.deepEqual([undefined, 'sum', 'count'].map(title), ['c', 'Total c', 'Mean c']);
  });

  it('lays numbers on a ramp, which turns at zero if they have both signs', () => {
    assert.deepEqual(places(numbers(10, 20, 50)), [0, 25, 100]);
    assert.deepEqual(places(numbers(-1, 0, 2)), [25, 50, 100]);
    assert.deepEqual(places(numbers(-2, 0, 6), { colorScale: 'sequential' }), [0, 25, 100]);
  });

  it('cuts the ramp into steps, and gives a break to the step above', () => {
    assert.deepEqual(places(numbers(1, 9, 10, 29), { colorSteps: '10, 20' }), [0, 0, 50, 100]);
    assert.deepEqual(places(numbers(-3, -0.1, 0.1, 3), { colorSteps: '-1, 0, 1' }), [0, 25, 75, 100]);
    const figure = figureOf(barFigure, numbers(3, 40, 97), { colorBy: 'v', colorSteps: 4 });
    assert.deepEqual(
      [textsOf(sceneOf(figure), 'key-label'), shapesOf(sceneOf(figure), 'key-swatch').length],
      [['v', '25', '50', '75'], 4],
    );
    assert.throws(() => places(numbers(1, 2), { colorSteps: '1' }), { message: /a count from 2 to 20/ });
  });

  it('uses every one of the steps that were asked for', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 500 }),
        fc.integer({ min: 1, max: 900 }),
        fc.integer({ min: 2, max: 9 }),
        (least, span, colorSteps) => {
          const values = Array.from({ length: 41 }, (_, index) => least + (span * index) / 40);
          const used = new Set(places(numbers(...values), { colorSteps, horizontal: false }));
          assert.equal(used.size, colorSteps);
        },
      ),
      { numRuns: 60 },
    );
  });

  it('shows an empty cell hollow, and says so', () => {
    const figure = figureOf(barFigure, 'k,v,c\na,1,5\nb,2,\nc,3,9', { colorBy: 'c' });
    assert.deepEqual(
      [marksOf(sceneOf(figure), 'bar')[1].variants, figure.legend.others.map(({ name }) => name)],
      [['missing'], ['no data']],
    );
  });

  it('is needed by its options', () => {
    assert.deepEqual(warningsOf(figureOf(barFigure, PARTIES, { colorBy: 'side', colorSteps: 3 })), ['no-effect']);
  });
});

describe('bubbles', () => {
  const TOWNS =
    'name,x,y,pop,g\nBigland,50,50,1000,a\nIslet,53,50,1,b\n,47,50,1,c\n,50,57,1,d\n,50,43,1,e\nLow,0,0,5,a\nHigh,100,100,5,b';
  const figure = () => figureOf(scatterFigure, TOWNS, { size: 'pop', label: 'name', series: 'g' });

  it('are all circles, with a key of the same scale', () => {
    const scene = sceneOf(figure());
    const [largest] = marksOf(scene, 'point').map(circleOf);
    assert.deepEqual(
      [textsOf(scene, 'key-label'), circleOf(shapesOf(scene, 'key-swatch').at(-1)).radius],
      [['pop', '20', '200', '1,000'], largest.radius],
    );
  });

  it('stay inside the plot, off the labels of the axes', () => {
    const { area, ...scene } = sceneOf(figureOf(scatterFigure, 'x,y,pop\n1,2,100\n5,4,100', { size: 'pop' }));
    for (const { x, y, radius } of marksOf(scene, 'point').map(circleOf))
      assert.ok(
        x - radius >= area.x &&
          x + radius <= area.x + area.width &&
          y - radius >= area.y &&
          y + radius <= area.y + area.height,
      );
  });

  it('give the pointer to the one that it is inside, and to the smaller of two', () => {
    const built = figure();
    const layout = layoutOf(built);
    const [big, islet] = [0, 1].map((place) => layout.locate({ track: built.tracks[place], index: 0 }).tip);
    const nameAt = (pixel) => built.detail(layout.nearest(pixel)).rows.column('name').get(0);
    assert.deepEqual([nameAt({ x: islet.x - 4, y: big.y }), nameAt(islet)], ['Bigland', 'Islet']);
  });

  it('name the largest, and no small one beside it', () => {
    assert.deepEqual(textsOf(sceneOf(figure()), 'point-label').sort(), ['Bigland', 'High', 'Low']);
  });

  it('never have a name nearer to another marker than to their own, unless a leader ties it', () => {
    const point = fc.tuple(fc.nat(100), fc.nat(100), fc.integer({ min: 1, max: 300 }));
    fc.assert(
      fc.property(fc.array(point, { minLength: 2, maxLength: 40, size: 'max' }), (rows) => {
        const built = figureOf(
          scatterFigure,
          rows.map(([x, y, pop], row) => ({ x, y, pop, name: `n${row}` })),
          { size: 'pop', label: 'name' },
        );
        const layout = layoutOf(built);
        const { labels } = layout.scene;
        const circles = rows.map((_, index) => layout.locate({ track: built.tracks[0], index }));
        const radii = rows.map(([, , pop]) =>
          Math.max(
            1.5,
            Math.sqrt(pop / Math.max(...rows.map((each) => each[2]))) * layout.planeOf({ x: 0, y: 0 }).largestRadius,
          ),
        );
        for (const [place, { role, text, x, y, anchor }] of labels.entries()) {
          if (role !== 'point-label' || labels[place - 1]?.role === 'leader') continue;
          const width = metrics.width(text);
          const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
          const gaps = circles.map(
            ({ tip }, row) =>
              Math.hypot(Math.max(0, left - tip.x, tip.x - left - width), Math.max(0, Math.abs(tip.y - y) - 5.85)) -
              radii[row],
          );
          assert.equal(gaps[text.slice(1)], Math.min(...gaps));
        }
      }),
      { numRuns: 60 },
    );
  });
});
