// `npm run size`: what the built entries weigh in a user's bundle, minified and gzipped. It fails if one outgrows its ceiling.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { ROOT } from './project.js';

/** In kB. No entry is within its budget yet, so the ceiling stops it from drifting further. A ceiling rises only with a feature that earns it. */
const ENTRIES = [
  { name: 'chartbook/line-graph', budget: 70, ceiling: 255 },
  { name: 'chartbook/data-table', budget: 55, ceiling: 164 },
  { name: 'dist/chartbook.min.js', budget: 140, ceiling: 397 },
];

const gzipped = (code) => gzipSync(code, { level: 9 }).length / 1000;

/** What a page fetches at once: the entry and its static imports, without what is loaded on demand. */
async function sizeOf(name) {
  if (name.startsWith('dist/')) return gzipped(readFileSync(ROOT + name));
  const stdin = { contents: `import '${name}';`, resolveDir: ROOT };
  const options = {
    bundle: true,
    minify: true,
    format: 'esm',
    splitting: true,
    outdir: 'out',
    write: false,
    metafile: true,
  };
  const { outputFiles, metafile } = await build({ ...options, stdin });
  const files = new Set(['out/stdin.js']);
  for (const file of files)
    for (const { path, kind } of metafile.outputs[file].imports) if (kind === 'import-statement') files.add(path);
  const paths = [...files].map((file) => resolve(file));
  return gzipped(Buffer.concat(outputFiles.filter(({ path }) => paths.includes(path)).map(({ contents }) => contents)));
}

console.log('| Entry | kB | Budget | Ceiling |\n|---|---|---|---|');
for (const { name, budget, ceiling } of ENTRIES) {
  const size = await sizeOf(name);
  const limit = (most) => (size > most ? `${most}, missed` : most);
  console.log(`| \`${name}\` | ${size.toFixed(0)} | ${limit(budget)} | ${limit(ceiling)} |`);
  if (size > ceiling) process.exitCode = 1;
}
