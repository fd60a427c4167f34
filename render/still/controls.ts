import type { Say } from '../../components/shared/states.js';
import { TreeText, type TreeParent } from '../dom/nodes.js';

/** With no script, nothing may look as if it worked. What is hidden keeps its room, so that nothing moves later. */

/** What serves only the keys, the pointer or the measuring. */
const UNUSED =
  '[role=status], [popover], datalist, .probe, .theme, canvas, button.name, .values, .gap, [part=resizer], #keys';

export const STILL_STYLES = `.prerendered{display:contents}
.prerendered :is(.button:not([part~=chip]),[part~=chip] [aria-hidden],[part=search]:placeholder-shown,.filters td>*,[part~=checkbox],.unsorted .arrow,[part~=fold] .icon,.page-size){visibility:hidden}
.prerendered :is(.sort,.entry,button){cursor:auto}
.prerendered .sort:hover{background:none}`.replaceAll('\n', '');

/** A virtual table has only its first rows, and says so. */
function countTheRest(root: TreeParent, say: Say): void {
  const count = root.querySelectorAll('tbody:not(.gap) > tr').length;
  root.querySelector('.on-paper')?.replaceWith(new TreeText(say('table.first-rows', { count })));
}

export function stillControls(root: TreeParent, say: Say): void {
  countTheRest(root, say);
  for (const element of root.querySelectorAll(UNUSED)) element.replaceWith();
  for (const element of root.querySelectorAll('[tabindex], [role=grid]'))
    for (const name of [
      'tabindex',
      ...(element.localName === 'table' ? ['role', 'aria-multiselectable', 'aria-describedby'] : []),
    ])
      element.removeAttribute(name);
  // These buttons are also the names of columns and of series.
  for (const element of root.querySelectorAll('button.sort, button.entry')) {
    element.localName = 'span';
    for (const name of ['type', 'aria-pressed']) element.removeAttribute(name);
  }
  for (const element of root.querySelectorAll('button, input, select')) element.setAttribute('disabled', '');
  for (const element of root.querySelectorAll('.scroller')) element.setAttribute('tabindex', '0');
}
