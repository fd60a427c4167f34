import { once, perKey } from '../../cache/memo.js';
import type { Column } from '../../table/column.js';
import { isCategoryAxis, zoomed, type Axis, type ContinuousAxis, type Extent, type ZoomWindow } from '../axes/axis.js';
import type { Layer } from '../marks/mark.js';
import type { Track } from '../marks/track.js';
import type { ChartData } from './chart-data.js';
import { MOST_PANELS, tooManyPanels } from './encoding.js';
import type { Note, Panel, PanelAxes } from './figure.js';
import type { Frame } from './frames.js';
import { layerMaker } from './layers.js';
import { holding, notesOf } from './notes.js';
import { widened } from './room.js';
import { valuesTitle } from './titles.js';
import { withPointColor } from './tracks.js';
import { secondAxis, valueAxis, type ValueAxisStyle } from './value-axis.js';
import type { XAxis } from './x-axis.js';

export interface PanelRequest extends ValueAxisStyle {
  readonly frames: readonly Frame[];
  /** One for each frame. */
  readonly xAxes: readonly XAxis[];
  /** The chart's own layers, for its tracks in one panel. */
  readonly marks: (tracks: readonly Track[]) => Layer[];
  /** Both axes are measures, as on a scatter plot. */
  readonly isScattered?: boolean;
}

export interface CartesianPanel extends Panel {
  readonly x: XAxis;
}

export interface CartesianAxes extends PanelAxes {
  readonly x: Axis;
  readonly y: ContinuousAxis;
}

type Draft = Omit<CartesianPanel, 'notes'> &
  Pick<Frame, 'facet'> & { readonly series?: Track['series']; readonly family?: number };

/** The measures in each panel, where panels go by those. */
function measuresByPanel({
  encoding: { families, isByFamily, isByMeasure },
  records: { ys },
}: ChartData): Column[][] | undefined {
  if (!isByFamily) return isByMeasure ? ys.map((column) => [column]) : undefined;
  return Array.from(new Set(families), (family) => ys.filter((_, place) => families?.[place] === family));
}

/** A panel for each frame, or with `split` for each series in each frame. Layers are in every one. */
function draftPanels(data: ChartData, { frames, xAxes, marks }: PanelRequest): Draft[] {
  const count = frames.reduce((total, { tracks }) => total + (data.isSplit ? tracks.length : 1), 0);
  if (count > MOST_PANELS) throw tooManyPanels(count, 'split');
  const layersOf = layerMaker(data, frames, xAxes[0].axis);
  const measures = measuresByPanel(data);
  return frames.flatMap(({ facet, tracks, layerTracks, hidden }, place) => {
    const painted = tracks.map((track) => withPointColor(data, track));
    const parts = measures
      ? measures.map((columns) => painted.filter(({ series }) => columns.includes(series.column)))
      : data.isSplit && painted.length > 0
        ? painted.map((track) => [track])
        : [painted];
    return parts.map((own, part): Draft => {
      const sole = data.isSplit ? own.at(0)?.series : undefined;
      const groups = new Set(own.map(({ series }) => series.group));
      const added = layersOf(
        layerTracks.filter(({ series }) => !data.isSplit || series.group === undefined || groups.has(series.group)),
        own,
      );
      return {
        title:
          [
            ...new Set([
              facet?.title,
              measures ? valuesTitle(measures[part], undefined, data.context.locale) : sole?.name,
            ]),
          ]
            .filter((name) => name !== undefined)
            .join(', ') || undefined,
        facet,
        series: sole,
        family: data.encoding.families?.[data.records.ys.indexOf(measures?.[part][0] ?? (sole?.column as Column))],
        x: xAxes[place],
        layers: [...marks(own), ...added].sort((a, b) => a.depth - b.depth),
        tracks: [...own, ...new Set(added.flatMap((layer) => layer.tracks))],
        hidden,
      };
    });
  });
}

export function isOnSecond({ encoding }: ChartData, track: Track | undefined): boolean {
  return track?.series.layer !== undefined && encoding.layers[track.series.layer].isSecond;
}

/** The panels of a chart that has an x and a y axis, and those axes under any zoom. */
export function panelsOf(
  data: ChartData,
  request: PanelRequest,
): { panels: CartesianPanel[]; axesFor: (window: ZoomWindow) => CartesianAxes[] } {
  const drafts = draftPanels(data, request);
  const room = drafts.flatMap(({ tracks }) => tracks).find((track) => track.room)?.room;
  const roomy = perKey((axis: Axis) => (room ? widened(axis, room) : axis));
  const scaleKeys = drafts.map(({ family }, place) => (data.hasOwnScales ? (family ?? place) : 0));
  const scales = [...new Set(scaleKeys)];
  const groupOf = (place: number): number => scales.indexOf(scaleKeys[place]);
  const scaleGroups = scales.map((key) => drafts.filter((_, place) => scaleKeys[place] === key));

  const valueAxes = (window: Extent | undefined): Pick<CartesianAxes, 'y' | 'second'>[] =>
    scaleGroups.map((group) => {
      const { min = -Infinity, max = Infinity } = group[0].x.axis;
      const layers = group.flatMap((draft) => draft.layers);
      const range = window ?? [min, max];
      return {
        y: valueAxis(
          data,
          layers.filter((layer) => !layer.isSecond),
          range,
          request,
        ),
        second: secondAxis(
          data,
          layers.filter((layer) => layer.isSecond),
          range,
        ),
      };
    });
  const whole = valueAxes(undefined);
  const noted = drafts.map((draft, place) => {
    const { y, second = y } = whole[groupOf(place)];
    return {
      ...draft,
      x: roomy(draft.x.axis),
      yOf: (track: Track | undefined) => (isOnSecond(data, track) ? second : y),
    };
  });
  const notes = notesOf(data, noted, request.isScattered ?? false);

  const axesWithin = ({ x: across, y: up }: ZoomWindow): CartesianAxes[] => {
    const fitted = (across && !request.isScattered ? valueAxes(across) : whole).map(({ y, second }, group) => {
      const inView = notes
        .filter((_, place) => groupOf(place) === group)
        .flat()
        .filter(({ x }) => !x || !across || request.isScattered || (x[1] >= across[0] && x[0] <= across[1]));
      const extents = (isSecond: boolean): Note['y'][] =>
        inView.filter(({ track }) => isOnSecond(data, track) === isSecond).map((note) => note.y);
      return { y: zoomed(holding(y, extents(false)), up), second: second && holding(second, extents(true)) };
    });
    const xOf = perKey((axis: Axis): Axis => {
      if (!request.isScattered || isCategoryAxis(axis)) return zoomed(axis, across);
      return zoomed(
        holding(
          axis,
          noted.flatMap((panel, place) => (panel.x === axis ? notes[place].map(({ x }) => x) : [])),
        ),
        across,
      );
    });
    return noted.map((panel, place) => ({ x: xOf(panel.x), ...fitted[groupOf(place)] }));
  };
  const unzoomed = once(() => axesWithin({}));
  return {
    panels: drafts.map((draft, place) => ({ ...draft, notes: notes[place] })),
    axesFor: (window) => (window.x || window.y ? axesWithin(window) : unzoomed()),
  };
}
