import { boxBetween } from '../../scene/scene.js';
import type { Cover } from '../../scene/space.js';
import { pixelAt, type Plane } from '../mark.js';
import type { Vertex } from './paths.js';

/** A fill of one point would have no width, so it gets this much on each side. */
const LONE_REACH = 1.5;

export function widened(run: readonly Vertex[]): readonly Vertex[] {
  if (Math.abs(run[run.length - 1].along - run[0].along) >= 1) return run;
  const [first, last] = [run[0], run[run.length - 1]];
  return [
    { ...first, along: first.along - LONE_REACH },
    { ...last, along: last.along + LONE_REACH },
  ];
}

/** Enters the fill between a run and its base, in strips. */
export function coverFill(
  cover: Cover,
  run: readonly Vertex[],
  baseOf: (vertex: Vertex) => number,
  plane: Plane,
): void {
  const [least, most] = [...plane.x.range].sort((a, b) => a - b);
  for (let place = 1; place < run.length; place++) {
    const [a, b] = [run[place - 1], run[place]];
    for (let along = Math.max(least, a.along); along <= Math.min(most, b.along); along += 2) {
      const share = (along - a.along) / (b.along - a.along || 1);
      const [top, base] = [a.out + (b.out - a.out) * share, baseOf(a) + (baseOf(b) - baseOf(a)) * share];
      cover.box(boxBetween(pixelAt(plane, along, top), pixelAt(plane, along + 2, base)));
    }
  }
}
