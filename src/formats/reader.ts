import type { Arrival, Job } from '../csv/load-csv.js';
import type { Settings } from '../csv/options.js';
import type { Table } from '../table/table.js';
import type { Format } from './sniff.js';

export interface TableSettings extends Settings {
  readonly sheet: string | number | undefined;
}

export interface FileJob extends Job {
  readonly settings: TableSettings;
  /** For a file that is decoded only once it is whole: the share of that work that is done. */
  readonly onDecode: (share: number) => void;
  /** How many archives the file is inside. */
  readonly depth: number;
  /** Reads what an archive holds. */
  readonly read: (file: Arrival, job: FileJob) => Promise<Table>;
  readonly loadReader: LoadReader;
}

/** A file in a zip. */
export interface ZipEntry {
  readonly name: string;
  /** Unpacked. A file that turns out larger is damaged. */
  readonly size: number;
  readonly unpack: () => Generator<Uint8Array, void>;
}

/** The module of a format, which is loaded when such a file turns up. */
export interface Reader<Input> {
  readonly read: (input: Input, job: FileJob) => Promise<Table>;
}

export type LoadReader = <Name extends Format>(
  format: Name,
) => Promise<Reader<Name extends 'workbook' ? readonly ZipEntry[] : Arrival>>;
