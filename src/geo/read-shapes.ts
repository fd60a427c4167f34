import { geoArea } from 'd3-geo';
import type { Feature, FeatureCollection, GeoJSON, Geometry, Position } from 'geojson';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import { mapMessages } from '../messages/english/maps.js';
import { ChartbookError } from '../messages/notice.js';
import { excerpt, quotedList, usePhrases } from '../messages/phrase.js';
import { boundariesOf, type AtlasName, type Boundaries } from './boundaries.js';

usePhrases(mapMessages);

export const MOST_SHAPES = { bytes: 20_000_000, regions: 10_000, points: 500_000 };

export function readAtlas(text: string, name: AtlasName): Boundaries {
  const topology = JSON.parse(text) as Topology<{ regions: GeometryCollection }>;
  return boundariesOf(feature(topology, topology.objects.regions), name);
}

const featuresOf = (shapes: GeoJSON): Feature[] =>
  shapes.type === 'FeatureCollection'
    ? shapes.features
    : shapes.type === 'Feature'
      ? [shapes]
      : [{ type: 'Feature', properties: {}, geometry: shapes }];

/** Of several layers, the one that is named, or else that with the most shapes. */
function layerOf(topology: Topology, name: string, url: string): GeoJSON {
  const layers = Object.entries(topology.objects);
  const sizeOf = ([, layer]: (typeof layers)[number]): number => ('geometries' in layer ? layer.geometries.length : 1);
  const chosen = name ? layers.find(([each]) => each === name) : layers.toSorted((a, b) => sizeOf(b) - sizeOf(a))[0];
  if (!chosen)
    throw new ChartbookError('bad-shapes.layer', { url, name, names: quotedList(layers.map(([each]) => each)) });
  return feature(topology, chosen[1]);
}

function polygonsOf(geometry: Geometry | null): Position[][][] {
  if (geometry?.type === 'GeometryCollection') return geometry.geometries.flatMap(polygonsOf);
  return geometry?.type === 'Polygon'
    ? [geometry.coordinates]
    : geometry?.type === 'MultiPolygon'
      ? geometry.coordinates
      : [];
}

/** On a sphere a ring has two insides. Whichever way it runs, it means the smaller, which for a hole is the other way round. */
function wound(ring: Position[], place: number): Position[] {
  const closed = String(ring[0]) === String(ring.at(-1)) ? ring : [...ring, ring[0]];
  const isSmall = geoArea({ type: 'Polygon', coordinates: [closed] }) <= 2 * Math.PI;
  return isSmall === (place === 0) ? closed : closed.toReversed();
}

function checked(features: readonly Feature[], url: string): FeatureCollection {
  const polygons = features.map(({ geometry }) => polygonsOf(geometry));
  const rings = polygons.flat(2);
  const counts = { regions: features.length, points: rings.reduce((total, { length }) => total + length, 0) };
  for (const limit of ['regions', 'points'] as const)
    if (counts[limit] > MOST_SHAPES[limit])
      throw new ChartbookError(`shapes-too-large.${limit}`, { url, count: counts[limit], most: MOST_SHAPES[limit] });
  if (counts.points === 0) throw new ChartbookError('bad-shapes.no-areas', { url });
  for (const ring of rings)
    for (const [longitude, latitude] of ring) {
      if (!Number.isFinite(longitude) || !Number.isFinite(latitude)) throw new ChartbookError('bad-shapes', { url });
      if (Math.abs(longitude) > 360 || Math.abs(latitude) > 90.001)
        throw new ChartbookError('bad-shapes.projected', { url, example: `${longitude}, ${latitude}` });
    }
  return {
    type: 'FeatureCollection',
    features: features.map((each, place) => {
      const coordinates = polygons[place]
        .filter(([outer]) => outer?.length > 2)
        .map((polygon) => polygon.filter(({ length }) => length > 2).map(wound));
      return each.geometry?.type === 'Point' ? each : { ...each, geometry: { type: 'MultiPolygon', coordinates } };
    }),
  };
}

/** Reads GeoJSON or TopoJSON. In `address`, what follows a `#` names a layer of the latter. */
export function readShapes(text: string, address: string): Boundaries {
  const url = excerpt(address, 200);
  try {
    const parsed = JSON.parse(text) as GeoJSON | Topology;
    const shapes =
      parsed.type === 'Topology' ? layerOf(parsed, decodeURIComponent(address.split('#')[1] ?? ''), url) : parsed;
    if (!/^(?:Feature|Geometry|Multi|Polygon|Point|Line)/.test(shapes.type)) throw new TypeError();
    return boundariesOf(checked(featuresOf(shapes), url));
  } catch (cause) {
    throw cause instanceof ChartbookError ? cause : new ChartbookError('bad-shapes', { url }, { cause });
  }
}
