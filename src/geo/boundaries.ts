import {
  geoAlbersUsa,
  geoAzimuthalEqualArea,
  geoBounds,
  geoCentroid,
  geoEqualEarth,
  geoPath,
  type GeoContext,
  type GeoProjection,
} from 'd3-geo';
import type { Feature, FeatureCollection } from 'geojson';

/** The regions of a map, projected once. Their units are those of the projection, with y downwards. */

export type Place = readonly [x: number, y: number];

export type Bounds = readonly [left: number, top: number, right: number, bottom: number];

export interface Region {
  /** Those of the feature, with its `id`. */
  readonly properties: Readonly<Record<string, unknown>>;
  /** Each is x and y in turn. A place that is too small for the boundaries has none. */
  readonly rings: readonly Float64Array[];
  readonly bounds: Bounds;
  /** The bounds of its largest part, and a place in that. */
  readonly main: Bounds;
  readonly anchor: Place;
}

export type AtlasName = 'world' | 'us-states';

export interface Boundaries {
  readonly atlas: AtlasName | undefined;
  readonly regions: readonly Region[];
  /** Undefined for a place that the map does not cover. */
  readonly project: (longitude: number, latitude: number) => Place | undefined;
}

export function boundsAround(all: Iterable<Bounds>): Bounds {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const each of all)
    [left, top, right, bottom] = [
      Math.min(left, each[0]),
      Math.min(top, each[1]),
      Math.max(right, each[2]),
      Math.max(bottom, each[3]),
    ];
  return [left, top, right, bottom];
}

function boundsOf(ring: Float64Array): Bounds {
  const bounds: [number, number, number, number] = [Infinity, Infinity, -Infinity, -Infinity];
  ring.forEach((value, index) => {
    bounds[index % 2] = Math.min(bounds[index % 2], value);
    bounds[2 + (index % 2)] = Math.max(bounds[2 + (index % 2)], value);
  });
  return bounds;
}

/** Where the rings cross a level line, from left to right. A place is inside after an odd number of them. */
export function crossings(rings: readonly Float64Array[], y: number): number[] {
  const found: number[] = [];
  for (const ring of rings)
    for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2)
      if (ring[from + 1] > y !== ring[to + 1] > y)
        found.push(ring[from] + ((y - ring[from + 1]) / (ring[to + 1] - ring[from + 1])) * (ring[to] - ring[from]));
  return found.sort((a, b) => a - b);
}

/** The middle of the longest stretch near half the height. A centroid may lie in the sea. */
function anchorIn(rings: readonly Float64Array[], [left, top, right, bottom]: Bounds): Place {
  let best = { length: 0, place: [(left + right) / 2, (top + bottom) / 2] as Place };
  for (const [share, weight] of [
    [0.5, 1],
    [0.38, 0.8],
    [0.62, 0.8],
  ]) {
    const y = top + (bottom - top) * share;
    const xs = crossings(rings, y);
    for (let start = 0; start + 1 < xs.length; start += 2) {
      const length = (xs[start + 1] - xs[start]) * weight;
      if (length > best.length && xs[start] >= left && xs[start + 1] <= right)
        best = { length, place: [(xs[start] + xs[start + 1]) / 2, y] };
    }
  }
  return best.place;
}

function areaOf(ring: Float64Array): number {
  let twice = 0;
  for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2)
    twice += ring[from] * ring[to + 1] - ring[to] * ring[from + 1];
  return Math.abs(twice) / 2;
}

export function regionOf(properties: Region['properties'], rings: readonly Float64Array[]): Region {
  const areas = rings.map(areaOf);
  const main = boundsOf(rings[areas.reduce((best, area, place) => (area > areas[best] ? place : best), 0)]);
  return { properties, rings, bounds: boundsAround(rings.map(boundsOf)), main, anchor: anchorIn(rings, main) };
}

function projected(feature: Feature, projection: GeoProjection): Region | [] {
  const rings: number[][] = [];
  const recorder: GeoContext = {
    moveTo: (x, y) => void rings.push([x, y]),
    lineTo: (x, y) => void rings[rings.length - 1].push(x, y),
    arc: () => undefined,
    beginPath: () => undefined,
    closePath: () => undefined,
  };
  const properties: Region['properties'] = { id: feature.id, ...feature.properties };
  const at =
    feature.geometry?.type === 'Point' ? feature.geometry.coordinates : (properties.at as number[] | undefined);
  if (feature.geometry && feature.geometry.type !== 'Point') geoPath(projection, recorder)(feature);
  if (rings.length > 0)
    return regionOf(
      properties,
      rings.map((ring) => Float64Array.from(ring)),
    );
  const anchor = Array.isArray(at) && projection([at[0], at[1]]);
  if (!anchor) return [];
  const bounds = [...anchor, ...anchor] as const;
  return { properties, rings: [], bounds, main: bounds, anchor };
}

/** All keep areas in proportion. */
function projectionFor(shapes: FeatureCollection, atlas: AtlasName | undefined): GeoProjection {
  if (atlas) return atlas === 'world' ? geoEqualEarth() : geoAlbersUsa();
  const [[west], [east]] = geoBounds(shapes);
  const [longitude, latitude] = geoCentroid(shapes);
  const span = east >= west ? east - west : east - west + 360;
  const isWorldwide = span > 200 || Number.isNaN(longitude);
  return (isWorldwide ? geoEqualEarth() : geoAzimuthalEqualArea().rotate([-longitude, -latitude])).fitSize(
    [1000, 1000],
    shapes,
  );
}

export function boundariesOf(shapes: FeatureCollection, atlas?: AtlasName): Boundaries {
  const projection = projectionFor(shapes, atlas);
  return {
    atlas,
    regions: shapes.features.flatMap((feature) => projected(feature, projection)),
    project: (longitude, latitude) => projection([longitude, latitude]) ?? undefined,
  };
}
