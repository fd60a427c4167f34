import type { LoadReader, Reader } from '../../src/formats/reader.js';
import { ChartbookError } from '../../src/messages/notice.js';
import { fromSibling } from './sibling-script.js';

/** What the readers import from the classic script, and a digest of that code. scripts/siblings.js supplies both. */
declare const SHARED_CODE: object;
declare const SHARED_DIGEST: string;

const readers = new Map<string, Reader<unknown>>();

/** The classic script's way to the readers of other formats. One from another build is not used. */
export const loadReader: LoadReader = async (format) => {
  const file = `chartbook-${format}.js`;
  const make = await fromSibling(file, 'chartbook.readers', `${format} ${SHARED_DIGEST}`);
  if (!make) throw new ChartbookError('missing-reader.file', { file });
  if (!readers.has(format)) readers.set(format, (make as (shared: object) => Reader<unknown>)(SHARED_CODE));
  return readers.get(format) as Reader<unknown>;
};
