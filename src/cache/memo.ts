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
