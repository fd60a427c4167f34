// Version 1 of the stored format, as docs/moving/html5csv.md describes it. What was saved must always open.
import LZString from 'lz-string';
import { attempt, fail, isList, isRecord } from './errors.js';
import type { Data } from './types.js';

export function isStoredName(name: string): boolean {
  return /^(?:local|session)\//.test(name);
}

/** Where the browser blocks storage, even naming it throws. */
function storageFor(name: string): Storage {
  const kind = name.startsWith('local/') ? 'localStorage' : 'sessionStorage';
  return globalThis[kind] ?? fail(`there is no ${kind} here`);
}

export function readStored(name: string): unknown {
  const value = attempt(`cannot open ${name}`, () => storageFor(name).getItem(name));
  if (value === null) fail(`${name} not found`);
  return attempt(`${name} is damaged, or is not saved rows`, () => {
    const stored: unknown = JSON.parse(value.startsWith('{') ? value : LZString.decompressFromUTF16(value));
    return isRecord(stored) && isList(stored.rows) ? stored : fail('it has no rows');
  });
}

/** A single `setItem` either replaces the value or leaves it whole, so nothing is removed first. */
export function writeStored(name: string, { rows, meta }: Data): void {
  attempt(`cannot save ${name}`, () => {
    const hasMeta = Object.keys(meta ?? {}).length > 0;
    const json = JSON.stringify({ name, rows, createDate: String(new Date()), meta: hasMeta ? meta : undefined });
    // A page that has the global can read the compressed form with its older code too.
    const isCompressed = Boolean((globalThis as { LZString?: unknown }).LZString);
    storageFor(name).setItem(name, isCompressed ? LZString.compressToUTF16(json) : json);
  });
}
