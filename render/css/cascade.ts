import { perKey, perObject } from '../../src/cache/memo.js';
import type { TreeElement } from '../dom/nodes.js';
import { declarationsOf, rulesOf, type Declaration, type Rule } from './rules.js';
import { Style } from './style.js';

/** The attributes of SVG that count as the weakest rule. */
const PRESENTATION = ['fill', 'fill-opacity', 'stroke-dasharray'];

/** All that our own rules ask of an element in a shadow tree, besides its tag and whether it is of a series. */
const TELLING = ['class', 'part', 'style', 'hidden', 'dir', ...PRESENTATION];

/** What lies above the root, in a light page and in a dark one. Elements that are styled alike share a style, in all pages. */
const TOPS = [false, true].map((isDark) => new Style(new Map(), undefined, isDark));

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
  /** Tells apart hosts that look alike, where the page styles their parts. */
  readonly #partsKey: string;

  /** `forced` are declarations for the host that outrank the page's. */
  constructor(host: TreeElement, hostStyles: string, page: readonly Rule[], isDark: boolean, forced = '') {
    const holds = ({ scheme }: Rule): boolean => scheme === undefined || (scheme === 'dark') === isDark;
    [this.#host, this.#isDark, this.#forced] = [host, isDark, forced];
    this.#page = bySpecificity(page.filter(holds));
    this.#shadow = shadowRulesOf(hostStyles);
    this.#partsKey = this.#page.some(({ reach }) => reach === 'part') ? crypto.randomUUID() : host.localName;
  }

  readonly styleOf = perObject((element: TreeElement): Style => {
    const above = element.parentElement ?? element.parentNode?.host;
    const parent = above ? this.styleOf(above) : TOPS[Number(this.#isDark)];
    if (!element.getRootNode().host) {
      const declared = this.#declared(element);
      return parent.child(JSON.stringify([...declared, element === this.#host && this.#partsKey]), () => declared);
    }
    let key = `${element.localName} ${element.hasAttribute('data-series')}`;
    for (const name of TELLING) key += `\n${element.getAttribute(name)}`;
    return parent.child(key, () => this.#declared(element));
  });

  #declared(element: TreeElement): Map<string, string> {
    const from = (rules: readonly Rule[], wanted: Rule['reach']): Declaration[] =>
      rules
        .filter(({ reach, matches }) => reach === wanted && matches(element))
        .flatMap(({ declarations }) => declarations);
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
