// `npm run bench:scaling`: how the reader's time and memory grow, and how soon it refuses input past a limit.
// Each measurement has a process of its own, so that peak memory is its own too.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { loadCsv } from '../dist/src/data.js';

const cell = (row, column) =>
  [
    `${row}.${column}5`,
    `group ${row % 20}`,
    `20${10 + (row % 14)}-0${1 + (row % 9)}-1${row % 10}`,
    `note ${row} ${column}`,
  ][column % 4];
const line = (columns, text) => `${Array.from({ length: columns }, (_, column) => text(column))}\n`;

function grid(rows, columns) {
  const chunks = [Buffer.from(line(columns, (column) => `c${column}`))];
  for (let start = 0; start < rows; start += 100)
    chunks.push(
      Buffer.from(
        Array.from({ length: 100 }, (_, row) => line(columns, (column) => cell(start + row, column))).join(''),
      ),
    );
  return (async function* () {
    yield* chunks;
  })();
}

async function* endless(start, repeated) {
  yield Buffer.from(start);
  for (const chunk = Buffer.from(repeated.repeat(Math.ceil(65_536 / repeated.length))); ;) yield chunk;
}

const CASES = {
  '100,000 rows × 4 columns': () => grid(1e5, 4),
  '1,000,000 rows × 4 columns': () => grid(1e6, 4),
  '1,000 rows × 400 columns': () => grid(1e3, 400),
  '1,000 rows × 4,000 columns': () => grid(1e3, 4000),
  'endless rows': () => endless('a\n', '1\n'),
  'endless columns': () => endless('a', ',b'),
  'endless cell': () => endless('a,b\n1,"', 'x'),
  'endless bytes': () => endless('a,b\n', `${'x'.repeat(999)},1\n`),
};

const [name] = process.argv.slice(2);
if (name) {
  const source = CASES[name]();
  globalThis.gc();
  const [start, before] = [performance.now(), process.memoryUsage.rss()];
  const outcome = await loadCsv(source).then(
    () => 'read',
    ({ code }) => code,
  );
  const megabytes = (process.resourceUsage().maxRSS * 1024 - before) / 1e6;
  console.log(`| ${name} | ${outcome} | ${Math.round(performance.now() - start)} | ${Math.round(megabytes)} |`);
} else {
  console.log('| Input | Outcome | ms | Peak MB |\n|---|---|---|---|');
  for (const each of Object.keys(CASES)) {
    const heap = each.startsWith('endless') ? ['--max-old-space-size=128'] : [];
    execFileSync(process.execPath, ['--expose-gc', ...heap, fileURLToPath(import.meta.url), each], {
      stdio: 'inherit',
    });
  }
}
