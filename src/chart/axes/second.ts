import { isCategoryAxis, type Axis, type ContinuousAxis } from './axis.js';
import { domainOf } from './scales.js';
import type { FittedAxis } from './ticks.js';

const FACTORS = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 15, 20, 25, 30, 40, 50];

/**
 * Gives a second value axis round ticks on the gridlines of the first, with zero on zero where both show it. An axis
 * that cannot have that, because it has a fixed end or the first is not evenly ruled, stays as it is.
 */
export function alignedWith(second: ContinuousAxis, first: Axis, { scale, gridlines }: FittedAxis): ContinuousAxis {
  if (isCategoryAxis(first) || first.kind !== 'linear' || typeof first.ticks === 'object' || first.grid !== undefined)
    return second;
  if (gridlines.length < 2 || second.min !== undefined || second.max !== undefined) return second;
  const [least, high] = domainOf({ ...second, isRounded: false }, 1);
  // Beside an axis that starts at zero, it does too, unless that would flatten its marks.
  const low = scale.domain[0] === 0 && least > 0 && least < high * 0.6 ? 0 : least;
  // The first axis' ends, counted in gridlines from its first one.
  const [start, end] = scale.domain.map((value) => (value - gridlines[0]) / (gridlines[1] - gridlines[0]));
  const zero = low <= 0 && high >= 0 ? gridlines.indexOf(0) : -1;
  const sharesZero = zero >= 0 && (low === 0 || zero > start) && (high === 0 || zero < end);
  const power = 10 ** Math.floor(Math.log10((high - low) / (end - start)));
  for (const step of FACTORS.map((factor) => factor * power)) {
    const base = sharesZero ? -zero * step : Math.floor(low / step - start + 1e-9) * step;
    const [min, max] = [base + start * step, base + end * step];
    const slack = step * 1e-9;
    if (min > low + slack || max < high - slack || (second.isWhole && step > 1 && !Number.isInteger(step))) continue;
    // Bars stand on the floor.
    if (low === 0 && !sharesZero && start < -1e-9) break;
    const ticks = gridlines.map((_, index) => Number((base + index * step).toPrecision(12)));
    return {
      ...second,
      min: Math.min(min, low),
      max: Math.max(max, high),
      ticks: low < 0 ? ticks : ticks.filter((tick) => tick >= 0),
    };
  }
  return second;
}
