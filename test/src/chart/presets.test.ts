import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { barFigure, figureOf, lineFigure, marksOf, scatterFigure, sceneOf } from '../../support/figures.js';
import { fc, namesOf, rowsOf, warningsOf } from '../../support/tables.js';

describe('default columns', () => {
  const CASES = [
    [lineFigure, 'id,name,Year,month,sales\n1,a,2020,1,5\n2,b,2021,2,6', ['Year', 'sales']],
    [lineFigure, 'step,a,b\n1,2,3', ['step', 'a', 'b']],
    [lineFigure, 'height\n5\n6', ['Row', 'height']],
    [lineFigure, 'n,name\n5,a\n6,b', ['name', 'n']],
    [
      lineFigure,
      'day,note,shop,n\n2024-01-01,x,A,1\n2024-01-01,x,B,2\n2024-01-02,x,A,3\n2024-01-02,x,B,4',
      ['day', 'A', 'B'],
    ],
    [barFigure, 'n,name,m\n1,a,2', ['name', 'n', 'm']],
    [barFigure, 'name,Year\na,2020', ['name', 'Year']],
    [barFigure, 'pet\ncat\ndog\ncat', ['pet', 'Count']],
    [scatterFigure, 'name,a,b,c\nx,1,2,3', ['a', 'b']],
  ];
  for (const [build, csv, names] of CASES) {
    it(`${build.name} of ${csv.split('\n')[0]}`, () =>
      assert.deepEqual(namesOf(figureOf(build, csv).plotted()), names));
  }

  it('says what is missing when there are no numbers', () => {
    assert.throws(() => figureOf(lineFigure, 'a,b\nx,y'), { code: 'no-numbers' });
    assert.throws(() => figureOf(scatterFigure, 'a,b\nx,1'), { code: 'no-numbers', message: /two columns/ });
    assert.throws(() => figureOf(barFigure, 'a,b\nx,y', { y: 'b' }), { code: 'not-numbers', column: 'b' });
  });
});

describe('plotted values', () => {
  const REPEATS = 'shop,n\nB,1\nA,5\nB,2\nB,9';
  const rows = (build, csv, options) => rowsOf(figureOf(build, csv, options).plotted());

  it('never merges rows unasked, and names aggregate', () => {
    const built = figureOf(barFigure, REPEATS);
    assert.deepEqual(
      [rowsOf(built.plotted()), warningsOf(built)],
      [
        [
          ['B', 1],
          ['A', 5],
          ['B', 2],
          ['B', 9],
        ],
        ['repeated-x'],
      ],
    );
    assert.match(built.notices[0].message, /aggregate/);
  });

  it('aggregates per x', () => {
    const ofB = (aggregate) => rows(barFigure, REPEATS, { aggregate })[0][1];
    assert.deepEqual(['sum', 'mean', 'median', 'min', 'max', 'count'].map(ofB), [12, 4, 2, 1, 9, 3]);
  });

  it('sorts and limits bars', () => {
    const order = (options) => rows(barFigure, 'k,n\nb 10,2\nb 2,\na,3\nc,1', options).map(([label]) => label);
    assert.deepEqual(order({ sort: 'value' }), ['c', 'b 10', 'a', 'b 2']);
    assert.deepEqual(order({ sort: '-value', limit: '2' }), ['a', 'b 10']);
    assert.deepEqual(order({ sort: 'label' }), ['a', 'b 2', 'b 10', 'c']);
  });

  it('runs time forward, and warns of rows with no x', () => {
    const csv = 'day,n\n2024-03-01,3\n,9\n2024-01-01,1';
    assert.deepEqual(
      [rows(lineFigure, csv), warningsOf(figureOf(lineFigure, csv))],
      [
        [
          ['2024-01-01', 1],
          ['2024-03-01', 3],
        ],
        ['missing-x'],
      ],
    );
    assert.deepEqual(
      rows(barFigure, csv).map(([, n]) => n),
      [1, 3, 9],
    );
  });

  it('smooths with a trailing mean', () => {
    assert.deepEqual(
      rows(lineFigure, 'x,y\n1,2\n2,4\n3,9', { smooth: '2' }).map(([, y]) => y),
      [2, 3, 6.5],
    );
  });
});

describe('scenes', () => {
  const value = fc.oneof(fc.double(), fc.integer({ min: -5, max: 5 }), fc.constant(NaN));
  const columns = fc
    .array(fc.tuple(value, value, value), { minLength: 1 })
    .map((rows) =>
      Object.fromEntries(['x', 'a', 'b'].map((name, index) => [name, Float64Array.from(rows, (row) => row[index])])),
    );
  const options = fc.record({
    yScale: fc.constantFrom('linear', 'log'),
    xScale: fc.constantFrom(undefined, 'linear', 'log', 'category'),
    stacked: fc.constantFrom(false, true, 'percent'),
    showValues: fc.boolean(),
    split: fc.boolean(),
    facetScale: fc.constantFrom('shared', 'own'),
    colorBy: fc.constantFrom(undefined, 'b'),
    colorSteps: fc.constantFrom(undefined, 3),
  });

  const layer = fc.record({
    mark: fc.constantFrom('line', 'bar', 'point', 'area', 'tick'),
    y: fc.constant('b'),
    axis: fc.constantFrom('first', 'second'),
  });

  it('have only finite coordinates, whatever the numbers', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(barFigure, lineFigure, scatterFigure),
        columns,
        options,
        fc.array(layer, { maxLength: 1 }),
        fc.integer({ min: 20, max: 900 }),
        (build, data, chosen, layers, width) => {
          fc.pre(chosen.stacked !== 'percent' || layers[0]?.axis !== 'first');
          const scene = sceneOf(figureOf(build, data, chosen, { layers }), width);
          for (const { text, ...shape } of [...scene.guides, ...marksOf(scene), ...scene.labels])
            assert.doesNotMatch(Object.values(shape).join(), /NaN|Infinity/, text);
        },
      ),
    );
  });

  it('keep the extremes of a long line', () => {
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 19_999 }), fc.integer({ min: 0, max: 19_999 }), (high, low) => {
        fc.pre(high !== low);
        const x = new Float64Array(20_000).map((_, index) => index);
        const scene = sceneOf(
          figureOf(
            lineFigure,
            { x, y: x.map((index) => (index === high ? 9 : index === low ? -9 : index % 3)) },
            { yMin: -9, yMax: 9 },
          ),
        );
        const { area } = scene;
        const heights = [...marksOf(scene)[0].d.matchAll(/,([\d.]+)/g)].map(([, y]) => Number(y));
        assert.deepEqual([Math.min(...heights), Math.max(...heights)], [area.y, area.y + area.height]);
        assert.ok(heights.length <= 4 * (area.width + 1));
      }),
      { numRuns: 20 },
    );
  });
});
