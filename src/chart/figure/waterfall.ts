import { ChartbookError, warning } from '../../messages/notice.js';
import { excerpt, phrase, say } from '../../messages/phrase.js';
import { isOn, isUnset } from '../../options/checks.js';
import { sum } from '../../stats/sum.js';
import { cellText } from '../../table/cell-text.js';
import { writtenDecimals } from '../../table/decimals.js';
import type { Table } from '../../table/table.js';
import { TOTAL_LABEL } from '../../values/total.js';
import { givenColors } from '../colors/given.js';
import { paintOf, type Paint } from '../colors/paint.js';
import { paintAt, withFacts, type Track } from '../marks/track.js';
import type { ChartData } from './chart-data.js';
import type { Encoding } from './encoding.js';
import { mapTracks, type SlottedFrame } from './frames.js';

/** `waterfall`: each bar starts where the one before it ended. */

const KINDS = ['rise', 'fall', 'total'] as const;

type Kind = (typeof KINDS)[number];

/** Green, red and blue, among the palette's hues. */
const STYLES = { rise: 2, fall: 3, total: 0 };

const BALANCE =
  /\b(?:(?:sub)?total|net|gross|end(?:ing)?|closing|final|balance|profit|result|income|earnings|ebit\w*|sum)\b/i;

/** No step is called this. */
const SURELY_BALANCE =
  /\b(?:subtotal|(?:net|gross|operating) (?:profit|income|result|earnings)|(?:closing|ending) balance|ebit\w*)\b/i;

/**
 * A row is a total if it repeats the sum so far, to within the rounding of its parts. Small whole numbers that only
 * rise can do so by chance, so among those its name or its place must say so too.
 */
function stepsOf(data: ChartData, track: Track): { from: Float64Array; to: Float64Array; kinds: Kind[] } {
  const { y, records, column } = track;
  const [from, to, kinds] = [new Float64Array(y.length), new Float64Array(y.length), [] as Kind[]];
  const unit = 10 ** -((writtenDecimals(column) ?? 9) + (column.style.percent ? 2 : 0));
  let [balance, count, hasFallen, isDoubted] = [0, 0, false, false];
  y.forEach((value, index) => {
    const name = cellText(data.records.x, records[index]);
    const isNamed = TOTAL_LABEL.test(name) || BALANCE.test(name);
    const rounding = Math.min((unit * (count + 1)) / 2, Math.abs(balance) * (isNamed ? 0.02 : 0.005));
    const slack = Math.max(rounding, Math.abs(balance) * (isNamed ? 0.002 : 1e-9));
    const isTelling = isNamed || hasFallen || Math.abs(value) > unit * 300 || (index === y.length - 1 && count > 3);
    const isTotal = count > 1 && isTelling && Math.abs(value - balance) <= slack;
    if (
      !isTotal &&
      !isDoubted &&
      count > 0 &&
      !Number.isNaN(value) &&
      (TOTAL_LABEL.test(name) || SURELY_BALANCE.test(name))
    ) {
      const { precise } = data.formats(track);
      data.report.notices.push(
        warning('unequal-total', { name: excerpt(name), value: precise(value), sum: precise(balance) }),
      );
      isDoubted = true;
    }
    from[index] = isTotal ? 0 : balance;
    to[index] = Number.isNaN(value) ? NaN : (balance = isTotal ? value : balance + value);
    kinds.push(isTotal ? 'total' : value < 0 ? 'fall' : 'rise');
    hasFallen ||= value < 0;
    if (!Number.isNaN(value)) count++;
  });
  // A chart that ends in a balance starts from one.
  if (kinds.includes('total') && y[0] > 0) kinds[0] = 'total';
  return { from, to, kinds };
}

/** The reader sets a file's last row aside if it is the total of the others. A waterfall ends in it, so it is put back. */
export function withTotalRow(table: Table, { x, ys, series, facet, aggregate }: Encoding, locale: string): Table {
  const isPlain = !series && !facet && !aggregate && !('made' in x) && x.type === 'text' && table.columns.includes(x);
  if (!isPlain || !table.notices.some(({ code }) => code === 'totals-row')) return table;
  const totals = table.columns
    .filter((column) => ys.includes(column))
    .map(({ name, numbers }) => [name, sum(numbers.filter(Number.isFinite))] as const);
  return table.concat([{ [x.name]: say('waterfall.total', {}, locale), ...Object.fromEntries(totals) }]);
}

export function withWaterfall(
  data: ChartData,
  frames: readonly SlottedFrame[],
): { data: ChartData; frames: SlottedFrame[] } {
  const { options, context, report } = data;
  const { locale, hasPatterns, isColor } = context;
  if ((data.series.length > 1 && !isOn(options.split)) || options.yScale === 'log' || !isUnset(options.transform))
    throw new ChartbookError('bad-combination.waterfall');
  const { listed } = givenColors(options.colors, isColor);
  const paints = KINDS.map((kind, place) => paintOf(STYLES[kind], listed[place], hasPatterns));
  const used = new Set<Kind>();
  const floated = (track: Track): Track => {
    const { from, to, kinds } = stepsOf(data, track);
    for (const kind of kinds) used.add(kind);
    const at = (index: number): Paint => {
      const usual = paintAt({ track, index });
      const isOwn = data.coloring.isByColumn || usual.color !== track.series.paint.color || usual.tone === 'muted';
      return isOwn ? usual : paints[KINDS.indexOf(kinds[index])];
    };
    const { precise } = data.formats(track);
    return withFacts({ ...track, from, to, isFloating: true, paintAt: at, basePaintAt: at }, (index) =>
      from[index] && !Number.isNaN(to[index])
        ? [{ name: say('waterfall.sum', {}, locale), value: precise(to[index]) }]
        : [],
    );
  };
  const result = mapTracks(frames, (tracks) => tracks.map(floated));
  if (result.some(({ tracks }) => tracks.some(({ y }) => y.some(Number.isNaN))))
    report.remarks.push(phrase('remark.waterfall-gap'));
  const entries = KINDS.flatMap((kind, place) =>
    used.has(kind)
      ? { name: say(`waterfall.${kind}`, {}, locale), key: `~${kind}`, paint: paints[place], swatch: 'box' as const }
      : [],
  );
  const others = data.coloring.isByColumn || entries.length < 2 ? [] : entries;
  return { data: { ...data, legend: { ...data.legend, others: [...others, ...data.legend.others] } }, frames: result };
}
