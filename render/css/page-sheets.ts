import { perKey } from '../../src/cache/memo.js';
import type { TreeElement, TreeParent } from '../dom/nodes.js';
import type { Files } from '../files.js';
import { rulesOf, type Rule } from './rules.js';

/** The pages of a site share their style sheets, which are slow to read. */
const knownRules = perKey(rulesOf, 20);

/** One that is missing or elsewhere is done without, as a browser would. */
async function textOf(sheet: TreeElement, files: Files): Promise<string> {
  const href = sheet.getAttribute('href') ?? '';
  if (sheet.localName === 'style') return sheet.textContent;
  if (/^\s*(?:https?:)?\/\//i.test(href)) return '';
  return files.fetch(href).then(
    (response) => response.text(),
    () => '',
  );
}

/** The rules of a page's `<style>` elements, and of the local files that it links. */
export async function pageRules(page: TreeParent, files: Files): Promise<Rule[]> {
  const sheets = page.querySelectorAll('style, link[rel=stylesheet][href]:not([disabled])').map(async (sheet) => {
    const [own, media] = [await textOf(sheet, files), sheet.getAttribute('media')];
    return knownRules(media ? `@media ${media}{${own}}` : own);
  });
  return (await Promise.all(sheets)).flat();
}
