// Builds dist/: an ES module and its types for each source file, and the classic script.
import { rmSync } from 'node:fs';
import { prepareDependencies, ROOT, run } from './project.js';

prepareDependencies();
const { bundleClassic } = await import('./bundle.js');

rmSync(`${ROOT}dist`, { recursive: true, force: true });
if (!run(process.execPath, ['node_modules/typescript/bin/tsc'])) process.exit(1);
await bundleClassic();
