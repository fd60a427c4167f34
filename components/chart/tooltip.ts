import { html, nothing, type TemplateResult } from 'lit';
import type { ReadingEntry } from '../../src/chart/figure/figure.js';
import { paintAt, type Point } from '../../src/chart/marks/track.js';
import { clamp } from '../../src/chart/scene/scene.js';
import { excerpt } from '../../src/messages/phrase.js';
import type { Say } from '../shared/states.js';
import { fitWindow, zoomOf } from '../shared/dom.js';
import type { Drawing } from './drawing.js';
import { swatchView } from './swatch.js';

/** With more series than this, the tooltip lists those around the current one. */
const MOST_ENTRIES = 16;

/** From the mark, and from the window's edge. */
const GAP = 10;
const EDGE = 4;
const TALL = 120;

export function isCurrent({ point }: ReadingEntry, current: Point): boolean {
  return point === undefined || (point.track === current.track && point.index === current.index);
}

export function tooltipContent({ figure, layout }: Drawing, point: Point, say: Say): TemplateResult {
  const { title, entries } = figure.read(point);
  const isList = entries.filter((entry) => entry.point).length > 1;
  const own = entries.findIndex((entry) => isCurrent(entry, point));
  const first = clamp(own - MOST_ENTRIES / 2, 0, Math.max(0, entries.length - MOST_ENTRIES));
  const shown = entries.slice(first, first + MOST_ENTRIES);
  const entryView = (entry: ReadingEntry, index: number): TemplateResult => {
    const swatch = entry.point
      ? swatchView(
          entry.point.track.series.swatch,
          paintAt(entry.point),
          `tip-${index}`,
          layout.scene.names !== undefined,
        )
      : nothing;
    return html`<div class=${isList && isCurrent(entry, point) ? 'reading current' : 'reading'}>
      <span>${swatch}</span> <bdi>${excerpt(entry.name, 200)}</bdi> <span class="value"><bdi>${entry.value}</bdi></span>
    </div>`;
  };
  return html`${title ? html`<strong><bdi>${excerpt(title, 400)}</bdi></strong>` : nothing}
    <div class="readings">${shown.map(entryView)}</div>
    ${shown.length < entries.length ? say('more', { count: entries.length - shown.length }) : nothing}`;
}

/**
 * Shows the tooltip in the top layer, where no ancestor clips it. It goes above the anchor; below if there is no
 * room; always in the window. A tall one would hide the marks that it lists, and goes beside the anchor.
 */
export function placeTooltip(tooltip: HTMLElement, anchor: { x: number; top: number; bottom: number }): void {
  if (!tooltip.matches(':popover-open')) tooltip.showPopover();
  const { width, height, ...room } = fitWindow(tooltip);
  const right = room.right - width - EDGE;
  const above = anchor.top - GAP - height;
  const wanted =
    height > TALL ? (anchor.top + anchor.bottom - height) / 2 : above >= EDGE ? above : anchor.bottom + GAP;
  const top = clamp(wanted, EDGE, Math.max(EDGE, room.bottom - height - EDGE));
  // Where it would cover the mark, it steps aside.
  const covers = top < anchor.bottom && top + height > anchor.top;
  const left = !covers ? anchor.x - width / 2 : anchor.x + GAP <= right ? anchor.x + GAP : anchor.x - GAP - width;
  const place = [clamp(left, EDGE, Math.max(EDGE, right)), top];
  tooltip.style.translate = place.map((each) => `${Math.round(each) / zoomOf(tooltip)}px`).join(' ');
}
