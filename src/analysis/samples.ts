import { ChartbookError } from '../messages/notice.js';
import { excerpt, phrase, say, type Phrase } from '../messages/phrase.js';
import { isUnset } from '../options/checks.js';
import { momentsOf, totalWeight, weightedQuantiles } from '../stats/weights.js';
import { cellText } from '../table/cell-text.js';
import { gatherNumbers, NO_ROW, type Column } from '../table/column.js';
import { groupByColumn } from '../table/group.js';
import { quotedNames } from '../table/names.js';
import { rowsWhere } from '../table/rows.js';
import {
  completeRows,
  countOf,
  figuresOf,
  grouping,
  levelsOf,
  measures,
  named,
  weightsAt,
  type Level,
  type Request,
  type Sheet,
} from './analysis.js';

/** What is compared: the groups in `x`, or with no `x` the columns that `columns` or `y` lists. */

const MOST_GROUPS = 200;

export interface Sample {
  readonly name: string;
  readonly values: Float64Array;
  readonly weights: Float64Array | undefined;
}

export interface Samples {
  readonly x: string;
  readonly y: string;
  readonly n: number;
  readonly groups: readonly Sample[];
  readonly remarks?: readonly Phrase[];
  /** Rows that are left out, though they have their values. */
  readonly unpaired?: number;
}

function sampleOf(request: Request, { numbers }: Column, { name, rows }: Level): Sample {
  return { name, values: gatherNumbers(numbers, rows), weights: weightsAt(request, rows) };
}

export const sizeOf = ({ values, weights }: Sample): number => totalWeight(values, weights);

const listOf = ({ y, columns }: Request): Request['y'] => y || columns;
const isWide = (request: Request): boolean => isUnset(request.x) && named(request, listOf(request)).length > 1;
const termsOfWide = ({ locale }: Request): { x: string; y: string } => ({
  x: say('term.column', {}, locale),
  y: say('term.value', {}, locale),
});

/** Those that are listed, or else the first. */
function outcomes(request: Request, used: readonly Column[]): Column[] {
  return measures(request, listOf(request), used, 1).slice(0, isUnset(listOf(request)) ? 1 : undefined);
}

/** One set of samples for each `y`. */
export function samplesOf(request: Request): Samples[] {
  if (isWide(request)) {
    const columns = measures(request, listOf(request), [], 2);
    const rows = rowsWhere(request.table.rowCount, (row) => columns.some((column) => !column.isMissing(row)));
    const groups = columns.map((column) =>
      sampleOf(request, column, { name: column.name, rows: completeRows([column]) }),
    );
    return [
      { ...termsOfWide(request), n: countOf(request, rows), groups: groups.filter(({ values }) => values.length > 0) },
    ];
  }
  const x = grouping(request, 'x');
  return outcomes(request, [x]).map((y) => {
    const rows = completeRows([x, y]);
    const groups = levelsOf(x, rows, request.locale, MOST_GROUPS).map((level) => sampleOf(request, y, level));
    return { x: x.name, y: y.name, n: countOf(request, rows), groups };
  });
}

const CASE_NAME = /\bid\b|_id$|subject|patient|participant|person|case/i;

/**
 * The rows of the second group in the order of their partners, and the column that says so: one that names the same
 * cases in both groups. A name such as "id" outranks other text, and numbers must match without exception.
 */
function partners(
  { table }: Request,
  [first, second]: readonly Level[],
  used: readonly Column[],
): { rows: Uint32Array; key: Column } | undefined {
  const rankOf = ({ name, type }: Column): number => (CASE_NAME.test(name) ? 0 : type === 'text' ? 1 : 2);
  const size = Math.max(first.rows.length, second.rows.length);
  for (const key of table.columns.filter((column) => !used.includes(column)).sort((a, b) => rankOf(a) - rankOf(b))) {
    const { ids } = groupByColumn(key);
    const known = [first, second].map(({ rows }) => rows.filter((row) => !key.isMissing(row)));
    const [own, others] = known.map((rows) => new Map(Array.from(rows, (row) => [ids[row], row])));
    const shared = [...own.keys()].filter((id) => others.has(id)).length;
    if (rankOf(key) < 2 ? shared <= size / 2 : shared < size) continue;
    const twice =
      known[0].find((row) => own.get(ids[row]) !== row) ?? known[1].find((row) => others.get(ids[row]) !== row);
    if (twice !== undefined)
      throw new ChartbookError('bad-combination.repeated-case', {
        column: key.name,
        name: excerpt(cellText(key, twice)),
      });
    return { key, rows: first.rows.map((row) => others.get(ids[row]) ?? NO_ROW) };
  }
  return undefined;
}

/** Two samples whose values go together: those of one row, or those of one case in the two groups of `x`. */
function pairsOf(request: Request): Samples[] {
  if (isWide(request)) {
    const columns = measures(request, listOf(request), [], 2);
    if (columns.length > 2) throw new ChartbookError('bad-combination.pairs', { groups: quotedNames(columns) });
    const rows = completeRows(columns);
    return [
      {
        ...termsOfWide(request),
        n: countOf(request, rows),
        groups: columns.map((column) => sampleOf(request, column, { name: column.name, rows })),
      },
    ];
  }
  if (request.weights) throw new ChartbookError('bad-combination.weighted-pairs');
  const x = grouping(request, 'x');
  const [ys, levels] = [outcomes(request, [x]), levelsOf(x, completeRows([x]), request.locale, MOST_GROUPS)];
  if (levels.length !== 2) throw new ChartbookError('bad-combination.pairs', { groups: quotedNames(levels) });
  const [first, second] = levels.map(({ rows }) => rows);
  const matched = partners(request, levels, [x, ...ys]);
  if (!matched && first.length !== second.length)
    throw new ChartbookError('bad-combination.unequal-pairs', {
      column: x.name,
      first: first.length,
      second: second.length,
    });
  const sides = [first, matched?.rows ?? second];
  return ys.map((y) => {
    const isWhole = (_: number, pair: number): boolean => sides.every((rows) => Number.isFinite(y.numbers[rows[pair]]));
    const groups = levels.map(({ name }, side) => sampleOf(request, y, { name, rows: sides[side].filter(isWhole) }));
    const remark = matched
      ? phrase('remark.paired-by', { column: matched.key.name })
      : phrase('remark.paired-in-order');
    const count = groups[0].values.length;
    const unpaired = completeRows([x, y]).length - 2 * count;
    const remarks = [
      remark,
      phrase('remark.pairs', { count }),
      ...(unpaired > 0 ? [phrase('remark.unpaired', { count: unpaired })] : []),
    ];
    return { x: x.name, y: y.name, n: 2 * count, groups, remarks, unpaired };
  });
}

export type Design = 'one' | 'paired' | 'groups';

/** With `paired`, pairs. With `mu` and no `x`, each column on its own. Otherwise groups. */
export function designOf(request: Request): { design: Design; all: Samples[] } {
  if (request.paired) return { design: 'paired', all: pairsOf(request) };
  if (request.mu !== undefined && isUnset(request.x)) {
    const all = outcomes(request, []).map((y) => {
      const group = sampleOf(request, y, { name: y.name, rows: completeRows([y]) });
      return { x: '', y: y.name, n: sizeOf(group), groups: [group] };
    });
    return { design: 'one', all };
  }
  const remarks = isWide(request) && named(request, listOf(request)).length === 2 ? [phrase('remark.try-paired')] : [];
  return { design: 'groups', all: samplesOf(request).map((each) => ({ ...each, remarks })) };
}

/** The name of each test's row. */
export function comparisonNames(all: readonly Samples[]): string[] {
  return all.map(({ x, y, groups }) =>
    groups.length > 2
      ? `${y}: ${x}`
      : `${all.length > 1 && groups.length > 1 ? `${y}: ` : ''}${groups.map(({ name }) => name).join(' − ')}`,
  );
}

/** For a sentence: the groups' names, and what is held against `mu`. A number alone would not read as a name. */
export function wordsFor({ x, y, groups }: Samples): { names: string[]; subject: string } {
  const names = groups.map(({ name }) => (/^[-−\d.,]+$/.test(name) ? `${x} ${name}` : name));
  return { names, subject: groups.length > 1 ? `${y} (${names.join(' − ')})` : y };
}

export function groupsSheet(all: readonly Samples[], isByRank = false): Sheet {
  const groups = all.flatMap(({ y, groups: own }) =>
    own.map(({ name, values, weights }) => ({
      name: all.length > 1 && own.length > 1 ? `${y}: ${name}` : name,
      ...momentsOf(values, weights),
      quartiles: isByRank ? weightedQuantiles(values, weights, [0.25, 0.5, 0.75]) : [],
    })),
  );
  const figures = isByRank
    ? figuresOf(groups, [
        ['Q1', ({ quartiles }) => quartiles[0]],
        ['Median', ({ quartiles }) => quartiles[1]],
        ['Q3', ({ quartiles }) => quartiles[2]],
      ])
    : figuresOf(groups, [
        ['Mean', ({ mean }) => mean],
        ['SD', ({ sd }) => sd],
      ]);
  return {
    caption: phrase('caption.groups'),
    columns: [
      { name: 'Group', values: groups.map(({ name }) => name) },
      ...figuresOf(groups, [['n', ({ n }) => n, 'count']]),
      ...figures,
    ],
  };
}
