import type { TreeParent } from '../dom/nodes.js';

/** With no script, nothing may look as if it worked. What is hidden keeps its room, so that nothing moves later. */

/** What serves only the keys, the pointer or the measuring. */
const UNUSED = '[role=status], [popover], datalist, .surface, .keys, .probe, .theme, canvas, button.name, .values, .gap, [part=resizer], #keys';

export const STILL_STYLES = `.prerendered{display:contents}
.prerendered :is(.button,input[type=search]:placeholder-shown,.unsorted .arrow,.page-size){visibility:hidden}
.prerendered :is(.sort,.entry,button){cursor:auto}
.prerendered .sort:hover{background:none}
.prerendered .on-paper{display:inline}`.replaceAll('\n', '');

export function stillControls(root: TreeParent): void {
  for (const element of root.querySelectorAll(UNUSED)) element.replaceWith();
  for (const element of root.querySelectorAll('[tabindex], [role=grid]'))
    for (const name of ['tabindex', ...(element.localName === 'table' ? ['role', 'aria-multiselectable', 'aria-describedby'] : [])])
      element.removeAttribute(name);
  // These buttons are also the names of columns and of series.
  for (const element of root.querySelectorAll('button.sort, button.entry')) {
    element.localName = 'span';
    for (const name of ['type', 'aria-pressed']) element.removeAttribute(name);
  }
  for (const element of root.querySelectorAll('button, input, select')) element.setAttribute('disabled', '');
  for (const element of root.querySelectorAll('.scroller')) element.setAttribute('tabindex', '0');
}
