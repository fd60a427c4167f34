// Bundles the worker into a string, which is committed so that the source needs no build step of its own.
// With `--check` it changes nothing, and fails if the string is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { BUNDLE_OPTIONS } from './bundle.js';
import { ROOT } from './project.js';

const path = `${ROOT}src/csv/scanner/worker-source.ts`;
const { outputFiles } = await build({
  ...BUNDLE_OPTIONS,
  entryPoints: ['src/csv/scanner/worker.ts'],
  format: 'iife',
  write: false,
});
const fresh = `// Generated from worker.ts by \`npm run generate\`.\nexport const WORKER_SOURCE: string = ${JSON.stringify(outputFiles[0].text.trim())};\n`;

if (!process.argv.includes('--check')) writeFileSync(path, fresh);
else if (!existsSync(path) || readFileSync(path, 'utf8') !== fresh)
  throw new Error(`${path} is out of date. Run npm run generate.`);
