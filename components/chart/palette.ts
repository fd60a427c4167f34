import { COLOR_COUNT } from '../../src/chart/cues.js';
import { badOption, isUnset } from '../../src/options/checks.js';
import { phrase } from '../../src/messages/phrase.js';
import { listOf } from '../../src/values/list.js';

/** Gives the CSS colour of a style number. */
export type Palette = (style: number) => string;

export function isColor(value: unknown): value is string {
  return typeof value === 'string' && CSS.supports('color', value);
}

/** The author's `colors`, and after them the theme's. */
export function paletteFrom(colors: string | readonly string[] | undefined): Palette {
  const given = isUnset(colors) ? [] : listOf(colors);
  const wrong = given.find((color) => color !== '' && !isColor(color));
  if (wrong !== undefined) throw badOption('colors', wrong, phrase('allowed.colors'));
  return (style) => given[style] || `var(--_color-${(style % COLOR_COUNT) + 1})`;
}
