import type { Notice } from '../../messages/notice.js';
import type { Column } from '../../table/column.js';
import { inRanges, type Steps } from '../../table/steps.js';
import { DOUBLE, storedColumn, type Coder } from '../../table/stored-types.js';
import { partOf, viewOf } from '../bytes.js';
import { depthOf, lastOf, type ParquetFile, type Path } from './file.js';
import type { Page } from './pages.js';
import { stringCodes } from './strings.js';
import { storedTypeOf, STRING } from './types.js';
import { hasIndexes, indexesOf, storedValues } from './values.js';

function gather(dictionary: ArrayLike<number>, indexes: Uint32Array, target: Float64Array): void {
  for (let index = 0; index < indexes.length; index++) target[index] = dictionary[indexes[index]];
}

function copyDoubles({ bytes, present }: Page, target: Float64Array): void {
  new Uint8Array(target.buffer, target.byteOffset).set(partOf(bytes, 0, present * 8));
}

/** Only those integers that a double cannot hold are made BigInts, which is slow. */
function codeLongs({ bytes, present }: Page, { code }: Coder, target: Float64Array): Steps<void> {
  const view = viewOf(bytes);
  return inRanges(present, 32_768, (start, end) => {
    for (let index = start; index < end; index++) {
      const high = view.getInt32(index * 8 + 4, true);
      const isShort = Math.abs(high) < 2 ** 20;
      target[index] = code(
        isShort ? high * 2 ** 32 + view.getUint32(index * 8, true) : view.getBigInt64(index * 8, true),
      );
    }
  });
}

/** Moves the values at the start of `cells` apart, to leave room for the nulls between them. */
function spread(cells: Float64Array, { definitions, present }: Page, level: number): void {
  for (let row = cells.length - 1, from = present; definitions && from <= row; row--)
    cells[row] = definitions[row] === level ? cells[--from] : NaN;
}

/** A column that has one value, or none, for each row. */
export function flatColumn(file: ParquetFile, leaf: Path, name: string, notices: Notice[]): Steps<Column> {
  const { element } = lastOf(leaf);
  const type = storedTypeOf(element);

  const isPlain = ({ encoding }: Page, stored: string): boolean => encoding === 'PLAIN' && element.type === stored;

  function* codesOf(page: Page, { code, dictionary }: Coder): Steps<ArrayLike<number>> {
    if (type === STRING && dictionary && isPlain(page, 'BYTE_ARRAY'))
      return yield* stringCodes(page, { code, dictionary }, file.limits);
    const stored = storedValues(page, element, file.charge);
    if (type === DOUBLE) return stored as ArrayLike<number>;
    const codes = new Float64Array(stored.length);
    yield* inRanges(codes.length, 8192, (start, end) => {
      for (let index = start; index < end; index++) codes[index] = code(stored[index]);
    });
    return codes;
  }

  function* fill(coder: Coder): Steps<Float64Array> {
    const values = new Float64Array(file.rowCount);
    let row = 0;
    for (const group of file.groups.keys()) {
      let dictionary: ArrayLike<number> = [];
      for (const page of file.pages(leaf, group, file.allocateShared)) {
        yield;
        if (page.isDictionary) {
          dictionary = yield* codesOf(page, coder);
          continue;
        }
        const cells = values.subarray(row, (row += page.count));
        if (hasIndexes(page)) gather(dictionary, indexesOf(page, dictionary.length), cells);
        else if (isPlain(page, 'DOUBLE')) copyDoubles(page, cells);
        else if (isPlain(page, 'INT64')) yield* codeLongs(page, coder, cells);
        else cells.set(yield* codesOf(page, coder));
        spread(cells, page, depthOf(leaf).defined);
        yield;
      }
    }
    return values;
  }
  return storedColumn(name, type, fill, notices);
}
