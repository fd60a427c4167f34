import type { Column } from '../../table/column.js';
import { shownName } from '../../table/labels.js';
import { rangeOf } from '../../table/range.js';
import { wordsOfName } from '../../table/roles/words.js';

/** Whether measures can share an axis. */

/** Words that say what kind of quantity a column holds. The first that fits counts, so "rate" outranks "count". */
const KINDS = [
  /\b(?:share|percent|percentage|pct|proportion|acc|accuracy|relative)\b/,
  /\b(?:rate|per|ratio)\b/,
  /\b(?:temp|temperature|tmax|tmin|tavg)\b/,
  /\b(?:humidity|rh)\b/,
  /\bpressure\b/,
  /\b(?:wind|speed|velocity)\b/,
  /\b(?:rain|rainfall|precip|precipitation|prcp)\b/,
  /\b(?:absolute|count|number|n|sample|quantity|qty|volume|units|votes|visits|population|pop)\b/,
  /\b(?:prices?|costs?|revenues?|expenses|profit|income|gdp|salary|budget)\b/,
  /\b(?:age|years|expectancy)\b/,
  /\b(?:weight|mass)\b/,
  /\b(?:height|length|width|depth|distance)\b/,
  /\b(?:voltage|volts)\b/,
  /\b(?:lat|latitude)\b/,
  /\b(?:lon|lng|longitude)\b/,
];

const UNIT =
  /^(?:%|°.?|o[CF]|\p{Sc}.*|[kMG]?Wh?(?:\/m2)?|[ckm]?m[23]?(?:\/[sh])?|[kM]?[gt](?:CO2e?)?|ha|h?Pa|tonnes|tons|USD|EUR|GBP)$/u;

/** What a column says of its unit: its signs, its units row, or a unit in brackets in its name. */
function unitOf(column: Column): string | undefined {
  const { percent, currency, unit, format } = column.style;
  const name = shownName(column);
  const bracketed = /[([]([^()[\]]*)[)\]]\s*$/.exec(name)?.[1].split(' ').at(-1);
  const written = currency?.sign ?? format?.currencyCode ?? format?.suffix ?? unit;
  return percent ? 'a share' : (written ?? (name.includes('%') ? '%' : bracketed?.match(UNIT)?.[0]));
}

function kindOf(column: Column): number | undefined {
  const words = wordsOfName(shownName(column));
  const kind = shownName(column).includes('%') ? 0 : KINDS.findIndex((each) => each.test(words));
  return kind < 0 ? undefined : kind;
}

/** Whether the columns say that they are in different units. */
export function differInUnit(columns: readonly Column[]): boolean {
  const units = columns.map(unitOf);
  return differ(units) || (units.some((unit) => unit === 'a share' || unit === '%') && units.includes(undefined));
}

function differ<Fact>(facts: readonly (Fact | undefined)[]): boolean {
  return new Set(facts.filter((fact) => fact !== undefined)).size > 1;
}

/** What JSON files wrap a row's fields in, which says nothing of them. */
const WRAPPER = /^(?:properties|attributes|fields|data|_source)\./;

/** The names are years, or have a word in common. */
function areNamedAlike(columns: readonly Column[]): boolean {
  const [first, ...others] = columns.map((column) =>
    wordsOfName(shownName(column).replace(WRAPPER, '')).replace(/\d+/g, '0').split(' '),
  );
  return first.some((word) => (word.length > 2 || word === '0') && others.every((words) => words.includes(word)));
}

/** The first or the last column, if it is the total of the others. */
export function totalAmong(columns: readonly Column[]): Column | undefined {
  if (columns.length < 4) return undefined;
  const rows = Array.from({ length: Math.min(columns[0].length, 50) }, (_, row) => row);
  const totals = rows.map((row) => columns.reduce((total, column) => total + (column.numberAt(row) || 0), 0));
  const isTotal = (column: Column): boolean =>
    rows.every((row) => Math.abs(totals[row] - 2 * column.numberAt(row)) <= Math.abs(totals[row]) * 0.001);
  return rows.length > 2 && totals.some(Boolean) ? [columns[0], columns.at(-1) as Column].find(isTotal) : undefined;
}

/** Each row's values add up to a whole, as the answers to a poll do. */
export function areShares(columns: readonly Column[]): boolean {
  const totals = Array.from({ length: Math.min(columns[0].length, 50) }, (_, row) =>
    columns.reduce((total, column) => total + (column.numberAt(row) || 0), 0),
  );
  const isWhole = (whole: number): boolean => totals.every((total) => Math.abs(total - whole) <= whole * 0.025);
  return (
    columns.length > 1 &&
    totals.length > 1 &&
    [1, 100].some(isWhole) &&
    columns.every(({ numbers }) => !(rangeOf(numbers).least < 0))
  );
}

/** A line or a bar that reaches less than this share of the axis lies flat on it. Measures of one family may go lower. */
const LEAST_REACH = 1 / 20;
const LEAST_REACH_IN_FAMILY = 1 / 50;

/** Whether the columns hold the same kind of thing, and each can be read on an axis that holds them all. */
export function areAlike(columns: readonly Column[], isFromZero: boolean): boolean {
  const ranges = columns.map(({ numbers }) => rangeOf(numbers)).filter(({ least, most }) => least <= most);
  if (ranges.length < 2 || areShares(columns)) return true;
  const units = columns.map(unitOf);
  const hasShares = units.includes('a share') && units.some((unit) => unit !== 'a share');
  const hasOneUnit = units.every((unit) => unit !== undefined && unit === units[0]);
  if (differ(units) || hasShares || (!hasOneUnit && differ(columns.map(kindOf)))) return false;

  // A column of zeros is read as well on any axis.
  const reaches = ranges
    .map(({ least, most }) => Math.max(-least, most))
    .filter(Boolean)
    .sort((a, b) => a - b);
  const isFamily = hasOneUnit || areNamedAlike(columns) || totalAmong(columns) !== undefined;
  // Of many lines most are grey context, so it is enough that the usual one can be read.
  const least = reaches[reaches.length > 8 ? reaches.length >> (isFamily ? 1 : 3) : 0];
  if (least < (reaches.at(-1) as number) * (isFamily ? LEAST_REACH_IN_FAMILY : LEAST_REACH)) return false;
  // Long lines that barely move, at levels far apart, are all flat too.
  const span = Math.max(...ranges.map(({ most }) => most)) - Math.min(...ranges.map((range) => range.least));
  const areFlat =
    ranges.every((range) => range.most - range.least < span / 20) && ranges.some((range) => range.most > range.least);
  return isFromZero || isFamily || ranges.length > 6 || columns[0].length < 12 || !areFlat;
}

/** Beside unlike measures, it takes more to be thought alike than that nothing speaks against it. */
const LEAST_REACH_OF_KIN = 1 / 8;

function areKin(a: Column, b: Column, areNeighbours: boolean): boolean {
  const ranges = [a, b].map(({ numbers }) => rangeOf(numbers));
  const reaches = ranges.map(({ least, most }) => Math.max(-least, most));
  if (!(Math.min(...reaches) >= Math.max(...reaches) * LEAST_REACH_OF_KIN) || unitOf(a) !== unitOf(b)) return false;
  if (unitOf(a) !== undefined || (kindOf(a) === kindOf(b) && (kindOf(a) !== undefined || areNamedAlike([a, b]))))
    return true;
  const isWrittenAlike = Boolean(a.style.decimals) === Boolean(b.style.decimals);
  const overlap = Math.min(ranges[0].most, ranges[1].most) - Math.max(ranges[0].least, ranges[1].least);
  const areTwins = ranges.every(({ least, most }) => overlap > (most - least) * 0.9);
  return (
    (areNeighbours || areTwins) &&
    isWrittenAlike &&
    kindOf(a) === kindOf(b) &&
    Math.min(...reaches) * 3 >= Math.max(...reaches)
  );
}

/** For measures that are not all alike: the number of each one's family. The members of one are, and share a scale. */
export function familiesOf(columns: readonly Column[], isFromZero: boolean): number[] {
  const families: Column[][] = [];
  return columns.map((column, place) => {
    const known = families.findIndex(
      (family) =>
        family.some((each) => areKin(each, column, family.includes(columns[place - 1]))) &&
        areAlike([...family, column], isFromZero),
    );
    if (known < 0) return families.push([column]) - 1;
    families[known].push(column);
    return known;
  });
}
