import { perKey } from '../../cache/memo.js';
import { BARE_AXIS, isCategoryAxis, type Axis, type Extent } from '../axes/axis.js';
import type { Figure, PanelAxes } from '../figure/figure.js';
import { countInView } from '../marks/geometry/dots.js';
import { nearestOf, type Plane, type Spot } from '../marks/mark.js';
import type { Point, Track } from '../marks/track.js';
import { arrange, type Arrangement } from './arrangement.js';
import { placeCells, type Cell, type PlacedCell } from './grid.js';
import { countColored, markerShapes, MOST_IN_SVG } from './markers.js';
import { drawPanel, layerOf, type DrawnPanel } from './panel.js';
import {
  boxBetween,
  distanceTo,
  grow,
  type Footnote,
  type MarkGroup,
  type Pixel,
  type Scene,
  type Shape,
} from './scene.js';
import { planNames, type NamePlan } from './series-labels.js';
import { bold, isPhone, textBlock, wrapApart, type TextMetrics } from './text.js';
import type { Viewport } from './viewport.js';

/** A figure at one size: its scene, and the way between its marks and its pixels. */
export interface Layout {
  readonly scene: Scene;
  readonly isHorizontal: boolean;
  /** The area and the scales of a track, or of the panel that is nearest to a pixel. */
  readonly planeOf: (within: Track | Pixel) => Plane;
  /** Where a mark is. A point on a line has a crosshair. */
  readonly locate: (point: Point) => Spot & { readonly hasCrosshair: boolean };
  /** The mark under the pointer, or else the nearest in its panel. */
  readonly nearest: (pointer: Pixel) => Point | undefined;
}

/** Each panel's axes by their sides, with the room that marks want inside their free ends. */
function cellsOf(figure: Figure, axes: readonly PanelAxes[], arrangement: Arrangement): Cell[] {
  const { isHorizontal, rows, columns } = arrangement;
  const wanted = figure.panels.flatMap(({ layers }) => layers.flatMap(({ inset }) => inset?.(arrangement) ?? []));
  const [across, up] = (['x', 'y'] as const).map((side) =>
    perKey((axis: Axis): Axis => {
      if (isCategoryAxis(axis) || wanted.length === 0) return axis;
      const [before, after] = [0, 1].map((end) => Math.max(0, ...wanted.map((inset) => inset[side]?.[end] ?? 0)));
      // Value labels need their room at a fixed end too. Markers are left out there instead.
      const isOpen = (end: number | undefined): boolean => end === undefined || !figure.sizeKey;
      const inset: Extent = [isOpen(axis.min) ? before : 0, isOpen(axis.max) ? after : 0];
      return { ...axis, inset };
    }),
  );
  // Flat bars are equally thick in all panels of a row, however many each has.
  const padded = perKey((axis: Axis) =>
    perKey((count: number | undefined): Axis =>
      count && isCategoryAxis(axis) && count > axis.count ? { ...axis, max: axis.max ?? count - 1 } : axis,
    ),
  );
  return axes.map(({ x = BARE_AXIS, y = BARE_AXIS, second }, place) => {
    const along = padded(across(x))(rows[Math.floor(place / columns)].categoryCount);
    return isHorizontal ? { left: along, bottom: up(y), second } : { left: up(y), bottom: along, second };
  });
}

/** Where two titles would be cut to the same words, both keep their ends. */
function panelTitles({ panels }: Figure, placed: readonly PlacedCell[], metrics: TextMetrics): Shape[] {
  const titles = panels.map(({ title = '' }) => title);
  const wrappedAt = perKey((width: number) =>
    perKey((count: number) => wrapApart(titles, width, count, bold(metrics))),
  );
  return placed.flatMap(({ titleBox: { x, y, width, height } }, place) => {
    const lines = titles[place]
      ? wrappedAt(Math.floor(width))(Math.round(height / metrics.lineHeight))[place].lines
      : [];
    return textBlock('panel-title', lines, [x, y + height - lines.length * metrics.lineHeight], 'start', metrics);
  });
}

/** The shapes of every layer. Markers join them, unless they are so many that they must go on a canvas. */
function marksOf(panels: readonly DrawnPanel[], hasHighlight: boolean): Pick<Scene, 'marks' | 'cloud'> {
  const all = panels.flatMap(({ layers }) => layers.flatMap(({ dots = [] }) => dots));
  const isCloud = countInView(all) > MOST_IN_SVG;
  // A few markers in colour would be lost among many grey ones, so they are shapes too.
  const liftsColor = isCloud && hasHighlight && countColored(all) <= MOST_IN_SVG;
  const marks = panels.flatMap(({ layers, plane }) =>
    layers.flatMap(({ shapes = [], dots = [], clip }): MarkGroup[] => [
      { clip, shapes },
      {
        clip: grow(plane.area, plane.largestRadius + 8),
        shapes: !isCloud
          ? markerShapes(dots, hasHighlight)
          : liftsColor
            ? markerShapes(dots, true, ({ tone }) => tone !== 'muted')
            : [],
      },
    ]),
  );
  return { marks: marks.filter(({ shapes }) => shapes.length > 0), cloud: isCloud ? all : undefined };
}

function drawScene(
  figure: Figure,
  arrangement: Arrangement,
  plan: NamePlan | undefined,
  view: Viewport,
): { scene: Scene; panels: DrawnPanel[] } {
  const { width, height, metrics, locale, before } = view;
  const overhang = Math.max(
    4,
    ...figure.panels[0].layers.map((layer) => (layer.tracks.length > 0 ? Math.ceil(layer.overhang ?? 0) : 0)),
  );
  const { placed, titles } = placeCells(
    cellsOf(figure, figure.axesFor(view.window), arrangement),
    arrangement,
    Math.max(overhang, plan?.margin ?? 0),
    view,
  );
  const told = new Map<number, Footnote | undefined>();
  const isFootnote = ({ id }: { id: number }): boolean =>
    isPhone(width, metrics) || (before?.footnotes.some((each) => each.id === id) ?? false);
  const panels = figure.panels.map((panel, place) =>
    drawPanel(panel, placed[place], arrangement, plan, { metrics, locale, told, isFootnote }),
  );
  const right = Math.max(...placed.map(({ area }) => area.x + area.width));
  const last = placed[placed.length - 1].area;
  const scene: Scene = {
    width,
    height,
    area: boxBetween(placed[0].area, { x: right, y: last.y + last.height }),
    guides: [
      ...panels.flatMap(({ guides }) => guides),
      ...panelTitles(figure, placed, metrics),
      ...titles,
      ...arrangement.keys.shapes,
    ],
    ...marksOf(panels, figure.hasHighlight),
    labels: panels.flatMap(({ labels }) => labels),
    names: panels[0].names,
    footnotes: [...told.values()].filter((footnote) => footnote !== undefined),
  };
  return { scene, panels };
}

/** The one layout, for every figure. */
export function layOut(
  figure: Figure,
  view: Viewport,
  arrangement = arrange(figure, view.width, view.metrics),
): Layout {
  const { isHorizontal } = arrangement;
  const plan = planNames(figure, figure.axesFor(view.window)[0], isHorizontal, view);
  const planned = drawScene(figure, arrangement, plan, view);
  // If one name finds no place, all go in the legend, and their margin goes back to the plot.
  const { scene, panels } = plan && !planned.scene.names ? drawScene(figure, arrangement, undefined, view) : planned;
  const panelOf = (within: Track | Pixel): DrawnPanel =>
    'series' in within
      ? panels[figure.panels.findIndex(({ tracks }) => tracks.includes(within))]
      : panels.reduce((best, panel) =>
          distanceTo(panel.plane.area, within) < distanceTo(best.plane.area, within) ? panel : best,
        );
  return {
    scene,
    isHorizontal,
    planeOf: (within) => ('series' in within ? layerOf(panelOf(within).layers, within) : panelOf(within)).plane,
    locate: (point) => {
      const { locate, layer } = layerOf(panelOf(point.track).layers, point.track);
      return { ...(locate?.(point) as Spot), hasCrosshair: layer.isJoined ?? false };
    },
    nearest: (pointer) => {
      const hit = nearestOf(panelOf(pointer).layers.map(({ nearest }) => nearest?.(pointer)));
      return hit && { track: hit.track, index: hit.index };
    },
  };
}
