import type { Arrival } from '../../csv/load-csv.js';
import { ChartbookError } from '../../messages/notice.js';
import { Table } from '../../table/table.js';
import { bytesOf, latin1, wholeFile } from '../bytes.js';
import { locked } from '../damage.js';
import type { FileJob, ZipEntry } from '../reader.js';
import { chooseFile } from './choose-file.js';
import { gunzip } from './gzip.js';
import { zipEntries } from './zip.js';

/** An archive can be made to hold itself. */
const MOST_DEPTH = 4;

/** Office wraps a workbook that has a password in the container of .xls files, as a stream of this name. */
function isEncryptedPackage(bytes: Uint8Array): boolean {
  const name = [...'EncryptedPackage'].join('\0');
  // The container's directory has entries of 128 bytes.
  for (let place = 512; place < bytes.length; place += 128)
    if (bytes[place] === 69 && latin1(bytes.subarray(place, place + name.length)) === name) return true;
  return false;
}

/** The documents that are zips too. */
function refuseOtherDocuments(entries: readonly ZipEntry[]): void {
  const has = (pattern: RegExp): boolean => entries.some(({ name }) => pattern.test(name));
  if (has(/^mimetype$/) && has(/^META-INF\/manifest\.xml$/)) throw new ChartbookError('not-csv.ods');
  if (has(/^xl\/workbook\.bin$|^Index\/Document\.iwa$/)) throw new ChartbookError('not-csv.other-workbook');
  if (has(/^word\/document\.xml$|^ppt\/presentation\.xml$/)) throw new ChartbookError('not-csv.document');
}

async function* unpacked(file: ZipEntry, job: FileJob): AsyncGenerator<Uint8Array, void> {
  let size = 0;
  for (const bytes of file.unpack()) {
    yield bytes;
    job.onDecode((size += bytes.length) / (file.size || 1));
    await job.giveWay();
  }
}

/** Damage shows first as whatever the reader makes of it. So when a reader fails, the rest is unpacked, and checked. */
async function readInside(
  chunks: AsyncGenerator<Uint8Array, void>,
  size: number | undefined,
  job: FileJob,
): Promise<Table> {
  const next = (): Promise<IteratorResult<Uint8Array, void>> => chunks.next();
  try {
    return await job.read(
      { chunks: { [Symbol.asyncIterator]: () => ({ next }) }, size },
      { ...job, depth: job.depth + 1 },
    );
  } catch (thrown) {
    const mayBeDamage =
      thrown instanceof ChartbookError && ['not-csv', 'bad-json', 'unknown-column'].includes(thrown.code);
    for (let count = 0; mayBeDamage && count < 200 && !(await next()).done;) count++;
    throw thrown;
  } finally {
    void chunks.return();
  }
}

async function readZip(zip: Uint8Array, job: FileJob): Promise<Table> {
  const firstName = latin1(zip.subarray(30, 50));
  const entries = zipEntries(
    zip,
    /^(?:\[Content_Types\]|_rels\/|xl\/|docProps\/)/.test(firstName) ? 'workbook' : 'zip',
  );
  refuseOtherDocuments(entries);
  const isWorkbook = entries.some(({ name }) => /^\/?(?:xl\/workbook\d*\.xml|_rels\/\.rels)$/i.test(name));
  if (isWorkbook) return (await job.loadReader('workbook')).read(entries, job);
  const { file, sheet, notices } = chooseFile(entries, job.settings.sheet);
  const table = await readInside(unpacked(file, job), file.size, { ...job, settings: { ...job.settings, sheet } });
  return notices.length > 0 ? new Table(table.columns, [...notices, ...table.notices]) : table;
}

/** A gzip is read while it arrives. A zip has its directory at the end. */
export async function read(file: Arrival, job: FileJob): Promise<Table> {
  if (job.depth >= MOST_DEPTH) throw new ChartbookError('too-large.nested', { limit: MOST_DEPTH });
  if (file.head?.[0] === 0x1f) return readInside(gunzip(bytesOf(file, job), job), undefined, job);
  const bytes = await wholeFile(file, job);
  if (bytes[0] !== 0xd0) return readZip(bytes, job);
  throw isEncryptedPackage(bytes) ? locked('workbook') : new ChartbookError('not-csv.xls');
}
