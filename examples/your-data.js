const source = document.querySelector('#mine');
const form = document.querySelector('form');
const markup = document.querySelector('#markup');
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
  const copy = document.implementation.createHTMLDocument().importNode(element);
  copy.removeAttribute('from');
  const isInline = table.rowCount * table.columns.length <= MOST_INLINE_CELLS;
  if (isInline) copy.textContent = `\n${globalThis.Chartbook.writeCsv(table)}`;
  else copy.setAttribute('src', 'data.csv');
  const hint = isInline
    ? ''
    : '<!-- Save your file beside the page as data.csv, and open the page from a web server -->\n';
  return `<meta charset="utf-8">\n<script src="chartbook.min.js"></script>\n${hint}${copy.outerHTML}`;
}

function show() {
  const tag = form.elements.tag.value;
  const element = document.createElement(tag);
  element.setAttribute('from', source.id);
  for (const name of ['x', 'y', 'series', 'aggregate']) {
    const select = form.elements[name];
    select.disabled = UNUSED[tag]?.includes(name) ?? false;
    if (!select.disabled && select.value) element.setAttribute(name, select.value);
  }
  if (tag === 'data-table') element.toggleAttribute('searchable');
  document.querySelector('#preview').replaceChildren(element);
  markup.textContent = source.table ? htmlFor(element) : '';
  copied.textContent = '';
}

function start() {
  if (source.table) offerColumns();
  show();
}

source.addEventListener('data-load', start);
source.addEventListener('data-error', show);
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
