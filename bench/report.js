// Prints the medians of a run as Markdown tables.
const TABULATOR = 'papaparse + Tabulator';
const AG_GRID = 'papaparse + AG Grid';
const UPLOT = 'papaparse + uPlot';

/** [work, suite, our figure, peer, the ratio to reach, the peer's figure if it is another] */
const COMPARISONS = [
  ['Line graph, 1M rows', 'line', 'load.ms', UPLOT, 0.65],
  ['The same, with ISO timestamps', 'timestamps', 'load.ms', UPLOT],
  ['The same, with `;`, decimal commas and CRLF', 'european', 'load.ms', UPLOT],
  ['Line graph, 10M rows', 'line-huge', 'load.ms', UPLOT],
  ['Line graph, 1,000 rows', 'line-small', 'load.ms', UPLOT, 1.2],
  ['100 line graphs of 100 rows', 'many-charts', 'load.ms', UPLOT],
  ['Scatter plot, 1M rows', 'scatter', 'load.ms', 'papaparse + ECharts', 0.3],
  ['Heat map, 1M rows', 'heat', 'load.ms', 'our scatter plot', 1],
  ['Table, 1M rows', 'table', 'load.ms', TABULATOR, 0.5],
  ['Its first rows', 'table', 'load.firstRows', TABULATOR, 0.1, 'load.ms'],
  ['Its memory, in MB', 'table', 'load.heap', TABULATOR, 0.45],
  ['Sort by number', 'table', 'sortNumber.ms', AG_GRID, 0.1],
  ['Sort by text', 'table', 'sortText.ms', AG_GRID, 0.35],
  ['First search of all columns', 'table', 'search.ms', TABULATOR, 0.25],
  ['Search for digits', 'table', 'searchDigits.ms', TABULATOR],
  ['Table of accented and CJK text, 1M rows', 'accented', 'load.ms', TABULATOR],
  ['Its sort by text', 'accented', 'sortText.ms', TABULATOR],
  ['Its first search', 'accented', 'search.ms', TABULATOR],
];

/** [work, suite, the contender with that format, the one with CSV] */
const FORMATS = [
  ['Parquet, 1M rows, as a line graph', 'line', 'Parquet', 'Chartbook'],
  ['Parquet, 1M rows, as a table', 'table', 'Parquet', 'Chartbook'],
  ['Workbook, 100,000 rows, as a table', 'workbook', 'Chartbook', 'the same as CSV'],
];

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

const shown = (value, digits = 0) =>
  Number.isNaN(value)
    ? ''
    : value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });

function print(header, rows) {
  console.log(`\n${[header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}

export function report(samples) {
  const figure = (suite, name, path) => {
    const [step, key] = path.split('.');
    const runs = samples.filter((sample) => sample.suite === suite && sample.name === name);
    return median(runs.flatMap((sample) => sample[step]?.[key] ?? []));
  };
  const suites = new Set(samples.map(({ suite }) => suite));
  print(
    ['Work', 'Chartbook', 'Peer', 'Its figure', 'Ratio', 'Target'],
    COMPARISONS.filter(([, suite]) => suites.has(suite)).map(([work, suite, path, peer, target, peerPath = path]) => {
      const [ours, theirs] = [figure(suite, 'Chartbook', path), figure(suite, peer, peerPath)];
      return [
        work,
        shown(ours),
        peer,
        shown(theirs),
        shown(ours / theirs, 2),
        target ? `${target}${ours / theirs > target ? ', missed' : ''}` : '',
      ];
    }),
  );
  const formats = FORMATS.filter(([, suite, name]) =>
    samples.some((each) => each.suite === suite && each.name === name),
  );
  if (formats.length > 0)
    print(
      ['File', 'Time', 'The same as CSV', 'Ratio', 'Longest task'],
      formats.map(([work, suite, name, csv]) => {
        const [own, plain] = [name, csv].map((each) => figure(suite, each, 'load.ms'));
        const task = figure(suite, name, 'load.task');
        return [work, shown(own), shown(plain), shown(own / plain, 2), task === 0 ? 'under 50' : shown(task)];
      }),
    );
  if (suites.has('table'))
    print(
      ['Work', 'Chartbook', 'Target'],
      [['Grouping 1M rows, with two totals', shown(figure('table', 'Chartbook', 'group.ms')), '300']],
    );
  print(
    ['Suite', 'Longest task', "The best peer's", 'Hover', 'Key step', 'Scroll'],
    [...suites].map((suite) => {
      const peers = samples.filter((sample) => sample.suite === suite && sample.name.startsWith('papaparse'));
      const best = peers.length > 0 ? Math.min(...peers.map(({ name }) => figure(suite, name, 'load.task'))) : NaN;
      const tasks = [figure(suite, 'Chartbook', 'load.task'), best].map((time) =>
        time === 0 ? 'under 50' : shown(time),
      );
      return [
        suite,
        ...tasks,
        ...['hover', 'key', 'scroll'].map((move) => shown(figure(suite, 'Chartbook', `moves.${move}`), 1)),
      ];
    }),
  );
  if (suites.has('line'))
    console.log(`\nThe line file's download alone: ${shown(figure('line', 'download alone', 'load.ms'))} ms.`);
  for (const { suite, name, ...steps } of samples) {
    for (const [step, { failed }] of Object.entries(steps))
      if (failed) console.log(`Failed: ${suite}, ${name}, ${step}: ${failed}`);
  }
}
