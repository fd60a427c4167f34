import { rangeOf, recordNumber } from './config.js';
import { byteOrderMark, checkText } from './scanner.js';
import type { Config, Entry, Parsers } from './types.js';

/** Reads a whole text, between `onPreParse` and `onPostParse`. */
export function readText(text: string, config: Config, read: (text: string) => unknown[]): unknown {
  checkText(text);
  const result = read(config.onPreParse ? config.onPreParse(text, config.state) : text);
  return config.onPostParse ? config.onPostParse(result, config.state) : result;
}

/**
 * Every record up to number `last`. Hooks and the start of the range are held back, because a list
 * with gaps would not say which record is the header, nor what number each has.
 */
function splitUpTo(last: number, text: string, config: Config, parsers: Parsers): string[] {
  const { state } = config;
  const before = { ...state };
  checkText(text);
  const lines = parsers.splitLines(text, {
    ...config,
    start: undefined,
    startIndex: undefined,
    end: undefined,
    endIndex: last === Infinity ? undefined : last,
    onParseEntry: undefined,
  });
  Object.assign(state, before);
  return lines ?? [];
}

/** The raw records. Splitting stops at the end of the range, and goes further only if a hook moves that end. */
function* linesInRange(text: string, config: Config, parsers: Parsers, skipped: number): Generator<string> {
  const { state } = config;
  const firstNumber = state.rowNum;
  const { last } = rangeOf(config, skipped);
  const lines = splitUpTo(last, text, config, parsers);
  yield* lines;
  const stoppedEarly = firstNumber + lines.length - 1 === last;
  if (!stoppedEarly || state.rowNum > rangeOf(config, skipped).last) return;
  const { rowNum } = state;
  state.rowNum = firstNumber;
  const all = splitUpTo(Infinity, text, config, parsers);
  state.rowNum = rowNum;
  yield* all.slice(lines.length);
}

function toEntry(names: string[], values: unknown[]): Entry<unknown> {
  const entry: Entry<unknown> = {};
  names.forEach((name, index) => {
    const value = values[index];
    // Assigning to `__proto__` would set the prototype.
    if (name in entry)
      Object.defineProperty(entry, name, { value, enumerable: true, writable: true, configurable: true });
    else entry[name] = value;
  });
  return entry;
}

export function readObjects(text: string, config: Config, parsers: Parsers): unknown[] {
  const { state } = config;
  const headerIndex = recordNumber(config, 'headerIndex') ?? 1;
  if (!Number.isInteger(headerIndex) || headerIndex < 1) {
    throw new RangeError(`headerIndex must be a record number, counted from 1, not ${headerIndex}.`);
  }
  const skipped = config.headers ? headerIndex : headerIndex - 1;

  const valuesOf = (line: string, onParseValue: Config['onParseValue']): unknown[] => {
    checkText(line);
    // `parseEntry` drops a leading mark, but the text's own is already gone and this one is data.
    const record = line.startsWith(byteOrderMark) ? byteOrderMark + line : line;
    return parsers.parseEntry(record, onParseValue === config.onParseValue ? config : { ...config, onParseValue });
  };

  const objects: unknown[] = [];
  let names: string[] = [];
  let count = 0;
  for (const line of linesInRange(text, config, parsers, skipped)) {
    const { first, last } = rangeOf(config, skipped);
    if (state.rowNum > last) break;
    if (++count === headerIndex) names = valuesOf(line, undefined).map(String);
    state.colNum = 1;
    if (count > skipped && state.rowNum >= first) {
      const { onParseEntry, onParseValue, transform } = config;
      const kept = onParseEntry ? onParseEntry(line, state) : line;
      if (kept !== false) {
        const entry = toEntry(names, valuesOf(kept as string, onParseValue));
        objects.push(transform ? transform(entry) : entry);
      }
    }
    state.rowNum++;
    state.colNum = 1;
  }
  return objects;
}
