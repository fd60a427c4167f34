// A classic script cannot be split, so its boundaries and its readers of other formats are files beside it.
import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './project.js';

const FORMATS = ['archive', 'workbook', 'json', 'parquet', 'arrow'];
const OPTIONS = { absWorkingDir: ROOT, bundle: true, minify: true, target: 'es2022', write: false, metafile: true };

async function writeAtlas(name) {
  const { ATLAS } = await import(`../dist/src/geo/atlases/${name}.js`);
  const text = JSON.stringify(ATLAS).replace(
    /[^\0-~]/g,
    (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const credit = (await readFile(`${ROOT}src/geo/atlases/${name}.ts`, 'utf8')).split(' by `')[0];
  await writeFile(
    `${ROOT}dist/chartbook-${name}.js`,
    `${credit}\n(globalThis[Symbol.for('chartbook.atlases')] ??= {})['${name}'] = ${text};\n`,
  );
}

const swapLoaders = (builder) => {
  const swaps = { 'load-atlas': 'geo-map/sibling-atlas', 'load-reader': 'shared/sibling-reader' };
  for (const [from, to] of Object.entries(swaps))
    builder.onResolve({ filter: new RegExp(`/${from}\\.js$`) }, () => ({ path: `${ROOT}dist/components/${to}.js` }));
};

/** Bundles a reader without the modules in `core`, and notes in `shared` the module of each name that it takes from them. */
async function bundleReader(format, core, shared) {
  const setup = (builder) =>
    builder.onResolve({ filter: /^\./ }, async ({ path, importer, resolveDir }) => {
      const file = relative(ROOT, join(resolveDir, path)).replaceAll('\\', '/');
      if (!core.has(file)) return undefined;
      const imports = (await readFile(importer, 'utf8')).matchAll(/^(?:im|ex)port \{([^}]*)\} from '(.*)'/gm);
      for (const name of [...imports].flatMap(([, names, from]) => (from === path ? names.match(/\w+/g) : []))) {
        if ((shared.get(name) ?? file) !== file) throw new Error(`The readers import two things called ${name}.`);
        shared.set(name, file);
      }
      return { path: 'core', external: true };
    });
  const entryPoints = [`dist/src/formats/${format}/read-${format}.js`];
  const { outputFiles } = await build({ ...OPTIONS, entryPoints, format: 'cjs', plugins: [{ name: 'core', setup }] });
  return outputFiles[0].text;
}

/**
 * Writes the files, and returns the plugin that makes a classic script use them. A reader takes `Table`, the CSV rules
 * and the phrases from the script that loads it, so there is one copy of each.
 */
export async function writeSiblings() {
  for (const name of ['world', 'us-states']) await writeAtlas(name);
  const plugins = [{ name: 'loaders', setup: swapLoaders }];
  const { metafile, outputFiles } = await build({
    ...OPTIONS,
    entryPoints: ['dist/src/data.js'],
    format: 'esm',
    plugins,
  });
  const [core, shared] = [new Set(Object.keys(metafile.inputs)), new Map()];
  const readers = [];
  for (const format of FORMATS) readers.push(await bundleReader(format, core, shared));
  const digest = createHash('sha256')
    .update(outputFiles[0].text + [...shared.keys()].sort())
    .digest('hex')
    .slice(0, 8);
  for (const [index, format] of FORMATS.entries()) {
    await writeFile(
      `${ROOT}dist/chartbook-${format}.js`,
      `(globalThis[Symbol.for('chartbook.readers')]??={})['${format} ${digest}']=(core)=>((require,module)=>{${readers[index]}return module.exports})(()=>core,{});\n`,
    );
  }
  const names = [...shared].sort();
  const supplied = [
    ...names.map(([name, file]) => `import { ${name} as $${name} } from ${JSON.stringify(ROOT + file)};`),
    `const SHARED_CODE = { ${names.map(([name]) => `${name}: $${name}`)} }, SHARED_DIGEST = '${digest}';`,
  ];
  const setup = (builder) => {
    swapLoaders(builder);
    builder.onLoad({ filter: /sibling-reader\.js$/ }, async ({ path }) => ({
      contents: supplied.join('\n') + (await readFile(path, 'utf8')),
    }));
  };
  return { name: 'siblings', setup };
}
