import { BOX_PARTS, needsOf, withRanges } from '../../query/needs.js';
import { findColumn } from '../../table/names.js';
import type { ChartData } from './chart-data.js';
import { isRamp, type Encoding } from './encoding.js';
import type { Reduction } from './figure.js';

export interface ReductionTraits {
  /** Its marks can be thinned to the pixels, or are boxes or the cells of a heat map. */
  readonly reduces?: 'line' | 'cloud' | 'boxes' | 'cells';
  /** An attribute that is set, and works on the rows themselves. */
  readonly rowFeature?: string;
}

const nameOf = (column: Encoding['x'] | undefined): string | undefined =>
  column && !('made' in column) ? column.name : undefined;

export function reductionOf(
  { encoding, records: { query } }: ChartData,
  { reduces, rowFeature }: ReductionTraits,
  isContinuous: boolean,
): Reduction {
  const { x, ys, facet, source, seriesBins, aggregate, colorBy, fold } = encoding;
  const series = seriesBins?.column ?? encoding.series;
  const pinned = {
    x: nameOf(x),
    ys: fold ?? ys.flatMap((y) => nameOf(y) ?? ('pooled' in y ? (y.pooled ?? []) : [])),
    series: series?.name,
    aggregate,
  };
  const isOwn = (column: Encoding['x'] | undefined): boolean =>
    !column ||
    ('made' in column ? Boolean(fold) : findColumn(source?.columns ?? [], column.name)?.type === column.type);
  if (!isOwn(x) || !isOwn(series)) return { pinned, feature: 'x' };
  if (rowFeature ?? encoding.weight) return { pinned, feature: rowFeature ?? 'weight' };

  const needs = needsOf(query, reduces === 'boxes' ? BOX_PARTS : []);
  if (needs) {
    const keys = needs.keys.map((key) => {
      if (seriesBins && key.column === encoding.series?.name)
        return { column: seriesBins.column.name, bins: seriesBins.bins };
      return key.bins && encoding.binning ? { ...key, bins: encoding.binning } : key;
    });
    return {
      pinned,
      groups: withRanges({ keys, parts: needs.parts }),
      isBinnable: reduces === 'cells',
      isBoxes: reduces === 'boxes',
      feature: 'aggregate',
    };
  }
  const category = typeof colorBy === 'object' && !isRamp(colorBy) ? colorBy : undefined;
  const others = {
    aggregate,
    transform: encoding.transform,
    '<chart-layer>': encoding.layers[0],
    'y-low': encoding.lows[0] ?? encoding.highs[0],
    'color-by': category && reduces === 'cloud' ? undefined : colorBy,
    size: encoding.size,
    label: encoding.label,
    y: reduces === 'cloud' ? ys[1] : undefined,
  };
  const feature = Object.entries(others).find(([, value]) => value !== undefined)?.[0];
  if (feature !== undefined || !isContinuous || !pinned.x || (reduces !== 'line' && reduces !== 'cloud'))
    return { pinned, feature: feature ?? '' };
  const splits = [...new Set([facet, series, category].flatMap((column) => column?.name ?? []))];
  return { pinned, [reduces]: { x: pinned.x, ys: pinned.ys, splits }, feature: '' };
}
