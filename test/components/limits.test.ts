import { Table } from '../../components/index.js';
import { assert, findAll, mount, textsOf, warningsOf } from '../support/page.js';

const list = (length, item) => Array.from({ length }, (_, index) => item(index));
const wide = (columns, rows) =>
  Table.from(
    Object.fromEntries(
      list(columns, (column) => [`c${column}`, list(rows, (row) => (((row + 3) * (column + 7) * 7919) % 1009) / 7)]),
    ),
  );
const long = Table.from({
  id: list(30_000, (row) => `r${row}`),
  some: list(30_000, (row) => `g${row % 3000}`),
  few: list(30_000, (row) => `g${row % 997}`),
  u: list(30_000, (row) => ((row * 7919) % 1009) / 7),
  v: list(30_000, (row) => ((row * 104_729) % 997) / 7),
});

describe('work that would hold the page is refused, and its limit named', () => {
  for (const [markup, data, words] of [
    [
      'stats-table analysis="correlation"',
      () => wide(500, 20),
      /500 columns, and the limit for this analysis is 100\./,
    ],
    ['stats-table analysis="pca"', () => wide(2000, 20), /2,000 columns, and the limit for this analysis is 100\./],
    ['stats-table analysis="regression" y="c0"', () => wide(600, 20), /599 terms, and the limit is 500\./],
    [
      'stats-table analysis="regression" y="c0"',
      () => wide(401, 7000),
      /come to 560,000,000, and the limit is 500,000,000/,
    ],
    ['histogram-chart x="v" series="id"', () => long, /30,000 series, and the limit is 20,000\./],
    ['line-graph x="u" y="v" series="id"', () => long, /30,000 series/],
    ['histogram-chart x="v" series="few" bins="1000"', () => long, /bins in all .* the limit is 300,000/],
    ['box-plot x="id" y="v"', () => long, /30,000 boxes, and the limit is 20,000/],
    ['scatter-plot x="u" y="v" series="some" trend', () => long, /3,000 trends, and the limit is 2,000/],
  ])
    it(`<${markup}>`, async () => {
      const { error } = await mount(`<${markup}></${markup.split(' ')[0]}>`, { data: data() });
      assert.equal(error.code, 'over-limit');
      assert.match(error.message, words);
    });

  it('but not once series-limit has cut it down', async () => {
    const chart = await mount('<histogram-chart x="v" series="id" series-limit="3"></histogram-chart>', { data: long });
    assert.isUndefined(chart.error);
  });
});

it('gives a table pages after all, when one page would be too long', async () => {
  const table = await mount('<data-table page-size="0"></data-table>', { data: wide(100, 600) });
  assert.deepEqual([findAll(table, 'tbody tr').length, warningsOf(table)], [500, ['page-too-long']]);
});

it('shows the start of a long result, and keeps it whole', async () => {
  const table = await mount('<stats-table></stats-table>', { data: wide(1300, 5) });
  assert.equal(table.result.rowCount, 1300);
  assert.match(textsOf(table, '[part=remark]')[0], /^The first 1,200 of 1,300 rows are shown\.$/);
});
