import type { MessageKey } from './english/all.js';
import { dataMessages } from './english/data.js';
import { elementMessages } from './english/elements.js';
import { readingMessages } from './english/reading.js';
import { shapingMessages } from './english/shaping.js';

/** A template with `{name}` placeholders, or one for each plural form of `{count}`. */
export type Message = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

export type Messages = Partial<Record<MessageKey, Message>>;

type Parameter = string | number | Date | Phrase | readonly (string | Phrase)[];

export type Parameters = Readonly<Record<string, Parameter | undefined>>;

/** Something to say, not yet put into a language. */
export interface Phrase {
  readonly key: MessageKey;
  readonly parameters: Parameters;
}

/** Numbers that people type back into an attribute or an editor, so they are never grouped. */
const UNGROUPED = new Set(['line', 'position']);

const builtIn: Messages = { ...dataMessages, ...shapingMessages, ...readingMessages, ...elementMessages };
const replacements = new Map<string, Messages>();
const listeners = new Set<() => void>();

export function phrase(key: MessageKey, parameters: Parameters = {}): Phrase {
  return { key, parameters };
}

/** Code that needs a further part of the English table adds it as it loads, so a bundle holds only the parts that it can say. */
export function usePhrases(part: Messages): void {
  Object.assign(builtIn, part);
}

export function hasPhrase(key: string): boolean {
  return Object.hasOwn(builtIn, key);
}

export function replaceMessages(locale: string, messages: Messages): void {
  const tag = locale.toLowerCase();
  replacements.set(tag, { ...replacements.get(tag), ...messages });
  for (const listener of listeners) listener();
}

/** Calls `listener` after each `setMessages`, until the returned function is called. */
export function watchMessages(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The closest message for a locale, and the language that it is in. */
function findMessage(key: MessageKey, locale: string): [Message, string] {
  for (const subtags = locale.toLowerCase().split('-'); subtags.length > 0; subtags.pop()) {
    const message = replacements.get(subtags.join('-'))?.[key];
    if (message !== undefined) return [message, locale];
  }
  return [replacements.get('en')?.[key] ?? builtIn[key] ?? key, 'en'];
}

/** English is written out, because a page's first `Intl.ListFormat` takes longer than drawing a small chart. */
function listText(items: readonly string[], language: string): string {
  if (language !== 'en') return new Intl.ListFormat(language).format(items);
  return items.length > 2 ? `${items.slice(0, -1).join(', ')}, and ${items.at(-1)}` : items.join(' and ');
}

const pluralRules = new Map<string, Intl.PluralRules>();

function pluralOf(count: number, language: string): Intl.LDMLPluralRule {
  if (language === 'en' && Number.isInteger(count)) return Math.abs(count) === 1 ? 'one' : 'other';
  if (!pluralRules.has(language)) pluralRules.set(language, new Intl.PluralRules(language));
  return (pluralRules.get(language) as Intl.PluralRules).select(count);
}

/** With the month as a word, so that it shows which number was taken for it. */
function spelledOut(date: Date, language: string): string {
  return date.toLocaleDateString(language === 'en' ? 'en-GB' : language, { dateStyle: 'long', timeZone: 'UTC' });
}

export function say(key: MessageKey, parameters: Parameters = {}, locale = 'en'): string {
  const [message, language] = findMessage(key, locale);
  const template =
    typeof message === 'string' ? message : (message[pluralOf(Number(parameters.count), language)] ?? message.other);

  return template.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = Object.hasOwn(parameters, name) ? parameters[name] : undefined;
    if (value === undefined) return placeholder;
    if (typeof value === 'number') return UNGROUPED.has(name) ? String(value) : value.toLocaleString(locale);
    if (value instanceof Date) return spelledOut(value, language);
    if (typeof value === 'string' || 'key' in value) return wordsOf(value, locale);
    return listText(
      value.map((item) => wordsOf(item, locale)),
      language,
    );
  });
}

export function wordsOf(text: string | Phrase, locale = 'en'): string {
  return typeof text === 'string' ? text : say(text.key, text.parameters, locale);
}

/** Shortens a user's text so that it can stand in a message. */
export function excerpt(text: string, length = 60): string {
  const start = text.slice(0, length).replace(/\s+/g, ' ');
  return text.length > length ? `${start.replace(/[\ud800-\udbff]$/, '')}…` : start;
}

/** Quotes the first few of `texts` and counts the rest. */
export function quotedList(texts: readonly string[], most = 12): (string | Phrase)[] {
  const shown = texts.slice(0, most).map((text) => `"${excerpt(text)}"`);
  return texts.length > most ? [...shown, phrase('more', { count: texts.length - most })] : shown;
}
