import { area, curveLinear, curveStepAfter, line } from 'd3-shape';
import { lineOf } from '../../axes/scales.js';
import type { Paint } from '../../colors/paint.js';
import { around, clamp, round, type Pixel } from '../../scene/scene.js';
import { alongAndOut, nearestOf, pixelAt, type Hit, type Plane, type Spot } from '../mark.js';
import type { Outline, Point, Track } from '../track.js';
import { nearestIndex } from './order.js';
import { reduceLine, visibleRange } from './reduce.js';

/** The geometry that lines, areas and bands share. */

/** A corner of a path, in pixels along the x axis and along the value axis. */
export interface Vertex {
  readonly along: number;
  readonly out: number;
  readonly index: number;
}

export function outlinesOf(track: Track): readonly Outline[] {
  return track.outlines ?? [track];
}

/** The corners that are worth drawing, in unbroken runs. */
export function runsOf({ x, to }: Outline, plane: Plane): Vertex[][] {
  const [across, up] = [lineOf(plane.x).place, lineOf(plane.y).place];
  return reduceLine(x, to, plane.x, plane.y.isLog ? 0 : -Infinity).map((run) =>
    run.map((index) => ({ along: across(x[index]), out: up(to[index]), index })),
  );
}

/** With steps, each value holds until the next x. */
export function linePath(run: readonly Vertex[], plane: Plane, isStepped: boolean): string {
  // d3 would round each number again, which doubles the time of the commonest path.
  if (!isStepped && !plane.isHorizontal && run.length > 1)
    return `M${run.map(({ along, out }) => `${round(along)},${round(out)}`).join('L')}`;
  const trace = line<Vertex>(
    ({ along, out }) => round(plane.isHorizontal ? out : along),
    ({ along, out }) => round(plane.isHorizontal ? along : out),
  );
  return trace.curve(isStepped ? curveStepAfter : curveLinear)(run) ?? '';
}

/** The fill between a run and the pixels that `baseOf` gives for its corners. */
export function areaPath(
  run: readonly Vertex[],
  baseOf: (vertex: Vertex) => number,
  plane: Plane,
  isStepped: boolean,
): string {
  const along = (vertex: Vertex): number => round(vertex.along);
  const [base, top] = [
    (vertex: Vertex): number => round(baseOf(vertex)),
    (vertex: Vertex): number => round(vertex.out),
  ];
  const fill = plane.isHorizontal ? area<Vertex>().y(along).x0(base).x1(top) : area<Vertex>(along, base, top);
  return fill.curve(isStepped ? curveStepAfter : curveLinear)(run) ?? '';
}

/** A run cut where its paint changes: halfway between two points, or with steps and in a stack, at the second. The whole way to a partial point is partial. */
export function stretchesOf(
  track: Track,
  outline: Outline,
  run: readonly Vertex[],
  isStepped: boolean,
): [Paint, readonly Vertex[]][] {
  const { basePaintAt: paintAt, series, from } = track;
  if (!paintAt) return [[series.paint, run]];
  const stretches: [Paint, Vertex[]][] = [];
  for (const [place, vertex] of run.entries()) {
    const paint = paintAt(outline !== track ? nearestIndex(track, outline.x[vertex.index]) : vertex.index);
    const [before, last] = [run[place - 1], stretches.at(-1)];
    if (!last) stretches.push([paint, [vertex]]);
    else if (last[0].color === paint.color && last[0].isPartial === paint.isPartial) last[1].push(vertex);
    else if (paint.isPartial) stretches.push([paint, [before, vertex]]);
    else {
      const cut =
        isStepped || from || last[0].isPartial
          ? vertex
          : { ...vertex, along: (before.along + vertex.along) / 2, out: (before.out + vertex.out) / 2 };
      last[1].push(cut);
      stretches.push([paint, [cut, vertex]]);
    }
  }
  return stretches;
}

/** Whether a run is too short to see as a line. */
export function isLone(run: readonly Vertex[]): boolean {
  return run.every(({ along, out }) => Math.abs(along - run[0].along) < 1 && Math.abs(out - run[0].out) < 1);
}

export const MARKER_RADIUS = 3;

export function spotOnPath({ track, index }: Point, plane: Plane): Spot {
  const out = plane.y(track.to[index]);
  const isMissing = Number.isNaN(out);
  const tip = pixelAt(plane, plane.x(track.x[index]), isMissing ? (plane.y.range[0] + plane.y.range[1]) / 2 : out);
  return { ...around(tip, MARKER_RADIUS + 0.5), tip, isRound: true, isMissing };
}

/** How far a value is from a line, or from a stack's layer. It is measured between two points, at a share of the way. */
function riseTo({ from, to }: Outline, plane: Plane, out: number, [first, second, share]: readonly number[]): number {
  const at = (values: Float64Array): number => plane.y(values[first]) * (1 - share) + plane.y(values[second]) * share;
  const top = at(to);
  const base = from ? at(from) || top : top;
  return Math.abs(clamp(out, Math.min(top, base), Math.max(top, base)) - out);
}

/** How far the pointer is from the stroke or the fill that passes it. NaN where none does. */
function distanceToPath(outline: Outline, plane: Plane, [along, out]: readonly number[], isStepped: boolean): number {
  const { x, to, from } = outline;
  const position = plane.x.invert(along);
  const [, after] = visibleRange(x, [position, position], 0);
  if (after === 0 || after === x.length || Number.isNaN(to[after])) return NaN;
  const [start, end] = [plane.x(x[after - 1]), plane.x(x[after])];
  const rise = riseTo(outline, plane, out, [after - 1, after, isStepped ? 0 : (along - start) / (end - start)]);
  // A steep line is nearer than its height at the pointer says.
  const slope =
    isStepped || from ? 0 : Math.min(3, Math.abs((plane.y(to[after]) - plane.y(to[after - 1])) / (end - start)));
  return rise / Math.hypot(1, slope);
}

/** A place with no value is found only if no line passes. */
const MISSING_DISTANCE = 1e4;

/** The point of the line that is nearest to the pointer. Where rows share a pixel column, it is the nearest of them all. */
export function nearestOnPaths(
  tracks: readonly Track[],
  plane: Plane,
  pointer: Pixel,
  isStepped: boolean,
): Hit | undefined {
  const [along, out] = alongAndOut(plane, pointer);
  const position = clamp(plane.x.invert(along), ...plane.x.domain);
  const column = [-1, 1].map((side) => plane.x.invert(plane.x(position) + side)).sort((a, b) => a - b);
  const hitOn = (track: Track): Hit | undefined => {
    if (track.x.length === 0) return undefined;
    const nearest = nearestIndex(track, position);
    const [start, end] = visibleRange(track.x, [column[0], column[1]], 0);
    let [index, distance] = [nearest, Infinity];
    for (let each = Math.min(start, nearest); each < Math.max(end, nearest + 1); each++) {
      const rise = riseTo(track, plane, out, [each, each, 0]);
      const run = Math.abs(plane.x(track.x[each]) - along);
      const own = Number.isNaN(rise)
        ? MISSING_DISTANCE + run
        : run <= 1
          ? rise + run / 10
          : Math.hypot(run, rise) + run / 4;
      if (own < distance) [index, distance] = [each, own];
    }
    const passing =
      end - start > 1
        ? []
        : outlinesOf(track).map((outline) => distanceToPath(outline, plane, [along, out], isStepped));
    return { track, index, distance: Math.min(distance, ...passing.filter((each) => !Number.isNaN(each))) };
  };
  return nearestOf(tracks.map(hitOn));
}

/** The pixel at which a line passes a place along the x axis, or its end if it stops short of that. */
export function heightOn({ x, to }: Track, plane: Plane, along: number): number | undefined {
  const position = plane.x.invert(along);
  const [start, stop] = visibleRange(x, [position, position]);
  const [first, second] = [start, stop - 1].map((index) => ({ along: plane.x(x[index]), out: plane.y(to[index]) }));
  const out =
    first.along === second.along
      ? first.out
      : first.out + ((second.out - first.out) * (along - first.along)) / (second.along - first.along);
  return Number.isNaN(out) ? undefined : out;
}
