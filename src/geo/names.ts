import { ChartbookError } from '../messages/notice.js';
import { quotedList } from '../messages/phrase.js';
import { fold } from '../values/fold.js';
import { regionOf, type Boundaries, type Region } from './boundaries.js';

/** Finds the region that a cell names. */
export interface Gazetteer {
  readonly regions: readonly Region[];
  readonly find: (text: string) => Region | undefined;
  /** Those that are made of several shapes, which seem to be different places. */
  readonly shared?: ReadonlySet<Region>;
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

/** Shapes that have one key, such as a district's islands, are one region. A spelling counts only where two keys differ by it. */
function byKey({ regions }: Boundaries, key: string): Gazetteer {
  const groups = new Map<string | Region, Region[]>();
  for (const region of regions) {
    const name = valueOf(region, key)?.trim() || region;
    if (!groups.get(name)?.push(region)) groups.set(name, [region]);
  }
  const [exact, loose] = [new Map<string | Region, Region>(), new Map<string, Region | undefined>()];
  const shared = new Set<Region>();
  const factsOf = ({ properties }: Region): string => JSON.stringify({ ...properties, id: undefined });
  for (const [name, all] of groups) {
    const rings = all.flatMap((each) => each.rings);
    const region = all.length > 1 && rings.length > 0 ? regionOf(all[0].properties, rings) : all[0];
    exact.set(name, region);
    if (typeof name === 'string') loose.set(plainKey(name), loose.has(plainKey(name)) ? undefined : region);
    if (all.length > 1 && new Set(all.map(factsOf)).size > 1) shared.add(region);
  }
  return {
    regions: [...exact.values()],
    find: (text) => exact.get(text.trim()) ?? (plainKey(text) === '' ? undefined : loose.get(plainKey(text))),
    nameOf: (region) => valueOf(region, 'name') ?? valueOf(region, 'NAME'),
    shared,
  };
}

/** With no `key`, it is the property that the most of these texts are values of, and of several the one with a column's name. */
export function gazetteerOf(
  boundaries: Boundaries,
  key: string | undefined,
  texts: readonly string[],
  locale: string,
  columns: readonly string[] = [],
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
  if (key) return byKey(boundaries, key);
  const scores = keys.slice(0, 200).map(scoreOf);
  const best = keys.filter((_, place) => scores[place] === Math.max(...scores));
  const named = best.find((each) => columns.some((column) => plainKey(column) === plainKey(each)));
  const differs = (each: string): boolean =>
    regions.some((region) => {
      const [own, first] = [each, best[0]].map((name) => plainKey(valueOf(region, name) ?? ''));
      return own !== first && own !== '' && wanted.has(own);
    });
  if (!named && best.some(differs)) throw new ChartbookError('unclear-shape-key', { names: quotedList(best) });
  return byKey(boundaries, named ?? best.at(0) ?? 'id');
}

const POSTAL_CODES =
  /^(?:A[KLRZ]|C[AOT]|D[CE]|FL|GA|HI|I[ADLN]|K[SY]|LA|M[ADEINOST]|N[CDEHJMVY]|O[HKR]|P[AR]|RI|S[CD]|T[NX]|UT|V[AT]|W[AIVY])$/i;

/** Half of the states' postal codes are countries' codes too. */
export function areStates(texts: readonly string[], { find }: Gazetteer): boolean {
  const codes = texts.filter((text) => POSTAL_CODES.test(text.trim()));
  return codes.length >= texts.length * 0.9 && !codes.every(find);
}
