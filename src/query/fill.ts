import { bisectLeft } from 'd3-array';
import { Column } from '../table/column.js';
import { groupByColumn, groupByColumns, membersOf } from '../table/group.js';
import type { Grouping } from './grouping.js';
import { distinctRising } from './periods.js';

/** Past this many records of no rows, only those beside a record that has some are added. */
const MOST_ADDED = 200_000;

/** Gives the values that are absent between the rising ones that a key has. Past `most`, the ends of each stretch will do. */
export type GapFinder = (key: Column, present: Float64Array, most: number) => number[];

/** The places along the first key: each record's, which is -1 if it has none, and the key at any of them. */
interface Places {
  readonly count: number;
  readonly of: (record: number) => number;
  readonly keyAt: (added: readonly number[]) => Column;
}

function categoryPlaces(key: Column): Places {
  const { ids, firstRows } = groupByColumn(key);
  return {
    count: firstRows.length,
    of: (record) => ids[record],
    keyAt: (added) => key.take(Uint32Array.from([...ids, ...added], (place) => firstRows[place])),
  };
}

function periodPlaces(key: Column, gapsIn: GapFinder): Places {
  const { name, type, style, numbers } = key;
  const present = distinctRising(numbers);
  const values = Float64Array.from([...present, ...gapsIn(key, present, MOST_ADDED)]).sort();
  return {
    count: values.length,
    of: (record) => (Number.isFinite(numbers[record]) ? bisectLeft(values, numbers[record]) : -1),
    keyAt: (added) =>
      new Column(
        name,
        type,
        { values: Float64Array.from([...numbers, ...added.map((place) => values[place])]) },
        style,
      ),
  };
}

/** Gives every split a record at each place where it has none. The new records come last, and have no rows. */
export function filled(grouping: Grouping, splits: readonly Column[], gapsIn: GapFinder | undefined): Grouping {
  const { key, groups } = grouping;
  const places = gapsIn ? periodPlaces(key, gapsIn) : categoryPlaces(key);
  const split = groupByColumns(
    splits.map((column) => column.take(groups.firstRows)),
    key.length,
  );
  const recordsOf = membersOf(split);
  const isWhole = places.count * split.firstRows.length - key.length <= MOST_ADDED;
  const [added, rows]: number[][] = [[], []];
  for (const [group, first] of split.firstRows.entries()) {
    const taken = new Set(Array.from(recordsOf(group), places.of));
    const wanted = isWhole
      ? Array.from({ length: places.count }, (_, place) => place)
      : [0, ...[...taken].flatMap((place) => [place - 1, place + 1]), places.count - 1];
    for (const place of wanted) {
      if (taken.has(place) || place < 0 || place >= places.count) continue;
      taken.add(place);
      added.push(place);
      rows.push(groups.firstRows[first]);
    }
  }
  if (added.length === 0) return grouping;
  return {
    groups: { ids: groups.ids, firstRows: Uint32Array.from([...groups.firstRows, ...rows]) },
    key: places.keyAt(added),
  };
}
