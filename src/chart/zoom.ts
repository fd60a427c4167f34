import type { Extent, Scale, ZoomWindow } from './axes/axis.js';

/** Zooming is worked out in the pixels of the unzoomed chart, so that it is the same on every kind of axis. */

type Side = keyof ZoomWindow;

/** Narrower than this, in parts of its own values, a window would show rounding errors. */
const FINEST = 1e-12;

/** A window of the same length, moved and if need be shrunk to lie inside the whole axis. */
function confine(whole: Scale, from: number, to: number): Extent | undefined {
  const [start, end] = whole.domain.map((value) => whole(value)).sort((a, b) => a - b);
  const length = Math.abs(to - from);
  if (length >= (end - start) * (1 - 1e-9)) return undefined;
  const first = Math.max(start, Math.min(end - length, from, to));
  const [low, high] = [whole.invert(first), whole.invert(first + length)].sort((a, b) => a - b);
  return [low, high];
}

export class Zoomer {
  readonly #whole: Readonly<Record<Side, Scale>>;
  readonly #sides: readonly Side[];
  readonly #finestX: number;

  /** `finestX` is the narrowest window that makes sense along x. */
  constructor(whole: Readonly<Record<Side, Scale>>, sides: readonly Side[], finestX: number) {
    this.#whole = whole;
    this.#sides = sides;
    this.#finestX = finestX;
  }

  /** Makes the window `factor` times as large, around a position or else around its middle. */
  scale(window: ZoomWindow, factor: number, around: Partial<Record<Side, number>> = {}): ZoomWindow {
    return this.#change(window, (side, from, to) => {
      const given = this.#whole[side](around[side] ?? NaN);
      const middle = Number.isNaN(given) ? (from + to) / 2 : given;
      return [middle - ((to - from) * factor) / 2, middle + ((to - from) * factor) / 2];
    });
  }

  /** Moves the window along one axis by a share of its own length. */
  pan(window: ZoomWindow, along: Side, share: number): ZoomWindow {
    return this.#change(window, (side, from, to) => {
      const shift = side === along ? (to - from) * share : 0;
      return [from + shift, to + shift];
    });
  }

  /** Zooms to a part that the reader picked. */
  select(window: ZoomWindow, picked: Required<ZoomWindow>): ZoomWindow {
    return this.#change(window, (side) => [this.#whole[side](picked[side][0]), this.#whole[side](picked[side][1])]);
  }

  /** Moves the window so that a position is in it. Returns the same window if it already is. */
  reveal(window: ZoomWindow, position: Record<Side, number>): ZoomWindow {
    const isOutside = (side: Side): boolean => {
      const [[low, high], [least, most]] = [window[side] ?? [-Infinity, Infinity], this.#whole[side].domain];
      return (position[side] < low && position[side] >= least) || (position[side] > high && position[side] <= most);
    };
    const outside = this.#sides.filter(isOutside);
    return outside.length > 0
      ? this.scale(window, 1, Object.fromEntries(outside.map((side) => [side, position[side]])))
      : window;
  }

  #change(window: ZoomWindow, change: (side: Side, from: number, to: number) => Extent): ZoomWindow {
    const changed: { x?: Extent; y?: Extent } = {};
    for (const side of this.#sides) {
      const whole = this.#whole[side];
      const [low, high] = window[side] ?? whole.domain;
      const next = confine(whole, ...change(side, whole(low), whole(high)));
      const finest = Math.max(side === 'x' ? this.#finestX : 0, Math.abs(high) * FINEST);
      if (next && !(next[1] - next[0] >= Math.min(finest, (high - low) * 0.999))) return window;
      if (next) changed[side] = next;
    }
    return changed;
  }
}

/** A map is as many times larger across as down. Its axes run from 0 to 1. */
export function squared({ x, y }: ZoomWindow): ZoomWindow {
  const length = Math.max(...[x, y].map((extent) => (extent ? extent[1] - extent[0] : 0)));
  const around = ([low, high]: Extent = [0, 1]): Extent => {
    const start = Math.max(0, Math.min(1 - length, (low + high - length) / 2));
    return [start, start + length];
  };
  return length > 0 ? { x: around(x), y: around(y) } : {};
}
