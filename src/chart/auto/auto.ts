import type { Boundaries } from '../../geo/boundaries.js';
import { autoMessages } from '../../messages/english/auto.js';
import { phrase, usePhrases } from '../../messages/phrase.js';
import { isUnset } from '../../options/checks.js';
import type { Column } from '../../table/column.js';
import { countOf } from '../../table/group.js';
import { rowsBehind } from '../../table/summary.js';
import type { Table } from '../../table/table.js';
import type { Context } from '../context.js';
import { chooseLineColumns } from '../defaults/columns.js';
import { INDICATORS, pooledKinds } from '../defaults/kinds.js';
import { namedColumns, type NamedColumns } from '../figure/encoding.js';
import type { Figure, Reduction } from '../figure/figure.js';
import { propertyOf, withOptions, type ChartOptions } from '../options.js';
import { barFigure } from '../presets/bar.js';
import { boxFigure } from '../presets/box.js';
import { dotPlotFigure } from '../presets/dot-plot.js';
import { heatFigure } from '../presets/heat.js';
import { histogramFigure } from '../presets/histogram.js';
import { lineFigure } from '../presets/line.js';
import { mapFigure } from '../presets/map.js';
import { pieFigure } from '../presets/pie.js';
import { scatterFigure } from '../presets/scatter.js';
import { TABLE, type Form } from './form.js';
import { FORMS } from './forms.js';
import { Survey } from './survey.js';

usePhrases(autoMessages);

const BUILDERS = {
  'line-graph': lineFigure,
  'bar-chart': barFigure,
  'scatter-plot': scatterFigure,
  'histogram-chart': histogramFigure,
  'box-plot': boxFigure,
  'pie-chart': pieFigure,
  'heat-map': heatFigure,
  'dot-plot': dotPlotFigure,
  'geo-map': mapFigure,
};

/** Whether the author has only named columns that a line graph finds by itself, where it then also keeps the kinds of rows apart. */
function namesTheObvious(table: Table, named: NamedColumns, locale: string): boolean {
  const { x, ys, series } = named;
  if (!(x ?? ys ?? series) || named.aggregate || named.facet) return false;
  const survey = new Survey(table, { ...named, x: undefined, ys: undefined, series: undefined }, locale);
  if (!survey.time() || survey.measures.length === 0) return false;
  const { encoding, within } = chooseLineColumns(table, survey.named, locale);
  const found = encoding.series;
  return (
    found !== undefined &&
    (!table.columns.includes(found) || INDICATORS.test(found.name)) &&
    (!x || x === encoding.x) &&
    (!ys || (ys.length === encoding.ys.length && ys.every((y) => encoding.ys.includes(y)))) &&
    (!series || series === within)
  );
}

const MOST_KINDS = 12;

/** A form that pools rows gets a panel for each kind of value, if they hold several. */
function withKindsApart({ table, named, measures }: Survey, form: Form): Form {
  const { aggregate, x, series } = form.attributes;
  const isSpread = form.tag === 'histogram-chart';
  if (!(aggregate === 'mean' || isSpread || form.tag === 'box-plot') || named.facet || measures.length === 0)
    return form;
  const keys = table.columns.filter(({ name }) => name === x && !isSpread);
  const kinds = pooledKinds(
    table,
    measures[0],
    [...keys, named.series].filter((key): key is Column => key !== undefined),
  );
  if (!kinds) return form;
  if (isSpread || countOf(kinds) > MOST_KINDS) return named.x || named.ys ? form : TABLE;
  const within = series === kinds.name ? undefined : series;
  return {
    ...form,
    attributes: { ...form.attributes, series: within, 'y-scale': undefined, facet: kinds.name, 'facet-scale': 'own' },
  };
}

/** The element that suits a table, with the attributes that the author has not set. A table that no chart suits is shown as one. */
export function chooseForm(table: Table, options: ChartOptions, context: Pick<Context, 'locale' | 'layers'>): Form {
  const named = namedColumns(table, options, context);
  if (namesTheObvious(table, named, context.locale))
    return { tag: 'line-graph', attributes: {}, without: ['x', 'y', 'series'] };
  const survey = new Survey(table, named, context.locale);
  for (const formOf of FORMS) {
    const found = formOf(survey);
    if (!found) continue;
    const form = withKindsApart(survey, found);
    // A running total of means would be no total.
    const isTotal = form.attributes.aggregate === 'mean' && options.transform?.trim() === 'cumulative';
    const added = Object.entries({ ...form.attributes, ...(isTotal && { aggregate: 'sum' }) }).filter(
      ([name, value]) => value !== undefined && isUnset(Reflect.get(options, propertyOf(name))),
    );
    return { tag: form.tag, attributes: Object.fromEntries(added) };
  }
  return TABLE;
}

/** The figure that the element of this form would draw. Where rows are merged though the author did not ask, it says so. A map needs its boundaries. */
export function autoFigure(
  table: Table,
  { tag, attributes, without = [] }: Form,
  options: ChartOptions,
  context: Context,
  boundaries?: Boundaries,
): Figure {
  const { transpose, aggregate } = attributes;
  const added = Object.fromEntries<unknown>([
    ...without.map((name) => [name, undefined] as const),
    ...Object.entries(attributes).map(([name, value]) => [propertyOf(name), value || true] as const),
  ]);
  const build = BUILDERS[tag as keyof typeof BUILDERS];
  const built = build(
    transpose === undefined ? table : table.transpose(transpose),
    withOptions(options, added),
    context,
    boundaries as Boundaries,
  );
  // Its columns are then not those of the rows that others filter.
  const reduction = { value: (): Reduction => ({ pinned: { ys: [] }, feature: 'transpose' }) };
  const figure =
    transpose === undefined
      ? built
      : (Object.create(built, { reduction, brushing: { value: () => undefined } }) as Figure);
  if (!aggregate) return figure;
  const remark = phrase(`remark.auto-${aggregate as 'count' | 'mean' | 'sum'}`, { count: rowsBehind(table) });
  return Object.create(figure, { remarks: { value: [remark, ...figure.remarks] } }) as Figure;
}
