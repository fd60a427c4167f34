import { compile, type Options } from 'css-select';
import type { Selector } from 'css-what';
import { escaped } from '../../components/chart/svg-node.js';
import { ELEMENT_NODE, PRECEDING, TEXT_NODE } from '../../components/shared/dom.js';
import { perKey } from '../../src/cache/memo.js';

/**
 * The little of the DOM that the elements read as they update. A DOM library would have to put its classes in the
 * globals of the program that calls us, before Lit is loaded. There are no private fields, since an element takes on
 * these members.
 */

export type TreeNode = TreeElement | TreeText;

const [FRAGMENT_NODE, FOLLOWING] = [11, 4];
const VOID = new Set('area base br col embed hr img input link meta source track wbr'.split(' '));

export const isTreeElement = (node: TreeNode | TreeParent | null): node is TreeElement =>
  node?.nodeType === ELEMENT_NODE;

export class TreeText {
  readonly nodeType = TEXT_NODE;
  readonly nodeName = '#text';
  parentNode: TreeParent | null = null;
  readonly data: string;

  constructor(data: string) {
    this.data = data;
  }

  get textContent(): string {
    return this.data;
  }
}

type Selecting = Options<TreeNode | TreeParent, TreeElement>;

const SELECTING: Selecting = {
  cacheResults: false,
  adapter: {
    isTag: isTreeElement,
    getAttributeValue: (element, name) => element.getAttribute(name) ?? undefined,
    getChildren: (node) => ('childNodes' in node ? node.childNodes : []),
    getName: (element) => element.localName.toLowerCase(),
    getParent: (element) => element.parentElement,
    getSiblings: (node) => node.parentNode?.childNodes ?? [node],
    getText: (node) => node.textContent,
    hasAttrib: (element, name) => element.hasAttribute(name),
    removeSubsets: (nodes) => nodes,
  },
};

export type Matcher = (element: TreeElement) => boolean;

/** It throws for a selector that cannot be matched without a browser. */
export function matcherOf(selector: string | Selector[][]): Matcher {
  return compile<TreeNode | TreeParent, TreeElement>(selector, SELECTING);
}

/** Only our own code selects by text, so there are few. */
const ownMatcher = perKey((selector: string) => matcherOf(selector));

function matcherIn(context: TreeParent, selector: string): Matcher {
  return selector.includes(':scope')
    ? compile(selector, { ...SELECTING, context, relativeSelector: false })
    : ownMatcher(selector);
}

/** Adds the descendants that match to `found`, until that has `most`. */
function collect({ childNodes }: TreeParent, matches: Matcher, found: TreeElement[], most: number): TreeElement[] {
  for (let place = 0; place < childNodes.length && found.length < most; place++) {
    const node = childNodes[place];
    if (!isTreeElement(node)) continue;
    if (matches(node)) found.push(node);
    collect(node, matches, found, most);
  }
  return found;
}

/** A document, a shadow root or the content of a template; and the base of an element. */
export class TreeParent {
  nodeType: number = FRAGMENT_NODE;
  parentNode: TreeParent | null = null;
  childNodes: TreeNode[] = [];
  /** Of a shadow root. */
  host?: TreeElement;

  get children(): TreeElement[] {
    return this.childNodes.filter(isTreeElement);
  }

  get firstElementChild(): TreeElement | null {
    return this.childNodes.find(isTreeElement) ?? null;
  }

  get textContent(): string {
    return this.childNodes.map(({ textContent }) => textContent).join('');
  }

  get innerHTML(): string {
    return this.childNodes.map((node) => (isTreeElement(node) ? node.outerHTML : escaped(node.data))).join('');
  }

  hasChildNodes(): boolean {
    return this.childNodes.length > 0;
  }

  setChildren(nodes: TreeNode[]): this {
    for (const node of nodes) node.parentNode = this;
    this.childNodes = nodes;
    return this;
  }

  getRootNode(): TreeParent {
    return this.parentNode?.getRootNode() ?? this;
  }

  getElementById(id: string): TreeElement | null {
    return collect(this, (element) => element.id === id, [], 1)[0] ?? null;
  }

  querySelector(selector: string): TreeElement | null {
    return collect(this, matcherIn(this, selector), [], 1)[0] ?? null;
  }

  querySelectorAll(selector: string): TreeElement[] {
    return collect(this, matcherIn(this, selector), [], Infinity);
  }
}

export class TreeElement extends TreeParent {
  override nodeType = ELEMENT_NODE;
  localName: string;
  attributeValues: Map<string, string>;
  /** Where it starts in the page's text. */
  offset = 0;
  ownerDocument?: TreeParent;

  constructor(localName: string, attributes: Iterable<readonly [string, string]> = []) {
    super();
    this.localName = localName;
    this.attributeValues = new Map(attributes);
  }

  get nodeName(): string {
    return this.localName.toUpperCase();
  }

  get attributes(): { name: string; value: string }[] {
    return Array.from(this.attributeValues, ([name, value]) => ({ name, value }));
  }

  get id(): string {
    return this.getAttribute('id') ?? '';
  }

  get className(): string {
    return this.getAttribute('class') ?? '';
  }

  get slot(): string {
    return this.getAttribute('slot') ?? '';
  }

  get parentElement(): TreeElement | null {
    return isTreeElement(this.parentNode) ? this.parentNode : null;
  }

  get outerHTML(): string {
    const pairs = this.attributes.map(({ name, value }) => (value ? ` ${name}="${escaped(value)}"` : ` ${name}`));
    const start = `<${this.localName}${pairs.join('')}>`;
    return VOID.has(this.localName) ? start : `${start}${this.innerHTML}</${this.localName}>`;
  }

  getAttribute(name: string): string | null {
    return this.attributeValues.get(name) ?? null;
  }

  getAttributeNames(): string[] {
    return [...this.attributeValues.keys()];
  }

  hasAttribute(name: string): boolean {
    return this.attributeValues.has(name);
  }

  setAttribute(name: string, value: string): void {
    this.attributeValues.set(name, value);
  }

  removeAttribute(name: string): void {
    this.attributeValues.delete(name);
  }

  matches(selector: string): boolean {
    return ownMatcher(selector)(this);
  }

  closest(selector: string): TreeElement | null {
    return this.matches(selector) ? this : (this.parentElement?.closest(selector) ?? null);
  }

  compareDocumentPosition(other: TreeElement): number {
    return other.offset < this.offset ? PRECEDING : FOLLOWING;
  }

  replaceWith(...nodes: TreeNode[]): void {
    this.parentNode?.setChildren(this.parentNode.childNodes.flatMap((node) => (node === this ? nodes : node)));
  }
}

/** For the code that it stands in for the DOM to. */
export const asElement = (element: TreeElement): Element => element as unknown as Element;
export const asTree = (element: Element): TreeElement => element as unknown as TreeElement;
