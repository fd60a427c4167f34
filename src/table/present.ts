import { ChartbookError, info, warning, type Notice } from '../messages/notice.js';
import { excerpt, phrase } from '../messages/phrase.js';
import { badOption, isUnset } from '../options/checks.js';
import { splitList, splitPair } from '../values/list.js';
import { zoneName } from '../values/zone.js';
import { cellText } from './cell-text.js';
import type { Column } from './column.js';
import { isRecord } from './from-values.js';
import { groupByColumn } from './group.js';
import { labelsFrom, loose, type Labels } from './labels.js';
import { FORMAT_START, formatStyle } from './named-format.js';
import { closestName, findColumn, quotedNames } from './names.js';

/** `rename`, `formats` and `time-zone`. They change the style of columns, and never a name or a value. */

/** As in `name: value, name: value`, or an object. */
export type Pairs = string | Readonly<Record<string, string>>;

export interface PresentOptions {
  readonly rename?: Pairs;
  readonly formats?: Pairs;
  readonly timeZone?: string;
}

/** Values are looked through for the names in `rename` in columns that have at most this many distinct ones. */
const MOST_VALUES = 20_000;
const MOST_NOTICES = 5;

export function pairsOption(
  option: 'rename' | 'formats' | 'totals' | 'cells',
  given: Pairs | undefined,
  isValue?: (text: string) => boolean,
): [string, string][] {
  if (isUnset(given)) return [];
  const allowed = phrase(`allowed.${option}`);
  if (typeof given !== 'string' && !isRecord(given)) throw badOption(option, given, allowed);
  const pairs: unknown[][] =
    typeof given === 'string'
      ? splitList(given, true).map((item) => splitPair(item, ':', isValue))
      : Object.entries(given);
  return pairs.map(([name, value]) => {
    if (typeof value !== 'string' || value === '' || name === '')
      throw badOption(option, [name, value].filter(Boolean).join(': '), allowed);
    return [String(name), value];
  });
}

function zoneOption(given: unknown): string | undefined {
  const zone = typeof given === 'string' ? zoneName(given.trim()) : undefined;
  if (!zone && !isUnset(given)) throw badOption('time-zone', given, phrase('allowed.time-zone'));
  return zone;
}

/** A column's distinct values as text. Undefined if they are too many to look through. */
function valuesIn({ origin }: Column): string[] | undefined {
  const { cells } = origin;
  if ('codes' in cells)
    return cells.levels.length > MOST_VALUES
      ? undefined
      : Array.from({ length: cells.levels.length }, (_, code) => cells.levels.at(code));
  const { firstRows } = groupByColumn(origin);
  return firstRows.length > MOST_VALUES ? [] : Array.from(firstRows, (row) => cellText(origin, row));
}

export class Presentation {
  readonly #renames: readonly [string, string][];
  readonly #formats: readonly [string, string][];
  readonly #timeZone: string | undefined;
  readonly #labels = new Map<Labels | undefined, Labels>();
  /** What became of each column, so that the same rows keep the same columns. */
  readonly #presented = new WeakMap<Column, Column>();

  constructor({ rename, formats, timeZone }: PresentOptions) {
    // A name may hold a colon, as a time does. One with a space after it is the likelier divider.
    this.#renames = pairsOption('rename', rename, (rest) => rest.startsWith(' '));
    this.#formats = pairsOption('formats', formats, (rest) => FORMAT_START.test(rest));
    this.#timeZone = zoneOption(timeZone);
  }

  /** The same array if nothing changes. Applying it twice changes no more than once. */
  apply(columns: readonly Column[]): readonly Column[] {
    if (this.#renames.length + this.#formats.length === 0 && !this.#timeZone) return columns;
    const labelled = columns.map((column) => ({
      name: column.name,
      style: { labels: this.#labelsOver(column.style.labels) },
    }));
    const formats = new Map(this.#formats.map(([name, format]) => [findColumn(labelled, name), format]));
    return columns.map((column, place) => {
      const { origin, originRows } = column;
      let presented = this.#presented.get(origin);
      if (!presented) {
        const format = formats.get(labelled[place]);
        const style =
          format === undefined ? origin.style : formatStyle(origin, format, `formats (${excerpt(column.name)})`);
        presented = origin.restyle({ ...style, ...labelled[place].style, timeZone: this.#timeZone ?? style.timeZone });
        this.#presented.set(origin, presented).set(presented, presented);
      }
      return presented === origin ? column : originRows ? presented.take(originRows) : presented;
    });
  }

  /** Throws for a format of no column, and warns of whatever else has no effect on any of these columns. */
  check(columns: readonly Column[]): Notice[] {
    const stray = this.#formats.find(([name]) => !findColumn(columns, name));
    if (stray) throw new ChartbookError('unknown-column.formats', { column: stray[0], columns: quotedNames(columns) });
    const notices = this.#unknownNames(columns);
    if (this.#timeZone && !columns.some(({ style }) => style.writtenZone)) notices.push(info('no-effect.time-zone'));
    return notices;
  }

  #labelsOver(inherited: Labels | undefined): Labels | undefined {
    if (this.#renames.length === 0) return inherited;
    if (!this.#labels.has(inherited)) {
      const labels = labelsFrom(this.#renames, inherited);
      this.#labels.set(inherited, labels).set(labels, labels);
    }
    return this.#labels.get(inherited);
  }

  /** One list may serve many elements, so a name is worth a warning only if it looks misspelt, or if none is known. */
  #unknownNames(columns: readonly Column[]): Notice[] {
    let unknown = this.#renames.map(([name]) => name).filter((name) => !findColumn(columns, name));
    let known = columns.map(({ name }) => name);
    for (const column of columns.toSorted((a, b) => Number(b.type === 'text') - Number(a.type === 'text'))) {
      if (!unknown.some((name) => column.type === 'text' || /^(?:[-\d]|true$|false$)/i.test(name))) continue;
      const values = valuesIn(column);
      if (!values) return [];
      const present = new Set(values.map(loose));
      unknown = unknown.filter((name) => !present.has(loose(name)));
      if (column.type === 'text' && known.length < MOST_VALUES) known = known.concat(values);
    }
    return unknown.slice(0, MOST_NOTICES).map((name) => {
      const suggestion = closestName(known, name);
      const details = { name: excerpt(name), suggestion: suggestion && excerpt(suggestion) };
      if (suggestion) return warning('unknown-name.rename-close', details);
      return (unknown.length < this.#renames.length ? info : warning)('unknown-name.rename', details);
    });
  }
}
