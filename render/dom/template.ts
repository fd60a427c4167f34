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

/** What a directive gives at its first rendering. */
function resolved(value: unknown, type: PartType): unknown {
  const Directive = getDirectiveClass(value);
  if (!Directive) return value;
  const { values } = value as { values: unknown[] };
  return resolved(new Directive({ type } as PartInfo).render(...values), type);
}

/** Adds what one part of a template comes to, with these values. */
type Filler<Target> = (values: readonly unknown[], into: Target) => void;

function attributeFiller({ name, value: text }: Parsed.Element['attrs'][number]): Filler<Map<string, string>> | [] {
  const pieces = text.split(MARK);
  const isFlag = name.startsWith('?') || AS_FLAG.has(name);
  const own = isFlag ? name.slice(1) : /^[.@]/.test(name) ? AS_TEXT[name] : name;
  if (!own) return [];
  return (values, into) => {
    let whole = pieces[0];
    for (let place = 1; place < pieces.length; place += 2) {
      const value = resolved(values[Number(pieces[place])], PartType.ATTRIBUTE);
      if (value === nothing || (own !== name && !value)) return;
      whole += String(value ?? '') + pieces[place + 1];
    }
    into.set(own, isFlag ? '' : whole);
  };
}

function nodeFiller(node: Parsed.ChildNode): Filler<TreeNode[]> {
  if (parsed.isCommentNode(node)) {
    const place = Number(node.data.slice(1, -1));
    return (values, into) => addNodes(values[place], into);
  }
  if (parsed.isTextNode(node)) {
    const text = node.value.replace(/\n\s+/g, '\n');
    return (_, into) => into.push(new TreeText(text));
  }
  const { tagName, attrs, childNodes } = node as Parsed.Element;
  const [attributes, children] = [attrs.flatMap(attributeFiller), childNodes.map(nodeFiller)];
  return (values, into) => {
    const element = new TreeElement(tagName);
    const nodes: TreeNode[] = [];
    for (const fill of attributes) fill(values, element.attributeValues);
    for (const fill of children) fill(values, nodes);
    into.push(element.setChildren(nodes));
  };
}

const htmlOf = perObject((strings: TemplateStringsArray) => parseFragment(marked(strings)).childNodes.map(nodeFiller));
const svgOf = perObject((strings: TemplateStringsArray) =>
  (parseFragment(`<svg>${marked(strings)}</svg>`).childNodes[0] as Parsed.Element).childNodes.map(nodeFiller),
);

function addNodes(given: unknown, into: TreeNode[]): void {
  const value = resolved(given, PartType.CHILD);
  if (value === nothing || value === undefined || value === null || value === '') return;
  if (isTemplateResult(value)) {
    const { strings, values } = value as TemplateResult;
    for (const fill of (isTemplateResult(value, TemplateResultType.SVG) ? svgOf : htmlOf)(strings)) fill(values, into);
  } else if (typeof value === 'object' && Symbol.iterator in value)
    for (const each of value as Iterable<unknown>) addNodes(each, into);
  else into.push(new TreeText(String(value)));
}

/** Takes whatever Lit can render. */
export function nodesOf(view: unknown): TreeNode[] {
  const nodes: TreeNode[] = [];
  addNodes(view, nodes);
  return nodes;
}
