import { readFile } from 'node:fs/promises';

/** A file of the built package, by its path from the package's root. Every part of the bundle is in `dist/render`. */
export function readPackageFile(path: string): Promise<string> {
  return readFile(new URL(`../../${path}`, import.meta.url), 'utf8');
}
