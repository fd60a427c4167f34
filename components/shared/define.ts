import { phrase, say } from '../../src/messages/phrase.js';
import { badOption } from '../../src/options/checks.js';

const MARK = Symbol.for('chartbook.element');

type ElementClass = new () => HTMLElement;

/** For each tag, the name that it was last defined under. */
const definedNames = new Map<string, string>();
const usedClasses = new WeakSet<ElementClass>();

/** What the tags start with: nothing, or the prefix and a hyphen. */
export function prefixOption(prefix: string): string {
  if (!/^(?:[a-z][a-z\d-]*)?$/.test(prefix)) throw badOption('prefix', prefix, phrase('allowed.prefix'));
  return prefix && `${prefix.replace(/-$/, '')}-`;
}

/** Defines an element. Where there is no DOM it does nothing, and a name that is taken warns instead of throwing. */
export function define(tag: string, element: ElementClass, name = tag): void {
  if (typeof document === 'undefined') return;
  const existing = customElements.get(name);
  // A second copy of the package finds the first one's elements, which is nothing to warn of.
  if (existing && !(MARK in existing)) return console.warn(say('tag-taken', { tag: name }));
  definedNames.set(tag, name);
  if (existing) return;
  // A class can be defined only once, so a second name gets a subclass.
  const defined = usedClasses.has(element) ? class extends element {} : element;
  usedClasses.add(element);
  customElements.define(name, Object.defineProperty(defined, MARK, { value: true }));
}

/** The name under which one of our tags can be created. If it has none, it is defined as `wanted`, or under a prefix if that is taken. */
export function nameFor(tag: string, element: ElementClass, wanted = tag): string {
  const existing = customElements.get(tag);
  if (!definedNames.has(tag)) define(tag, element, !existing ? wanted : MARK in existing ? tag : `chartbook-${tag}`);
  return definedNames.get(tag) ?? tag;
}
