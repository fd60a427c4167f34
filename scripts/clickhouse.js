// Two shards of ClickHouse on loopback, for the tests, the benchmark and `npm run shards`. Their data lasts until they stop.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from './project.js';

const SERVER = process.env.CLICKHOUSE_SERVER ?? '/usr/sbin/clickhouse-server';
const LOCAL = '<networks><ip>127.0.0.1</ip></networks><quota>default</quota>';

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** The page's user is the one that the manual gives, so that is tested. `lenient` is one that a page must refuse. */
async function usersFile() {
  const [, web] = /```xml\n([^`]*)```/.exec(await readFile(`${ROOT}docs/elements/sql-data.md`, 'utf8'));
  const lenient =
    '<readonly>1</readonly><add_http_cors_header>1</add_http_cors_header><skip_unavailable_shards>1</skip_unavailable_shards>';
  return web
    .replace('<ip>::/0</ip>', '<ip>127.0.0.1</ip>')
    .replace('<profiles>', `$&<default/><lenient>${lenient}</lenient>`)
    .replace('<quotas>', '$&<default/>')
    .replace('<users>', `$&<default><password>test</password>${LOCAL}<profile>default</profile></default>`)
    .replace('<users>', `$&<lenient><password></password>${LOCAL}<profile>lenient</profile></lenient>`);
}

/** `url` is for the read-only user, who sees the database `shop`. */
export async function startShards() {
  if (!existsSync(SERVER))
    throw new Error(`There is no ${SERVER}. Install Debian's clickhouse-server, or set CLICKHOUSE_SERVER.`);
  const folder = await mkdtemp(join(tmpdir(), 'chartbook-shards-'));
  const ports = await freePorts(4);
  const cluster = ports
    .slice(2)
    .map(
      (port) => `<shard><replica><host>127.0.0.1</host><port>${port}</port><password>test</password></replica></shard>`,
    );
  await writeFile(join(folder, 'users.xml'), await usersFile());
  const processes = [];

  async function query(sql, shard = 0) {
    const response = await fetch(`http://127.0.0.1:${ports[shard]}/?password=test`, { method: 'POST', body: sql });
    const text = await response.text();
    if (!response.ok) throw new Error(text);
    return text;
  }

  async function start(shard) {
    const own = join(folder, String(shard));
    await mkdir(own, { recursive: true });
    await writeFile(
      join(own, 'config.xml'),
      `<yandex><logger><level>warning</level><log>${own}/log</log></logger><listen_host>127.0.0.1</listen_host>
      <http_port>${ports[shard]}</http_port><tcp_port>${ports[shard + 2]}</tcp_port><path>${own}/data/</path>
      <users_config>${folder}/users.xml</users_config><mark_cache_size>268435456</mark_cache_size><timezone>Asia/Tokyo</timezone>
      <remote_servers><two>${cluster.join('')}</two></remote_servers></yandex>`,
    );
    processes[shard] = spawn(SERVER, [`--config-file=${own}/config.xml`], { cwd: own, stdio: 'ignore' });
    for (let tries = 0; !(await query('SELECT 1', shard).catch(() => false)); tries++) {
      if (tries > 300 || processes[shard].exitCode !== null)
        throw new Error(`ClickHouse did not start. See ${own}/log.`);
      await sleep(100);
    }
  }

  async function stop(shard) {
    const own = processes[shard];
    if (own.exitCode === null && own.signalCode === null && own.kill('SIGKILL')) await once(own, 'exit');
  }

  /** Makes `shop.<name>` over both shards. `rowsOf(shard)` gives what follows `INSERT INTO`. */
  async function createTable(name, columns, order, rowsOf) {
    const fill = async (shard) => {
      await query(`CREATE TABLE shop.${name}_part (${columns}) ENGINE = MergeTree ORDER BY ${order}`, shard);
      await query(
        `CREATE TABLE shop.${name} AS shop.${name}_part ENGINE = Distributed(two, shop, ${name}_part)`,
        shard,
      );
      await query(`INSERT INTO shop.${name}_part ${rowsOf(shard)}`, shard);
    };
    await Promise.all([0, 1].map(fill));
  }

  process.once('exit', () => processes.forEach((each) => each.kill('SIGKILL')));
  await Promise.all([0, 1].map((shard) => start(shard).then(() => query('CREATE DATABASE shop', shard))));
  const close = () => Promise.all([0, 1].map(stop)).then(() => rm(folder, { recursive: true, force: true }));
  return { url: `http://127.0.0.1:${ports[0]}/?user=web`, query, start, stop, createTable, close };
}

/** Fills `shop.sales` with made-up orders, spread evenly over 2023 and 2024. */
export function createSales(shards, rows) {
  const pick = (names, salt) =>
    `['${names.join("', '")}'][1 + toUInt8(pow(intHash32(id + ${salt}) % 1000 / 1000, 1.6) * ${names.length})]`;
  const [regions, products] = [
    ['North', 'South', 'East', 'West'],
    ['Coffee', 'Tea', 'Cocoa', 'Juice', 'Cake', 'Bread', 'Soup', 'Salad'],
  ];
  return shards.createTable(
    'sales',
    'time DateTime, id UInt64, region String, product String, amount Float64, minutes Float64',
    'time',
    (shard) =>
      `SELECT toDateTime(1672531200 + toUInt32(id / ${rows} * 63158400)), number * 2 + ${shard} AS id, ${pick(regions, 1)}, ${pick(products, 1e9)} AS product,
      round(length(product) * (1.5 + sin(id / ${rows} * 12.6) / 3 + id / ${rows}) + intHash32(id + 2e9) % 600 / 100, 2) AS amount,
      round(amount / 4 + intHash32(id + 3e9) % 300 / 100 + intHash32(id + 35e8) % 300 / 100, 1) FROM numbers(${rows / 2})`.replace(
        /\d+e\d/g,
        Number,
      ),
  );
}
