import assert from 'node:assert/strict';
import { it } from 'node:test';
import {
  barFigure,
  circleOf,
  cornersOf,
  figureOf,
  layoutOf,
  lineFigure,
  marksOf,
  scatterFigure,
} from '../../support/figures.js';
import { fc } from '../../support/tables.js';

// Every mark is read back from its pixels, and looked up in `plotted`. Nothing here uses the figure's own tracks' values.

const value = fc.oneof({ weight: 6, arbitrary: fc.integer({ min: -40, max: 90 }) }, fc.constant(null));
const row = fc.record({
  year: fc.integer({ min: 2000, max: 2007 }),
  kind: fc.constantFrom('a', 'b', 'c'),
  place: fc.constantFrom('north', 'south'),
  v: value,
  other: value,
  spread: fc.integer({ min: 1, max: 9 }),
});
const tables = fc
  .uniqueArray(row, {
    selector: ({ year, kind, place }) => year + kind + place,
    minLength: 2,
    maxLength: 40,
    size: 'max',
  })
  .filter((rows) => ['v', 'other'].every((name) => rows.some((each) => each[name] !== null)))
  .map((rows) => rows.map((each) => ({ ...each, low: each.v - each.spread, high: each.v + 2 * each.spread })));

const charts = fc.record({
  build: fc.constantFrom(barFigure, lineFigure, scatterFigure),
  hasFacet: fc.boolean(),
  split: fc.boolean(),
  facetScale: fc.constantFrom('shared', 'own'),
  aggregate: fc.constantFrom(undefined, 'sum', 'mean'),
  variant: fc.constantFrom(
    {},
    { stacked: true },
    { stacked: 'percent' },
    { yLow: 'low', yHigh: 'high' },
    { area: true, points: true },
  ),
  highlight: fc.constantFrom(undefined, 'b'),
  horizontal: fc.boolean(),
  layer: fc.option(
    fc.record({
      mark: fc.constantFrom('line', 'bar', 'point', 'area', 'tick'),
      axis: fc.constantFrom('first', 'second'),
      y: fc.constant('other'),
    }),
  ),
  hidden: fc.subarray(['=a'], { maxLength: 1 }),
  width: fc.constantFrom(340, 700),
});

/** What may be drawn for one series in one row of `plotted`: the ends of its mark, and its range. */
function allowedIn(cells, name, names, { stacked, split }, isArea) {
  const whole = stacked === 'percent' ? names.reduce((total, each) => total + Math.abs(cells[each] ?? 0), 0) || 1 : 1;
  const own = (cells[name] ?? 0) / whole;
  if (!stacked || split) return { ends: cells[name] === null ? [] : [own], bases: [0] };
  const below = names.slice(0, names.indexOf(name)).map((each) => (cells[each] ?? 0) / whole);
  const [up, down] = [1, -1].map((sign) =>
    below.filter((each) => each * sign > 0).reduce((total, each) => total + each, 0),
  );
  // Where the series has no value, its area closes on the pile below.
  if (cells[name] === null) return { ends: [up, down], bases: [up, down] };
  const base = own < 0 ? down : up;
  // So it does on the other side of zero, where it changes sign.
  const closed = isArea ? [own < 0 ? up : down] : [];
  return { ends: [base + own, ...closed], bases: [base] };
}

function cornersAndSlack(shape, isHorizontal) {
  if (shape.kind === 'rect') {
    const { x, y, width, height } = shape;
    const ends = isHorizontal
      ? [x, x + width].map((out) => ({ x: out, y: y + height / 2 }))
      : [y, y + height].map((out) => ({ x: x + width / 2, y: out }));
    // Segments stand a pixel apart, and a small value gets a pixel.
    return [ends, 1.02];
  }
  if (shape.role !== 'point') return [cornersOf(shape).flat(), 0.02];
  if (shape.d.includes('a')) return [[circleOf(shape)], 0.02];
  const [corners] = cornersOf(shape);
  const mean = (side) => corners.reduce((total, corner) => total + corner[side], 0) / corners.length;
  return [[{ x: mean('x'), y: mean('y') }], 0.02];
}

it("every mark's position is a value or a running total of plotted, in its own panel, series and place", () => {
  let checked = 0;
  fc.assert(
    fc.property(tables, charts, (rows, { build, hasFacet, variant, layer, hidden, width, ...rest }) => {
      const data = hasFacet || rest.aggregate ? rows : rows.filter(({ place }) => place === rows[0].place);
      fc.pre(['v', 'other'].every((name) => data.some((each) => each[name] !== null)));
      const isScatter = build === scatterFigure;
      const options = {
        ...rest,
        ...variant,
        x: 'year',
        y: 'v',
        series: 'kind',
        xScale: 'linear',
        facet: hasFacet ? 'place' : undefined,
      };
      if (isScatter) options.stacked = undefined;
      if (layer && options.stacked === 'percent') layer.axis = 'second';
      const figure = figureOf(build, data, options, { layers: layer ? [layer] : [], hidden: new Set(hidden) });
      const layout = layoutOf(figure, width);
      const plotted = figure.plotted().toObjects();
      const kinds = figure
        .plotted()
        .columns.map(({ name }) => name)
        .filter((name) => /^[abc]$/.test(name));
      const { isHorizontal } = layout;

      for (const group of layout.scene.marks) {
        const middle = { x: group.clip.x + group.clip.width / 2, y: group.clip.y + group.clip.height / 2 };
        const plane = layout.planeOf(middle);
        const panel = figure.panels.find(
          ({ tracks }) => tracks.length > 0 && layout.planeOf(tracks[0]).area === plane.area,
        );
        for (const shape of group.shapes) {
          const kind = /^=(.)/.exec(shape.series)?.[1];
          const layerRoles =
            {
              line: ['line', 'point'],
              area: ['line', 'area', 'point'],
              tick: ['target'],
              bar: ['bar'],
              point: ['point'],
            }[layer?.mark] ?? [];
          // A layer that follows the series shares its key, so such a mark may be either's.
          const owners = panel.tracks.filter(
            ({ series }) =>
              series.key === shape.series && (series.layer === undefined || layerRoles.includes(shape.role)),
          );
          const [corners, slack] = cornersAndSlack(shape, isHorizontal);
          for (const corner of corners) {
            const [along, out] = isHorizontal ? [corner.y, corner.x] : [corner.x, corner.y];
            const isRight = (track) => {
              const { x, y } = layout.planeOf(track);
              const year = x.invert(along);
              // Bars stand beside their year, and caps and lone fills reach a little to each side.
              const isBeside = track.room || ['whisker', 'area', 'band'].includes(shape.role);
              const here = plotted.filter(
                (cells) =>
                  (!hasFacet || cells.place === track.facet.value) &&
                  Math.abs(cells.year - year) * (isBeside && track.room ? 1 : Math.abs(x.factor)) <=
                    (track.room ? track.room.usual / 2 + 3 / Math.abs(x.factor) : isBeside ? 3.02 : 0.02),
              );
              const values = here.flatMap((cells) => {
                const hasBase = ['bar', 'area'].includes(shape.role);
                if (isScatter && kind && cells.kind !== kind) return [];
                if (track.series.layer !== undefined)
                  return [cells[isScatter ? 'other' : track.series.name], ...(hasBase ? [0] : [])];
                const range = ['low', 'high'].map((end) => cells[isScatter ? end : `${kind}: ${end}`]);
                if (shape.role === 'band') return range;
                const own = isScatter ? cells.v : cells[kind];
                if (['whisker', 'error-bar'].includes(shape.role)) return [...range, own, (range[0] + range[1]) / 2];
                const { ends, bases } = isScatter
                  ? { ends: [own], bases: [] }
                  : allowedIn(cells, kind, kinds, options, build === lineFigure);
                return hasBase ? [...ends, ...bases] : ends;
              });
              return values.some((each) => each !== null && Math.abs(y(each) - out) <= slack);
            };
            assert.ok(owners.some(isRight), `${shape.role} of ${shape.series} at ${JSON.stringify(corner)}`);
            checked++;
          }
        }
      }

      // And nothing that has a value is left undrawn.
      const values = plotted
        .flatMap((cells) => (isScatter ? [cells.v] : kinds.map((kind) => cells[kind])))
        .filter((each) => each !== null && each !== undefined);
      if (!layer && build !== lineFigure)
        assert.equal(marksOf(layout.scene, isScatter ? 'point' : 'bar').length, values.length);
    }),
  );
  assert.ok(checked > 5000, `Only ${checked} corners were checked.`);
});
