import { totalWeight, type WeightOptions } from './weights.js';

export interface Frequency<Value> {
  readonly value: Value;
  readonly count: number;
  readonly share: number;
}

/** How often each value occurs, the most frequent first. Values may be of any type, and missing ones are left out. */
export function frequencies<Value>(
  values: ArrayLike<Value>,
  { weights }: WeightOptions = {},
): Frequency<NonNullable<Value>>[] {
  totalWeight(values, weights);
  const found = new Map<unknown, { value: NonNullable<Value>; count: number }>();
  let total = 0;
  for (let index = 0; index < values.length; index++) {
    const [value, weight] = [values[index], weights?.[index] ?? 1];
    const key = value instanceof Date ? value.getTime() : value;
    if (value === null || value === undefined || Number.isNaN(key) || weight === 0) continue;
    const entry = found.get(key) ?? { value, count: 0 };
    entry.count += weight;
    total += weight;
    found.set(key, entry);
  }
  return Array.from(found.values(), (entry) => ({ ...entry, share: entry.count / total })).sort(
    (a, b) => b.count - a.count,
  );
}
