import { deflateSync } from 'node:zlib';
import { perObject } from '../src/cache/memo.js';
import type { Paint } from '../src/chart/colors/paint.js';
import { paintCloud, type Bitmap } from '../src/chart/scene/cloud.js';
import type { Scene } from '../src/chart/scene/scene.js';
import { crc32 } from '../src/formats/crc32.js';
import type { Appearance } from './appearance.js';

/** Markers that are too many for SVG, as a small PNG. */

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const [WITH_PALETTE, WITH_ALPHA] = [3, 6];

/** The bitmap has no more pixels than this. */
const MOST_PIXELS = 8e6;

function chunk(type: string, data: Uint8Array): Buffer {
  const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  whole.writeUInt32BE(data.length);
  whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
  return whole;
}

/** Each row starts with the number of its filter, which is none. */
function rowsOf(bytes: Uint8Array, height: number): Uint8Array {
  const length = bytes.length / height;
  const rows = new Uint8Array(bytes.length + height);
  for (let row = 0; row < height; row++)
    rows.set(bytes.subarray(row * length, (row + 1) * length), row * (length + 1) + 1);
  return rows;
}

/** With 52 levels of each colour and 18 of alpha, which no eye tells from more in a cloud, it packs far better. */
function pngOf({ width, height, data }: Bitmap): Buffer {
  const bytes = new Uint8Array(data.length);
  for (let at = 0; at < data.length; at += 4) {
    bytes[at + 3] = Math.round(data[at + 3] / 15 + 0.2) * 15;
    if (bytes[at + 3] > 0)
      for (let channel = at; channel < at + 3; channel++) bytes[channel] = Math.round(data[channel] / 5) * 5;
  }
  const pixels = new Uint32Array(bytes.buffer);
  const palette = new Map<number, number>();
  const places = new Uint8Array(pixels.length);
  for (let at = 0; at < pixels.length && palette.size <= 256; at++) {
    if (!palette.has(pixels[at])) palette.set(pixels[at], palette.size);
    places[at] = palette.get(pixels[at]) as number;
  }
  const hasPalette = palette.size <= 256;
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, hasPalette ? WITH_PALETTE : WITH_ALPHA, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const colors = new Uint8Array(Uint32Array.from(palette.keys()).buffer);
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', header),
    ...(hasPalette
      ? [
          chunk(
            'PLTE',
            colors.filter((_, at) => at % 4 < 3),
          ),
          chunk(
            'tRNS',
            colors.filter((_, at) => at % 4 === 3),
          ),
        ]
      : []),
    chunk('IDAT', deflateSync(rowsOf(hasPalette ? places : bytes, height))),
    chunk('IEND', new Uint8Array()),
  ]);
}

/** As a `data:` address. It has `ratio` pixels to each of the scene's, or fewer if it would be longer than `mostBytes`. */
export function cloudImage(scene: Scene, appearance: Appearance, ratio: number, mostBytes = Infinity): string {
  const colorOf = perObject((paint: Paint) => appearance.colorOf(paint));
  const own = Math.min(ratio, Math.sqrt(MOST_PIXELS / (scene.width * scene.height)));
  const address = `data:image/png;base64,${pngOf(paintCloud(scene, own, colorOf)).toString('base64')}`;
  return address.length <= mostBytes
    ? address
    : cloudImage(scene, appearance, own * 0.95 * Math.sqrt(mostBytes / address.length), mostBytes);
}
