export const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da', 'nb'];

const ENGLISH = 'january february march april may june july august september october november december'.split(' ');

/** Names and short forms by month number. English needs no `Intl`, so the other languages load only when needed. */
const english = new Map([['sept', 9]]);
for (const [index, name] of ENGLISH.entries()) english.set(name, index + 1).set(name.slice(0, 3), index + 1);
const byLanguages = new Map<readonly string[], Map<string, number>>();
const CYRILLIC = ['ru', 'uk'];
const LATIN = [...LANGUAGES, 'pl', 'tr'];

function load(languages: readonly string[]): Map<string, number> {
  const names = new Map([['mrz', 3]]);
  // Beside a day, Slavic months take another ending.
  for (const language of languages.toReversed()) {
    for (const day of LANGUAGES.includes(language) ? [undefined] : ([undefined, 'numeric'] as const)) {
      for (const month of ['long', 'short'] as const) {
        const format = new Intl.DateTimeFormat(language, { month, day, timeZone: 'UTC' });
        for (let index = 0; index < 12; index++)
          names.set(
            format
              .format(Date.UTC(2001, index, 15))
              .toLowerCase()
              .replace(/[\d.\s]/g, ''),
            index + 1,
          );
      }
    }
  }
  byLanguages.set(languages, names);
  return names;
}

/** 1 to 12, or undefined for a word that names no month. */
export function monthNumber(word: string): number | undefined {
  const name = word.toLowerCase();
  const languages = /^\p{Script=Cyrillic}/u.test(name) ? CYRILLIC : LATIN;
  return english.get(name) ?? (byLanguages.get(languages) ?? load(languages)).get(name);
}
