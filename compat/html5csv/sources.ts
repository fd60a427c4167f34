import { describeKind } from '../../src/values/describe.js';
import { attempt, fail, isList, isRecord, requireLists } from './errors.js';
import { select } from './page.js';
import { fetchData, readText } from './request.js';
import { callMapper, type Task } from './run.js';
import { isStoredName, readStored } from './storage.js';
import type { Data, Row, Shared, Source, SourceOptions } from './types.js';

/** Gives the data object, or a promise of it. */
type Loader = (shared: Shared, options: SourceOptions) => unknown;

const STOPPED = Symbol('stopped');
/** The inputs that a run disabled, and that the next run may enable again. */
const usedInputs = new WeakSet<HTMLInputElement>();

function nextFile(input: HTMLInputElement): Promise<File> {
  if (usedInputs.delete(input)) Object.assign(input, { disabled: false, value: '' });
  return new Promise((resolve) => {
    input.addEventListener('change', function onChange() {
      const file = input.files?.[0];
      if (!file) return;
      input.removeEventListener('change', onChange);
      input.disabled = true;
      usedInputs.add(input);
      resolve(file);
    });
  });
}

async function fromPage(shared: Shared, selector: string): Promise<Row[]> {
  const [element] = select(selector);
  if (!(element instanceof HTMLInputElement && element.type === 'file')) return shared.fromTable(selector);
  const file = await nextFile(element);
  return shared.parseCSV(await readText(file.name, file, file.type));
}

function specialRows(shared: Shared, name: string, options: SourceOptions): unknown {
  const [member, ...optionNames] = shared.specialNames[name];
  const make: unknown = Reflect.get(shared, member);
  if (typeof make !== 'function') fail(`${name} needs the shared member ${member}. Add it with CSV.extend`);
  return Reflect.apply(
    make,
    shared,
    optionNames.map((option) => options[option]),
  );
}

async function fromString(source: string, shared: Shared, options: SourceOptions): Promise<unknown> {
  if (source.includes('\n')) return { rows: shared.parseCSV(source) };
  if (/^(?:\/|https?:\/\/)/i.test(source)) return fetchData(shared, { url: source }, options);
  if (isStoredName(source)) return readStored(source);
  if (source.includes('/')) return (await callMapper(shared, 'fetch', source)) === 'stop' ? STOPPED : shared.data;
  if (Object.hasOwn(shared.specialNames, source)) return { rows: specialRows(shared, source, options) };
  return { rows: await fromPage(shared, source) };
}

function loaderFor(source: Source): Loader {
  if (isList(source) && source.length > 0) return () => ({ rows: source });
  if (typeof source === 'function') return (shared) => source.call(shared);
  if (typeof source === 'number') return (shared, { dim }) => ({ rows: shared.fill(dim, source) });
  if (typeof source === 'string' && source !== '') return (shared, options) => fromString(source, shared, options);
  if (isRecord(source) && typeof source.url === 'string') {
    const request = { ...source, url: source.url };
    return (shared, options) => fetchData(shared, request, options);
  }
  const found = isList(source) ? 'an empty array' : source === '' ? 'empty text' : describeKind(source);
  return fail(`cannot begin with ${found}. Give rows, a function, a number, { url }, CSV text, a name or a selector`);
}

function optionsFrom(given: unknown): SourceOptions {
  const options =
    typeof given === 'string' ? attempt('the options are not JSON', (): unknown => JSON.parse(given)) : given;
  if (options === undefined || options === null) return {};
  return isRecord(options) ? options : fail('the options must be an object, or one as JSON text');
}

/** The rows are copied, so that steps never change what the caller holds. */
function dataFrom(loaded: unknown, { header, meta }: SourceOptions): Data {
  const data = (isRecord(loaded) ? loaded : {}) as Data;
  requireLists(data.rows, 'the source must give { rows }, in which each row is an array');
  const rows = data.rows.map((row) => [...row]);
  if (header) {
    if (!isList(header)) fail('the header must be a list of names');
    if (rows.length > 0 && header.length !== rows[0].length)
      fail(`the header has ${header.length} names, but the rows have ${rows[0].length} columns`);
    rows.unshift([...header]);
  }
  return {
    ...data,
    rows,
    meta: meta ? { ...data.meta, ...meta } : isRecord(data.meta) ? { ...data.meta } : (data.meta ?? {}),
  };
}

/** Throws at once for a kind of source that there is not. Every other failure waits for the run. */
export function sourceTask(source: Source, givenOptions: unknown): Task {
  const load = loaderFor(source);
  return async (shared) => {
    const options = optionsFrom(givenOptions);
    const loaded: unknown = await load(shared, options);
    if (loaded === STOPPED) return 'stop';
    shared.data = dataFrom(loaded, options);
    return undefined;
  };
}
