import type { Form } from '../../src/chart/auto/form.js';
import { propertyOf } from '../../src/chart/options.js';
import { joinList } from '../../src/values/list.js';
import { DataElement } from '../shared/data-element.js';

/** A property's value as its attribute would have it. Undefined for what no attribute can hold. */
function attributeText(value: unknown): string | undefined {
  if (typeof value === 'boolean') return value ? '' : 'false';
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value)) return joinList(value.map((item) => attributeText(item) ?? ''));
  if (typeof value !== 'object' || value === null) return undefined;
  return Object.entries(value)
    .map((pair) => pair.map((half) => joinList([String(half)])).join(': '))
    .join(', ');
}

/** An element's attributes, its content and the form that it chose, as the HTML of that form. The browser does the escaping. */
export function markupOf(host: DataElement, { tag, attributes, without }: Form): string {
  // A document with no window neither upgrades elements nor loads what they name.
  const inert = document.implementation.createHTMLDocument();
  const element = inert.createElement((/^(.*)auto-chart$/.exec(host.localName)?.[1] ?? '') + tag);
  const { observedAttributes } = tag === 'data-table' ? DataElement : (host.constructor as typeof DataElement);
  for (const name of observedAttributes) {
    const text = name.startsWith('aria-')
      ? host.getAttribute(name)
      : attributeText(Reflect.get(host, propertyOf(name)));
    if (name === 'brushed' && !text) continue;
    if (text !== undefined && text !== null && !without?.includes(name)) element.setAttribute(name, text);
  }
  for (const [name, value = ''] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...Array.from(host.childNodes, (node) => inert.importNode(node, true)));
  return element.outerHTML;
}
