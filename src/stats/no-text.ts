// Arithmetic on text gives numbers that look right: '0' + '1' is '01', and '' counts as 0. So text that could pass for
// a number is an error, and any other is NaN.

export type Call = (...given: never[]) => unknown;

function checkText(text: string): number {
  if (Number.isNaN(Number(text))) return NaN;
  throw new TypeError(
    `Expected a number, but got the text ${JSON.stringify(text.slice(0, 40))}. Convert it first, as with Number() or a column's toNumbers().`,
  );
}

/** A list with `change` applied to each item that is no number. It is copied only if one comes out different. */
export function withItems(items: ArrayLike<unknown>, change: (item: unknown) => unknown): ArrayLike<unknown> {
  let copy: unknown[] | undefined;
  for (let index = 0; index < items.length; index++) {
    if (typeof items[index] === 'number') continue;
    const item = change(items[index]);
    if (item !== items[index]) (copy ??= Array.from(items))[index] = item;
  }
  return copy ?? items;
}

/** What has no text in it comes back as it is. So do options, where text is a setting. */
function withoutText(value: unknown, depth: number): unknown {
  if (typeof value === 'string') return checkText(value);
  if (typeof value !== 'object' || value === null || depth === 0 || ArrayBuffer.isView(value)) return value;
  if (!('length' in value)) {
    for (const option of Object.values(value)) withoutText(option, depth - 1);
    return value;
  }
  return withItems(value as ArrayLike<unknown>, (item) => withoutText(item, depth - 1));
}

/** How many of the arguments are data. `map` passes the whole list along with each item, and reading that each time would be quadratic. */
export function dataCount(given: readonly unknown[]): number {
  const isMapped =
    given.length === 3 &&
    typeof given[1] === 'number' &&
    Array.isArray(given[2]) &&
    Object.is(given[2][given[1]], given[0]);
  return isMapped ? 2 : given.length;
}

/** The same function, but it never computes with text: alone, in a list or as an option. `free` has the places of the arguments that may be text. */
export function noText<Compute extends Call>(compute: Compute, ...free: number[]): Compute {
  const checked = (...given: never[]): unknown => {
    for (let place = dataCount(given) - 1; place >= 0; place--)
      if (typeof given[place] !== 'number' && !free.includes(place))
        given[place] = withoutText(given[place], 3) as never;
    return compute(...given);
  };
  return Object.defineProperties(checked, {
    name: { value: compute.name },
    length: { value: compute.length },
  }) as Compute;
}

/** For each function of a distribution or a model. */
export function noTextIn<Functions extends object>(functions: Functions): Functions {
  const entries = Object.entries(functions).map(
    ([name, each]) => [name, typeof each === 'function' ? noText(each as Call) : each] as const,
  );
  return Object.fromEntries(entries) as Functions;
}

/** For a function that gives a function, or a model with some. */
export function noTextEver<Make extends Call>(make: Make, ...free: number[]): Make {
  const checkingMake = (...given: never[]): unknown => {
    const made = make(...given);
    return typeof made === 'function' ? noText(made as Call) : noTextIn(made as object);
  };
  return noText(
    Object.defineProperties(checkingMake, { name: { value: make.name }, length: { value: make.length } }) as Make,
    ...free,
  );
}
