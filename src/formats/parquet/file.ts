import { parquetMetadata, parquetSchema, type ColumnMetaData, type FileMetaData, type SchemaTree } from 'hyparquet';
import { requireSize, type Limits } from '../../csv/options.js';
import { latin1, partOf, viewOf } from '../bytes.js';
import { check, locked } from '../damage.js';
import { allocateFresh, pagesOf, type Allocate, type Depth, type Page } from './pages.js';
import { checkStruct } from './thrift.js';

/** The way from the root of the schema to a field. */
export type Path = readonly SchemaTree[];

export function depthOf(path: Path): Depth {
  const kinds = path.slice(1).map(({ element }) => element.repetition_type);
  return {
    defined: kinds.filter((kind) => kind !== 'REQUIRED').length,
    repeated: kinds.filter((kind) => kind === 'REPEATED').length,
  };
}

export const lastOf = (path: Path): SchemaTree => path[path.length - 1];

/** The paths to the stored columns under a field, in the file's order. */
export function leavesOf(path: Path): Path[] {
  const { children } = lastOf(path);
  return children.length > 0 ? children.flatMap((child) => leavesOf([...path, child])) : [path];
}

/** A Parquet file whose footer has been read and checked. */
export class ParquetFile {
  readonly root: SchemaTree;
  readonly rowCount: number;
  /** The rows in each group. */
  readonly groups: readonly number[];
  readonly limits: Limits;
  readonly #bytes: Uint8Array;
  readonly #metadata: FileMetaData;
  readonly #places: Map<SchemaTree, number>;
  readonly #cellCount: number;
  #cellsRead = 0;
  #size = 0;
  #spare = new Uint8Array();

  constructor(bytes: Uint8Array, limits: Limits) {
    if (latin1(bytes.subarray(0, 4)) === 'PARE') throw locked('parquet');
    [this.#bytes, this.limits] = [bytes, limits];
    const footerLength = viewOf(bytes).getUint32(bytes.length - 8, true);
    checkStruct(partOf(bytes, bytes.length - 8 - footerLength, footerLength), 0);
    const { row_groups: groups, num_rows: rowCount } = (this.#metadata = parquetMetadata(bytes, { geoparquet: false }));
    this.root = parquetSchema(this.#metadata);
    const leaves = this.root.children.length > 0 ? leavesOf([this.root]) : [];
    this.#places = new Map(leaves.map((path, place) => [lastOf(path), place]));
    this.groups = groups.map((group) => Number(group.num_rows));
    this.rowCount = this.groups.reduce((sum, rows) => sum + rows, 0);
    check(this.rowCount === Number(rowCount) && this.groups.every((rows) => rows >= 0), 'the groups to add up');
    let cellCount = 0;
    for (const { columns } of groups) {
      check(columns.length === leaves.length, 'every column in every group');
      for (const [place, { meta_data: chunk, crypto_metadata: cipher }] of columns.entries()) {
        if (cipher) throw locked('parquet');
        check(chunk && chunk.type === lastOf(leaves[place]).element.type, 'the type of the schema');
        check(chunk.num_values >= 0 && chunk.total_uncompressed_size >= 0, 'sizes from 0 up');
        this.charge(Number(chunk.total_uncompressed_size));
        cellCount += Number(chunk.num_values);
      }
    }
    requireSize((this.#cellCount = cellCount), limits);
  }

  /** How much of the file has been decoded. */
  get share(): number {
    return this.#cellsRead / (this.#cellCount || 1);
  }

  /** Counts unpacked bytes against `maxBytes`. */
  readonly charge = (size: number): void => requireSize((this.#size += size), this.limits);

  /** Fresh memory is slow to write, so pages that are done with before the next one comes share a buffer. */
  readonly allocateShared: Allocate = (size) => {
    if (size > this.#spare.length) this.#spare = new Uint8Array(size * 1.25);
    return this.#spare.subarray(0, size);
  };

  *pages(leaf: Path, group: number, allocate = allocateFresh): Generator<Page, void> {
    const chunk = this.#metadata.row_groups[group].columns[this.#places.get(lastOf(leaf)) as number]
      .meta_data as ColumnMetaData;
    const depth = depthOf(leaf);
    check(depth.repeated > 0 || Number(chunk.num_values) === this.groups[group], 'a cell for every row');
    for (const page of pagesOf(this.#bytes, chunk, depth, allocate)) {
      yield page;
      if (!page.isDictionary) this.#cellsRead += page.count;
    }
  }
}
