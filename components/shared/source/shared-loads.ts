import { loadCsv, type Progress } from '../../../src/csv/load-csv.js';
import { settingsFrom, type ReadOptions } from '../../../src/csv/options.js';
import type { Preview } from '../../../src/csv/reader.js';
import type { Table } from '../../../src/table/table.js';
import type { Listener } from './source.js';

interface Load {
  readonly table: Promise<Table>;
  readonly listeners: Set<Listener>;
  readonly controller: AbortController;
}

/** The loads that some element in the page is using, by address and reading options. */
const loads = new Map<string, Load>();

function startLoad(key: string, url: string, options: ReadOptions, known: Table | undefined): Load {
  const listeners = new Set<Listener>();
  const controller = new AbortController();
  const onProgress = (progress: Progress): void => listeners.forEach((listener) => listener.onProgress(progress));
  const onPreview = (preview: Preview): void => listeners.forEach((listener) => listener.onPreview(preview));
  const table = known
    ? Promise.resolve(known)
    : loadCsv(url, { ...options, signal: controller.signal, onProgress, onPreview });
  const load = { table, listeners, controller };
  // A failure is not kept, so that the next element to ask tries again.
  table.catch(() => loads.get(key) === load && loads.delete(key));
  loads.set(key, load);
  return load;
}

/**
 * Elements that name one URL with the same options share one download and one parse. The last to call `release`
 * stops the download, or frees the table. `known` is the table that a returning element already has.
 */
export function shareLoad(
  url: string,
  options: ReadOptions,
  listener: Listener,
  known?: Table,
): { table: Promise<Table>; release: () => void } {
  const link = Object.assign(document.createElement('a'), { href: url });
  const key = JSON.stringify([link.href, settingsFrom(options)]);
  const load = loads.get(key) ?? startLoad(key, url, options, known);
  load.listeners.add(listener);
  const release = (): void => {
    load.listeners.delete(listener);
    if (load.listeners.size > 0) return;
    load.controller.abort();
    if (loads.get(key) === load) loads.delete(key);
  };
  return { table: load.table, release };
}
