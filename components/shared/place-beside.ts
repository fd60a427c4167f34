import { clamp } from '../../src/chart/scene/scene.js';
import { fitWindow, windowOf, zoomOf } from './dom.js';

/** Puts an open popover under an element, or over it if only there is room, and inside the window. `bounds` clips the element. */
export function placeBeside(box: HTMLElement, anchor: Element, bounds = anchor): void {
  const [own, outer] = [anchor, bounds].map((each) => each.getBoundingClientRect());
  const [top, bottom] = [own.top, own.bottom].map((edge) => clamp(edge, outer.top, outer.bottom));
  const [{ innerHeight, scrollX, scrollY }, zoom] = [windowOf(box), zoomOf(box)];
  const below = innerHeight - bottom;
  box.style.maxHeight = '';
  const isBelow = below > Math.min(200, fitWindow(box).height + 8) || below > top;
  box.style.maxHeight = `${Math.max(60, (isBelow ? below : top) - 8) / zoom}px`;
  const { width, height, right } = fitWindow(box);
  const left = clamp(own.left, 4, Math.max(4, right - width - 4));
  // In the page's coordinates, so that it scrolls with the page.
  box.style.translate = `${(left + scrollX) / zoom}px ${((isBelow ? bottom + 2 : top - height - 2) + scrollY) / zoom}px`;
}
