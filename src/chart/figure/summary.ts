import type { MessageKey } from '../../messages/english/all.js';
import { excerpt, phrase, type Phrase } from '../../messages/phrase.js';
import { shownName } from '../../table/labels.js';
import { rangeOf } from '../../table/range.js';
import { isCategoryAxis } from '../axes/axis.js';
import type { Point, Track } from '../marks/track.js';
import { valueText, type ChartData } from './chart-data.js';
import type { CartesianPanel } from './panels.js';
import { shortList } from './titles.js';

const MOST_NAMED = 12;

interface Survey {
  readonly lowest?: Point;
  readonly highest?: Point;
  readonly count: number;
  readonly missing: number;
  readonly start: number;
  readonly end: number;
}

function survey(tracks: readonly Track[]): Survey {
  let [least, most, start, end, count, missing] = [Infinity, -Infinity, Infinity, -Infinity, 0, 0];
  let [lowest, highest]: (Point | undefined)[] = [];
  for (const track of tracks) {
    const [across, up] = [rangeOf(track.x), rangeOf(track.y)];
    [start, end] = [Math.min(start, across.least), Math.max(end, across.most)];
    missing += up.missing + (track.leftOut ?? 0);
    count += track.y.length - up.missing;
    if (up.least < least) [least, lowest] = [up.least, { track, index: up.leastAt }];
    if (up.most > most) [most, highest] = [up.most, { track, index: up.mostAt }];
  }
  return { count, missing, start, end, lowest, highest };
}

function listed(key: 'summary.series' | 'summary.panels', all: readonly string[]): Phrase[] {
  return all.length > 1 ? [phrase(key, { count: all.length, names: shortList(all, MOST_NAMED) })] : [];
}

/** The sentences that stand in for a glance at the chart: type, axes, panels, series, count, extremes and missing values. */
export function summarize(data: ChartData, panels: readonly CartesianPanel[], kind: MessageKey): Phrase[] {
  const { xTitle, yTitle } = data;
  const all = panels.flatMap(({ tracks }) => tracks);
  const own = all.filter(({ series }) => series.layer === undefined);
  const names = [...new Map(own.map(({ series }) => [series.key, series.name])).values()];
  const { lowest, highest, count, missing, start, end } = survey(own);
  const sentences = [
    phrase('summary.opening', { kind: phrase(kind), x: xTitle, y: yTitle }),
    ...listed(
      'summary.panels',
      panels.flatMap(({ title }) => title ?? []),
    ),
    ...(data.isSplit ? [] : listed('summary.series', names)),
  ];

  const { axis, format } = panels[0].x;
  if (start < end && (!isCategoryAxis(axis) || panels.every(({ x }) => x.axis === axis))) {
    const range = { x: xTitle, first: excerpt(format(start)), last: excerpt(format(end)) };
    sentences.push(
      isCategoryAxis(axis)
        ? phrase('summary.categories', { ...range, count: axis.count })
        : phrase('summary.range', range),
    );
  }

  const placed = (point: Point): Phrase => {
    const { track, index } = point;
    const { x } = panels.find(({ tracks }) => tracks.includes(track)) ?? panels[0];
    const isNamed = names.length > 1 && (track.series.group !== undefined || track.series.layer === undefined);
    const owners = new Set([track.facet?.title, isNamed ? track.series.name : undefined]);
    const series = [...owners].flatMap((name) => (name === undefined ? [] : excerpt(name))).join(', ');
    const parameters = { value: valueText(data, point), x: excerpt(x.format(track.x[index])), series };
    return phrase(series ? 'summary.value-in-series' : 'summary.value', parameters);
  };
  if (!lowest || !highest) sentences.push(phrase('summary.no-values'));
  else if (count === 1) sentences.push(phrase('summary.one-value', { value: placed(lowest) }));
  else if (lowest.track === highest.track && lowest.index === highest.index)
    sentences.push(phrase('summary.constant', { count, value: valueText(data, lowest) }));
  else sentences.push(phrase('summary.extremes', { count, lowest: placed(lowest), highest: placed(highest) }));
  if (missing > 0) sentences.push(phrase('summary.missing', { count: missing }));

  for (const column of new Set(data.layerSeries.filter(({ isCopy }) => !isCopy).map((series) => series.column))) {
    const ends = survey(all.filter(({ series }) => series.layer !== undefined && series.column === column));
    if (ends.lowest && ends.highest) {
      const name = excerpt(
        ends.lowest.track.series.group === undefined ? ends.lowest.track.series.name : shownName(column),
      );
      sentences.push(
        phrase('summary.layer-range', { name, lowest: placed(ends.lowest), highest: placed(ends.highest) }),
      );
    }
  }
  return sentences;
}
