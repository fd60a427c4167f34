import { ChartbookError } from '../messages/notice.js';
import type { Server } from './server.js';

/** The most rows, or groups, that one request fetches. */
export const MOST_ROWS = 100_000;

export interface Select {
  readonly values: readonly string[];
  readonly where?: readonly string[];
  readonly groupBy?: readonly string[];
  readonly orderBy?: readonly string[];
  readonly limit?: number;
  readonly offset?: number;
}

/** Gives the cells of each of the `values`. */
export type Result = (value: string) => readonly unknown[];

export type Run = (select: Select, signal: AbortSignal) => Promise<Result>;

/** No result has an alias, since that would hide a column of the same name. Without a `limit`, a result is whole or refused. */
export function runner(server: Server, table: string, conditions: readonly string[]): Run {
  return async ({ values, where = [], groupBy = [], orderBy = [], limit, offset = 0 }, signal) => {
    const unique = [...new Set(values)];
    const clause = (words: string, parts: readonly string[], divider: string): string =>
      parts.length > 0 ? ` ${words} ${[...new Set(parts)].join(divider)}` : '';
    const tests = [...conditions, ...where].filter((test) => test !== '1');
    const clauses =
      clause('WHERE', tests, ' AND ') + clause('GROUP BY', groupBy, ', ') + clause('ORDER BY', orderBy, ', ');
    const rows = await server.ask(
      `SELECT ${unique.join(', ')} FROM ${table}${clauses} LIMIT ${offset}, ${limit ?? MOST_ROWS + 1}`,
      signal,
    );
    if (limit === undefined && rows.length > MOST_ROWS)
      throw new ChartbookError('too-many-rows.groups', { limit: MOST_ROWS });
    return (value) => {
      const place = unique.indexOf(value);
      return rows.map((row) => row[place]);
    };
  };
}
