import { html, nothing, type TemplateResult } from 'lit';
import type { Extent, Scale, ZoomWindow } from '../../src/chart/axes/axis.js';
import type { Plane } from '../../src/chart/marks/mark.js';
import { clamp, grow, type Box, type Scene } from '../../src/chart/scene/scene.js';
import type { Condition } from '../../src/table/where/parse.js';
import type { View } from '../shared/states.js';
import type { Drawing } from './drawing.js';

export const sorted = (a: number, b: number): Extent => (a < b ? [a, b] : [b, a]);

function boxOf({ area, x, y }: Plane, window: ZoomWindow, isHorizontal: boolean): Box {
  const pixelsOf = (scale: Scale, extent: Extent | undefined): Extent => {
    const [least, most] = sorted(...scale.domain);
    return extent
      ? sorted(scale(clamp(extent[0], least, most)), scale(clamp(extent[1], least, most)))
      : [-Infinity, Infinity];
  };
  const [along, out] = [pixelsOf(x, window.x), pixelsOf(y, window.y)];
  const [left, right] = (isHorizontal ? out : along).map((end) => clamp(end, area.x, area.x + area.width));
  const [top, bottom] = (isHorizontal ? along : out).map((end) => clamp(end, area.y, area.y + area.height));
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** Places are shares of the drawing, since a prerendered one is stretched. */
function rangeView(scene: Scene, area: Box, box: Box, isVeiled: boolean): TemplateResult {
  const share = (part: number, total: number): string => `${((100 * part) / total).toFixed(3)}%`;
  const placed = ({ x, y, width, height }: Box): string =>
    `left:${share(x, scene.width)};top:${share(y, scene.height)};width:${share(width, scene.width)};height:${share(height, scene.height)}`;
  const whole = grow(area, 3);
  const [left, top] = [box.x - whole.x, box.y <= area.y ? 0 : box.y - whole.y];
  const [right, bottom] = [
    left + box.width,
    box.y + box.height >= area.y + area.height ? whole.height : box.y + box.height - whole.y,
  ];
  const corners = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
    [left, top],
  ];
  const hole = corners.map(([x, y]) => `${share(x, whole.width)} ${share(y, whole.height)}`).join();
  return html`${isVeiled ? html`<div class="veil" .style=${`${placed(whole)};clip-path:polygon(evenodd,0 0,100% 0,100% 100%,0 100%,0 0,${hole})`}></div>` : nothing}
    <div class="brushed" part="brush" .style=${placed(box)}></div>`;
}

/** The outline of a brushed range in each panel. Lines and clouds are also veiled outside it, which costs no drawing. */
export function brushView(drawing: Drawing | undefined, condition: Condition | undefined): View {
  const window = condition && drawing?.figure.brushing()?.windowOf(condition);
  if (!drawing || !window || !(window.x ?? window.y)) return nothing;
  const { figure, layout } = drawing;
  const planes = figure.panels.flatMap(({ tracks }) => (tracks.length > 0 ? layout.planeOf(tracks[0]) : []));
  return html`${planes.map((plane) => rangeView(layout.scene, plane.area, boxOf(plane, window, layout.isHorizontal), !figure.isBrushed))}`;
}
