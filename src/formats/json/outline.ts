import type { Steps } from '../../table/steps.js';
import { CLOSE_LIST, CLOSE_OBJECT, OPEN_LIST, OPEN_OBJECT, type Cursor } from './cursor.js';
import { ROWS_AT_ONCE } from './rows.js';

/** A list or an object of a document, without its values. */
export interface Part {
  readonly key: string;
  /** As in `result.rows`. */
  readonly path: string;
  readonly start: number;
  end: number;
  readonly isList: boolean;
  /** How many items or members it has, and how many of them are lists and objects. */
  count: number;
  lists: number;
  objects: number;
  firstKey?: string;
  /** Those of its first members that are lists or objects. Of a list, only the first two. */
  readonly parts: Part[];
}

const MOST_LEVELS = 8;
/** Of an object with more members than this, the rest are only counted. */
const MOST_PARTS = 10_001;
const MOST_OPENED = 100;

/** Outlines the list or the object at the cursor. The text must be whole. */
export function* outline(cursor: Cursor, key = '', path = '', levels = MOST_LEVELS): Steps<Part> {
  const isList = cursor.peek() === OPEN_LIST;
  const part: Part = { key, path, start: cursor.at, end: 0, isList, count: 0, lists: 0, objects: 0, parts: [] };
  for (; cursor.hasItem(part.count === 0, isList ? CLOSE_LIST : CLOSE_OBJECT); part.count++) {
    const own = isList ? '' : cursor.key();
    part.firstKey ??= own;
    const mark = cursor.peek();
    if (mark === OPEN_LIST) part.lists++;
    if (mark === OPEN_OBJECT) part.objects++;
    const isKept = levels > 0 && (isList ? part.count < 2 : part.parts.length < MOST_PARTS);
    if (isKept && (mark === OPEN_LIST || mark === OPEN_OBJECT)) {
      const ownPath = [path, own].filter(Boolean).join('.');
      part.parts.push(yield* outline(cursor, own, ownPath, part.parts.length < MOST_OPENED ? levels - 1 : 0));
    } else cursor.skip();
    if (part.count % ROWS_AT_ONCE === 0) yield;
  }
  part.end = cursor.at;
  return part;
}
