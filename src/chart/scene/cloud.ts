import { SYMBOL_REACH, symbolCoverage, symbolOf } from '../colors/cues.js';
import type { Paint, Rgba } from '../colors/paint.js';
import { opacityFor, symbolFor } from './markers.js';
import type { Dots, Scene } from './scene.js';

/** Paints very many markers. Canvas paths would take seconds, so each symbol is drawn once and stamped from then on. */

/** Red, green, blue and alpha for each pixel, row by row. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray<ArrayBuffer>;
}

interface Stamp {
  /** For each pixel that it touches, the offset in the image and the coverage. */
  readonly offsets: Int32Array;
  readonly coverage: Float32Array;
}

function makeStamp(style: number, radius: number, rowLength: number): Stamp {
  const reach = Math.ceil(radius * SYMBOL_REACH);
  const size = 2 * reach + 1;
  const shares = Array.from({ length: size * size }, (_, index) =>
    symbolCoverage(style, radius, (index % size) - reach, Math.floor(index / size) - reach),
  );
  const touched = [...shares.keys()].filter((index) => shares[index] > 0.05);
  return {
    offsets: Int32Array.from(
      touched,
      (index) => ((Math.floor(index / size) - reach) * rowLength + (index % size) - reach) * 4,
    ),
    coverage: Float32Array.from(touched, (index) => shares[index]),
  };
}

class Painter {
  /** Red, green, blue and alpha, premultiplied. There is a margin all round, so a stamp needs no bounds checks. */
  readonly #pixels: Float32Array;
  readonly #width: number;
  readonly #height: number;
  readonly #margin: number;
  readonly #ratio: number;
  readonly #stamps = new Map<number, Stamp>();

  constructor(width: number, height: number, ratio: number, largestRadius: number) {
    this.#margin = Math.ceil((largestRadius * ratio + 1) * SYMBOL_REACH) + 1;
    this.#width = width + 2 * this.#margin;
    this.#height = height + 2 * this.#margin;
    this.#ratio = ratio;
    this.#pixels = new Float32Array(this.#width * this.#height * 4);
  }

  /** Paints those of the markers that are grey, or those that are not. */
  paint(dots: Dots, colorOf: (paint: Paint) => Rgba, isMuted: boolean): void {
    const { x, y, radius, paint, paintAt } = dots;
    if (!paintAt && (paint.tone === 'muted') !== isMuted) return;
    if (typeof radius !== 'number' || paintAt || x.length * 8 < this.#width * this.#height) {
      for (let index = 0; index < x.length; index++) {
        const cell = this.#cellOf(x[index], y[index]);
        const own = cell < 0 ? undefined : paintAt ? paintAt(index) : paint;
        if (!own || (own.tone === 'muted') !== isMuted) continue;
        const stamp = this.#stampFor(symbolFor(dots, own), typeof radius === 'number' ? radius : radius[index]);
        this.#stamp(cell, stamp, colorOf(own), opacityFor(dots, own));
      }
      return;
    }
    // Markers that share a pixel are stamped once, as strongly as all of them together.
    const counts = new Uint8ClampedArray(this.#width * this.#height);
    for (let index = 0; index < x.length; index++) {
      const cell = this.#cellOf(x[index], y[index]);
      if (cell >= 0) counts[cell]++;
    }
    const strengths = Float32Array.from({ length: 256 }, (_, count) => 1 - (1 - opacityFor(dots, paint)) ** count);
    const [stamp, color] = [this.#stampFor(paint.style, radius), colorOf(paint)];
    for (let cell = 0; cell < counts.length; cell++)
      if (counts[cell] > 0) this.#stamp(cell, stamp, color, strengths[counts[cell]]);
  }

  copyTo({ data, width, height }: Bitmap): void {
    const pixels = this.#pixels;
    for (let row = 0; row < height; row++) {
      let from = ((row + this.#margin) * this.#width + this.#margin) * 4;
      for (let to = row * width * 4; to < (row + 1) * width * 4; to += 4, from += 4) {
        const alpha = pixels[from + 3];
        if (alpha === 0) continue;
        for (let channel = 0; channel < 3; channel++) data[to + channel] = pixels[from + channel] / alpha;
        data[to + 3] = alpha * 255;
      }
    }
  }

  /** -1 for a position that is not drawn. */
  #cellOf(x: number, y: number): number {
    const margin = this.#margin;
    const column = x * this.#ratio;
    const row = y * this.#ratio;
    const isInside = column >= 0 && row >= 0 && column < this.#width - 2 * margin && row < this.#height - 2 * margin;
    return isInside ? ((row | 0) + margin) * this.#width + (column | 0) + margin : -1;
  }

  #stampFor(style: number, radius: number): Stamp {
    const quarters = Math.round(radius * this.#ratio * 4);
    const key = quarters * 16 + symbolOf(style);
    if (!this.#stamps.has(key)) this.#stamps.set(key, makeStamp(style, quarters / 4, this.#width));
    return this.#stamps.get(key) as Stamp;
  }

  #stamp(cell: number, { offsets, coverage }: Stamp, color: Rgba, strength: number): void {
    const pixels = this.#pixels;
    for (let index = 0; index < offsets.length; index++) {
      const at = cell * 4 + offsets[index];
      const alpha = coverage[index] * strength * color[3];
      pixels[at] += (color[0] - pixels[at]) * alpha;
      pixels[at + 1] += (color[1] - pixels[at + 1]) * alpha;
      pixels[at + 2] += (color[2] - pixels[at + 2]) * alpha;
      pixels[at + 3] += (1 - pixels[at + 3]) * alpha;
    }
  }
}

/** `ratio` is the number of the bitmap's pixels to one of the scene's. */
export function paintCloud(scene: Scene, ratio: number, colorOf: (paint: Paint) => Rgba): Bitmap {
  const { cloud = [] } = scene;
  const [width, height] = [scene.width, scene.height].map((length) => Math.max(1, Math.round(length * ratio)));
  const largest = cloud.reduce(
    (most, { radius }) =>
      Math.max(most, typeof radius === 'number' ? radius : radius.reduce((a, b) => Math.max(a, b), 0)),
    0,
  );
  const painter = new Painter(width, height, ratio, largest);
  // Grey goes under colour.
  for (const isMuted of [true, false]) for (const dots of cloud) painter.paint(dots, colorOf, isMuted);
  const bitmap = { width, height, data: new Uint8ClampedArray(width * height * 4) };
  painter.copyTo(bitmap);
  return bitmap;
}
