import { existsSync, readFileSync } from 'node:fs';
import { ROOT, run } from '../scripts/project.js';

/** Installs the peers into bench/node_modules, if any is missing. */
export function preparePeers() {
  const cwd = `${ROOT}bench`;
  const names = Object.keys(JSON.parse(readFileSync(`${cwd}/package.json`, 'utf8')).dependencies);
  if (names.every((name) => existsSync(`${cwd}/node_modules/${name}`))) return;
  if (!run('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd })) process.exit(1);
}
