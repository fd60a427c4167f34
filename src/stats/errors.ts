type FailureCode =
  'collinear' | 'constant' | 'diverged' | 'not-finite' | 'separated' | 'singular' | 'too-few' | 'too-large';

/** An error that the data caused, with a `code` to act on and the `index` of the column at fault, if there is one. */
export function failure(code: FailureCode, message: string, index?: number): RangeError {
  return Object.assign(new RangeError(message), index === undefined ? { code } : { code, index });
}

export function checkLength(values: ArrayLike<unknown>, length: number, name: string): void {
  if (values.length !== length) throw new RangeError(`${name} must have ${length} entries, but has ${values.length}.`);
}

export function checkCount(count: number, name: string): void {
  if (!Number.isInteger(count) || count < 1) throw new RangeError(`${name} is ${count}. Use a whole number from 1 up.`);
}
