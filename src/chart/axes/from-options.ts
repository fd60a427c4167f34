import { ChartbookError } from '../../messages/notice.js';
import { badOption, choiceOption, isUnset } from '../../options/checks.js';
import { phrase, say } from '../../messages/phrase.js';
import { cellText, readAs } from '../../table/cell-text.js';
import { clockOf } from '../../table/clock.js';
import type { Column } from '../../table/column.js';
import { writtenDecimals } from '../../table/decimals.js';
import { cellFormat, dataPrecision, type Format, type Precision } from '../../table/format.js';
import { labelOf } from '../../table/labels.js';
import { isYearColumn } from '../../table/roles/years.js';
import { listOf } from '../../values/list.js';
import { periodStart } from '../../values/zone.js';
import { callFormat, type AxisValue, type AxisValues, type ChartOptions } from '../options.js';
import type { CategoryAxis, ContinuousAxis, Extent, Wanted } from './axis.js';
import { formatsFor, withFormat } from './formats.js';

type Side = 'x' | 'y';
type Reader = (option: string, value: AxisValue) => number;

/** More ticks than this could not be told apart. */
const MOST_TICKS = 200;

export type XScale = ContinuousAxis['kind'] | 'category';

const X_SCALES = ['linear', 'log', 'time', 'category', 'rows'] as const;

/** Whether the x axis is one of categories in which each row has a place of its own. */
export function isByRow({ xScale }: ChartOptions): boolean {
  return choiceOption('x-scale', xScale, X_SCALES) === 'rows';
}

/** The `x-scale`, or the one that suits the column's type. */
export function xScaleOf({ xScale }: ChartOptions, column: Column): XScale {
  const allowed: readonly XScale[] =
    column.type === 'number' && !column.style.cycle
      ? ['linear', 'log', 'category']
      : column.type === 'date'
        ? ['time', 'category']
        : ['category'];
  const scale = choiceOption('x-scale', xScale, X_SCALES) ?? allowed[0];
  if (scale === 'rows') return 'category';
  if (allowed.includes(scale)) return scale;
  // Years are evenly spaced in time, and so are dates on a linear axis.
  if (scale === 'time' && isYearColumn(column, true)) return 'linear';
  if (scale === 'linear' && column.type === 'date') return 'time';
  const type = scale === 'time' ? 'date' : 'number';
  throw new ChartbookError('bad-scale', { scale, column: column.name, type, choices: allowed.join(', ') });
}

export function yScaleOf({ yScale }: ChartOptions): 'linear' | 'log' {
  return choiceOption('y-scale', yScale, ['linear', 'log']) ?? 'linear';
}

function wantedOption(option: string, given: AxisValues | undefined, read: Reader): Wanted {
  if (isUnset(given)) return undefined;
  if (
    typeof given === 'number' ||
    (typeof given === 'string' && !given.includes(',') && !Number.isNaN(Number(given)))
  ) {
    const count = Number(given);
    if (!Number.isInteger(count) || count < 0 || count > MOST_TICKS)
      throw badOption(option, given, phrase('allowed.ticks'));
    return count;
  }
  return [...new Set(listOf(given).map((value) => read(option, value)))].sort((a, b) => a - b);
}

function sharedOptions(
  side: Side,
  options: ChartOptions,
  title: string,
  read: Reader,
): Pick<CategoryAxis, 'title' | 'ticks' | 'grid' | 'min' | 'max' | 'read'> {
  const [min, max] = (['Min', 'Max'] as const).map((end) => {
    const given = options[`${side}${end}`];
    return isUnset(given) ? undefined : read(`${side}-${end.toLowerCase()}`, given);
  });
  if (min !== undefined && max !== undefined && min >= max) {
    throw badOption(`${side}-max`, options[`${side}Max`], phrase('allowed.above', { option: `${side}-min` }));
  }
  return {
    title: String(options[`${side}Label`] ?? title),
    ticks: wantedOption(`${side}-ticks`, options[`${side}Ticks`], read),
    grid: wantedOption(`${side}-grid`, options[`${side}Grid`], read),
    min,
    max,
    read,
  };
}

export interface ContinuousRequest {
  readonly side: Side;
  readonly kind: ContinuousAxis['kind'];
  readonly column: Column;
  readonly extent: Extent;
  /** Used unless the author gives a label. */
  readonly title: string;
  /** The author's format is for the values, and the axis shows something else, such as their shares. */
  readonly ignoresFormat?: boolean;
}

const COARSE: readonly Precision[] = ['day', 'month', 'quarter', 'year'];

/** Ticks are no finer than the data, nor than their labels, which would repeat. */
function tickPrecision(column: Column): Precision {
  const [own, named = own] = [dataPrecision(column), column.style.format?.precision];
  return COARSE.indexOf(named) > COARSE.indexOf(own) ? named : own;
}

/** An axis of numbers or dates. By default, y has gridlines and round ends, and x has neither. */
export function continuousAxis(request: ContinuousRequest, options: ChartOptions, locale: string): ContinuousAxis {
  const { side, kind, column, extent } = request;
  const type = kind === 'time' ? 'date' : 'number';
  const read: Reader = (option, given) => {
    const value = typeof given === 'string' ? readAs({ type, style: column.style }, given) : Number(given);
    if (Number.isFinite(value) && (kind !== 'log' || value > 0)) return value;
    throw badOption(option, given, phrase(kind === 'log' ? 'allowed.positive' : `type.${type}`));
  };
  const rules =
    side === 'y' && !isUnset(options.yRule) ? listOf(options.yRule).map((value) => read('y-rule', value)) : [];
  const format = request.ignoresFormat ? undefined : options[`${side}Format`];
  const shared = sharedOptions(side, options, request.title, read);
  // An author who hides the title, or has said it there, is left alone.
  const saysLog = kind === 'log' && options[`${side}Label`] !== '' && !/\blog/i.test(shared.title);
  return {
    ...shared,
    ...(saysLog && { title: say(shared.title ? 'chart.log-title' : 'chart.log', { title: shared.title }, locale) }),
    kind,
    extent: [Math.min(extent[0], ...rules), Math.max(extent[1], ...rules)],
    isRounded: side === 'y',
    hasGrid: side === 'y',
    isWhole: type === 'number' && writtenDecimals(column) === 0 && !column.style.percent,
    precision: kind === 'time' ? tickPrecision(withFormat(column, `${side}-format`, format)) : undefined,
    clock: kind === 'time' ? clockOf(column.style) : undefined,
    labels: formatsFor(column, `${side}-format`, format, locale).ticks,
    rules,
  };
}

/** The label of each row of a column of categories. */
function categoryFormat(column: Column, { xFormat }: ChartOptions, locale: string): Format {
  let format = cellFormat(column, locale, true);
  if (typeof xFormat === 'function') format = (row) => callFormat('x-format', xFormat, column.get(row));
  else if (!isUnset(xFormat)) {
    const { precise } = formatsFor(column, 'x-format', xFormat, locale);
    format = (row) => (column.isMissing(row) ? (column.textAt(row) ?? '') : precise(column.numberAt(row)));
  }
  return (row) => format(row) || say('chart.blank', {}, locale);
}

/** The row of a value. Where values rise, an end that is none of them stops at the nearest one inside it. */
function rowWithin(values: Float64Array, value: number, option: string): number {
  const isRising = !values.some((each, row) => each < values[row - 1]);
  if (isRising && option === 'x-min') return values.findIndex((each) => each >= value);
  return isRising && option === 'x-max' ? values.findLastIndex((each) => each <= value) : values.indexOf(value);
}

/** An x axis with a category for each row of `column`. In options, a category is its value or else its index. */
export function categoryAxis(
  kind: CategoryAxis['kind'],
  column: Column,
  options: ChartOptions,
  locale: string,
  title = '',
): CategoryAxis {
  const read: Reader = (option, given) => {
    const isText = column.type === 'text';
    const exact = isText ? NaN : typeof given === 'string' ? readAs(column, given) : +given;
    const { span } = column.style;
    const value = span ? periodStart(span, clockOf(column.style))(exact) : exact;
    const mayBeValue = !isText || typeof given !== 'number';
    for (let row = 0; mayBeValue && row < column.length; row++) {
      if (column.numberAt(row) === value || cellText(column, row) === given) return row;
      if (column.style.labels && labelOf(column.style, cellText(column, row)) === given) return row;
    }
    const index = Number(given);
    if (Number.isInteger(index) && (isText || (index >= 0 && index < column.length))) return index;
    const row = isText ? -1 : rowWithin(column.numbers, value, option);
    if (row >= 0) return row;
    throw badOption(option, given, phrase('allowed.category', { column: column.name }));
  };
  return {
    ...sharedOptions('x', options, title, read),
    kind,
    count: column.length,
    label: categoryFormat(column, options, locale),
  };
}
