import { badOption, isUnset } from '../../src/options/checks.js';
import { phrase, watchMessages } from '../../src/messages/phrase.js';
import { offscreenOf } from './offscreen.js';

function canonical(tag: unknown): string | undefined {
  try {
    return typeof tag === 'string' ? Intl.getCanonicalLocales(tag.trim().replace('_', '-'))[0] : undefined;
  } catch {
    return undefined;
  }
}

/** The element that contains this one, across shadow roots. */
export function parentOf(element: Element): Element | undefined {
  return element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}

/** The nearest `lang`, or else the browser's language. */
export function inheritedLocale(element: Element): string {
  for (let each: Element | undefined = element; each; each = parentOf(each)) {
    const locale = canonical(each.getAttribute('lang'));
    if (locale) return locale;
  }
  return offscreenOf(element)?.locale ?? canonical(navigator.language) ?? 'en';
}

export function localeOption(value: unknown): string | undefined {
  if (isUnset(value)) return undefined;
  const locale = canonical(value);
  if (!locale) throw badOption('locale', value, phrase('allowed.locale'));
  return locale;
}

/** One observer serves all the elements of a document. */
const watches = new WeakMap<Document, { listeners: Set<() => void>; observer: MutationObserver }>();

/** Calls `listener` when a `lang` in the page or a phrase changes, until the returned function is called. */
export function watchLanguage(page: Document, listener: () => void): () => void {
  const listeners = watches.get(page)?.listeners ?? new Set();
  const observer = watches.get(page)?.observer ?? new MutationObserver(() => listeners.forEach((each) => each()));
  watches.set(page, { listeners, observer });
  if (listeners.size === 0) observer.observe(page, { subtree: true, attributeFilter: ['lang'] });
  listeners.add(listener);
  const unwatch = watchMessages(listener);
  return () => {
    unwatch();
    listeners.delete(listener);
    if (listeners.size === 0) observer.disconnect();
  };
}
