import { optionNotices } from '../csv/options.js';
import { fileMessages } from '../messages/english/files.js';
import { ChartbookError, warning, type Notice } from '../messages/notice.js';
import { excerpt, phrase, quotedList, usePhrases, type Phrase } from '../messages/phrase.js';
import type { TableSettings } from './reader.js';

/**
 * Every reader imports this file, and so reaches all of the code that reads CSV. A bundler then keeps that code in one
 * piece, where it would cut one for each set of readers that shares a part, which costs a CSV page 2 kB more.
 */
export { LEAST_FOR_PREVIEW, PREVIEW_ROWS } from '../csv/load-csv.js';
export { rawColumn, retypeInSteps } from '../csv/retype.js';

usePhrases(fileMessages);

type Option = keyof TableSettings;

export const LAYOUT_OPTIONS: readonly Option[] = ['headerRow', 'footerRows', 'section'];

/** Warnings of options that there are not, and of those among `unused` that are set. */
export function unusedOptions(
  settings: TableSettings,
  kind: 'workbook' | 'json' | 'parquet' | 'arrow',
  unused: readonly Option[],
): Notice[] {
  const idle = unused.filter((name) => settings[name] !== undefined);
  return [
    ...optionNotices(settings),
    ...idle.map((name) => {
      const option = name.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`);
      return name === 'sheet'
        ? warning('no-effect.sheet')
        : warning('no-effect.format', { option, format: phrase(`file.${kind}`) });
    }),
  ];
}

export interface Named {
  readonly name: string;
}

export function listed(items: readonly Named[]): (string | Phrase)[] {
  return quotedList(items.map(({ name }) => name));
}

const loose = (name: string): string => name.trim().normalize().toLowerCase();

/** What `sheet` asks for, if it is there. Text is a name before it is a number, so `"2024"` finds the sheet of that year. */
export function findSheet<Item extends Named>(
  items: readonly Item[],
  sheet: string | number,
  shortNames: (name: string) => string[] = () => [],
): Item | undefined {
  const wanted = loose(String(sheet));
  const numbered = /^[1-9]\d*$/.test(wanted) ? items.at(Number(wanted) - 1) : undefined;
  const named =
    items.find(({ name }) => name === sheet) ??
    items.find(({ name }) => [name, ...shortNames(name)].some((each) => loose(each) === wanted));
  return typeof sheet === 'number' ? (numbered ?? named) : (named ?? numbered);
}

export function noSuchSheet(items: readonly Named[], sheet: string | number): ChartbookError {
  return new ChartbookError('sheet-missing', { name: excerpt(String(sheet)), names: listed(items) });
}
