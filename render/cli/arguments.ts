import { ChartbookError } from '../../src/messages/notice.js';
import { excerpt } from '../../src/messages/phrase.js';
import { closestName } from '../../src/table/names.js';

/** `node:util` has a parser, but it knows no flag whose value may be left out, and refuses values such as `-5`. */

/** A switch takes no value but `true` or `false`. An attribute may go without one, as in HTML. */
export type FlagKind = 'switch' | 'value' | 'attribute';

export interface Arguments {
  readonly paths: readonly string[];
  /** Empty for one that has no value. */
  readonly flags: ReadonlyMap<string, string>;
}

export const REACH_FLAGS = {
  base: 'value',
  'base-path': 'value',
  'allow-outside': 'switch',
  'allow-network': 'switch',
  quiet: 'switch',
  locale: 'value',
} as const;

const isFlag = (text: string): boolean => text.startsWith('--') || text === '-o';

export function parseArguments(
  command: string,
  args: readonly string[],
  kinds: Readonly<Record<string, FlagKind>>,
): Arguments {
  const [paths, flags] = [[] as string[], new Map<string, string>()];
  /** The attributes that took the next word, which may have been the file. */
  const takers: string[] = [];
  for (let at = 0; at < args.length; at++) {
    if (args[at] === '--') {
      paths.push(...args.slice(at + 1));
      break;
    }
    const [, name, attached] = /^--?([^=]+)(?:=([^]*))?$/.exec(args[at].replace(/^-o(?==|$)/, '--output')) ?? [];
    if (name === undefined) {
      paths.push(args[at]);
      continue;
    }
    if (!Object.hasOwn(kinds, name)) {
      const near = closestName(Object.keys(kinds), name);
      const suggestion = near && Math.abs(near.length - name.length) < 4 ? near : undefined;
      throw new ChartbookError(suggestion ? 'bad-command.near' : 'bad-command.flag', {
        command,
        name: excerpt(name),
        suggestion,
      });
    }
    if (flags.has(name)) throw new ChartbookError('bad-command.twice', { name });
    const next = args.at(at + 1);
    const takesNext =
      attached === undefined &&
      next !== undefined &&
      (kinds[name] === 'switch' ? /^(?:true|false)$/.test(next) : !isFlag(next));
    const value = takesNext ? args[++at] : attached;
    if (!value && kinds[name] === 'value') throw new ChartbookError('bad-command.value', { name });
    if (takesNext && kinds[name] === 'attribute') takers.push(name);
    flags.set(name, value ?? '');
  }
  const taker =
    paths.length === 0 &&
    !flags.has('src') &&
    takers.findLast((name) => /^-$|\.[a-z]\w*$/i.test(flags.get(name) ?? ''));
  if (taker) {
    paths.push(flags.get(taker) as string);
    flags.set(taker, '');
  }
  return { paths, flags };
}
