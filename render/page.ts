import { ChartElement } from '../components/chart/chart-element.js';
import { offscreens, type Room } from '../components/shared/offscreen.js';
import { ChartbookError, warning, type Notice } from '../src/messages/notice.js';
import { excerpt } from '../src/messages/phrase.js';
import { isUnset } from '../src/options/checks.js';
import { closestName } from '../src/table/names.js';
import { describeKind } from '../src/values/describe.js';
import { isColor } from './css/values.js';
import type { ElementClass, Host } from './dom/host.js';
import type { TreeParent } from './dom/nodes.js';
import { parsePage, type Placed } from './dom/parse.js';
import { classesIn } from './elements.js';
import { Files } from './files.js';
import type { Settings } from './options.js';
import type { Problem } from './problem.js';

export const chartOf = ({ host: { element } }: Placed): ChartElement | undefined =>
  element instanceof ChartElement ? element : undefined;

export const isDatabase = ({ host }: Placed): boolean => host.node.localName.endsWith('sql-data');

const OF_HTML =
  /^(?:id|class|style|slot|part|hidden|lang|dir|title|role|tabindex|form|disabled|inert|on.*|(?:data|aria)-.*)$/;

/** A browser passes over an attribute that it does not know. A build can afford to ask. */
function misspelt({ node, attributeNames }: Host): Notice[] {
  return node.getAttributeNames().flatMap((name) => {
    const suggestion = !attributeNames.includes(name) && !OF_HTML.test(name) && closestName(attributeNames, name);
    return suggestion ? warning('unknown-attribute', { name: excerpt(name), suggestion }) : [];
  });
}

/** A page's text, with our elements at work in it. */
export class Page {
  readonly tree: TreeParent;
  readonly elements: readonly Placed[];
  readonly files: Files;
  /** A chart is laid out in its room, and again if it is given another. */
  readonly rooms = new Map<Element, Room>();
  readonly #settings: Settings;
  readonly #byId = new Map<string, Placed>();
  readonly #told = new Set<string>();

  static async of(text: string, settings: Settings): Promise<Page> {
    if (typeof text !== 'string') throw new ChartbookError('bad-input.markup', { found: describeKind(text) });
    return new Page(text, settings, await classesIn(text, settings.prefix));
  }

  private constructor(text: string, settings: Settings, classes: ReadonlyMap<string, ElementClass>) {
    ({ tree: this.tree, placed: this.elements } = parsePage(text, (tag) => classes.get(tag)));
    for (const each of this.elements.toReversed()) if (each.host.node.id) this.#byId.set(each.host.node.id, each);
    this.#settings = settings;
    this.files = new Files(settings, this.tree.querySelector('base[href]')?.getAttribute('href'));
  }

  /** The element, and all that its rows come through. */
  chainOf(last: Placed, options: readonly ('from' | 'join')[] = ['from', 'join']): Placed[] {
    const chain = new Set([last]);
    for (const { host } of chain)
      for (const option of options) {
        const leader = this.#byId.get(host.element[option]?.trim().replace(/^#/, '') ?? '');
        if (leader) chain.add(leader);
      }
    return [...chain];
  }

  /** Those, and the elements whose filters act on them. */
  neededFor(wanted: Placed): Placed[] {
    const needed = new Set(this.chainOf(wanted));
    const filters = this.elements.filter(({ host }) => host.element.linkFilter?.text);
    for (const each of needed)
      for (const filter of filters)
        if (this.chainOf(filter, ['from'])[1] === each) for (const link of this.chainOf(filter)) needed.add(link);
    return this.elements.filter((each) => needed.has(each));
  }

  /** Starts these elements, and does `work` once they have settled. */
  async run<Result>(elements: readonly Placed[], work: () => Result | Promise<Result>): Promise<Result> {
    const database = elements.find(isDatabase)?.host.element;
    if (database && !this.#settings.allowNetwork)
      throw new ChartbookError('network-refused', { url: excerpt(database.src ?? '', 200) });
    const roomOf = (chart: Element): Room | undefined => this.rooms.get(chart);
    offscreens.set(this.tree, { locale: this.#settings.locale, fetch: this.files.fetch, isColor, roomOf });
    try {
      for (const { host } of elements) host.connect();
      do for (const { host } of elements) await host.element.ready;
      while (elements.some(({ host }) => host.element.isUpdatePending));
      return await work();
    } finally {
      for (const { host } of elements) host.disconnect();
    }
  }

  problemOf(placed: Placed, { code, message, line: srcLine }: Pick<Notice, 'code' | 'message' | 'line'>): Problem {
    const source = this.chainOf(placed, ['from']).at(-1) as Placed;
    const [{ src, from }, tag] = [source.host.element, placed.host.node.localName];
    if (!isUnset(src) && isUnset(from))
      return { code, message, tag, line: placed.line, src: excerpt(src, 200), ...(srcLine && { srcLine }) };
    return { code, message, tag, line: srcLine && source.dataLine ? source.dataLine + srcLine - 1 : placed.line };
  }

  warn(placed: Placed, notice: Notice): void {
    this.#settings.onWarning(this.problemOf(placed, notice));
  }

  /** Elements that share a file share its warnings, which are told once. */
  tellWarnings(placed: Placed): void {
    for (const notice of [...misspelt(placed.host), ...placed.host.element.notices].filter(
      ({ level }) => level === 'warning',
    )) {
      const problem = this.problemOf(placed, notice);
      const own = [placed.inside, ...(problem.srcLine ? [problem.src] : [])];
      const keyOf = (source: unknown): string => `${String(source)} ${notice.message}`;
      const sources = [...own, ...this.chainOf(placed).map(({ inside }) => inside)];
      if (!sources.some((source) => this.#told.has(keyOf(source)))) this.#settings.onWarning(problem);
      for (const source of own) this.#told.add(keyOf(source));
    }
  }
}
