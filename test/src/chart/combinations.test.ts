import assert from 'node:assert/strict';
import { it } from 'node:test';
import { ChartbookError } from '../../../src/messages/notice.js';
import * as figures from '../../support/figures.js';
import { fc } from '../../support/tables.js';

const { figureOf, layoutOf, marksOf, remarksOf, summaryOf } = figures;

const maybe = (...values) => fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, fc.constantFrom(...values));
const cell = fc.oneof({ weight: 5, arbitrary: fc.integer({ min: -3, max: 30 }) }, fc.constant(''));
const row = fc.tuple(
  fc.constantFrom('2020-01', '2020-02', '2020-05', ''),
  fc.constantFrom('p', 'q', 'r', ''),
  fc.constantFrom('u', 'v'),
  cell,
  cell,
  cell,
);
const csv = fc.array(row, { maxLength: 12 }).map((rows) => `day,g,h,a,b,c\n2020-03,p,u,1,2,3\n${rows.join('\n')}`);

const options = fc.record({
  x: maybe('day', 'g', 'c'),
  y: maybe('a', 'a, b'),
  series: maybe('g', 'h'),
  facet: maybe('h', 'g', 'day'),
  split: maybe(true),
  facetScale: maybe('own'),
  aggregate: maybe('sum', 'count', 'mean'),
  highlight: maybe('p', 'a', 'u, q', '2020-03'),
  colors: maybe('red', 'p: red, b: blue'),
  colorBy: maybe('g', 'h', 'c', 'day', 'count'),
  colorSteps: maybe(3),
  yLow: maybe('b'),
  yHigh: maybe('c'),
  yScale: maybe('log'),
  yMax: maybe(10),
  legend: maybe('top', 'none'),
  stacked: maybe(true, 'percent'),
  horizontal: maybe(true),
  showValues: maybe(true),
  sort: maybe('-value'),
  limit: maybe(1),
  size: maybe('c'),
  label: maybe('g'),
  smooth: maybe(2),
  points: maybe(true),
  step: maybe(true),
  fit: maybe('normal'),
  xPeriod: maybe('week', 'year', 'month-of-year'),
  transform: maybe('cumulative', 'percent-change', 'share', 'rank', 'index:2020-03'),
  order: maybe('q, v', 'b'),
  seriesLimit: maybe(1),
  other: maybe(true, 'p'),
});
const layer = fc.record({
  mark: fc.constantFrom('line', 'bar', 'point', 'area', 'tick'),
  y: fc.constantFrom('c', 'a', 'b, c'),
  axis: maybe('second'),
  aggregate: maybe('max'),
});
const note = fc
  .constantFrom({ y: 2 }, { y: 2, yEnd: 9 }, { series: 'a' }, { series: 'p' }, { series: 'c' })
  .map((place) => ({ ...place, text: 'A note' }));
const context = fc.record({
  layers: fc.array(layer, { maxLength: 2 }),
  notes: fc.array(note, { maxLength: 2 }),
  hidden: fc.subarray([':a', ':b', '=p', '=u', '0+c']).map((keys) => new Set(keys)),
  hasPatterns: fc.boolean(),
});

it('any mix of attributes gives a figure that can be drawn, read and pointed at, or one of our errors', () => {
  let drawn = 0;
  fc.assert(
    fc.property(
      fc.constantFrom('bar', 'line', 'scatter', 'box', 'histogram'),
      csv,
      options,
      context,
      fc.constantFrom(300, 700),
      (kind, text, chosen, more, width) => {
        let figure;
        try {
          figure = figureOf(figures[`${kind}Figure`], text, chosen, more);
        } catch (thrown) {
          if (thrown instanceof ChartbookError) return;
          throw thrown;
        }
        const layout = layoutOf(figure, width);
        const { guides, labels } = layout.scene;
        const points = figure.tracks.flatMap((track) => Array.from(track.x, (_, index) => ({ track, index })));
        const readings = points
          .map((point) => figure.read(point))
          .flatMap(({ title, entries }) => [title, ...entries.flatMap(({ name, value }) => [name, value])]);
        const shapes = [...guides, ...marksOf(layout.scene), ...labels].map((shape) => Object.values(shape).join());
        assert.doesNotMatch(
          [...shapes, ...readings, figure.title, summaryOf(figure), ...remarksOf(figure)].join('\n'),
          /NaN|Infinity|undefined|[{}]/,
        );
        const { columns, rowCount } = figure.plotted();
        assert.ok(columns.every(({ length }) => length === rowCount));
        for (const point of points) {
          const { tip, isMissing } = layout.locate(point);
          const found = !isMissing && Number.isFinite(tip.x + tip.y) && layout.nearest(tip);
          if (found) assert.ok(found.index < found.track.x.length && figure.detail(found).rows.rowCount >= 0);
        }
        drawn++;
      },
    ),
  );
  assert.ok(drawn > 100, `Only ${drawn} figures were drawn.`);
});
