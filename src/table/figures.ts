import { styledFormat } from './format.js';

/** Computed figures as people read them. The properties of the elements keep every digit. */

/** To a few significant digits, but never rounding away whole ones. NaN is a dash. */
export function figureText(value: number, locale: string, digits = 3): string {
  const size = Math.abs(value);
  if (Number.isNaN(value)) return '–';
  if (size >= 1e15 || (size < 1e-4 && size > 0))
    return styledFormat(locale, {}, { notation: 'scientific', maximumSignificantDigits: digits })(value);
  return styledFormat(
    locale,
    {},
    size >= 10 ** digits ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits },
  )(value);
}

/** `0.042`, or `< 0.001`. */
export function pText(p: number, locale: string): string {
  const format = styledFormat(locale, {}, { minimumFractionDigits: 3, maximumFractionDigits: 3 });
  return Number.isNaN(p) ? '–' : p < 0.001 ? `< ${format(0.001)}` : format(p);
}

/** `p = 0.042`, or `p < 0.001`, kept on one line. */
export function pStatement(p: number, locale: string): string {
  return `p ${p < 0.001 ? '' : '= '}${pText(p, locale)}`.replaceAll(' ', '\u00a0');
}

/** A share that is near none or all gets up to two more decimals, and is never written as 0% or 100%. */
export function percentText(share: number, locale: string, decimals = 0): string {
  const format = (value: number, digits: number): string =>
    styledFormat(locale, { percent: true }, { maximumFractionDigits: digits })(value);
  const distance = Math.min(share, 1 - share);
  if (!(distance > 1e-14)) return format(share, decimals);
  const digits = [decimals, 1, 2].find((each) => each >= decimals && distance > 0.501 * 10 ** -(each + 2));
  return digits !== undefined ? format(share, digits) : share < 0.5 ? `<${format(0.0001, 2)}` : `>${format(0.9999, 2)}`;
}

/** A figure from −1 to 1, such as r, with as many digits as tell it from those ends. */
export function boundedText(value: number, locale: string): string {
  const distance = 1 - Math.abs(value);
  return figureText(value, locale, distance > 1e-14 && distance < 0.01 ? 1 - Math.floor(Math.log10(distance)) : 2);
}

/** A ratio, with as many digits as tell it from 1. */
export function ratioText(ratio: number, locale: string, digits: number): string {
  if (ratio >= 1e6 && ratio < Infinity)
    return styledFormat(locale, {}, { notation: 'scientific', maximumSignificantDigits: digits })(ratio);
  return figureText(
    ratio,
    locale,
    Math.min(12, Math.max(digits, 2 - Math.floor(Math.log10(Math.abs(ratio - 1) || 1)))),
  );
}

/** A test's statistic with its p-value, as in `F(2, 27) = 4.85, p = 0.016`. */
export function testStatement(
  name: string,
  dfs: readonly number[],
  statistic: number,
  p: number,
  locale: string,
): string {
  return `${name}(${dfs.join(',\u00a0')})\u00a0=\u00a0${figureText(statistic, locale)}, ${pStatement(p, locale)}`;
}
