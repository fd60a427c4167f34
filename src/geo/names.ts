import { ChartbookError } from '../messages/notice.js';
import { quotedList } from '../messages/phrase.js';
import { fold } from '../values/fold.js';
import { regionOf, type Boundaries, type Region } from './boundaries.js';

/** Finds the region that a cell names. */
export interface Gazetteer {
  readonly regions: readonly Region[];
  readonly find: (text: string) => Region | undefined;
  /** In the reader's language. */
  readonly nameOf: (region: Region) => string | undefined;
}

const SHORT: Readonly<Record<string, string>> = { st: 'saint', rep: 'republic', dem: 'democratic', is: 'islands' };
const FILLERS = new Set(['the', 'of', 'and']);

/** Case, accents, marks and the zeros before a number make no difference. */
function plainKey(text: string): string {
  return fold(text)
    .replace(/['’.]/g, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
    .replace(/^0+(?=\d+$)/, '');
}

/** For countries, nor does the order of the words: "Korea, Rep." is the Republic of Korea. A code stays whole. */
function countryKey(text: string): string {
  const words = plainKey(text).split(' ');
  if (words.length === 1) return words[0];
  return words
    .filter((word) => !FILLERS.has(word))
    .map((word) => (Object.hasOwn(SHORT, word) ? SHORT[word] : word))
    .sort()
    .join(' ');
}

function ofAtlas({ regions, atlas }: Boundaries, locale: string): Gazetteer {
  const keyOf = atlas === 'world' ? countryKey : plainKey;
  const languages = [locale, 'en'].flatMap((each) =>
    (['long', 'short'] as const).map(
      (style) => new Intl.DisplayNames(each, { type: 'region', style, fallback: 'none' }),
    ),
  );
  const found = new Map<string, Region>();
  const add = (
    namesOf: (properties: { code?: string; name: string; names: string[] }) => (string | undefined)[],
  ): void => {
    for (const region of regions)
      for (const name of namesOf(region.properties as Parameters<typeof namesOf>[0]))
        if (name && !found.has(keyOf(name))) found.set(keyOf(name), region);
  };
  // A code outranks a name that is spelt the same.
  add(({ code, names }) => [code, ...names]);
  add(({ code, name }) => [name, ...(code ? languages.map((each) => each.of(code)) : [])]);
  return {
    regions,
    find: (text) => found.get(keyOf(text)),
    nameOf: ({ properties: { code, name } }) => (typeof code === 'string' && languages[0].of(code)) || String(name),
  };
}

function valueOf({ properties }: Region, key: string): string | undefined {
  const value = Object.hasOwn(properties, key) ? properties[key] : undefined;
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

/** Shapes that have one key, such as a district's islands, are one region. */
function byKey({ regions }: Boundaries, key: string): Gazetteer {
  const groups = new Map<string | Region, Region[]>();
  for (const region of regions) {
    const name = plainKey(valueOf(region, key) ?? '') || region;
    if (!groups.get(name)?.push(region)) groups.set(name, [region]);
  }
  const merged = new Map(
    Array.from(groups, ([name, all]) => {
      const rings = all.flatMap((each) => each.rings);
      return [name, all.length > 1 && rings.length > 0 ? regionOf(all[0].properties, rings) : all[0]];
    }),
  );
  return {
    regions: [...merged.values()],
    find: (text) => merged.get(plainKey(text)),
    nameOf: (region) => valueOf(region, 'name') ?? valueOf(region, 'NAME'),
  };
}

/** With no `key`, it is the property that the most of these texts are values of. */
export function gazetteerOf(
  boundaries: Boundaries,
  key: string | undefined,
  texts: readonly string[],
  locale: string,
): Gazetteer {
  if (boundaries.atlas) return ofAtlas(boundaries, locale);
  const { regions } = boundaries;
  const keys = [
    ...new Set(
      regions
        .slice(0, 200)
        .flatMap((region) => Object.keys(region.properties).filter((each) => valueOf(region, each) !== undefined)),
    ),
  ];
  if (key && !keys.includes(key)) throw new ChartbookError('unknown-shape-key', { key, names: quotedList(keys) });
  const wanted = new Set(texts.map(plainKey));
  const scoreOf = (each: string): number =>
    new Set(
      regions.map((region) => plainKey(valueOf(region, each) ?? '')).filter((value) => value && wanted.has(value)),
    ).size;
  const scores = key ? [] : keys.slice(0, 200).map(scoreOf);
  return byKey(boundaries, key || (keys[scores.indexOf(Math.max(...scores))] ?? 'id'));
}
