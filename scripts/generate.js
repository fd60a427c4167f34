// Writes the source files that are made from others: the worker as a string, and the boundaries of maps. They are
// committed, so that the source needs no build step of its own. With `--check` it changes nothing, and fails if one is
// out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { usStates, world } from './atlases.js';
import { BUNDLE_OPTIONS } from './bundle.js';
import { ROOT } from './project.js';

const { outputFiles } = await build({
  ...BUNDLE_OPTIONS,
  entryPoints: ['src/csv/scanner/worker.ts'],
  format: 'iife',
  write: false,
});

const moduleOf = (origin, name, text) =>
  `// Generated from ${origin} by \`npm run generate\`.\nexport const ${name}: string = ${JSON.stringify(text)};\n`;

const FILES = {
  'src/csv/scanner/worker-source.ts': moduleOf('worker.ts', 'WORKER_SOURCE', outputFiles[0].text.trim()),
  'src/geo/atlases/world.ts': moduleOf(
    'Natural Earth (public domain), through world-atlas (ISC),',
    'ATLAS',
    JSON.stringify(world()),
  ),
  'src/geo/atlases/us-states.ts': moduleOf(
    'the U.S. Census Bureau (public domain), through us-atlas (ISC),',
    'ATLAS',
    JSON.stringify(usStates()),
  ),
};

for (const [name, fresh] of Object.entries(FILES)) {
  const path = ROOT + name;
  if (!process.argv.includes('--check')) writeFileSync(path, fresh);
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== fresh)
    throw new Error(`${path} is out of date. Run npm run generate.`);
}
