import { requireSize } from '../../csv/options.js';
import { typeColumns } from '../../csv/typing/type-columns.js';
import type { Notice } from '../../messages/notice.js';
import type { Column } from '../../table/column.js';
import { findColumn } from '../../table/names.js';
import { inRanges, type Steps } from '../../table/steps.js';
import { Table } from '../../table/table.js';
import { scanDate } from '../../values/date.js';
import { requireCell, requireShape } from '../limits.js';
import { LAYOUT_OPTIONS, rawColumn, retypeInSteps, unusedOptions } from '../options.js';
import type { TableSettings } from '../reader.js';

/** A few bytes can claim any number of empty cells, so each counts as a byte, as it would in CSV. */
export function requireCells(rows: number, columns: number, settings: TableSettings): void {
  requireShape(rows, columns, settings);
  requireSize(rows * columns, settings);
}

/** Programs often store dates as text. Other text stays text, since the file says that it is. */
function* withDates(column: Column, settings: TableSettings, notices: Notice[]): Steps<Column> {
  const { cells, name, length } = column;
  const first = 'codes' in cells ? column.textAt(cells.codes.findIndex((code) => code >= 0)) : undefined;
  if (!first || !scanDate(first) || findColumn(settings.types, name)) return column;
  const own: Notice[] = [];
  const source = { settings: { ...settings, types: [] }, delimiter: ',', isDeclared: false, rowCount: length };
  const [typed] = yield* typeColumns([{ name, raw: yield* rawColumn(column) }], source, own);
  if (typed.type !== 'date') return column;
  notices.push(...own);
  return typed;
}

/** The last stage for Parquet and Arrow: dates in text, the limit of a cell, `types` and `missing`. */
export function* finishTyped(
  kind: 'parquet' | 'arrow',
  stored: readonly Column[],
  earlier: readonly Notice[],
  settings: TableSettings,
): Steps<Table> {
  const notices = [...unusedOptions(settings, kind, ['delimiter', 'encoding', 'sheet', ...LAYOUT_OPTIONS]), ...earlier];
  const columns: Column[] = [];
  for (const column of stored) {
    // Texts that are still bytes were measured as they were taken.
    for (const { texts } of 'levels' in column.cells ? column.cells.levels.blocks : []) {
      if (!Array.isArray(texts)) continue;
      yield* inRanges(texts.length, 1 << 16, (start, end) => {
        for (let code = start; code < end; code++) requireCell(texts[code], settings);
      });
    }
    columns.push(yield* withDates(column, settings, notices));
  }
  return yield* retypeInSteps(new Table(columns, notices), settings, false);
}
