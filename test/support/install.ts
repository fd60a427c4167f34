import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { promisify } from 'node:util';

export const PACKAGE = JSON.parse(readFileSync('package.json', 'utf8'));

/** What may be imported, as users write it. The classic scripts and package.json are files, not entries. */
export const ENTRIES = Object.keys(PACKAGE.exports)
  .filter((path) => !/\.js(?:on)?$/.test(path))
  .map((path) => path.replace('.', PACKAGE.name));

/** A folder outside the checkout, for a file's tests. */
export function useFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'chartbook-'));
  after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Runs a command and gives its output. A failure's message has that output too, since checkers report there. */
export async function run(cwd, command, ...args) {
  // On Windows npm is a script, which only a shell can start.
  const shell = command === 'npm' && process.platform === 'win32';
  try {
    return (await promisify(execFile)(command, args, { cwd, shell, maxBuffer: 2 ** 27 })).stdout;
  } catch (error) {
    error.message += error.stdout;
    throw error;
  }
}

export const install = (cwd, ...source) =>
  run(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...source);

/** Packs the current build into `folder`, and gives the tarball's path. */
export async function pack(folder) {
  // npm 10 runs `prepare` even with --ignore-scripts, which would rebuild dist/ under the other tests.
  const copy = join(folder, 'packed');
  for (const path of [...PACKAGE.files, 'README.md', 'LICENSE']) cpSync(path, join(copy, path), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...PACKAGE, scripts: {} }));
  const [{ filename }] = JSON.parse(await run(copy, 'npm', 'pack', '--json'));
  return join(copy, filename);
}
