import { Decoder } from '../../../src/csv/decode/decoder.js';
import { openSource } from '../../../src/csv/open-source.js';
import { dataConfigOf } from './data-config.js';
import { parseRows } from './parse.js';
import type { DataConfig, FileConfig } from './types.js';

type Source = string | URL | Blob;
type Callback = (...dataConfigs: DataConfig[]) => unknown;

async function textOf(source: Source): Promise<string> {
  const { next, close, charset } = await openSource(source, undefined);
  const decoder = new Decoder(charset);
  let text = '';
  try {
    for (let chunk = await next(); !chunk.done; chunk = await next())
      text += decoder.decode(chunk.value as Uint8Array, false);
    return text + decoder.decode(new Uint8Array(0), true);
  } finally {
    close();
  }
}

async function load(source: Source, config: FileConfig): Promise<DataConfig> {
  const { cols, aliases, enumsMap, uniqueCols } = config;
  const layout = { cols: cols ?? {}, aliases: aliases ?? {}, enumsMap: enumsMap ?? {}, uniqueCols: uniqueCols ?? [] };
  return dataConfigOf(parseRows(await textOf(source), config), structuredClone(layout));
}

function isSource(value: unknown): value is Source {
  return typeof value === 'string' || value instanceof URL || value instanceof Blob;
}

/** Takes each source followed by its fileConfig, and last of all an optional callback. */
export async function loadFile(...given: (Source | FileConfig | Callback | null | undefined)[]): Promise<DataConfig[]> {
  const callback = typeof given.at(-1) === 'function' ? (given.pop() as Callback) : undefined;
  if (given.length > 1 && given.at(-1) === undefined) given.pop();
  const loads: Promise<DataConfig>[] = [];
  while (given.length > 0) {
    const source = given.shift() as Source;
    const config = isSource(given[0]) ? undefined : (given.shift() as FileConfig | null | undefined);
    loads.push(load(source, config ?? {}));
  }
  const dataConfigs = await Promise.all(loads);
  callback?.(...dataConfigs);
  return dataConfigs;
}
