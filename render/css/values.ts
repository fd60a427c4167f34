import { calc } from '@csstools/css-calc';
import { color, serializeRGB } from '@csstools/css-color-parser';
import {
  isFunctionNode,
  isTokenNode,
  parseListOfComponentValues,
  type ComponentValue,
} from '@csstools/css-parser-algorithms';
import { isTokenComma, tokenize } from '@csstools/css-tokenizer';
import { perKey } from '../../src/cache/memo.js';
import type { Rgba } from '../../src/chart/colors/paint.js';

/** Works out CSS values, as a browser does. */

/** In a light page and in a dark one. */
const SYSTEM_COLORS: Record<string, readonly [string, string]> = {
  canvas: ['#fff', '#121212'],
  canvastext: ['#000', '#fff'],
  graytext: ['#808080', '#808080'],
  linktext: ['#00e', '#9e9eff'],
};

export function componentsOf(text: string): ComponentValue[] {
  return parseListOfComponentValues(tokenize({ css: text }));
}

export const textOf = (components: readonly ComponentValue[]): string => components.join('').trim();

/** Replaces each call of a function. `replace` gets what stands before its first comma, and what after. */
export function replaceCalls(
  text: string,
  name: string,
  replace: (first: string, rest: string | undefined) => string,
): string {
  if (!text.toLowerCase().includes(`${name}(`)) return text;
  const replaced = (components: readonly ComponentValue[]): string =>
    components
      .map((each) => {
        if (!isFunctionNode(each)) return String(each);
        if (each.getName().toLowerCase() !== name) return `${each.getName()}(${replaced(each.value)})`;
        const comma = each.value.findIndex((part) => isTokenNode(part) && isTokenComma(part.value));
        return comma < 0
          ? replace(textOf(each.value), undefined)
          : replace(textOf(each.value.slice(0, comma)), replaced(each.value.slice(comma + 1)).trim());
      })
      .join('');
  return replaced(componentsOf(text));
}

function parsedColor(text: string, isDark: boolean): Rgba | undefined {
  let plain = text;
  while (/light-dark\(/i.test(plain)) {
    const chosen = replaceCalls(plain, 'light-dark', (light, dark = '') => (isDark ? dark : light));
    if (chosen === plain) return undefined;
    plain = chosen;
  }
  const components = componentsOf(
    plain
      .trim()
      .replace(/\b[a-z]+\b/gi, (word) =>
        Object.hasOwn(SYSTEM_COLORS, word.toLowerCase()) ? SYSTEM_COLORS[word.toLowerCase()][Number(isDark)] : word,
      ),
  );
  const data = components.length === 1 && color(components[0]);
  if (!data || typeof data.alpha !== 'number') return undefined;
  const [red, green, blue] =
    String(serializeRGB(data, false))
      .match(/[\d.]+/g)
      ?.map(Number) ?? [];
  return [red, green, blue, data.alpha];
}

const COLORS = [false, true].map((isDark) => perKey((text: string) => parsedColor(text, isDark), 5000));

/** Undefined for what is no colour. It must have neither `var()` nor `currentColor` left in it. */
export function rgbaOf(text: string, isDark: boolean): Rgba | undefined {
  return COLORS[Number(isDark)](text);
}

/** Whether a browser would take it as a colour. What a custom property holds is not known yet. */
export function isColor(text: string): boolean {
  const filled = replaceCalls(text, 'var', () => 'red').replace(/currentcolor/gi, 'red');
  return !/[;{}]/.test(text) && rgbaOf(filled, false) !== undefined;
}

/** Undefined for a length in units other than these, and for what is no length. */
export function pixelsOf(text: string, units: Readonly<Record<string, number>>): number | undefined {
  const sizes: Record<string, number | undefined> = { px: 1, pt: 4 / 3, ...units };
  const inPixels = text.replace(/(\d*\.?\d+)(r?em|pt|%|v[wh])/gi, (whole, count: string, unit: string) => {
    const size = sizes[unit.toLowerCase()];
    return size === undefined ? whole : `${Number(count) * size}px`;
  });
  const [, pixels] = /^(-?\d*\.?\d+)px$/i.exec(inPixels.includes('(') ? calc(inPixels) : inPixels) ?? [];
  return pixels === undefined ? undefined : Math.round(Number(pixels) * 1000) / 1000;
}
