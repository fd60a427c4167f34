import { CompressionType, getCompressionCodec, setCompressionCodec, tableFromIPC, type Codec } from '@uwdata/flechette';
import type { Arrival } from '../../csv/load-csv.js';
import { requireSize } from '../../csv/options.js';
import { warning } from '../../messages/notice.js';
import { arrowColumns } from '../../table/from-arrow.js';
import type { Steps } from '../../table/steps.js';
import type { Table } from '../../table/table.js';
import { wholeFile } from '../bytes.js';
import { finishTyped, requireCells } from '../columnar/finish.js';
import { check, decodeInSlices } from '../damage.js';
import type { FileJob } from '../reader.js';
import { checkBatch, type Batch } from './batches.js';
import { Messages } from './messages.js';

/** flechette gets buffers that are already unpacked. Its codecs are global, and an app may have set its own. */
function decode(bytes: Uint8Array, { unpacked }: Messages): ReturnType<typeof tableFromIPC> {
  const kinds = [CompressionType.LZ4_FRAME, CompressionType.ZSTD];
  const own = kinds.map(getCompressionCodec);
  const codec = { decode: ({ byteOffset }: Uint8Array) => unpacked.get(byteOffset) } as unknown as Codec;
  try {
    for (const kind of kinds) setCompressionCodec(kind, codec);
    return tableFromIPC(bytes, { useBigInt: true, useDate: true, useMap: true });
  } finally {
    kinds.forEach((kind, index) => setCompressionCodec(kind, own[index] as Codec));
  }
}

/** Arrow's file format, which is also Feather's, and its stream format. */
export async function read(arrival: Arrival, job: FileJob): Promise<Table> {
  const { settings } = job;
  const bytes = await wholeFile(arrival, job);
  const messages = new Messages(bytes, settings);
  function* steps(): Steps<Table> {
    yield* messages.check();
    const table = decode(bytes, messages);
    requireCells(messages.rowCount, table.numCols, settings);
    const seen = new Set<Batch>();
    let repeated = 0;
    for (const { length, data } of table.children) {
      check(length === messages.rowCount, 'a cell for every row');
      for (const batch of data) yield* checkBatch(batch, seen, (size) => requireSize((repeated += size), settings));
    }
    const notices = messages.hasEnd ? [] : [warning('cut-short.arrow')];
    const columns = yield* arrowColumns(table, notices);
    requireCells(messages.rowCount, columns.length, settings);
    return yield* finishTyped('arrow', columns, notices, settings);
  }
  return decodeInSlices('arrow', steps(), job, () => messages.place / bytes.length / 2);
}
