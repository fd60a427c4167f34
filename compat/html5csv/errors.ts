export function fail(message: string): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- Callers of this interface compare errors as strings.
  throw `CSV: ${message}`;
}

export function reasonOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown).replace(/^CSV: /, '');
}

/** Turns what the platform or the core throws into one of our strings. Never for users' functions. */
export function attempt<Result>(what: string, action: () => Result): Result {
  try {
    return action();
  } catch (thrown) {
    return fail(`${what}: ${reasonOf(thrown)}`);
  }
}

/** `Array.isArray`, but keeping the items' type. */
export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !isList(value);
}

export function requireLists(value: unknown, message: string): void {
  if (!isList(value) || !Array.from(value).every(isList)) fail(message);
}
