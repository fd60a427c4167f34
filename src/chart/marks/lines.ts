import { COLOR_COUNT, symbolPath } from '../cues.js';
import type { Span } from '../model/stack.js';
import type { Scale, Track } from '../plot.js';
import { clamp, round, type PathShape } from '../scene.js';
import { reduceLine } from './reduce.js';

export interface LineStyle {
  readonly x: Scale;
  readonly y: Scale;
  readonly isLog: boolean;
  readonly isStepped: boolean;
  readonly isDashed: boolean;
  /** How strongly the area under the line is filled. 0 for none. */
  readonly fill: number;
}

const LONE_POINT_RADIUS = 3;

/** With steps, each value holds until the next x. Backwards, for the underside of an area, the corner is the other one. */
function trace(points: readonly (readonly number[])[], isStepped: boolean, isBackwards = false): string {
  const ordered = isBackwards ? [...points].reverse() : points;
  return ordered
    .map(([x, y], index) => {
      if (index === 0) return `${x},${y}`;
      return !isStepped ? `L${x},${y}` : isBackwards ? `V${y}H${x}` : `H${x}V${y}`;
    })
    .join('');
}

/** The area, the line and the lone points of one series. */
export function lineShapes({ x, style }: Pick<Track, 'x' | 'style'>, { from, to }: Span, look: LineStyle): PathShape[] {
  const { isStepped, fill, isDashed } = look;
  const ground = look.y(clamp(0, ...look.y.domain));
  const paths = { area: '', line: '', point: '' };
  const runs = reduceLine(x, to, look.x, look.isLog ? 0 : -Infinity);
  const [left, right] = look.x.domain.map((end) => look.x(end));
  const isDense = runs.reduce((count, run) => count + run.length, 0) > (right - left) * 0.7;
  for (const run of runs) {
    const points = run.map((index) => [round(look.x(x[index])), round(look.y(to[index]))]);
    const [[firstX, firstY], [lastX]] = [points[0], points[points.length - 1]];
    if (points.every(([px, py]) => Math.abs(px - firstX) < 1 && Math.abs(py - firstY) < 1)) {
      paths.point += symbolPath(isDashed ? style : 0, firstX, firstY, LONE_POINT_RADIUS);
      continue;
    }
    const top = `M${trace(points, isStepped)}`;
    paths.line += top;
    if (fill === 0) continue;
    const under = from && run.map((index, place) => [points[place][0], round(look.y(from[index]) || ground)]);
    paths.area += `${top}L${under ? trace(under, isStepped, true) : `${lastX},${round(ground)}H${firstX}`}Z`;
  }
  const shapes: PathShape[] = [
    { kind: 'path', role: 'area', d: paths.area, style, opacity: fill },
    { kind: 'path', role: 'line', d: paths.line, style, isDashed, isDense },
    { kind: 'path', role: 'point', d: paths.point, style },
  ];
  return shapes.filter(({ d }) => d !== '');
}

/** More shapes than this are joined, one for each role and colour, so that the DOM stays small. */
const MOST_PATHS = 200;

export function joinPaths(shapes: readonly PathShape[]): readonly PathShape[] {
  if (shapes.length <= MOST_PATHS) return shapes;
  const joined = new Map<string, PathShape>();
  for (const shape of shapes) {
    const style = (shape.style ?? 0) % COLOR_COUNT;
    const key = `${shape.role}${style}${shape.color}`;
    joined.set(key, { ...shape, style, d: (joined.get(key)?.d ?? '') + shape.d, isDashed: false });
  }
  return [...joined.values()];
}
