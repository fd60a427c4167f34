import { choiceOption, wholeOption } from '../../options/checks.js';
import type { Order } from '../../query/query.js';
import type { ChartOptions } from '../options.js';

/** What the forms with a mark for each category share. */
export interface ListOptions extends ChartOptions {
  readonly sort?: string;
  readonly limit?: number | string;
}

export type Sort = 'value' | '-value' | 'label' | '-label';

export function listOrder(options: ListOptions, usual?: Sort): Order {
  const sort = choiceOption<Sort>('sort', options.sort, ['value', '-value', 'label', '-label']) ?? usual;
  return {
    by: sort && (sort.endsWith('value') ? 'value' : 'label'),
    isDescending: sort?.startsWith('-'),
    limit: wholeOption('limit', options.limit, 1),
  };
}
