import { clamp, label, segment, type Box, type Shape } from '../scene.js';
import { widest, wrap, type TextMetrics } from '../text.js';

/** Between the end of a line and its label. */
const GAP = 10;

export interface EndLabel {
  readonly lines: readonly string[];
  readonly style: number;
}

/** Names wrapped to fit beside the plot, and the margin that they need. Undefined if there is no room. */
export function fitEndLabels(
  series: readonly { name: string; style: number }[],
  width: number,
  height: number,
  metrics: TextMetrics,
): { labels: EndLabel[]; margin: number } | undefined {
  if (series.length * metrics.lineHeight > height) return undefined;
  const wrapped = series.map(({ name }) => wrap(name, Math.min(width * 0.26, metrics.size * 12), 2, metrics));
  const lines = wrapped.flatMap((each) => each.lines);
  if (!wrapped.every(({ isWhole }) => isWhole) || lines.length * metrics.lineHeight > height) return undefined;
  const labels = series.map(({ style }, index) => ({ style, lines: wrapped[index].lines }));
  return { labels, margin: Math.ceil(widest(lines, metrics) + GAP + 2) };
}

/** The tops of boxes that keep their order and do not overlap, as near as can be to where each wants to be. */
function spread(wanted: readonly number[], heights: readonly number[], top: number, bottom: number): number[] {
  // Pool adjacent violators: boxes that collide move as one block, centred on their wishes.
  const blocks: { count: number; height: number; wishes: number }[] = [];
  const topOf = ({ count, height, wishes }: (typeof blocks)[number]): number =>
    clamp(wishes / count, top, bottom - height);
  for (const [index, height] of heights.entries()) {
    let block = { count: 1, height, wishes: wanted[index] };
    for (let above = blocks.at(-1); above && topOf(above) + above.height > topOf(block); above = blocks.at(-1)) {
      blocks.pop();
      const wishes = above.wishes + block.wishes - block.count * above.height;
      block = { count: above.count + block.count, height: above.height + block.height, wishes };
    }
    blocks.push(block);
  }
  const tops: number[] = [];
  for (const block of blocks) {
    for (let left = block.count, y = topOf(block); left > 0; left--) y += heights[tops.push(y) - 1];
  }
  return tops;
}

/** Puts each label to the right of the plot, level with its line's end, and ties it to the line if it had to move. */
export function placeEndLabels(
  labels: readonly EndLabel[],
  ends: readonly { x: number; y: number }[],
  area: Box,
  { lineHeight }: TextMetrics,
): Shape[] {
  const right = area.x + area.width;
  const items = labels
    .map((each, index) => ({
      ...each,
      x: Math.min(right, ends[index].x),
      y: clamp(ends[index].y, area.y, area.y + area.height),
    }))
    .sort((a, b) => a.y - b.y);
  const heights = items.map(({ lines }) => lines.length * lineHeight);
  const wanted = items.map(({ y }, index) => y - heights[index] / 2);
  const tops = spread(wanted, heights, area.y - lineHeight / 2, area.y + area.height + lineHeight / 2 - 1);
  return items.flatMap(({ lines, style, x, y }, index): Shape[] => {
    const middle = tops[index] + heights[index] / 2;
    const texts = lines.map((line, place) => ({
      ...label('series-label', line, right + GAP, tops[index] + (place + 0.5) * lineHeight, 'start'),
      style,
    }));
    return Math.abs(middle - y) > 3 || x < right - 3
      ? [segment('leader', x + 2, y, right + GAP - 2, middle, style), ...texts]
      : texts;
  });
}
