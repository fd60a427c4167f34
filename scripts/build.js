// Builds dist/: an ES module and its types for each source file, the classic script, and data for editors.
import { rmSync, writeFileSync } from 'node:fs';
import { prepareDependencies, ROOT, run } from './project.js';

prepareDependencies();
const { bundleClassic } = await import('./bundle.js');
const { editorData, makeManifest } = await import('./manifest.js');

rmSync(`${ROOT}dist`, { recursive: true, force: true });
if (!run(process.execPath, ['node_modules/typescript/bin/tsc'])) process.exit(1);
await bundleClassic();

const manifest = makeManifest();
writeFileSync(`${ROOT}dist/custom-elements.json`, JSON.stringify(manifest));
writeFileSync(`${ROOT}dist/html-data.json`, JSON.stringify(editorData(manifest)));
