/** A block's index as a number. Anything else counts as absent. */
export function indexFrom(given: unknown): number | undefined {
  const index = typeof given === 'string' && given.trim() !== '' ? Number(given) : given;
  return typeof index === 'number' && !Number.isNaN(index) ? index : undefined;
}

/** Indexed blocks first, in rising order, then the others. Ties keep their order. */
export function inRunningOrder<Block extends { readonly index: number | undefined }>(
  blocks: readonly Block[],
): Block[] {
  return blocks.toSorted(
    (a, b) => Number(a.index === undefined) - Number(b.index === undefined) || (a.index ?? 0) - (b.index ?? 0) || 0,
  );
}
