import { StyleMemory } from '../../src/chart/colors/style-memory.js';
import { arrange } from '../../src/chart/scene/arrangement.js';
import { layOut } from '../../src/chart/scene/layout.js';
import { readCsv, Table } from '../../src/data.js';
import { wordsOf } from '../../src/messages/phrase.js';

export { barFigure } from '../../src/chart/presets/bar.js';
export { boxFigure } from '../../src/chart/presets/box.js';
export { dotPlotFigure } from '../../src/chart/presets/dot-plot.js';
export { heatFigure } from '../../src/chart/presets/heat.js';
export { histogramFigure } from '../../src/chart/presets/histogram.js';
export { lineFigure } from '../../src/chart/presets/line.js';
export { pieFigure } from '../../src/chart/presets/pie.js';
export { scatterFigure } from '../../src/chart/presets/scatter.js';

export const metrics = { size: 13, lineHeight: 17, width: (text) => text.length * 7 };

/** `context` may have the chart's `notes` and `layers`, and the keys of its `hidden` series. */
export function figureOf(build, data, options = {}, context = {}) {
  return build(typeof data === 'string' ? readCsv(data) : Table.from(data), options, {
    locale: 'en',
    hidden: new Set(),
    styles: new StyleMemory(),
    hasHeading: false,
    hasPatterns: false,
    isColor: (text) => /^(?:#[\da-f]+|[a-z]+)$/.test(text) && text !== 'wrong',
    notes: [],
    layers: [],
    ...context,
  });
}

export const layoutOf = (figure, width = 600, window = {}) =>
  layOut(figure, { width, height: arrange(figure, width, metrics).height, metrics, window, locale: 'en' });
export const sceneOf = (figure, width) => layoutOf(figure, width).scene;

export const marksOf = (scene, role) =>
  scene.marks.flatMap(({ shapes }) => shapes).filter((shape) => !role || shape.role === role);
export const shapesOf = (scene, role) =>
  [...scene.guides, ...marksOf(scene), ...scene.labels].filter((shape) => shape.role === role);
export const textsOf = (scene, role) => shapesOf(scene, role).map(({ text }) => text);

export const remarksOf = (figure) => figure.remarks.map((remark) => wordsOf(remark));
export const summaryOf = (figure) =>
  figure
    .summary()
    .map((sentence) => wordsOf(sentence))
    .join(' ');

/** The corners of a path of straight strokes, as a list for each of its unbroken parts. */
export const cornersOf = ({ d }) =>
  d
    .split('M')
    .slice(1)
    .map((part) => Array.from(part.matchAll(/(-?[\d.]+),(-?[\d.]+)/g), ([, x, y]) => ({ x: +x, y: +y })));

/** The middle and the radius of a round marker. */
export function circleOf({ d }) {
  const [, left, y, radius] = /^M(-?[\d.]+),(-?[\d.]+)a([\d.]+)/.exec(d).map(Number);
  return { x: left + radius, y, radius };
}

/** The values at the corners of each part of a path, to one decimal, as `[x, y]`. */
export const valuesOn = (shape, plane) =>
  cornersOf(shape).map((part) =>
    part.map(({ x, y }) => [plane.x.invert(x), plane.y.invert(y)].map((value) => Math.round(value * 10) / 10 + 0)),
  );
