import type { Config, Defaults, Range, State } from './types.js';

/** What `csv.defaults` and `csv.config` show. */
export const shared: { defaults: Defaults; running?: Config } = {
  defaults: { separator: ',', delimiter: '"', headers: true },
};

/** A copy of `options` with today's defaults filled in. */
export function withDefaults<Options extends Partial<Defaults>>(options: Options): Options & Defaults {
  const { defaults } = shared;
  const separator = options.separator ?? defaults.separator;
  const delimiter = options.delimiter ?? defaults.delimiter;
  for (const [name, value] of Object.entries({ separator, delimiter })) {
    if (typeof value !== 'string' || value === '') {
      throw new TypeError(`The ${name} must be a character, such as '${name === 'separator' ? ',' : '"'}'.`);
    }
  }
  if (separator === delimiter) {
    throw new RangeError(
      `The separator and the delimiter are both '${separator}'. The delimiter is the quote character: to set what goes between values, use separator.`,
    );
  }
  return { ...options, separator, delimiter, headers: options.headers ?? defaults.headers ?? true };
}

/** Runs `work` as the current parse, and then brings back the one that it interrupted. */
export function runParse<Result>(
  options: Partial<Config>,
  work: (config: Config) => Result,
  state: State = { rowNum: 1, colNum: 1 },
): Result {
  const outer = shared.running;
  const config = { ...withDefaults(options), state };
  shared.running = config;
  try {
    return work(config);
  } finally {
    shared.running = outer;
  }
}

/** Whether these options come from the running parse, perhaps copied by a parser that wraps ours. */
export function belongsToRunning(options: Partial<Config>): options is Partial<Config> & { state: State } {
  return shared.running !== undefined && options.state === shared.running.state;
}

/** Runs an engine within the converter that called it, or else as a parse of its own. */
export function runEngine<Result>(options: Partial<Config>, work: (config: Config) => Result): Result {
  if (options === shared.running) return work(shared.running);
  return runParse(
    options,
    work,
    belongsToRunning(options) ? options.state : { rowNum: 1, colNum: 1, ...options.state },
  );
}

/** An option that counts records. Digits in a string, as from a form field, will do. */
export function recordNumber(config: Config, name: keyof Range | 'headerIndex'): number | undefined {
  const value = config[name];
  if (value === undefined || value === null) return undefined;
  if (Number.isNaN(Number(value)))
    throw new RangeError(`${name} must be a record number, counted from 1, not "${value}".`);
  return Number(value);
}

/** The inclusive range as it stands now. `start` and `end` count from the record after the first `skipped`. */
export function rangeOf(config: Config, skipped = 0): { first: number; last: number } {
  return {
    first: recordNumber(config, 'startIndex') ?? (recordNumber(config, 'start') ?? -Infinity) + skipped,
    last: recordNumber(config, 'endIndex') ?? (recordNumber(config, 'end') ?? Infinity) + skipped,
  };
}
