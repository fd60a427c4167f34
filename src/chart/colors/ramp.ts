import { scaleLinear, scaleThreshold } from 'd3-scale';
import { perKey } from '../../cache/memo.js';
import { evenlySpaced } from '../../stats/histogram.js';
import type { Extent } from '../axes/axis.js';
import { MISSING, type Paint } from './paint.js';

/** Colours for numbers. */
export interface Ramp {
  /** Hollow for NaN. */
  readonly paintOf: (value: number) => Paint;
  /** The least and the greatest value that it must show. */
  readonly extent: Extent;
  /** For a ramp in steps, the values at which the colour changes. A break belongs to the step above it. */
  readonly breaks: readonly number[] | undefined;
}

export interface RampRequest {
  readonly extent: Extent;
  readonly isDiverging: boolean;
  readonly steps: number | readonly number[] | undefined;
  /** The author's colours, from low to high. */
  readonly colors: readonly string[];
  /** It fills areas that touch, which need not stand out from the page, and so can start paler. */
  readonly isForAreas?: boolean;
}

const SEQUENTIAL = ['var(--_ramp-low)', 'var(--_ramp-middle)', 'var(--_ramp-high)'];
export const DIVERGING = [
  'var(--_ramp-cold)',
  'var(--_ramp-cool)',
  'var(--_ramp-neutral)',
  'var(--_ramp-warm)',
  'var(--_ramp-hot)',
];

/** A smooth ramp has this many colours, which no eye tells from more. */
const LEVELS = 64;

/** Oklab keeps the steps of lightness even. `share` runs from 0 to 1. */
function mix(stops: readonly string[], share: number): string {
  const place = share * (stops.length - 1);
  const below = Math.min(stops.length - 2, Math.floor(place));
  return `color-mix(in oklab, ${stops[below + 1]} ${((place - below) * 100).toFixed(1)}%, ${stops[below]})`;
}

/** The breaks of `count` equal steps that cover the extent, on values as round as that allows. */
function roundBreaks([low, high]: Extent, count: number, center: number | undefined): number[] {
  const least = (center === undefined ? high - low : 2 * Math.max(center - low, high - center)) / count;
  const power = 10 ** Math.floor(Math.log10(least));
  for (const factor of [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10]) {
    const step = factor * power;
    const start = center === undefined ? Math.floor(low / step) * step : center - (step * count) / 2;
    // The outer steps must hold data too, or the reader would see fewer colours than were asked for.
    const isSnug = center !== undefined || high >= start + step * (count - 1);
    if (start <= low && start + step * count >= high && isSnug)
      return Array.from({ length: count - 1 }, (_, index) => Number((start + step * (index + 1)).toPrecision(12)));
  }
  // Two digits of a step are enough to keep the steps about equal.
  return evenlySpaced(low, high, count + 1)
    .slice(1, -1)
    .map((value) => Number((Math.round((value * 10) / power) * (power / 10)).toPrecision(15)));
}

/** Where each step lies on the ramp. On a diverging one, steps on either side of the centre take that side's hue. */
function stepShares(breaks: readonly number[], center: number | undefined): number[] {
  if (center === undefined) return evenlySpaced(0, 1, breaks.length + 1);
  const below = breaks.filter((value) => value <= center).length;
  const above = breaks.filter((value) => value >= center).length;
  return Array.from({ length: breaks.length + 1 }, (_, step) => {
    const outward = step < below ? step - below : Math.max(0, step - (breaks.length - above));
    return 0.5 + outward / (2 * Math.max(below, above));
  });
}

/** A diverging ramp turns at zero, or in the middle of values that all lie to one side of zero. */
export function rampOf({ extent, isDiverging, steps, colors, isForAreas }: RampRequest): Ramp {
  const [low, high] = extent;
  const neutral = isForAreas ? 'var(--_ramp-plain)' : 'var(--_ramp-neutral)';
  const theme = isDiverging
    ? DIVERGING.with(2, neutral)
    : isForAreas
      ? ['var(--_ramp-faint)', ...SEQUENTIAL]
      : SEQUENTIAL;
  const stops = colors.length > 1 ? colors : colors.length === 1 ? [neutral, colors[0]] : theme;
  const paintAt = perKey((share: number): Paint => ({ color: mix(stops, share), style: 0, tone: 'ramp' }));
  const ends = typeof steps === 'object' ? [Math.min(low, steps[0]), Math.max(high, steps[steps.length - 1])] : extent;
  const listedMiddle = typeof steps === 'object' && (steps[(steps.length - 1) >> 1] + steps[steps.length >> 1]) / 2;
  const middle = ends[0] <= 0 && ends[1] >= 0 ? 0 : listedMiddle || low / 2 + high / 2;
  const center = isDiverging ? middle : undefined;

  const breaks = typeof steps !== 'number' ? steps : low < high ? roundBreaks(extent, steps, center) : undefined;
  const reach = Math.max(middle - low, high - middle);
  const smooth = scaleLinear(isDiverging ? [middle - reach, middle + reach] : extent, [0, LEVELS]).clamp(true);
  const shareOf = breaks
    ? scaleThreshold(breaks, stepShares(breaks, center))
    : (value: number): number => Math.round(smooth(value)) / LEVELS;
  return { extent, breaks, paintOf: (value) => (Number.isFinite(value) ? paintAt(shareOf(value)) : MISSING) };
}
