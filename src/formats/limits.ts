import { utf8Length } from '../csv/decode/utf8.js';
import type { Limits } from '../csv/options.js';
import { ChartbookError } from '../messages/notice.js';

export function requireShape(rows: number, columns: number, { maxRows, maxColumns }: Limits): void {
  if (rows > maxRows) throw new ChartbookError('too-many-rows.file', { limit: maxRows });
  if (columns > maxColumns) throw new ChartbookError('too-many-columns.file', { limit: maxColumns });
}

export function requireCellSize(size: number, { maxCellBytes }: Limits): void {
  if (size > maxCellBytes) throw new ChartbookError('cell-too-large.file', { limit: maxCellBytes });
}

export function requireCell(text: string, limits: Limits): void {
  if (text.length * 3 > limits.maxCellBytes) requireCellSize(utf8Length(text), limits);
}
