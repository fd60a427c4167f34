export type Item = string | number | boolean | null;
export type Cell = Item | Item[];
export type Row = Cell[];
export type PlainRows = readonly Row[];

export type Cols = Record<string, number>;
/** One column's alias groups. Each starts with its label. */
export type Groups = readonly (readonly Item[])[];

export interface FileConfig {
  headerRows?: number;
  footerRows?: number;
  cols?: Cols;
  arrayCols?: Record<number, string | null>;
  defaultColValues?: Record<number, Item>;
  defaultCols?: Record<number, Item>;
  aliases?: Record<string, Groups>;
  enumsMap?: Record<string, readonly number[]>;
  uniqueCols?: readonly number[];
}

/** What a dataConfig keeps of its fileConfig. */
export type Layout = Required<Pick<FileConfig, 'cols' | 'aliases' | 'enumsMap' | 'uniqueCols'>>;

/** Declared as methods, so that a caller may give the narrower type that their columns hold. */
interface Callbacks {
  predicate(cell: Cell): unknown;
  derive(row: Row, ...values: unknown[]): Cell;
}
export type Derive = Callbacks['derive'];
export type Test = Item | readonly Item[] | Callbacks['predicate'];

export type Summary = Record<string, number>;
export type Comparison =
  | [headerCol: number, varCol: number, varAliases?: Groups | null]
  | [headerCol: number, headerAliases: Groups | null | undefined, varCol: number, varAliases?: Groups | null];

export interface RowMethods {
  getCol(index: number): Cell[];
  addCol(values: readonly Cell[]): number;
  getDerivedCol(derive: Derive, ...columns: (readonly unknown[])[]): Cell[];
  addDerivedCol(derive: Derive, ...columns: (readonly unknown[])[]): number;
  createSubTable(cols: Cols, arraySeparator?: string): Record<string, Item>[];
  createSubTableString(cols: Cols): string;
  getColSummary(indexes: number | readonly number[], groups?: Groups | null): Summary;
  getColAsDataSeries(index: number, labels: readonly Item[]): number[];
  getComparisonSummary(...comparison: Comparison): Record<string, Summary>;
  getComparisonSummaryString(...comparison: Comparison): string;
}

export interface RowFilters {
  filter(predicate: (row: Row, index: number, rows: Row[]) => unknown, thisArgument?: unknown): Rows;
  filter(first: boolean | number, ...conditions: Test[]): Rows;
  slice(start?: number, end?: number): Rows;
  splice(start: number, count?: number, ...rows: Row[]): Rows;
  concat(...others: (readonly Row[])[]): Rows;
  filterAnd(...conditions: Test[]): Rows;
  filterOr(...conditions: Test[]): Rows;
}

export type Rows = RowFilters & RowMethods & Row[];

export interface DataConfig extends Layout {
  rows: Rows;
  filters: Record<'filterRows' | 'filterRowsAnd' | 'filterRowsOr', (rows: PlainRows, ...conditions: Test[]) => Rows>;
  enums: Record<string, Item[]>;
}
