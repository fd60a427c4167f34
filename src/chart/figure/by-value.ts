import { phrase, say } from '../../messages/phrase.js';
import { isUnset } from '../../options/checks.js';
import { Column } from '../../table/column.js';
import { extentOf, type Extent } from '../axes/axis.js';
import { yScaleOf } from '../axes/from-options.js';
import { givenColors } from '../colors/given.js';
import { MISSING, type Paint } from '../colors/paint.js';
import { isSkewed } from '../defaults/skew.js';
import { paintAt, type Track } from '../marks/track.js';
import { withOptions, type ChartOptions } from '../options.js';
import type { ChartData } from './chart-data.js';
import { rampChannel } from './color-by.js';
import { mapTracks, tracksOf, type Frame } from './frames.js';
import { commonColumn } from './value-axis.js';

/** Colours each mark by its own value, on one ramp for all series and panels. */

export const OF_RAMP = ['colors', 'colorScale', 'colorSteps', 'yScale', 'legend'] as const;

const MOST_BREAKS = 7;

/** Round breaks that are about equally far apart as ratios. */
function ratioBreaks([low, high]: Extent): number[] {
  const [first, last] = [low, high].map((end) => Math.floor(Math.log10(end)));
  const within = (factors: readonly number[]): number[] =>
    Array.from({ length: last - first + 1 }, (_, step) => factors.map((factor) => Number(`${factor}e${first + step}`)))
      .flat()
      .filter((value) => value > low && value < high);
  const breaks =
    [
      [1, 2, 5],
      [1, 3],
    ]
      .map(within)
      .find(({ length }) => length <= MOST_BREAKS) ?? within([1]);
  return breaks.filter((_, place) => place % Math.ceil(breaks.length / MOST_BREAKS) === 0);
}

/** `options` are the author's. `hasGaps` says that some places have no record at all. */
export function coloredByValue<Kind extends Frame>(
  data: ChartData,
  frames: readonly Kind[],
  options: ChartOptions,
  hasGaps: boolean,
): { data: ChartData; frames: Kind[] } {
  const { locale, isColor } = data.context;
  const tracks = tracksOf(frames);
  const values = new Float64Array(tracks.reduce((total, { y }) => total + y.length, 0));
  tracks.reduce((start, { y }) => (values.set(y, start), start + y.length), 0);
  const { name, style } = commonColumn(data.series);
  const column = new Column(name, 'number', { values }, style);
  // On an even ramp, a few giants would leave all the rest one colour.
  const isByRatio = isUnset(options.yScale)
    ? isSkewed(column) && isUnset(options.colorScale)
    : yScaleOf(options) === 'log';
  const positive = extentOf([values], true);
  const breaks = isByRatio && isUnset(options.colorSteps) && positive[0] < positive[1] ? ratioBreaks(positive) : [];
  const given = givenColors(options.colors, isColor);
  data.report.noteLacking({ colors: given.names[0] }, phrase('needs.color-by'));
  const { key } = rampChannel(column, breaks.length > 0 ? withOptions(options, { colorSteps: breaks }) : options, {
    title: data.yTitle,
    colors: given.listed,
    isY: true,
    isForAreas: true,
    held: data.context.held?.colors,
    swatch: 'box',
    locale,
  });
  const painted = (track: Track): Track => {
    const at = (index: number): Paint => {
      const usual = paintAt({ track, index });
      if (Number.isNaN(track.y[index]) || !key) return MISSING;
      return usual.tone === 'muted' ? usual : { ...key.ramp.paintOf(track.y[index]), isPartial: usual.isPartial };
    };
    return { ...track, paintAt: at, basePaintAt: at };
  };
  const missing = { name: say('chart.no-data', {}, locale), key: '~missing', paint: MISSING, swatch: 'box' } as const;
  const others = hasGaps || values.some(Number.isNaN) ? [missing] : [];
  const isShown = options.legend !== 'none';
  return {
    data: {
      ...data,
      coloring: { ...data.coloring, key: isShown ? key : undefined },
      legend: { mode: 'auto', series: [], isUnlisted: false, others: isShown ? others : [] },
    },
    frames: mapTracks(frames, (own) => own.map(painted)),
  };
}
