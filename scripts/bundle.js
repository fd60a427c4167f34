import { readFile } from 'node:fs/promises';
import { build, transform } from 'esbuild';
import { ROOT } from './project.js';

/** Minifies the `css` templates of the components. None has an expression in it. */
const minifyStyles = {
  name: 'minify-styles',
  setup(builder) {
    builder.onLoad({ filter: /components[/\\].*styles\.ts$/ }, async ({ path }) => {
      const parts = (await readFile(path, 'utf8')).split(/(?<=\bcss`)([^`]*)/);
      const minify = async (css) =>
        (await transform(css.replaceAll('\\\\', '\\'), { loader: 'css', minifyWhitespace: true })).code
          .trim()
          .replaceAll('\\', '\\\\');
      return {
        contents: (await Promise.all(parts.map((part, index) => (index % 2 ? minify(part) : part)))).join(''),
        loader: 'ts',
      };
    });
  },
};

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
  // papaparse and lz-string would otherwise hand themselves to a page's RequireJS instead of to the bundle.
  define: { define: 'undefined' },
  plugins: [minifyStyles, respellGlobal],
};

export function bundleClassic() {
  return build({
    ...BUNDLE_OPTIONS,
    format: 'iife',
    // On a server there is nothing to define, and importing the script does nothing.
    banner: { js: 'globalThis.HTMLElement&&(()=>{' },
    footer: { js: '})();' },
    entryPoints: { 'chartbook.min': 'components/classic.ts', 'chartbook-compat.min': 'compat/classic.ts' },
    outdir: 'dist',
  });
}
