// Part of `npm run lint`: fails if modules import each other in a circle. Imports of types count.
import { realpathSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { ROOT } from './project.js';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.mjs'];
const SKIPPED = ['**/node_modules', '**/dist', 'storybook-static'];
/** A wildcard leaves out the folders whose names start with a dot. */
const SEARCHED = ['**/*', '.storybook/**/*'];
const RESOLUTION = { moduleResolution: ts.ModuleResolutionKind.Bundler, allowJs: true };

/** The module that a node names, if it is an import, a re-export, or `import()` as a call or as a type. */
function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier?.text;
  if (ts.isImportTypeNode(node)) return node.argument.literal?.text;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
    const [argument] = node.arguments;
    return ts.isStringLiteralLike(argument) ? argument.text : undefined;
  }
}

function importsOf(file) {
  const found = new Set();
  const visit = (node) => {
    const specifier = specifierOf(node);
    if (specifier?.startsWith('.'))
      found.add(ts.resolveModuleName(specifier, file, RESOLUTION, ts.sys).resolvedModule?.resolvedFileName);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, ts.sys.readFile(file), ts.ScriptTarget.Latest));
  return [...found];
}

/** The shortest chain of imports from a file back to itself, by breadth-first search. */
function shortestCycle(graph, start) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    for (const next of graph.get(file) ?? []) {
      if (next === start) return [...chain, start];
      if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
}

/** Cycles that between them name every file under `root` that is in one. Each starts and ends with the same file. */
export function findCycles(root) {
  const files = ts.sys.readDirectory(root, EXTENSIONS, SKIPPED, SEARCHED).sort();
  const graph = new Map(files.map((file) => [file, importsOf(file)]));
  const cycles = [];
  for (const file of files) {
    const cycle = !cycles.some((known) => known.includes(file)) && shortestCycle(graph, file);
    if (cycle) cycles.push(cycle);
  }
  return cycles.map((cycle) => cycle.map((file) => relative(root, file).replaceAll('\\', '/')));
}

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  const cycles = findCycles(ROOT);
  for (const cycle of cycles) console.error(`Import cycle: ${cycle.join('\n  → ')}`);
  process.exitCode = cycles.length > 0 ? 1 : 0;
}
