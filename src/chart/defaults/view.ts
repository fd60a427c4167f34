import { excerpt, phrase, say, type Phrase } from '../../messages/phrase.js';
import { cellText } from '../../table/cell-text.js';
import type { Column } from '../../table/column.js';
import { titleOf } from '../../table/format.js';
import { groupByColumn, membersOf } from '../../table/group.js';
import { shownName } from '../../table/labels.js';
import { hasRanks } from '../../table/roles/roles.js';
import type { Table } from '../../table/table.js';
import type { Context } from '../context.js';
import type { Encoding } from '../figure/encoding.js';
import type { Menu } from '../figure/figure.js';
import { nameFormat } from '../figure/titles.js';
import { firstMeasure } from './display.js';

/** The part of a chart that is on show. */
export interface View<Options> {
  readonly table: Table;
  readonly encoding: Encoding;
  readonly options: Options;
  readonly remarks: readonly Phrase[];
  readonly menus: readonly Menu[];
  /** It shows less than the whole. */
  readonly isPart?: boolean;
}

/** The same view of another table with the same columns. */
export function over<Options>(view: View<Options>, table: Table): View<Options> {
  const same = <Each>(each: Each): Each =>
    view.table.columns.includes(each as Column) ? (table.column((each as Column).name) as Each) : each;
  const { x, ys, series, facet, colorBy, lows, highs, layers } = view.encoding;
  const encoding = {
    ...view.encoding,
    ...{ x: same(x), series: same(series), facet: same(facet), colorBy: same(colorBy) },
    ...{ ys: ys.map(same), lows: lows.map(same), highs: highs.map(same) },
    layers: layers.map((layer) => ({ ...layer, ys: layer.ys.map(same) })),
  };
  return { ...view, table, encoding };
}

/** A menu of more would be no way to find one. */
const MOST_PAGES = 500;

/** The rows of one value of a column, which the reader picks. `within` is then the series. */
export function onePage<Options>(
  view: View<Options>,
  pages: Column,
  within: Column | undefined,
  context: Context,
): View<Options> {
  const groups = groupByColumn(pages);
  if (groups.firstRows.length > MOST_PAGES) return view;
  const format = nameFormat(pages, context.locale);
  const items = Array.from(groups.firstRows, (row) => ({ key: cellText(pages, row), name: format(row) }));
  const rowsOf = membersOf(groups);
  const [y] = view.encoding.ys;
  // The first that has a name, and about as much to show as any.
  const sizes = items.map((_, group) => rowsOf(group).filter((row) => !y || 'made' in y || y.numberAt(row)).length);
  const most = Math.max(...sizes);
  const usual = items.findIndex(({ key }, group) => key !== '' && sizes[group] * 2 >= most);
  const chosen = items.findIndex(({ key }) => key === context.shown?.page);
  const place = chosen < 0 ? Math.max(0, usual) : chosen;
  const whole = view.encoding.series as Column;
  // A bare number says nothing without its column.
  const { name } = items[place];
  const isBare = pages.type !== 'date' && /^\d{1,3}$/.test(name);
  const page = isBare ? `${shownName(pages)} ${name}` : name;
  const paged = {
    ...view,
    encoding: { ...view.encoding, series: within, page, wholeSeries: whole.name },
  };
  return {
    ...over(paged, view.table.take(rowsOf(place))),
    menus: [...view.menus, { kind: 'page', label: shownName(pages), items, chosen: items[place].key }],
    remarks: [...view.remarks, phrase('remark.page', { name: excerpt(page), count: items.length })],
    isPart: true,
  };
}

export function oneMeasure<Options>(view: View<Options>, all: readonly Column[], context: Context): View<Options> {
  const chosen =
    all.find(({ name }) => name === context.shown?.measure) ?? firstMeasure(all, hasRanks(view.table.columns));
  const items = all.map((column) => ({ key: column.name, name: titleOf(column) }));
  const { fold } = view.encoding;
  return {
    ...view,
    encoding: fold
      ? { ...view.encoding, fold: [chosen.name] }
      : { ...view.encoding, ys: [chosen], isOneOfSeveral: true },
    menus: [
      ...view.menus,
      { kind: 'measure', label: say('menu.measure', {}, context.locale), items, chosen: chosen.name },
    ],
    remarks: [...view.remarks, phrase('remark.measure', { count: all.length })],
    isPart: true,
  };
}
