import { html, nothing, type TemplateResult } from 'lit';
import type { Point, ReadingEntry } from '../../src/chart/plot.js';
import { clamp, swatchOf } from '../../src/chart/scene.js';
import { excerpt } from '../../src/messages/phrase.js';
import type { Say } from '../shared/states.js';
import type { Drawing } from './drawing.js';
import { isColor } from './palette.js';
import { swatchView } from './render-scene.js';

/** With more series than this, the tooltip lists those around the current one. */
const MOST_ENTRIES = 16;

/** From the mark, and from the window's edge. */
const GAP = 10;
const EDGE = 4;

export function isCurrent({ point }: ReadingEntry, current: Point): boolean {
  return point === undefined || (point.series === current.series && point.index === current.index);
}

/** The colour of the mark, which the tooltip's border takes. */
export function markColor({ plot, palette }: Drawing, point: Point): string {
  const own = plot.read(point).entries.find((entry) => entry.point && isCurrent(entry, point))?.color;
  return isColor(own) ? own : palette(plot.series[point.series].style);
}

export function tooltipContent({ plot, layout, palette }: Drawing, point: Point, say: Say): TemplateResult {
  const { title, entries } = plot.read(point);
  const isList = entries.filter((entry) => entry.point).length > 1;
  const own = entries.findIndex((entry) => isCurrent(entry, point));
  const first = clamp(own - MOST_ENTRIES / 2, 0, Math.max(0, entries.length - MOST_ENTRIES));
  const shown = entries.slice(first, first + MOST_ENTRIES);
  const entryView = (entry: ReadingEntry, index: number): TemplateResult => {
    const style = entry.point && plot.series[entry.point.series].style;
    const swatch =
      style === undefined
        ? nothing
        : swatchView(swatchOf(layout.scene, style), { style, color: entry.color }, palette, `tip-${index}`);
    return html`<div class=${isList && isCurrent(entry, point) ? 'reading current' : 'reading'}>
      <span>${swatch}</span> <bdi>${excerpt(entry.name, 200)}</bdi> <span class="value"><bdi>${entry.value}</bdi></span>
    </div>`;
  };
  return html`${title ? html`<strong><bdi>${excerpt(title, 400)}</bdi></strong>` : nothing}
    <div class="readings">${shown.map(entryView)}</div>
    ${shown.length < entries.length ? say('more', { count: entries.length - shown.length }) : nothing}`;
}

/**
 * Shows the tooltip in the top layer, where no ancestor clips it. It goes above the anchor, so that a pointer moving
 * along the chart does not run into it and one moving up can enter it; below if there is no room; always in the window.
 */
export function placeTooltip(tooltip: HTMLElement, anchor: { x: number; top: number; bottom: number }): void {
  if (!tooltip.matches(':popover-open')) tooltip.showPopover();
  const { offsetWidth: width, offsetHeight: height } = tooltip;
  const right = Math.min(document.documentElement.clientWidth, innerWidth) - width - EDGE;
  const above = anchor.top - GAP - height;
  const top = clamp(above >= EDGE ? above : anchor.bottom + GAP, EDGE, Math.max(EDGE, innerHeight - height - EDGE));
  // If it fits neither way it would cover the mark, so it steps aside.
  const covers = top < anchor.bottom && top + height > anchor.top;
  const left = !covers ? anchor.x - width / 2 : anchor.x + GAP <= right ? anchor.x + GAP : anchor.x - GAP - width;
  tooltip.style.translate = `${Math.round(clamp(left, EDGE, Math.max(EDGE, right)))}px ${Math.round(top)}px`;
}
