import { nothing, type TemplateResult } from 'lit';
import { getDirectiveClass, isTemplateResult, TemplateResultType } from 'lit/directive-helpers.js';
import { PartType, type PartInfo } from 'lit/directive.js';
import { defaultTreeAdapter as parsed, parseFragment, type DefaultTreeAdapterTypes as Parsed } from 'parse5';
import { perObject } from '../../src/cache/memo.js';
import { TreeElement, TreeText, type TreeNode } from './nodes.js';

/** Turns Lit's templates into nodes. Only our own markup is parsed, so values stay text, as they do in a browser. */

/** It stands on both sides of a value's number, in an attribute or in a comment. */
const MARK = '\ue000';

/** The properties that have an attribute for their first state. Lit sets them, and parse5 has their names in lower case. */
const AS_TEXT: Record<string, string> = { '.style': 'style', '.value': 'value', '.defaultvalue': 'value' };
const AS_FLAG = new Set(['.checked', '.selected']);

function marked(strings: TemplateStringsArray): string {
  return strings.reduce((text, next, place) => {
    const mark = `${MARK}${place - 1}${MARK}`;
    const isInTag = /<[a-z][^<>]*$/i.test(text);
    // Bare, a value would take the slash of a tag that closes itself.
    return text + (!isInTag ? `<!--${mark}-->` : text.endsWith('=') ? `"${mark}"` : mark) + next;
  });
}

const htmlOf = perObject((strings: TemplateStringsArray) => parseFragment(marked(strings)).childNodes);
const svgOf = perObject(
  (strings: TemplateStringsArray) => (parseFragment(`<svg>${marked(strings)}</svg>`).childNodes[0] as Parsed.Element).childNodes,
);

/** What a directive gives at its first rendering. */
function resolved(value: unknown, type: PartType): unknown {
  const Directive = getDirectiveClass(value);
  if (!Directive) return value;
  const { values } = value as { values: unknown[] };
  return resolved(new Directive({ type } as PartInfo).render(...values), type);
}

function attributeOf({ name, value: text }: Parsed.Element['attrs'][number], values: readonly unknown[]): [string, string][] {
  if (!text.includes(MARK)) return [[name, text]];
  if (name.startsWith('@')) return [];
  const pieces = text.split(MARK).map((piece, place) => (place % 2 ? resolved(values[Number(piece)], PartType.ATTRIBUTE) : piece));
  if (pieces.includes(nothing)) return [];
  if (name.startsWith('?') || AS_FLAG.has(name)) return pieces[1] ? [[name.slice(1), '']] : [];
  const value = pieces.map((piece) => String(piece ?? '')).join('');
  return !name.startsWith('.') ? [[name, value]] : AS_TEXT[name] && value ? [[AS_TEXT[name], value]] : [];
}

function filled(nodes: readonly Parsed.ChildNode[], values: readonly unknown[]): TreeNode[] {
  return nodes.flatMap((node) => {
    if (parsed.isTextNode(node)) return new TreeText(node.value.replace(/\n\s+/g, '\n'));
    if (parsed.isCommentNode(node)) return nodesOf(values[Number(node.data.slice(1, -1))]);
    const { tagName, attrs, childNodes } = node as Parsed.Element;
    const attributes = attrs.flatMap((attribute) => attributeOf(attribute, values));
    return new TreeElement(tagName, attributes).setChildren(filled(childNodes, values));
  });
}

/** Takes whatever Lit can render. */
export function nodesOf(given: unknown): TreeNode[] {
  const value = resolved(given, PartType.CHILD);
  if (value === nothing || value === undefined || value === null || value === '') return [];
  if (isTemplateResult(value)) {
    const { strings, values } = value as TemplateResult;
    return filled((isTemplateResult(value, TemplateResultType.SVG) ? svgOf : htmlOf)(strings), values);
  }
  return typeof value === 'object' && Symbol.iterator in value
    ? [...(value as Iterable<unknown>)].flatMap(nodesOf)
    : [new TreeText(String(value))];
}
