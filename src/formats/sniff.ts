import type { Chunk } from '../csv/chunks.js';
import { JSON_START, SNIFF_LENGTH } from '../csv/decode/refuse.js';

/** The formats that have a reader of their own. A workbook shows itself only inside its archive. */
export type Format = 'archive' | 'workbook' | 'json' | 'parquet' | 'arrow';

/* eslint-disable no-control-regex -- These are the first bytes of binary files. */
const SIGNATURES: readonly [Format, RegExp][] = [
  // gzip, zip, and the container of .xls files and of workbooks with a password.
  ['archive', /^(?:\x1f\x8b|PK[\x03\x05\x07][\x04\x06\x08]|\xd0\xcf\x11\xe0)/],
  ['parquet', /^PAR[1E](?:\x15|[^]{2}\0\0)/],
  ['arrow', /^(?:ARROW1\0|\xff{4})/],
];

/** Tells a file by its start. Undefined for anything else, which is taken for CSV. */
export function formatOf(chunk: Chunk): Format | undefined {
  const isText = typeof chunk === 'string';
  const start = isText ? chunk.slice(0, SNIFF_LENGTH) : String.fromCharCode(...chunk.subarray(0, SNIFF_LENGTH));
  const binary = isText ? undefined : SIGNATURES.find(([, signature]) => signature.test(start));
  // Without its byte-order mark and its zeros, UTF-16 starts as UTF-8 does.
  const text = start.replace(/^(?:\xef\xbb\xbf|[\xfe\xff]{2})|\0/g, '');
  const isJson = JSON_START.test(text) || /^\s*(?:\[\s*)+(?:null|true|false|NaN)\s*(?:,|\]\s*$)/.test(text);
  // Python's printed form and JSONP are no JSON, and as CSV they would be a header with no rows.
  const isNearly = /^\s*(?:(?:\[\s*)?\{\s*'[^'\n]*'\s*:|[\w$.]+\(\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:)/.test(text);
  return binary?.[0] ?? (isJson || isNearly ? 'json' : undefined);
}
