import { perKey } from '../../cache/memo.js';

/** The words of a name, in lower case: `fiscalYear` and `fiscal_year` both give `fiscal year`. */
export const wordsOfName = /* @__PURE__ */ perKey(
  (name: string): string =>
    name
      .slice(0, 100)
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}#]+/gu, ' ')
      .trim(),
  2000,
);

/** A name that the reader gave, because the file had none; or that pandas or R did. */
export function isUnnamed(name: string): boolean {
  return /^(?:Column \d+|Unnamed: \d+|\.\.\.\d+)$/.test(name);
}
