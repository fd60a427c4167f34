// The public surface of the build. `npm run surface` records what is new, and never drops a name.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { elementsIn } from './manifest.js';
import { ROOT } from './project.js';

const SNAPSHOT = `${ROOT}test/fixtures/surface.json`;
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** The members that we declare on an exported class, interface, object or namespace. Those of elements are in the manifest. */
function membersOf(checker, symbol) {
  const ours = (type) =>
    type
      .getProperties()
      .filter(
        ({ name, declarations }) =>
          /^[a-z$]/i.test(name) && !declarations?.[0]?.getSourceFile().fileName.includes('/node_modules/typescript/'),
      )
      .map(({ name }) => name)
      .filter((name) => name !== 'prototype');
  const hasInstances = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
  const instance = hasInstances ? checker.getDeclaredTypeOfSymbol(symbol) : undefined;
  if (instance?.getProperty('shadowRoot')) return [];
  return [
    ...(symbol.flags & ts.SymbolFlags.Value ? ours(checker.getTypeOfSymbol(symbol)) : []).map((name) => `.${name}`),
    ...(instance ? ours(instance).map((name) => `#${name}`) : []),
  ];
}

/** Names come from the declarations, which leave out what is internal. A value counts only if it can be imported too. */
async function entrySurface({ name: packageName, exports }) {
  const entries = Object.entries(exports).filter(([, target]) => target.types && target.default);
  const program = ts.createProgram(
    entries.map(([, { types }]) => ROOT + types),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const surface = {};
  for (const [path, { types }] of entries) {
    const entry = path.replace('.', packageName);
    const values = await import(entry);
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ROOT + types)));
    surface[entry] = symbols.flatMap((symbol) => {
      const { name } = symbol;
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      const label = name in values ? name : `type ${name}`;
      return name === 'default' ? name : [label, ...membersOf(checker, target).map((member) => label + member)];
    });
  }
  return surface;
}

function elementSurface({ attributes, members, events, slots, cssParts, cssProperties }) {
  const lists = {
    attribute: attributes,
    property: members.filter(({ kind }) => kind === 'field'),
    method: members.filter(({ kind }) => kind === 'method'),
    event: events,
    slot: slots,
    part: cssParts,
    style: cssProperties,
  };
  return Object.entries(lists).flatMap(([kind, list = []]) => list.map(({ name }) => `${kind} ${name || '(default)'}`));
}

/** The public names in dist/, by entry or tag, and the keys of phrases. `Table.from` is static, and `Table#sort` is on an instance. */
export async function currentSurface() {
  const project = readJson(`${ROOT}package.json`);
  const elements = elementsIn(readJson(ROOT + project.customElements));
  const { english } = await import('../dist/src/messages/english/all.js');
  return {
    messages: Object.keys(english),
    ...(await entrySurface(project)),
    ...Object.fromEntries(elements.map((element) => [`<${element.tagName}>`, elementSurface(element)])),
  };
}

export const recordedSurface = () => readJson(SNAPSHOT);

/** The names in `wanted` that `surface` lacks. */
export function missingFrom(surface, wanted) {
  return Object.entries(wanted).flatMap(([owner, names]) =>
    names.filter((name) => !surface[owner]?.includes(name)).map((name) => `${owner}: ${name}`),
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [recorded, current] = [recordedSurface(), await currentSurface()];
  const merged = Object.keys({ ...recorded, ...current })
    .sort()
    .map((owner) => [owner, [...new Set([...(recorded[owner] ?? []), ...(current[owner] ?? [])])].sort()]);
  writeFileSync(SNAPSHOT, `${JSON.stringify(Object.fromEntries(merged), null, 2)}\n`);
  console.log(missingFrom(recorded, current).join('\n') || 'Nothing is new.');
}
