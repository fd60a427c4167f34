import { tickStep } from 'd3-array';
import { unixDay, utcHour, utcMillisecond, utcMinute, utcMonday, utcMonth, utcSecond, utcYear } from 'd3-time';
import { dateFormat, partsFormat, TIME_PARTS, type Format, type Precision } from '../../table/format.js';
import { DAY } from '../../values/date.js';
import { UTC_CLOCK, type Clock } from '../../values/zone.js';
import type { Extent, Tick } from './axis.js';

const YEAR = 365.25 * DAY;

/** From fine to coarse: each unit, its length, the precision that it shows, and the multiples that people count in. */
const LADDER = [
  [utcMillisecond, 1, 'millisecond', [1, 2, 5, 10, 20, 50, 100, 200, 500]],
  [utcSecond, 1000, 'second', [1, 2, 5, 10, 15, 30]],
  [utcMinute, 60_000, 'minute', [1, 2, 5, 10, 15, 30]],
  [utcHour, 3_600_000, 'minute', [1, 2, 3, 6, 12]],
  [unixDay, DAY, 'day', [1, 2, 3]],
  [utcMonday, 7 * DAY, 'day', [1, 2]],
  [utcMonth, YEAR / 12, 'month', [1, 2]],
  [utcMonth, YEAR / 12, 'quarter', [3, 6]],
] as const;

/** About `count` round times, none finer than the data, and the precision that tells them apart. */
export function roundTimes([low, high]: Extent, count: number, finest: Precision): [number[], Precision] {
  const wanted = (high - low) / Math.max(1, count);
  const [start, stop] = [new Date(Math.ceil(low)), new Date(Math.floor(high) + 1)];
  const first = LADDER.findIndex(([, , precision]) => precision === finest);
  for (const [unit, length, precision, multiples] of first < 0 ? [] : LADDER.slice(first)) {
    const multiple = multiples.find((each) => each * length >= wanted * 0.8);
    if (!multiple) continue;
    const times = (unit.every(multiple) ?? unit).range(start, stop).map(Number);
    return [times, precision === 'quarter' && finest !== 'quarter' ? 'month' : precision];
  }
  const years = Math.max(1, tickStep(low / YEAR, high / YEAR, Math.max(1, count)));
  return [(utcYear.every(years) ?? utcYear).range(start, stop).map(Number), 'year'];
}

/** The same for instants, by what a clock shows. */
export function roundInstants(
  domain: Extent,
  count: number,
  finest: Precision,
  { shown, instant }: Clock = UTC_CLOCK,
): [number[], Precision] {
  const [times, precision] = roundTimes([shown(domain[0]), shown(domain[1])], count, finest);
  const instants = times.filter((time) => shown(instant(time)) === time || precision !== 'minute').map(instant);
  return [[...new Set(instants)].filter((time) => time >= domain[0] && time <= domain[1]), precision];
}

/** The part that changes from tick to tick, and the larger part that is written only when it changes. */
function formatsAt(precision: Precision, locale: string): [Format, Format?] {
  const year = dateFormat(locale, 'year');
  if (precision === 'year') return [year];
  if (precision === 'quarter') return [(time) => dateFormat(locale, precision)(time).slice(-2), year];
  if (precision === 'month') return [partsFormat(locale, { month: 'short' }), year];
  if (precision === 'day')
    return [partsFormat(locale, { month: 'short', day: 'numeric' }), partsFormat(locale, { year: 'numeric' }, true)];
  const seconds = precision === 'minute' ? {} : ({ second: '2-digit' } as const);
  const fraction = precision === 'millisecond' ? ({ fractionalSecondDigits: 3 } as const) : {};
  return [partsFormat(locale, { ...TIME_PARTS, ...seconds, ...fraction }), dateFormat(locale, 'day')];
}

export function labelTimes(
  times: readonly number[],
  precision: Precision,
  locale: string,
  { shown }: Clock = UTC_CLOCK,
): Tick[] {
  const [format, contextFormat] = formatsAt(precision, locale);
  const contexts = times.map((value) => contextFormat?.(shown(value)));
  return times.map((value, index) => {
    const context = contexts[index];
    const isNew = context !== undefined && context !== contexts[index - 1];
    return { value, lines: isNew ? [format(shown(value)), context] : [format(shown(value))] };
  });
}
