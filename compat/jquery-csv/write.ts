import { withDefaults } from './config.js';
import { parseEntry } from './parsers.js';
import type { Defaults, Rows, WriteObjectsOptions } from './types.js';

export function writeArrays(rows: Rows, options: Partial<Defaults>): string {
  const { separator, delimiter } = withDefaults(options);
  const special = [separator, delimiter, '\r', '\n'];
  const writeValue = (value: unknown): string => {
    const text = String(value ?? '');
    if (!special.some((character) => text.includes(character))) return text;
    return delimiter + text.split(delimiter).join(delimiter + delimiter) + delimiter;
  };
  if (!Array.isArray(rows)) throw new TypeError('fromArrays takes an array of rows, each an array of values.');
  return Array.from(rows, (row: unknown, index) => {
    if (!Array.isArray(row)) throw new TypeError(`Row ${index + 1} is not an array. For objects, use fromObjects.`);
    return `${row.map(writeValue).join(separator)}\n`;
  }).join('');
}

/** Own enumerable keys that hold something other than a function, in order of first appearance. */
export function collectPropertyNames(objects: readonly object[]): string[] {
  const names = new Set<string>();
  for (const object of objects) {
    for (const name of Object.keys(object)) {
      if (!names.has(name) && typeof Reflect.get(object, name) !== 'function') names.add(name);
    }
  }
  return [...names];
}

function propertyOf(object: object, name: string): unknown {
  if (name === '__proto__' && !Object.hasOwn(object, name)) return undefined;
  const value: unknown = Reflect.get(object, name);
  return typeof value === 'function' ? undefined : value;
}

function columnsOf(objects: object[], options: WriteObjectsOptions & Defaults): string[] {
  const { separator, delimiter, manualOrder } = options;
  const sortOrder: string = options.sortOrder ?? 'declare';
  if (sortOrder !== 'declare' && sortOrder !== 'alpha') {
    throw new RangeError(`sortOrder must be 'declare' or 'alpha', not '${sortOrder}'.`);
  }
  const names = collectPropertyNames(objects);
  if (sortOrder === 'alpha') names.sort();
  if (!manualOrder) return names;
  const leading = typeof manualOrder === 'string' ? parseEntry(manualOrder, { separator, delimiter }) : manualOrder;
  return [...new Set([...leading.map(String), ...names])];
}

export function writeObjects(source: readonly object[], options: WriteObjectsOptions): string {
  const resolved = withDefaults(options);
  const { transform, headers } = resolved;
  if (!Array.isArray(source))
    throw new TypeError('fromObjects takes an array of objects. Put a lone object in an array.');
  const objects = Array.from(source, (item: object, index) => {
    const object = transform ? transform(item) : item;
    if (typeof object === 'object' && object !== null) return object;
    throw new TypeError(
      `Item ${index + 1} is not an object. ${transform ? 'Return one from transform' : 'Give one for each record'}.`,
    );
  });
  const columns = columnsOf(objects, resolved);
  if (objects.length === 0 && columns.length === 0) return '';
  const rows = objects.map((object) => columns.map((name) => propertyOf(object, name)));
  return writeArrays(headers ? [columns, ...rows] : rows, resolved);
}
