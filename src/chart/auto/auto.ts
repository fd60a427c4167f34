import { autoMessages } from '../../messages/english/auto.js';
import { phrase, usePhrases } from '../../messages/phrase.js';
import { isUnset } from '../../options/checks.js';
import type { Table } from '../../table/table.js';
import type { Context } from '../context.js';
import { namedColumns } from '../figure/encoding.js';
import type { Figure } from '../figure/figure.js';
import { propertyOf, withOptions, type ChartOptions } from '../options.js';
import { barFigure } from '../presets/bar.js';
import { boxFigure } from '../presets/box.js';
import { histogramFigure } from '../presets/histogram.js';
import { lineFigure } from '../presets/line.js';
import { scatterFigure } from '../presets/scatter.js';
import { FORMS, type Form } from './forms.js';
import { Survey } from './survey.js';

usePhrases(autoMessages);

const BUILDERS = {
  'line-graph': lineFigure,
  'bar-chart': barFigure,
  'scatter-plot': scatterFigure,
  'histogram-chart': histogramFigure,
  'box-plot': boxFigure,
};

/** The element that suits a table, with the attributes that the author has not set. A table that no chart suits is shown as one. */
export function chooseForm(table: Table, options: ChartOptions, context: Pick<Context, 'locale' | 'layers'>): Form {
  const survey = new Survey(table, namedColumns(table, options, context), context.locale);
  for (const formOf of FORMS) {
    const form = formOf(survey);
    if (!form) continue;
    const added = Object.entries(form.attributes).filter(
      ([name, value]) => value !== undefined && isUnset(Reflect.get(options, propertyOf(name))),
    );
    return { tag: form.tag, attributes: Object.fromEntries(added) };
  }
  return { tag: 'data-table', attributes: {} };
}

/** The figure that the element of this form would draw. Where rows are merged though the author did not ask, it says so. */
export function autoFigure(table: Table, { tag, attributes }: Form, options: ChartOptions, context: Context): Figure {
  const { transpose, aggregate } = attributes;
  const added = Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [propertyOf(name), value || true]),
  );
  const build = BUILDERS[tag as keyof typeof BUILDERS];
  const figure = build(
    transpose === undefined ? table : table.transpose(transpose),
    withOptions(options, added),
    context,
  );
  if (!aggregate) return figure;
  const remark = phrase(aggregate === 'count' ? 'remark.auto-count' : 'remark.auto-mean', { count: table.rowCount });
  return Object.create(figure, { remarks: { value: [remark, ...figure.remarks] } }) as Figure;
}
