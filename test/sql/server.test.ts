import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { Server } from '../../src/sql/server.js';
import { signal, useShards } from '../support/shards.js';
import { useServer } from '../support/site.js';
import { rowsOf, typesOf } from '../support/tables.js';

const shards = useShards(async ({ createTable, query }) => {
  await createTable(
    'kinds',
    "n UInt8, id UInt64, price Decimal(9, 2), size Enum8('S' = 1, 'L' = 2), tags Array(String), code FixedString(3), at DateTime('Europe/Berlin'), f Float64",
    'n',
    (shard) =>
      `SELECT ${shard}, ${['7', '18446744073709551615'][shard]}, toDecimal32('1.25', 2), 'L', ['a'], toFixedString('ab', 3), toDateTime(86400), ${['inf', 'nan'][shard]}`,
  );
  await createTable(
    'late',
    'id UInt64',
    'id',
    () => 'SELECT if(number < 900, number, 9007199254740993) FROM numbers(1000)',
  );
  await query('CREATE TABLE default.secret (word String) ENGINE = Memory');
});
const server = (options) => new Server({ url: shards.url, seconds: 30, ...options });
const SLOW = 'SELECT sum(number) FROM system.numbers';

async function untilRunning(count) {
  for (
    let tries = 0;
    Number(await shards.query(`SELECT count() FROM system.processes WHERE query LIKE '${SLOW}%'`)) !== count;
    tries++
  ) {
    assert.ok(tries < 200, `There are never ${count} such queries.`);
    await sleep(50);
  }
}

describe("the manual's user", () => {
  for (const [sql, reason] of [
    ['DROP TABLE shop.kinds', /readonly/],
    ['SELECT * FROM default.secret', /denied/i],
    ['SELECT 1 SETTINGS max_result_rows = 0', /readonly/],
    ["SELECT * FROM file('x', 'CSV', 'a String')", /readonly/],
    ['SELECT number FROM system.numbers LIMIT 3000000', /Limit for result exceeded/],
  ])
    it(`cannot ${sql}`, () => assert.rejects(server().ask(sql, signal), { code: 'sql-error', message: reason }));
});

describe('a connection', () => {
  it("reads ClickHouse's types", async () => {
    const table = await (await shards.open('shop.kinds')).rows('', signal);
    assert.deepEqual(typesOf(table), ['number', 'text', 'number', 'text', 'text', 'text', 'date', 'number']);
    assert.deepEqual(rowsOf(table)[1], [1, '18446744073709551615', 1.25, 'L', "['a']", 'ab', '1970-01-02', null]);
    assert.deepEqual([table.column('f').get(0), table.column('at').style.timeZone], [null, 'Europe/Berlin']);
  });

  it('never rounds a long integer', async () => {
    await assert.rejects((await shards.open('shop.late')).rows('', signal), { message: /types="id:text"/ });
    assert.ok(
      rowsOf(await (await shards.open('shop.late', { texts: ['id'] })).rows('', signal))
        .flat()
        .includes('9007199254740993'),
    );
  });

  it('takes names only as names', async () => {
    await assert.rejects(shards.open('shop.kinds` UNION ALL SELECT 1 --'), { message: /doesn't exist/ });
    await assert.rejects(shards.open('a.b.c'), { code: 'bad-option' });
    const remote = await shards.open('shop.kinds');
    assert.throws(() => remote.shaped({ where: '"sleep(3)" = 0' }), { code: 'unknown-column' });
    assert.throws(() => remote.shaped({ where: "size = 'a\0'" }), { message: /NUL/ });
  });

  it('refuses a user who would get part of a result', () =>
    assert.rejects(shards.open('shop.kinds', { url: shards.url.replace('web', 'lenient') }), {
      code: 'sql-partial',
      message: /skip_unavailable_shards/,
    }));
});

describe('a query', () => {
  it('is shared, and is killed on the server when nobody waits for it', async () => {
    const [own, first, second] = [server(), new AbortController(), new AbortController()];
    const ended = [first, second].map((each) => assert.rejects(own.ask(SLOW, each.signal), { name: 'AbortError' }));
    await untilRunning(1);
    first.abort();
    await sleep(300);
    await untilRunning(1);
    second.abort();
    await Promise.all([...ended, untilRunning(0)]);
  });

  it('is killed when it times out', async () => {
    await assert.rejects(server({ seconds: 0.5 }).ask(SLOW, signal), { code: 'sql-timeout' });
    await untilRunning(0);
  });

  const url = useServer(({ url: path, headers }, response) => {
    if (path.startsWith('/key')) response.end(JSON.stringify({ data: [[headers['x-key']]] }));
    else if (path.startsWith('/late'))
      response.end('{"data":[[1]],"exception":"Code: 241. DB::Exception: Out of memory. (version 26)"}');
    else if (path.startsWith('/cut')) response.write('{"data":[[1],', () => response.destroy());
    else if (path.startsWith('/drop')) response.destroy();
    else response.end('<html>Sign in');
  });

  it('carries fetchOptions', async () =>
    assert.deepEqual(await server({ url: url('/key'), fetchOptions: { headers: { 'x-key': 'k' } } }).ask('', signal), [
      ['k'],
    ]));

  for (const [path, message] of Object.entries({
    late: /Out of memory\.$/,
    cut: /cut short/,
    drop: /could not be reached/,
    page: /not from ClickHouse/,
  }))
    it(`gives no rows for the answer "${path}"`, () =>
      assert.rejects(server({ url: url(`/${path}`) }).ask('', signal), { message }));
});
