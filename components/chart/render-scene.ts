import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import { dashOf, PATTERN_SIZE, patternOf, PATTERNS, symbolPath } from '../../src/chart/cues.js';
import type { Box, RectShape, Scene, Shape } from '../../src/chart/scene.js';
import { isColor, type Palette } from './palette.js';

/** The one renderer. Colours are set through the style property, which a strict Content Security Policy allows. */

/** The drawing runs left to right. Right-to-left text is isolated, so that it keeps its own order and its anchor. */
export function isolated(text: string): string {
  return /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/.test(text) ? `\u2068${text}\u2069` : text;
}

function paint({ style, color }: Pick<Shape, 'style' | 'color'>, palette: Palette): string {
  return style === undefined ? '' : `color:${isColor(color) ? color : palette(style)}`;
}

/** Under forced colours every line is dashed, named or not, since all have one colour. */
function spareDash(style = 0): string {
  return `;--_dash:${dashOf(style) || 'none'}`;
}

function shapeView(shape: Shape, palette: Palette): SVGTemplateResult {
  const { role } = shape;
  const color = paint(shape, palette);
  if (shape.kind === 'text') {
    return svg`<text class=${shape.isInside ? `${role} inside` : role} part=${role} .style=${color} x=${shape.x} y=${shape.y} text-anchor=${shape.anchor}>${isolated(shape.text)}</text>`;
  }
  if (shape.kind === 'rect') {
    return svg`<rect class=${role} part=${role} .style=${color} x=${shape.x} y=${shape.y} width=${shape.width} height=${shape.height} />`;
  }
  const dash = (shape.isDashed && dashOf(shape.style ?? 0)) || nothing;
  const hasHalo = role === 'error-bar' || (role === 'trend' && !shape.isOverLine);
  const halo = hasHalo ? svg`<path class="halo" d=${shape.d} stroke-dasharray=${dash} />` : nothing;
  return svg`${halo}<path class=${shape.isDense ? `${role} dense` : shape.isOverLine ? `${role} over` : role} part=${role} .style=${role === 'line' ? color + spareDash(shape.style) : color} d=${shape.d} fill-opacity=${shape.opacity ?? nothing} stroke-dasharray=${dash} />`;
}

function patternView(pattern: number, id: string): SVGTemplateResult {
  return svg`<pattern id=${id} width=${PATTERN_SIZE} height=${PATTERN_SIZE} patternUnits="userSpaceOnUse">
    <path class=${PATTERNS[pattern].includes('.01') ? 'hatch dotted' : 'hatch'} d=${PATTERNS[pattern]} />
  </pattern>`;
}

/** One path for each pattern, laid over all the bars that have it. */
function patternsView(marks: readonly Shape[]): SVGTemplateResult[] {
  const paths = new Map<number, string>();
  for (const { style = 0, x, y, width, height } of marks.filter(
    (mark): mark is RectShape => mark.kind === 'rect' && mark.isPatterned === true,
  )) {
    const pattern = patternOf(style);
    if (pattern > 0) paths.set(pattern, `${paths.get(pattern) ?? ''}M${x},${y}h${width}v${height}h${-width}Z`);
  }
  return Array.from(
    paths,
    ([pattern, d]) =>
      svg`${patternView(pattern, `pattern-${pattern}`)}<path class="texture" d=${d} fill="url(#pattern-${pattern})" />`,
  );
}

function clipView(id: string, { x, y, width, height }: Box): SVGTemplateResult {
  return svg`<clipPath id=${id}><path d="M${x},${y}h${width}v${height}h${-width}Z" /></clipPath>`;
}

/** The SVG has the axes and every mark but the cloud, whose canvas lies under it. */
export function sceneView(scene: Scene, palette: Palette): TemplateResult {
  const draw = (shapes: readonly Shape[]): SVGTemplateResult[] => shapes.map((shape) => shapeView(shape, palette));
  return html`<svg class="drawing" width=${scene.width} height=${scene.height} viewBox="0 0 ${scene.width} ${scene.height}" aria-hidden="true">
    ${clipView('marks', scene.clip)}${clipView('area', scene.area)}
    <g>${draw(scene.guides)}</g>
    <g class="marks" clip-path="url(#marks)">${draw(scene.marks)}${patternsView(scene.marks)}</g>
    <g class="curves" clip-path="url(#area)">${draw(scene.curves ?? [])}</g>
    <g>${draw(scene.labels)}</g>
  </svg>`;
}

/** A small sample of a series' marks. `id` must be unique in the element. */
export function swatchView(
  kind: Scene['swatch'],
  painted: { style: number; color?: string },
  palette: Palette,
  id: string,
): TemplateResult {
  const { style } = painted;
  const pattern = patternOf(style);
  const width = kind === 'dashed-line' ? 28 : kind === 'line' ? 16 : 14;
  const sample = {
    box: () => svg`<path class="bar" d="M0,0h14v14H0Z" />
      ${pattern > 0 ? svg`${patternView(pattern, id)}<path class="texture" d="M0,0h14v14H0Z" fill="url(#${id})" />` : nothing}`,
    line: () => svg`<path class="line" .style=${spareDash(style)} d="M1.5,7H14.5" />`,
    'dashed-line': () => svg`<path class="line" d="M1.5,7H26.5" stroke-dasharray=${dashOf(style) || nothing} />`,
    symbol: () => svg`<path class="point" d=${symbolPath(style, 7, 7, 4.5)} />`,
  }[kind];
  return html`<svg class="swatch" width=${width} height="14" .style=${paint(painted, palette)} aria-hidden="true">${sample()}</svg>`;
}
