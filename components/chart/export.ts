import { once } from '../../src/cache/memo.js';
import { wrap } from '../../src/chart/scene/text.js';
import { inheritedLocale } from '../shared/language.js';
import { backdropOf, toRgba } from './colors.js';
import { measureText } from './metrics.js';
import { isolated } from './render-scene.js';

/** A chart as a file that stands alone. It is built from nodes, never from markup, so users' text stays text. */

const SVG = 'http://www.w3.org/2000/svg';
const PADDING = 16;

const PAINTS = ['fill', 'stroke'];
/** What a page may set through a part. */
const UNLESS_USUAL = { opacity: '1', visibility: 'visible' };
const STROKE_STYLES = [
  'stroke-width',
  'stroke-dasharray',
  'stroke-linecap',
  'stroke-linejoin',
  'stroke-opacity',
  'paint-order',
];
const TEXT_STYLES = ['font-size', 'font-weight', 'font-style', 'letter-spacing', 'word-spacing', 'dominant-baseline'];

export interface Picture {
  readonly svg: SVGElement;
  /** What its `<image>` shows. */
  readonly cloud: HTMLCanvasElement | null;
  /** Where its fonts are. */
  readonly page: Document;
  readonly lang: string;
}

export interface PictureSource {
  readonly root: ParentNode;
  readonly name: string;
  readonly summary: string;
  /** The text of the heading, the description and the note, which may be slotted. */
  readonly textOf: (element: HTMLElement) => string;
}

/** In the page's own document, an `<image>` would be loaded, which its policy may forbid. */
const inert = once(() => document.implementation.createDocument(SVG, ''));

function create(tag: string, attributes: Record<string, string | number>, text?: string): SVGElement {
  const element = inert().createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  if (text !== undefined) element.textContent = text;
  return element;
}

/** Plain `rgb()`, which every SVG editor knows. */
function plainColor(color: string | readonly number[]): string {
  const [red, green, blue, alpha] = typeof color === 'string' ? toRgba(color) : color;
  return alpha === 1 ? `rgb(${red}, ${green}, ${blue})` : `rgba(${red}, ${green}, ${blue}, ${alpha.toFixed(3)})`;
}

/** A copy in which what CSS decided is written out as attributes. */
function flatten(source: Element): SVGElement {
  const kept = [...source.attributes].filter(({ name }) => !/^(?:class|part|style|aria-.*|data-.*)$/.test(name));
  const isText = source.localName === 'text';
  const copy = create(
    source.localName,
    Object.fromEntries(kept.map(({ name, value }) => [name, value])),
    isText ? (source.textContent ?? '') : undefined,
  );
  copy.append(...Array.from(source.children, flatten));
  if (source.children.length > 0 || source.localName === 'g') return copy;

  const style = getComputedStyle(source);
  for (const [name, usual] of Object.entries(UNLESS_USUAL)) {
    const value = style.getPropertyValue(name);
    if (value !== usual) copy.setAttribute(name, value);
  }
  if (style.display === 'none') copy.setAttribute('display', 'none');
  for (const paint of PAINTS) {
    const value = style.getPropertyValue(paint);
    if (!value.startsWith('url'))
      copy.setAttribute(paint, value === 'none' ? value : plainColor(value.replace(/currentcolor/gi, style.color)));
  }
  if (style.shapeRendering !== 'auto') copy.setAttribute('shape-rendering', 'crispEdges');
  if (style.fillRule === 'evenodd') copy.setAttribute('fill-rule', 'evenodd');
  const names = ['fill-opacity', ...(style.stroke === 'none' ? [] : STROKE_STYLES), ...(isText ? TEXT_STYLES : [])];
  for (const name of names) copy.setAttribute(name, style.getPropertyValue(name));
  return copy;
}

/** Lays blocks of text and the drawing out from the top down. */
class Sheet {
  readonly nodes: SVGElement[] = [];
  y = PADDING;
  readonly #width: number;

  constructor(width: number) {
    this.#width = width;
  }

  /** Wraps text in the font that `element` has on the page. */
  addText(element: HTMLElement, text: string): void {
    const { fontSize, fontWeight, color, direction } = getComputedStyle(element);
    const metrics = measureText(element, false);
    const isRtl = direction === 'rtl';
    const style = {
      x: PADDING + (isRtl ? this.#width : 0),
      'text-anchor': isRtl ? 'end' : 'start',
      'font-size': fontSize,
      'font-weight': fontWeight,
      fill: plainColor(color),
    };
    for (const line of wrap(text, this.#width, Infinity, metrics).lines) {
      this.nodes.push(create('text', { ...style, y: this.y + metrics.size }, isolated(line)));
      this.y += metrics.size * 1.4;
    }
    this.y += 4;
  }

  addLegend(entries: readonly HTMLElement[]): void {
    if (entries.length === 0) return;
    const { fontSize, color, direction } = getComputedStyle(entries[0]);
    const isRtl = direction === 'rtl';
    const metrics = measureText(entries[0], false);
    const rowHeight = metrics.size * 1.7;
    let x = 0;
    for (const entry of entries) {
      const swatch = flatten(entry.querySelector('svg') as Element);
      const indent = Number(swatch.getAttribute('width')) + 6;
      const [name] = wrap(entry.textContent ?? '', this.#width - indent, 1, metrics).lines;
      const width = indent + metrics.width(name);
      if (x > 0 && x + width > this.#width) [x, this.y] = [0, this.y + rowHeight];
      const middle = this.y + rowHeight / 2;
      this.#place(swatch, isRtl ? this.#width - x - indent + 6 : x, middle - 7);
      const style = {
        x: PADDING + (isRtl ? this.#width - x - indent : x + indent),
        'text-anchor': isRtl ? 'end' : 'start',
        y: middle,
        'dominant-baseline': 'central',
        'font-size': fontSize,
        fill: plainColor(color),
      };
      this.nodes.push(create('text', style, isolated(name)));
      x += width + metrics.size * 1.2;
    }
    this.y += rowHeight + 6;
  }

  addDrawing(drawing: SVGSVGElement, canvas: HTMLCanvasElement | null): void {
    const height = drawing.height.baseVal.value;
    if (canvas) this.#place(create('image', { width: this.#width, height }), 0, this.y);
    this.#place(flatten(drawing), 0, this.y);
    this.y += height + 8;
  }

  #place(node: SVGElement, x: number, y: number): void {
    node.setAttribute('x', String(PADDING + x));
    node.setAttribute('y', String(y));
    this.nodes.push(node);
  }
}

/** The heading, the legend, the drawing and the notes, on the page's background. Undefined if nothing is drawn. */
export function pictureOf({ root, name, summary, textOf }: PictureSource): Picture | undefined {
  const drawing = root.querySelector<SVGSVGElement>('.drawing');
  if (!drawing) return undefined;
  const all = (selector: string): HTMLElement[] => [...root.querySelectorAll<HTMLElement>(selector)];
  const sheet = new Sheet(drawing.width.baseVal.value);
  for (const element of all('.heading, .description')) sheet.addText(element, textOf(element));
  sheet.addLegend(all('.entry:not([aria-pressed=false])'));
  for (const legend of all('.legend[data-more]')) sheet.addText(legend, legend.dataset.more as string);
  const cloud = root.querySelector('canvas');
  sheet.addDrawing(drawing, cloud);
  for (const element of all('.footnote, .remark, .note')) sheet.addText(element, textOf(element));

  const [width, height] = [drawing.width.baseVal.value + 2 * PADDING, Math.ceil(sheet.y + PADDING / 2)];
  const { fontFamily } = getComputedStyle(drawing);
  const svg = create('svg', {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'font-family': `${fontFamily}, sans-serif`,
  });
  const background = create('rect', { width, height, fill: plainColor(backdropOf(drawing.parentElement as Element)) });
  svg.append(create('title', {}, name), create('desc', {}, summary), background, ...sheet.nodes);
  return { svg, cloud, page: drawing.ownerDocument, lang: inheritedLocale(drawing) };
}

export function toSvgText({ svg, cloud }: Picture): string {
  if (cloud) svg.querySelector('image')?.setAttribute('href', cloud.toDataURL());
  // XML has no way to write control characters or half of a surrogate pair.
  return new XMLSerializer().serializeToString(svg).replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '');
}
