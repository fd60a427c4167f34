/** An element of an SVG file, as plain data. Users' text is escaped when that is written, and so stays text. */
export interface SvgNode {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number>>;
  readonly children: readonly SvgNode[];
  readonly text?: string;
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function svgNode(tag: string, attributes: SvgNode['attributes'], content: string | SvgNode[] = []): SvgNode {
  return typeof content === 'string'
    ? { tag, attributes, children: [], text: content }
    : { tag, attributes, children: content };
}

/** For text and for quoted attributes, in XML and in HTML. XML has no way to write control characters or half of a surrogate pair. */
export function escaped(text: string): string {
  if (!/[^ !#-%'-;=?-~]/.test(text)) return text;
  return text.replace(/[&<>"]|(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, (found) => ENTITIES[found] ?? '');
}

export function svgText({ tag, attributes, children, text = '' }: SvgNode): string {
  let pairs = '';
  for (const name in attributes) pairs += ` ${name}="${escaped(String(attributes[name]))}"`;
  const content = escaped(text) + children.map(svgText).join('');
  return `<${tag}${pairs}${content ? `>${content}</${tag}>` : '/>'}`;
}
