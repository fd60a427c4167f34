import { isCategoryAxis } from '../axes/axis.js';
import { drawAxes, type PlacedAxis } from '../axes/draw.js';
import type { Note, Panel, PanelLayer } from '../figure/figure.js';
import { DEPTH, type Drawn, type Plane, type Setting } from '../marks/mark.js';
import type { Point, Track } from '../marks/track.js';
import type { PlacedCell } from './grid.js';
import type { NoteRoom } from './note-text.js';
import { drawNotes } from './notes.js';
import { grow, rect, withVariant, type Box, type Shape } from './scene.js';
import { placeNames, type NamePlan } from './series-labels.js';
import { Space } from './space.js';
import { textBoxes } from './text.js';

export interface DrawnLayer extends Drawn {
  readonly layer: PanelLayer;
  readonly plane: Plane;
  /** The box at which its shapes are cut off. */
  readonly clip: Box;
}

export interface DrawnPanel {
  /** That of the first value axis. */
  readonly plane: Plane;
  readonly layers: readonly DrawnLayer[];
  readonly guides: readonly Shape[];
  readonly labels: readonly Shape[];
  readonly names?: ReadonlyMap<string, Box>;
}

/** Whether an end that was fixed, or zoomed to, cuts through the data. */
function isCut({ axis }: PlacedAxis): boolean {
  const [low, high] = isCategoryAxis(axis) ? [0, axis.count - 1] : axis.extent;
  return low < (axis.min ?? low) || high > (axis.max ?? high);
}

/** The layer that a reader points at for a track. */
export function layerOf(layers: readonly DrawnLayer[], track: Track): DrawnLayer {
  return layers.find(({ locate, layer }) => locate && layer.tracks.includes(track)) as DrawnLayer;
}

/** Draws one panel: its axes, its layers, then text in the room that is left. It has no `names` if one in the plan finds no place. */
export function drawPanel(
  panel: Panel,
  cell: PlacedCell,
  setting: Setting,
  plan: NamePlan | undefined,
  notes: Omit<NoteRoom, 'space' | 'strip'>,
): DrawnPanel {
  const { area, left, bottom, second } = cell;
  const { isHorizontal, metrics, largestRadius } = setting;
  const [x, y] = isHorizontal ? [left, bottom] : [bottom, left];
  const plane: Plane = {
    isHorizontal,
    metrics,
    largestRadius,
    area,
    x: x.scale,
    y: y.scale,
    isLabelled: (position) => isCategoryAxis(x.axis) && x.ticks.some(({ value }) => value === position),
    isNamed: plan !== undefined,
  };
  const planeOf = (isSecond: boolean | undefined): Plane =>
    isSecond && second ? { ...plane, y: second.scale } : plane;
  const space = new Space(area);
  const hasBars = panel.layers.some(({ depth, standsOnZero }) => depth === DEPTH.bar && standsOnZero);
  const layers = panel.layers.map((layer): DrawnLayer => {
    const drawn = layer.draw(planeOf(layer.isSecond));
    space.addMarks(drawn.cover);
    // Marks on an end of an axis stay whole, unless that end cuts through the data.
    const [across, down] = [bottom, left].map((axis) =>
      Math.min(layer.overhang ?? 0.5, isCut(layer.isSecond && second && axis === y ? second : axis) ? 1 : Infinity),
    );
    const shapes = hasBars && layer.isJoined ? drawn.shapes?.map((shape) => withVariant(shape, 'over')) : drawn.shapes;
    const dots = hasBars ? drawn.dots?.map((each) => ({ ...each, opacity: 1, isOver: true })) : drawn.dots;
    return { ...drawn, shapes, dots, layer, plane: planeOf(layer.isSecond), clip: grow(area, across, down) };
  });

  const axes = drawAxes(area, second ? [left, bottom, second] : [left, bottom], metrics);
  for (const box of textBoxes(axes.over, metrics)) space.addText(box);
  space.addMarks((cover) => axes.firmLines.forEach(([from, to]) => cover.line(from, to)));
  const locate = (point: Point): ReturnType<Parameters<typeof drawNotes>[2]> => {
    const own = layerOf(layers, point.track);
    return { spot: (own.locate as NonNullable<Drawn['locate']>)(point), isJoined: own.layer.isJoined ?? false };
  };
  const notePlane = ({ track }: Note): Plane =>
    track ? layerOf(layers, track).plane : (layers.find((each) => each.notePlane)?.notePlane ?? plane);
  const noted = drawNotes(panel.notes, notePlane, locate, { space });
  const named = plan && placeNames(plan, panel, plane, space);
  const labels = layers.flatMap((layer) => layer.labels?.(space) ?? []);
  const texts = noted.texts({ ...notes, space, strip: new Space(cell.noteBox) });

  // The zero line shows in front of the bars that stand on it.
  const isInFront = ({ role }: Shape): boolean => hasBars && role === 'baseline';
  return {
    plane,
    layers,
    guides: [rect('panel', area), ...noted.under, ...axes.under.filter((shape) => !isInFront(shape))],
    labels: [
      ...axes.under.filter(isInFront),
      ...axes.over,
      ...noted.over,
      ...labels,
      ...(named?.shapes ?? []),
      ...texts,
    ],
    names: named?.boxes,
  };
}
