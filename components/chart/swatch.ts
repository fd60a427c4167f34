import { html, type TemplateResult } from 'lit';
import { colorOf, fillOf, strokeOf, symbolPath } from '../../src/chart/colors/cues.js';
import type { Paint } from '../../src/chart/colors/paint.js';
import type { Swatch } from '../../src/chart/marks/track.js';
import type { PathShape } from '../../src/chart/scene/scene.js';
import { hatchingView, shapeView } from './render-scene.js';

/** A dashed line needs this much to show its pattern twice. */
const WIDTHS = { plain: 14, line: 16, dashed: 36 };

function sampleOf(swatch: Swatch, paint: Paint, isNamed: boolean): [Omit<PathShape, 'kind'>, number] {
  if (swatch === 'box') return [{ role: 'bar', d: 'M0,0h14v14H0Z', ...fillOf(paint) }, WIDTHS.plain];
  if (swatch === 'circle') return [{ role: 'point', d: symbolPath(0, 7, 7, 5.5), ...fillOf(paint) }, WIDTHS.plain];
  if (swatch === 'symbol')
    return [{ role: 'point', d: symbolPath(paint.style, 7, 7, 4.2), ...colorOf(paint) }, WIDTHS.plain];
  if (swatch === 'tick') return [{ role: 'target', d: 'M0,7H14', ...colorOf(paint) }, WIDTHS.plain];
  const stroke = strokeOf(paint, isNamed);
  const width = stroke.dash || paint.cue === 'pattern' ? WIDTHS.dashed : WIDTHS.line;
  return [{ role: 'line', d: `M1.5,7H${width - 1.5}`, ...stroke }, width];
}

/** A small sample of a series' marks. `id` must be unique in the element. `isNamed` says that the lines are named where they lie. */
export function swatchView(swatch: Swatch, paint: Paint, id: string, isNamed = false): TemplateResult {
  const [sample, width] = sampleOf(swatch, paint, isNamed);
  const shape: PathShape = { kind: 'path', ...sample };
  return html`<svg class="swatch" width=${width} height="14" .style=${`color:${paint.color}`} aria-hidden="true">${shapeView(shape, true)}${hatchingView([shape], id)}</svg>`;
}
