import { grow, nearestIn, segment, type Box, type Pixel, type Shape } from './scene.js';
import type { Space } from './space.js';

/** Text that points at something from a clear place near it. */

export interface CalloutRequest {
  readonly target: Pixel;
  /** The radius of what is pointed at. The leader stops there. */
  readonly radius: number;
  /** The sizes that the text could have, the best first. */
  readonly sizes: readonly Pick<Box, 'width' | 'height'>[];
  /** The longest leader. */
  readonly reach: number;
  /** With no clear place, it takes the one with the fewest marks under it. */
  readonly isForced?: boolean;
}

export interface Callout {
  readonly box: Box;
  /** Which of the sizes it has. */
  readonly choice: number;
  readonly leader: Shape;
}

const DIRECTIONS = 24;
const SHORTEST_LEADER = 10;
/** What a cell of marks under forced text costs, in pixels of leader. */
const COVER_COST = 0.3;
/** And what it costs to lead through other text. */
const CROSSING_COST = 300;

/** Finds the place with the shortest leader that crosses least, and enters it in the space. */
export function placeCallout(space: Space, request: CalloutRequest): Callout | undefined {
  const { target, radius, sizes, reach, isForced } = request;
  const { area } = space;
  let best: { box: Box; choice: number; from: Pixel; to: Pixel } | undefined;
  let least = Infinity;
  for (let length = SHORTEST_LEADER; length <= reach && length < least; length += 4 + length / 6) {
    for (let turn = 0; turn < DIRECTIONS; turn++) {
      const angle = (turn / DIRECTIONS - 0.25) * 2 * Math.PI;
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      for (const [choice, { width, height }] of sizes.entries()) {
        const x = target.x + cos * (radius + length) - (width * (1 - Math.max(-1, Math.min(1, cos * 2.5)))) / 2;
        const y = target.y + sin * (radius + length) - (height * (1 - Math.max(-1, Math.min(1, sin * 2.5)))) / 2;
        const box = { x: Math.max(area.x, Math.min(area.x + area.width - width, x)), y, width, height };
        if (width > area.width || y < area.y || y + height > area.y + area.height) continue;
        const to = nearestIn(grow(box, 2, 0), target);
        const distance = Math.hypot(to.x - target.x, to.y - target.y);
        if (distance < radius + SHORTEST_LEADER / 2 || space.hitsText(grow(box, 4, 1))) continue;
        const covered = space.marksIn(grow(box, 3, 1), isForced ? least / COVER_COST : 1);
        if (covered > 0 && !isForced) continue;
        if (distance - radius + choice * 12 + covered * COVER_COST >= least) continue;
        const share = (radius + 1) / distance;
        const from = { x: target.x + (to.x - target.x) * share, y: target.y + (to.y - target.y) * share };
        // Text that touches another mark would seem to be that one's.
        const crowding = space.marksIn(grow(box, 9, 3), 1) * 20;
        const cost =
          distance -
          radius +
          choice * 12 +
          covered * COVER_COST +
          crowding +
          space.crossing(from, to) * (isForced ? 0.5 : 2);
        const whole = cost < least && space.crossesText(from, to) ? cost + (isForced ? CROSSING_COST : Infinity) : cost;
        if (whole < least) [best, least] = [{ box, choice, from, to }, whole];
      }
    }
  }
  if (!best) return undefined;
  const { box, choice, from, to } = best;
  space.addText(box);
  space.addLeader(from, to);
  return { box, choice, leader: segment('leader', from.x, from.y, to.x, to.y) };
}
