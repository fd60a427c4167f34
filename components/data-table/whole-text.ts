import { html, type TemplateResult } from 'lit';
import { placeBeside } from '../shared/place-beside.js';

/** Shows the whole of a cell's text that is cut, when the cell is tapped or has focus. Screen readers have it already. */
export const wholeTextView: TemplateResult = html`<div class="whole" part="whole-text" popover aria-hidden="true" tabindex="-1" @mousedown=${(event: Event) => event.preventDefault()}></div>`;

function isCut(cell: Element): boolean {
  const boxes = [cell, ...cell.querySelectorAll('.figures, bdi')];
  return boxes.some((box) => box.scrollWidth > box.clientWidth) || /\n/.test(cell.getAttribute('title') ?? '');
}

/** Listens to a scroller's clicks, scrolling and keys, and to focus leaving it. */
export function showWholeText({ type, target, currentTarget, key }: Event & { key?: string }): void {
  const scroller = currentTarget as HTMLElement;
  const root = scroller.getRootNode() as ShadowRoot;
  const box = root.querySelector<HTMLElement>('.whole');
  const cell = (type === 'click' ? (target as Element) : root.activeElement)?.closest(
    '[part=cell]:not(.editing), .fold',
  );
  const isShown = (type === 'click' || (type === 'keyup' && key !== 'Escape')) && cell && isCut(cell);
  if (!box?.isConnected) return;
  box.togglePopover(Boolean(isShown));
  box.textContent = isShown ? (cell.getAttribute('title') ?? cell.textContent.trim().replace(/\s+/g, ' ')) : '';
  if (isShown) placeBeside(box, cell, scroller);
  box.classList.toggle('long', box.scrollHeight > box.clientHeight);
}
