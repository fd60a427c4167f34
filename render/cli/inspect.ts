import { chooseForm } from '../../src/chart/auto/auto.js';
import { ChartbookError } from '../../src/messages/notice.js';
import { excerpt } from '../../src/messages/phrase.js';
import type { Column } from '../../src/table/column.js';
import { cellFormat } from '../../src/table/format.js';
import { countOf } from '../../src/table/group.js';
import { rangeOf } from '../../src/table/range.js';
import { rolesOf } from '../../src/table/roles/roles.js';
import type { Table } from '../../src/table/table.js';
import { TreeElement } from '../dom/nodes.js';
import { Page } from '../page.js';
import { parseArguments, REACH_FLAGS } from './arguments.js';
import { attributeFlags, elementOf, onlyPath } from './element.js';
import { nameOf } from './io.js';
import { settingsFrom } from './settings.js';
import { printable, tellOf } from './terminal.js';

const FLAGS = { ...attributeFlags(['csv-data']), ...REACH_FLAGS };

/** The ends of numbers and dates, and the first few of any other values. */
function valuesOf(column: Column, locale: string): string {
  const format = cellFormat(column, locale);
  if (column.type === 'number' || column.type === 'date') {
    const { leastAt, mostAt } = rangeOf(column.numbers);
    const ends = [leastAt, mostAt].filter((row) => row >= 0);
    return [...new Set(ends.map((row) => format(row)))].join(' to ');
  }
  const first = new Set<string>();
  for (let row = 0; row < Math.min(column.length, 10_000) && first.size < 3; row++)
    if (format(row)) first.add(format(row));
  const count = countOf(column);
  return `${count.toLocaleString(locale)} distinct: ${[...first].map((text) => excerpt(text, 20)).join(', ')}${count > first.size ? ', …' : ''}`;
}

/** East Asian characters take two places in a terminal. */
const widthOf = (text: string): number => text.length + (text.match(/[\u2e80-\ud7af\uff01-\uff60]/g)?.length ?? 0);

function aligned(rows: readonly string[][]): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0].map((_, place) => Math.min(40, Math.max(...cells.map((row) => widthOf(row[place])))));
  return cells.map((row) =>
    row
      .map((text, place) => text + ' '.repeat(Math.max(0, widths[place] - widthOf(text))))
      .join('  ')
      .trimEnd(),
  );
}

function columnLines({ columns }: Table, locale: string): string[] {
  const roles = rolesOf(columns);
  const rowOf = (column: Column): string[] => {
    let missing = 0;
    for (let row = 0; row < column.length; row++) if (column.isMissing(row)) missing++;
    return [
      column.name,
      column.type,
      roles.get(column) ?? '',
      missing.toLocaleString(locale),
      valuesOf(column, locale),
    ];
  };
  return aligned([['Column', 'Type', 'Role', 'Missing', 'Values'], ...columns.map(rowOf)]);
}

export async function inspect(given: string[]): Promise<boolean> {
  const args = parseArguments('inspect', given, FLAGS);
  const path = onlyPath('inspect', args);
  const name = nameOf(path);
  const own = settingsFrom(args, ({ src = name, srcLine, message }) => tellOf(src, srcLine, 'warning', message));
  try {
    const drawn = await elementOf(path, args, own, 'csv-data');
    const page = await Page.of(drawn.markup, { ...own, given: drawn.files });
    const placed = page.elements[page.elements.length - 1];
    const { element, node } = placed.host;
    const { table, notices, error } = await page.run(page.elements, () => {
      for (const each of page.elements) page.tellWarnings(each);
      return { table: element.table, notices: element.notices, error: element.error };
    });
    if (error) throw error;
    if (!table?.columns.length) throw new ChartbookError('state.empty-file', { source: name });
    const { locale } = own;
    const form =
      table.rowCount > 0 ? chooseForm(table, {}, { locale, layers: [] }) : { tag: 'data-table', attributes: {} };
    const chosen = Object.entries<string | undefined>(form.attributes).flatMap(([key, value]) =>
      value === undefined ? [] : [[key, value] as const],
    );
    const counted = (count: number, noun: string): string =>
      `${count.toLocaleString(locale)} ${noun}${count === 1 ? '' : 's'}`;
    const lines = [
      `${printable(name)}: ${counted(table.rowCount, 'row')}, ${counted(table.columns.length, 'column')}`,
      '',
      ...columnLines(table, locale),
      '',
      notices.length > 0 ? 'Notices:' : 'No notices.',
      ...notices.map(({ level, code, line, message }) =>
        printable(`  ${level} ${code}${line ? `, line ${line}` : ''}: ${message}`),
      ),
      '',
      'The element that suits it:',
      printable(
        `  ${new TreeElement(form.tag, [...node.attributeValues, ['src', /^https?:/.test(name) ? name : name.replace(/[%#?]/g, encodeURIComponent)], ...chosen]).outerHTML}`,
      ),
    ];
    process.stdout.write(`${lines.join('\n')}\n`);
    return true;
  } catch (thrown) {
    const { line, message } = ChartbookError.wrap(thrown);
    tellOf(name, line, 'error', message);
    return false;
  }
}
