import { badOption, choiceOption, isUnset, wholeOption } from '../options/checks.js';
import { ChartbookError, warning, type Notice } from '../messages/notice.js';
import { excerpt, phrase } from '../messages/phrase.js';
import { COLUMN_TYPES, type ColumnType } from '../table/column.js';
import { closestName } from '../table/names.js';
import { MAX_COLUMNS } from '../table/reshape.js';
import { DATE_ORDERS, type DateOrder } from '../values/date.js';
import { listOf, splitList } from '../values/list.js';
import type { DecimalMark } from '../values/number.js';
import { encodingNamed } from './decode/labels.js';

/** Everything is worked out from the file unless it is given here. */
export interface ReadOptions {
  /** One character, or the word `tab`. */
  readonly delimiter?: string;
  /** A label such as `windows-1250`. A byte-order mark overrides it. */
  readonly encoding?: string;
  readonly decimal?: DecimalMark;
  readonly dateOrder?: DateOrder;
  /** The line that holds the names, counting from 1. 0 means that there is none. */
  readonly headerRow?: number | string;
  /** How many rows at the end are not data. */
  readonly footerRows?: number | string;
  /** Which of several tables in the file to read, counting from 1. The largest unless set. */
  readonly section?: number | string;
  /** More spellings of "no value", for every column. */
  readonly missing?: string | number | readonly (string | number)[];
  /** `'zip:text, day:date'`, or the same as an object. */
  readonly types?: string | Readonly<Record<string, ColumnType>>;
  /** 500,000,000 unless set. */
  readonly maxBytes?: number;
  /** 10,000,000 unless set. */
  readonly maxRows?: number;
  /** 10,000 unless set. */
  readonly maxColumns?: number;
  /** 16,000,000 unless set. */
  readonly maxCellBytes?: number;
}

export interface Limits {
  readonly maxBytes: number;
  readonly maxRows: number;
  readonly maxColumns: number;
  readonly maxCellBytes: number;
}

export interface DeclaredType {
  readonly name: string;
  readonly type: ColumnType;
}

/** Options after checking. Plain data, so equal settings have equal JSON. */
export interface Settings extends Limits {
  readonly delimiter: string | undefined;
  readonly encoding: string | undefined;
  readonly decimal: DecimalMark | undefined;
  readonly dateOrder: DateOrder | undefined;
  readonly headerRow: number | undefined;
  readonly footerRows: number | undefined;
  readonly section: number | undefined;
  readonly missing: readonly string[];
  readonly types: readonly DeclaredType[];
  /** The names of options that there are not. */
  readonly unknown: readonly string[];
}

const LOADING_OPTIONS = ['signal', 'onProgress', 'onPreview', 'fetch'];

const DELIMITER_NAMES = new Map(Object.entries({ tab: '\t', '\\t': '\t', comma: ',', semicolon: ';', space: ' ' }));

export function delimiterOption(value: unknown): string | undefined {
  if (isUnset(value)) return undefined;
  const delimiter = typeof value === 'string' ? (DELIMITER_NAMES.get(value.toLowerCase()) ?? value) : '';
  if (/^[^"\r\n\ufeff]$/.test(delimiter)) return delimiter;
  throw badOption('delimiter', value, phrase('allowed.delimiter'));
}

function encodingOption(value: unknown): string | undefined {
  if (isUnset(value)) return undefined;
  const encoding = typeof value === 'string' ? encodingNamed(value) : undefined;
  if (!encoding) throw badOption('encoding', value, phrase('allowed.encoding'));
  return encoding;
}

function decimalOption(value: unknown): DecimalMark | undefined {
  if (isUnset(value)) return undefined;
  if (value === '.' || value === ',') return value;
  throw badOption('decimal', value, phrase('allowed.choices', { choices: '"." ","' }));
}

function typesOption(value: ReadOptions['types'] | null): DeclaredType[] {
  if (isUnset(value)) return [];
  if (typeof value !== 'string' && (typeof value !== 'object' || Array.isArray(value))) {
    throw badOption('types', value, phrase('allowed.types'));
  }
  const pairs =
    typeof value === 'string'
      ? splitList(value).map((item) => /^([^]*):\s*(\w*)$/.exec(item)?.slice(1) ?? [item, ''])
      : Object.entries(value);
  return pairs.map(([name, given]) => {
    const type = COLUMN_TYPES.find((each) => each === String(given).toLowerCase());
    if (!type) throw badOption('types', given ? `${name}:${given}` : name, phrase('allowed.types'));
    return { name, type };
  });
}

export function settingsFrom(options: ReadOptions | null = {}): Settings {
  const given = options ?? {};
  const known = {
    delimiter: delimiterOption(given.delimiter),
    encoding: encodingOption(given.encoding),
    decimal: decimalOption(given.decimal),
    dateOrder: choiceOption('date-order', given.dateOrder, DATE_ORDERS),
    headerRow: wholeOption('header-row', given.headerRow, 0),
    footerRows: wholeOption('footer-rows', given.footerRows, 0),
    section: wholeOption('section', given.section, 1),
    missing: isUnset(given.missing)
      ? []
      : listOf(given.missing).map((marker) => String(marker).trim().normalize('NFC')),
    types: typesOption(given.types),
    maxBytes: wholeOption('maxBytes', given.maxBytes, 0) ?? 500e6,
    maxRows: wholeOption('maxRows', given.maxRows, 0) ?? 10e6,
    maxColumns: wholeOption('maxColumns', given.maxColumns, 1) ?? MAX_COLUMNS,
    maxCellBytes: wholeOption('maxCellBytes', given.maxCellBytes, 1) ?? 16e6,
  };
  const isKnown = (name: string): boolean => Object.hasOwn(known, name) || LOADING_OPTIONS.includes(name);
  const names = typeof given === 'object' ? Object.entries(given) : [];
  return { ...known, unknown: names.flatMap(([name, value]) => (isKnown(name) || value === undefined ? [] : name)) };
}

export function requireSize(size: number, { maxBytes }: Limits): void {
  if (size > maxBytes) throw new ChartbookError('too-large', { limit: maxBytes });
}

/** A warning for each option that there is not, with the likeliest one that there is. */
export function optionNotices({ unknown, ...known }: Settings): Notice[] {
  const options = Object.keys(known);
  return unknown.map((name) => {
    const suggestion = closestName([...options, ...LOADING_OPTIONS], name);
    return warning(suggestion ? 'unknown-option.close' : 'unknown-option', {
      name: excerpt(name),
      suggestion,
      options,
    });
  });
}
