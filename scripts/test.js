// `npm test`: runs the usual suites, or those that are named, as in `npm test -- node firefox`, or `all`.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { prepareDependencies, ROOT, run } from './project.js';

prepareDependencies();
const folder = mkdtempSync(join(tmpdir(), 'chartbook-'));
const env = { ...process.env, TALLY_FILE: join(folder, 'tally') };
writeFileSync(env.TALLY_FILE, '');

const node = (...args) => run(process.execPath, args, { env });

function testArguments(pattern) {
  const files = readdirSync(`${ROOT}test`, { recursive: true }).map((file) => `test/${file.replaceAll('\\', '/')}`);
  return [
    '--import',
    'tsx',
    '--test',
    '--test-reporter=./test/support/node-reporter.js',
    ...files.filter((file) => pattern.test(file)),
  ];
}

const nodeTests = (pattern) => node(...testArguments(pattern));

const elementTests = (settings) =>
  run(process.execPath, ['node_modules/@web/test-runner/dist/bin.js'], { env: { ...env, ...settings } });

let isBuilt;
const build = () => (isBuilt ??= node('scripts/build.js'));

const SUITES = {
  /** What needs no DOM. */
  node: () => nodeTests(/^test\/(?:src|compat|render|scripts)\/(?!.*\.browser\.).*\.test\.ts$/),
  /** The elements, in Chromium. */
  elements: () => elementTests({ TEST_BROWSER: 'chromium' }),
  /** The build: whole pages, the docs' examples and the packed package. */
  pages: () => build() && nodeTests(/^test\/pages\/.*\.test\.ts$/),
  /** The elements again, from the classic script. */
  firefox: () => build() && elementTests({ TEST_BROWSER: 'firefox', TEST_BUILD: 'yes' }),
  /** A smoke test of the classic script. */
  webkit: () => build() && nodeTests(/^test\/webkit\/.*\.test\.ts$/),
  /** What Orca says in Chromium. Linux only. */
  orca: () =>
    build() &&
    run('bash', ['scripts/orca.sh', process.execPath, ...testArguments(/^test\/orca\/.*\.test\.ts$/)], { env }),
  /** `<sql-data>`, on two shards of ClickHouse. */
  sql: () => build() && nodeTests(/^test\/sql\/.*\.test\.ts$/),
  /** Every story and docs page of the built Storybook. */
  storybook: () =>
    node('scripts/storybook.js', 'build', '--quiet', '--loglevel', 'warn') &&
    nodeTests(/^test\/storybook\/.*\.test\.ts$/),
};
/** These need no browser but Chromium. */
const USUAL = ['node', 'elements', 'pages'];

const named = process.argv.slice(2).flatMap((name) => (name === 'all' ? Object.keys(SUITES) : name));
const broken = (named.length > 0 ? named : USUAL).filter((name) => {
  if (!SUITES[name]) throw new Error(`There is no suite "${name}". The suites are ${Object.keys(SUITES).join(', ')}.`);
  console.log(`Testing: ${name}`);
  const start = performance.now();
  const hasPassed = SUITES[name]();
  console.log(`  ${name} took ${Math.round((performance.now() - start) / 1000)} s`);
  return !hasPassed;
});

const counts = readFileSync(env.TALLY_FILE, 'utf8').split(/\s/).map(Number);
rmSync(folder, { recursive: true });
const [passed, failed] = [0, 1].map((place) =>
  counts.filter((_, index) => index % 2 === place).reduce((a, b) => a + b, 0),
);
// A suite that could not even start has counted no failure of its own.
console.log(`${passed} passed, ${Math.max(failed, broken.length)} failed`);
process.exitCode = broken.length > 0 || failed > 0 ? 1 : 0;
