import { say } from '../../messages/phrase.js';
import { isUnset } from '../../options/checks.js';
import { binOf } from '../../stats/histogram.js';
import { Column } from '../../table/column.js';
import { writtenDecimals } from '../../table/decimals.js';
import { shownName } from '../../table/labels.js';
import { Levels } from '../../table/levels.js';
import { rangeOf } from '../../table/range.js';
import { isYearColumn } from '../../table/roles/years.js';
import { summaryOf } from '../../table/summary.js';
import { formatsFor } from '../axes/formats.js';
import { sampleValues } from '../defaults/skew.js';
import { namedAs } from '../figure/plotted.js';
import { binFormat, binsOf, type Binning } from '../statistics/bins.js';

/** How the numbers and dates on a heat map's axes are cut into cells. */

/** Up to so many different values each get a cell with a label. More whole numbers or dates get one on a scale. */
export const MOST_LABELLED = 31;
const MOST_UNBINNED = { across: 400, down: 120 };
const MOST_BINS = { across: 40, down: 24 };

/** Undefined if each value is to have a cell of its own. */
export function cellBins(
  column: Column,
  side: 'across' | 'down',
  given: number | string | undefined,
): Binning | undefined {
  if ((column.type !== 'number' && column.type !== 'date') || column.style.cycle) return undefined;
  const summary = summaryOf({ columns: [column] });
  if (summary) return summary.bins.get(column.name);
  const sample = sampleValues(column).filter(Number.isFinite);
  const { least, most, missing } = rangeOf(column.numbers);
  const count = new Set(sample).size;
  const isWhole = column.type === 'number' && (writtenDecimals(column) === 0 || isYearColumn(column, true));
  const isStepped =
    column.type === 'date' ? count <= MOST_UNBINNED[side] : isWhole && most - least < MOST_UNBINNED[side];
  if (count === 0 || (isUnset(given) && (isStepped || (count <= MOST_LABELLED && count * 2 <= sample.length))))
    return undefined;
  const values =
    missing > 0 || !Number.isFinite(most - least) ? column.numbers.filter(Number.isFinite) : column.numbers;
  // The ends and a sample give the same round edges as all the rows would, far sooner.
  const ends = rangeOf(values);
  const binning = binsOf(Float64Array.of(ends.least, ends.most, ...sample), column, given, false);
  const stride =
    isUnset(given) && column.type === 'number' ? Math.ceil((binning.edges.length - 1) / MOST_BINS[side]) : 1;
  if (stride === 1) return binning;
  const [start, step] = [binning.edges[0], (binning.edges[1] - binning.edges[0]) * stride];
  return {
    edges: Array.from({ length: Math.ceil((binning.edges.length - 1) / stride) + 1 }, (_, edge) =>
      Number((start + edge * step).toPrecision(14)),
    ),
  };
}

/** Whether years, hours or days mostly go one step at a time, and skip some. Cells that touched would hide that. */
export function skipsSteps({ type, numbers, style }: Column): boolean {
  if ((type !== 'number' && type !== 'date') || style.cycle) return false;
  const values = Float64Array.from(new Set(numbers)).filter(Number.isFinite).sort();
  const steps = values.slice(1).map((value, place) => value - values[place]);
  const least = Math.min(...steps);
  const usual = steps.filter((step) => step < least * 1.5).length;
  const isNear = values[steps.length] - values[0] <= least * MOST_UNBINNED.across;
  return (type === 'date' || least === 1) && usual < steps.length && usual * 2 >= steps.length && isNear;
}

export function binText(column: Column, binning: Binning, locale: string): (bin: number) => string {
  const edges = new Column(
    column.name,
    column.type,
    { values: Float64Array.from(binning.edges) },
    { ...column.style, decimals: undefined },
  );
  return binFormat(
    binning,
    column,
    formatsFor(column.type === 'date' ? column : edges, 'x-format', undefined, locale).precise,
    locale,
  );
}

/** Each row's bin in words. Its codes are the numbers of the bins. */
export function binColumn(column: Column, binning: Binning, locale: string): Column {
  const [levels, textOf, { numbers }] = [new Levels(), binText(column, binning, locale), column];
  for (let bin = 0; bin < binning.edges.length - 1; bin++) levels.push(textOf(bin));
  const codes = new Int32Array(numbers.length);
  for (let row = 0; row < codes.length; row++) codes[row] = binOf(numbers[row], binning.edges);
  const written = say('heat.bin-of', { column: column.name }, locale);
  return namedAs(new Column(written, 'text', { codes, levels }), { name: shownName(column), written });
}
