import { phrase, type Phrase } from '../messages/phrase.js';
import type { Column } from '../table/column.js';
import { shownName } from '../table/labels.js';
import type { SortKey } from '../table/sort.js';

/** A press on a header goes from ascending to descending to unsorted. With `isAdding`, the other keys stay. */
export function nextSort(keys: readonly SortKey[], column: Column, isAdding: boolean): SortKey[] {
  const isOwn = (key: SortKey): boolean => key.column.name === column.name;
  const own = keys.find(isOwn);
  const next = own?.descending ? [] : [{ column, descending: own !== undefined }];
  if (!isAdding) return next;
  return own ? keys.flatMap((key) => (isOwn(key) ? next : [key])) : [...keys, ...next];
}

/** The keys as the `sort` attribute writes them. */
export function sortText(keys: readonly SortKey[]): string {
  const quoted = (name: string): string => (/[,"()]|^\s|\s$/.test(name) ? `"${name.replaceAll('"', '""')}"` : name);
  return keys.map(({ column, descending }) => (descending ? '-' : '') + quoted(column.name)).join(', ');
}

export function describeSort(keys: readonly SortKey[]): Phrase {
  if (keys.length === 0) return phrase('table.unsorted');
  return phrase('table.sorted', {
    keys: keys.map(({ column, descending }) =>
      phrase(descending ? 'table.descending' : 'table.ascending', { column: shownName(column) }),
    ),
  });
}
