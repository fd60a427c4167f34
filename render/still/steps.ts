import type { Drawing } from '../../components/chart/drawing.js';
import type { Room } from '../../components/shared/offscreen.js';
import { arrange } from '../../src/chart/scene/arrangement.js';
import { clamp } from '../../src/chart/scene/scene.js';

/**
 * Fits a drawing to any width with CSS alone. It is stretched, and its text and markers are scaled back, so that they
 * keep their size. Not every browser can divide lengths, so the factors are written out for small steps of width.
 */

const STEP = 1.06;

/** A drawing is not stretched past this. */
export const WIDEST = 2000;

export const STRETCH_STYLES = `.prerendered::before{content:'';display:grid;grid-template-columns:minmax(0,60em)}
.prerendered figure{container-type:inline-size}
.prerendered .drawing{width:100%;height:var(--_natural)!important;max-height:100%;letter-spacing:normal;word-spacing:normal}
.prerendered .drawing :where(text,.point,.annotation-marker,.key-swatch.hollow){transform:scale(var(--_back,1));transform-box:fill-box;transform-origin:center}
.prerendered .drawing text[text-anchor=start]{transform-origin:left}
.prerendered .drawing text[text-anchor=end]{transform-origin:right}
.prerendered .drawing :is(path,rect){vector-effect:non-scaling-stroke}
.prerendered .footnotes{flex-direction:column}`.replaceAll('\n', '');

/** What is round, or is a map, keeps its proportions. */
export function keepsShape({ figure, layout }: Drawing): boolean {
  return Boolean(figure.isPlace) || layout.scene.marks.some(({ shapes }) => shapes[0].role === 'slice');
}

/** The rules for a drawing whose box has this class, at the widths from `start` to `end`. */
export function stepRules(drawing: Drawing, room: Room, name: string, start: number, end: number): string {
  const { width, height } = drawing.layout.scene;
  const count = Math.ceil(Math.log(end / start) / Math.log(STEP));
  const edge = (step: number): number => start * (end / start) ** (step / count);
  const rules = Array.from({ length: count }, (_, step) => {
    const middle = edge(step + 0.5);
    const natural = room.height ? height : arrange(drawing.figure, middle, room.metrics).height;
    const tall = Math.round(clamp(natural, height, height * Math.max(1, middle / width)));
    const stretches = [middle / width, tall / height];
    const [across, up] = keepsShape(drawing) ? stretches.map(() => Math.min(...stretches)) : stretches;
    const back = [across, up].map((stretch) => Number((Math.min(1, across) / stretch).toFixed(2)));
    const rule = `.${name}{--_natural:${tall}px;--_back:${back.join()}}`;
    return step === 0 ? rule : `@container (width>=${Math.round(edge(step))}px){${rule}}`;
  });
  return `.${name} .drawing{max-width:${Math.round(end * 1.03)}px;font-size:${room.metrics.size}px}${rules.join('')}`;
}
