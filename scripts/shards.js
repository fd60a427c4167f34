// `npm run shards [ROWS]`: starts two shards of ClickHouse, fills them, and serves a dashboard on them until it is stopped.
import { createSales, startShards } from './clickhouse.js';
import { salesDashboard } from './sales-dashboard.js';

const rows = Number(process.argv[2] ?? 2_000_000);
if (!(rows > 0 && rows % 2 === 0)) throw new Error('Give the number of rows as an even number, such as 1e7.');
const shards = await startShards();
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => shards.close().then(() => process.exit()));
await import('./build.js');
await createSales(shards, rows);

const page = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Orders on two shards</title><link rel="icon" href="data:,"><link rel="stylesheet" href="style.css">
<script src="dist/chartbook.min.js"></script><main><h1>Made-up orders on two shards</h1>${salesDashboard(shards.url)}</main>`;
const { serveExamples } = await import('./server.js');
const { address } = await serveExamples(Number(process.env.PORT ?? 0), { '/shards.html': page });
console.log(
  `The dashboard: ${address}shards.html\nClickHouse: ${shards.url}\nType 1 or 2 and Enter to stop that shard, or to start it again.`,
);

const stopped = new Set();
for await (const line of process.stdin) {
  const shard = Number(line) - 1;
  if (shard !== 0 && shard !== 1) continue;
  await (stopped.delete(shard) ? shards.start(shard) : stopped.add(shard) && shards.stop(shard));
  console.log(`Shard ${shard + 1} is ${stopped.has(shard) ? 'stopped' : 'running'}.`);
}
