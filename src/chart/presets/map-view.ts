import { boundsAround, type Boundaries, type Bounds, type Region } from '../../geo/boundaries.js';
import { isUnset } from '../../options/checks.js';
import { sortRowsByKey } from '../../table/radix-sort.js';
import { rowRange } from '../../table/rows.js';
import { BARE_AXIS, zoomed } from '../axes/axis.js';
import type { Surface } from '../figure/surface.js';
import type { ChartOptions, Flag } from '../options.js';
import { clamp } from '../scene/scene.js';

/** What the two kinds of map share. */

export interface MapOptions extends ChartOptions {
  readonly latitude?: string;
  readonly longitude?: string;
  readonly size?: string;
  readonly label?: string;
  readonly shapes?: string;
  readonly shapeKey?: string;
  readonly showValues?: Flag;
}

/** Data that spans less than this share of the world gets a map of its own part, though never one narrower than the second. */
const REGIONAL = { most: 0.4, least: 0.07 };

function padded([left, top, right, bottom]: Bounds, share: number, least = 0): Bounds {
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  const [across, down] = [
    Math.max((right - left) * (0.5 + share), least / 2),
    Math.max((bottom - top) * (0.5 + share), least / 3),
  ];
  return [x - across, y - down, x + across, y + down];
}

/** The regions to draw, and the part of the map to show. `used` is where the data lies. Antarctica is drawn only for data. */
export function viewOf(
  { atlas }: Boundaries,
  all: readonly Region[],
  used: Bounds,
  { shapes }: MapOptions,
): { regions: Region[]; view: Bounds } {
  const regions = all.filter(({ properties, bounds }) => !(atlas && properties.code === 'AQ' && used[3] < bounds[1]));
  const whole = boundsAround([
    ...regions.map(({ bounds }) => bounds),
    ...(atlas === 'world' && used[0] <= used[2] ? [used] : []),
  ]);
  const width = whole[2] - whole[0];
  const isRegional = isUnset(shapes) && used[2] - used[0] < width * REGIONAL.most && used[0] <= used[2];
  return { regions, view: isRegional ? padded(used, 0.1, width * REGIONAL.least) : padded(whole, 0.01, 1e-9) };
}

export function mapSurface([left, top, right, bottom]: Bounds, noteOf?: Surface['noteOf']): Surface {
  const aspect = (bottom - top) / (right - left);
  return {
    isPlace: true,
    noteOf,
    axesOf: (_, __, { x, y }) => ({ x: zoomed(BARE_AXIS, x), y: zoomed(BARE_AXIS, y) }),
    proportions: {
      ems: 24,
      heightAt: (width, { size }) => clamp((width - 8) * aspect, size * 6, size * (aspect < 0.7 ? 46 : 36)),
    },
  };
}

/** From the greatest down, with those that have no value last. */
export function byFallingValue(values: Float64Array): Uint32Array {
  return sortRowsByKey(values, rowRange(0, values.length), true);
}
