/** Tells `<chart-note>` and `<chart-layer>` by their tags, with any prefix, so that it works before they are defined. */
export function isChartChild(node: Node, tag?: 'chart-note' | 'chart-layer'): boolean {
  const [, found] = /(?:^|-)(chart-note|chart-layer)$/i.exec(node.nodeName) ?? [];
  return found !== undefined && (tag === undefined || found.toLowerCase() === tag);
}

/** HTML does not close `<chart-layer />`, which then holds all that follows it. A layer has no content, so that is its parent's. */
export function childNodesOf(parent: Node): ChildNode[] {
  return [...parent.childNodes].flatMap((node) =>
    isChartChild(node, 'chart-layer') ? [node, ...childNodesOf(node)] : node,
  );
}
