import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer/index.js';
import { ROOT } from './project.js';

/** Our `@property(text('x-label'))` and `@property(flag())` are calls, which the analyzer's Lit plugin cannot read. */
function attributeOf(member) {
  const [, options] = /@property\((.*?)\) /.exec(member.getText()) ?? [];
  if (!options || options.includes('attribute: false')) return undefined;
  return /'(.+?)'/.exec(options)?.[1] ?? member.name.getText();
}

const attributesPlugin = {
  name: 'attributes',
  analyzePhase({ node, moduleDoc }) {
    if (!ts.isClassDeclaration(node)) return;
    const declaration = moduleDoc.declarations.find(({ name }) => name === node.name?.getText());
    if (!declaration) return;
    declaration.members = declaration.members?.filter(
      ({ name, privacy }) => !/^#|EventListener$/.test(name) && privacy !== 'private' && privacy !== 'protected',
    );
    declaration.attributes = node.members.filter(ts.isPropertyDeclaration).flatMap((member) => {
      const field = declaration.members.find(({ name }) => name === member.name.getText());
      const name = attributeOf(member);
      if (!name || !field) return [];
      field.attribute = name;
      const isFlag = member.getText().includes('flag(');
      return [
        { name, fieldName: field.name, description: field.description, type: { text: isFlag ? 'boolean' : 'string' } },
      ];
    });
  },
};

/** The custom elements manifest, from the doc comments of the classes. */
export function makeManifest() {
  const files = readdirSync(`${ROOT}components`, { recursive: true })
    .map((file) => `components/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.ts'))
    .sort();
  const sources = files
    .map((file) => [file, readFileSync(ROOT + file, 'utf8')])
    .filter(([, text]) => /class \w+ extends \w*(?:Element|Chart)\b/.test(text));
  const modules = sources.map(([file, text]) => ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  const manifest = create({ modules, plugins: [attributesPlugin] });

  const classes = manifest.modules.flatMap(({ declarations }) => declarations).filter(({ kind }) => kind === 'class');
  const ancestry = (declaration) =>
    declaration ? [...ancestry(classes.find(({ name }) => name === declaration.superclass?.name)), declaration] : [];
  // The analyzer does not hand slots, parts and custom properties down.
  for (const declaration of classes.filter(({ tagName }) => tagName)) {
    for (const list of ['slots', 'cssParts', 'cssProperties']) {
      const inherited = ancestry(declaration).flatMap((owner) =>
        (owner[list] ?? []).map((item) =>
          owner === declaration ? item : { ...item, inheritedFrom: { name: owner.name } },
        ),
      );
      declaration[list] = [...new Map(inherited.map((item) => [item.name, item])).values()];
    }
  }
  return JSON.parse(JSON.stringify(manifest).replace(/"\/?components\/([^"]*)\.[jt]s"/g, '"dist/components/$1.js"'));
}

export function elementsIn(manifest) {
  return manifest.modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
}

/** Completion data for HTML in VS Code and editors that read its format. */
export function editorData(manifest) {
  const tags = elementsIn(manifest).map(({ tagName, description, attributes }) => ({
    name: tagName,
    description,
    attributes: attributes.map(({ name, description, type }) => ({
      name,
      description,
      ...(type.text === 'boolean' && { valueSet: 'v' }),
    })),
  }));
  return { version: 1.1, tags };
}
