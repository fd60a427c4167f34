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

export const BUNDLE_OPTIONS = {
  absWorkingDir: ROOT,
  bundle: true,
  minify: true,
  target: 'es2022',
  // papaparse and lz-string would otherwise hand themselves to a page's RequireJS instead of to the bundle.
  define: { define: 'undefined' },
  plugins: [minifyStyles],
};

export function bundleClassic() {
  return build({
    ...BUNDLE_OPTIONS,
    format: 'iife',
    entryPoints: { 'chartbook.min': 'components/classic.ts', 'chartbook-compat.min': 'compat/classic.ts' },
    outdir: 'dist',
  });
}
