import { phrase, say } from '../../messages/phrase.js';
import { badOption, choiceOption, isUnset } from '../../options/checks.js';
import { cellText, readAs } from '../../table/cell-text.js';
import type { Column } from '../../table/column.js';
import { dataPrecision, dateFormat } from '../../table/format.js';
import { groupByColumn } from '../../table/group.js';
import { extentOf, type Extent } from '../axes/axis.js';
import { formatsFor } from '../axes/formats.js';
import { linearTicks, VAST } from '../axes/scales.js';
import { roundTimes } from '../axes/time-ticks.js';
import { COLOR_COUNT, MISSING, MUTED, type Paint } from '../colors/paint.js';
import { rampOf, type Ramp } from '../colors/ramp.js';
import type { LegendEntry, Swatch } from '../marks/track.js';
import type { ChartOptions } from '../options.js';
import { listOf } from '../../values/list.js';
import { clamp } from '../scene/scene.js';
import type { ColorKey } from './figure.js';
import { nameFormat } from './titles.js';

/** The colour that `color-by` gives each record, and what explains it. */
export interface ColorChannel {
  readonly paintOf: (record: number) => Paint;
  readonly entries: readonly LegendEntry[];
  readonly key?: ColorKey;
}

const MOST_STEPS = 20;

function stepsOption(given: ChartOptions['colorSteps'], column: Column): number | number[] | undefined {
  if (isUnset(given)) return undefined;
  const wrong = (): Error => badOption('color-steps', given, phrase('allowed.steps', { most: MOST_STEPS }));
  if (typeof given === 'number' || (typeof given === 'string' && !given.includes(','))) {
    const count = Number(given);
    if (!Number.isInteger(count) || count < 2 || count > MOST_STEPS) throw wrong();
    return count;
  }
  const breaks = listOf(given).map((value) => (typeof value === 'string' ? readAs(column, value) : Number(value)));
  if (breaks.length === 0 || breaks.length >= MOST_STEPS || !breaks.every(Number.isFinite)) throw wrong();
  return [...new Set(breaks)].sort((a, b) => a - b);
}

/** A few values just across zero would waste half of a diverging ramp. */
function hasBothSigns([low, high]: Extent): boolean {
  return Math.min(-low, high) > (high - low) / 10;
}

/** Numbers and dates lie on a ramp. It diverges by default if they have both signs. `isY` gives its labels `y-format`. */
export function rampChannel(
  column: Column,
  options: ChartOptions,
  {
    title,
    colors,
    isY,
    swatch,
    locale,
    isForAreas,
    held,
  }: {
    title: string;
    colors: readonly string[];
    isY: boolean;
    swatch: Swatch;
    locale: string;
    isForAreas?: boolean;
    held?: Ramp;
  },
): ColorChannel {
  const { numbers } = column;
  const finite = numbers.every(Number.isFinite) ? numbers : numbers.filter(Number.isFinite);
  const [low, high] = extentOf([finite]).map((end) => clamp(end, -VAST, VAST));
  // Values that differ by no more than rounding does are all one colour.
  const extent: Extent = held?.extent ?? [low, high - low > Math.max(Math.abs(high) * 1e-12, 1 / VAST) ? high : low];
  const scale = choiceOption('color-scale', options.colorScale, ['sequential', 'diverging']);
  const isDiverging = scale ? scale === 'diverging' : column.type === 'number' && hasBothSigns(extent);
  const ramp =
    held ??
    rampOf({
      extent,
      isDiverging,
      steps: stepsOption(options.colorSteps, column),
      colors: colors.filter(Boolean),
      isForAreas,
    });
  const { ticks: labels, precise } = formatsFor(column, 'y-format', isY ? options.yFormat : undefined, locale);
  const precision = column.type === 'date' ? dataPrecision(column) : undefined;
  const key: ColorKey = {
    title,
    ramp,
    ticks: (count) => (precision ? roundTimes(extent, count, precision)[0] : linearTicks(extent, count)),
    labels:
      labels ??
      ((values) =>
        values.map(
          precision && !ramp.breaks ? dateFormat(locale, roundTimes(extent, values.length, precision)[1]) : precise,
        )),
  };
  const missing = { name: say('chart.no-data', {}, locale), key: '~missing', paint: MISSING, swatch };
  return {
    paintOf: (record) => ramp.paintOf(numbers[record]),
    entries: finite.length < numbers.length ? [missing] : [],
    key: finite.length > 0 ? key : undefined,
  };
}

/** A value of a `color-by` column that gets a colour. */
export interface Category {
  readonly name: string;
  readonly key: string;
  readonly group: number;
  /** The colour that the author gave it by name. */
  readonly given: string | undefined;
}

export interface Categories {
  readonly ids: Uint32Array;
  readonly colored: readonly Category[];
  /** What the grey entry is called, if there are records with no colour. */
  readonly rest: string | undefined;
}

/** The palette's hues go to the categories with the most rows. The others, and empty cells, are grey. */
export function categoriesOf(
  column: Column,
  givenAt: (record: number) => string | undefined,
  rowCounts: Column | undefined,
  listedCount: number,
  locale: string,
): Categories {
  const { ids, firstRows } = groupByColumn(column);
  const counts = new Uint32Array(firstRows.length);
  ids.forEach((id, record) => (counts[id] += rowCounts?.numberAt(record) ?? 1));
  const present = Array.from(firstRows.keys()).filter((group) => !column.isMissing(firstRows[group]));
  const unnamed = present.filter((group) => !givenAt(firstRows[group])).sort((a, b) => counts[b] - counts[a]);
  const grey = new Set(unnamed.slice(Math.max(COLOR_COUNT, listedCount)));
  const format = nameFormat(column, locale);
  const colored = present.flatMap((group) => {
    const row = firstRows[group];
    return grey.has(group) ? [] : { name: format(row), key: `=${cellText(column, row)}`, group, given: givenAt(row) };
  });
  return { ids, colored, rest: colored.length < firstRows.length ? say('legend.other', {}, locale) : undefined };
}

/** `paints` has one for each category that is coloured. */
export function categoryChannel(
  { ids, colored, rest }: Categories,
  paints: readonly Paint[],
  swatch: Swatch,
): ColorChannel {
  const byGroup = new Map(colored.map(({ group }, place) => [group, paints[place]]));
  const entries = colored.map(({ name, key }, place) => ({ name, key: `~${key}`, paint: paints[place], swatch }));
  return {
    paintOf: (record) => byGroup.get(ids[record]) ?? MUTED,
    entries: rest ? [...entries, { name: rest, key: '~other', paint: MUTED, swatch }] : entries,
  };
}
