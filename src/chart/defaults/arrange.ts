import { once } from '../../cache/memo.js';
import { phrase, say } from '../../messages/phrase.js';
import { isOn, isUnset } from '../../options/checks.js';
import type { Column } from '../../table/column.js';
import { cellFormat } from '../../table/format.js';
import { countOf } from '../../table/group.js';
import { shownName } from '../../table/labels.js';
import { rangeOf } from '../../table/range.js';
import { isUnnamed } from '../../table/roles/words.js';
import type { Table } from '../../table/table.js';
import { COLOR_COUNT } from '../colors/paint.js';
import { StyleMemory } from '../colors/style-memory.js';
import type { Context } from '../context.js';
import type { Encoding } from '../figure/encoding.js';
import type { Figure } from '../figure/figure.js';
import { shortList } from '../figure/titles.js';
import { withOptions } from '../options.js';
import { familiesOf } from './alike.js';
import type { Choice } from './columns.js';
import {
  constantsAmong,
  displayOf,
  displayOfIndicators,
  pointedAmong,
  wantsOneAxis,
  type DisplayOptions,
  type Marks,
} from './display.js';
import { foldOf, type FoldOptions } from './fold.js';
import { pooledNotices } from './kinds.js';
import { sharedWords, withNames } from './names.js';
import { isPlaceholder, measuredIn, subjectOf } from './subject.js';
import { oneMeasure, onePage, over, type View } from './view.js';

/**
 * Arranges what a chart was given so that it can be read: in panels, one measure at a time, or its first bars. That
 * changes what is on show, never the data: `plotted` and `statistics` are those of the whole.
 */

function withMeasures<Options extends DisplayOptions>(
  view: View<Options>,
  choice: Choice,
  marks: Marks,
  context: Context,
): View<Options> {
  const { encoding, options, table } = view;
  const all = encoding.fold?.map((name) => table.column(name)) ?? (encoding.ys as readonly Column[]);
  const pointed = pointedAmong(all, options);
  const constants = encoding.fold ? [] : constantsAmong(all).filter((column) => !pointed.includes(column));
  const ys = all.filter((column) => !constants.includes(column));
  const display = displayOf({ ...choice, encoding }, ys, marks, options);
  if (display === 'menu') return pointed.length > 0 ? view : oneMeasure(view, all, context);
  const values = constants.map((column) => {
    const value = cellFormat(column, context.locale, true)(column.numbers.findIndex((each) => !Number.isNaN(each)));
    const count = column.length - rangeOf(column.numbers).missing;
    const key = count < column.length ? 'remark.constant-in' : 'navigator.entry';
    return say(key, { name: shownName(column), value, count }, context.locale);
  });
  const isByMeasure = display !== 'together' && encoding.series !== undefined && !isOn(options.split);
  const facetScale = options.facetScale ?? (display === 'panels' ? 'own' : undefined);
  const isOwnIdea = display === 'panels' && isUnset(options.facetScale) && !encoding.facet && !isOn(options.split);
  const families = isOwnIdea ? familiesOf(ys, marks === 'bars') : undefined;
  const familyCount = new Set(families).size;
  // Clouds of points hide each other sooner than lines do.
  const canOverlay = !choice.loose || (choice.loose === 'scattered' && ys.length - familyCount <= 2);
  const isByFamily = marks === 'lines' && canOverlay && !isByMeasure && familyCount > 1 && familyCount < ys.length;
  const isParted = display !== 'together' && !isOn(options.split);
  return {
    ...view,
    encoding: encoding.fold
      ? encoding
      : {
          ...encoding,
          ys,
          isByMeasure,
          isParted,
          families,
          isByFamily,
          isOneOfSeveral: ys.length === 1 && all.length > 1,
        },
    options:
      display === 'together' ? options : withOptions(options, { split: !isByMeasure && !isByFamily, facetScale }),
    remarks: [...view.remarks, ...(values.length > 0 ? [phrase('remark.constant', { names: shortList(values) })] : [])],
    isPart: view.isPart || constants.length > 0 || (isParted && marks === 'bars'),
  };
}

/** Series that a default found, if they cannot be seen together: they take several columns, are different things, or are too many bars. */
function withSeriesApart<Options extends DisplayOptions>(
  view: View<Options>,
  choice: Choice,
  marks: Marks,
  context: Context,
): View<Options> {
  const {
    options,
    encoding: { series, colorBy },
  } = view;
  const given = [options.series, options.highlight, options.seriesLimit, options.colors, options.split];
  if (!series || colorBy || isOn(options.stacked) || !given.every(isUnset) || context.notes.length > 0) return view;
  if (choice.pages) return onePage(view, choice.pages, choice.within, context);
  const display = wantsOneAxis(choice, options, context) ? 'together' : displayOfIndicators(choice, marks);
  if (display === 'panels')
    return { ...view, options: withOptions(options, { split: true, facetScale: options.facetScale ?? 'own' }) };
  return display === 'menu' || (marks === 'bars' && countOf(series) > COLOR_COUNT)
    ? onePage(view, series, undefined, context)
    : view;
}

const LONG_NAME = 28;

/** Words that every measure's name has are said once, in the heading, if the names are long or many. */
function withShortNames<Options>(view: View<Options>, { hasHeading }: Context): View<Options> {
  const ys = view.encoding.ys.filter((each): each is Column => !('made' in each));
  const words = sharedWords(ys);
  if (!words || ys.some(({ name }) => isUnnamed(name))) return view;
  const isLong = ys.length > COLOR_COUNT || ys.some((column) => shownName(column).length > LONG_NAME);
  if (!isLong && ys.length < 4) return view;
  const titled = { ...view, encoding: { ...view.encoding, yTitle: words.shared } };
  if (!isLong || hasHeading) return titled;
  return over(titled, withNames(view.table, new Map(ys.map(({ name }, place) => [name, words.rests[place]]))));
}

/** A column such as "Indicator" that says the same of all rows on show says what a "Value" is. */
function withMeasured<Options>(view: View<Options>, { locale }: Context): View<Options> {
  const { encoding, table } = view;
  const [y, ...others] = encoding.ys;
  const what = y && !('made' in y) && isPlaceholder(y) ? measuredIn(table, locale) : undefined;
  if (!what) return view;
  // A year is the subject, and an indicator that names the page need not be said twice.
  const year = others.length === 0 && /^\d/.test(y.name) ? shownName(y) : undefined;
  const page = encoding.page !== undefined && what.startsWith(encoding.page) ? undefined : encoding.page;
  return { ...view, encoding: { ...encoding, yTitle: what, subject: year ?? encoding.subject, page } };
}

/** More panels than this of pies or maps are shown one at a time. */
const MOST_AREAS = 12;

/** A pie or a map shows one series. Several get a panel each, and measures that nobody has named a menu. */
function oneInEach<Options extends DisplayOptions>(
  given: View<Options>,
  { pages, within }: Choice,
  context: Context,
): View<Options> {
  const {
    options,
    encoding: { ys, series },
  } = given;
  let view =
    isUnset(options.y) && ys.length > 1 && !isOn(options.split)
      ? oneMeasure(given, ys as readonly Column[], context)
      : given;
  const isLong = countOf(series) > MOST_AREAS && isUnset(options.seriesLimit) && !isOn(options.split);
  if (series && (isLong || pages)) view = onePage(view, pages ?? series, pages && within, context);
  return { ...view, options: inPanels(view.encoding, options) };
}

function inPanels<Options extends DisplayOptions>({ ys, series }: Encoding, options: Options): Options {
  return withOptions(options, { split: ys.length > 1 || series !== undefined });
}

export function arranged<Options extends DisplayOptions & FoldOptions>(
  source: Table,
  choice: Choice,
  marks: Marks | 'areas',
  options: Options,
  context: Context,
  draw: (table: Table, encoding: Encoding, options: Options, context: Context) => Figure,
): Figure {
  const { table, loose } = choice;
  const whole = { ...choice.encoding, source };
  const subject = subjectOf(table, whole, context.locale);
  const isList = (marks === 'bars' && !loose) || loose === 'names';
  let view: View<Options> = { table, encoding: { ...whole, subject }, options, remarks: [], menus: [] };
  view =
    marks === 'areas'
      ? oneInEach(view, choice, context)
      : withSeriesApart(view, choice, isList ? 'bars' : marks, context);
  if (
    marks !== 'areas' &&
    isUnset(options.y) &&
    !wantsOneAxis(choice, options, context) &&
    (whole.fold ?? whole.ys).length > 1
  )
    view = withShortNames(withMeasures(view, choice, marks, context), context);
  view = withMeasured(view, context);

  const { encoding } = view;
  const isSideBySide = marks === 'bars' && !isOn(view.options.split) && !isOn(options.stacked);
  const barsEach = (): number => (isSideBySide ? Math.max(1, encoding.ys.length) * countOf(encoding.series) : 1);
  const fold = isList ? foldOf(encoding, barsEach(), options, context) : undefined;
  const isFolded = fold && !context.shown?.isUnfolded;
  const order = isFolded ? { ...encoding.order, limit: fold.shown } : encoding.order;
  const figure = draw(view.table, { ...encoding, order, isFolded }, view.options, context);
  const all = once(() =>
    draw(table, whole, marks === 'areas' ? inPanels(whole, options) : options, {
      ...context,
      styles: new StyleMemory(),
    }),
  );
  const data = view.isPart || isFolded ? all : () => figure;
  return {
    ...figure,
    menus: view.menus,
    fold: fold && { count: fold.count, isFolded: Boolean(isFolded) },
    remarks: [...view.remarks, ...figure.remarks],
    notices: [
      ...choice.notices,
      ...pooledNotices(table, whole, loose === 'scattered' || loose === 'strips'),
      ...figure.notices,
    ],
    plotted: () => data().plotted(),
    reduction: () => data().reduction(),
    get statistics() {
      return data().statistics;
    },
  };
}
