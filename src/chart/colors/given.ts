import { phrase } from '../../messages/phrase.js';
import { badOption, isUnset } from '../../options/checks.js';
import { listOf } from '../../values/list.js';
import type { Colors } from '../options.js';

/** The author's `colors`. */
export interface GivenColors {
  /** By position. An empty one is left to the theme. */
  readonly listed: readonly string[];
  /** By name: each of `names` has the colour at its index in `named`. */
  readonly names: readonly string[];
  readonly named: readonly string[];
}

/** A name may hold a colon, and a colour never does. */
function pairOf(item: unknown): [string | undefined, unknown] {
  const colon = typeof item === 'string' ? item.lastIndexOf(':') : -1;
  return colon > 0
    ? [
        String(item).slice(0, colon).trim(),
        String(item)
          .slice(colon + 1)
          .trim(),
      ]
    : [undefined, item];
}

export function givenColors(colors: Colors | undefined, isColor: (text: string) => boolean): GivenColors {
  const isObject = typeof colors === 'object' && !Array.isArray(colors);
  const pairs = isUnset(colors) ? [] : isObject ? Object.entries(colors) : listOf<unknown>(colors).map(pairOf);
  const given: Record<keyof GivenColors, string[]> = { listed: [], names: [], named: [] };
  for (const [name, color = ''] of pairs) {
    if (typeof color !== 'string' || (color !== '' && !isColor(color)))
      throw badOption('colors', color, phrase('allowed.colors'));
    if (name === undefined) given.listed.push(color);
    else if (color !== '') {
      given.names.push(name);
      given.named.push(color);
    }
  }
  return given;
}
