import { joinRows } from '../../../src/csv/papa.js';
import { childNodesOf, isChartChild } from '../chart-children.js';
import { isElement, isTag, isText } from '../dom.js';

/** CSV that was written inside an element. */
export interface InlineCsv {
  readonly text: string;
  /** It came from an HTML table, and so has commas whatever `delimiter` says. */
  readonly isFromTable: boolean;
  /** Something that the HTML parser took for a tag, though it is none. */
  readonly brokenTag?: string;
}

const HOLDERS =
  'script[type^="text/csv" i], script[type^="text/tab-separated-values" i], pre, textarea, template, table';

/** A prerendered one stays a template if the page came through `innerHTML`. */
const SHADOW_ROOT = 'template[shadowrootmode]';

/**
 * Removes the blank lines around text and the indentation that its lines share. A first line that starts right at
 * the tag has no indentation to compare: some template compilers strip it.
 */
export function dedent(text: string): string {
  const lines = text.split('\n');
  const first = lines.findIndex((line) => line.trim() !== '');
  if (first < 0) return '';
  const kept = lines.slice(first, lines.findLastIndex((line) => line.trim() !== '') + 1);
  let shared: string | undefined;
  for (const [index, line] of kept.entries()) {
    const indent = /^[ \t]*/.exec(line)?.[0] ?? '';
    if (line.trim() === '' || (index === 0 && first === 0 && indent === '')) continue;
    shared ??= indent;
    while (!indent.startsWith(shared)) shared = shared.slice(0, -1);
  }
  return kept.map((line) => (shared && line.startsWith(shared) ? line.slice(shared.length) : line)).join('\n');
}

/** The text as it was typed: what the HTML parser made into elements is written out as tags again. */
function typedText(nodes: Iterable<Node>, brokenTags: string[]): string {
  return Array.from(nodes, (node) => {
    if (isText(node)) return node.data;
    if (!isElement(node)) return '';
    const attributes = Array.from(node.attributes, ({ name, value }) => (value ? ` ${name}="${value}"` : ` ${name}`));
    const opening = `<${node.localName}${attributes.join('')}>`;
    const content = typedText(node.childNodes, brokenTags);
    // An element that runs over a line end was never closed by the author.
    const isBroken =
      Object.prototype.toString.call(node) === '[object HTMLUnknownElement]' ||
      content.includes('\n') ||
      attributes.some((each) => each.includes(','));
    if (isBroken) brokenTags.push(opening);
    return (
      opening + content + (isBroken || !node.outerHTML.endsWith(`</${node.localName}>`) ? '' : `</${node.localName}>`)
    );
  }).join('');
}

/** Merged cells are spread over the rows that they span, and leave blanks in the columns. */
function tableText(table: HTMLTableElement): string {
  const grid: string[][] = Array.from(table.rows, () => []);
  for (const [top, row] of [...table.rows].entries()) {
    let left = 0;
    for (const cell of row.cells) {
      while (grid[top][left] !== undefined) left++;
      const text = (cell.textContent ?? '').replace(/[ \t\r\n]+/g, ' ').trim();
      for (const covered of grid.slice(top, top + Math.max(1, cell.rowSpan))) {
        for (let offset = 0; offset < cell.colSpan; offset++) covered[left + offset] = offset === 0 ? text : '';
      }
    }
  }
  const rows = grid.map((cells) => Array.from(cells, (cell) => cell ?? ''));
  return rows.length > 0 ? joinRows(rows, ',', '\n', Boolean) : '';
}

/** The nodes that hold the text. Markdown puts code inside `<pre><code>`, and some frameworks fill a template's children. */
function contentOf(holder: Element): Iterable<Node> {
  if (isTag(holder, 'template') && holder.content.hasChildNodes()) return holder.content.childNodes;
  const code = holder.querySelector(':scope > code:only-child');
  return (code && code.textContent?.trim() === holder.textContent?.trim() ? code : holder).childNodes;
}

/** Undefined if there is nothing inside the element but white space, slotted children, notes and layers. */
export function readChildren(host: Element): InlineCsv | undefined {
  const children = childNodesOf(host).filter(
    (node) => !isChartChild(node) && !(isElement(node) && (node.slot || node.matches(SHADOW_ROOT))),
  );
  const holder = children.find((child): child is Element => isElement(child) && child.matches(HOLDERS));
  if (isTag(holder, 'table')) return { text: tableText(holder), isFromTable: true };
  if (isTag(holder, 'textarea')) return { text: dedent(holder.value), isFromTable: false };
  const nodes = holder ? contentOf(holder) : children;
  const brokenTags: string[] = [];
  const text = dedent(typedText(nodes, brokenTags));
  return holder || text ? { text, isFromTable: false, brokenTag: brokenTags[0] } : undefined;
}
