import { phrase, say, type Phrase } from '../messages/phrase.js';
import { requireWithin } from '../options/limits.js';
import { range } from '../stats/extremes.js';
import type { Column } from '../table/column.js';
import { DAY } from '../values/date.js';
import { levelsOf, numbersAt, type Analysis } from './analysis.js';

/** The predictors of a regression. */

export interface Term {
  readonly name: string;
  readonly values: Float64Array;
  /** For a value of a text column, the value that it is compared with. */
  readonly base?: string;
}

/** Text becomes a term of 0s and 1s for each value but its first. Dates count in days. */
function termsOf(column: Column, rows: Uint32Array, locale: string): Term[] {
  const { name, type } = column;
  if (type === 'date')
    return [
      { name: say('term.days', { column: name }, locale), values: numbersAt(column, rows).map((time) => time / DAY) },
    ];
  if (type !== 'text') return [{ name, values: numbersAt(column, rows) }];
  const [base, ...others] = levelsOf(column, rows, locale, 50);
  if (others.length === 0) return [{ name, values: new Float64Array(rows.length) }];
  return others.map((level) => {
    const isOwn = new Set(level.rows);
    return {
      name: `${name}: ${level.name}`,
      values: Float64Array.from(rows, (row) => Number(isOwn.has(row))),
      base: `${name}: ${base.name}`,
    };
  });
}

/** `rounds` is how many times the fit goes over them. */
export function termsOfAll(columns: readonly Column[], rows: Uint32Array, locale: string, rounds = 1): Term[] {
  const requireFew = (count: number): void => {
    requireWithin('terms', count);
    requireWithin('work', Math.round((count ** 2 / 2) * rows.length * rounds));
  };
  // Text makes a term of each value, so the count is checked as it grows.
  requireFew(columns.length);
  const terms: Term[] = [];
  for (const column of columns) requireFew(terms.push(...termsOf(column, rows, locale)));
  return terms;
}

export const flatTerm = (terms: readonly Term[]): Term | undefined => terms.find(({ values }) => range(values) === 0);

/** Throws again whatever is no such failure. */
export function collinear(thrown: unknown, terms: readonly Term[], n: number): Analysis {
  const { code, index = 0 } = thrown as { code?: string; index?: number };
  if (code !== 'collinear') throw thrown;
  return { sheets: [], n, finding: phrase('finding.collinear', { column: terms[index].name }) };
}

export function basesRemark(terms: readonly Term[]): Phrase[] {
  const bases = [...new Set(terms.flatMap(({ base }) => base ?? []))];
  return bases.length > 0 ? [phrase('remark.bases', { bases })] : [];
}
