import { perKey, perObject } from '../../src/cache/memo.js';
import type { TreeElement } from '../dom/nodes.js';
import { declarationsOf, rulesOf, type Declaration, type Rule } from './rules.js';
import { Style } from './style.js';

/** The attributes of SVG that count as the weakest rule. */
const PRESENTATION = ['fill', 'fill-opacity', 'stroke-dasharray'];

const bySpecificity = (rules: readonly Rule[]): Rule[] => rules.toSorted((a, b) => a.specificity - b.specificity);

/** There is one style sheet for each kind of element. */
const shadowRulesOf = perKey((text: string) => bySpecificity(rulesOf(text)));

/** Applies one element's own style sheet, and those of its page, to that element, its ancestors and its shadow tree. */
export class Cascade {
  readonly #host: TreeElement;
  readonly #page: readonly Rule[];
  readonly #shadow: readonly Rule[];
  readonly #isDark: boolean;
  readonly #forced: string;
  /** Shapes that are alike in all that a rule could ask of them share one style. */
  readonly #alike = perObject(() => new Map<string, Style>());

  /** `forced` are declarations for the host that outrank the page's. */
  constructor(host: TreeElement, hostStyles: string, page: readonly Rule[], isDark: boolean, forced = '') {
    const holds = ({ scheme }: Rule): boolean => scheme === undefined || (scheme === 'dark') === isDark;
    [this.#host, this.#isDark, this.#forced] = [host, isDark, forced];
    this.#page = bySpecificity(page.filter(holds));
    this.#shadow = shadowRulesOf(hostStyles);
  }

  readonly styleOf = perObject((element: TreeElement): Style => {
    const above = element.parentElement ?? element.parentNode?.host;
    const parent = above && this.styleOf(above);
    const make = (): Style => new Style(this.#declared(element), parent, this.#isDark);
    if (!parent || !['path', 'rect', 'text'].includes(element.localName)) return make();
    const key = [element.localName, element.hasAttribute('data-series'), ...['class', 'part', 'style', ...PRESENTATION].map((name) => element.getAttribute(name))].join('\n');
    const known = this.#alike(parent);
    if (!known.has(key)) known.set(key, make());
    return known.get(key) as Style;
  });

  #declared(element: TreeElement): Map<string, string> {
    const from = (rules: readonly Rule[], wanted: Rule['reach']): Declaration[] =>
      rules.flatMap(({ reach, matches, declarations }) => (reach === wanted && matches(element) ? declarations : []));
    const inline = declarationsOf(element.getAttribute('style') ?? '');
    const isHost = element === this.#host;
    const all = element.getRootNode().host
      ? [...from(this.#shadow, 'tree'), ...inline, ...from(this.#page, 'part')]
      : [...(isHost ? from(this.#shadow, 'host') : []), ...from(this.#page, 'tree'), ...inline];
    const declared = new Map<string, string>();
    for (const [name, value] of element.attributeValues) {
      if (PRESENTATION.includes(name)) declared.set(name, value);
      if (name === 'dir' && /^(?:ltr|rtl)$/i.test(value)) declared.set('direction', value.toLowerCase());
    }
    const last = [...all.filter(({ isImportant }) => isImportant), ...(isHost ? declarationsOf(this.#forced) : [])];
    for (const { name, value } of [...all, ...last]) declared.set(name, value);
    return declared;
  }
}
