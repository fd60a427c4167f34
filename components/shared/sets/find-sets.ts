import { indexFrom, inRunningOrder } from '../../../src/codebook/order.js';
import { isElement } from '../dom.js';
import { BLOCK, type Block, type BlockHandle } from './block.js';

/** The name of the set that an ancestor gives to the blocks inside it, if it gives one. */
function nameGivenBy(element: Element): string | null | undefined {
  if (/(?:^|-)codebook-set$/.test(element.localName))
    return (element as { name?: string }).name ?? element.getAttribute('name');
  return element.classList.contains('js-codebook__set') ? element.getAttribute('data-codebook-set') : undefined;
}

/** A set's name; or for a `<codebook-block>` in none, the element, which is a set of its own. */
function keyOf({ element, handle }: Block): string | Element {
  const isElement = handle !== undefined || element.localName === 'codebook-block';
  let name = (isElement && (handle?.set ?? element.getAttribute('set'))) || element.getAttribute('data-codebook-set');
  for (let above = element.parentElement; above && !name; above = above.parentElement)
    name = nameGivenBy(above) ?? null;
  return name ? String(name) : isElement ? element : 'default';
}

function blockOf(element: Element): Block[] {
  const handle = (element as { [BLOCK]?: BlockHandle })[BLOCK];
  const isElement = handle !== undefined || element.localName === 'codebook-block';
  const isInert =
    element.classList.contains('js-codebook__inert') ||
    (isElement && (handle?.isInert ?? element.hasAttribute('display-only')));
  if (isInert || !(isElement || element.classList.contains('js-codebook__block'))) return [];
  const own = isElement ? (handle?.index ?? element.getAttribute('index')) : undefined;
  return [{ element, handle, index: indexFrom(own) ?? indexFrom(element.getAttribute('data-codebook-index')) }];
}

/** Every set under `root`, in the order of their first blocks, each with its blocks in running order. */
export function findSets(root: ParentNode): Map<string | Element, Block[]> {
  const sets = new Map<string | Element, Block[]>();
  for (const block of [...(isElement(root) ? [root] : []), ...root.querySelectorAll('*')].flatMap(blockOf)) {
    const key = keyOf(block);
    sets.set(key, [...(sets.get(key) ?? []), block]);
  }
  return new Map(Array.from(sets, ([key, blocks]) => [key, inRunningOrder(blocks)]));
}

/** The set that an element belongs to. Empty if it is never run. */
export function setAround(element: Element): Block[] {
  const sets = findSets(element.getRootNode() as ParentNode);
  return [...sets.values()].find((blocks) => blocks.some((block) => block.element === element)) ?? [];
}
