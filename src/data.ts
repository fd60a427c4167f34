// The entry `chartbook/data`.
export { loadCsv, type LoadOptions, type Progress } from './csv/load-csv.js';
export type { ReadOptions } from './csv/options.js';
export { readCsv } from './csv/read-csv.js';
export { writeCsv, type WriteOptions } from './csv/write-csv.js';
export { loadTable, type LoadTableOptions } from './formats/load-table.js';
export type { ChartbookError, Notice } from './messages/notice.js';
export type { Aggregate } from './table/aggregate.js';
export type { Column, ColumnType, Value } from './table/column.js';
export type { TableData } from './table/from-values.js';
export { Table, type Row } from './table/table.js';
