import { randomUUID } from 'node:crypto';
import { chmod, mkdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { createReadStream } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { openSource } from '../../src/csv/open-source.js';
import { requireSize, settingsFrom } from '../../src/csv/options.js';
import { ChartbookError } from '../../src/messages/notice.js';
import { excerpt } from '../../src/messages/phrase.js';
import { codeOf, Files } from '../files.js';
import type { Settings } from '../options.js';

export const isPageName = (name: string): boolean => /\.html?$/i.test(name);

export const nameOf = (path: string): string => (path === '-' ? 'stdin' : path);

/** A file that is named on the command line may be anywhere, and may be a pipe. */
export async function readInput(path: string, settings: Settings): Promise<Buffer> {
  const [url, limits, chunks] = [excerpt(path, 200), settingsFrom({}), [] as Uint8Array[]];
  const open = async (): Promise<Parameters<typeof openSource>[0]> => {
    if (/^https?:\/\//i.test(path)) return path;
    if (path === '-') return process.stdin;
    requireSize((await stat(path)).size, limits);
    return createReadStream(path, { highWaterMark: 1 << 20 });
  };
  try {
    const source = await openSource(await open(), undefined, () => new Files(settings).fetch(path));
    try {
      for (let size = 0, next = await source.next(); !next.done; next = await source.next()) {
        chunks.push(next.value as Uint8Array);
        requireSize((size += chunks[chunks.length - 1].length), limits);
      }
    } finally {
      source.close();
    }
    return Buffer.concat(chunks);
  } catch (cause) {
    if (cause instanceof ChartbookError) throw cause;
    const reason = codeOf(cause);
    throw new ChartbookError(
      reason === 'ENOENT'
        ? 'missing-file.given'
        : reason === 'EISDIR'
          ? 'unreadable-file.kind'
          : 'unreadable-file.path',
      { url, reason },
      { cause },
    );
  }
}

/** Writes beside the file and then renames, so that the file is never there in part. `-` is the standard output. */
export async function writeOutput(path: string, content: string | Uint8Array): Promise<void> {
  if (path === '-') return void process.stdout.write(content);
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => undefined);
  const draft = join(dirname(target), `.${basename(target).slice(0, 60)}.${randomUUID()}`);
  try {
    // A device or a pipe must not be replaced.
    if (old && !old.isFile()) return await writeFile(target, content);
    await mkdir(dirname(target), { recursive: true });
    await writeFile(draft, content, { flush: true });
    if (old) await chmod(draft, old.mode);
    await rename(draft, target);
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw new ChartbookError('unwritable-file', { url: path, reason: codeOf(cause) }, { cause });
  }
}

export async function isSameFile(a: string, b: string): Promise<boolean> {
  const [first, second] = await Promise.all([a, b].map((path) => realpath(path).catch(() => undefined)));
  return first !== undefined && first === second;
}
