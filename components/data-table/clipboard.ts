import { phrase, type Phrase } from '../../src/messages/phrase.js';
import { shownName } from '../../src/table/labels.js';
import { copiedText, pastedCells } from '../../src/view/clipboard-text.js';
import { isHeading } from '../../src/view/grouping.js';
import { isElement, windowOf } from '../shared/dom.js';
import { changeCells, type Entry } from './changes.js';
import { sizeOf, type Block } from './grid-range.js';
import type { TableHost } from './host.js';

/** Copying, emptying and pasting blocks of cells. Each returns why it did nothing, if it did nothing. */

const MOST_COPIED = 1_000_000;
const MOST_CHANGED = 100_000;

/** The headings of groups are passed over. */
function idsIn({ view }: TableHost, { top, bottom }: Block): Uint32Array {
  return view.rows.subarray(top, bottom + 1).filter((id) => !isHeading(id));
}

function tooMany(block: Block, most: number): Phrase | undefined {
  const { count } = sizeOf(block);
  return count > most ? phrase('cells.too-many', { count, most }) : undefined;
}

function textOf(host: TableHost, block: Block): string {
  return copiedText(host.view.columns.slice(block.left, block.right + 1), idsIn(host, block), host.activeLocale);
}

export function copyBlock(host: TableHost, block: Block, event: ClipboardEvent): Phrase | undefined {
  event.preventDefault();
  const refusal = tooMany(block, MOST_COPIED);
  if (refusal) return refusal;
  event.clipboardData?.setData('text/plain', textOf(host, block));
  host.announce(host.say('cells.copied', sizeOf(block)));
  return undefined;
}

/** The same for a button, which has no event and must ask the browser. The cells may change while it waits. */
export async function askClipboard(
  host: TableHost,
  block: Block,
  action: 'copy' | 'cut' | 'paste',
): Promise<Phrase | undefined> {
  const limit = tooMany(block, MOST_COPIED);
  if (limit) return limit;
  const [{ rows, columns }, own] = [host.view, textOf(host, block)];
  const { clipboard } = windowOf(host).navigator;
  let pasted: string | undefined;
  try {
    if (action === 'paste') pasted = await clipboard.readText();
    else await clipboard.writeText(own);
  } catch {
    return phrase('cells.no-clipboard');
  }
  if (action !== 'copy' && (rows !== host.view.rows || columns !== host.view.columns)) return phrase('cells.moved');
  if (action === 'paste') return pasted ? pasteAt(host, block, pasted) : phrase('cells.no-text');
  if (action === 'cut') return fillBlock(host, block, () => '');
  host.announce(host.say('cells.copied', sizeOf(block)));
  return undefined;
}

export function fillBlock(
  host: TableHost,
  block: Block,
  textAt: (row: number, column: number) => string,
): Phrase | undefined {
  const { view, say } = host;
  const limit = tooMany(block, MOST_CHANGED);
  if (limit) return limit;
  const columns = view.columns.slice(block.left, block.right + 1);
  const entries = Array.from(idsIn(host, block), (id, row) =>
    columns.map((column, place): Entry => ({ id, column, text: textAt(row, place) })),
  );
  const { count, refusal } = changeCells(host, entries.flat());
  const isEmptied = count === 1 && sizeOf(block).count === 1 && textAt(0, 0) === '';
  if (!refusal)
    host.announce(isEmptied ? say('edit.emptied', { column: shownName(columns[0]) }) : say('cells.changed', { count }));
  return refusal?.several;
}

/** The cells go in from the block's first corner. One cell, row or column is repeated to fill a block that it divides. */
export function pasteAt(host: TableHost, block: Block, text: string): Phrase | undefined {
  const { view } = host;
  const cells = pastedCells(text);
  const [rows, columns] = [cells.length, cells[0].length];
  if (cells.some(({ length }) => length !== columns)) return phrase('cells.ragged');
  const fills = idsIn(host, block).length % rows === 0 && sizeOf(block).columns % columns === 0;
  let [bottom, room] = [block.top - 1, 0];
  while (room < rows && bottom + 1 < view.rows.length) room += Number(!isHeading(view.rows[++bottom]));
  if (room < rows) return phrase('cells.too-tall', { count: rows, room });
  const target = fills ? block : { ...block, bottom, right: block.left + columns - 1 };
  if (target.right >= view.columns.length)
    return phrase('cells.too-wide', { count: columns, room: view.columns.length - block.left });
  return fillBlock(host, target, (row, column) => cells[row % rows][column % columns]);
}

/** The cells that the browser's own selection runs over, if it is within the table's rows and over more than one. */
export function selectedBlock(root: ShadowRoot): Block | undefined {
  const own =
    (root as ShadowRoot & Partial<Pick<Document, 'getSelection'>>).getSelection?.() ??
    root.ownerDocument.getSelection();
  const [range] = own?.getComposedRanges?.({ shadowRoots: [root] }) ?? (own?.rangeCount ? [own.getRangeAt(0)] : []);
  const [first, last] = [range?.startContainer, range?.endContainer].map((node) =>
    (isElement(node) ? node : node?.parentElement)?.closest<HTMLElement>('tbody [data-column]'),
  );
  if (!first || !last || first === last || !root.contains(first) || !root.contains(last)) return undefined;
  const [top, bottom] = [first, last].map((cell) => Number(cell.parentElement?.dataset.row));
  const [left, right] = [first, last].map((cell) => Math.max(0, Number(cell.dataset.column)));
  // Text that is selected over several rows takes in whole rows.
  return top === bottom ? { top, bottom, left, right } : { top, bottom, left: 0, right: Infinity };
}
