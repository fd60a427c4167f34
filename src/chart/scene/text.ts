import { label, type Box, type Role, type Shape, type TextShape } from './scene.js';

/** The size of a chart's text. The element measures the page's real font. */
export interface TextMetrics {
  readonly size: number;
  readonly lineHeight: number;
  readonly width: (text: string) => number;
}

/** No label shows more than this, so nothing longer need be measured. */
const LONGEST = 240;

function oneLine(text: string): string {
  return text
    .slice(0, LONGEST)
    .replace(/[ \t\r\n]+/g, ' ')
    .trim();
}

let segmenter: Intl.Segmenter | undefined;

function characters(text: string): string[] {
  if (!/[^ -~]/.test(text) || !Intl.Segmenter) return [...text];
  return Array.from((segmenter ??= new Intl.Segmenter()).segment(text), ({ segment }) => segment);
}

/** The text on one line, with an ellipsis if it is wider than `room`. Empty if not even one character fits. With `keepsEnd`, the middle goes. */
export function shorten(whole: string, room: number, metrics: TextMetrics, keepsEnd = false): string {
  const text = oneLine(whole);
  if (whole.length <= LONGEST && metrics.width(text) <= room) return text;
  const parts = characters(text);
  const cut = (count: number): string => {
    const after = keepsEnd ? count >> 1 : 0;
    const [start, end] = [parts.slice(0, count - after), parts.slice(parts.length - after)];
    return `${start.join('').trimEnd()}…${end.join('').trimStart()}`;
  };
  let [low, high] = [0, parts.length];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (metrics.width(cut(middle)) <= room) low = middle;
    else high = middle - 1;
  }
  return low === 0 ? '' : cut(low);
}

/** A line may break after a space, a hyphen, a slash or an underscore, and between East Asian characters. */
const BREAK = /(?<=[ /_]|\p{L}-)|(?<=[\u3040-\u30ff\u3400-\u9fff])(?![ー、。）])/u;

export interface Wrapped {
  readonly lines: readonly string[];
  /** Nothing had to be left out. */
  readonly isWhole: boolean;
}

export function wrap(text: string, room: number, mostLines: number, metrics: TextMetrics, keepsEnd = false): Wrapped {
  const lines = [''];
  for (const word of (mostLines === Infinity ? text.replace(/\s+/g, ' ') : oneLine(text)).split(BREAK)) {
    const last = lines.length - 1;
    const isFull = lines[last] !== '' && metrics.width((lines[last] + word).trimEnd()) > room;
    if (isFull && lines.length < mostLines) lines.push(word);
    else lines[last] += word;
  }
  const fitted = lines.map((line) => shorten(line, room, metrics, keepsEnd));
  return { lines: fitted, isWhole: fitted.every((line, index) => line === lines[index].trim()) };
}

/** Wraps labels that are shown together. Where two would be cut to the same words, both keep their ends. */
export function wrapApart(texts: readonly string[], room: number, mostLines: number, metrics: TextMetrics): Wrapped[] {
  const wrapped = texts.map((text) => wrap(text, room, mostLines, metrics));
  const shown = wrapped.map(({ lines }) => lines.join('\n'));
  return wrapped.map((each, index) =>
    !each.isWhole && shown.some((other, place) => other === shown[index] && texts[place] !== texts[index])
      ? wrap(texts[index], room, mostLines, metrics, true)
      : each,
  );
}

export function widest(texts: readonly string[], metrics: TextMetrics): number {
  return texts.reduce((most, text) => Math.max(most, metrics.width(oneLine(text))), 0);
}

export function boxOf({ text, x, y, anchor }: TextShape, metrics: TextMetrics): Box {
  const width = metrics.width(text);
  const left = anchor === 'start' ? x : anchor === 'end' ? x - width : x - width / 2;
  return { x: left, y: y - metrics.lineHeight / 2, width, height: metrics.lineHeight };
}

export function textBoxes(shapes: readonly Shape[], metrics: TextMetrics): Box[] {
  return shapes.flatMap((shape) => (shape.kind === 'text' ? [boxOf(shape, metrics)] : []));
}

/** Room before an axis title for a letter that reaches behind its start, such as j: 2 px at the usual size. */
export function titleIndent({ size }: TextMetrics): number {
  return size / 6.5;
}

/** Bold text is wider, by no more than this in the usual fonts. */
export function bold(metrics: TextMetrics): TextMetrics {
  return { ...metrics, width: (text) => metrics.width(text) * 1.17 };
}

/** Lines of text from `top` down. */
export function textBlock(
  role: Role,
  lines: readonly string[],
  [x, top]: readonly [number, number],
  anchor: TextShape['anchor'],
  { lineHeight }: TextMetrics,
): TextShape[] {
  return lines.map((line, index) => label(role, line, x, top + (index + 0.5) * lineHeight, anchor));
}

/** Narrower than this, a chart gives its width to the plot, and its notes go underneath. */
export function isPhone(width: number, { size }: TextMetrics): boolean {
  return width < size * 35;
}

/** Wraps into as few lines as the room allows, and makes those about equally long. */
export function wrapEvenly(text: string, room: number, mostLines: number, metrics: TextMetrics): Wrapped {
  let best = wrap(text, room, mostLines, metrics);
  while (best.isWhole && best.lines.length > 1) {
    const narrower = wrap(text, widest(best.lines, metrics) - 1, best.lines.length, metrics);
    if (!narrower.isWhole) break;
    best = narrower;
  }
  return best;
}
