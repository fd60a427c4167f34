// `npm run bench:shaping`: a derived column, a join and a grouping by month. Each figure is the median of 7 runs, in ms.
import { Table } from '../dist/src/data.js';
import { runQuery } from '../dist/src/query/run.js';
import { seededRandom } from '../dist/src/stats/index.js';
import { Column } from '../dist/src/table/column.js';
import { textColumn } from '../dist/src/table/from-values.js';

const KEYS = 1000;
const SIZES = [100_000, 1_000_000, 10_000_000];

/** Rows in no order, over thirty years. */
function tableOf(rows) {
  const random = seededRandom(1);
  const numbers = (make) => ({ values: new Float64Array(rows).map(make) });
  const times = numbers(() => Math.floor(random() * 30 * 365 * 86_400) * 1000);
  return new Table([
    new Column('time', 'date', times),
    new Column('local', 'date', times, { writtenZone: 'UTC', timeZone: 'Europe/Berlin' }),
    textColumn('place', rows, () => `Place ${Math.floor(random() * KEYS)}`),
    new Column(
      'id',
      'number',
      numbers(() => Math.floor(random() * KEYS)),
    ),
    new Column(
      'deaths',
      'number',
      numbers(() => Math.floor(random() * 100)),
    ),
    new Column(
      'people',
      'number',
      numbers(() => 1000 + Math.floor(random() * 1e6)),
    ),
  ]);
}

const places = Table.from(Array.from({ length: KEYS }, (_, key) => ({ key, name: `Place ${key}`, area: key * 3 })));
const byMonth = (column) => (table) => {
  const measures = [{ field: { column: 'deaths' }, aggregate: 'mean' }];
  return runQuery(table, { keys: [{ column, period: 'month' }], measures, merges: true, fill: 'periods' }, 'en');
};

const WORK = {
  'For scale: a copy of one column': (table) => table.column('people').toNumbers(),
  '`rate = deaths / people * 100000`': (table) => table.derive('rate', 'deaths / people * 100000'),
  "`size = if(people > 500000, 'large', 'small')`": (table) =>
    table.derive('size', "if(people > 500000, 'large', 'small')"),
  'Join on text': (table) => table.join(places, 'place = name'),
  'Join on numbers': (table) => table.join(places, 'id = key'),
  'Mean by month': byMonth('time'),
  'The same in Europe/Berlin': byMonth('local'),
};

function timed(work, table) {
  const times = Array.from({ length: 7 }, () => {
    const start = performance.now();
    work(table);
    return performance.now() - start;
  });
  return Math.round(times.sort((a, b) => a - b)[3]).toLocaleString('en');
}

const columns = SIZES.map((rows) => {
  const table = tableOf(rows);
  return Object.values(WORK).map((work) => timed(work, table));
});
console.log(`| Work | ${SIZES.map((rows) => `${rows.toLocaleString('en')} rows`).join(' | ')} |\n|---|---|---|---|`);
Object.keys(WORK).forEach((name, place) =>
  console.log(`| ${name} | ${columns.map((column) => column[place]).join(' | ')} |`),
);
