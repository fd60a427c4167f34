import { ChartbookError } from '../../../src/messages/notice.js';
import { isUnset } from '../../../src/options/checks.js';

const numbers = new WeakMap<object, number>();
let count = 0;

/**
 * Text that is the same for equal `fetchOptions`, so that a framework may make the object anew at each render. The error
 * does not quote them, since they may hold a secret.
 */
export function requestKey(given: RequestInit | null | undefined): string {
  if (isUnset(given)) return '[]';
  try {
    if (typeof given !== 'object' || Array.isArray(given)) throw new TypeError();
    const { headers, body, ...others } = { ...given, signal: undefined };
    const isOpaque = typeof body === 'object' && body !== null && !(body instanceof URLSearchParams);
    if (isOpaque && !numbers.has(body)) numbers.set(body, ++count);
    // This throws for what `fetch` would refuse, which could not be told from a failed connection.
    const request = new Request('http://localhost/', { ...others, headers, body: body && '' });
    const parts = [
      ...Object.entries(others).sort(),
      ...(headers ? request.headers : []),
      ['body', isOpaque ? numbers.get(body) : body?.toString()],
    ];
    return JSON.stringify(parts.filter(([, value]) => value !== undefined));
  } catch (cause) {
    throw new ChartbookError('bad-option.fetch', {}, { cause });
  }
}

/** An address that is not one is left for `fetch` to refuse. */
export function resolve(src: string, base: string): string {
  try {
    return new URL(src, base).href;
  } catch {
    return src;
  }
}
