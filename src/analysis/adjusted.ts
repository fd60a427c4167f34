import { phrase, type Phrase } from '../messages/phrase.js';
import { padjust } from '../stats/inference/padjust.js';
import type { Request, ResultColumn } from './analysis.js';

/** With `adjust`, a column of adjusted p-values and the remark that explains it. Tests with no p-value do not count. */
export function adjusted(
  pValues: readonly number[],
  { adjust }: Request,
): { columns: ResultColumn[]; remarks: Phrase[]; values: readonly number[] } {
  const known = pValues.filter((p) => !Number.isNaN(p));
  if (!adjust || known.length === 0) return { columns: [], remarks: [], values: pValues };
  const results = padjust(known, adjust).reverse();
  const values = pValues.map((p) => (Number.isNaN(p) ? NaN : (results.pop() as number)));
  return {
    columns: [{ name: 'Adjusted p', values, kind: 'p' }],
    remarks: [phrase('remark.adjusted', { method: adjust, count: known.length })],
    values,
  };
}
