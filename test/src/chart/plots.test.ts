import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { barPlot } from '../../../src/chart/bar/plot.js';
import { linePlot } from '../../../src/chart/line/plot.js';
import { scatterPlot } from '../../../src/chart/scatter/plot.js';
import { StyleMemory } from '../../../src/chart/style-memory.js';
import { readCsv, Table } from '../../../src/data.js';
import { fc, namesOf, rowsOf, warningsOf } from '../../support/tables.js';

const context = () => ({ locale: 'en', hidden: new Set(), styles: new StyleMemory(), hasHeading: false });
const plot = (build, data, options = {}) =>
  build(typeof data === 'string' ? readCsv(data) : Table.from(data), options, context());
const metrics = { size: 13, lineHeight: 17, width: (text) => text.length * 7 };
const sceneOf = (built, width = 600) =>
  built.layout({ width, height: built.height(width, metrics), metrics, window: {} }).scene;

describe('default columns', () => {
  const CASES = [
    [linePlot, 'id,name,Year,month,sales\n1,a,2020,1,5\n2,b,2021,2,6', ['Year', 'sales']],
    [linePlot, 'step,a,b\n1,2,3', ['step', 'a', 'b']],
    [linePlot, 'height\n5\n6', ['Row', 'height']],
    [linePlot, 'n,name\n5,a\n6,b', ['name', 'n']],
    [linePlot, 'day,note,shop,n\n2024-01-01,x,A,1\n2024-01-01,x,B,2', ['day', 'A', 'B']],
    [barPlot, 'n,name,m\n1,a,2', ['name', 'n', 'm']],
    [barPlot, 'name,Year\na,2020', ['name', 'Year']],
    [barPlot, 'pet\ncat\ndog\ncat', ['pet', 'Count']],
    [scatterPlot, 'name,a,b,c\nx,1,2,3', ['a', 'b']],
  ];
  for (const [build, csv, names] of CASES) {
    it(`${build.name} of ${csv.split('\n')[0]}`, () => assert.deepEqual(namesOf(plot(build, csv).plotted()), names));
  }

  it('says what is missing when there are no numbers', () => {
    assert.throws(() => plot(linePlot, 'a,b\nx,y'), { code: 'no-numbers' });
    assert.throws(() => plot(scatterPlot, 'a,b\nx,1'), { code: 'no-numbers', message: /two columns/ });
    assert.throws(() => plot(barPlot, 'a,b\nx,y', { y: 'b' }), { code: 'not-numbers', column: 'b' });
  });
});

describe('plotted values', () => {
  const REPEATS = 'shop,n\nB,1\nA,5\nB,2\nB,9';
  const rows = (build, csv, options) => rowsOf(plot(build, csv, options).plotted());

  it('never merges rows unasked, and names aggregate', () => {
    const built = plot(barPlot, REPEATS);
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
    const ofB = (aggregate) => rows(barPlot, REPEATS, { aggregate })[0][1];
    assert.deepEqual(['sum', 'mean', 'median', 'min', 'max', 'count'].map(ofB), [12, 4, 2, 1, 9, 3]);
  });

  it('sorts and limits bars', () => {
    const order = (options) => rows(barPlot, 'k,n\nb 10,2\nb 2,\na,3\nc,1', options).map(([label]) => label);
    assert.deepEqual(order({ sort: 'value' }), ['c', 'b 10', 'a', 'b 2']);
    assert.deepEqual(order({ sort: '-value', limit: '2' }), ['a', 'b 10']);
    assert.deepEqual(order({ sort: 'label' }), ['a', 'b 2', 'b 10', 'c']);
  });

  it('runs time forward, and warns of rows with no x', () => {
    const csv = 'day,n\n2024-03-01,3\n,9\n2024-01-01,1';
    assert.deepEqual(
      [rows(linePlot, csv), warningsOf(plot(linePlot, csv))],
      [
        [
          ['2024-01-01', 1],
          ['2024-03-01', 3],
        ],
        ['missing-x'],
      ],
    );
    assert.deepEqual(
      rows(barPlot, csv).map(([, n]) => n),
      [1, 3, 9],
    );
  });

  it('smooths with a trailing mean', () => {
    assert.deepEqual(
      rows(linePlot, 'x,y\n1,2\n2,4\n3,9', { smooth: '2' }).map(([, y]) => y),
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
  });

  it('have only finite coordinates, whatever the numbers', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(barPlot, linePlot, scatterPlot),
        columns,
        options,
        fc.integer({ min: 20, max: 900 }),
        (build, data, chosen, width) => {
          const { guides, marks, labels } = sceneOf(plot(build, data, chosen), width);
          for (const { text, ...shape } of [...guides, ...marks, ...labels])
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
        const { area, marks } = sceneOf(
          plot(
            linePlot,
            { x, y: x.map((index) => (index === high ? 9 : index === low ? -9 : index % 3)) },
            { yMin: -9, yMax: 9 },
          ),
        );
        const heights = [...marks[0].d.matchAll(/,([\d.]+)/g)].map(([, y]) => Number(y));
        assert.deepEqual([Math.min(...heights), Math.max(...heights)], [area.y, area.y + area.height]);
        assert.ok(heights.length <= 4 * (area.width + 1));
      }),
      { numRuns: 20 },
    );
  });
});
