import { HOUR, START_OF, STRIDES, type Span } from './calendar.js';
import { DAY } from './date.js';

/** The way between instants and what the clocks of a time zone show. Both are milliseconds since 1970. */
export interface Clock {
  readonly shown: (instant: number) => number;
  /** A time that is shown twice is the earlier one, and one that is skipped is as much later as the clocks jumped. */
  readonly instant: (shown: number) => number;
}

export const UTC_CLOCK: Clock = { shown: (time) => time, instant: (time) => time };

/** No zone has changed its clocks twice within this time. */
const STRETCH = 6 * DAY;
/** So many stretches are remembered, which is over 500 years. */
const SLOTS = 2 ** 15;
const MOST_TIME = 8.64e15 - 2 * STRETCH;

/** The name of a zone that is always this many milliseconds ahead: `UTC`, or as in `UTC+05:30`. */
function offsetName(offset: number): string {
  const minutes = Math.abs(offset) / 60_000;
  const [hours, rest] = [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0'));
  return offset === 0 ? 'UTC' : `UTC${offset < 0 ? '-' : '+'}${hours}:${rest}`;
}

/** The zone of dates that were written with these offsets: the one that they share, or else UTC. Undefined stands for no offset. */
export function sharedZone(offsets: ReadonlySet<number | undefined>): string | undefined {
  const [first, ...others] = offsets;
  return others.length > 0 ? 'UTC' : first === undefined ? undefined : offsetName(first);
}

function readOffset(text: string): number {
  const parts = /^(?:UTC|GMT|Z)?(?:([-+−])([01]?\d|2[0-3])(?::?([0-5]\d)(?::(\d\d))?)?)?$/i.exec(text);
  if (!parts || text === '') return NaN;
  const [, sign, hours = 0, minutes = 0, seconds = 0] = parts;
  return (sign && sign !== '+' ? -1 : 1) * (+hours * HOUR + +minutes * 60_000 + +seconds * 1000);
}

/** The usual spelling of a zone such as `Europe/Berlin` or `+02:00`. Undefined if there is no such zone. */
export function zoneName(text: string): string | undefined {
  const offset = readOffset(text);
  if (!Number.isNaN(offset)) return offset % 60_000 === 0 ? offsetName(offset) : undefined;
  try {
    const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: text }).resolvedOptions();
    // `Intl` may answer with a city's former name.
    return timeZone === 'UTC' || timeZone.toLowerCase() === text.toLowerCase() ? timeZone : text;
  } catch {
    return undefined;
  }
}

/** `Intl` is slow, so it is asked once for each stretch of time, and more often only where the clocks change. */
function offsetsIn(timeZone: string): (instant: number) => number {
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset', year: 'numeric' });
  const ask = (instant: number): number => readOffset(/GMT\S*/.exec(format.format(instant))?.[0] ?? '');
  // For each slot: the stretch that it holds, the instant of its change, and the offsets before and after that.
  const [held, changes, befores, afters] = [NaN, 0, 0, 0].map((value) => new Float64Array(SLOTS).fill(value));
  const learn = (stretch: number, slot: number): void => {
    let [low, high] = [stretch * STRETCH, (stretch + 1) * STRETCH];
    const [before, after] = [ask(low), ask(high)];
    while (before !== after && high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      [low, high] = ask(middle) === before ? [middle, high] : [low, middle];
    }
    [held[slot], changes[slot], befores[slot], afters[slot]] = [stretch, high, before, after];
  };
  return (instant) => {
    if (!(Math.abs(instant) < MOST_TIME)) return 0;
    const stretch = Math.floor(instant / STRETCH);
    const slot = stretch & (SLOTS - 1);
    if (held[slot] !== stretch) learn(stretch, slot);
    return instant < changes[slot] ? befores[slot] : afters[slot];
  };
}

function makeClock(zone: string): Clock {
  const fixed = readOffset(zone);
  if (!Number.isNaN(fixed)) return { shown: (time) => time + fixed, instant: (time) => time - fixed };
  const offsetAt = offsetsIn(zone);
  return {
    shown: (instant) => instant + offsetAt(instant),
    instant: (shown) => {
      const before = offsetAt(shown - DAY);
      if (offsetAt(shown - before) === before) return shown - before;
      const after = offsetAt(shown + DAY);
      return shown - (offsetAt(shown - after) === after ? after : before);
    },
  };
}

const clocks = new Map([['UTC', UTC_CLOCK]]);

/** The clock of a `zoneName`. Times that have no zone are kept as if they were in UTC. */
export function clockIn(zone = 'UTC'): Clock {
  if (!clocks.has(zone)) clocks.set(zone, makeClock(zone));
  return clocks.get(zone) as Clock;
}

/** Gives the instant at which an instant's period starts. An hour that the clocks repeat is two periods. */
export function periodStart(span: Span, clock: Clock): (instant: number) => number {
  const startOf = START_OF[span];
  if (clock === UTC_CLOCK) return startOf;
  if (span !== 'hour') return (instant) => clock.instant(startOf(clock.shown(instant)));
  return (instant) => {
    const shown = clock.shown(instant);
    return instant - shown + startOf(shown);
  };
}

/** Gives the start of the period after the one that starts at an instant. */
export function nextPeriod(span: Span, clock: Clock): (start: number) => number {
  const startOf = periodStart(span, clock);
  return (start) => startOf(start + STRIDES[span]);
}
