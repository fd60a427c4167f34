import { readFile, writeFile } from 'node:fs/promises';
import { minify } from '@swc/core';
import { build } from 'esbuild';
import { ROOT } from './project.js';
import { writeSiblings } from './siblings.js';

/** Tools that guess a file's format take `global.x`, in a string of papaparse's, for a sign of CommonJS. */
const respellGlobal = {
  name: 'respell-global',
  setup(builder) {
    builder.onLoad({ filter: /papaparse\.min\.js$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace(' global.IS_PAPA_WORKER=', ' (global).IS_PAPA_WORKER='),
    }));
  },
};

export const BUNDLE_OPTIONS = {
  absWorkingDir: ROOT,
  bundle: true,
  minify: true,
  target: 'es2022',
};

async function bundleClassic(entry, outfile, siblings) {
  const { outputFiles } = await build({
    ...BUNDLE_OPTIONS,
    entryPoints: [entry],
    format: 'iife',
    // papaparse and lz-string would otherwise hand themselves to a page's RequireJS instead of to the bundle.
    define: { define: 'undefined' },
    plugins: [respellGlobal, siblings],
    // On a server there is nothing to define, and importing the script does nothing.
    banner: { js: 'globalThis.HTMLElement&&(()=>{' },
    footer: { js: '})();' },
    write: false,
  });
  // A second minifier takes another 4% off the gzipped size. ASCII reads the same whatever charset a page declares.
  const { code } = await minify(outputFiles[0].text, { ecma: 2022, format: { asciiOnly: true } });
  await writeFile(ROOT + outfile, code);
}

/** Makes the classic scripts from the modules in dist/. */
export async function bundleClassics() {
  const siblings = await writeSiblings();
  await bundleClassic('dist/components/classic.js', 'dist/chartbook.min.js', siblings);
  await bundleClassic('dist/compat/classic.js', 'dist/chartbook-compat.min.js', siblings);
}
