/** An element may be in a frame or a window other than the script's, whose globals and classes are its own. */

/** Written out, since Node.js has no `Node`. */
export const [ELEMENT_NODE, TEXT_NODE, PRECEDING] = [1, 3, 2];

export function windowOf(node: Node): Window & typeof globalThis {
  return node.ownerDocument?.defaultView ?? window;
}

export function isNode(value: unknown): value is Node {
  return (
    value instanceof Node ||
    (typeof value === 'object' && value !== null && 'nodeType' in value && 'cloneNode' in value)
  );
}

export function isElement(node: Node | null | undefined): node is Element {
  return node?.nodeType === ELEMENT_NODE;
}

export function isText(node: Node): node is Text {
  return node.nodeType === TEXT_NODE;
}

export function isTag<Tag extends keyof HTMLElementTagNameMap>(
  target: EventTarget | null | undefined,
  tag: Tag,
): target is HTMLElementTagNameMap[Tag] {
  return (target as Element | null | undefined)?.localName === tag;
}

/** How many pixels of the window one of the element's own is, under CSS `zoom`. */
export function zoomOf(element: Element): number {
  return element.currentCSSZoom || 1;
}

/** Keeps a popover within the window's size, and returns its own. The styles cannot, since `vw` is zoomed too. */
export function fitWindow(box: HTMLElement): { width: number; height: number; right: number; bottom: number } {
  const { innerWidth, innerHeight: bottom, document } = windowOf(box);
  const [right, zoom] = [Math.min(document.documentElement.clientWidth, innerWidth), zoomOf(box)];
  box.style.setProperty('--_zoom', String(zoom));
  return { width: box.offsetWidth * zoom, height: box.offsetHeight * zoom, right, bottom };
}
