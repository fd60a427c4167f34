import { ChartbookError } from '../../src/messages/notice.js';
import type { Export } from './export.js';
import type { SvgNode } from './svg-node.js';

/**
 * Paints an exported picture on a canvas, node by node. Loading it as an image would be less work, but a strict Content
 * Security Policy forbids that, and an image cannot use the page's web fonts.
 */

/** So that it stays sharp in print and on dense screens. */
const SCALE = 2;

type Context = CanvasRenderingContext2D;

const ALIGNMENTS: Record<string, CanvasTextAlign> = { middle: 'center', end: 'right' };

const textOf = (node: SvgNode, name: string): string | undefined => node.attributes[name]?.toString();

function numberOf(node: SvgNode, name: string, usual = 0): number {
  const value = parseFloat(textOf(node, name) ?? '');
  return Number.isNaN(value) ? usual : value;
}

function pathOf(node: SvgNode): Path2D {
  const path = new Path2D(textOf(node, 'd'));
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => numberOf(node, name));
  // Crisp edges lie between the canvas' pixels.
  const snap = (edge: number): number =>
    'shape-rendering' in node.attributes ? Math.round(edge * SCALE) / SCALE : edge;
  if (node.tag === 'rect') path.rect(snap(x), snap(y), snap(x + width) - snap(x), snap(y + height) - snap(y));
  return path;
}

class Painter {
  readonly #picture: Export;
  /** Each pattern and clip comes before what uses it. */
  readonly #defined = new Map<string, SvgNode>();

  constructor(picture: Export) {
    this.#picture = picture;
  }

  /** A canvas with the children of an `<svg>` or a `<pattern>` on it. */
  canvasOf(node: SvgNode): HTMLCanvasElement {
    const [width, height] = ['width', 'height'].map((name) => numberOf(node, name) * SCALE);
    const { page, svg } = this.#picture;
    const canvas = Object.assign(page.createElement('canvas'), { width, height, lang: svg.attributes['xml:lang'] });
    const context = canvas.getContext('2d');
    context?.scale(SCALE, SCALE);
    if (context) for (const child of node.children) this.#paint(context, child);
    return canvas;
  }

  #paint(context: Context, node: SvgNode): void {
    const { tag } = node;
    if ('id' in node.attributes) this.#defined.set(`url(#${node.attributes.id})`, node);
    if (textOf(node, 'display') === 'none' || textOf(node, 'visibility') === 'hidden') return;
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => numberOf(node, name));
    context.save();
    context.globalAlpha *= numberOf(node, 'opacity', 1);
    if (tag === 'svg') context.translate(x, y);
    const clip = this.#referredTo(node, 'clip-path')?.children[0];
    if (clip) context.clip(pathOf(clip));
    if (tag === 'svg' || tag === 'g') for (const child of node.children) this.#paint(context, child);
    else if (tag === 'image' && this.#picture.cloud) context.drawImage(this.#picture.cloud, x, y, width, height);
    else if (tag === 'text') this.#paintText(context, node, x, y);
    else if (tag === 'path' || tag === 'rect') {
      const path = pathOf(node);
      this.#apply(context, node, {
        fill: () => context.fill(path, 'fill-rule' in node.attributes ? 'evenodd' : 'nonzero'),
        stroke: () => context.stroke(path),
      });
    }
    context.restore();
  }

  #referredTo(node: SvgNode, name: string): SvgNode | undefined {
    return this.#defined.get(textOf(node, name) ?? '');
  }

  #paintText(context: Context, node: SvgNode, x: number, y: number): void {
    const get = (name: string): string => textOf(node, name) ?? '';
    const text = node.text ?? '';
    context.font = `${get('font-style')} ${get('font-weight')} ${get('font-size')} ${this.#picture.svg.attributes['font-family']}`;
    context.textAlign = ALIGNMENTS[get('text-anchor')] ?? 'left';
    context.direction = 'ltr';
    context.letterSpacing = `${numberOf(node, 'letter-spacing')}px`;
    context.wordSpacing = `${numberOf(node, 'word-spacing')}px`;
    const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText(text);
    const baseline = y + (get('dominant-baseline') === 'central' ? (ascent - descent) / 2 : 0);
    this.#apply(context, node, {
      fill: () => context.fillText(text, x, baseline),
      stroke: () => context.strokeText(text, x, baseline),
    });
  }

  #apply(context: Context, node: SvgNode, draw: Record<'fill' | 'stroke', () => void>): void {
    const { globalAlpha } = context;
    context.lineWidth = numberOf(node, 'stroke-width', 1);
    context.lineCap = (textOf(node, 'stroke-linecap') ?? 'butt') as CanvasLineCap;
    context.lineJoin = (textOf(node, 'stroke-linejoin') ?? 'miter') as CanvasLineJoin;
    context.miterLimit = 4;
    context.setLineDash(
      textOf(node, 'stroke-dasharray')
        ?.match(/[\d.]+/g)
        ?.map(Number) ?? [],
    );
    const isHalo = textOf(node, 'paint-order')?.startsWith('stroke');
    for (const kind of isHalo ? (['stroke', 'fill'] as const) : (['fill', 'stroke'] as const)) {
      const [color, tile] = [textOf(node, kind) ?? 'none', this.#referredTo(node, kind)];
      if (color === 'none' || (kind === 'stroke' && numberOf(node, 'stroke-width', 1) === 0)) continue;
      const pattern = tile && context.createPattern(this.canvasOf(tile), 'repeat');
      pattern?.setTransform({ a: 1 / SCALE, d: 1 / SCALE });
      context[`${kind}Style`] = pattern ?? color;
      context.globalAlpha = globalAlpha * numberOf(node, `${kind}-opacity`, 1);
      draw[kind]();
    }
  }
}

export function toPngBlob(picture: Export, locale: string): Promise<Blob> {
  return new Promise((resolve, reject) =>
    new Painter(picture)
      .canvasOf(picture.svg)
      .toBlob((blob) => (blob ? resolve(blob) : reject(new ChartbookError('picture-too-large', {}, { locale })))),
  );
}
