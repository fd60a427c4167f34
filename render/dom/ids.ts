import type { TreeParent } from './nodes.js';

const REFERRING = ['clip-path', 'fill', 'mask'];

/** Renames the clips, patterns and masks of every drawing in a tree. */
export function suffixIds(root: TreeParent, suffix: string): void {
  for (const element of root.querySelectorAll('svg *')) {
    if (element.id) element.setAttribute('id', element.id + suffix);
    for (const name of REFERRING) {
      const value = element.getAttribute(name);
      if (value?.startsWith('url(')) element.setAttribute(name, value.replace(')', `${suffix})`));
    }
  }
}
