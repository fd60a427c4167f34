import type { Boundaries, Bounds } from '../../geo/boundaries.js';
import { ChartbookError, info, warning } from '../../messages/notice.js';
import { phrase, say } from '../../messages/phrase.js';
import { isUnset } from '../../options/checks.js';
import { requireNumbers } from '../../table/aggregate.js';
import { gatherNumbers, type Column } from '../../table/column.js';
import { cellFormat, titleOf } from '../../table/format.js';
import { rangeOf } from '../../table/range.js';
import type { Table } from '../../table/table.js';
import type { Context } from '../context.js';
import { withSeries } from '../defaults/columns.js';
import { valueText, type ChartData } from '../figure/chart-data.js';
import { namedColumns } from '../figure/encoding.js';
import type { Figure, Note, Panel } from '../figure/figure.js';
import { mapTracks, tracksOf } from '../figure/frames.js';
import { headingOf } from '../figure/heading.js';
import { assembleSurface, OF_X_AXIS, onMark, surfaceData } from '../figure/surface.js';
import { continuousX } from '../figure/x-axis.js';
import { regionMark } from '../marks/region.js';
import { symbolMark } from '../marks/symbol.js';
import type { Track } from '../marks/track.js';
import { withOptions } from '../options.js';
import { byFallingValue, mapSurface, viewOf, type MapOptions } from './map-view.js';
import { scatterFrames } from './scatter-frames.js';
import { plottedPoints, pointNames, readMarker, sizesOf } from './scatter.js';

/** A symbol map is a scatter plot of longitude and latitude, drawn through a projection. */

/** Names are written beside up to this many symbols. More are left to the tooltip. */
const MOST_NAMED = 60;

/** Each record's place on the map, or NaN. */
function placesOf({ records, report }: ChartData, { project }: Boundaries): { x: Float64Array; y: Float64Array } {
  const [longitudes, latitudes] = [records.x.numbers, records.ys[0].numbers];
  const [x, y] = [0, 0].map(() => new Float64Array(longitudes.length).fill(NaN));
  let [wrong, example] = [0, ''];
  for (let record = 0; record < x.length; record++) {
    if (Number.isNaN(longitudes[record] + latitudes[record])) continue;
    const isValid = Math.abs(latitudes[record]) <= 90 && Math.abs(longitudes[record]) <= 360;
    if (!isValid && wrong++ === 0) example = `${latitudes[record]}, ${longitudes[record]}`;
    const place = isValid ? project(longitudes[record], latitudes[record]) : undefined;
    if (place) [x[record], y[record]] = place;
  }
  if (wrong > 0) report.notices.push(warning('bad-coordinates', { count: wrong, example }));
  return { x, y };
}

export function symbolMapFigure(
  source: Table,
  table: Table,
  [longitude, latitude]: readonly Column[],
  asked: MapOptions,
  context: Context,
  boundaries: Boundaries,
): Figure {
  const { locale } = context;
  // With coordinates, x names the places and y colours them.
  const [size, label] = [asked.size, asked.label || asked.x].map((name) =>
    isUnset(name) ? undefined : table.column(name),
  );
  const options = withOptions(asked, {
    x: longitude.name,
    y: [latitude.name],
    colorBy: asked.colorBy || asked.y,
    yFormat: undefined,
    yLabel: undefined,
  });
  const named = namedColumns(table, options, context);
  if (named.aggregate) throw new ChartbookError('bad-combination.merged-places');
  const encoding = withSeries(
    { ...named, source, x: longitude, ys: [latitude], size: size && requireNumbers(size), label },
    named.series,
  );
  const data = surfaceData(table, encoding, options, context, {
    swatchOf: () => (size ? 'circle' : 'symbol'),
    isScattered: true,
    unused: [...OF_X_AXIS, 'transform'],
  });
  const { records, report } = data;
  const places = placesOf(data, boundaries);
  const ranked = records.size ?? (records.colorBy?.type === 'number' ? records.colorBy : undefined);
  const walked = (track: Track): Track =>
    ranked && track.x.length <= 200_000
      ? { ...track, order: byFallingValue(gatherNumbers(ranked.numbers, track.records)) }
      : track;
  const frames = mapTracks(scatterFrames(data, false), (tracks) => tracks.map(walked));
  const [across, down] = [places.x, places.y].map((values) => rangeOf(values));
  const used: Bounds = [across.least, down.least, across.most, down.most];
  const { regions, view } = viewOf(boundaries, boundaries.regions, used, asked);

  const tracks = tracksOf(frames);
  const isOff = (record: number): boolean =>
    !(
      places.x[record] >= view[0] &&
      places.x[record] <= view[2] &&
      places.y[record] >= view[1] &&
      places.y[record] <= view[3]
    );
  const count = tracks.reduce((total, { x }) => total + x.length, 0);
  const offCount = tracks.reduce((total, track) => total + track.records.filter(isOff).length, 0);
  if (offCount > 0) report.remarks.push(phrase('remark.off-map', { count: offCount }));
  const leftOut = tracks.reduce((total, track) => total + (track.leftOut ?? 0), 0);
  if (leftOut > 0) report.notices.push(info('missing-points', { count: leftOut }));
  report.noteLeftOut(leftOut);
  const sized = records.size && sizesOf(data, records.size, frames);
  const names = !isUnset(asked.label) || count <= MOST_NAMED || data.coloring.hasHighlight ? pointNames(data) : {};
  const subject = records.size ? titleOf(records.size) : records.colorTitle;
  const title = headingOf(
    data,
    subject ? say('chart.by-place', { y: subject }, locale) : say('map.places', {}, locale),
  );
  const xAxis = continuousX(data, 'linear', [records.x.numbers]);
  const noteOf = (note: Note, panel: Panel): Note | undefined => {
    if (note.track || !note.x || !note.y) return note.track && onMark(note, panel);
    const [from, to] = [0, 1].map((end) => boundaries.project(note.x?.[end] as number, note.y?.[1 - end] as number));
    return from && to && { ...note, x: [from[0], to[0]], y: [from[1], to[1]] };
  };
  const largest = records.size && rangeOf(records.size.numbers).mostAt;
  return assembleSurface(
    data,
    {
      kind: 'kind.symbol-map',
      rowFeature: 'latitude',
      title,
      frames,
      xAxes: frames.map(() => xAxis),
      marks: (own) => [
        regionMark([], { regions, view, regionOf: () => regions[0] }),
        symbolMark(
          own,
          view,
          (track) => ({ x: gatherNumbers(places.x, track.records), y: gatherNumbers(places.y, track.records) }),
          { sizes: sized?.sizes, ...names },
        ),
      ],
      isScattered: true,
      sizeKey: sized?.key,
      read: (point, x) => readMarker(data, point, x, valueText(data, point)),
      summary: (usual) => [
        phrase('summary.map-opening', { kind: phrase('kind.symbol-map'), title }),
        ...usual.filter(({ key }) => key === 'summary.series' || key === 'summary.panels'),
        phrase('summary.places', { count }),
        ...(records.size && records.label && largest !== undefined && largest >= 0
          ? [
              phrase('summary.largest', {
                value: cellFormat(records.size, locale, true)(largest),
                name: cellFormat(records.label, locale, true)(largest),
              }),
            ]
          : []),
      ],
      plotted: () => plottedPoints(data, frames),
    },
    mapSurface(view, noteOf),
  );
}
