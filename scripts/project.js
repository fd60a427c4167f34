import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command in the project's folder. Returns whether it succeeded. */
export function run(command, args, options = {}) {
  // On Windows npm is a script, which only a shell can start.
  const shell = command === 'npm' && process.platform === 'win32';
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', shell, ...options }).status === 0;
}

/** Installs the dependencies if any is missing, so that each command works on a fresh clone. */
export function prepareDependencies() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(`${ROOT}package.json`, 'utf8'));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  if (names.every((name) => existsSync(`${ROOT}node_modules/${name}/package.json`))) return;
  // `npm ci` would empty the folder that the link points to, which another checkout is using.
  if (lstatSync(`${ROOT}node_modules`, { throwIfNoEntry: false })?.isSymbolicLink())
    throw new Error('node_modules is a link, and lacks a dependency. Run `npm ci` where it points to.');
  console.log('Installing dependencies…');
  if (!run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'])) process.exit(1);
}
