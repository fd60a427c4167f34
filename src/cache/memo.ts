/** Returns a function that works its result out again only when one of the inputs is not the same as last time. */
export function memo<Result>(): (inputs: readonly unknown[], compute: () => Result) => Result {
  let last: { inputs: readonly unknown[]; result: Result } | undefined;
  return (inputs, compute) => {
    const known = last?.inputs;
    if (!last || known?.length !== inputs.length || inputs.some((input, index) => !Object.is(input, known[index]))) {
      last = { inputs, result: compute() };
    }
    return last.result;
  };
}

/** Returns a function that works its result out at the first call, and keeps it. */
export function once<Result>(compute: () => Result): () => Result {
  let computed: [Result] | undefined;
  return () => (computed ??= [compute()])[0];
}

/** Returns a function that works its result out once for each argument. Past `most` results, it starts afresh. */
export function perKey<Key, Result>(compute: (key: Key) => Result, most = Infinity): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    if (results.size > most) results.clear();
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Result;
  };
}

/** The same for objects, each of whose results goes when it does. */
export function perObject<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Result;
  };
}
