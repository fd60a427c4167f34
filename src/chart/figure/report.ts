import { info, warning, type Notice } from '../../messages/notice.js';
import { excerpt, phrase, type Phrase } from '../../messages/phrase.js';
import { isUnset } from '../../options/checks.js';
import type { Track } from '../marks/track.js';
import { noStatistics } from '../statistics/statistics.js';

const MOST_FINDINGS = 24;
const MOST_FAILURES = 2;

/** What is said about a figure, gathered while it is built. */
export class Report {
  /** For the author. */
  readonly notices: Notice[] = [];
  /** Under the chart. */
  readonly remarks: Phrase[] = [];
  /** With the data. */
  readonly findings: Phrase[] = [];
  /** For those who cannot see what the drawing itself tells. */
  readonly descriptions: Phrase[] = [];
  readonly statistics = noStatistics();
  /** Whether a sentence about a series must say which. */
  hasSeveralSeries = false;

  /** A sentence for each track that something was computed for. */
  addFindings(found: readonly (readonly [Track, Phrase])[]): void {
    this.findings.push(...found.slice(0, MOST_FINDINGS).map((each) => this.#attributed(...each)));
    if (found.length > MOST_FINDINGS)
      this.findings.push(phrase('remark.more-series', { count: found.length - MOST_FINDINGS }));
  }

  /** A sentence for each track that it could not be computed for. Readers see that at once. */
  addFailures(failed: readonly (readonly [Track, Phrase])[]): void {
    if (failed.length <= MOST_FAILURES)
      return void this.remarks.push(...failed.map((each) => this.#attributed(...each)));
    this.remarks.push(phrase('remark.unfitted', { count: failed.length }));
    this.addFindings(failed);
  }

  noteLeftOut(count: number): void {
    if (count > 0) this.remarks.push(phrase('remark.left-out', { count }));
  }

  /** Says how many values a log axis cannot show. */
  noteLogOmissions(arrays: readonly Float64Array[], side: 'x' | 'y', counts?: Float64Array): void {
    let count = 0;
    for (const values of arrays)
      for (let index = 0; index < values.length; index++) if (values[index] <= 0) count += counts?.[index] ?? 1;
    if (count === 0) return;
    this.notices.push(warning('log-omitted', { count, option: `${side}-scale` }));
    this.remarks.push(phrase('remark.log', { count }));
  }

  /** Attributes that this kind of chart has no use for, if they are set. With `isQuiet` that stays off the page. */
  noteUnused(given: Readonly<Record<string, unknown>>, isQuiet = false): void {
    for (const [option, value] of Object.entries(given))
      if (!isUnset(value)) this.notices.push((isQuiet ? info : warning)('no-effect', { option }));
  }

  /** Attributes that do nothing without another, if they are set. */
  noteLacking(given: Readonly<Record<string, unknown>>, needed: Phrase): void {
    for (const [option, value] of Object.entries(given))
      if (!isUnset(value)) this.notices.push(warning('no-effect.without', { option, needed }));
  }

  #attributed({ series, facet }: Track, finding: Phrase): Phrase {
    // A sentence about a column already names it.
    const isNamed = this.hasSeveralSeries && finding.parameters.y !== series.name;
    const names = [...(facet ? [facet.title] : []), ...(isNamed ? [series.name] : [])];
    return names.length > 0
      ? phrase('remark.of-series', { name: names.map((name) => excerpt(name)).join(', '), finding })
      : finding;
  }
}
