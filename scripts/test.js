// `npm test`: runs every suite, or those that are named, as in `npm test -- node elements`.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { prepareDependencies, ROOT, run } from './project.js';

prepareDependencies();
const folder = mkdtempSync(join(tmpdir(), 'chartbook-'));
const env = { ...process.env, TALLY_FILE: join(folder, 'tally') };
writeFileSync(env.TALLY_FILE, '');

const node = (...args) => run(process.execPath, args, { env });

function nodeTests(pattern) {
  const files = readdirSync(`${ROOT}test`, { recursive: true }).map((file) => `test/${file.replaceAll('\\', '/')}`);
  return node(
    '--import',
    'tsx',
    '--test',
    '--test-reporter=./test/support/node-reporter.js',
    ...files.filter((file) => pattern.test(file)),
  );
}

const SUITES = {
  /** What needs no DOM. */
  node: () => nodeTests(/^test\/(?:src|compat)\/(?!.*\.browser\.).*\.test\.ts$/),
  /** The elements, in a browser. */
  elements: () => node('node_modules/@web/test-runner/dist/bin.js'),
  /** The build: whole pages, the docs' examples and the packed package. */
  pages: () => node('scripts/build.js') && nodeTests(/^test\/pages\/.*\.test\.ts$/),
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const broken = wanted.filter((name) => {
  if (!SUITES[name]) throw new Error(`There is no suite "${name}". The suites are ${Object.keys(SUITES).join(', ')}.`);
  console.log(`Testing: ${name}`);
  return !SUITES[name]();
});

const counts = readFileSync(env.TALLY_FILE, 'utf8').split(/\s/).map(Number);
rmSync(folder, { recursive: true });
const [passed, failed] = [0, 1].map((place) =>
  counts.filter((_, index) => index % 2 === place).reduce((a, b) => a + b, 0),
);
// A suite that could not even start has counted no failure of its own.
console.log(`${passed} passed, ${Math.max(failed, broken.length)} failed`);
process.exitCode = broken.length > 0 || failed > 0 ? 1 : 0;
