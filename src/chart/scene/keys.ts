import { scaleLinear, scaleSqrt } from 'd3-scale';
import { colorOf, symbolPath } from '../colors/cues.js';
import type { ColorKey, Figure, SizeKey } from '../figure/figure.js';
import { clamp, label, rect, withVariant, type Shape, type TextShape } from './scene.js';
import { boxOf, shorten, titleIndent, type TextMetrics } from './text.js';

/** The keys to a colour ramp and to the sizes of markers. They stand in the drawing, above the panels. */

export interface Keys {
  readonly shapes: readonly Shape[];
  readonly height: number;
}

interface Block {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly draw: (left: number, top: number) => Shape[];
}

const RAMP_HEIGHT = 10;
const SLICES = 48;

/** As many of the labels as stay apart, at even strides. */
function thinned(labels: readonly TextShape[], metrics: TextMetrics): TextShape[] {
  for (let stride = 1; ; stride++) {
    const kept = labels.filter((_, index) => index % stride === 0);
    const boxes = kept.map((each) => boxOf(each, metrics));
    if (
      boxes.every(
        (box, index) => index === 0 || box.x >= boxes[index - 1].x + boxes[index - 1].width + metrics.size / 2,
      )
    )
      return kept;
  }
}

function colorBlock({ title, ramp, ticks, labels }: ColorKey, room: number, metrics: TextMetrics): Block {
  const { extent, breaks, paintOf } = ramp;
  const isConstant = extent[0] === extent[1];
  const width = Math.min(room, metrics.size * (breaks ? clamp(breaks.length * 3.5, 15, 32) : isConstant ? 6 : 16));
  const along = scaleLinear(extent, [0, width]);
  const rounds = isConstant ? [] : [3, 4, 6].map(ticks).find(({ length }) => length > 2);
  const values = breaks ?? rounds ?? extent;
  const named = values.length > 0 ? values : [extent[0]];
  const texts = labels(named);
  // A break belongs to the step above it.
  const samples = breaks
    ? [-Number.MAX_VALUE, ...breaks]
    : Array.from({ length: SLICES }, (_, slice) => along.invert(((slice + 0.5) * width) / SLICES));
  const slice = width / samples.length;
  return {
    title,
    width,
    height: RAMP_HEIGHT + 2 + metrics.lineHeight,
    draw: (left, top) => [
      ...samples.map((value, index): Shape => {
        const box = {
          x: left + index * slice,
          y: top,
          width: slice + (breaks ? -1 : index < SLICES - 1 ? 0.5 : 0),
          height: RAMP_HEIGHT,
        };
        return withVariant({ ...rect('key-swatch', box), ...colorOf(paintOf(value)) }, 'dense');
      }),
      ...thinned(
        named.map((value, index) => {
          const text = shorten(texts[index], width, metrics);
          const half = metrics.width(text) / 2;
          const x = clamp(breaks ? (index + 1) * slice : along(value), half, width - half);
          return label('key-label', text, left + x, top + RAMP_HEIGHT + 2 + metrics.lineHeight / 2, 'middle');
        }),
        metrics,
      ),
    ],
  };
}

/** The greatest of 1, 2 and 5 times a power of ten that is at most the value. */
function roundBelow(value: number): number {
  const exponent = Math.floor(Math.log10(value) + 1e-12);
  return [5, 2, 1].map((factor) => Number(`${factor}e${exponent}`)).find((round) => round <= value) ?? value;
}

function sizeBlock({ title, most, format }: SizeKey, largestRadius: number, room: number, metrics: TextMetrics): Block {
  const radiusOf = scaleSqrt([0, most], [0, largestRadius]);
  const top = roundBelow(most);
  const values = [roundBelow(top / 50), roundBelow(top / 5), top].filter(
    (value) => value === top || (radiusOf(value) >= 2 && (top < 2 || value >= 1)),
  );
  const widthOf = (value: number): number =>
    2 * radiusOf(value) + 4 + metrics.width(format(value)) + metrics.size * 0.8;
  const total = (all: readonly number[]): number => all.reduce((sum, value) => sum + widthOf(value), 0);
  while (values.length > 1 && total(values) > room) values.shift();
  const height = Math.max(metrics.lineHeight, 2 * radiusOf(top) + 2);
  // The circles are tall, so the title stands beside them if it can.
  const indent = metrics.width(title) + metrics.size * 0.8;
  const isInline = indent + total(values) <= room;
  return {
    title: isInline ? '' : title,
    width: isInline ? indent + total(values) : Math.min(room, Math.max(total(values), indent)),
    height,
    draw: (left, above) => [
      ...(isInline ? [label('key-label', title, left, above + height / 2, 'start')] : []),
      ...values.flatMap((value, index): Shape[] => {
        const start = left + (isInline ? indent : 1) + total(values.slice(0, index));
        const [radius, y] = [radiusOf(value), above + height / 2];
        return [
          { kind: 'path', role: 'key-swatch', variants: ['hollow'], d: symbolPath(0, start + radius, y, radius) },
          label('key-label', format(value), start + 2 * radius + 4, y, 'start'),
        ];
      }),
    ],
  };
}

/** Side by side where they fit, else one under the other. */
export function drawKeys(
  { colorKey, sizeKey, axesFor, isHorizontal }: Figure,
  width: number,
  largestRadius: number,
  metrics: TextMetrics,
): Keys {
  const indent = titleIndent(metrics);
  const room = Math.max(1, width - 2 * indent);
  const blocks = [
    colorKey && colorBlock(colorKey, room, metrics),
    sizeKey && sizeBlock(sizeKey, largestRadius, room, metrics),
  ];
  const shapes: Shape[] = [];
  let [left, top, bottom] = [indent, 0, 0];
  for (const block of blocks.filter((each) => each !== undefined)) {
    const isLast = block === blocks.findLast(Boolean);
    if (left > indent && left + block.width > width - indent) [left, top] = [indent, bottom];
    // A key to the values themselves stands right above their axis' title, and need not repeat it.
    const isSaid = block === blocks[0] && !sizeKey && isHorizontal === false && block.title === axesFor({})[0].y?.title;
    const title = isSaid ? '' : shorten(block.title, isLast ? width - indent - left : block.width, metrics);
    const above = top + (title ? metrics.lineHeight + 2 : 0);
    if (title) shapes.push(label('key-label', title, left, top + metrics.lineHeight / 2, 'start'));
    shapes.push(...block.draw(left, above));
    bottom = Math.max(bottom, above + block.height + metrics.size * 0.4);
    left += block.width + metrics.size * 2;
  }
  return { shapes, height: Math.ceil(bottom) };
}
