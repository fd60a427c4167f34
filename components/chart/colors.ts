import type { Rgba } from '../../src/chart/colors/paint.js';
import { parentOf } from '../shared/language.js';

let pixel: CanvasRenderingContext2D | null | undefined;

/** Takes any computed CSS colour. */
export function toRgba(color: string): Rgba {
  const [, space, ...parts] =
    /^(rgba?\(|color\(srgb )([\d.]+),? ([\d.]+),? ([\d.]+)(?:(?:,| \/) ([\d.]+))?\)$/.exec(color) ?? [];
  if (space) {
    const [red, green, blue] = parts.map((part) => Math.round(Number(part) * (space.startsWith('rgb') ? 1 : 255)));
    return [red, green, blue, Number(parts[3] ?? 1)];
  }
  pixel ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!pixel) return [0, 0, 0, 1];
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = color;
  pixel.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = pixel.getImageData(0, 0, 1, 1).data;
  return [red, green, blue, alpha / 255];
}

/** What a colour, with its custom properties and `light-dark()`, comes to inside `parent`. */
export function resolveColor(color: string, parent: Element): Rgba {
  const probe = parent.appendChild(document.createElement('i'));
  probe.style.cssText = 'display:none;forced-color-adjust:none';
  probe.style.color = color;
  const resolved = toRgba(getComputedStyle(probe).color);
  probe.remove();
  return resolved;
}

export function colorBehind(element: Element): Rgba {
  for (let each: Element | undefined = element; each; each = parentOf(each)) {
    const color = toRgba(getComputedStyle(each).backgroundColor);
    if (color[3] > 0.9) return color;
  }
  return resolveColor('var(--_background)', element);
}

export function lightnessOf([red, green, blue]: Rgba): number {
  return (0.3 * red + 0.59 * green + 0.11 * blue) / 255;
}

export function isColor(text: string): boolean {
  return CSS.supports('color', text);
}
