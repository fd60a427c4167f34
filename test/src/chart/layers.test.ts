import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { LAYER_MARKS } from '../../../src/chart/marks/layer-marks.js';
import {
  barFigure,
  boxFigure,
  cornersOf,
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
  valuesOn,
} from '../../support/figures.js';
import { namesOf, rowsOf, warningsOf } from '../../support/tables.js';

const WEATHER = 'month,rain,heat\nJan,120,4\nFeb,90,6\nMar,30,19';
const layered = (build, csv, options, ...layers) => figureOf(build, csv, options, { layers });

describe('a layer', () => {
  it("joins plotted, and is left out of the chart's default columns", () => {
    const figure = layered(barFigure, WEATHER, {}, { y: 'heat' });
    const scene = sceneOf(figure);
    assert.deepEqual(
      [namesOf(figure.plotted()), marksOf(scene, 'bar').length, marksOf(scene, 'line').length],
      [['month', 'rain', 'heat'], 3, 1],
    );
    assert.match(summaryOf(figure), /heat runs from 4 \(Jan\) to 19 \(Mar\)\. Also drawn, as a line: heat\./);
  });

  it('lies behind a line if it is bars, and runs through their middles', () => {
    const marks = marksOf(sceneOf(layered(lineFigure, WEATHER, {}, { mark: 'bar', y: 'rain' })));
    assert.deepEqual(
      marks.map(({ role }) => role),
      ['bar', 'bar', 'bar', 'line'],
    );
    cornersOf(marks[3])[0].forEach(({ x }, index) =>
      assert.ok(Math.abs(x - marks[index].x - marks[index].width / 2) < 0.02),
    );
  });

  it('has a second axis in its colour, with ticks on the gridlines', () => {
    const scene = sceneOf(layered(barFigure, WEATHER, {}, { y: 'heat', axis: 'second' }));
    const [left, right] = ['end', 'start'].map((anchor) =>
      shapesOf(scene, 'tick-label').filter((text) => text.anchor === anchor),
    );
    assert.deepEqual(
      right.map(({ y }) => y),
      left.map(({ y }) => y),
    );
    assert.deepEqual(
      [right[0].text, new Set(right.map(({ color }) => color))],
      ['0', new Set([marksOf(scene, 'line')[0].color])],
    );
    assert.ok(Number(right.at(-1).text) >= 19 && Number(right.at(-1).text) < 38);
  });

  it('takes that axis away when it is switched off', () => {
    const figure = figureOf(
      barFigure,
      WEATHER,
      {},
      { layers: [{ y: 'heat', axis: 'second' }], hidden: new Set(['0+heat']) },
    );
    assert.deepEqual(
      [figure.axesFor({})[0].second, namesOf(figure.plotted()), remarksOf(figure)],
      [undefined, ['month', 'rain'], ['heat is hidden.']],
    );
  });

  it('follows the order of sorted bars, and is listed in their tooltip', () => {
    const figure = layered(barFigure, WEATHER, { sort: 'value' }, { mark: 'tick', y: 'heat', yFormat: 'fixed:1' });
    const { title, entries } = figure.read({ track: figure.tracks[0], index: 0 });
    assert.deepEqual([title, entries.map(({ name, value }) => `${name} ${value}`)], ['Mar', ['rain 30', 'heat 19.0']]);
  });

  it('wins the pointer over the bar that it crosses', () => {
    const figure = layered(barFigure, WEATHER, {}, { y: 'heat' });
    const layout = layoutOf(figure);
    const { x, y } = layout.locate({ track: figure.tracks[1], index: 1 }).tip;
    assert.deepEqual(
      [3, 60].map((rise) => layout.nearest({ x, y: y - rise }).track.series.name),
      ['heat', 'rain'],
    );
  });

  const LONG = 'q,shop,sales,plan,usual\nQ1,A,10,12,7\nQ1,B,20,18,7\nQ2,A,30,33,\nQ2,B,50,44,9';

  it('is drawn once over long data if it has one value for each x, and else for each series', () => {
    const rows = (layer) => rowsOf(layered(barFigure, LONG, { y: 'sales' }, layer).plotted());
    assert.deepEqual(rows({ y: 'usual' }), [
      ['Q1', 10, 20, 7],
      ['Q2', 30, 50, 9],
    ]);
    assert.deepEqual(rows({ y: 'plan', mark: 'tick' }), [
      ['Q1', 10, 20, 12, 18],
      ['Q2', 30, 50, 33, 44],
    ]);
    assert.deepEqual(rows({ y: 'sales', aggregate: 'mean' }), [
      ['Q1', 10, 20, 15],
      ['Q2', 30, 50, 40],
    ]);
  });

  it("puts each series' target on its own bar", () => {
    const scene = sceneOf(layered(barFigure, LONG, { y: 'sales' }, { y: 'plan', mark: 'tick' }));
    const ticks = marksOf(scene, 'target')
      .flatMap(cornersOf)
      .map(([{ x }]) => x);
    assert.deepEqual(
      ticks,
      marksOf(scene, 'bar').map(({ x }) => x),
    );
  });

  it('works on scatter plots, boxes and histograms', () => {
    const csv = 'g,x,y\np,1,2\np,1,4\nq,2,10\nq,2,20';
    const layout = layoutOf(layered(scatterFigure, csv, {}, { y: 'y', aggregate: 'mean' }));
    assert.deepEqual(valuesOn(marksOf(layout.scene, 'line')[0], layout.planeOf({ x: 0, y: 0 })), [
      [
        [1, 3],
        [2, 15],
      ],
    ]);
    assert.deepEqual(
      layered(boxFigure, csv, { x: 'g', y: 'y' }, { mark: 'point', y: 'x' }).plotted().column('x').toArray(),
      [1, 2],
    );
    assert.deepEqual(rowsOf(layered(histogramFigure, csv, { x: 'x', bins: 2 }, { y: 'y', axis: 'second' }).plotted()), [
      [1, 1.5, 2, 3],
      [1.5, 2, 2, 15],
    ]);
  });

  it('says what is wrong with it', () => {
    assert.throws(() => layered(barFigure, WEATHER, {}, { y: 'heat', mark: 'pie' }), {
      message: /<chart-layer> mark .*line, bar, point, area, tick/,
    });
    assert.throws(() => layered(barFigure, WEATHER, { stacked: 'percent' }, { y: 'heat' }), {
      message: /axis="second"/,
    });
    assert.throws(() => layered(barFigure, WEATHER, {}, {}), { message: /<chart-layer> y .*a column of numbers/ });
    assert.throws(() => layered(barFigure, WEATHER, {}, { y: 'month' }), { code: 'not-numbers' });
    assert.deepEqual(warningsOf(layered(barFigure, WEATHER, {}, { y: 'heat', yMax: 5 })), ['no-effect']);
  });

  it('can be the mark that the docs add in one file', async (test) => {
    const [, code] = /```ts\n([^]*?)```/.exec(readFileSync('docs/architecture.md', 'utf8'));
    const folder = mkdtempSync(join(tmpdir(), 'chartbook-'));
    test.after(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'stem.mts'), code.replace(/from '\./g, `from '${pathToFileURL('src/chart/marks')}/.`));
    const { stemMark } = await import(pathToFileURL(join(folder, 'stem.mts')));
    Object.assign(LAYER_MARKS, { stem: { make: (tracks) => [stemMark(tracks)], swatch: 'line', name: 'mark.line' } });
    test.after(() => delete LAYER_MARKS.stem);

    const figure = layered(scatterFigure, 'x,y,z\n1,9,2\n2,8,5', {}, { mark: 'stem', y: 'z' });
    const layout = layoutOf(figure);
    const stems = marksOf(layout.scene, 'line');
    assert.deepEqual(
      stems.flatMap((stem) => valuesOn(stem, layout.planeOf({ x: 0, y: 0 }))),
      [
        [
          [1, 0],
          [1, 2],
        ],
        [
          [2, 0],
          [2, 5],
        ],
      ],
    );
    assert.equal(figure.detail(layout.nearest(cornersOf(stems[1])[0][0])).y, 5);
  });
});

describe('y-low and y-high', () => {
  const RANGED = 'year,past,forecast,lo,hi\n2020,5,,,\n2021,6,6,6,6\n2022,,7,4,12';
  const options = { yLow: 'lo', yHigh: 'hi' };

  it('give a band to the line that lies in it, and are in plotted, the axis and the tooltip', () => {
    const figure = figureOf(lineFigure, RANGED, options);
    const layout = layoutOf(figure);
    const [band, ...others] = marksOf(layout.scene, 'band');
    assert.deepEqual(
      [band.series, others, namesOf(figure.plotted())],
      [':forecast', [], ['year', 'past', 'forecast', 'lo', 'hi']],
    );
    assert.deepEqual(valuesOn(band, layout.planeOf({ x: 0, y: 0 })), [
      [
        [2021, 6],
        [2022, 12],
        [2022, 4],
        [2021, 6],
      ],
    ]);
    assert.deepEqual(figure.read({ track: figure.tracks[1], index: 2 }).entries.at(-1), {
      name: 'Range',
      value: '4 to 12',
    });
  });

  it('give bars and points whiskers', () => {
    for (const [build, role] of [
      [barFigure, 'error-bar'],
      [scatterFigure, 'whisker'],
    ]) {
      const layout = layoutOf(figureOf(build, 'x,v,lo,hi\n1,7,4,12', options));
      const heights = valuesOn(marksOf(layout.scene, role)[0], layout.planeOf({ x: 0, y: 0 }))
        .flat()
        .map(([, y]) => y);
      assert.deepEqual(new Set(heights), new Set([7, 4, 12]));
    }
  });

  it('are left out of a sum that lacks some of them', () => {
    const figure = figureOf(barFigure, 'k,v,lo,hi\nA,10,8,12\nA,10,,\nB,1,0,2\nB,1,1,3', {
      ...options,
      aggregate: 'sum',
    });
    assert.deepEqual(rowsOf(figure.plotted()), [
      ['A', 20, null, null],
      ['B', 2, 1, 5],
    ]);
  });

  it('say when they are swapped, unmatched or out of place', () => {
    assert.deepEqual(warningsOf(figureOf(lineFigure, RANGED, { yLow: 'hi', yHigh: 'lo' })), ['reversed-range']);
    assert.deepEqual(warningsOf(figureOf(histogramFigure, RANGED, options)), ['no-effect', 'no-effect']);
    for (const wrong of [{ yLow: 'lo, past' }, { stacked: true }, { errorBars: 'sd' }, { aggregate: 'count' }])
      assert.throws(() => figureOf(barFigure, RANGED, { ...options, ...wrong }), { code: 'bad-combination' });
  });
});
