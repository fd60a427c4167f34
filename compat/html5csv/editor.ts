import { numberedName } from '../../src/table/names.js';
import { typed } from './cells.js';
import { hostFor, pageJQuery, requirePage } from './page.js';
import { buildTable } from './table.js';
import type { CellHandler, EditorOptions, Row, Shared } from './types.js';

function defaultOptions(rows: readonly Row[], header: boolean | number | undefined): EditorOptions {
  const options: EditorOptions = {
    header,
    itype: 'text',
    isize: 6,
    doneButtonText: 'Done',
    // It gives markup, as any `cell` does, so that a precallback can wrap it.
    cell(row, column, value) {
      const name = ((options.header || options.thead) && String(rows[0][column] ?? '')) || numberedName(column);
      const input = document.createElement('input');
      const attributes = {
        type: options.itype,
        size: options.isize,
        value: value ?? '',
        'data-row': row,
        'data-col': column,
        'aria-label': `${name}, row ${row}`,
      };
      for (const [attribute, text] of Object.entries(attributes)) input.setAttribute(attribute, String(text));
      return input.outerHTML;
    },
  };
  return options;
}

export async function editor(
  shared: Shared,
  id: string,
  header?: boolean | number,
  begin?: number,
  end?: number,
  precallback?: ((options: EditorOptions) => void) | null,
  onCell?: CellHandler | null,
): Promise<void> {
  requirePage('editor');
  const { data } = shared;
  const options = defaultOptions(data.rows, header);
  precallback?.call(shared, options);
  const table = buildTable(data.rows, options, begin, end);
  const done = Object.assign(document.createElement('button'), {
    type: 'button',
    className: 'editorDoneButton',
    textContent: options.doneButtonText,
  });

  // An `onCell` that throws is reported as any listener is, and the editor stays open with its edits.
  const store = ({ target }: Pick<Event, 'target'>): void => {
    const { dataset, value: text } = target as HTMLInputElement;
    if (dataset.row === undefined || dataset.col === undefined) return;
    const [row, column] = [Number(dataset.row), Number(dataset.col)];
    const value = text.trim() === '' ? '' : typed(text);
    if (onCell) onCell.call(shared, row, column, value, data);
    else data.rows[row][column] = value;
  };
  // Capturing also catches the events of scripts, which often do not bubble.
  table.addEventListener('change', store, { capture: true });
  // jQuery's `.change()` calls its own handlers, and sends no event.
  pageJQuery()?.(table).on('change', (event) => event.originalEvent ?? store(event));

  const { host, isNew } = hostFor(id);
  host.replaceChildren(table, done);
  await new Promise<void>((resolve) => {
    done.addEventListener('click', () => {
      if (isNew) host.remove();
      else host.replaceChildren();
      resolve();
    });
  });
}
