import { fileURLToPath } from 'node:url';
import { resolve } from 'node:path';
import { localeOption } from '../components/shared/language.js';
import { renderMessages } from '../src/messages/english/render.js';
import { ChartbookError } from '../src/messages/notice.js';
import { phrase, usePhrases } from '../src/messages/phrase.js';
import { badOption, isUnset, requireFunction } from '../src/options/checks.js';
import { problemText, type Problem } from './problem.js';

usePhrases(renderMessages);

export interface RenderOptions {
  /** In pixels. Of a picture, it is the whole width, and 720 by default. For a page, it is the width to draw exactly. */
  readonly width?: number;
  /** Draws for a dark background. */
  readonly dark?: boolean;
  /** For elements with no `locale` and no `lang` around them. The default is `en`. */
  readonly locale?: string;
  /** The folder that `src` is read from, and must stay in. The default is the current one. */
  readonly base?: string | URL;
  /** The path of the page in `base`, which relative addresses start from. */
  readonly page?: string;
  /** The path under which `base` is served, such as `/blog/`. The default is `/`. */
  readonly basePath?: string;
  /** Lets `src` name a file outside `base`. */
  readonly allowOutside?: boolean;
  /** Lets `src` name an http address, and `<sql-data>` ask its server. */
  readonly allowNetwork?: boolean;
  /** As for `defineElements`. */
  readonly prefix?: string;
  /** Gets each warning. The default writes it to the console. */
  readonly onWarning?: (warning: Problem) => void;
}

export interface PngOptions extends RenderOptions {
  /** How many of the PNG's pixels there are to one of `width`. The default is 2. */
  readonly scale?: number;
}

export interface PrerenderOptions extends RenderOptions {
  /** Gets each error, whose element is then left as it is. Without it, the first error rejects the promise. */
  readonly onError?: (error: Problem) => void;
}

export interface Settings extends PngOptions, PrerenderOptions {
  readonly locale: string;
  readonly base: string;
  readonly onWarning: (warning: Problem) => void;
  /** Files that are already at hand, by their `src`. */
  readonly given?: ReadonlyMap<string, Uint8Array>;
}

export const WIDTHS = { least: 200, most: 4000 };

const COMMON = [
  'width',
  'dark',
  'locale',
  'base',
  'page',
  'basePath',
  'allowOutside',
  'allowNetwork',
  'prefix',
  'onWarning',
  'scale',
  'onError',
];

export function betweenOption(option: string, value: unknown, least: number, most: number): number | undefined {
  if (isUnset(value)) return undefined;
  const number = typeof value === 'string' ? Number(value) : value;
  if (typeof number === 'number' && number >= least && number <= most) return number;
  throw badOption(option, value, phrase('allowed.between', { least, most }));
}

function folderOf(base: unknown): string {
  if (typeof base !== 'string' && !(base instanceof URL && base.protocol === 'file:'))
    throw badOption('base', base, phrase('allowed.folder'));
  return resolve(String(base).startsWith('file:') ? fileURLToPath(base) : String(base));
}

export function settingsOf(options: (PngOptions & PrerenderOptions) | null | undefined): Settings {
  const given = options ?? {};
  if (typeof given !== 'object')
    throw new ChartbookError('bad-option.name', { option: String(given), options: COMMON });
  const unknown = Object.keys(given).find((name) => !COMMON.includes(name));
  if (unknown) throw new ChartbookError('bad-option.name', { option: unknown, options: COMMON });
  for (const name of ['dark', 'allowOutside', 'allowNetwork'] as const)
    if (typeof (given[name] ?? false) !== 'boolean') throw badOption(name, given[name], phrase('allowed.boolean'));
  for (const name of ['onWarning', 'onError'] as const) if (given[name]) requireFunction(name, given[name]);
  const width = betweenOption('width', given.width, WIDTHS.least, WIDTHS.most);
  return {
    ...given,
    width: width && Math.round(width),
    scale: betweenOption('scale', given.scale, 0.25, 8),
    locale: localeOption(given.locale) ?? 'en',
    base: folderOf(given.base ?? '.'),
    onWarning: given.onWarning ?? ((warning) => console.warn(problemText(warning, 'warning'))),
  };
}
