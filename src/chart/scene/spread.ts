import { clamp } from './scene.js';

/** The tops of boxes that keep their order and do not overlap, as near as can be to where each wants to be. */
export function spread(wanted: readonly number[], heights: readonly number[], top: number, bottom: number): number[] {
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
