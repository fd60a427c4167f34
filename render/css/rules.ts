import { isCommentNode, isSimpleBlockNode, isTokenNode, type ComponentValue } from '@csstools/css-parser-algorithms';
import { isTokenOpenCurly, isTokenSemicolon } from '@csstools/css-tokenizer';
import { parse, SelectorType, type Selector } from 'css-what';
import { matcherOf, type Matcher, type TreeElement } from '../dom/nodes.js';
import { isProperty } from './properties.js';
import { componentsOf, isColor, textOf } from './values.js';

/** Reads a style sheet into the rules that bear on a picture. */

export interface Declaration {
  readonly name: string;
  readonly value: string;
  readonly isImportant: boolean;
}

export interface Rule {
  /** For `:host` and `::part()` too, it takes the element that is styled. */
  readonly matches: Matcher;
  /** What it reaches from its own tree: that tree, the host around it, or the parts of the hosts in it. */
  readonly reach: 'tree' | 'host' | 'part';
  readonly specificity: number;
  /** Set if it holds only for readers who prefer this scheme. */
  readonly scheme: string | undefined;
  readonly declarations: readonly Declaration[];
}

interface Statement {
  readonly head: string;
  readonly block?: readonly ComponentValue[];
}

function statementsOf(components: readonly ComponentValue[]): Statement[] {
  const statements: Statement[] = [];
  let head: ComponentValue[] = [];
  for (const each of components) {
    const block = isSimpleBlockNode(each) && isTokenOpenCurly(each.startToken) ? each.value : undefined;
    if (block || (isTokenNode(each) && isTokenSemicolon(each.value))) {
      statements.push({ head: textOf(head), block });
      head = [];
    } else if (!isCommentNode(each)) head.push(each);
  }
  return [...statements, { head: textOf(head) }];
}

function longhandOf(name: string, value: string): [string, string] {
  if (name === 'font') return ['font-size', /\d*\.?\d+(?:px|pt|r?em|%)/i.exec(value)?.[0] ?? 'inherit'];
  return name === 'background' && isColor(value) ? ['background-color', value] : [name, value];
}

function declarationsIn(components: readonly ComponentValue[]): Declaration[] {
  return statementsOf(components).flatMap(({ head, block }) => {
    const [, given, text, important] = /^([\w-]+)\s*:\s*([^]*?)\s*(!\s*important)?$/i.exec(head) ?? [];
    if (!given || block) return [];
    const [name, value] = longhandOf(given.startsWith('--') ? given : given.toLowerCase(), text);
    return isProperty(name) ? { name, value, isImportant: important !== undefined } : [];
  });
}

/** Those of a `style` attribute. */
export const declarationsOf = (text: string): Declaration[] => (text ? declarationsIn(componentsOf(text)) : []);

function specificityOf(selector: readonly Selector[]): number {
  return selector.reduce((total, part) => {
    if (part.type === SelectorType.Attribute) return total + (part.name === 'id' ? 1e6 : 1e3);
    if (part.type !== SelectorType.Pseudo) return total + Number(part.type === SelectorType.Tag);
    if (part.name === 'where') return total;
    return total + (Array.isArray(part.data) ? Math.max(...part.data.map(specificityOf)) : 1e3);
  }, 0);
}

function targetOf(selector: Selector[]): Pick<Rule, 'matches' | 'reach'> {
  const last = selector[selector.length - 1];
  if (last.type === SelectorType.Pseudo && last.name === 'host' && !last.data)
    return { reach: 'host', matches: () => true };
  if (last.type !== SelectorType.PseudoElement || last.name !== 'part')
    return { reach: 'tree', matches: matcherOf([selector]) };
  const isHost = matcherOf([[...selector.slice(0, -1), { type: SelectorType.Universal, namespace: null }]]);
  const names = String(last.data).trim().split(/\s+/);
  const matches = (element: TreeElement): boolean =>
    names.every((name) => element.getAttribute('part')?.split(' ').includes(name)) &&
    isHost(element.getRootNode().host as TreeElement);
  return { reach: 'part', matches };
}

/** Other pseudo-elements, and states such as focus, are in no picture. Their selectors are refused, and so left out. */
function unlessRefused<Item>(make: () => Item[]): Item[] {
  try {
    return make();
  } catch {
    return [];
  }
}

/** The conditions that hold for a picture, whatever its width. */
const HOLDING =
  /^@(?:layer\b|supports\s+(?!not)|media\s*(?:(?:only|screen|all|and|\(\s*prefers-contrast\s*:\s*no-preference\s*\)|\(\s*prefers-color-scheme\s*:\s*(?:dark|light)\s*\))\s*)+$)/i;

function rulesIn(components: readonly ComponentValue[], scheme: string | undefined): Rule[] {
  return statementsOf(components).flatMap(({ head, block }) => {
    if (!block) return [];
    if (head.startsWith('@'))
      return HOLDING.test(head) ? rulesIn(block, /scheme\s*:\s*(\w+)/.exec(head)?.[1] ?? scheme) : [];
    const declarations = declarationsIn(block);
    return unlessRefused(() => (declarations.length > 0 ? parse(head) : [])).flatMap((selector) =>
      unlessRefused(() => [{ specificity: specificityOf(selector), ...targetOf(selector), scheme, declarations }]),
    );
  });
}

/** In the order of the text. */
export const rulesOf = (text: string): Rule[] => rulesIn(componentsOf(text), undefined);
