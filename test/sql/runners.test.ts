import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { nameText, quotedText } from '../../src/link/selection.js';
import { needsOf } from '../../src/query/needs.js';
import { runQuery } from '../../src/query/run.js';
import { addColumns, additionsOf, presented } from '../../src/query/shape.js';
import { Presentation } from '../../src/table/present.js';
import { Table } from '../../src/table/table.js';
import { CYCLES, SPANS } from '../../src/values/calendar.js';
import { signal, useShards } from '../support/shards.js';
import { fc, rowsOf } from '../support/tables.js';

/** The runner in the page and the runner on the server answer the same questions, about the same rows. */

const TEXTS = [
  "it's",
  'a\\b',
  "\\'",
  '"q"',
  '`',
  'Zoë',
  'zoe',
  'Straße',
  'a%_',
  '[x]^-',
  "'; DROP TABLE t; --",
  'two\nlines',
  '日本',
  ' pad ',
];
const NAMES = [
  { id: 'id', a: 'a', b: 'b', single: 'single', text: 'text', other: 'other', day: 'day', time: 'time' },
  { id: 'c0', a: 'select', b: "it's \\", single: 'a`b', text: 'na me"', other: 'größe; --', day: '1', time: 'count' },
];
const TYPES = {
  id: 'UInt64',
  a: 'Nullable(Float64)',
  b: 'Int32',
  single: 'Nullable(Float32)',
  text: 'Nullable(String)',
  other: 'String',
  day: 'Nullable(Date)',
  time: 'Nullable(DateTime)',
};
const orNull = (values) => fc.option(values, { freq: 6 });
const hundredths = fc.integer({ min: -2000, max: 2000 }).map((value) => value / 100);
const isoTime = (seconds) => new Date(seconds * 1000).toISOString();
/** Anywhere in three years, or in the hours around a change of the clocks. */
const seconds = fc.oneof(
  fc.integer({ min: 1_640_000_000, max: 1_740_000_000 }),
  fc.integer({ min: -12, max: 12 }).map((step) => 1_698_541_200 + step * 900),
);
const ROWS = fc
  .sample(
    fc.record({
      a: orNull(hundredths),
      b: fc.integer({ min: -4, max: 9 }),
      single: orNull(fc.integer({ min: 0, max: 30 }).map((value) => value / 10)),
      text: orNull(fc.constantFrom(...TEXTS)),
      other: fc.constantFrom('', ...TEXTS.slice(0, 4)),
      day: orNull(seconds.map((value) => isoTime(value).slice(0, 10))),
      time: orNull(seconds),
    }),
    { seed: 23, numRuns: 400, unbiased: true },
  )
  .map((row, id) => ({ id, ...row }));
const KEYS = Object.keys(TYPES);

/** Text goes in as bytes, without the escaping that is under test. Fractions are quotients, as the server reads decimals a little off. */
function literal(key, value) {
  if (value === null || key === 'day') return value ? `'${value}'` : 'NULL';
  if (typeof value === 'string') return `unhex('${Buffer.from(value).toString('hex')}')`;
  return TYPES[key].includes('Float') ? `toFloat${key === 'a' ? 64 : 32}(${Math.round(value * 100)} / 100)` : value;
}

const shards = useShards(async ({ createTable }) => {
  for (const [place, names] of NAMES.entries()) {
    const columns = KEYS.map((key) => `\`${names[key].replace(/[\\`]/g, '\\$&')}\` ${TYPES[key]}`);
    const line = (row) => `(${KEYS.map((key) => literal(key, row[key]))})`;
    await createTable(
      `t${place}`,
      columns.join(),
      names.id,
      (shard) => `VALUES ${ROWS.filter(({ id }) => id % 2 === shard).map(line)}`,
    );
  }
});

function inPage(names, shape) {
  const cell = (row, key) => (row[key] === null ? '' : key === 'time' ? isoTime(row.time) : String(row[key]));
  const table = Table.from(
    Object.fromEntries(
      KEYS.map((key) => [
        names[key],
        ROWS.map((row) =>
          TYPES[key].includes('String')
            ? row[key] || null
            : /Date/.test(TYPES[key])
              ? row[key] && new Date(cell(row, key))
              : row[key],
        ),
      ]),
    ),
  );
  const styled = new Table(
    KEYS.map((key) => table.column(names[key]).restyle({ writtenZone: key === 'time' ? 'UTC' : undefined })),
  );
  const presentation = new Presentation(shape);
  const source = presented(styled, presentation);
  const whole = addColumns(source, undefined, additionsOf(source, undefined, undefined, shape.derive), presentation);
  return shape.where ? whole.where(shape.where) : whole;
}

/** Sums are added in another order, and 32-bit numbers have only seven digits. */
function assertSame(actual, expected, tolerance = 1e-11) {
  const keyOf = (row) =>
    JSON.stringify(row.map((cell) => (typeof cell === 'number' ? Math.round(cell * 1e3 + 0.0137) : cell)));
  const [got, wanted] = [actual, expected].map((rows) => rows.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1)));
  const isNear = (cell, other) =>
    typeof cell === 'number' &&
    typeof other === 'number' &&
    Math.abs(cell - other) <= tolerance * Math.max(1, Math.abs(other));
  assert.deepEqual(
    got.map((row, place) => row.map((cell, at) => (isNear(cell, wanted[place]?.[at]) ? wanted[place][at] : cell))),
    wanted,
  );
}

for (const [place, names] of NAMES.entries()) {
  const name = (...keys) =>
    fc.constantFrom(...keys.map((key) => (key === 'day' ? `"${names.day}"` : nameText(names[key]))));
  const phrase = (...parts) =>
    fc
      .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
      .map((words) => words.join(' '));
  const anyOf = (...words) => fc.constantFrom(...words);
  const [order, equality] = [anyOf('<', '<=', '>', '>=', '=', '!='), anyOf('=', '!=')];
  const text = anyOf(...TEXTS, 'absent').map(quotedText);
  const number = fc.oneof(fc.integer({ min: -5, max: 9 }), anyOf(0.1, 1.3, 2.5, ROWS[0].a ?? 0));
  const date = fc
    .oneof(seconds.map(isoTime), anyOf('2023-10-29', '2023-10-29 02:30', '1950-01-01', '2200-01-01'))
    .map(quotedText);
  const timeZone = anyOf(undefined, 'Europe/Berlin', 'America/St_Johns', 'Pacific/Auckland', '+05:45');
  const { condition } = fc.letrec((tie) => ({
    condition: fc.oneof(
      { maxDepth: 2 },
      phrase(name('a', 'b', 'single'), order, number),
      phrase(name('text', 'other'), equality, fc.oneof(text, fc.constant("''"))),
      phrase(name('text', 'other'), anyOf('in', 'not in'), '(', text, ',', text, ')'),
      phrase(name('a', 'b'), anyOf('in', 'not in'), '(', number, ',', number, ')'),
      phrase(
        name('text', 'other'),
        'contains',
        anyOf('ZOE', 'ë', 'ss', '\\', "'", '%', '_', '[', '^-', ']', '.', '本', 'O\nL').map(quotedText),
      ),
      phrase(name('a', 'single'), 'contains', anyOf("'1'", "'.5'", "'-'", "'x'")),
      phrase(name('day', 'time'), order, date),
      phrase(name(...KEYS), anyOf('is missing', 'is not missing')),
      phrase(name('a'), order, fc.constant(`"${names.b}"`)),
      phrase(name('day'), order, fc.constant(`"${names.time}"`)),
      phrase(name('text'), equality, fc.constant(`"${names.other}"`)),
      phrase('not (', tie('condition'), ')'),
      phrase('(', tie('condition'), anyOf('and', 'or'), tie('condition'), ')'),
    ),
  }));
  const made = fc.letrec((tie) => ({
    number: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(name('a', 'b'), phrase('(', number, ')')),
      phrase('(', tie('number'), anyOf('+', '-', '*', '/'), tie('number'), ')'),
      phrase('(', name('a', 'b'), anyOf('% 3', '^ 2', '^ 0', '^ 0.5'), ')'),
      phrase(anyOf('abs(', 'floor(', 'ceil(', 'round(', 'sqrt(', '-('), name('a', 'b'), ')'),
      phrase(anyOf('round(', 'bin('), name('a'), ',', anyOf(1, 2, -1, 0.1, 0), ')'),
      phrase(anyOf('year(', 'quarter(', 'month(', 'day(', 'weekday(', 'hour('), name('day', 'time'), ')'),
      phrase('days(', name('day'), ',', fc.oneof(name('time'), fc.constant("'2024-01-01'")), ')'),
      phrase(anyOf('coalesce(', 'min(', 'max('), name('a', 'b'), ',', tie('number'), ')'),
      phrase('if(', tie('test'), ',', tie('number'), anyOf(')', ', 7)', ', missing)')),
    ),
    test: fc.oneof(
      { maxDepth: 2 },
      phrase(name('a', 'b'), order, number),
      phrase(name('text', 'other'), equality, text),
      phrase(name('text'), 'in (', text, ',', text, ')'),
      phrase(name('text'), "contains 'OE'"),
      phrase(name('day', 'time'), order, date),
      phrase(name('a', 'text', 'day'), 'is missing'),
      phrase('not (', tie('test'), ')'),
      phrase('(', tie('test'), anyOf('and', 'or'), tie('test'), ')'),
    ),
    text: fc.oneof(
      phrase('concat(', name('text'), ',', text, ',', name('other'), ')'),
      phrase(anyOf('lower(', 'upper('), name('text'), ')'),
      phrase('coalesce(', name('text'), ',', text, ')'),
      phrase('if(', tie('test'), ',', text, ',', name('other'), ')'),
    ),
  }));
  const curves = phrase(anyOf('exp(', 'log(', 'log10('), name('a', 'b'), ')');
  const check = (values, test, share = 0.5) => {
    let opened;
    const run = async (value) => test(await (opened ??= shards.open(`shop.t${place}`)), value);
    return fc.assert(fc.asyncProperty(values, run), {
      numRuns: Math.ceil(fc.readConfigureGlobal().numRuns * share),
      unbiased: true,
    });
  };
  const byKeys = (...columns) => ({ keys: columns.map((column) => ({ column })), parts: new Map() });

  describe(`the two runners, on columns called ${Object.values(names).join(', ')}`, () => {
    it('read the same rows', async () => {
      assert.deepEqual(rowsOf(await (await shards.open(`shop.t${place}`)).rows('', signal)), rowsOf(inPage(names, {})));
    });

    // A summary is all SQL: it rejects if any step would need the rows.
    it('keep the same rows for a condition', () =>
      check(fc.record({ where: condition, timeZone }), async (remote, shape) => {
        const found = await remote.shaped(shape).summary(byKeys(names.id), signal);
        assertSame(rowsOf(found), rowsOf(inPage(names, shape).select([names.id])));
      }));

    it('derive the same values', () =>
      check(
        fc.record({
          derive: phrase('made =', fc.oneof(made.number, made.number, made.test, made.text, curves)),
          timeZone,
        }),
        async (remote, shape) => {
          const expected = inPage(names, shape).select([names.id, 'made']);
          fc.pre(
            expected
              .column('made')
              .toArray()
              .some((value) => value !== null),
          );
          assertSame(rowsOf(await remote.shaped(shape).summary(byKeys(names.id, 'made'), signal)), rowsOf(expected));
        },
      ));

    const field = (...keys) => anyOf(...keys.map((key) => ({ column: names[key] })));
    const periods = fc.record({ column: anyOf(names.day, names.time), period: anyOf(...SPANS, ...CYCLES) });
    const measure = fc.oneof(
      fc.record({ field: field('a', 'b'), aggregate: anyOf('sum', 'mean', 'min', 'max', 'median', 'count') }),
      fc.record({ field: field('day', 'time', 'single'), aggregate: anyOf('min', 'max', 'count') }),
      fc.constant({ field: { made: 'row-count', name: 'rows' } }),
    );
    const bins = anyOf([-20, -10, 0, 10, 20], [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7], [0.5, 1, 2, 4, 8], [-1, 3]).map(
      (edges) => ({ edges, isLog: false }),
    );
    const split = fc.array(field('other', 'text'), { maxLength: 1 });
    const queries = fc.oneof(
      fc.record({
        keys: fc.tuple(fc.oneof(periods, periods, field('b', 'single', 'day')), split).map((keys) => keys.flat()),
        measures: fc.array(measure, { minLength: 1, maxLength: 3 }),
      }),
      fc.record({
        keys: fc.tuple(field('a', 'b', 'single'), split).map((keys) => keys.flat()),
        measures: fc.constant([{ field: { made: 'row-count', name: 'rows' } }]),
        bins,
      }),
    );

    it('give the same answer to a query', () =>
      check(
        fc.tuple(queries, fc.record({ where: fc.option(condition, { nil: undefined, freq: 2 }), timeZone })),
        async (remote, [own, shape]) => {
          const [query, table] = [{ ...own, merges: true }, inPage(names, shape)];
          fc.pre(table.rowCount > 0);
          const answer = (rows) => {
            const { keys, measures } = runQuery(rows, query, 'en');
            return rowsOf(new Table([...keys, ...measures].map((column, at) => column.rename(String(at)))));
          };
          assertSame(answer(await remote.shaped(shape).summary(needsOf(query), signal)), answer(table));
        },
      ));

    it('page through every row once, in the same order', () =>
      check(
        fc.tuple(anyOf('a', 'b', 'day', 'time'), fc.boolean()),
        async (remote, [key, descending]) => {
          const sort = [{ column: remote.sample.column(names[key]), descending }];
          const pages = await Promise.all(
            [0, 150, 300].map((start) => remote.page(sort, start, Math.min(400, start + 150), 400, signal)),
          );
          assert.deepEqual(
            pages.flatMap(rowsOf),
            rowsOf(inPage(names, {}).sort([(descending ? '-' : '') + names[key]])),
          );
        },
        0.04,
      ));

    it('agree where the page has to finish the work', async () => {
      const remote = await shards.open(`shop.t${place}`);
      for (const shape of [
        { derive: `w = week(${nameText(names.time)})`, where: 'w > 40' },
        { where: `${nameText(names.text)} < 'b'` },
      ]) {
        await assert.rejects(remote.shaped(shape).count(signal), ({ feature }) => feature !== undefined);
        assert.deepEqual(rowsOf(await remote.shaped(shape).rows('', signal)), rowsOf(inPage(names, shape)));
      }
    });
  });
}
