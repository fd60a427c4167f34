// The entry `chartbook/compat/jquery-csv`.
import { runParse, shared } from './config.js';
import { parse, parseEntry, splitLines as linesOf } from './parsers.js';
import { readObjects, readText } from './read.js';
import type {
  Callback,
  Config,
  Defaults,
  FromArrays,
  FromObjects,
  Parsers,
  State,
  ToArray,
  ToArrays,
  ToObjects,
} from './types.js';
import { collectPropertyNames, writeArrays, writeObjects } from './write.js';

/** Gives a conversion its call forms: `(input, options?, callback?)` and `(input, callback)`. */
function converter<Input, Options>(convert: (input: Input, options: Partial<Options>) => unknown) {
  return (input: Input, second?: unknown, third?: unknown): unknown => {
    const options = (typeof second === 'function' ? {} : (second ?? {})) as Partial<Options>;
    const callback = [second, third].find((argument): argument is Callback<unknown> => typeof argument === 'function');
    if (!callback) return convert(input, options);
    let result: unknown;
    try {
      result = convert(input, options);
    } catch (error) {
      callback(error as Error);
      return undefined;
    }
    // Outside the `try`, so that an exception from the callback does not call it again.
    callback(null, result);
    return undefined;
  };
}

function reader(read: (text: string, config: Config) => unknown): (text: string) => unknown {
  return converter<string, Config>((text, options) => runParse(options, (config) => read(text, config)));
}

const toArray = reader((text, config) => csv.parsers.parseEntry(text, config)) as ToArray;
const toArrays = reader((text, config) =>
  readText(text, config, (whole) => csv.parsers.parse(whole, config)),
) as ToArrays;
const toObjects = reader((text, config) =>
  readText(text, config, (whole) => readObjects(whole, config, csv.parsers)),
) as ToObjects;

/** For `onParseValue`: blank text gives null, and text that converts to a finite number gives that number. */
function castToScalar(value: string): string | number | null {
  if (typeof value !== 'string') return value;
  if (value.trim() === '') return null;
  const number = Number(value);
  return Number.isFinite(number) ? number : value;
}

const parsers: Parsers = { parse, parseEntry, splitLines: linesOf };

/** The functions of jquery-csv. Assign it to `$.csv` if your code looks for it there. */
export const csv = {
  toArray,
  toArrays,
  toObjects,
  fromArrays: converter(writeArrays) as FromArrays,
  fromObjects: converter(writeObjects) as FromObjects,
  csvEntry2Array: toArray,
  csv2Array: toArrays,
  csv2Dictionary: toObjects,
  /** Replaceable: the converters look them up on each call. */
  parsers,
  helpers: { collectPropertyNames },
  hooks: { castToScalar },

  /** The same as `parsers.splitLines`. */
  get splitLines(): Parsers['splitLines'] {
    return csv.parsers.splitLines;
  },
  set splitLines(replacement: Parsers['splitLines']) {
    csv.parsers.splitLines = replacement;
  },
  /** Read on every call. */
  get defaults(): Defaults {
    return shared.defaults;
  },
  set defaults(replacement: Defaults) {
    shared.defaults = replacement;
  },
  /** The same as `defaults`. */
  get options(): Defaults {
    return shared.defaults;
  },
  set options(replacement: Defaults) {
    shared.defaults = replacement;
  },
  /** The options of the running parse. Changes to its hooks or range apply from the next record. */
  get config(): Config | undefined {
    return shared.running;
  },
  /** The live position of the running parse. */
  get state(): State | undefined {
    return shared.running?.state;
  },
};

export const { fromArrays, fromObjects, csvEntry2Array, csv2Array, csv2Dictionary, helpers, hooks, defaults } = csv;
export const splitLines: Parsers['splitLines'] = (...given) => csv.parsers.splitLines(...given);
export { parsers, toArray, toArrays, toObjects };

export default csv;
