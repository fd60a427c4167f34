// Runs in the page of chart-recorder.ts. It reads a chart through its public interface alone.

const CHARTS = 'bar-chart, line-graph, scatter-plot, histogram-chart, box-plot';
const SIGNIFICANT_DIGITS = 12;
/** A longer list of numbers is recorded as a digest. */
const LONGEST_LIST = 12;

/** A value that JSON can hold, and that tells a date from its text and NaN from null. */
function plain(value) {
  if (typeof value === 'number')
    return Number.isFinite(value) ? Number(value.toPrecision(SIGNIFICANT_DIGITS)) : `Number(${value})`;
  if (value instanceof Date) return `Date(${value.toISOString().replace('T00:00:00.000Z', '')})`;
  return value === undefined ? '(undefined)' : value;
}

async function digest(values) {
  const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(JSON.stringify(values)));
  return Array.from(new Uint8Array(hash, 0, 6), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

const rowsOf = (table) => table.toRows().map((row) => row.map(plain));

async function describeTable(table) {
  const rows = rowsOf(table);
  return {
    columns: table.columns.map(({ name, type }) => `${name}: ${type}`),
    count: table.rowCount,
    first: rows[0] ?? null,
    last: rows.at(-1) ?? null,
    digest: await digest(rows),
  };
}

async function describeFigures(value) {
  if (typeof value !== 'object' || value === null || value instanceof Date) return plain(value);
  if (ArrayBuffer.isView(value) || (value.length > LONGEST_LIST && typeof value[0] === 'number'))
    return `${value.constructor.name}(${value.length}) ${await digest(Array.from(value, plain))}`;
  if (Array.isArray(value)) return Promise.all(value.map(describeFigures));
  const entries = Object.entries(value).map(async ([key, each]) => [key, await describeFigures(each)]);
  return Object.fromEntries(await Promise.all(entries));
}

/** Each detail with all its own keys. The columns of `rows` are given only where they differ from the last ones. */
async function describeSelections(selections) {
  const described = [];
  let lastColumns;
  for (const [key, detail] of selections) {
    const figures = Object.fromEntries(Object.entries(detail).map(([name, value]) => [name, plain(value)]));
    const columns = detail.rows.columns.map(({ name }) => name);
    const rows = [detail.rows.rowCount, await digest(rowsOf(detail.rows))];
    if (JSON.stringify(columns) !== lastColumns) rows.push(columns);
    lastColumns = JSON.stringify(columns);
    described.push([key, { ...figures, rows }]);
  }
  return described;
}

/** Charts in shadow trees count too, since a block of code shows its chart there. */
const chartsIn = (root) =>
  [...root.querySelectorAll('*')].flatMap((element) =>
    element.matches(CHARTS) ? element : element.shadowRoot ? chartsIn(element.shadowRoot) : [],
  );

const nextFrame = () => new Promise(requestAnimationFrame);

let chart;
let lastMove;
let selections;

addEventListener('keydown', ({ key }) => key !== 'Enter' && (lastMove = key), { capture: true });

/** Waits for the page's one chart, and focuses it. Returns whether it has a navigator to take keys. */
export async function focusChart(neverReady) {
  await Promise.all([...document.querySelectorAll(neverReady ? 'html' : '*')].map(({ ready }) => ready));
  const deadline = performance.now() + 5000;
  while (chartsIn(document).length === 0 && performance.now() < deadline) await nextFrame();
  const charts = chartsIn(document);
  if (charts.length !== 1) throw new Error(`A case needs one chart, and this has ${charts.length}.`);
  [chart] = charts;
  chart.closest('details')?.setAttribute('open', '');
  await (neverReady ? nextFrame() : chart.ready);

  const heard = (selections = []);
  chart.addEventListener('point-select', ({ detail }) => heard.push([lastMove, detail]));
  const navigator = chart.shadowRoot.querySelector('[part~=navigator]');
  navigator?.focus();
  return navigator !== null;
}

export async function describeChart() {
  return {
    error: chart.error?.code ?? null,
    plotted: chart.plotted ? await describeTable(chart.plotted) : plain(chart.plotted),
    statistics: await describeFigures(chart.statistics),
    selected: await describeSelections(selections),
  };
}
