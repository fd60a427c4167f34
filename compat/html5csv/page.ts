// Finding elements in the page, and reading them.
import { typed } from './cells.js';
import { attempt, fail } from './errors.js';
import type { Row } from './types.js';

export function requirePage(what: string): void {
  if (typeof document === 'undefined') fail(`${what} needs a page, and there is no document here`);
}

/** The element with this id, or else a new one at the end of the page. */
export function hostFor(given: string | null | undefined): { host: HTMLElement; isNew: boolean } {
  const id = String(given ?? '').replace(/^#/, '');
  const found = document.getElementById(id);
  const host = found ?? document.body.appendChild(document.createElement('div'));
  if (!found && id) host.id = id;
  return { host, isNew: !found };
}

type JQuery = (target: string | Element) => ArrayLike<Element> & {
  on(type: string, handler: (event: { target: EventTarget; originalEvent?: Event }) => void): unknown;
};

/** If the page has it. */
export function pageJQuery(): JQuery | undefined {
  const { jQuery } = globalThis as { jQuery?: unknown };
  return typeof jQuery === 'function' ? (jQuery as JQuery) : undefined;
}

/** jQuery has selectors that CSS lacks, such as `:first`. It would take text with a `<` for markup. */
function matching(selector: string): Element[] {
  try {
    return [...document.querySelectorAll(selector)];
  } catch (thrown) {
    const jQuery = pageJQuery();
    if (!jQuery || selector.includes('<')) throw thrown;
    return Array.from(jQuery(selector));
  }
}

export function select(selector: string): Element[] {
  requirePage(`the selector ${selector}`);
  return attempt(`cannot read ${selector}`, () => matching(selector));
}

function cellValue({ textContent }: Element): unknown {
  const text = (textContent ?? '').trim();
  return text === 'null' ? null : text === 'undefined' ? undefined : typed(text);
}

export function fromTable(selector: string): Row[] {
  const rows = new Set(select(selector).flatMap((element) => [...element.querySelectorAll('tr')]));
  if (rows.size === 0) fail(`no table rows found in ${selector}`);
  return Array.from(rows, ({ cells }) => Array.from(cells, cellValue));
}
