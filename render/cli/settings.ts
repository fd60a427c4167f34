import { isOn } from '../../src/options/checks.js';
import { settingsOf, type Settings } from '../options.js';
import type { Problem } from '../problem.js';
import type { Arguments } from './arguments.js';

/** The options that the flags stand for. */
export function settingsFrom({ flags }: Arguments, onWarning: (warning: Problem) => void, base = '.'): Settings {
  const switchOf = (name: string): boolean | undefined => (flags.has(name) ? isOn(flags.get(name)) : undefined);
  return settingsOf({
    // The check takes text too, and quotes it if it is wrong.
    ...Object.fromEntries(['width', 'scale', 'locale', 'prefix'].map((name) => [name, flags.get(name)])),
    dark: switchOf('dark'),
    base: flags.get('base') ?? base,
    basePath: flags.get('base-path'),
    allowOutside: switchOf('allow-outside'),
    allowNetwork: switchOf('allow-network'),
    onWarning: switchOf('quiet') ? () => undefined : onWarning,
  });
}
