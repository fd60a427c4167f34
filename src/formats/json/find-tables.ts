import type { Part } from './outline.js';

/** A table inside a document. */
export interface Found {
  readonly name: string;
  /** `rows`: one list. `columns`: a list for each. `keyed`: an object of rows. `keyed-columns`: an object of objects of cells. */
  readonly layout: 'rows' | 'columns' | 'keyed' | 'keyed-columns';
  readonly holder: Part;
  readonly parts: readonly Part[];
  /** A list that may hold the names of the rows' cells. */
  readonly names?: Part;
  /** A list of the rows' own names, as pandas writes it. */
  readonly labels?: Part;
}

const NAMES_KEY = /^(?:columns?|cols|fields|headers?|names|column_?names|meta|schema)$/i;
const ROWS_KEY = /^(?:data|rows|results?|items|records|values|features)$/i;
/** The labels that pandas gives to rows: numbers, and dates. */
const INDEX_KEY = /^\d[\d-]*(?:T.*)?$/;

const isPlainList = ({ isList, count, lists, objects }: Part): boolean => isList && count > 0 && lists + objects === 0;

export function sizeOf({ parts }: Found): number {
  return parts.reduce((size, { start, end }) => size + end - start, 0);
}

function inList(list: Part, siblings: readonly Part[]): Found[] {
  if (list.lists + list.objects === 0 && !(list.count === 0 && ROWS_KEY.test(list.key))) return [];
  // A list of one result, or of a page's details and then its rows, is one more wrapper.
  const [first, second] = list.parts;
  if (list.count === 2 && second?.isList && !first.isList) return inList(second, []);
  const inner =
    list.count === 1 && list.path && first && !first.isList
      ? findTables(first).filter(({ layout, parts }) => layout === 'rows' && parts[0].count > 1)
      : [];
  if (inner.length > 0) return inner;
  const names = siblings.find((each) => each !== list && each.isList && NAMES_KEY.test(each.key));
  const labels = siblings.find((each) => each.key === 'index' && isPlainList(each) && each.count === list.count);
  return [{ name: list.path, layout: 'rows', holder: list, parts: [list], ...(list.lists > 0 && { names, labels }) }];
}

/** An object whose members are all objects that start with the same field. */
function asKeyed(object: Part): Found | undefined {
  const { count, objects, parts, path } = object;
  const [first] = parts;
  if (count === 0 || objects < count || !first || first.count === first.lists + first.objects) return undefined;
  const alike = parts.filter(({ firstKey }) => firstKey === first.firstKey).length;
  if (alike < 2 ? count > 1 || first.firstKey !== '0' : alike * 2 <= parts.length) return undefined;
  const areColumns = INDEX_KEY.test(first.firstKey ?? '') && parts.length === count;
  return {
    name: path,
    layout: areColumns ? 'keyed-columns' : 'keyed',
    holder: object,
    parts: areColumns ? parts : [object],
  };
}

/** The lists of an object, and of those objects in it that hold nothing but plain lists of such a length. */
function columnsIn(object: Part, count: number): Part[] {
  return object.parts.flatMap((part) => {
    if (part.isList) return part.count === count && isPlainList(part) ? [part] : [];
    const inner = columnsIn(part, count);
    return inner.length >= part.count ? inner : [];
  });
}

export function findTables(part: Part): Found[] {
  if (part.isList) return inList(part, []);
  const keyed = asKeyed(part);
  if (keyed) return [keyed];
  const { parts, path } = part;
  const lists = parts.filter(({ isList }) => isList);
  const plain = lists.filter(isPlainList);
  const hasNamedRows = lists.some(({ key }) => NAMES_KEY.test(key)) && lists.some(({ key }) => ROWS_KEY.test(key));
  const isAllColumns = plain.length === part.count || lists.every(({ count }) => count === plain[0]?.count);
  if (plain.length > 0 && lists.length === part.count && isAllColumns && !hasNamedRows)
    return [{ name: path, layout: 'columns', holder: part, parts: lists }];

  const rows = lists.flatMap((list) => inList(list, lists));
  const counts = hasNamedRows && rows.length > 0 ? [] : [...new Set(plain.map(({ count }) => count))].slice(0, 20);
  const columns = counts.map((count): Found => {
    const own = columnsIn(part, count);
    return { name: own[0].path, layout: 'columns', holder: part, parts: own };
  });
  const taken = new Set([...columns.flatMap((found) => found.parts), ...rows.map(({ names }) => names)]);
  const inner = parts.flatMap((each) => (each.isList ? [] : findTables(each)));
  return [...rows, ...columns, ...inner].filter((found) => columns.includes(found) || !taken.has(found.parts[0]));
}
