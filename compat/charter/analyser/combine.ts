import { cellAt } from './cells.js';
import { dataConfigOf } from './data-config.js';
import type { DataConfig, Groups, Item, Layout, PlainRows } from './types.js';

type Part = Partial<Layout> & Pick<Layout, 'cols'> & { rows: PlainRows };

/** Joins the lists that share a key, without repeats. */
function merged<Key, Member>(entries: readonly (readonly [Key, readonly Member[]])[]): [Key, Member[]][] {
  const lists = new Map<Key, Member[]>();
  for (const [key, members] of entries) lists.set(key, [...new Set([...(lists.get(key) ?? []), ...members])]);
  return [...lists];
}

function mergedGroups(groups: Groups): Item[][] {
  return merged(groups.map((group) => [group[0], group])).map(([, members]) => members);
}

export function combineData(...parts: Part[]): DataConfig {
  const names = Object.keys(parts[0]?.cols ?? {}).filter((name) =>
    parts.every(({ cols }) => Object.hasOwn(cols, name)),
  );
  const renumbered = ({ cols }: Part, indexes: readonly number[]): number[] =>
    indexes.flatMap((old) => names.flatMap((name, index) => (cols[name] === old ? index : [])));

  const pools = parts.flatMap((part) =>
    Object.entries(part.enumsMap ?? {}).map(([name, indexes]) => [name, renumbered(part, indexes)] as const),
  );
  const enumsMap = Object.fromEntries(merged(pools).filter(([, indexes]) => indexes.length > 0));
  const aliases = merged(parts.flatMap((part) => Object.entries(part.aliases ?? {})))
    .filter(([name]) => names.includes(name) || Object.hasOwn(enumsMap, name))
    .map(([name, groups]) => [name, mergedGroups(groups)] as const);
  const rows = parts.flatMap(({ rows: own, cols }) =>
    own.map((row) =>
      names.map((name) => cellAt(row, cols[name])).map((cell) => (Array.isArray(cell) ? [...cell] : cell)),
    ),
  );
  return dataConfigOf(rows, {
    cols: Object.fromEntries(names.map((name, index) => [name, index])),
    aliases: Object.fromEntries(aliases),
    enumsMap,
    uniqueCols: [...new Set(parts.flatMap((part) => renumbered(part, part.uniqueCols ?? [])))],
  });
}
