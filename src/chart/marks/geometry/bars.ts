import type { Extent } from '../../axes/axis.js';
import { boxBetween, clamp, distanceTo, type Box, type Pixel } from '../../scene/scene.js';
import { alongAndOut, pixelAt, type Hit, type Plane, type Spot } from '../mark.js';
import type { Track } from '../track.js';
import { nearestIndex } from './order.js';
import { visibleRange } from './reduce.js';

/** Bars closer than this have no gap between them, which would leave them pale. */
const LEAST_FOR_GAP = 4;
/** A bar that is crowded by its neighbour is still this thick. */
const THINNEST = 3;
/** The thickness of a track that has no room of its own, as for whiskers on points. */
const LONE = 12;
/** The most ems that a flat bar is thick. */
const WIDEST_FLAT = 3;

/** Where the bars of a track lie, or would lie. "Along" is the direction of the x axis, and "out" that of the values. */
export class Bars {
  readonly track: Track;
  readonly #plane: Plane;
  /** Pixels from one place to the next. */
  readonly #step: number;
  /** A few places are much closer together than the rest, and only the bars there are thin. */
  readonly #isUneven: boolean;

  constructor(track: Track, plane: Plane) {
    this.track = track;
    this.#plane = plane;
    const { least = 0, usual = 0 } = track.room ?? {};
    const [factor, { width, height }] = [Math.abs(plane.x.factor), plane.area];
    this.#isUneven = least < usual / 2 && least * factor < LONE;
    this.#step = Math.min(width + height, (this.#isUneven ? usual : least) * factor);
  }

  /** The indexes in view. */
  get visible(): Extent {
    const { x, slots } = this.track;
    return slots ? visibleRange(x, this.#plane.x.domain, 0) : [0, x.length];
  }

  /** So many bars, so thin, that they are drawn by the pixel. */
  get isDense(): boolean {
    const [start, end] = this.visible;
    return this.#step < 1 && end - start > 100;
  }

  get hasGaps(): boolean {
    return this.#step / (this.track.room?.count ?? 1) >= LEAST_FOR_GAP;
  }

  /** Those in view that have a number in `values`. */
  indexes(values: Float64Array = this.track.y): number[] {
    const [start, end] = this.visible;
    const found: number[] = [];
    for (let index = start; index < end; index++)
      if (!Number.isNaN(values[index] + this.#plane.x(this.track.x[index]))) found.push(index);
    return found;
  }

  isCrowded(index: number): boolean {
    return this.#isUneven && this.#gapAt(index) < LEAST_FOR_GAP && this.#step >= LEAST_FOR_GAP;
  }

  center(index: number): number {
    const { x, room } = this.track;
    const offset = room && room.count > 1 ? (room.place - (room.count - 1) / 2) * this.#pitch(index) : 0;
    return this.#plane.x(x[index]) + offset + (this.#isUneven ? this.#nudge(index) : 0);
  }

  thickness(index: number): number {
    const pitch = this.#pitch(index);
    const { count = 1, fill = 1 } = this.track.room ?? {};
    return (count > 1 && pitch >= LEAST_FOR_GAP ? pitch - 1 : pitch) * fill;
  }

  /** The pixel of a value, which stops at the ends of the axis. */
  out(value: number): number {
    const { y } = this.#plane;
    return y(clamp(value, y.domain[0], y.domain[1]));
  }

  /** The pixels at which a bar starts and ends. With no value, it has no length. */
  reach(index: number): [number, number] {
    const { from, to } = this.track;
    const start = from?.[index] || 0;
    return [this.out(start), this.out(Number.isNaN(to[index]) ? start : to[index])];
  }

  box(index: number, [start, end]: Extent = this.reach(index), thickness = this.thickness(index)): Box {
    const edge = this.center(index) - thickness / 2;
    return boxBetween(pixelAt(this.#plane, edge, start), pixelAt(this.#plane, edge + thickness, end));
  }

  spot(index: number, reach = this.reach(index)): Spot {
    return { ...this.box(index, reach), tip: pixelAt(this.#plane, this.center(index), reach[1]), isRound: false };
  }

  /** The bar that is nearest along the axis. */
  indexAt(pointer: Pixel): number | undefined {
    const { x } = this.#plane;
    if (this.track.x.length === 0) return undefined;
    const [along] = alongAndOut(this.#plane, pointer);
    const index = nearestIndex(this.track, clamp(x.invert(along), ...x.domain));
    // Bins may differ in width, and a bar may stand beside its place.
    const isNearer = (other: number): boolean =>
      Math.abs(this.center(other) - along) - this.thickness(other) / 2 <
      Math.abs(this.center(index) - along) - this.thickness(index) / 2;
    return (
      [index - 1, index + 1].find((other) => other >= 0 && other < this.track.x.length && isNearer(other)) ?? index
    );
  }

  /** Two bars that would lie over each other stand apart, by two pixels each at most. */
  #nudge(index: number): number {
    const pixelOf = (each: number): number => this.#plane.x(this.track.x[each]);
    const [before, after] = [pixelOf(index) - pixelOf(index - 1), pixelOf(index + 1) - pixelOf(index)].map(
      (gap) => Math.max(0, LEAST_FOR_GAP - gap) || 0,
    );
    return this.#step >= LEAST_FOR_GAP ? (before - after) / 2 : 0;
  }

  #gapAt(index: number): number {
    const gaps = [index - 1, index + 1].map((other) =>
      Math.abs(this.#plane.x(this.track.x[other]) - this.#plane.x(this.track.x[index])),
    );
    return Math.min(...gaps.filter((gap) => !Number.isNaN(gap)));
  }

  #pitch(index: number): number {
    const { room } = this.track;
    if (!room) return LONE;
    const { x, metrics, isHorizontal } = this.#plane;
    let step = room.edges ? Math.abs(x(room.edges[index + 1]) - x(room.edges[index])) : this.#step;
    if (this.#isUneven) step = Math.min(step, Math.max(LEAST_FOR_GAP, this.#gapAt(index)));
    const filled = step < LEAST_FOR_GAP ? step : Math.min(step - 1, Math.max(THINNEST, step * room.share));
    return Math.min(
      metrics.size * (isHorizontal ? Math.min(WIDEST_FLAT, room.widest) : room.widest),
      filled / room.count,
    );
  }
}

/** A line or a marker this near to the pointer wins over the bar that it lies on. */
const BAR_DISTANCE = 7;

/** The nearest bar along the axis, and in a pile the nearest segment. */
export function nearestBar(all: readonly Bars[], plane: Plane, pointer: Pixel): Hit | undefined {
  const [along, out] = alongAndOut(plane, pointer);
  let best: Hit | undefined;
  let least = Infinity;
  for (const bars of all) {
    const index = bars.indexAt(pointer);
    if (index === undefined) continue;
    const [start, end] = bars.reach(index).sort((a, b) => a - b);
    // An empty cell is found only where no bar shares its place.
    const rise = Number.isNaN(bars.track.y[index])
      ? 1e5
      : Math.abs(clamp(out, start, end) - out) + (start === end ? 0.5 : 0);
    const cost = Math.abs(bars.center(index) - along) * 1e6 + rise;
    if (cost < least)
      [best, least] = [
        { track: bars.track, index, distance: distanceTo(bars.box(index), pointer) + BAR_DISTANCE },
        cost,
      ];
  }
  return best;
}
