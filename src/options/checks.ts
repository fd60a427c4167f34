import { ChartbookError, reasonOf } from '../messages/notice.js';
import { excerpt, phrase, type Phrase } from '../messages/phrase.js';

/** Checks for options and attributes. Each takes an attribute's string as well as the typed value. */

export type Unset = null | undefined | '';

export function isUnset(value: unknown): value is Unset {
  return value === undefined || value === null || value === '';
}

export function badOption(option: string, value: unknown, allowed: Phrase | string): ChartbookError {
  const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
  return new ChartbookError('bad-option', { option, value: excerpt(text), allowed });
}

/** `''` turns a flag on, as in HTML. `'false'` turns it off, because frameworks write that. */
export function isOn(value: unknown): boolean {
  return value === '' || (Boolean(value) && value !== 'false');
}

export function choiceOption<Choice extends string>(
  option: string,
  value: unknown,
  choices: readonly Choice[],
): Choice | undefined {
  if (isUnset(value)) return undefined;
  const found = choices.find((choice) => typeof value === 'string' && choice === value.trim().toLowerCase());
  if (found === undefined) throw badOption(option, value, phrase('allowed.choices', { choices: choices.join(', ') }));
  return found;
}

/** A choice that can also be written as a flag, which turns the first one on. */
export function flagOrChoice<Choice extends string>(
  option: string,
  value: unknown,
  choices: readonly Choice[],
): Choice | undefined {
  if (!isOn(value)) return undefined;
  return [true, '', 'true', option].includes(value as string) ? choices[0] : choiceOption(option, value, choices);
}

export function wholeOption(option: string, value: unknown, least: number): number | undefined {
  if (isUnset(value)) return undefined;
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  const whole = typeof number === 'number' && (Number.isInteger(number) || number === Infinity);
  if (!whole || number < least) throw badOption(option, value, phrase('allowed.whole', { least }));
  return number;
}

/** A length of time. 0 turns off what it is for. */
export function secondsOption(option: string, value: unknown): number | undefined {
  if (isUnset(value)) return undefined;
  const seconds = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  if (typeof seconds !== 'number' || !(seconds >= 0)) throw badOption(option, value, phrase('allowed.seconds'));
  return seconds;
}

/** A confidence level, written `0.9` or `90%`. The default is 0.95. */
export function confidenceOption(value: unknown, allowsZero: boolean): number {
  if (isUnset(value)) return 0.95;
  const level = typeof value === 'string' && value.endsWith('%') ? Number(value.slice(0, -1)) / 100 : Number(value);
  if (level < 1 && (level > 0 || (allowsZero && level === 0))) return level;
  throw badOption('confidence', value, phrase('allowed.confidence'));
}

export function requireFunction(option: string, value: unknown): void {
  if (typeof value !== 'function') throw badOption(option, value, phrase('allowed.function'));
}

/** Runs a call to the function that an author gave as `option`. If that throws, the error says which, and for what value. */
export function callAuthors<Result>(option: string, value: unknown, call: () => Result): Result {
  try {
    return call();
  } catch (cause) {
    const details = { option, value: excerpt(JSON.stringify(value)), reason: reasonOf(cause) };
    throw new ChartbookError(value === null ? 'function-failed.missing' : 'function-failed', details, { cause });
  }
}
