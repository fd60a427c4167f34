import { bisectLeft } from 'd3-array';
import type { Series } from '../model/frame.js';
import type { Span } from '../model/stack.js';
import type { Point, Scale } from '../plot.js';
import { clamp, round, type Box, type PathShape, type Shape } from '../scene.js';
import { joinPaths } from './lines.js';
import { visibleRange } from './reduce.js';

/** More bars than this, or bars closer than two pixels, are drawn as one path for each series. */
const MOST_RECTS = 1500;

export interface BarRequest {
  readonly series: readonly Series[];
  readonly spans: readonly Span[];
  readonly x: Scale;
  readonly y: Scale;
  /** The distance in pixels from one slot to the next. */
  readonly step: number;
  readonly isHorizontal: boolean;
  readonly isStacked: boolean;
  /** The bars fill their slots, but for a pixel between them. */
  readonly isTouching?: boolean;
  /** No bar is thicker than this. */
  readonly thickest: number;
}

/** Where bars lie. "Along" is the direction of the category axis, and "out" that of the values. */
export class Bars {
  readonly request: BarRequest;
  readonly thickness: number;
  readonly #pitch: number;
  readonly #lanes: number;

  constructor(request: BarRequest) {
    this.request = request;
    const { step, series, isStacked, thickest } = request;
    this.#lanes = isStacked ? 1 : Math.max(1, series.length);
    const band = step < 2 ? step : Math.min(step - 1, step * (request.isTouching ? 1 : this.#lanes > 1 ? 0.8 : 0.74));
    this.#pitch = Math.min(thickest, band / this.#lanes);
    this.thickness = this.#lanes > 1 && this.#pitch >= 2 ? this.#pitch - 1 : this.#pitch;
  }

  /** The middle of a bar along the category axis. */
  center({ series, index }: Point): number {
    const { x, isStacked } = this.request;
    return x(this.request.series[series].x[index]) + (isStacked ? 0 : (series - (this.#lanes - 1) / 2) * this.#pitch);
  }

  /** The pixels at which a bar starts and ends, cut off at the ends of the axis. With no value, it has no length. */
  reach({ series, index }: Point): [number, number] {
    const { from, to } = this.request.spans[series];
    const start = from?.[index] || 0;
    return [this.#pixel(start), this.#pixel(Number.isNaN(to[index]) ? start : to[index])];
  }

  box(point: Point): Box {
    return this.orient(this.center(point) - this.thickness / 2, this.thickness, ...this.reach(point));
  }

  /** A box from its extent along the category axis and its two ends on the value axis. */
  orient(along: number, thickness: number, start: number, end: number): Box {
    const [out, length] = [Math.min(start, end), Math.abs(end - start)];
    return this.request.isHorizontal
      ? { x: out, y: along, width: length, height: thickness }
      : { x: along, y: out, width: thickness, height: length };
  }

  /** Every bar in view that has a value. */
  *points(): Generator<Point> {
    for (const [series, { x, y }] of this.request.series.entries()) {
      const [start, end] = visibleRange(x, this.request.x.domain, 0);
      for (let index = start; index < end; index++)
        if (!Number.isNaN(y[index] + this.center({ series, index }))) yield { series, index };
    }
  }

  get isDense(): boolean {
    const { series, step, x } = this.request;
    const counts = series.map((each) => visibleRange(each.x, x.domain, 0)).map(([start, end]) => end - start);
    return (
      (step < 2 && counts.some((count) => count > 100)) ||
      counts.reduce((total, count) => total + count, 0) > MOST_RECTS
    );
  }

  shapes(
    colorsOf: (series: Series) => ((index: number) => string | undefined) | undefined,
    isPatterned: boolean,
  ): readonly Shape[] {
    const { series, spans } = this.request;
    if (this.isDense) return joinPaths(series.map((_, index) => this.#envelope(index)));
    const colors = series.map(colorsOf);
    return Array.from(this.points(), (point): Shape => {
      let [start, end] = this.reach(point);
      const direction = Math.sign(end - start);
      // Segments of a pile stand a pixel apart, and a value too small to see still gets a sliver.
      if (this.request.isStacked && spans[point.series].from?.[point.index] && Math.abs(end - start) > 2)
        start += direction;
      if (Math.abs(end - start) < 1) end = start + direction;
      const box = this.orient(this.center(point) - this.thickness / 2, Math.max(this.thickness, 0.5), start, end);
      const { style } = series[point.series];
      const [x, y, width, height] = [box.x, box.y, box.width, box.height].map(round);
      return {
        kind: 'rect',
        role: 'bar',
        x,
        y,
        width,
        height,
        style,
        color: colors[point.series]?.(point.index),
        isPatterned,
      };
    });
  }

  #pixel(value: number): number {
    const { y } = this.request;
    return y(clamp(value, y.domain[0], y.domain[1]));
  }

  /** One stroke for each pixel column, over all the bars in it. */
  #envelope(series: number): PathShape {
    const { x: scale, spans } = this.request;
    const { x, style } = this.request.series[series];
    const { from, to } = spans[series];
    const [start, end] = visibleRange(x, scale.domain, 0);
    const thickness = Math.max(1, this.thickness);
    let d = '';
    for (let index = start; index < end;) {
      const along = Math.floor(this.center({ series, index }) - thickness / 2);
      const stop = Math.max(index + 1, bisectLeft(x, scale.invert(Math.floor(scale(x[index])) + 1), index, end));
      let [least, most] = [Infinity, -Infinity];
      for (; index < stop; index++) {
        if (Number.isNaN(to[index])) continue;
        least = Math.min(least, to[index], from?.[index] ?? 0);
        most = Math.max(most, to[index], from?.[index] ?? 0);
      }
      if (least > most) continue;
      const box = this.orient(along, thickness, this.#pixel(least), this.#pixel(most));
      d += `M${round(box.x)},${round(box.y)}h${round(box.width)}v${round(box.height)}h${-round(box.width)}Z`;
    }
    return { kind: 'path', role: 'bar', d, style };
  }
}
