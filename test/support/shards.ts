import { after, before } from 'node:test';
import { startShards } from '../../scripts/clickhouse.js';
import { connect } from '../../src/sql/connect.js';

export const { signal } = new AbortController();

/** Starts two shards for a file's tests, and has `fill` make their tables. */
export function useShards(fill) {
  const shards = {};
  before(async () => fill(Object.assign(shards, await startShards())));
  after(() => shards.close());
  shards.open = (tableName, options) => connect({ url: shards.url, tableName, seconds: 30, ...options }, signal);
  return shards;
}
