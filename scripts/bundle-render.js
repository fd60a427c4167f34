import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './project.js';

const FOLDER = `${ROOT}dist/render`;

/** These stay modules of their own: the phrases and the error class, to be those of the other entries, and the boundaries for their size. */
const SHARED = /^\.\.\/src\/(?:messages|geo\/atlases)\//;

const keepShared = {
  name: 'keep-shared',
  setup: (builder) =>
    builder.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const own = relative(FOLDER, join(resolveDir, path)).replaceAll('\\', '/');
      return SHARED.test(own) ? { path: own, external: true } : undefined;
    }),
};

/** Joins the modules of `chartbook/render` and of the command, since Node.js takes most of a second to load them one by one. */
export async function bundleRender() {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: [`${FOLDER}/index.js`, `${FOLDER}/bin.js`],
    outdir: FOLDER,
    allowOverwrite: true,
    bundle: true,
    splitting: true,
    minifyWhitespace: true,
    lineLimit: 200,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    plugins: [keepShared],
    write: false,
  });
  for (const file of readdirSync(FOLDER, { recursive: true })) if (file.endsWith('.js')) rmSync(join(FOLDER, file));
  for (const { path, contents } of outputFiles)
    writeFileSync(path, contents, { mode: path.endsWith('bin.js') ? 0o755 : 0o644 });
}
