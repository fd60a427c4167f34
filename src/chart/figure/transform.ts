import { ChartbookError, warning } from '../../messages/notice.js';
import { excerpt, phrase, say } from '../../messages/phrase.js';
import { badOption, isUnset } from '../../options/checks.js';
import { TRANSFORMS, type Transform } from '../../query/query.js';
import { shownName } from '../../table/labels.js';
import type { ChartOptions } from '../options.js';
import type { Records } from './records.js';
import type { Report } from './report.js';
import { nameFormat, shortList } from './titles.js';

/** `transform`, and the words for what it did. */

export function transformOption({ transform }: ChartOptions): Transform | undefined {
  if (isUnset(transform)) return undefined;
  const [, name = '', base] = /^\s*([a-z-]+)\s*(?::\s*(\S.*?)\s*)?$/i.exec(String(transform)) ?? [];
  const kind = TRANSFORMS.find((each) => each === name.toLowerCase());
  if (kind && (base === undefined || kind === 'index')) return { kind, base };
  throw badOption(
    'transform',
    transform,
    phrase('allowed.choices', { choices: [...TRANSFORMS, 'index:2015'].join(', ') }),
  );
}

/** What the values are now, given what they were. It reports the series that could not be transformed. */
export function describeTransform(y: string, records: Records, report: Report, locale: string): string {
  const { query, transformed, x, ys, series, facet } = records;
  if (!query.transform || !transformed) return y;
  const { kind, base: wanted } = query.transform;
  const { base, lacking, hasNegativeBase, hasSeveralBases, hasBothSigns } = transformed;
  if (wanted !== undefined && base === undefined && lacking.length > 0)
    throw new ChartbookError('no-base', { base: excerpt(wanted), column: x.name });
  const baseText = wanted === undefined || base === undefined ? undefined : nameFormat(x, locale)(base);
  if (lacking.length > 0) {
    const formats = [facet, series].flatMap((column) => (column ? nameFormat(column, locale) : []));
    const nameOf = ({ column, record }: (typeof lacking)[number]): string =>
      [
        ...formats.map((format) => format(record)),
        ...(ys.length > 1 || formats.length === 0 ? [shownName(column)] : []),
      ].join(': ');
    const names = shortList(lacking.map(nameOf));
    report.notices.push(
      warning(kind === 'share' ? 'no-base.share' : baseText ? 'no-base.series' : 'no-base.first', {
        names,
        base: baseText,
      }),
    );
  }
  if (hasSeveralBases) report.remarks.push(phrase('remark.several-bases'));
  if (hasBothSigns) report.remarks.push(phrase('remark.both-signs'));
  if (kind === 'change' && ys.some(({ style }) => style.percent || style.format?.suffix?.trim() === '%'))
    report.remarks.push(phrase('remark.points'));
  if (hasNegativeBase) report.remarks.push(phrase('remark.negative-base'));
  return say(baseText ? 'transform.index-at' : `transform.${kind}`, { y, base: baseText }, locale);
}
