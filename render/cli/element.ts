import { ChartElement } from '../../components/chart/chart-element.js';
import { ChartbookError } from '../../src/messages/notice.js';
import { choiceOption } from '../../src/options/checks.js';
import { TreeElement } from '../dom/nodes.js';
import { classOf, DATA_TAGS } from '../elements.js';
import { betweenOption, type Settings } from '../options.js';
import type { Arguments, FlagKind } from './arguments.js';
import { nameOf, readInput } from './io.js';

/** The element that a file and some flags stand for. */

const ELEMENTS = new Map(await Promise.all(DATA_TAGS.map(async (tag) => [tag, await classOf(tag)] as const)));
const TAGS = [...ELEMENTS.keys()].filter((tag) => !['csv-data', 'sql-data', 'data-filter'].includes(tag));
const OF_HTML = ['style', 'dir', 'lang'];
/** These would name an element, and there is no other. */
const WITHOUT_USE = ['from', 'aria-labelledby'];

export const isChartTag = (tag: string): boolean => ELEMENTS.get(tag)?.prototype instanceof ChartElement;

const attributesOf = (tag: string): string[] =>
  [...(ELEMENTS.get(tag)?.observedAttributes ?? []), ...OF_HTML].filter((name) => !WITHOUT_USE.includes(name));

export function attributeFlags(tags = TAGS): Record<string, FlagKind> {
  return Object.fromEntries(tags.flatMap(attributesOf).map((name) => [name, 'attribute']));
}

export interface Drawn {
  readonly tag: string;
  /** The files that it reads, by their `src`. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly element: TreeElement;
  /** The element, after the source of what it joins. */
  readonly markup: string;
}

export function onlyPath(command: string, { paths, flags }: Arguments): string {
  const all = [...paths, ...(flags.has('src') ? [flags.get('src') as string] : [])];
  if (all.length !== 1) throw new ChartbookError('bad-command.one-file', { command, count: all.length });
  return all[0];
}

export async function elementOf(
  path: string,
  { flags }: Arguments,
  settings: Settings,
  usual = 'auto-chart',
): Promise<Drawn> {
  const tag = choiceOption('--tag', flags.get('tag')?.replace(/^<|>$/g, ''), TAGS) ?? usual;
  const [known, own] = [attributeFlags(), attributesOf(tag)];
  const attributes = new Map([...flags].filter(([name]) => Object.hasOwn(known, name)));
  for (const name of attributes.keys())
    if (!own.includes(name))
      throw new ChartbookError('bad-command.elsewhere', {
        tag,
        name,
        tags: TAGS.filter((each) => attributesOf(each).includes(name)).join(', '),
      });
  const height = betweenOption('height', flags.get('height'), 60, 20_000);
  if (height) attributes.set('style', `--chartbook-height:${height}px;${attributes.get('style') ?? ''}`);
  const joined = attributes.get('join');
  const files = new Map<string, Uint8Array>();
  for (const each of joined ? [path, joined] : [path]) files.set(nameOf(each), await readInput(each, settings));
  const element = new TreeElement(tag, [...attributes, ['src', nameOf(path)]]);
  if (joined) element.setAttribute('join', 'joined');
  const source = joined && new TreeElement('csv-data', Object.entries({ id: 'joined', src: nameOf(joined) })).outerHTML;
  return { tag, files, element, markup: (source ?? '') + element.outerHTML };
}
