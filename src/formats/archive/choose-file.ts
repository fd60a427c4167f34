import { ChartbookError, info, warning, type Notice } from '../../messages/notice.js';
import { excerpt } from '../../messages/phrase.js';
import { findSheet, listed, noSuchSheet } from '../options.js';
import type { ZipEntry } from '../reader.js';

/** Folders, and what macOS and Windows leave in them. */
const CLUTTER = /\/$|(?:^|\/)(?:\.[^/]*|Thumbs\.db|desktop\.ini)$|^__MACOSX\//i;
const DATA_NAME = /\.(?:[ct]sv|xls[xm]|(?:nd|geo)?json|jsonl|parquet|arrows?|feather|gz|zip)$/i;
const PAPERWORK =
  /(?:^|\/)(?:read[ _-]?me|licen[cs]e|datapackage|meta[ _-]?data)[^/]*$|\.(?:pdf|docx?|html?|md|png|jpe?g|xml)$/i;

/** A name says nothing of how a file is read, but it does tell the data from its read-me. */
function rank({ name }: ZipEntry): number {
  return PAPERWORK.test(name) ? 0 : DATA_NAME.test(name) ? 2 : 1;
}

export interface Choice {
  readonly file: ZipEntry;
  /** What `sheet` asks of that file. */
  readonly sheet?: string | number;
  readonly notices: Notice[];
}

/** Without its folder, and without its extension too. */
function shortNames(name: string): string[] {
  const short = name.replace(/.*\//, '');
  return [short, short.replace(/\..*/, '')];
}

/** The file that `sheet` names, or else the largest that looks like data. `book.xlsx/Sales` names a sheet of a file. */
export function chooseFile(entries: readonly ZipEntry[], sheet: string | number | undefined): Choice {
  const files = entries.filter(({ name }) => !CLUTTER.test(name));
  if (files.length === 0) throw new ChartbookError('not-csv.empty-zip');
  const [likeliest] = files.toSorted((a, b) => rank(b) - rank(a) || b.size - a.size);
  const noticeOf = (file: ZipEntry, isChosen: boolean): Notice[] => {
    const others = files.filter((each) => each !== file);
    if (others.length === 0) return [];
    const rival = isChosen ? undefined : others.find((each) => rank(each) === rank(file));
    const details = { name: excerpt(file.name), others: listed(others), other: rival?.name };
    return [rival ? warning('several-sheets.zip', details) : info('several-sheets.zip-chosen', details)];
  };
  if (sheet === undefined) return { file: likeliest, notices: noticeOf(likeliest, false) };

  const holder = files.find(({ name }) => String(sheet).startsWith(`${name}/`));
  if (holder)
    return { file: holder, sheet: String(sheet).slice(holder.name.length + 1), notices: noticeOf(holder, true) };
  const file = findSheet(files, sheet, shortNames);
  // With no file to pick, `sheet` is one of the workbook's sheets.
  if (/\.xls[xm]$/i.test(likeliest.name) && (!file || (files.length === 1 && sheet !== file.name)))
    return { file: likeliest, sheet, notices: noticeOf(likeliest, true) };
  if (!file) throw noSuchSheet(files, sheet);
  return { file, notices: noticeOf(file, true) };
}
