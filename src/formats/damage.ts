import { fileMessages } from '../messages/english/files.js';
import { ChartbookError } from '../messages/notice.js';
import { phrase, usePhrases } from '../messages/phrase.js';
import type { Steps } from '../table/steps.js';
import type { FileJob } from './reader.js';

usePhrases(fileMessages);

export type FileKind = 'gzip' | 'zip' | 'workbook' | 'parquet' | 'arrow';

export function damaged(kind: FileKind, cause?: unknown): ChartbookError {
  return new ChartbookError('damaged-file', { format: phrase(`file.${kind}`) }, { cause });
}

export function locked(kind: FileKind): ChartbookError {
  return new ChartbookError('locked-file', { format: phrase(`file.${kind}`) });
}

/** For what a sound file always keeps to. `rule` is for whoever looks at the error's cause. */
export function check(holds: unknown, rule: string): asserts holds {
  if (!holds) throw new RangeError(`Expected ${rule}`);
}

/** Decoders fail in their own ways on a damaged file. Whatever `work` throws becomes the one error for that. */
export function decoding<Result>(kind: FileKind, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    throw thrown instanceof ChartbookError ? thrown : damaged(kind, thrown);
  }
}

/** Decodes a whole file without holding the page. `share` says how far it has got. */
export async function decodeInSlices<Result>(
  kind: FileKind,
  steps: Steps<Result>,
  job: FileJob,
  share: () => number,
): Promise<Result> {
  let reported = 0;
  for (;;) {
    const { done, value } = decoding(kind, () => steps.next());
    if (done) return value;
    if (share() > reported + 0.01) job.onDecode((reported = Math.min(1, share())));
    await job.giveWay();
  }
}
