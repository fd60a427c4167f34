import { zoomOf } from '../shared/dom.js';

/** Pinned columns may take this share of the width. Those beyond it scroll, or nothing else could be seen. */
const MOST_SHARE = 0.65;

/** Tells the styles where each pinned column stands, and keeps what has focus clear of them. Call after layout. */
export function placePins(root: ParentNode): void {
  const scroller = root.querySelector<HTMLElement>('.scroller');
  if (!scroller) return;
  const widths = Array.from(
    scroller.querySelectorAll('thead th.pinned'),
    (header) => header.getBoundingClientRect().width / zoomOf(header),
  );
  let [start, covered] = [0, 0];
  widths.forEach((width, place) => {
    const fits = start + width <= scroller.clientWidth * MOST_SHARE;
    scroller.style.setProperty(`--_pin-${place}`, fits ? `${start}px` : 'auto');
    start += width;
    if (fits) covered = start;
  });
  scroller.style.scrollPaddingInlineStart = covered > 0 ? `${covered}px` : '';
}
