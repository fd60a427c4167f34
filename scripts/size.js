// `npm run size`: what the built entries weigh in a user's bundle, minified and gzipped. It fails if one outgrows its ceiling.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { ROOT } from './project.js';

/** In kB. No entry is within its budget yet, so the ceiling stops it from drifting further. A ceiling rises only with a feature that earns it. */
const ENTRIES = [
  { name: 'chartbook/line-graph', budget: 70, ceiling: 235 },
  { name: 'chartbook/data-table', budget: 55, ceiling: 151 },
  { name: 'dist/chartbook.min.js', budget: 140, ceiling: 361 },
];

async function codeOf(name) {
  if (name.startsWith('dist/')) return readFileSync(ROOT + name);
  const stdin = { contents: `import '${name}';`, resolveDir: ROOT };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  return outputFiles[0].contents;
}

console.log('| Entry | kB | Budget | Ceiling |\n|---|---|---|---|');
for (const { name, budget, ceiling } of ENTRIES) {
  const size = gzipSync(await codeOf(name), { level: 9 }).length / 1000;
  const limit = (most) => (size > most ? `${most}, missed` : most);
  console.log(`| \`${name}\` | ${size.toFixed(0)} | ${limit(budget)} | ${limit(ceiling)} |`);
  if (size > ceiling) process.exitCode = 1;
}
