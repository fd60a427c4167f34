/** Where a parse has got to. Both count from 1. */
export interface State {
  rowNum: number;
  colNum: number;
}

export interface Defaults {
  /** The character between values. */
  separator: string;
  /** The quote character. */
  delimiter: string;
  headers: boolean;
}

/** What a hook returns replaces its subject. For values and records, `false` drops it. */
export type Hook<Subject, Result = unknown> = (subject: Subject, state: State) => Result;

export interface Range {
  startIndex?: number;
  endIndex?: number;
  start?: number;
  end?: number;
}

/** An object read from a record. A record shorter than the header leaves values undefined. */
export type Entry<Value = string> = Record<string, Value | undefined>;

export interface ArrayOptions<Value = string> extends Partial<Defaults> {
  onParseValue?: Hook<string, Value | false>;
}

export interface ArraysOptions<Value = string, Row = Value[], Result = Row[]> extends ArrayOptions<Value>, Range {
  onPreParse?: Hook<string, string>;
  onParseEntry?: Hook<Value[], Row | false>;
  onPostParse?: Hook<Row[], Result>;
}

export interface LinesOptions extends Partial<Defaults>, Range {
  onParseEntry?: Hook<string, string | false>;
}

export interface ObjectsOptions<Value = string, Row = Entry<Value>, Result = Row[]>
  extends ArrayOptions<Value>, LinesOptions {
  headerIndex?: number;
  transform?: (object: Entry<Value>) => Row;
  onPreParse?: Hook<string, string>;
  onPostParse?: Hook<Row[], Result>;
}

export interface WriteObjectsOptions<Source = object> extends Partial<Defaults> {
  transform?: (object: Source) => object;
  sortOrder?: 'declare' | 'alpha';
  /** Names that go first, as an array or a CSV record. */
  manualOrder?: readonly string[] | string;
}

/** The options of a running parse, with the defaults filled in. Method syntax lets a hook narrow its subject. */
export interface Config extends Defaults, Range {
  state: State;
  headerIndex?: number;
  transform?(object: Entry<unknown>): unknown;
  onPreParse?(text: string, state: State): string;
  onParseValue?(value: string, state: State): unknown;
  onParseEntry?(record: string | unknown[], state: State): unknown;
  onPostParse?(result: unknown[], state: State): unknown;
}

export interface Parsers {
  parse(text: string, options?: Partial<Config>): unknown[][];
  parseEntry(text: string, options?: Partial<Config>): unknown[];
  splitLines(text?: string | null, options?: Partial<Config>): string[] | undefined;
}

export type Callback<Result> = (error: Error | null, result?: Result) => void;

export interface ToArray {
  (text: string, callback: Callback<string[]>): undefined;
  <Value = string>(text: string, options?: ArrayOptions<Value>): Value[];
  <Value = string>(text: string, options: ArrayOptions<Value> | undefined, callback: Callback<Value[]>): undefined;
}

export interface ToArrays {
  (text: string, callback: Callback<string[][]>): undefined;
  <Value = string, Row = Value[], Result = Row[]>(text: string, options?: ArraysOptions<Value, Row, Result>): Result;
  <Value = string, Row = Value[], Result = Row[]>(
    text: string,
    options: ArraysOptions<Value, Row, Result> | undefined,
    callback: Callback<Result>,
  ): undefined;
}

export interface ToObjects {
  (text: string, callback: Callback<Entry[]>): undefined;
  <Value = string, Row = Entry<Value>, Result = Row[]>(
    text: string,
    options?: ObjectsOptions<Value, Row, Result>,
  ): Result;
  <Value = string, Row = Entry<Value>, Result = Row[]>(
    text: string,
    options: ObjectsOptions<Value, Row, Result> | undefined,
    callback: Callback<Result>,
  ): undefined;
}

export type Rows = readonly (readonly unknown[])[];

export interface FromArrays {
  (rows: Rows, callback: Callback<string>): undefined;
  (rows: Rows, options?: Partial<Defaults>): string;
  (rows: Rows, options: Partial<Defaults> | undefined, callback: Callback<string>): undefined;
}

export interface FromObjects {
  (objects: readonly object[], callback: Callback<string>): undefined;
  <Source>(objects: readonly Source[], options?: WriteObjectsOptions<Source>): string;
  <Source>(
    objects: readonly Source[],
    options: WriteObjectsOptions<Source> | undefined,
    callback: Callback<string>,
  ): undefined;
}
