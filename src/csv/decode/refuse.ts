import { ChartbookError } from '../../messages/notice.js';

/** How much of a file's start is looked at to tell what it is. */
export const SNIFF_LENGTH = 1024;

const WORKBOOKS = ['PK\x03\x04', 'PK\x05\x06', '\xd0\xcf\x11\xe0'];
const UTF_32 = ['\xff\xfe\0\0', '\0\0\xfe\xff'];
const BINARIES = Object.entries({
  PDF: '%PDF-',
  gzip: '\x1f\x8b',
  zstd: '\x28\xb5\x2f\xfd',
  xz: '\xfd7zXZ',
  '7z': '7z\xbc\xaf',
  bzip2: 'BZh91AY',
  PNG: '\x89PNG',
  JPEG: '\xff\xd8\xff',
  Parquet: 'PAR1\x15',
  Arrow: 'ARROW1\0',
  SQLite: 'SQLite format 3\0',
});

/** `start` has one character for each byte. */
export function refuseKnownFormats(start: string): void {
  if (WORKBOOKS.some((magic) => start.startsWith(magic))) throw new ChartbookError('not-csv.workbook');
  if (UTF_32.some((magic) => start.startsWith(magic))) throw new ChartbookError('not-csv.utf-32');
  const format = /^[^]{257}ustar(?:\0| {2}\0)/.test(start)
    ? 'tar'
    : BINARIES.find(([, magic]) => start.startsWith(magic))?.[0];
  if (format) throw new ChartbookError('not-csv.binary', { format });
}

/** A stray control character is forgiven. In compressed or random bytes, about one in ten is one. */
export function refuseControlBytes(head: Uint8Array): void {
  const count = head.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  if (count > 2 && count > head.length / 40) throw new ChartbookError('not-csv.unknown');
}

const PAGE = /^\s*<(?:!doctype\s|\?xml\s|!--|(?:html|head|body)[\s>]|table[^>]*>\s*<|meta\s+(?:charset|http-equiv))/i;
export const JSON_START =
  /^\s*(?:\{\s*(?:"[^"\n]*"\s*:|\}\s*$)|\[\s*(?:[{[]\s*["\d[\]{}-]|\]\s*$|(?:"[^"\n]*"|-?[\d.]+)\s*(?:,|\]\s*$)))/;

const FIRST_TAG = /^\s*<[a-z][\w:-]*(?:\s[^<>]*)?\/?>/i;

/** Part of a page, as a server's error or a template sends. Tags in the cells of a CSV have delimiters beside them. */
function isFragment(start: string): boolean {
  if (!FIRST_TAG.test(start) || !/<\/[a-z][\w:-]*>|\/>|<[bh]r>/i.test(start)) return false;
  const lines = start.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  const tagged = lines.filter((line) => /^\s*<|>\s*$/.test(line));
  const isClosed = /<\/[\w:-]+>\s*$/.test(start) && start.length < SNIFF_LENGTH;
  return !/>[,;\t|](?! )/.test(lines[0]) && (tagged.length * 2 > lines.length || isClosed);
}

export function refuseOtherText(start: string): void {
  refuseKnownFormats(start);
  if (PAGE.test(start) || isFragment(start)) throw new ChartbookError('not-csv.html');
  if (JSON_START.test(start)) throw new ChartbookError('not-csv.json');
}
