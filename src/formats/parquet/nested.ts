import type { DecodedArray, SchemaTree } from 'hyparquet';
import { assembleLists, assembleNested } from 'hyparquet/src/assemble.js';
import { DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import type { Notice } from '../../messages/notice.js';
import { valueOfNumber, type Column } from '../../table/column.js';
import { inRanges, type Steps } from '../../table/steps.js';
import { storedColumn, TEXT, type Coder } from '../../table/stored-types.js';
import { check } from '../damage.js';
import { depthOf, lastOf, leavesOf, type ParquetFile, type Path } from './file.js';
import { storedTypeOf } from './types.js';
import { hasIndexes, indexesOf, storedValues } from './values.js';

/** An item of a list is an object on the heap for a while, so it counts as this many bytes. */
const ITEM_SIZE = 16;

/** The values of one stored column in a group of rows, in arrays as deep as its levels say. */
function* leafValues(file: ParquetFile, leaf: Path, group: number): Steps<DecodedArray> {
  const { element } = lastOf(leaf);
  const { type, number, text = String } = storedTypeOf(element);
  // A variant's bytes are decoded once they have been put together.
  const isRaw =
    element.type === 'BYTE_ARRAY' &&
    !element.converted_type &&
    leaf.some((each) => each.element.logical_type?.type === 'VARIANT');
  const valueOf = (stored: unknown): unknown => {
    const value = number?.(stored);
    return isRaw ? stored : value === undefined ? text(stored) : valueOfNumber(type, value);
  };
  const rows: unknown[] = [];
  let dictionary: unknown[] = [];
  for (const page of file.pages(leaf, group)) {
    file.charge(page.count * ITEM_SIZE);
    const values = hasIndexes(page)
      ? Array.from(indexesOf(page, dictionary.length), (index) => dictionary[index])
      : Array.from(storedValues(page, element, file.charge), valueOf);
    if (hasIndexes(page))
      file.charge(values.reduce((size: number, value) => size + (typeof value === 'string' ? value.length : 0), 0));
    if (page.isDictionary) dictionary = values;
    else if (depthOf(leaf).defined === 0) for (const value of values) rows.push(value);
    else if (page.count > 0)
      assembleLists(rows, [...(page.definitions ?? [])], [...(page.repetitions ?? [])], values, [...leaf]);
    yield;
  }
  return rows;
}

/** The schema from `path[0]` down, with nothing beside the way to the last. */
function pruned([first, ...rest]: Path): SchemaTree {
  return rest.length > 0 ? { ...first, children: [pruned(rest)] } : first;
}

/** A list, a map or a variant, whose cells are JSON. */
export function nestedColumn(file: ParquetFile, path: Path, name: string, notices: Notice[]): Steps<Column> {
  const [top, ...keys] = lastOf(path).path;
  function* fill({ code }: Coder): Steps<Float64Array> {
    const codes = new Float64Array(file.rowCount);
    let first = 0;
    for (const [group, rowCount] of file.groups.entries()) {
      if (rowCount === 0) continue;
      const parts = new Map<string, DecodedArray>();
      for (const leaf of leavesOf(path)) parts.set(lastOf(leaf).path.join('.'), yield* leafValues(file, leaf, group));
      assembleNested(parts, pruned(path.slice(1)), DEFAULT_PARSERS);
      const rows = parts.get(top);
      check(rows?.length === rowCount, 'a cell for every row');
      yield* inRanges(rowCount, 1024, (start, end) => {
        for (let row = start; row < end; row++) {
          const cell = keys.reduce((held: unknown, key) => (held as Record<string, unknown> | null)?.[key], rows[row]);
          codes[first + row] = cell === null || cell === undefined ? NaN : code(cell);
        }
      });
      first += rowCount;
    }
    return codes;
  }
  return storedColumn(name, TEXT, fill, notices);
}
