import { elementsIn, makeManifest } from '../scripts/manifest.js';

/** A list such as "`ci` (an interval), `se` or `sd`". Values with a colon are examples, so they make no list. */
const CHOICES = /(?:`[^` ]+`(?: \([^)]*\))?,? )+or `[^` :]+`/;

const quotedIn = (text) => text.split('`').filter((_, index) => index % 2);

/** The values that a description lists, or with which it starts. */
function choicesIn(description) {
  const listed = quotedIn(CHOICES.exec(description)?.[0] ?? (description.startsWith('`') ? description : ''));
  return listed.some((value) => value.includes(':')) ? [] : listed;
}

function controlFor({ type, description }, field) {
  if (type.text === 'boolean') return { control: { type: 'boolean' } };
  if (/^number\b/.test(field.type?.text)) return { control: { type: 'number' } };
  // A flag that also takes a word, as `stacked` takes `percent`.
  const isFlag = field.type?.text === 'boolean | string | undefined';
  const options = isFlag ? [true, ...quotedIn(description)] : choicesIn(description);
  return options.length > 0 ? { control: { type: 'select' }, options } : { control: { type: 'text' } };
}

function argTypesOf({ attributes, members, events = [], slots, cssParts, cssProperties }) {
  const row = (key, category, { name, description, type }, control = { control: false }) => [
    key,
    { name, description, table: { category, type: { summary: type?.text } }, ...control },
  ];
  const fieldOf = ({ fieldName }) => members.find(({ name }) => name === fieldName);
  const text = { control: { type: 'text' } };
  // An element's own attributes come before those that it shares with others.
  const ownFirst = attributes.toSorted((a, b) => Boolean(a.inheritedFrom) - Boolean(b.inheritedFrom));
  return Object.fromEntries([
    ...ownFirst.map((item) => row(item.name, 'attributes', item, controlFor(item, fieldOf(item)))),
    ...slots.map((item) =>
      item.name
        ? row(`slot:${item.name}`, 'slots', item)
        : row('content', 'slots', { ...item, name: '(children)' }, text),
    ),
    ...members
      .filter(({ attribute, description }) => !attribute && description)
      .map((item) => row(item.name, item.kind === 'method' ? 'methods' : 'properties', item)),
    ...events.map((item) => row(`event:${item.name}`, 'events', item)),
    ...cssProperties.map((item) => row(item.name, 'custom properties', item, text)),
    ...cssParts.map((item) => row(`part:${item.name}`, 'parts', item)),
  ]);
}

/** For each tag, the text and the controls of its docs page, and the names of its events. */
export function describeElements() {
  return Object.fromEntries(
    elementsIn(makeManifest()).map((element) => [
      element.tagName,
      {
        description: element.description,
        argTypes: argTypesOf(element),
        events: element.events?.map(({ name }) => name) ?? [],
      },
    ]),
  );
}
