// `npm run docs`: writes the generated parts of docs/, which stand between `<!-- reference: … -->` and `<!-- end -->`.
// With `--check` it changes nothing, and fails if any is out of date.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { english } from '../src/messages/english/all.ts';
import { makeManifest } from './manifest.js';
import { ROOT } from './project.js';

const classes = makeManifest().modules.flatMap(({ declarations }) => declarations);
const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
const code = (text) => `\`${cell(text)}\``;
const table = (headers, rows) =>
  rows.length === 0
    ? ''
    : [headers, headers.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |\n`).join('');

/** The classes that others build on, by the page that describes them. */
const PAGES = {
  DataOptionsElement: 'DataElement',
  DataElement: 'DataElement',
  ChartOptionsElement: 'ChartElement',
  ChartElement: 'ChartElement',
  MapElement: 'ChartElement',
  TableOptionsElement: 'DataTable',
  TableFormElement: 'DataTable',
};

/** What a class has, less what another page describes. */
function classReference(name) {
  const declaration = classes.find((each) => each.name === name);
  const own = (list) =>
    (declaration[list] ?? []).filter(({ inheritedFrom }) => (PAGES[inheritedFrom?.name] ?? name) === name);
  const described = (header, list, label = ({ name }) => code(name)) =>
    table(
      [header, 'Meaning'],
      list.map((item) => [label(item), cell(item.description)]),
    );
  const signature = ({ name, kind, parameters = [] }) =>
    code(kind === 'method' ? `${name}(${parameters.map((each) => each.name).join(', ')})` : name);
  return [
    described('Attribute', own('attributes')),
    described(
      'Member',
      own('members').filter(({ attribute, description }) => !attribute && description),
      signature,
    ),
    described('Event', own('events')),
    described('Slot', own('slots'), ({ name }) => (name ? code(name) : '(children)')),
    described('Part', own('cssParts')),
    described('Custom property', own('cssProperties')),
  ]
    .filter(Boolean)
    .join('\n');
}

function messagesReference() {
  const rows = Object.entries(english).map(([key, message]) => [
    code(key),
    cell(message.other ?? message).replaceAll('<', '&lt;'),
    message.other ? 'yes' : '',
  ]);
  return table(['Key', 'English', 'Plural forms'], rows);
}

const stale = [];
for (const file of readdirSync(`${ROOT}docs`, { recursive: true }).filter((name) => name.endsWith('.md'))) {
  const path = `${ROOT}docs/${file}`;
  const text = readFileSync(path, 'utf8');
  const fresh = text.replace(
    /(<!-- reference: (\w+) -->\n)[^]*?(?=<!-- end -->)/g,
    (_, start, name) => start + (name === 'messages' ? messagesReference() : classReference(name)),
  );
  if (fresh === text) continue;
  if (process.argv.includes('--check')) stale.push(file);
  else writeFileSync(path, fresh);
}
if (stale.length > 0) throw new Error(`Out of date: ${stale.join(', ')}. Run npm run docs.`);
