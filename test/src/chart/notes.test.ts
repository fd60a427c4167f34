import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readCsv } from '../../../src/data.js';
import { boxOf } from '../../../src/chart/scene/text.js';
import {
  barFigure,
  circleOf,
  cornersOf,
  figureOf,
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
import { fc, warningsOf } from '../../support/tables.js';

const PRICES = 'year,tea,jam\n2000,10,80\n2010,30,90\n2020,20,100';
const noted = (build, csv, options, ...notes) => figureOf(build, csv, options, { notes });
const near = (actual, expected, slack = 0.51) =>
  assert.ok(Math.abs(actual - expected) <= slack, `${actual} is not ${expected}`);

function drawn(build, csv, options, ...notes) {
  const layout = layoutOf(noted(build, csv, options, ...notes));
  return { scene: layout.scene, ...layout.planeOf({ x: 0, y: 0 }) };
}

describe('a note', () => {
  it('with x and y is its text, there', () => {
    const { scene, x, y } = drawn(lineFigure, PRICES, {}, { x: '2010', y: '55', text: 'Between' });
    const [text] = shapesOf(scene, 'annotation');
    near(text.x, x(2010));
    near(text.y, y(55));
  });

  it('on a series rings its line, between two points too', () => {
    const { scene, x, y } = drawn(
      lineFigure,
      PRICES,
      {},
      { x: 2005, series: 'tea', text: 'Halfway' },
      { series: 'jam', text: 'End' },
    );
    const [between, last] = shapesOf(scene, 'annotation-marker').map(circleOf);
    [between.x - x(2005), between.y - y(20), last.x - x(2020), last.y - y(100)].forEach((miss) => near(miss, 0, 0.02));
    assert.deepEqual(textsOf(scene, 'annotation'), ['Halfway', 'End']);
  });

  it('points at the top of its own bar in a stack, and at a labelled point', () => {
    const bars = drawn(barFigure, 'k,a,b\np,1,2\nq,9,9', { stacked: true }, { x: 'p', series: 'b', text: 'Here' });
    near(cornersOf(shapesOf(bars.scene, 'leader')[0])[0][0].y, bars.y(3), 1.1);
    const points = drawn(
      scatterFigure,
      'who,x,y\nAna,1,1\nBo,1,5\nCy,3,3',
      { label: 'who' },
      { series: 'bo', text: 'Here' },
    );
    near(circleOf(shapesOf(points.scene, 'annotation-marker')[0]).y, points.y(5));
  });

  it('with only x or y is a rule, whichever way the chart lies, and the value axis makes room', () => {
    const { scene, x, y, area } = drawn(lineFigure, PRICES, {}, { x: '2004', text: 'Law' }, { y: 150, text: 'Cap' });
    const [[upright], [level]] = shapesOf(scene, 'rule').map(cornersOf);
    [upright[0].x - x(2004), upright[1].x - x(2004), level[0].y - y(150), level[1].y - y(150)].forEach((miss) =>
      near(miss, 0, 1),
    );
    assert.ok(y(150) >= area.y);
    const flat = drawn(barFigure, 'k,v\na,10', { horizontal: true }, { y: 4, text: 'Plan' });
    near(cornersOf(shapesOf(flat.scene, 'rule')[0])[0][1].x, flat.y(4), 1);
  });

  it('with an end shades a range, cut to the panel, and over whole categories', () => {
    const { scene, x, area } = drawn(lineFigure, PRICES, {}, { x: 2015, xEnd: 2050, text: 'Lately' });
    const [range] = shapesOf(scene, 'annotation-range');
    [range.x - x(2015), range.x + range.width - x(2020), range.height - area.height].forEach((miss) =>
      near(miss, 0, 0.02),
    );
    const bars = drawn(barFigure, 'k,v\na,1\nb,2\nc,3\nd,4', {}, { x: 'b', xEnd: 'c', text: '' });
    near(shapesOf(bars.scene, 'annotation-range')[0].width, bars.area.width / 2, 0.02);
  });

  it('becomes a numbered footnote on a phone, and where it has no room', () => {
    const notes = [
      { x: 2010, text: 'First' },
      { x: 2010, series: 'tea', text: 'Second' },
    ];
    const phone = sceneOf(noted(lineFigure, PRICES, {}, ...notes), 340);
    assert.deepEqual(
      [phone.footnotes.map(({ number, text }) => number + text), textsOf(phone, 'annotation')],
      [
        ['1First', '2Second'],
        ['1', '2'],
      ],
    );
    assert.deepEqual(
      sceneOf(noted(lineFigure, PRICES, { stacked: 'percent' }, ...notes)).footnotes.map(({ text }) => text),
      ['Second'],
    );
  });

  it('is in every panel with its text in the first, or only in the one that it names', () => {
    const scene = sceneOf(
      noted(
        lineFigure,
        PRICES,
        { split: true },
        { x: 2005, xEnd: 2008, text: 'All' },
        { x: 2015, facet: 'jam', text: 'One' },
      ),
    );
    assert.deepEqual(
      [shapesOf(scene, 'annotation-range').length, shapesOf(scene, 'rule').length, textsOf(scene, 'annotation')],
      [2, 1, ['All', 'One']],
    );
  });

  it('is in the summary', () => {
    assert.match(
      summaryOf(noted(lineFigure, PRICES, {}, { x: '2005', xEnd: '2008', text: 'A drought' })),
      /Note at 2005 to 2008: A drought\.$/,
    );
  });

  it('never moves to another date than its own', () => {
    const csv = 'year,a,b\n2010,1,\n2011,2,3\n2012,3,\n2013,4,5\n2014,5,6';
    const warnings = (x) => warningsOf(noted(lineFigure, csv, {}, { x, series: 'b', text: 'Here' })).length;
    assert.deepEqual([2010, 2011, 2011.5, 2012, 2013.5].map(warnings), [1, 0, 1, 1, 0]);
  });

  it('does not flatten a panel that has a scale of its own', () => {
    const figure = noted(
      lineFigure,
      'x,a,b\n1,1,200\n2,2,300',
      { split: true, facetScale: 'own' },
      { y: 250, text: 'Cap' },
    );
    assert.deepEqual(
      [figure.panels.map(({ notes }) => notes.length), figure.axesFor({})[0].y.extent],
      [
        [0, 1],
        [1, 2],
      ],
    );
  });

  it('is no warning to a reader whose filter took its place away', () => {
    const figure = noted(barFigure, readCsv('k,v\na,1\nb,2').where('k = a'), {}, { x: 'b', text: 'Gone' });
    assert.deepEqual(
      figure.notices.map(({ level }) => level),
      ['info'],
    );
  });

  it('says why it is not drawn', () => {
    const cases = [{ x: 1990 }, { series: 'tae' }, { x: 2010, facet: 'nowhere' }, {}];
    assert.deepEqual(
      cases.flatMap((note) => warningsOf(noted(lineFigure, PRICES, {}, { ...note, text: 'Lost' }))),
      ['note-not-drawn', 'unknown-name', 'note-not-drawn', 'note-not-drawn'],
    );
    assert.throws(() => noted(lineFigure, PRICES, {}, { x: 'soon', text: '' }), {
      message: /<chart-note> x cannot be "soon"/,
    });
    assert.throws(() => noted(lineFigure, PRICES, {}, { xEnd: 2010, text: '' }), { code: 'bad-combination' });
    assert.throws(() => noted(lineFigure, PRICES, {}, ...Array(101).fill({ x: 2010, text: '' })), {
      code: 'too-many-notes',
    });
  });

  it('is never lost, and its text keeps clear of lines, bars and other text', () => {
    const year = fc.integer({ min: 2000, max: 2009 });
    const value = fc.integer({ min: 1, max: 99 });
    const note = fc.oneof(
      fc.record({ x: year, y: value }),
      fc.record({ x: year, series: fc.constant('b') }),
      fc.record({ x: year }),
      fc.record({ y: value }),
      fc.record({ x: year, xEnd: year }),
      fc.record({ y: value, yEnd: value }),
    );
    const rows = fc.array(fc.tuple(value, value), { minLength: 10, maxLength: 10 });
    const overlap = (a, b) =>
      a.x < b.x + b.width - 0.02 &&
      b.x < a.x + a.width - 0.02 &&
      a.y < b.y + b.height - 0.02 &&
      b.y < a.y + a.height - 0.02;
    fc.assert(
      fc.property(
        fc.constantFrom(lineFigure, barFigure),
        rows,
        fc.array(note, { minLength: 1, maxLength: 5 }),
        fc.constantFrom(340, 700),
        (build, values, places, width) => {
          const notes = places.map((place, index) => ({ ...place, text: `note${index} says some words` }));
          const data = values.map(([a, b], index) => ({ year: 2000 + index, a, b }));
          const scene = sceneOf(noted(build, data, { showValues: true }, ...notes), width);
          const texts = [...scene.guides, ...scene.labels].filter(({ kind }) => kind === 'text');
          const told = [...texts, ...scene.footnotes].map(({ text }) => text).join(' ');
          for (const index of notes.keys()) assert.ok(told.includes(`note${index}`));
          assert.equal(
            texts.filter(({ variants, role }) => role === 'annotation' && variants).length,
            scene.footnotes.length,
          );

          const dotsOnLines = marksOf(scene, 'line')
            .flatMap(cornersOf)
            .flatMap((part) =>
              part.slice(1).flatMap((to, index) =>
                Array.from({ length: 50 }, (_, step) => ({
                  x: part[index].x + ((to.x - part[index].x) * step) / 50,
                  y: part[index].y + ((to.y - part[index].y) * step) / 50,
                  width: 0.1,
                  height: 0.1,
                })),
              ),
            );
          for (const text of texts.filter(({ role }) => role === 'annotation')) {
            const marks = text.variants ? [] : [...dotsOnLines, ...marksOf(scene, 'bar')];
            const others = [...marks, ...texts.filter((other) => other !== text).map((other) => boxOf(other, metrics))];
            assert.ok(!others.some((other) => overlap(boxOf(text, metrics), other)), text.text);
          }
        },
      ),
      { numRuns: 80 },
    );
  });
});
