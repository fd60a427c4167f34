import { splitRegular } from '../../../src/csv/papa.js';
import { wholeOption } from '../../../src/options/checks.js';
import { readNumeral } from '../../numerals.js';
import { cellAt, setCell } from './cells.js';
import type { FileConfig, Item, Row } from './types.js';

/** A soundly quoted cell, a cell whose opening quote is not sound, or a line end with a CR. */
const IRREGULAR = /(?<=^|[,\r\n])(?:("[^"]*(?:""[^"]*)*") *(?=[,\r\n]|$)|("[^,\r\n]*))|\r\n?/g;

/** Our own splitter would drop blank rows and trim cells, and here both count. A broken quote is kept as text. */
function split(text: string): string[][] {
  const regular = text
    .replace(/^\ufeff/, '')
    .replace(
      IRREGULAR,
      (_, sound?: string, broken?: string) => sound ?? (broken ? `"${broken.replaceAll('"', '""')}"` : '\n'),
    );
  const { length } = regular.trimEnd();
  const end = regular.indexOf('\n', length);
  return length === 0 ? [] : splitRegular(end < 0 ? regular : regular.slice(0, end), ',');
}

function typed(text: string): Item {
  if (text === 'true' || text === 'false') return text === 'true';
  const bare = text.replaceAll(',', '').trim();
  const value = bare.endsWith('%') ? readNumeral(bare.slice(0, -1), -2) : readNumeral(bare);
  return Number.isNaN(value) ? text : value;
}

function byIndex<Setting>(settings: Record<number, Setting> | undefined): [number, Setting][] {
  return Object.entries(settings ?? {}).map(([index, setting]) => [Number(index), setting]);
}

export function parseRows(text: string, config: FileConfig): Row[] {
  const records = split(text);
  const [header, footer] = (['headerRows', 'footerRows'] as const).map(
    (name) => wholeOption(name, config[name], 0) ?? 0,
  );
  const separators = new Map(byIndex(config.arrayCols));
  const [placeholders, defaults] = [config.defaultColValues, config.defaultCols].map((settings) =>
    byIndex(settings).filter(([index]) => !separators.has(index)),
  );
  return records.slice(header, Math.max(0, records.length - footer)).map((texts) => {
    const row: Row = texts.map(typed);
    for (const [index, separator] of separators) {
      const list = texts[index]?.trim();
      setCell(row, index, list ? list.split(separator ?? ' ') : []);
    }
    for (const [index, placeholder] of placeholders)
      if (index < row.length && [texts[index], String(row[index])].includes(String(placeholder))) row[index] = '';
    for (const [index, value] of defaults) if (String(cellAt(row, index)).trim() === '') setCell(row, index, value);
    return row;
  });
}
