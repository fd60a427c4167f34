import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { mapFigure } from '../../../src/chart/presets/map.js';
import { loadAtlas } from '../../../src/geo/load-atlas.js';
import { gazetteerOf } from '../../../src/geo/names.js';
import { readAtlas, readShapes } from '../../../src/geo/read-shapes.js';
import { figureOf, layoutOf, marksOf, remarksOf, sceneOf } from '../../support/figures.js';
import { dataset } from '../../support/tables.js';

const [WORLD, STATES] = await Promise.all(
  ['world', 'us-states'].map(async (name) => readAtlas(await loadAtlas(name), name)),
);
const mapOf = (text, options, boundaries = WORLD) =>
  figureOf((...given) => mapFigure(...given, boundaries), String(text), options);
const warningsOf = ({ notices }) => notices.filter(({ level }) => level === 'warning').map(({ message }) => message);

describe('the names of regions', () => {
  for (const [code, locale, ...names] of [
    ['DE', 'en', 'DE', 'deu', '276', 'Germany'],
    ['DE', 'fr', 'Allemagne', 'Germany'],
    ['CZ', 'de', 'Tschechien', 'Tschechische Republik'],
    ['AF', 'en', '4', '004'],
    ['CI', 'en', "Côte d'Ivoire", 'COTE D’IVOIRE', 'Ivory Coast'],
    ['KR', 'en', 'South Korea', 'Korea, Rep.', 'Republic of Korea'],
    ['KP', 'en', 'North Korea', "Korea, Dem. People's Rep."],
    ['CD', 'en', 'Congo, Dem. Rep.', 'Democratic Republic of the Congo'],
    ['CG', 'en', 'Congo, Rep.', 'Congo'],
    ['GB', 'en', 'UK', 'United Kingdom'],
    ['US', 'en', 'USA', 'U.S.', 'United States of America'],
    ['GW', 'en', 'Guinea-Bissau'],
    ['LC', 'en', 'St. Lucia', 'Saint Lucia'],
  ])
    it(`finds ${code} as ${names.join('; ')}`, () => {
      const { find } = gazetteerOf(WORLD, undefined, [], locale);
      assert.deepEqual(
        names.map((name) => find(name)?.properties.code),
        names.map(() => code),
      );
    });

  it('finds a state by name, postal code or FIPS code', () => {
    const { find } = gazetteerOf(STATES, undefined, [], 'en');
    const names = ['california', 'CA', '06', '6', 'WY', '56', 'DC'].map((name) => find(name).properties.name);
    assert.deepEqual(names, [...Array(4).fill('California'), 'Wyoming', 'Wyoming', 'District of Columbia']);
  });
});

describe('a map of regions', () => {
  it('puts each of the 187 countries of the Gapminder file in a place of its own', () => {
    const figure = mapOf(dataset('gapminder-health-income.csv'), { y: 'health' });
    const [[track], layout] = [figure.tracks, layoutOf(figure, 900)];
    const places = Array.from(track.y, (_, index) => layout.locate({ track, index }).tip);
    assert.deepEqual(warningsOf(figure), []);
    assert.equal(new Set(places.map(({ x, y }) => `${x},${y}`)).size, 187);
    assert.ok(places.every(({ x, y }) => x > 0 && x < 900 && y > 0));
  });

  it('lists what matches nothing, and keeps it out of the ramp', () => {
    const figure = mapOf('land,n\nPeru,3\nWorld,9000\nChile,8\nAtlantis,1');
    assert.match(warningsOf(figure)[0], /"World".*"Atlantis"/);
    assert.deepEqual(figure.plotted().toRows(), [
      ['Peru', 3],
      ['Chile', 8],
    ]);
    assert.deepEqual(sceneOf(figure).labels, sceneOf(mapOf('land,n\nPeru,3\nChile,8')).labels);
    assert.deepEqual(sceneOf(figure).marks, sceneOf(mapOf('land,n\nPeru,3\nChile,8')).marks);
  });

  it('keeps areas in proportion', () => {
    const areaOf = (code) =>
      Math.abs(
        WORLD.regions
          .find(({ properties }) => properties.code === code)
          .rings.flatMap((ring) =>
            Array.from(
              { length: ring.length / 2 },
              (_, at) =>
                ring[2 * at] * ring[(2 * at + 3) % ring.length] - ring[(2 * at + 2) % ring.length] * ring[2 * at + 1],
            ),
          )
          .reduce((a, b) => a + b),
      );
    // Greenland has 2.17 million km², and Algeria 2.38.
    assert.ok(Math.abs(areaOf('GL') / areaOf('DZ') - 2.17 / 2.38) < 0.06);
  });

  it('gives a dot to a country that is too small for the boundaries', () => {
    const shapes = marksOf(sceneOf(mapOf('land,n\nTuvalu,3\nBrazil,8')), 'region');
    assert.equal(shapes.filter(({ d }) => d.includes('a')).length, 1);
  });

  it('does not take the codes of states for countries', () => {
    assert.throws(() => mapOf('k,n\nCA,1\nIN,2\nTX,3'), /shapes="us-states"/);
    assert.equal(mapOf('k,n\nCA,1\nIN,2\nDE,3').plotted().rowCount, 3);
  });

  it('gives a region one category, and none for a blank', () => {
    const figure = mapOf('k,s\nFrance,Yes\nItaly,\nSpain,Yes\nSpain,No\nPoland,No', { x: 'k', y: 's' });
    assert.deepEqual(
      [figure.panels.length, figure.plotted().column('k').toArray()],
      [1, ['France', 'Spain', 'Poland']],
    );
    assert.match(warningsOf(figure)[0], /"Spain".*different values/);
  });

  it('says which column to name if none has regions', () => {
    assert.throws(() => mapOf('fruit,n\napple,1.5\npear,2.5'), /No column names regions.*"fruit"/);
  });
});

describe('a map of symbols', () => {
  it('counts what it cannot place', () => {
    const figure = mapOf(
      'lat,lon\n40,-100\n48,2\n140,30',
      { shapes: 'us-states', latitude: 'lat', longitude: 'lon' },
      STATES,
    );
    assert.match(warningsOf(figure)[0], /140, 30.*swapped/);
    assert.match(remarksOf(figure)[0], /outside this map/);
  });
});

describe("shapes of one's own", () => {
  const square = (west, south, side) => [
    [west, south],
    [west + side, south],
    [west + side, south + side],
    [west, south + side],
    [west, south],
  ];
  const fileOf = (...polygons) =>
    JSON.stringify({
      type: 'FeatureCollection',
      features: polygons.map((coordinates, place) => ({
        type: 'Feature',
        properties: { rank: place, name: 'AB'[place] },
        geometry: { type: 'Polygon', coordinates },
      })),
    });

  it('are the same whichever way their rings run, and keep their holes', () => {
    const polygons = [[square(0, 40, 3), square(1, 41, 1)], [square(3, 40, 3)]];
    const turned = polygons.map((rings) => rings.map((ring) => ring.toReversed()));
    const [one, other] = [polygons, turned].map((each) => readShapes(fileOf(...each), 'a.json'));
    assert.deepEqual(one.regions, other.regions);
    assert.deepEqual(
      one.regions.map(({ rings }) => rings.length),
      [2, 1],
    );
    assert.ok(one.regions[0].anchor[0] < one.regions[1].anchor[0]);
    assert.deepEqual(warningsOf(mapOf('k,n\nB,7\nA,9', { shapes: 'a.json' }, one)), []);
    assert.throws(() => mapOf('k,n\nB,7', { shapes: 'a.json', shapeKey: 'nom' }, one), /no property "nom".*"name"/);
  });

  const shapesWith = (...all) =>
    readShapes(
      JSON.stringify({
        type: 'FeatureCollection',
        features: all.map((properties, place) => ({
          type: 'Feature',
          properties,
          geometry: { type: 'Polygon', coordinates: [square(place, 0, 1)] },
        })),
      }),
      'a.json',
    );

  it('are matched by the property that the column is named for, and never by a guess', () => {
    const wards = shapesWith({ OBJECTID: 1, ward: 2 }, { OBJECTID: 2, ward: 1 });
    assert.equal(gazetteerOf(wards, undefined, ['1', '2'], 'en', ['Ward']).find('1').properties.ward, 1);
    assert.throws(() => gazetteerOf(wards, undefined, ['1', '2'], 'en', ['area']), /"OBJECTID".*"ward".*shape-key/);
  });

  it('stay apart if their names differ by an accent, and get a warning if they share one', () => {
    const towns = shapesWith(
      { name: 'Münster' },
      { name: 'Munster' },
      { name: 'Lee', state: 'AL' },
      { name: 'Lee', state: 'FL' },
    );
    const figure = mapOf('k,n\nMünster,10\nMunster,90\nLee,5', { shapes: 'a.json' }, towns);
    assert.deepEqual(figure.plotted().column('n').toArray(), [10, 90, 5]);
    assert.match(warningsOf(figure)[0], /Several different shapes are called "Lee"/);
  });

  for (const [name, text, message] of [
    ['cut short', fileOf([square(0, 0, 1)]).slice(0, -9), /not GeoJSON or TopoJSON/],
    ['other JSON', '[1, 2]', /not GeoJSON or TopoJSON/],
    ['null', 'null', /not GeoJSON or TopoJSON/],
    ['lines', '{"type":"LineString","coordinates":[[0,0],[1,1]]}', /no polygons/],
    ['in metres', fileOf([square(500_000, 200_000, 900)]), /WGS 84/],
    ['too many', fileOf(...Array(10_001).fill([square(0, 0, 1)])), /10,001 shapes, and the limit is 10,000/],
  ])
    it(`get a clear error if ${name}`, () => assert.throws(() => readShapes(text, 'a.json'), message));
});
