import { english } from '../messages/english/all.js';
import { badOption } from './checks.js';
import { hasPhrase, phrase, replaceMessages, say, type Messages } from '../messages/phrase.js';

/**
 * Replaces built-in phrases for a locale. `de` also serves `de-CH`, and phrases that are left out stay English.
 * Elements on the page redraw.
 */
export function setMessages(locale: string, messages: Messages): void {
  if (typeof locale !== 'string' || locale === '') throw badOption('locale', locale, phrase('allowed.locale'));
  if (typeof messages !== 'object' || messages === null)
    throw badOption('messages', messages, phrase('allowed.messages'));
  const wrong = Object.entries(messages).find(([, message]) => !isMessage(message));
  if (wrong) throw badOption(...wrong, phrase('allowed.message'));
  const unknown = Object.keys(messages).filter((key) => !Object.hasOwn(english, key) && !hasPhrase(key));
  if (unknown.length > 0) console.warn(say('unknown-message', { keys: unknown }));
  replaceMessages(locale.trim().replace('_', '-'), messages);
}

/** Undefined gives a phrase its English back. */
function isMessage(message: unknown): boolean {
  if (message === undefined || typeof message === 'string') return true;
  const forms = message as Record<string, unknown> | null;
  return typeof forms?.other === 'string' && Object.values(forms).every((form) => typeof form === 'string');
}
