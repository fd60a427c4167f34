import { ChartbookError } from '../../src/messages/notice.js';
import type { Picture } from './export.js';

/**
 * Paints an exported picture on a canvas, node by node. Loading it as an image would be less work, but a strict Content
 * Security Policy forbids that, and an image cannot use the page's web fonts.
 */

/** So that it stays sharp in print and on dense screens. */
const SCALE = 2;

type Context = CanvasRenderingContext2D;

const ALIGNMENTS: Record<string, CanvasTextAlign> = { middle: 'center', end: 'right' };

function numberOf(node: Element, name: string, usual = 0): number {
  const value = parseFloat(node.getAttribute(name) ?? '');
  return Number.isNaN(value) ? usual : value;
}

/** Every swatch has ids of its own, but nothing makes them differ from the drawing's. */
function referredTo(node: Element, name: string): Element | undefined {
  const [, id] = /^url\(#(.+)\)$/.exec(node.getAttribute(name) ?? '') ?? [];
  return (id && node.closest('svg')?.querySelector(`[id="${id}"]`)) || undefined;
}

function pathOf(node: Element): Path2D {
  const path = new Path2D(node.getAttribute('d') ?? undefined);
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => numberOf(node, name));
  // Crisp edges lie between the canvas' pixels.
  const snap = (edge: number): number =>
    node.hasAttribute('shape-rendering') ? Math.round(edge * SCALE) / SCALE : edge;
  if (node.localName === 'rect') path.rect(snap(x), snap(y), snap(x + width) - snap(x), snap(y + height) - snap(y));
  return path;
}

class Painter {
  readonly #picture: Picture;

  constructor(picture: Picture) {
    this.#picture = picture;
  }

  /** A canvas with the children of an `<svg>` or a `<pattern>` on it. */
  canvasOf(node: Element): HTMLCanvasElement {
    const [width, height] = ['width', 'height'].map((name) => numberOf(node, name) * SCALE);
    const { page, lang } = this.#picture;
    const canvas = Object.assign(page.createElement('canvas'), { width, height, lang });
    const context = canvas.getContext('2d');
    context?.scale(SCALE, SCALE);
    if (context) for (const child of node.children) this.#paint(context, child);
    return canvas;
  }

  #paint(context: Context, node: Element): void {
    const { localName } = node;
    if (node.getAttribute('display') === 'none' || node.getAttribute('visibility') === 'hidden') return;
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => numberOf(node, name));
    context.save();
    context.globalAlpha *= numberOf(node, 'opacity', 1);
    if (localName === 'svg') context.translate(x, y);
    const clip = referredTo(node, 'clip-path')?.firstElementChild;
    if (clip) context.clip(pathOf(clip));
    if (localName === 'svg' || localName === 'g') for (const child of node.children) this.#paint(context, child);
    else if (localName === 'image' && this.#picture.cloud) context.drawImage(this.#picture.cloud, x, y, width, height);
    else if (localName === 'text') this.#paintText(context, node, x, y);
    else if (localName === 'path' || localName === 'rect') {
      const path = pathOf(node);
      this.#apply(context, node, {
        fill: () => context.fill(path, node.hasAttribute('fill-rule') ? 'evenodd' : 'nonzero'),
        stroke: () => context.stroke(path),
      });
    }
    context.restore();
  }

  #paintText(context: Context, node: Element, x: number, y: number): void {
    const get = (name: string): string => node.getAttribute(name) ?? '';
    const text = node.textContent ?? '';
    context.font = `${get('font-style')} ${get('font-weight')} ${get('font-size')} ${this.#picture.svg.getAttribute('font-family')}`;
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

  #apply(context: Context, node: Element, draw: Record<'fill' | 'stroke', () => void>): void {
    const { globalAlpha } = context;
    context.lineWidth = numberOf(node, 'stroke-width', 1);
    context.lineCap = (node.getAttribute('stroke-linecap') ?? 'butt') as CanvasLineCap;
    context.lineJoin = (node.getAttribute('stroke-linejoin') ?? 'miter') as CanvasLineJoin;
    context.miterLimit = 4;
    context.setLineDash(
      node
        .getAttribute('stroke-dasharray')
        ?.match(/[\d.]+/g)
        ?.map(Number) ?? [],
    );
    const isHalo = node.getAttribute('paint-order')?.startsWith('stroke');
    for (const kind of isHalo ? (['stroke', 'fill'] as const) : (['fill', 'stroke'] as const)) {
      const [color, tile] = [node.getAttribute(kind) ?? 'none', referredTo(node, kind)];
      if (color === 'none' || (kind === 'stroke' && numberOf(node, 'stroke-width', 1) === 0)) continue;
      const pattern = tile && context.createPattern(this.canvasOf(tile), 'repeat');
      pattern?.setTransform({ a: 1 / SCALE, d: 1 / SCALE });
      context[`${kind}Style`] = pattern ?? color;
      context.globalAlpha = globalAlpha * numberOf(node, `${kind}-opacity`, 1);
      draw[kind]();
    }
  }
}

export function toPngBlob(picture: Picture, locale: string): Promise<Blob> {
  return new Promise((resolve, reject) =>
    new Painter(picture)
      .canvasOf(picture.svg)
      .toBlob((blob) => (blob ? resolve(blob) : reject(new ChartbookError('picture-too-large', {}, { locale })))),
  );
}
