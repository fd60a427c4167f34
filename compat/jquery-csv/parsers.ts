import { belongsToRunning, rangeOf, runEngine, withDefaults } from './config.js';
import { dataError, Scanner } from './scanner.js';
import type { Config } from './types.js';

function readValues(scanner: Scanner, { onParseValue, state }: Config): unknown[] {
  const values: unknown[] = [];
  scanner.record((text) => {
    const value = onParseValue ? onParseValue(text, state) : text;
    if (value !== false) values.push(value);
  });
  return values;
}

/** The records in range, each through `onParseEntry`. Hooks may change the config, so it is read for each record. */
function readRecords<Item extends string | unknown[]>(scanner: Scanner, config: Config, read: () => Item): Item[] {
  const { state } = config;
  const records: Item[] = [];
  while (!scanner.done) {
    const { first, last } = rangeOf(config);
    if (state.rowNum > last) break;
    if (state.rowNum < first) {
      scanner.record();
    } else {
      const { onParseEntry } = config;
      const record = read();
      const kept = onParseEntry ? onParseEntry(record, state) : record;
      if (kept !== false) records.push(kept as Item);
    }
    state.rowNum++;
    state.colNum = 1;
  }
  return records;
}

export function parse(text: string, options?: Partial<Config>): unknown[][] {
  return runEngine(options ?? {}, (config) => {
    const scanner = new Scanner(text, config);
    return readRecords(scanner, config, () => readValues(scanner, config));
  });
}

export function splitLines(text?: string | null, options?: Partial<Config>): string[] | undefined {
  return runEngine(options ?? {}, (config) => {
    const scanner = new Scanner(text ?? '', config);
    if (scanner.done) return undefined;
    return readRecords(scanner, config, () => {
      const line = scanner.record();
      // The hook sees this record before any of its values.
      config.state.colNum = 1;
      return line;
    });
  });
}

export function parseEntry(text: string, options?: Partial<Config>): unknown[] {
  const read = (config: Config): unknown[] => {
    const scanner = new Scanner(text, config);
    const values = readValues(scanner, config);
    if (!scanner.done) throw dataError('Illegal Data', { rowNum: config.state.rowNum + 1, colNum: 1 });
    return values;
  };
  // One record of a longer parse leaves `csv.config` in place, so that what its hooks change there lasts.
  return options && belongsToRunning(options) ? read(withDefaults(options)) : runEngine(options ?? {}, read);
}
