import type { ChartOptions } from '../../../src/chart/options.js';
import { toNumber } from '../../numerals.js';
import { denoised, rangeOf, SLACK } from './range.js';
import { wholeSetting } from './settings.js';
import type { NumericAxisConfig, QualitativeAxisConfig } from './types.js';

/** The most that `Number.prototype.toFixed` takes. */
const MOST_DECIMALS = 100;

function formatWith(decimals: number, isPercentage: boolean): (value: number) => string {
  return (value) => {
    const digits = Math.abs(isPercentage ? denoised(value * 100) : value).toFixed(decimals);
    const grouped = digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, ','));
    return `${value < 0 && Number(digits) > 0 ? '-' : ''}${grouped}${isPercentage ? '%' : ''}`;
  };
}

function formatFor(ticks: readonly number[], { toFixed, percentage }: NumericAxisConfig): (value: number) => string {
  const given = wholeSetting('toFixed', toFixed);
  if (given !== undefined && given > MOST_DECIMALS)
    throw new RangeError(`toFixed is ${given}. Use ${MOST_DECIMALS} or less.`);
  for (let decimals = given ?? 0; ; decimals++) {
    const format = formatWith(decimals, Boolean(percentage));
    if (given !== undefined || decimals === MOST_DECIMALS || new Set(ticks.map(format)).size === ticks.length)
      return format;
  }
}

/** The properties that give an element Charter's numeric axis for these values. */
export function numericAxis(values: readonly number[], config: NumericAxisConfig): ChartOptions {
  const intervals = wholeSetting('values', config.values, 1) ?? 5;
  const [bottom, top] = rangeOf(values, config, intervals);
  const size = Math.max(Math.abs(bottom), Math.abs(top));
  const slack = (top - bottom) * SLACK;
  const extras = (config.valuesAt ?? [])
    .map(toNumber)
    .filter((value) => value >= bottom - slack && value <= top + slack);
  const marks = (count: number): number[] => {
    const even = Array.from({ length: count && count + 1 }, (_, index) =>
      index === 0 ? bottom : index === count ? top : denoised(bottom + (index * (top - bottom)) / count, size),
    );
    const sorted = [...even, ...extras].sort((a, b) => a - b);
    return sorted.filter((value, index) => index === 0 || value - sorted[index - 1] > slack);
  };
  const yTicks = marks(intervals);
  return {
    yLabel: String(config.label ?? ''),
    yMin: bottom,
    yMax: top,
    yTicks,
    yGrid: marks(wholeSetting('gridlines', config.gridlines) ?? intervals),
    yFormat: formatFor(yTicks, config),
  };
}

function everyNth(count: number, every: number, first: number): number[] {
  return Array.from({ length: every && Math.ceil((count - first) / every) }, (_, index) => first + index * every);
}

/** The properties for an axis of `count` labels. */
export function qualitativeAxis(count: number, config: QualitativeAxisConfig): ChartOptions {
  const every = wholeSetting('valuesEvery', config.valuesEvery) ?? 1;
  const skip = wholeSetting('valuesSkip', config.valuesSkip) ?? 0;
  return {
    xLabel: String(config.label ?? ''),
    xScale: 'rows',
    xTicks: everyNth(count, every, skip),
    xGrid: everyNth(
      count,
      wholeSetting('gridlinesEvery', config.gridlinesEvery) ?? every,
      wholeSetting('gridlinesSkip', config.gridlinesSkip) ?? skip,
    ),
    // An empty label would be printed as "(blank)".
    xFormat: (label: string | null) => label ?? ' ',
  };
}
