// jStat's users pass it cells as a CSV parser gives them. So numeric strings are numbers here, and other text is NaN.
import { dataCount, type Call } from '../../src/stats/no-text.js';
import { readNumeral } from '../numerals.js';

/** A list with no text in it comes back as it is. */
export function numeric(value: unknown): unknown {
  if (typeof value === 'string') return readNumeral(value);
  if (typeof value !== 'object' || value === null || !('length' in value) || ArrayBuffer.isView(value)) return value;
  const items = value as ArrayLike<unknown>;
  let copy: unknown[] | undefined;
  for (let index = 0; index < items.length; index++) {
    if (typeof items[index] === 'number') continue;
    const item = numeric(items[index]);
    if (item !== items[index]) (copy ??= Array.from(items))[index] = item;
  }
  return copy ?? value;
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
