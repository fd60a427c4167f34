import type { Column, Value } from '../../table/column.js';
import type { Paint } from '../colors/paint.js';

/** The data that marks draw. */

/** How the legend and the tooltip show a series, to match its marks. */
export type Swatch = 'box' | 'line' | 'symbol' | 'circle' | 'tick';

export interface LegendEntry {
  readonly name: string;
  /** Stays the same from one drawing to the next. */
  readonly key: string;
  readonly paint: Paint;
  readonly swatch: Swatch;
}

export interface Series extends LegendEntry {
  /** Its name as the file has it, for programs. Readers see `name`. */
  readonly written: string;
  /** Its values, with a row for each record. */
  readonly column: Column;
  /** Its group among the records. Undefined if it draws them all. */
  readonly group: number | undefined;
  /** The reader can switch it off, and has. */
  readonly isSwitchable: boolean;
  readonly isHidden: boolean;
  /** The index of its `<chart-layer>`. Undefined for the chart's own series. */
  readonly layer?: number;
}

/** The room that a bar has along the x axis, in that axis' units or their logarithms. */
export interface Room {
  /** The least and the usual distance between two places on the axis. */
  readonly least: number;
  readonly usual: number;
  /** Bars that stand side by side at one x: how many, and which of them this is. */
  readonly count: number;
  readonly place: number;
  /** The share of the distance that they fill together, and the most ems that one may be thick when upright. */
  readonly share: number;
  readonly widest: number;
  /** The share of its own place that this bar fills, if it lies over another. */
  readonly fill?: number;
  /** For bins, the edges: the bar with index i fills the room between edges i and i + 1. */
  readonly edges?: readonly number[];
}

/** Where a line or an area runs. NaN in `to` is a gap. */
export interface Outline {
  readonly x: Float64Array;
  /** Undefined if every point starts at zero. */
  readonly from?: Float64Array;
  readonly to: Float64Array;
}

/** A further line of a tooltip. */
export interface Fact {
  readonly name: string;
  readonly value: string;
}

/** The points of one series in one panel, as positions on the axes. */
export interface Track extends Outline {
  readonly series: Series;
  readonly facet?: { readonly title: string; readonly value: Value };
  /** The values, NaN where a cell is empty. They differ from `to` only in a stack. */
  readonly y: Float64Array;
  /** The column that gives them their display style. */
  readonly column: Column;
  /** Each point's record. */
  readonly records: Uint32Array;
  /** Each point's slot. A track that has slots is in x order. */
  readonly slots?: Uint32Array;
  /** The ends of a band or a whisker. Both are NaN where there is none. */
  readonly low?: Float64Array;
  readonly high?: Float64Array;
  /** In a stack of areas, its points above zero and its points below, each with the zeros beside them. */
  readonly outlines?: readonly Outline[];
  readonly room?: Room;
  /** Though it has a `from`, it is in no pile, so its labels can stand outside it. */
  readonly isFloating?: boolean;
  /** It has slots, but is not in x order. */
  readonly isUnordered?: boolean;
  /** Its indexes as the left and right keys walk them, if not by x; and as up and down do, where it is the only track. */
  readonly order?: Uint32Array;
  readonly crossOrder?: Uint32Array;
  /** For marks that differ from their series. */
  readonly paintAt?: (index: number) => Paint;
  /** The same before the author's `pointColor`, which is for single marks and leaves lines and bands alone. */
  readonly basePaintAt?: (index: number) => Paint;
  readonly factsAt?: (index: number) => Fact[];
  /** How many of its rows have no point, because they lack a value. */
  readonly leftOut?: number;
}

export interface Point {
  readonly track: Track;
  readonly index: number;
}

export function paintAt({ track, index }: Point): Paint {
  return track.paintAt?.(index) ?? track.series.paint;
}

export function isMuted({ series }: Track): boolean {
  return series.paint.tone === 'muted';
}

/** Grey context first, then colours that many tracks share, so that what stands out lies on top. */
export function mutedFirst(tracks: readonly Track[]): Track[] {
  const counts = new Map<string, number>();
  for (const { paint } of tracks.map(({ series }) => series))
    if (!paint.cue) counts.set(paint.color, (counts.get(paint.color) ?? 0) + 1);
  const rankOf = (track: Track): number =>
    isMuted(track) ? tracks.length + 1 : (counts.get(track.series.paint.color) ?? 1);
  return tracks.toSorted((a, b) => rankOf(b) - rankOf(a));
}

/** Adds lines to the tooltips of a track. */
export function withFacts(track: Track, factsAt: (index: number) => Fact[]): Track {
  return { ...track, factsAt: (index) => [...(track.factsAt?.(index) ?? []), ...factsAt(index)] };
}
