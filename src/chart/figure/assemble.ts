import { once } from '../../cache/memo.js';
import type { MessageKey } from '../../messages/english/all.js';
import { warning } from '../../messages/notice.js';
import { phrase, say, type Phrase } from '../../messages/phrase.js';
import { wholeOption } from '../../options/checks.js';
import { cellText } from '../../table/cell-text.js';
import { titleOf } from '../../table/format.js';
import { coordinatesOf } from '../../table/roles/roles.js';
import { isUnnamed } from '../../table/roles/words.js';
import type { Table } from '../../table/table.js';
import type { Track } from '../marks/track.js';
import { brushingOf, type BrushTraits } from './brushing.js';
import type { ChartData } from './chart-data.js';
import type { Figure, Legend } from './figure.js';
import { dividersOf, headingOf, withDividers } from './heading.js';
import { describeLayers } from './layers.js';
import { noteOmissions } from './omissions.js';
import { isOnSecond, panelsOf, type CartesianPanel, type PanelRequest } from './panels.js';
import { readPoint, type ReadingStyle } from './reading.js';
import { reductionOf, type ReductionTraits } from './reduction.js';
import { summarize } from './summary.js';
import { detailOf } from './tracks.js';
import { finestWindow } from './x-axis.js';

/** What a kind of chart decides for itself. Everything else is the same for all. */
export interface Form
  extends
    PanelRequest,
    ReadingStyle,
    ReductionTraits,
    Omit<BrushTraits, 'isContinuous'>,
    Partial<Pick<Figure, 'title' | 'sizeKey' | 'tallness' | 'zoomAxes'>> {
  readonly kind: MessageKey;
  readonly plotted: () => Table;
  /** Whether x runs down the side. `auto` leaves it to the names of the categories. */
  readonly isHorizontal?: boolean | 'auto';
  /** Rewrites the usual summary. */
  readonly summary?: (usual: Phrase[]) => Phrase[];
  /** The values that a track's marks stand for, where those are more than its `y`. */
  readonly valuesOf?: (track: Track) => Float64Array[];
  /** The values of x before they were put in bins. */
  readonly loggedX?: Float64Array;
  /** How many rows each of those stands for. */
  readonly loggedCounts?: Float64Array;
}

function usualTitle(data: ChartData, key: 'chart.by' | 'chart.against'): string {
  const { xTitle, yTitle, layerSeries, options, context } = data;
  const added = layerSeries.filter(({ isCopy }) => !isCopy).map(({ column }) => titleOf(column));
  const names = options.yLabel
    ? []
    : [...new Set(added)].filter((name) => !data.records.ys.some((y) => titleOf(y) === name));
  const y = names.length > 0 ? say('chart.values', { columns: [yTitle, ...names] }, context.locale) : yTitle;
  const titled = (x: string | readonly string[]): string => say(key, { x, y }, context.locale);
  const { x, ys, colorBy } = data.encoding;
  // Places are not one measure against another: the chart is about what colours them.
  if (
    key === 'chart.against' &&
    colorBy &&
    coordinatesOf([x, ...ys].filter((each) => 'origin' in each)).latitudes.length > 0
  )
    return headingOf(data, say('chart.by-place', { y: data.records.colorTitle }, context.locale));
  if (key === 'chart.against') return headingOf(data, ...withDividers(data, titled(xTitle)));
  // Years, dates and names along the axis say what they are, so a long heading can do without.
  const across = isUnnamed(xTitle) || xTitle === 'Label' ? [] : [xTitle];
  const lists = [[...dividersOf(data), ...across], across].filter(({ length }) => length > 0);
  return headingOf(data, ...lists.map(titled), y);
}

/** Shares over this are more likely percentages already, which `percent` would multiply again. */
const LIKELY_PERCENTAGE = 5;

function notePercentPoints({ options, records, report }: ChartData): void {
  for (const { name, numbers, style } of String(options.yFormat).trim() === 'percent' ? records.ys : []) {
    const count = numbers.reduce((total, value) => total + (Math.abs(value) > LIKELY_PERCENTAGE ? 1 : 0), 0);
    if (!style.percent && count > numbers.length / 2)
      return void report.notices.push(warning('percent-points', { column: name }));
  }
}

function valuesOf(form: Form, track: Track): Float64Array[] | undefined {
  return track.series.layer === undefined ? form.valuesOf?.(track) : undefined;
}

function noteLogOmissions(data: ChartData, form: Form, panels: readonly CartesianPanel[], side: 'x' | 'y'): void {
  const tracks = panels.flatMap((panel) => panel.tracks).filter((track) => side === 'x' || !isOnSecond(data, track));
  const arrays = side === 'x' ? tracks.map(({ x }) => x) : tracks.flatMap((track) => valuesOf(form, track) ?? track.y);
  data.report.noteLogOmissions(
    side === 'x' && form.loggedX ? [form.loggedX] : arrays,
    side,
    side === 'x' ? form.loggedCounts : undefined,
  );
}

/** A legend of lines lists them as their ends lie, from the top down, so that order tells them apart as well as colour. */
function inLyingOrder(legend: Legend, panels: readonly CartesianPanel[]): Legend {
  const [{ tracks, hidden }] = panels;
  if (
    legend.mode !== 'auto' ||
    panels.length > 1 ||
    legend.series.some(({ swatch, layer }) => swatch === 'box' || layer !== undefined)
  )
    return legend;
  const ends = new Map(
    [...tracks, ...hidden].map(({ series, y }) => [series, y.findLast((value) => !Number.isNaN(value))]),
  );
  return {
    ...legend,
    series: legend.series.toSorted((a, b) => (ends.get(b) ?? -Number.MAX_VALUE) - (ends.get(a) ?? -Number.MAX_VALUE)),
  };
}

/** Makes the figure of a chart that has an x and a y axis: its panels, layers, notes, keys, words and data. */
export function assemble(data: ChartData, form: Form): Figure {
  const { report, options, records, coloring, isBrushed } = data;
  const isContinuous = form.frames[0]?.categories === undefined;
  const columns = wholeOption('facet-columns', options.facetColumns, 1);
  if (!records.facet && !data.isSplit && !data.encoding.isParted)
    report.noteLacking({ 'facet-scale': options.facetScale, 'facet-columns': columns }, phrase('needs.panels'));

  for (const option of data.context.misplaced ?? []) report.notices.push(warning('no-effect.child', { option }));
  describeLayers(data);
  notePercentPoints(data);
  if (records.colorBy) report.descriptions.push(phrase('summary.color-by', { column: records.colorTitle }));
  const { panels, axesFor } = panelsOf(data, form);
  const axes = axesFor({});
  for (const side of ['y', 'x'] as const) if (axes[0][side].kind === 'log') noteLogOmissions(data, form, panels, side);
  noteOmissions(data, panels, axes, (track) => valuesOf(form, track));

  const panelOf = new Map(panels.flatMap((panel) => panel.tracks.map((track) => [track, panel])));
  // One window can stand for an axis only if every panel has that axis, and no other beside it.
  const isShared = (side: 'x' | 'y'): boolean =>
    axes.every((each) => each[side] === axes[0][side] && !(side === 'y' && each.second));
  return {
    title: form.title ?? usualTitle(data, form.isScattered ? 'chart.against' : 'chart.by'),
    panels,
    axesFor,
    tracks: [...panelOf.keys()],
    legend: form.listsAll && form.isHorizontal === undefined ? inLyingOrder(data.legend, panels) : data.legend,
    hasHighlight: coloring.hasHighlight,
    search: coloring.search,
    colorKey: data.series.every(({ isHidden }) => isHidden) ? undefined : coloring.key,
    sizeKey: form.sizeKey,
    columns,
    isStackable: data.encoding.families !== undefined && form.zoomAxes?.includes('x'),
    isHorizontal: form.isHorizontal === 'auto' ? undefined : (form.isHorizontal ?? false),
    tallness: form.tallness ?? 1,
    zoomAxes: form.zoomAxes?.filter(isShared) ?? [],
    finestX: finestWindow(axes[0].x),
    formatX: panels[0].x.format,
    summary: once(() => {
      const usual = summarize(data, panels, form.kind);
      return [...(form.summary?.(usual) ?? usual), ...report.descriptions];
    }),
    remarks: report.remarks,
    findings: report.findings,
    notices: report.notices,
    plotted: once(form.plotted),
    statistics: report.statistics,
    read: (point) => readPoint(data, panelOf.get(point.track) as CartesianPanel, point, form),
    detail: (point) => detailOf(data, point),
    categories: () => Array.from(form.frames[0]?.categories ?? [], (record) => cellText(records.x, record)),
    reduction: once(() => reductionOf(data, form, isContinuous)),
    brushing: once(() => brushingOf(data.encoding, records, { ...form, isContinuous })),
    isBrushed: isBrushed && (({ track, index }) => isBrushed(track.records[index])),
  };
}
