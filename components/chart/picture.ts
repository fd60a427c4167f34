import { perObject } from '../../src/cache/memo.js';
import type { Rgba } from '../../src/chart/colors/paint.js';
import { round } from '../../src/chart/scene/scene.js';
import { wrap, type TextMetrics } from '../../src/chart/scene/text.js';
import { inheritedLocale } from '../shared/language.js';
import { slottedText } from '../shared/names.js';
import { lightnessOf } from './colors.js';
import { isolated } from './render-scene.js';
import { svgNode, type SvgNode } from './svg-node.js';

/** A chart as a picture that stands alone, made from its shadow tree and from what CSS has decided for that. */

export const PADDING = 16;

/** What CSS has decided. A browser knows, and in Node it is worked out from the same style sheets. */
export interface Look {
  readonly styleOf: (element: Element) => Pick<CSSStyleDeclaration, 'getPropertyValue'>;
  readonly metricsOf: (element: Element) => TextMetrics;
  /** Takes a computed colour. */
  readonly rgbaOf: (color: string) => Rgba;
  readonly colorBehind: (element: Element) => Rgba;
}

/** The properties that are written out, each with the value for which it need not be. */
const OF_SHAPES = { opacity: '1', visibility: 'visible', 'fill-opacity': '1', 'fill-rule': 'nonzero' };
const OF_STROKES = {
  'stroke-width': '',
  'stroke-dasharray': 'none',
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'stroke-opacity': '1',
  'paint-order': 'normal',
};
const OF_TEXT = {
  'font-size': '',
  'font-weight': '',
  'font-style': 'normal',
  'letter-spacing': 'normal',
  'word-spacing': '0px',
  'dominant-baseline': 'auto',
};

/** Plain `rgb()`, which every SVG editor knows. */
function plainColor([red, green, blue, alpha]: Rgba): string {
  return alpha === 1 ? `rgb(${red}, ${green}, ${blue})` : `rgba(${red}, ${green}, ${blue}, ${alpha.toFixed(3)})`;
}

type Style = ReturnType<Look['styleOf']>;

/** In Node, shapes that look alike share a style, in all pictures. */
const knownLooks = perObject<Style, Map<boolean, Record<string, string>>>(() => new Map());

function attributesOf(style: Style, isText: boolean, look: Look): Record<string, string> {
  const get = (name: string): string => style.getPropertyValue(name);
  const attributes: Record<string, string> = get('display') === 'none' ? { display: 'none' } : {};
  for (const paint of ['fill', 'stroke']) {
    const value = get(paint);
    if (!value.startsWith('url'))
      attributes[paint] =
        value === 'none' ? value : plainColor(look.rgbaOf(value.replace(/currentcolor/gi, get('color'))));
  }
  if (get('shape-rendering') !== 'auto') attributes['shape-rendering'] = 'crispEdges';
  for (const group of [OF_SHAPES, get('stroke') === 'none' ? {} : OF_STROKES, isText ? OF_TEXT : {}])
    for (const [name, usual] of Object.entries(group)) if (get(name) !== usual) attributes[name] = get(name);
  return attributes;
}

/** A copy in which what CSS decided is written out as attributes. */
function flatten(source: Element, look: Look): SvgNode {
  const { localName, children } = source;
  const attributes: Record<string, string> = {};
  for (const name of source.getAttributeNames())
    if (!/^(?:class$|part$|style$|aria-|data-|fill-|stroke-)/.test(name))
      attributes[name] = source.getAttribute(name) as string;
  if (children.length > 0 || localName === 'g')
    return svgNode(
      localName,
      attributes,
      Array.from(children, (child) => flatten(child, look)),
    );
  const [style, isText] = [look.styleOf(source), localName === 'text'];
  const known = knownLooks(style);
  if (!known.has(isText)) known.set(isText, attributesOf(style, isText, look));
  return svgNode(localName, Object.assign(attributes, known.get(isText)), isText ? (source.textContent ?? '') : []);
}

/** Lays blocks of text and the drawing out from the top down. */
class Sheet {
  readonly nodes: SvgNode[] = [];
  y = PADDING;
  readonly #width: number;
  readonly #look: Look;

  constructor(width: number, look: Look) {
    [this.#width, this.#look] = [width, look];
  }

  /** Wraps text in the font that `element` has on the page. */
  addText(element: Element, text: string): void {
    const { font, isRtl, metrics } = this.#typeOf(element);
    for (const line of wrap(text, this.#width, Infinity, metrics).lines) {
      const place = { x: PADDING + (isRtl ? this.#width : 0), y: round(this.y + metrics.size) };
      this.nodes.push(svgNode('text', { ...place, ...font }, isolated(line)));
      this.y += metrics.size * 1.4;
    }
    this.y += 4;
  }

  addLegend(entries: readonly Element[]): void {
    if (entries.length === 0) return;
    const { font, isRtl, metrics } = this.#typeOf(entries[0]);
    const rowHeight = metrics.size * 1.7;
    let x = 0;
    for (const entry of entries) {
      const swatch = flatten(entry.querySelector('svg') as Element, this.#look);
      const indent = Number(swatch.attributes.width) + 6;
      const [name] = wrap(entry.textContent ?? '', this.#width - indent, 1, metrics).lines;
      const width = indent + metrics.width(name);
      if (x > 0 && x + width > this.#width) [x, this.y] = [0, this.y + rowHeight];
      const middle = this.y + rowHeight / 2;
      this.#place(swatch, isRtl ? this.#width - x - indent + 6 : x, middle - 7);
      const place = { x: round(PADDING + (isRtl ? this.#width - x - indent : x + indent)), y: round(middle) };
      this.nodes.push(svgNode('text', { ...place, ...font, 'dominant-baseline': 'central' }, isolated(name)));
      x += width + metrics.size * 1.2;
    }
    this.y += rowHeight + 6;
  }

  /** It starts on a whole pixel, which keeps its gridlines sharp. */
  addDrawing(drawing: Element, cloud: string | undefined): void {
    const height = Number(drawing.getAttribute('height'));
    this.y = Math.round(this.y);
    if (cloud !== undefined)
      this.#place(
        svgNode('image', { width: this.#width, height, preserveAspectRatio: 'none', href: cloud }),
        0,
        this.y,
      );
    this.#place(flatten(drawing, this.#look), 0, this.y);
    this.y += height + 8;
  }

  #typeOf(element: Element): { font: SvgNode['attributes']; isRtl: boolean; metrics: TextMetrics } {
    const style = this.#look.styleOf(element);
    const isRtl = style.getPropertyValue('direction') === 'rtl';
    const font = {
      'text-anchor': isRtl ? 'end' : 'start',
      'font-size': style.getPropertyValue('font-size'),
      'font-weight': style.getPropertyValue('font-weight'),
      fill: plainColor(this.#look.rgbaOf(style.getPropertyValue('color'))),
    };
    return { font, isRtl, metrics: this.#look.metricsOf(element) };
  }

  #place(node: SvgNode, x: number, y: number): void {
    this.nodes.push({ ...node, attributes: { ...node.attributes, x: round(PADDING + x), y: round(y) } });
  }
}

/** The colour that shows behind an element. A picture or a gradient has none, and gets one that the text can be read on. */
function backdropOf(element: Element, look: Look): Rgba {
  const behind = look.colorBehind(element);
  const text = lightnessOf(look.rgbaOf(look.styleOf(element).getPropertyValue('color')));
  if (Math.abs(lightnessOf(behind) - text) > 0.3) return behind;
  return text > 0.5 ? [18, 18, 18, 1] : [255, 255, 255, 1];
}

/** What a picture is made from. */
export interface Pictured extends Element {
  readonly summary: string;
}

/**
 * The heading, the legend, the drawing and the notes, on the page's background. Undefined if nothing is drawn. `cloud`
 * is the address of an image of the markers that are too many for SVG.
 */
export function pictureOf(chart: Pictured, root: ParentNode, look: Look, cloud?: string): SvgNode | undefined {
  const drawing = root.querySelector('.drawing');
  if (!drawing) return undefined;
  const all = (within: string, selector: string): Element[] => [
    ...(root.querySelector(within)?.querySelectorAll(selector) ?? []),
  ];
  const inner = Number(drawing.getAttribute('width'));
  const sheet = new Sheet(inner, look);
  const addText = (element: Element): void =>
    sheet.addText(element, slottedText(chart, element.className) ?? element.textContent ?? '');
  all('.titles', '.heading, .description').forEach(addText);
  sheet.addLegend(all('.bar-above', '.entry:not([aria-pressed=false])'));
  for (const legend of all('.bar-above', '.legend[data-more]'))
    sheet.addText(legend, legend.getAttribute('data-more') as string);
  sheet.addDrawing(drawing, cloud);
  all('.notes', '.footnote, .remark, .note').forEach(addText);

  const [width, height] = [inner + 2 * PADDING, Math.ceil(sheet.y + PADDING / 2)];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'xml:lang': inheritedLocale(chart),
    'font-family': `${look.styleOf(drawing).getPropertyValue('font-family')}, sans-serif`,
  };
  return svgNode('svg', attributes, [
    svgNode('title', {}, root.querySelector('figure')?.getAttribute('aria-label') ?? ''),
    svgNode('desc', {}, chart.summary),
    svgNode('rect', { width, height, fill: plainColor(backdropOf(drawing.parentElement as Element, look)) }),
    ...sheet.nodes,
  ]);
}
