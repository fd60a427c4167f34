import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import { PATTERN_SIZE, PATTERNS } from '../../src/chart/colors/cues.js';
import {
  boxPath,
  joinPaths,
  type MarkGroup,
  type PathShape,
  type Scene,
  type Shape,
} from '../../src/chart/scene/scene.js';

/** The one renderer. Colours are set through the style property, which a strict Content Security Policy allows. */

/** Past this many paths or rectangles in a layer, or shapes in all, those that look alike are joined, so that the DOM stays small. */
const MOST = { path: 300, rect: 1500, all: 6000 };

/** The drawing runs left to right. Right-to-left text is isolated, so that it keeps its own order and its anchor. */
export function isolated(text: string): string {
  return /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/.test(text) ? `\u2068${text}\u2069` : text;
}

function asPath(shape: Shape): PathShape | [] {
  return shape.kind === 'text' ? [] : shape.kind === 'path' ? shape : { ...shape, kind: 'path', d: boxPath(shape) };
}

/** Whether a layer's shapes are joined, and so cannot be told apart by series. Markers never are. */
export function isJoined({ marks }: Scene, { shapes }: MarkGroup): boolean {
  const [{ kind, role }] = shapes;
  if (role === 'point' || kind === 'text') return false;
  return (
    shapes.length > MOST[kind] ||
    (shapes.length > 8 && marks.reduce((total, group) => total + group.shapes.length, 0) > MOST.all)
  );
}

/** A copy, such as a swatch's, is no `part`. */
export function shapeView(shape: Shape, isCopy = false): SVGTemplateResult {
  const { role, variants = [], color, series, opacity, dash } = shape;
  const [classes, style, part] = [
    [role, ...variants].join(' '),
    color ? `color:${color}` : '',
    isCopy ? nothing : role,
  ];
  const key = isCopy ? nothing : (series ?? nothing);
  if (shape.kind === 'text')
    return svg`<text class=${classes} part=${part} data-series=${key} .style=${style} x=${shape.x} y=${shape.y} text-anchor=${shape.anchor}>${isolated(shape.text)}</text>`;
  if (shape.kind === 'rect')
    return svg`<rect class=${classes} part=${part} data-series=${key} .style=${style} x=${shape.x} y=${shape.y} width=${shape.width} height=${shape.height} />`;
  const hasHalo = role === 'error-bar' || role === 'target' || role === (variants.includes('over') ? 'line' : 'trend');
  const path = svg`<path class=${classes} part=${part} data-series=${key} .style=${style} d=${shape.d} fill-opacity=${opacity ?? nothing} stroke-dasharray=${dash ?? nothing} />`;
  return hasHalo && !isCopy ? svg`<path class="halo" d=${shape.d} stroke-dasharray=${dash ?? nothing} />${path}` : path;
}

function patternView(pattern: number, id: string): SVGTemplateResult {
  return svg`<pattern id=${id} width=${PATTERN_SIZE} height=${PATTERN_SIZE} patternUnits="userSpaceOnUse">
    <path class=${PATTERNS[pattern].includes('.01') ? 'hatch dotted' : 'hatch'} d=${PATTERNS[pattern]} />
  </pattern>`;
}

/** One path for each hatching, laid over all the shapes that have it. `id` must be unique in the element. */
export function hatchingView(shapes: readonly Shape[], id: string): SVGTemplateResult[] {
  const hatched = shapes.flatMap((shape) => (shape.pattern ? asPath(shape) : []));
  return joinPaths(hatched.map(({ kind, d, pattern }) => ({ kind, role: 'bar', d, pattern }))).map(
    ({ d, pattern = 0 }) =>
      svg`${patternView(pattern, `${id}-${pattern}`)}<path class="texture" d=${d} fill="url(#${id}-${pattern})" />`,
  );
}

function groupView(scene: Scene, group: MarkGroup, index: number): SVGTemplateResult {
  const shapes = isJoined(scene, group)
    ? joinPaths(group.shapes.flatMap((shape) => asPath({ ...shape, series: '' })))
    : group.shapes;
  // Hatching lies on the fills, and under the strokes that cross them.
  const end = shapes.findLastIndex(({ pattern }) => pattern) + 1;
  const draw = (some: readonly Shape[]): SVGTemplateResult[] => some.map((shape) => shapeView(shape));
  return svg`<clipPath id="clip-${index}"><path d=${boxPath(group.clip)} /></clipPath>
    <g class="marks" clip-path="url(#clip-${index})">${draw(shapes.slice(0, end))}${hatchingView(shapes, `pattern-${index}`)}${draw(shapes.slice(end))}</g>`;
}

/** The SVG has the axes and every mark but the cloud, whose canvas lies under it. */
export function sceneView(scene: Scene): TemplateResult {
  return html`<svg class="drawing" width=${scene.width} height=${scene.height} viewBox="0 0 ${scene.width} ${scene.height}" aria-hidden="true">
    <g>${scene.guides.map((shape) => shapeView(shape))}</g>
    ${scene.marks.map((group, index) => groupView(scene, group, index))}
    <g>${scene.labels.map((shape) => shapeView(shape))}</g>
  </svg>`;
}
