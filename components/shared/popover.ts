import { isNode } from './dom.js';
import { placeBeside } from './place-beside.js';

/** Handlers for a popover that stands right after its button. */

export function placeUnderButton({ target, newState }: ToggleEvent): void {
  const list = target as HTMLElement;
  if (newState === 'open' && list.previousElementSibling) placeBeside(list, list.previousElementSibling);
}

/** Escape closes a popover by itself, but inside a shadow root it then drops focus. */
export function refocusOnEscape(event: KeyboardEvent): void {
  if (event.key === 'Escape') ((event.currentTarget as HTMLElement).previousElementSibling as HTMLElement).focus();
}

export function closeOnLeaving({ currentTarget, relatedTarget }: FocusEvent): void {
  const list = currentTarget as HTMLElement;
  const isOwn = (node: Node): boolean => list.contains(node) || node === list.previousElementSibling;
  if (isNode(relatedTarget) && !isOwn(relatedTarget)) list.hidePopover();
}
