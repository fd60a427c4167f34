import { badOption, isUnset } from '../../src/options/checks.js';
import { phrase, watchMessages } from '../../src/messages/phrase.js';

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
  return canonical(navigator.language) ?? 'en';
}

export function localeOption(value: unknown): string | undefined {
  if (isUnset(value)) return undefined;
  const locale = canonical(value);
  if (!locale) throw badOption('locale', value, phrase('allowed.locale'));
  return locale;
}

const listeners = new Set<() => void>();
let stopWatching: (() => void) | undefined;

function startWatching(): () => void {
  const notify = (): void => listeners.forEach((listener) => listener());
  const observer = new MutationObserver(notify);
  observer.observe(document, { subtree: true, attributeFilter: ['lang'] });
  const unwatch = watchMessages(notify);
  return () => {
    observer.disconnect();
    unwatch();
  };
}

/** Calls `listener` when a `lang` in the page or a phrase changes, until the returned function is called. */
export function watchLanguage(listener: () => void): () => void {
  listeners.add(listener);
  stopWatching ??= startWatching();
  return () => {
    listeners.delete(listener);
    if (listeners.size > 0) return;
    stopWatching?.();
    stopWatching = undefined;
  };
}
