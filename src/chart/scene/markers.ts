import { colorOf, fillOf, symbolPath } from '../colors/cues.js';
import type { Paint } from '../colors/paint.js';
import { radiusAt } from '../marks/geometry/dots.js';
import { withVariant, type Dots, type PathShape } from './scene.js';

/** More markers than this, in all panels together, are painted on a canvas. */
export const MOST_IN_SVG = 2000;

/** Among grey markers, those in colour are nearly solid, and at least this large. */
const STRESSED = { opacity: 0.9, radius: 3.5 };
const MUTED_OPACITY = 0.45;

function paintsOf(dots: Dots): (index: number) => Paint {
  return dots.paintAt ?? (() => dots.paint);
}

/** Sized markers are all circles. */
export function symbolFor({ radius }: Dots, { style }: Paint): number {
  return typeof radius === 'number' ? style : 0;
}

export function opacityFor({ opacity }: Dots, { tone }: Paint): number {
  return tone === 'muted' || tone === 'missing' ? Math.min(opacity, MUTED_OPACITY) : opacity;
}

/** Markers as shapes: grey under colour, and the large under the small. `isHighlighted` says that grey is context. */
export function markerShapes(
  all: readonly Dots[],
  isHighlighted: boolean,
  isWanted: (paint: Paint) => boolean = () => true,
): PathShape[] {
  const sized: [number, PathShape][] = [];
  for (const dots of all) {
    const { x, y, series } = dots;
    const paintAt = paintsOf(dots);
    const isSized = typeof dots.radius !== 'number';
    for (let index = 0; index < x.length; index++) {
      const paint = Number.isNaN(x[index] + y[index]) ? undefined : paintAt(index);
      if (!paint || !isWanted(paint)) continue;
      const isMuted = paint.tone === 'muted';
      const isStressed = isHighlighted && !isMuted;
      const radius = Math.max(radiusAt(dots, index), isStressed && !isSized && dots.opacity < 1 ? STRESSED.radius : 0);
      const d = symbolPath(symbolFor(dots, paint), x[index], y[index], radius);
      const opacity = Math.max(opacityFor(dots, paint), isStressed ? STRESSED.opacity : 0);
      sized.push([
        radius + (isMuted ? 1e3 : 0),
        withVariant(
          { kind: 'path', role: 'point', d, series, opacity, ...(isSized ? fillOf(paint) : colorOf(paint)) },
          dots.isOver && 'over',
        ),
      ]);
    }
  }
  return sized.sort((a, b) => b[0] - a[0]).map(([, shape]) => shape);
}

/** How many markers in view are not grey. Counting stops past `MOST_IN_SVG`. */
export function countColored(all: readonly Dots[]): number {
  let count = 0;
  for (const dots of all) {
    const paintAt = paintsOf(dots);
    for (let index = 0; index < dots.x.length && count <= MOST_IN_SVG; index++)
      if (!Number.isNaN(dots.x[index] + dots.y[index]) && paintAt(index).tone !== 'muted') count++;
  }
  return count;
}
