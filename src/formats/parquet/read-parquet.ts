import type { Arrival } from '../../csv/load-csv.js';
import type { Notice } from '../../messages/notice.js';
import type { Column } from '../../table/column.js';
import { distinctNames } from '../../table/names.js';
import type { Steps } from '../../table/steps.js';
import type { Table } from '../../table/table.js';
import { wholeFile } from '../bytes.js';
import { finishTyped, requireCells } from '../columnar/finish.js';
import { decodeInSlices, decoding } from '../damage.js';
import type { FileJob } from '../reader.js';
import { lastOf, ParquetFile, type Path } from './file.js';
import { flatColumn } from './flat.js';
import { nestedColumn } from './nested.js';

function isNested(path: Path): boolean {
  const { repetition_type: repetition, converted_type: older, logical_type: newer } = lastOf(path).element;
  return repetition === 'REPEATED' || /^(?:LIST|MAP|VARIANT)/.test(newer?.type ?? older ?? '');
}

/** The fields that become columns. Those of a struct each make one, named as in `a.b`. */
function fieldsIn(path: Path): Path[] {
  return lastOf(path).children.flatMap((child) => {
    const own = [...path, child];
    return child.children.length === 0 || isNested(own) ? [own] : fieldsIn(own);
  });
}

/**
 * hyparquet reads the footer and decodes the values. The pages are walked here, so that they go straight into columns,
 * the page gets its turn between them, and no size is trusted before it is checked.
 */
export async function read(arrival: Arrival, job: FileJob): Promise<Table> {
  const { settings } = job;
  const bytes = await wholeFile(arrival, job);
  const file = decoding('parquet', () => new ParquetFile(bytes, settings));
  function* steps(): Steps<Table> {
    const fields = fieldsIn([file.root]);
    requireCells(file.rowCount, fields.length, settings);
    const notices: Notice[] = [];
    const names = distinctNames(
      fields.map((path) => lastOf(path).path.join('.')),
      notices,
    );
    const columns: Column[] = [];
    for (const [index, path] of fields.entries())
      columns.push(yield* (isNested(path) ? nestedColumn : flatColumn)(file, path, names[index], notices));
    return yield* finishTyped('parquet', columns, notices, settings);
  }
  return decodeInSlices('parquet', steps(), job, () => file.share);
}
