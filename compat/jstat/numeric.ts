// jStat's users pass it cells as a CSV parser gives them. So numeric strings are numbers here, and other text is NaN.
import { dataCount, withItems, type Call } from '../../src/stats/no-text.js';
import { readNumeral } from '../numerals.js';

/** A list with no text in it comes back as it is. */
function numeric(value: unknown): unknown {
  if (typeof value === 'string') return readNumeral(value);
  if (typeof value !== 'object' || value === null || !('length' in value) || ArrayBuffer.isView(value)) return value;
  return withItems(value as ArrayLike<unknown>, numeric);
}

export function takingNumerals<Compute extends Call>(compute: Compute): Compute {
  return ((...given: unknown[]) => {
    for (let place = dataCount(given) - 1; place >= 0; place--)
      if (typeof given[place] !== 'number' && given[place] !== 'strict') given[place] = numeric(given[place]);
    return compute(...(given as never[]));
  }) as unknown as Compute;
}

export function allTakingNumerals<Functions extends Record<string, Call>>(functions: Functions): Functions {
  return Object.fromEntries(Object.entries(functions).map(([name, each]) => [name, takingNumerals(each)])) as Functions;
}
