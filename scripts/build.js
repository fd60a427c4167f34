// Builds dist/: an ES module and its types for each source file, the classic script, and data for editors.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { prepareDependencies, ROOT, run } from './project.js';

prepareDependencies();
const { bundleClassics } = await import('./bundle.js');
const { bundleRender } = await import('./bundle-render.js');
const { editorData, makeManifest } = await import('./manifest.js');
const { minifyTemplates } = await import('./templates.js');

rmSync(`${ROOT}dist`, { recursive: true, force: true });
if (!run(process.execPath, ['node_modules/typescript/bin/tsc'])) process.exit(1);
for (const file of readdirSync(`${ROOT}dist/components`, { recursive: true }).filter((name) => name.endsWith('.js'))) {
  const path = `${ROOT}dist/components/${file}`;
  writeFileSync(path, minifyTemplates(readFileSync(path, 'utf8')));
}
await bundleClassics();
await bundleRender();

const manifest = makeManifest();
writeFileSync(`${ROOT}dist/custom-elements.json`, JSON.stringify(manifest));
writeFileSync(`${ROOT}dist/html-data.json`, JSON.stringify(editorData(manifest)));
