import type { LineGraph } from '../../components/line-graph/line-graph.js';

export type Row = unknown[];
/** `[rows, columns]`. */
export type Dimensions = readonly number[];
/** A column's name, a constant, or a function of the row. */
export type ColumnSource = string | number | ((rowIndex: number, position: number, row: Row) => unknown);
/** `[low, high]`. A bound that is not a number is open. */
export type Bounds = readonly unknown[];
export type FitRequest = readonly [name: string, dep: ColumnSource, indep: readonly ColumnSource[]];
export type PlotRequest = readonly [id: string, pairs: readonly (readonly ColumnSource[])[], options?: PlotOptions];

export interface Fit {
  name: string;
  dep: ColumnSource;
  indep: readonly ColumnSource[];
  beta?: number[];
  error?: string;
}

export interface PcaOptions {
  center?: boolean | number;
  scale?: boolean | number;
  /** Divides by n − 1 instead of n. */
  ssc?: boolean | number;
  newcols?: readonly string[];
  trash?: boolean | number;
}

export interface Pca {
  indep: readonly ColumnSource[];
  options: PcaOptions;
  C: number[];
  V: number[];
  mean: number[];
  variance: number[];
  adjX: number[][];
  svd: { U: number[][]; S: number[]; V: number[][] };
}

export interface Data {
  /** Row 0 is the header. */
  rows: Row[];
  meta: Record<string, unknown>;
  fit?: Record<string, Fit>;
  pca?: Pca;
  [member: string]: unknown;
}

export interface DataRequest {
  url: string;
  type?: string;
  headers?: Record<string, string>;
  data?: string | object;
}

export type Source = readonly (readonly unknown[])[] | ((this: Shared) => unknown) | number | DataRequest | string;

export interface SourceOptions {
  meta?: object;
  header?: readonly unknown[];
  dim?: Dimensions;
  diag?: readonly number[];
  func?(row: number, column: number): unknown;
  extractData?(reply: unknown): unknown;
  [option: string]: unknown;
}

export type Attributes<Given extends unknown[] = []> = object | ((...given: Given) => object | null | undefined);

export interface TableOptions {
  header?: boolean | number;
  /** Markup. */
  caption?: string;
  table?: Attributes;
  captionOpt?: Attributes;
  thead?: Attributes | boolean;
  tbody?: Attributes;
  theadtr?: Attributes<[row: number]>;
  tr?: Attributes<[row: number]>;
  th?: Attributes<[row: number, column: number, value: unknown]>;
  td?: Attributes<[row: number, column: number, value: unknown]>;
  /** Returns markup. */
  cell?(row: number, column: number, value: unknown): unknown;
}

export interface EditorOptions extends TableOptions {
  itype: string;
  isize: number;
  doneButtonText: string;
}

export interface SeriesOptions {
  label?: string;
  color?: string;
  showLine?: boolean;
  showMarker?: boolean;
  [ignored: string]: unknown;
}

export interface AxisOptions {
  label?: string;
  min?: number | null;
  max?: number | null;
  [ignored: string]: unknown;
}

export interface PlotOptions {
  title?: string | { text?: string };
  legend?: { show?: boolean; [ignored: string]: unknown };
  seriesColors?: readonly string[];
  axes?: { xaxis?: AxisOptions; yaxis?: AxisOptions };
  seriesDefaults?: SeriesOptions;
  series?: readonly (SeriesOptions | null | undefined)[];
  [ignored: string]: unknown;
}

/** `this` in every step. Declare further members by merging into this interface. */
export interface Shared {
  data: Data;
  nextTask(): void;
  ajaxMapper?(this: Shared, action: 'fetch' | 'save', name: string, data?: Data): unknown;
  submatrix(range: readonly number[] | null, columns: readonly ColumnSource[]): Row[];
  col<Cell>(matrix: readonly (readonly Cell[])[], column: number): Cell[];
  colAvg(matrix: readonly Row[]): number[];
  colAvg2(matrix: readonly Row[]): number[];
  colVar(matrix: readonly Row[], ssc?: boolean | number, zeroMean?: boolean | number): number[];
  parseCSV(text: string): Row[];
  numberize(rows: Row[]): Row[];
  fromTable(selector: string): Row[];
  fill<Cell>(dim: Dimensions | undefined, value: Cell): Cell[][];
  forij<Cell>(dim: Dimensions, entry: (row: number, column: number) => Cell): Cell[][];
  uniformRandomMatrix(dim: Dimensions): number[][];
  normalRandomMatrix(dim: Dimensions): number[][];
  identityMatrix(dim: Dimensions): number[][];
  diagonalMatrix(diag: readonly number[]): number[][];
  /** For each special source: the member that makes it, then the options that it is given. */
  specialNames: Record<string, readonly string[]>;
}

export type Middleware = (this: Shared, ...given: never[]) => unknown;
export type Callback = (this: Shared, error: unknown, data: Data | null) => void;
export type CellHandler = (this: Shared, row: number, column: number, value: string | number, data: Data) => void;
export type PlotHandler = (this: Shared, charts: Record<string, LineGraph>) => unknown;

/** Declare the steps that `extend` adds by merging into this interface. */
export interface Chain {
  push(...rows: (readonly unknown[])[]): this;
  hslice(begin: number, end?: number): this;
  hslice(ranges: Readonly<Record<string, Bounds>> | readonly Bounds[]): this;
  appendCol(name: string | null, values: readonly unknown[], strict?: 'strict'): this;
  appendCol(name: string | null, cell: (rowIndex: number, row: Row) => unknown, asObject?: false): this;
  appendCol(
    name: string | null,
    cell: (rowIndex: number, row: Record<string, unknown>) => unknown,
    asObject: true,
  ): this;
  save(name?: string): this;
  download(filename?: string): this;
  table(id: string, options?: TableOptions | null, begin?: number, end?: number): this;
  editor(
    id: string,
    header?: boolean | number,
    begin?: number,
    end?: number,
    precallback?: ((options: EditorOptions) => void) | null,
    onCell?: CellHandler,
  ): this;
  jqplot(plots: readonly PlotRequest[], after?: PlotHandler): this;
  ols(fits: readonly FitRequest[]): this;
  pca(names: readonly ColumnSource[], options?: PcaOptions): this;
  call(step: (this: Shared, next: () => void) => unknown): this;
  call<Extra extends unknown[]>(
    step: (this: Shared, ...given: [...Extra, next: () => void]) => unknown,
    ...extra: Extra
  ): this;
  /** Runs the chain now. */
  go(callback?: Callback | null, delayMs?: number): void;
  /** Gives a handler that runs the chain afresh and returns the count of runs, or null during one. */
  finalize(callback?: Callback | null, delayMs?: number): () => number | null;
}
