import type { TreeElement, TreeParent } from '../dom/nodes.js';
import type { Files } from '../files.js';
import { rulesOf, type Rule } from './rules.js';

/** The pages of a site share their style sheets, which are slow to read. */
const known = new Map<string, Rule[]>();
const MOST_KNOWN = 20;

/** One that is missing or elsewhere is done without, as a browser would. */
async function textOf(sheet: TreeElement, files: Files): Promise<string> {
  const href = sheet.getAttribute('href') ?? '';
  if (sheet.localName === 'style') return sheet.textContent;
  if (/^\s*(?:https?:)?\/\//i.test(href)) return '';
  return files.fetch(href).then((response) => response.text(), () => '');
}

/** The rules of a page's `<style>` elements, and of the local files that it links. */
export async function pageRules(page: TreeParent, files: Files): Promise<Rule[]> {
  const sheets = page.querySelectorAll('style, link[rel=stylesheet][href]:not([disabled])').map(async (sheet) => {
    const [own, media] = [await textOf(sheet, files), sheet.getAttribute('media')];
    const text = media ? `@media ${media}{${own}}` : own;
    if (known.size > MOST_KNOWN) known.clear();
    if (!known.has(text)) known.set(text, rulesOf(text));
    return known.get(text) as Rule[];
  });
  return (await Promise.all(sheets)).flat();
}
