import type { Drawing } from '../../components/chart/drawing.js';
import type { Room } from '../../components/shared/offscreen.js';
import { arrange } from '../../src/chart/scene/arrangement.js';
import { clamp } from '../../src/chart/scene/scene.js';

/**
 * Fits a drawing to any width with CSS alone. It is stretched, and its text and markers are scaled back, so that they
 * keep their size. Not every browser can divide lengths, so the factors are written out for small steps of size.
 */

const STEP = 1.06;

/** A drawing is not stretched past this. */
export const WIDEST = 2000;

export const STRETCH_STYLES = `.prerendered::before{content:'';display:grid;grid-template-columns:minmax(0,60em)}
.prerendered figure{container-type:inline-size}
.prerendered .plot{container-type:size}
.prerendered .drawing{width:100%;height:100%!important;letter-spacing:normal;word-spacing:normal;--_x:var(--_across);--_y:calc(var(--_tall)/var(--_height));--_size:min(1,var(--_x),var(--_y)*.4 + .6)}
.prerendered .drawing:not([preserveAspectRatio]){--_x:min(var(--_across),var(--_tall)/var(--_height));--_y:var(--_x)}
.prerendered .drawing :where(text,.point,.annotation-marker,.key-swatch.hollow){transform:scale(calc(var(--_size)/var(--_x)),calc(var(--_size)/var(--_y)));transform-box:fill-box;transform-origin:center}
.prerendered .drawing text[text-anchor=start]{transform-origin:left}
.prerendered .drawing text[text-anchor=end]{transform-origin:right}
.prerendered .drawing :is(path,rect){vector-effect:non-scaling-stroke}
.prerendered .footnotes{flex-direction:column}`.replaceAll('\n', '');

/** What is round, or is a map, keeps its proportions. */
export function keepsShape({ figure, layout }: Drawing): boolean {
  return Boolean(figure.isPlace) || layout.scene.marks.some(({ shapes }) => shapes[0].role === 'slice');
}

/** From `start` to `end`: where each step begins, and its middle. */
function stepsOf(start: number, end: number): { from: number; middle: number }[] {
  const count = Math.ceil(Math.log(end / start) / Math.log(STEP));
  const edge = (step: number): number => Math.round(start * (end / start) ** (step / count));
  return Array.from({ length: count }, (_, step) => ({ from: step === 0 ? 0 : edge(step), middle: edge(step + 0.5) }));
}

const within = (side: string, from: number, rule: string): string =>
  from ? `@container (${side}>=${from}px){${rule}}` : rule;

/** The rules for a drawing whose box has this class, at the widths from `start` to `end`. */
export function widthRules(drawing: Drawing, room: Room, name: string, start: number, end: number): string {
  const { width, height } = drawing.layout.scene;
  const rules = stepsOf(start, end).map(({ from, middle }) => {
    const natural = room.height ? height : arrange(drawing.figure, middle, room.metrics).height;
    const tall = Math.round(clamp(natural, height, height * Math.max(1, middle / width)));
    return within('width', from, `.${name}{--_natural:${tall}px;--_across:${(middle / width).toFixed(2)}}`);
  });
  return `.${name} .drawing{--_height:${height};max-width:${Math.round(end * 1.03)}px;font-size:${room.metrics.size}px}${rules.join('')}`;
}

/** The page may give the box any height. Where that is less than a drawing's own, its text shrinks a little. */
export function heightRules(drawings: readonly Drawing[]): string {
  const heights = drawings.map(({ layout }) => layout.scene.height);
  const steps = stepsOf(Math.min(...heights) * 0.35, Math.max(...heights) * 3.5);
  return steps.map(({ from, middle }) => within('height', from, `.drawing{--_tall:${middle}}`)).join('');
}
