import { defaultTreeAdapter as parsed, html, parse, type DefaultTreeAdapterTypes as Parsed } from 'parse5';
import { Host, type ElementClass } from './host.js';
import { htmlElement, Template } from './html-elements.js';
import { TreeParent, TreeText, type TreeNode } from './nodes.js';

/** One of our elements, and where it stands in the page's text. */
export interface Placed {
  readonly host: Host;
  readonly line: number;
  /** The line on which CSV inside it starts. */
  readonly dataLine: number | undefined;
  /** The end of its start tag, and the stretch of a declarative shadow root that it already has. */
  readonly inside: number;
  readonly shadow: readonly [start: number, end: number] | undefined;
}

/** A document with no window has no address to keep state in, and one that is hidden refreshes nothing. */
const UNSEEN = {
  defaultView: null,
  visibilityState: 'hidden',
  addEventListener: () => undefined,
  removeEventListener: () => undefined,
};

const isShadowRoot = (node: Parsed.ChildNode): node is Parsed.Template =>
  parsed.isElementNode(node) && node.tagName === 'template' && node.attrs.some(({ name }) => name === 'shadowrootmode');

function firstLineIn(node: Parsed.ChildNode): number | undefined {
  if (parsed.isTextNode(node)) {
    // Counted from the end, since the parser drops a line break after `<pre>`.
    const lines = node.value.trimStart().split('\n');
    return lines[0] ? (node.sourceCodeLocation?.endLine ?? 1) - lines.length + 1 : undefined;
  }
  if (!parsed.isElementNode(node) || isShadowRoot(node) || /^table$|chart-note$/.test(node.tagName)) return undefined;
  const children = ((node as Partial<Parsed.Template>).content ?? node).childNodes;
  const unslotted = children.filter(
    (child) => !parsed.isElementNode(child) || child.attrs.every(({ name }) => name !== 'slot'),
  );
  return unslotted.map(firstLineIn).find(Boolean);
}

/** Parses a page as a browser does. What is inside a template stays inert. */
export function parsePage(
  text: string,
  classOf: (tag: string) => ElementClass | undefined,
): { tree: TreeParent; placed: Placed[] } {
  const tree = Object.assign(new TreeParent(), UNSEEN);
  const placed: Placed[] = [];
  const convert = (nodes: readonly Parsed.ChildNode[], isInert: boolean): TreeNode[] =>
    nodes.flatMap((node): TreeNode | [] => {
      if (parsed.isTextNode(node)) return new TreeText(node.value);
      if (!parsed.isElementNode(node) || isShadowRoot(node)) return [];
      const { tagName, attrs, childNodes, sourceCodeLocation: place } = node;
      const attributes = attrs.map(({ name, value }) => [name, value] as const);
      const own = !isInert && node.namespaceURI === html.NS.HTML && classOf(tagName);
      const host = own ? new Host(own, tagName, attributes) : undefined;
      if (host && place?.startTag) {
        const old = childNodes.find(isShadowRoot)?.sourceCodeLocation;
        const shadow = old ? ([old.startOffset, old.endOffset] as const) : undefined;
        placed.push({
          host,
          line: place.startLine,
          dataLine: firstLineIn(node),
          inside: place.startTag.endOffset,
          shadow,
        });
      }
      const element = host?.node ?? htmlElement(tagName, attributes);
      [element.offset, element.ownerDocument] = [place?.startOffset ?? 0, tree];
      if (element instanceof Template)
        element.content.setChildren(convert((node as Partial<Parsed.Template>).content?.childNodes ?? [], true));
      return element.setChildren(convert(childNodes, isInert));
    });
  // A browser takes the byte order mark off. A space in its place keeps the offsets.
  tree.setChildren(convert(parse(text.replace(/^\ufeff/, ' '), { sourceCodeLocationInfo: true }).childNodes, false));
  return { tree, placed };
}
