import type { MessageKey } from '../../messages/english/all.js';
import { areaMark } from './area.js';
import { barMark } from './bar.js';
import { lineMark } from './line.js';
import type { Layer } from './mark.js';
import { pointMark } from './point.js';
import { tickMark } from './tick.js';
import type { Swatch, Track } from './track.js';

export interface LayerMark {
  readonly make: (tracks: readonly Track[]) => Layer[];
  readonly swatch: Swatch;
  /** What the summary calls it. */
  readonly name: MessageKey;
  /** The room that it takes along x: a bar's, beside other such layers; that of the bars that it lies `across`; or only a place `on` its series' bar. */
  readonly room?: 'bar' | 'across' | 'on';
}

/** The marks that `<chart-layer>` offers. */
export const LAYER_MARKS: Readonly<Record<string, LayerMark>> = {
  line: { make: (tracks) => [lineMark(tracks)], swatch: 'line', name: 'mark.line' },
  bar: { make: (tracks) => [barMark(tracks)], swatch: 'box', name: 'mark.bar', room: 'bar' },
  point: { make: (tracks) => [pointMark(tracks)], swatch: 'symbol', name: 'mark.point', room: 'on' },
  area: { make: (tracks) => [areaMark(tracks), lineMark(tracks)], swatch: 'line', name: 'mark.area' },
  tick: { make: (tracks) => [tickMark(tracks)], swatch: 'tick', name: 'mark.tick', room: 'across' },
};
