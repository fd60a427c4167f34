import { ChartbookError, reasonOf } from '../messages/notice.js';
import type { LoadReader } from './reader.js';

const READERS = {
  archive: () => import('./archive/read-archive.js'),
  workbook: () => import('./workbook/read-workbook.js'),
  json: () => import('./json/read-json.js'),
  parquet: () => import('./parquet/read-parquet.js'),
  arrow: () => import('./arrow/read-arrow.js'),
};

/** A bundler makes a file of each. The classic script has `components/shared/sibling-reader.ts` in place of this. */
export const loadReader = ((format) =>
  READERS[format]().catch((cause: unknown) => {
    throw new ChartbookError('missing-reader', { reason: reasonOf(cause) }, { cause });
  })) as LoadReader;
