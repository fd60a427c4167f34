import type { Stacking } from '../options.js';
import type { Frame, SlottedSeries } from './frame.js';

/** Where each point of a series starts and ends on the value axis. */
export interface Span {
  /** Undefined if every point starts at zero. */
  readonly from: Float64Array | undefined;
  readonly to: Float64Array;
}

/** Calls `add` for the slots between a series' points, with the value that its line has there. */
function visitBridged(
  { slots, x, y }: SlottedSeries,
  positions: Float64Array,
  isStepped: boolean,
  add: (slot: number, value: number) => void,
): void {
  for (let index = 1; index < slots.length; index++) {
    const slope = isStepped ? 0 : (y[index] - y[index - 1]) / (x[index] - x[index - 1] || 1);
    for (let slot = slots[index - 1] + 1; slot < slots[index]; slot++) {
      add(slot, y[index - 1] + slope * (positions[slot] - x[index - 1]));
    }
  }
}

/**
 * Piles series up in order. Negative values pile downward, and shares are of the sum of sizes. A line stays joined
 * where its series has no row, so with `bridge` the series above rest on it there.
 */
export function stack({ positions, series }: Frame, stacking: Stacking, bridge?: 'line' | 'step'): Span[] {
  if (stacking === 'none') return series.map(({ y }) => ({ from: undefined, to: y }));
  const visit = (each: SlottedSeries, add: (slot: number, value: number, index?: number) => void): void => {
    each.y.forEach((value, index) => add(each.slots[index], value, index));
    if (bridge) visitBridged(each, positions, bridge === 'step', add);
  };

  const wholes = new Float64Array(positions.length);
  if (stacking === 'percent')
    for (const each of series) visit(each, (slot, value) => (wholes[slot] += Math.abs(value) || 0));
  const above = new Float64Array(positions.length);
  const below = new Float64Array(positions.length);
  return series.map((each) => {
    const from = new Float64Array(each.y.length).fill(NaN);
    const to = from.slice();
    visit(each, (slot, value, index) => {
      if (Number.isNaN(value)) return;
      const pile = value < 0 ? below : above;
      const start = pile[slot];
      pile[slot] += value / (wholes[slot] || 1);
      if (index !== undefined) [from[index], to[index]] = [start, pile[slot]];
    });
    return { from, to };
  });
}
