import type { Scale } from '../plot.js';
import type { PathShape } from '../scene.js';
import { round } from '../scene.js';
import { joinPaths, lineShapes } from './lines.js';
import { reduceLine } from './reduce.js';

/** Something computed from a series: a line, a band around one, or both. `x` rises. */
export interface Curve {
  readonly style: number;
  readonly x: Float64Array;
  readonly y?: Float64Array;
  readonly band?: { readonly low: Float64Array; readonly high: Float64Array };
  /** Over its own series' line, it needs dashes to stand apart. */
  readonly isOverLine?: boolean;
}

export interface CurveScales {
  readonly x: Scale;
  readonly y: Scale;
  readonly isLog: boolean;
  readonly isDashed: boolean;
}

/** Each edge keeps its own extremes. Both have the same gaps, and so the same runs. */
function bandShape({ style, x }: Curve, { low, high }: NonNullable<Curve['band']>, scales: CurveScales): PathShape {
  const edge = (values: Float64Array, run: readonly number[]): string[] =>
    run.map((index) => `${round(scales.x(x[index]))},${round(scales.y(Math.max(values[index], scales.y.domain[0])))}`);
  const lows = reduceLine(x, low, scales.x);
  const outlines = reduceLine(x, high, scales.x).map(
    (run, index) => `M${[...edge(high, run), ...edge(low, lows[index]).reverse()].join('L')}Z`,
  );
  return { kind: 'path', role: 'band', d: outlines.join(''), style };
}

export function curveShapes(curves: readonly Curve[], scales: CurveScales): readonly PathShape[] {
  const bands = curves.flatMap((curve) => (curve.band ? bandShape(curve, curve.band, scales) : []));
  const lines = curves.flatMap(({ x, y, style, isOverLine }) => {
    const shapes = y
      ? lineShapes({ x, style }, { from: undefined, to: y }, { ...scales, isStepped: false, fill: 0 })
      : [];
    return shapes
      .filter(({ role }) => role === 'line')
      .map((shape): PathShape => ({ ...shape, role: 'trend', isDense: false, isOverLine }));
  });
  return joinPaths([...bands, ...lines]);
}
