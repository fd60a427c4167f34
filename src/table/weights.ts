import { ChartbookError } from '../messages/notice.js';
import { requireNumbers } from './aggregate.js';
import { cellText } from './cell-text.js';
import type { Column } from './column.js';

/** How many rows each row stands for. One with no weight stands for none. */
export function weightsIn(column: Column): Float64Array {
  const { numbers } = requireNumbers(column);
  const wrong = numbers.findIndex((weight) => weight < 0 || weight === Infinity);
  if (wrong >= 0) throw new ChartbookError('bad-weight', { column: column.name, example: cellText(column, wrong) });
  return numbers.map((weight) => weight || 0);
}
