import { once } from '../../cache/memo.js';
import { excerpt, phrase } from '../../messages/phrase.js';
import { shownName } from '../../table/labels.js';
import type { Axis } from '../axes/axis.js';
import type { LayerMark } from '../marks/layer-marks.js';
import type { Track } from '../marks/track.js';
import type { ChartData } from './chart-data.js';
import type { PanelLayer } from './figure.js';
import type { Frame } from './frames.js';
import { spacingOf, withRoom } from './room.js';

/** A bar over another is this much as thick, so that both show. */
const OVER_BAR = 0.45;

/** Returns a function that gives the layers of a panel, from their tracks and the chart's own tracks there. */
export function layerMaker(
  data: ChartData,
  frames: readonly Frame[],
  axis: Axis,
): (tracks: readonly Track[], own: readonly Track[]) => PanelLayer[] {
  const { layers } = data.encoding;
  const spacing = once(() => spacingOf(frames, axis));
  const roomOf = ({ series }: Track): LayerMark['room'] => layers[series.layer ?? 0].mark.room;

  return (tracks, own) => {
    const under = own[0]?.room;
    const ownerOf = ({ series }: Track): Track | undefined => own.find((track) => track.series.key === series.key);
    // The bars of all layers stand side by side.
    const bars = tracks.filter((track) => roomOf(track) === 'bar' && !ownerOf(track)?.room);
    const placed = tracks.map((track): Track => {
      const wanted = roomOf(track);
      if (!wanted) return { ...track };
      let room = ownerOf(track)?.room;
      if (!room && wanted !== 'on') {
        const across = under && { edges: under.edges, share: under.share, widest: under.widest * under.count };
        const row = wanted === 'bar' ? bars : [track];
        room = withRoom(row, spacing(), true, across)[row.indexOf(track)].room;
      }
      const scale = wanted === 'bar' && under ? OVER_BAR : 1;
      return { ...track, room: room && { ...room, fill: scale } };
    });
    return layers.flatMap(({ mark, isSecond }, layer) => {
      const owned = placed.filter(({ series }) => series.layer === layer);
      return mark.make(owned).map((each) => ({ ...each, isSecond }));
    });
  };
}

/** Tells those who cannot see the chart what each layer is, and the author which of its attributes do nothing. */
export function describeLayers({ encoding, layerSeries, report }: ChartData): void {
  for (const [layer, { mark, isSecond, options }] of encoding.layers.entries()) {
    const ofAxis = {
      '<chart-layer> y-label': options.yLabel,
      '<chart-layer> y-min': options.yMin,
      '<chart-layer> y-max': options.yMax,
    };
    if (!isSecond) report.noteLacking(ofAxis, phrase('needs.second-axis'));
    const names = new Set(
      layerSeries
        .filter((each) => each.layer === layer && !each.isHidden)
        .map((each) => excerpt(each.owner ? shownName(each.column) : each.name)),
    );
    if (names.size > 0)
      report.descriptions.push(
        phrase(isSecond ? 'summary.layer-second' : 'summary.layer', {
          names: [...names],
          mark: phrase(mark.name),
        }),
      );
  }
}
