import { info, warning, type Notice } from '../../messages/notice.js';
import { excerpt } from '../../messages/phrase.js';
import { Column, type ColumnType } from '../../table/column.js';
import { requireColumn } from '../../table/names.js';
import { oddCellsWarning } from '../../table/odd-cells.js';
import type { Steps } from '../../table/steps.js';
import { readBoolean } from '../../values/boolean.js';
import { scanDate } from '../../values/date.js';
import type { Settings } from '../options.js';
import { POINT } from '../quick-cell.js';
import type { RawColumn } from '../raw-column.js';
import { convertCells, convertToText } from './convert.js';
import { findDateLayout, type DateLayout } from './date-layouts.js';
import { dateColumn, laidOutColumn, type OrderContext } from './dates.js';
import { DeclaredMissing } from './declared-missing.js';
import { numberColumn, type MarkContext } from './numbers.js';
import { Survey } from './survey.js';
import { suspectNumbers } from './suspects.js';

export interface NamedRawColumn {
  readonly name: string;
  readonly unit?: string;
  readonly raw: RawColumn;
  /** Its numbers were written out here, with the mark of the `decimal` option or else a point, so the mark is in no doubt. */
  readonly isExact?: boolean;
}

/** What typing needs to know of the file, besides its cells. */
export interface Source {
  readonly settings: Settings;
  readonly delimiter: string;
  readonly isDeclared: boolean;
  readonly rowCount: number;
  readonly hasErrorCells?: boolean;
  readonly lineOf?: (row: number) => number;
}

interface Job extends NamedRawColumn {
  readonly survey: Survey;
  readonly declared: ColumnType | undefined;
  readonly type: ColumnType;
  readonly layout: DateLayout | undefined;
}

/** A declared boolean column also takes 1, 0, yes and no. */
function* booleanColumn({ name, survey }: Job): Steps<Column> {
  const cells = yield* convertCells(survey, {
    quick: (shape, value) => (shape === POINT && (value === 0 || value === 1) ? value : NaN),
    text: (text) => (/^y(?:es)?$/i.test(text) ? 1 : /^no?$/i.test(text) ? 0 : readBoolean(text)),
  });
  return new Column(name, 'boolean', cells);
}

function inferType(name: string, survey: Survey): ColumnType {
  // A year or a date over nothing is a gap in a run of numbers.
  const type = survey.likelyType ?? (/^\d{4}$/.test(name) || scanDate(name) ? 'number' : 'text');
  return type === 'number' && survey.codeIn(name) ? 'text' : type;
}

function* buildColumn(job: Job, marks: MarkContext, orders: OrderContext, notices: Notice[]): Steps<Column> {
  const { name, survey, declared, type, layout, unit = survey.withUnit?.unit } = job;
  if (layout) {
    const column = yield* laidOutColumn(survey, name, layout);
    const row = column.numbers.findIndex((time) => !Number.isNaN(time));
    const details = { column: name, example: survey.raw.textAt(row), chosen: new Date(column.numberAt(row)) };
    if (!declared) notices.push(info(/\D/.test(details.example) ? 'compact-dates.parts' : 'compact-dates', details));
    if (layout.doubtfulPivot)
      notices.push(warning('two-digit-year', { ...details, pivot: String(layout.doubtfulPivot) }));
    return column;
  }
  if (type === 'boolean') return yield* booleanColumn(job);
  if (type === 'date') return yield* dateColumn(survey, name, declared === 'date', orders, notices);
  if (type === 'text') {
    const code = survey.codeIn(name);
    if (code && !declared && survey.likelyType === 'number')
      notices.push(info('code-column', { column: name, example: excerpt(code) }));
    if (survey.withUnit)
      notices.push(warning('unit-in-cells', { column: name, example: excerpt(survey.withUnit.cell) }));
    return new Column(name, 'text', yield* convertToText(survey));
  }
  const column = yield* numberColumn(survey, { name, unit, isForced: declared === 'number' }, marks, notices);
  if (!declared) notices.push(...suspectNumbers(column));
  return column;
}

/** The one verdict that is given, if all that are given agree. */
export function agreed<Verdict>(verdicts: readonly (Verdict | undefined)[]): Verdict | undefined {
  const distinct = new Set(verdicts.filter((verdict) => verdict !== undefined));
  return distinct.size === 1 ? [...distinct][0] : undefined;
}

/** Decides each column's type from all of its rows, and converts it. A column that is in doubt follows the others. */
export function* typeColumns(columns: readonly NamedRawColumn[], source: Source, notices: Notice[]): Steps<Column[]> {
  const { settings, delimiter, isDeclared, rowCount, lineOf, hasErrorCells } = source;
  const declaredTypes = new Map(settings.types.map(({ name, type }) => [requireColumn(columns, name), type]));
  const hasStatusFlags = /\\time(?:_period)?$/i.test(columns[0]?.name ?? '');
  const rules = { missing: new DeclaredMissing(settings.missing), hasStatusFlags, hasErrorCells };
  const jobs: Job[] = [];
  for (const column of columns) {
    const declared = declaredTypes.get(column);
    const survey = new Survey(column.raw, rowCount, rules);
    yield* survey.take(declared);
    const mayBeLaidOut = (declared ?? 'date') === 'date' && survey.dates.count === 0;
    const layout = mayBeLaidOut ? findDateLayout(survey, column.name, declared === 'date') : undefined;
    jobs.push({
      ...column,
      survey,
      declared,
      layout,
      type: layout ? 'date' : (declared ?? inferType(column.name, survey)),
    });
  }

  const provenMark = agreed(
    jobs.map(({ type, survey, isExact }) => (type === 'number' && !isExact ? survey.numbers.mark : undefined)),
  );
  const provenOrder = agreed(jobs.map(({ type, survey }) => (type === 'date' ? survey.dates.provenOrder : undefined)));
  const marks = { given: settings.decimal, proven: provenMark, delimiter, isDeclared };
  const isContinental = delimiter === ';' || (settings.decimal ?? provenMark) === ',';
  const orders = { given: settings.dateOrder, proven: provenOrder, isContinental };

  const typed: Column[] = [];
  for (const job of jobs) {
    const column = yield* buildColumn(
      job,
      job.isExact ? { ...marks, given: marks.given ?? '.' } : marks,
      orders,
      notices,
    );
    const { cells } = column;
    if ('values' in cells && cells.odd) notices.push(oddCellsWarning(column.name, column.type, cells.odd, lineOf));
    typed.push(column);
    yield;
  }
  return typed;
}
