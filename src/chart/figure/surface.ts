import { warning } from '../../messages/notice.js';
import { excerpt } from '../../messages/phrase.js';
import { isUnset } from '../../options/checks.js';
import type { Table } from '../../table/table.js';
import { BARE_AXIS, type ZoomWindow } from '../axes/axis.js';
import type { Context } from '../context.js';
import { attributeOf, withOptions, type ChartOptions } from '../options.js';
import { assemble, type Form } from './assemble.js';
import { chartData, type ChartData, type MarkTraits } from './chart-data.js';
import type { Encoding } from './encoding.js';
import type { Figure, Note, Panel, PanelAxes } from './figure.js';

/**
 * Pies, heat maps and maps have series of values by x, as a bar chart has, and get their panels, words, keys and data in
 * the same way. Only their marks lie elsewhere than along a value axis.
 */

type Option = keyof ChartOptions;

const OF_VALUE_AXIS: readonly Option[] = [
  'yMin',
  'yMax',
  'yScale',
  'yTicks',
  'yGrid',
  'yRule',
  'yLow',
  'yHigh',
  'facetScale',
];
export const OF_X_AXIS: readonly Option[] = ['xMin', 'xMax', 'xScale', 'xTicks', 'xGrid'];

export function without<Options extends ChartOptions>(options: Options, names: readonly string[]): Options {
  return withOptions(options, Object.fromEntries(names.map((name) => [name, undefined])));
}

/** `unused` are further options that the form has no use for, and `taken` those that it acts on by itself. */
export function surfaceData(
  table: Table,
  encoding: Encoding,
  options: ChartOptions,
  context: Context,
  { unused = [], taken = [], ...traits }: MarkTraits & { unused?: readonly Option[]; taken?: readonly Option[] },
): ChartData {
  const dropped = [...OF_VALUE_AXIS, ...unused].filter((name) => !taken.includes(name) && !isUnset(options[name]));
  const plain = { ...encoding, layers: [], lows: [], highs: [] };
  const data = chartData(table, plain, without(options, [...dropped, ...taken]), context, traits);
  data.report.noteUnused(Object.fromEntries(dropped.map((name) => [attributeOf(name), true])));
  data.report.noteUnused({ '<chart-layer>': context.layers[0] });
  return data;
}

export interface Surface extends Required<Pick<Figure, 'proportions'>>, Partial<Pick<Figure, 'isPlace'>> {
  /** The axes of a panel, from those that a bar chart would have. By default it has none. */
  readonly axesOf?: (usual: PanelAxes, place: number, window: ZoomWindow) => PanelAxes;
  /** A note as this surface draws it. By default it must be on a mark. */
  readonly noteOf?: (note: Note, panel: Panel) => Note | undefined;
}

/** The note, on the first mark at its x. */
export function onMark(note: Note, { tracks }: Panel): Note | undefined {
  if (note.y || !note.x || note.x[0] !== note.x[1]) return undefined;
  const track = note.track ?? tracks.find(({ x }) => x.includes(note.x?.[0] as number));
  return track && { ...note, track };
}

export function assembleSurface(data: ChartData, form: Form, surface: Surface): Figure {
  const { proportions, isPlace, axesOf = () => ({ x: BARE_AXIS, y: BARE_AXIS }), noteOf = onMark } = surface;
  const figure = assemble(data, form);
  const panels = figure.panels.map((panel) => ({
    ...panel,
    notes: panel.notes.flatMap((note) => noteOf(note, panel) ?? []),
  }));
  const drawn = new Set(panels.flatMap(({ notes }) => notes.map(({ id }) => id)));
  const lost = new Map(figure.panels.flatMap(({ notes }) => notes.map(({ id, text }) => [id, text])));
  for (const [id, text] of lost)
    if (!drawn.has(id)) data.report.notices.push(warning('note-not-drawn.no-mark', { text: excerpt(text) }));
  const usual = figure.axesFor({});
  return {
    ...figure,
    panels,
    proportions,
    isPlace,
    zoomAxes: isPlace ? ['x', 'y'] : [],
    finestX: isPlace ? 1 / 512 : 0,
    axesFor: (window) => usual.map((axes, place) => axesOf(axes, place, window)),
  };
}
