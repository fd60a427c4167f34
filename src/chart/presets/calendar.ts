import { perKey } from '../../cache/memo.js';
import { ChartbookError } from '../../messages/notice.js';
import { phrase } from '../../messages/phrase.js';
import { isOn } from '../../options/checks.js';
import { clockOf } from '../../table/clock.js';
import { dateFormat, partsFormat } from '../../table/format.js';
import { countOf, groupByColumns } from '../../table/group.js';
import { rangeOf } from '../../table/range.js';
import type { Table } from '../../table/table.js';
import { cycleFormat } from '../../values/calendar-names.js';
import { DAY, hasPartOf, utcDate } from '../../values/date.js';
import { BARE_AXIS, type Axis } from '../axes/axis.js';
import type { Context } from '../context.js';
import { arranged } from '../defaults/arrange.js';
import { freeMeasures, leftOutNotices } from '../defaults/free.js';
import { coloredByValue, OF_RAMP } from '../figure/by-value.js';
import { datesFor, type Encoding, type NamedColumns } from '../figure/encoding.js';
import type { Figure } from '../figure/figure.js';
import { slotsOf, slottedFrames, type SlottedFrame } from '../figure/frames.js';
import { plottedTable } from '../figure/plotted.js';
import { assembleSurface, OF_X_AXIS, surfaceData } from '../figure/surface.js';
import { xAxesOf } from '../figure/x-axis.js';
import { cellMark, type CellPlace } from '../marks/cell.js';
import type { Point, Track } from '../marks/track.js';
import { withOptions, type ChartOptions, type Flag } from '../options.js';

/** A heat map of days: a panel for each year, with weeks across and weekdays down. Weeks start on Monday. */

type CalendarOptions = ChartOptions & { readonly showValues?: Flag };

const WEEKS = 54;
const MOST_YEARS = 60;

const yearOf = (time: number): number => new Date(time).getUTCFullYear();
const weekdayOf = (time: number): number => (new Date(time).getUTCDay() + 6) % 7;

function weekOf(time: number): number {
  const start = utcDate(yearOf(time), 1, 1);
  return Math.floor((Math.floor((time - start) / DAY) + weekdayOf(start)) / 7);
}

function placeOfDay(time: number): CellPlace {
  return { across: [weekOf(time), weekOf(time) + 1], down: [weekdayOf(time) - 0.5, weekdayOf(time) + 0.5] };
}

/** The points of a track from one index up to another. */
function partOf(track: Track, start: number, end: number, facet: Track['facet']): Track {
  const [x, y] = [track.x.subarray(start, end), track.y.subarray(start, end)];
  const paintAt = track.paintAt && ((index: number) => track.paintAt?.(start + index) ?? track.series.paint);
  return {
    ...track,
    facet,
    x,
    y,
    to: y,
    records: track.records.subarray(start, end),
    slots: track.slots?.subarray(start, end),
    paintAt,
    basePaintAt: paintAt,
  };
}

function monthAxis(year: number, locale: string): Axis {
  const starts = Array.from({ length: 12 }, (_, month) => utcDate(year, month + 1, 1));
  const [ticks, name] = [
    starts.map((start) => weekOf(start + 14 * DAY) + 0.5),
    partsFormat(locale, { month: 'short' }),
  ];
  return {
    ...BARE_AXIS,
    isBare: false,
    max: WEEKS,
    extent: [0, WEEKS],
    ticks,
    labels: (values) => values.map((value) => name(starts[ticks.indexOf(value)])),
  };
}

function drawCalendar(table: Table, encoding: Encoding, options: CalendarOptions, context: Context): Figure {
  const { locale } = context;
  const plain = surfaceData(
    table,
    encoding,
    withOptions(options, { legend: 'none' }),
    { ...context, hidden: new Set(), hasPatterns: false },
    {
      swatchOf: () => 'box',
      unused: [...OF_X_AXIS, 'colorBy', 'xPeriod'],
      taken: OF_RAMP,
    },
  );
  const { shown } = clockOf(plain.records.x.style);
  const { least, most } = rangeOf(plain.records.x.numbers);
  if (!(least <= most)) throw new ChartbookError('no-values', { column: plain.records.x.name });
  const [first, last] = [least, most].map((time) => Math.floor(shown(time) / DAY) * DAY);
  const years = Array.from(
    { length: Math.min(MOST_YEARS + 1, yearOf(last) - yearOf(first) + 1) },
    (_, step) => yearOf(first) + step,
  );
  if (years.length > MOST_YEARS)
    throw new ChartbookError('over-limit.years', { count: yearOf(last) - yearOf(first) + 1, most: MOST_YEARS });
  const slotted = slottedFrames(plain, slotsOf(plain, false), 'value');
  const dayCount = (last - first) / DAY + 1;
  const { data, frames } = coloredByValue(
    plain,
    slotted,
    options,
    slotted.some(({ tracks }) => tracks.some(({ x }) => x.length < dayCount)),
  );

  const yearText = dateFormat(locale, 'year');
  const byYear = frames.flatMap((frame) =>
    years.flatMap((year): (SlottedFrame & { year: number }) | [] => {
      const facet = {
        title: [frame.facet?.title, yearText(utcDate(year, 7, 1))].filter(Boolean).join(', '),
        value: frame.facet?.value ?? year,
      };
      const tracks = frame.tracks.flatMap((track) => {
        const [start, end] = [year, year + 1].map(
          (each) => track.x.findLastIndex((time) => shown(time) < utcDate(each, 1, 1)) + 1,
        );
        return end > start ? partOf(track, start, end, facet) : [];
      });
      return tracks.length > 0 ? { ...frame, facet, tracks, year } : [];
    }),
  );
  const gapsOf = ([track]: readonly Track[]): CellPlace[] => {
    const [year, present] = [
      yearOf(shown(track.x[0])),
      new Set(Array.from(track.x, (time) => Math.floor(shown(time) / DAY) * DAY)),
    ];
    const [start, end] = [Math.max(first, utcDate(year, 1, 1)), Math.min(last, utcDate(year, 12, 31))];
    return Array.from({ length: (end - start) / DAY + 1 }, (_, day) => start + day * DAY)
      .filter((day) => !present.has(day))
      .map(placeOfDay);
  };
  const weekday = cycleFormat('weekday', locale);
  const days: Axis = {
    ...BARE_AXIS,
    isBare: false,
    kind: 'band',
    count: 7,
    label: (day) => weekday(day + 1),
    min: undefined,
    max: undefined,
    ticks: [0, 2, 4, 6],
  };
  const axisOf = perKey((year: number) => monthAxis(year, locale));
  const panelYears = byYear.flatMap(({ year, tracks }) => (data.isSplit ? tracks.map(() => year) : year));
  const textOf = ({ track, index }: Point): string => data.formats(track).brief(track.y[index]);
  const [xAxis] = xAxesOf(data, frames, 'time', 'band');
  if (encoding.period && encoding.aggregate === 'mean') data.report.remarks.push(phrase('remark.cell-means'));
  return assembleSurface(
    data,
    {
      kind: 'kind.calendar',
      frames: byYear,
      xAxes: byYear.map(() => xAxis),
      marks: (tracks) => [
        cellMark(tracks, {
          placeOf: ({ track, index }) => placeOfDay(shown(track.x[index])),
          gaps: gapsOf(tracks),
          textOf: isOn(options.showValues) ? textOf : undefined,
        }),
      ],
      isFacetSaid: !encoding.facet,
      plotted: () => plottedTable(data, frames),
    },
    {
      axesOf: (_, place) => ({ x: axisOf(panelYears[place]), y: days }),
      proportions: {
        ems: 60,
        heightAt: (width, { size, lineHeight }) => Math.max(((width - size * 3) / WEEKS) * 7, lineHeight * 3.7),
      },
    },
  );
}

export function calendarFigure(
  source: Table,
  table: Table,
  named: NamedColumns,
  options: CalendarOptions,
  context: Context,
): Figure {
  const x = datesFor(table, named.x);
  const ys = named.ys ?? (named.aggregate === 'count' ? [] : freeMeasures(table, named, [x]));
  const keys = [x, named.series, named.facet].filter((each) => each !== undefined);
  const isMerged =
    hasPartOf(x.numbers, DAY) ||
    (keys.length > 1 ? groupByColumns(keys, x.length).firstRows.length : countOf(x)) < x.length;
  const aggregate = ys.length === 0 ? 'count' : (named.aggregate ?? (isMerged ? 'mean' : undefined));
  const encoding: Encoding = {
    ...named,
    x,
    ys,
    aggregate,
    period: aggregate && 'day',
    fill: aggregate === 'count' ? 'periods' : undefined,
  };
  const notices = named.ys || aggregate === 'count' ? [] : leftOutNotices(table, encoding);
  return arranged(source, { table, encoding, notices }, 'areas', options, context, drawCalendar);
}
