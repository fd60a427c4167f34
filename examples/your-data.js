const source = document.querySelector('#mine');
const form = document.querySelector('form');
const markup = document.querySelector('#markup');
const preview = document.querySelector('#preview');
const copied = document.querySelector('#copied');

/** Larger tables stay in a file beside the page. */
const MOST_INLINE_CELLS = 400;

/** The choices that an element has no use for. */
const UNUSED = {
  'histogram-chart': ['y', 'aggregate'],
  'box-plot': ['aggregate'],
  'data-table': ['x', 'y', 'series', 'aggregate'],
};

function offerColumns() {
  const { columns } = source.table;
  const offers = {
    x: columns,
    y: columns.filter(({ type }) => type === 'number'),
    series: columns.filter(({ type }) => type !== 'number'),
  };
  for (const [name, offered] of Object.entries(offers)) {
    form.elements[name].replaceChildren(
      new Option('Automatic', ''),
      ...offered.map((column) => new Option(column.name, column.name)),
    );
  }
}

/** The element as HTML. The browser's own serialiser escapes the names and the cells. */
function htmlFor(element) {
  const { table } = source;
  const inert = document.implementation.createHTMLDocument();
  // An automatic chart gives the element that it chose.
  if (element.markup) inert.body.innerHTML = element.markup;
  const copy = inert.body.firstElementChild ?? inert.importNode(element);
  copy.removeAttribute('from');
  const isInline = table.rowCount * table.columns.length <= MOST_INLINE_CELLS;
  if (isInline) copy.textContent = `\n${globalThis.Chartbook.writeCsv(table)}`;
  else copy.setAttribute('src', 'data.csv');
  const hint = isInline
    ? ''
    : '<!-- Save your file beside the page as data.csv, and open the page from a web server -->\n';
  const atlas = `chartbook-${copy.getAttribute('shapes') ?? 'world'}.js`;
  const needs = copy.localName === 'geo-map' ? `<!-- Copy ${atlas} beside chartbook.min.js -->\n` : '';
  return `<meta charset="utf-8">\n<script src="chartbook.min.js"></script>\n${needs}${hint}${copy.outerHTML}`;
}

/** What the reader decided, and the type that it gave each column. */
function showReading() {
  const { table } = source;
  document.querySelector('#reading').hidden = !table;
  if (!table) return;
  const count = (number, word) => `${number.toLocaleString('en')} ${word}${number === 1 ? '' : 's'}`;
  const verdict = table.notices.length === 0 ? ' Nothing had to be guessed or set aside.' : '';
  document.querySelector('#size').textContent =
    `${count(table.rowCount, 'row')} and ${count(table.columns.length, 'column')}.${verdict}`;
  document.querySelector('#notices').replaceChildren(
    ...table.notices.map(({ level, message }) =>
      Object.assign(document.createElement('li'), {
        textContent: `${level === 'warning' ? 'Check: ' : ''}${message}`,
      }),
    ),
  );
  const textOf = (value) =>
    value instanceof Date ? value.toISOString().replace('T00:00:00.000Z', '') : String(value ?? '');
  const columns = table.columns.map((column) => ({
    Column: column.name,
    'Read as': column.type,
    'First values': Array.from({ length: Math.min(3, table.rowCount) }, (_, row) => textOf(column.get(row))).join(
      ' · ',
    ),
  }));
  document.querySelector('#columns').data = globalThis.Chartbook.Table.from(columns);
}

async function show() {
  const tag = form.elements.tag.value;
  const element = document.createElement(tag);
  element.setAttribute('from', source.id);
  for (const name of ['x', 'y', 'series', 'aggregate']) {
    const select = form.elements[name];
    select.disabled = UNUSED[tag]?.includes(name) ?? false;
    if (!select.disabled && select.value) element.setAttribute(name, select.value);
  }
  if (tag === 'data-table') element.toggleAttribute('searchable');
  preview.replaceChildren(element);
  copied.textContent = '';
  if (tag === 'auto-chart') await element.ready;
  if (element.isConnected) markup.textContent = source.table ? htmlFor(element) : '';
}

function start() {
  if (source.table) offerColumns();
  showReading();
  show();
}

source.addEventListener('data-load', start);
source.addEventListener('data-error', start);
form.addEventListener('change', show);
document.querySelector('#copy').addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText(markup.textContent);
    copied.textContent = 'Copied.';
  } catch {
    getSelection().selectAllChildren(markup);
    copied.textContent = 'Selected: press Ctrl+C to copy.';
  }
});
start();
