import type { SplitFile } from '../../csv/layout.js';
import { requireSize, type Limits } from '../../csv/options.js';
import { warning, type Notice } from '../../messages/notice.js';
import { hasValues } from '../../table/all-values.js';
import type { Column } from '../../table/column.js';
import type { Steps } from '../../table/steps.js';
import { Table } from '../../table/table.js';
import { check } from '../damage.js';
import { Grid } from '../grid.js';
import { requireShape } from '../limits.js';
import { LEAST_FOR_PREVIEW, PREVIEW_ROWS } from '../options.js';
import type { FileJob, ZipEntry } from '../reader.js';
import { cellListener, cellName, type Cell } from './cells.js';
import { fillMerges, mergeOf, type Merge } from './merges.js';
import { GENERAL, type NumberFormat } from './number-format.js';
import { amountText, dateText } from './number-text.js';
import type { Workbook } from './package.js';
import { parseXml } from './xml.js';

/** What the cells of every sheet refer to. */
export interface Shared {
  readonly workbook: Workbook;
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
  readonly onStep: (size: number) => void;
}

/** The first and the last column that the first rows of a sheet fill, and how many such rows were seen. */
export interface Extent {
  left: number;
  right: number;
  rows: number;
}

const TOP_ROWS = 100;
const TOP_BYTES = 1 << 22;

/** Stops after `rows` rows that are not blank. A sheet that is still blank after some megabytes is taken to have more. */
export function* measureTop(part: ZipEntry, limits: Limits, rows = TOP_ROWS): Steps<Extent> {
  const extent = { left: Infinity, right: -1, rows: 0 };
  let [lastLine, size] = [0, 0];
  const cell = ({ column }: Cell, line: number): void => {
    if (line > lastLine) [lastLine, extent.rows] = [line, extent.rows + 1];
    [extent.left, extent.right] = [Math.min(extent.left, column), Math.max(extent.right, column)];
  };
  const steps = parseXml(
    part,
    cellListener({ cell, endRow: () => undefined }, limits),
    limits,
    (step) => (size += step),
  );
  while (extent.rows < rows && !steps.next().done) {
    if (size > TOP_BYTES) return { ...extent, left: extent.rows > 0 ? extent.left : 0, rows };
    yield;
  }
  return extent;
}

/** What the formats of a column's numbers show. */
interface Look {
  decimals: number;
  isGrouped: boolean;
}

/** The values keep all their digits, and are shown with as many as the workbook shows. */
function withLook(column: Column, look: Look | undefined): Column {
  const { style } = column;
  if (column.type !== 'number' || !look) return column;
  const { decimals = 0 } = style;
  const shown = decimals > look.decimals ? { decimals: look.decimals, isRounded: true } : {};
  // Seventeen digits are the noise of a computed double, and no wish of the author's.
  return column.restyle({
    ...style,
    ...(decimals > 10 && { decimals: undefined }),
    ...shown,
    isGrouped: style.isGrouped || look.isGrouped,
  });
}

/** Turns the cells of one sheet into rows of text. */
class SheetRows {
  readonly grid: Grid;
  readonly looks: (Look | undefined)[] = [];
  readonly formulas = { count: 0, empty: 0, zeros: 0, first: '', firstEmpty: '' };
  /** A cell further down stands to the left of the first rows. */
  isTooNarrow = false;
  readonly #shared: Shared;
  readonly #limits: Limits;
  readonly #left: number;
  #cells: string[] = [];
  #size = 0;

  constructor(shared: Shared, { settings }: FileJob, { left, right }: Extent) {
    [this.#shared, this.#limits, this.#left] = [shared, settings, left];
    this.grid = new Grid(settings, right - left + 1);
  }

  readonly cell = (cell: Cell, line: number): void => {
    const column = cell.column - this.#left;
    if (cell.hasFormula) this.#noteFormula(cell, line);
    this.isTooNarrow ||= column < 0;
    const text = cell.value === '' || column < 0 ? '' : this.#textOf(cell, column);
    if (text === '') return;
    requireShape(0, column + 1, this.#limits);
    // A shared string is stored once, and unpacked for every cell that has it.
    if (cell.type === 's') requireSize((this.#size += text.length), this.#limits);
    while (this.#cells.length < column) this.#cells.push('');
    this.#cells[column] = text;
  };

  readonly endRow = (line: number): void => {
    this.grid.add(this.#cells, line);
    this.#cells = [];
  };

  #noteFormula({ column, type, value }: Cell, line: number): void {
    const { formulas } = this;
    if (formulas.count++ === 0) formulas.first = cellName(column, line);
    if (value === '0') formulas.zeros++;
    if (value === '' && type === 'n' && formulas.empty++ === 0) formulas.firstEmpty = cellName(column, line);
  }

  #textOf({ type, style, value }: Cell, column: number): string {
    const { workbook, strings, formats } = this.#shared;
    if (type === 'b') return value === '0' || value === 'false' ? 'FALSE' : 'TRUE';
    if (type === 'd') return value.replace(/Z$/, '');
    if (type === 's') check(Number(value) in strings, 'a shared string');
    const number = Number(value);
    if (type !== 'n' || !Number.isFinite(number)) return type === 's' ? strings[number] : value;
    const format = formats[style] ?? GENERAL;
    const date = format.calendar && dateText(number, format, workbook.dates);
    if (date) return date;
    if (!this.looks[column]) this.grid.exactColumns.add(column);
    const look = (this.looks[column] ??= { decimals: 0, isGrouped: false });
    look.decimals = Math.max(look.decimals, format.decimals ?? (Number.isInteger(number) ? 0 : Infinity));
    look.isGrouped ||= format.isGrouped === true;
    return this.grid.numberText(amountText(number, format));
  }
}

/** Programs that write formulas but cannot work them out store nothing for each, or 0. */
function formulaNotices({ formulas }: SheetRows, { isUncomputed }: Workbook): Notice[] {
  const { count, empty, zeros, first, firstEmpty } = formulas;
  if (isUncomputed && count > 0 && zeros === count) return [warning('uncomputed-formulas', { count, cell: first })];
  return empty > 0 ? [warning('uncomputed-formulas', { count: empty, cell: firstEmpty })] : [];
}

/** Empty columns to the left of `extent` are passed over, as blank lines above a table are. */
export function* readSheet(part: ZipEntry, shared: Shared, job: FileJob, extent: Extent): Steps<Table> {
  const rows = new SheetRows(shared, job, extent);
  const merges: Merge[] = [];
  const merge = (range: string): void => void merges.push(...[mergeOf(range) ?? []].flat());
  const listener = cellListener({ cell: rows.cell, endRow: rows.endRow, merge }, job.settings);
  let wantsPreview = job.onPreview && part.size >= LEAST_FOR_PREVIEW;
  for (const steps = parseXml(part, listener, job.settings, shared.onStep); !steps.next().done; yield) {
    if (rows.isTooNarrow) break;
    const preview = wantsPreview ? rows.grid.records.preview(PREVIEW_ROWS) : undefined;
    if (preview) job.onPreview?.(preview);
    wantsPreview &&= !preview;
  }
  if (rows.isTooNarrow) return yield* readSheet(part, shared, job, { ...extent, left: 0 });

  const { columns, notices } = yield* rows.grid.finish(function* (file): Steps<SplitFile> {
    const filled = yield* fillMerges(
      file.body,
      merges,
      extent.left,
      (column) => rows.looks[column]?.isGrouped === true,
    );
    return {
      ...file,
      hasErrorCells: true,
      notices: [...file.notices, ...filled],
    };
  });
  // Sheets have columns that are only a margin or a gap.
  const unnamed = new Set(
    notices.flatMap(({ code, level, column }) => (code === 'renamed-column' && level === 'info' ? column : [])),
  );
  const gaps = new Set(
    columns.flatMap((column) => (unnamed.has(column.name) && !hasValues(column) ? column.name : [])),
  );
  return new Table(
    columns.flatMap((column, index) => (gaps.has(column.name) ? [] : withLook(column, rows.looks[index]))),
    [...formulaNotices(rows, shared.workbook), ...notices.filter(({ column = '' }) => !gaps.has(column))],
  );
}
