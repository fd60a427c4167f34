import { sqlMessages } from '../messages/english/sql.js';
import { ChartbookError } from '../messages/notice.js';
import { excerpt, usePhrases } from '../messages/phrase.js';
import { sqlText } from './escape.js';

usePhrases(sqlMessages);

export type Rows = readonly (readonly unknown[])[];

export interface ServerOptions {
  readonly url: string;
  readonly fetchOptions?: RequestInit | null;
  readonly seconds: number;
}

interface Query {
  readonly rows: Promise<Rows>;
  readonly controller: AbortController;
  waiting: number;
  /** The cells of its result, once it has one. */
  size?: number;
}

/** Results are kept up to this many cells, so that clearing a filter asks for nothing. */
const MOST_KEPT = 1_000_000;

const newId = (): string => `chartbook-${crypto.getRandomValues(new Uint32Array(4)).join('-')}`;

/** The server's words, less its version and the echo of the query. */
function reasonIn(text: string): string {
  const [, words = text] = /DB::(?:Net)?Exception: (?!Received from)(.*)/s.exec(text) ?? [];
  return excerpt(words.split(/, e\.what\(\)| \(version |Stack trace/)[0].trim(), 300);
}

/** An error in mid-stream comes after the rows, with status 200. So only a whole document with no error in it counts. */
function rowsIn(text: string, { ok, status }: Response): Rows {
  let answer: { data?: unknown; exception?: unknown } | null | undefined;
  try {
    answer = JSON.parse(text) as typeof answer;
  } catch {
    answer = { exception: /Code: \d+[.,] .*/s.exec(text.slice(-4000))?.[0] ?? /^Code: \d+[.,] .*/s.exec(text)?.[0] };
  }
  if (String(answer?.exception).includes('All connection tries failed')) throw new ChartbookError('sql-error.shard');
  if (answer?.exception) throw new ChartbookError('sql-error', { reason: reasonIn(String(answer.exception)) });
  if (!ok) throw new ChartbookError('sql-error', { reason: `HTTP ${status}` });
  if (!Array.isArray(answer?.data)) throw new ChartbookError('sql-error.garbled');
  return answer.data as Rows;
}

/** ClickHouse's HTTP interface. Those who ask the same share one query, which is killed when the last of them gives up. */
export class Server {
  readonly #options: ServerOptions;
  readonly #queries = new Map<string, Query>();

  constructor(options: ServerOptions) {
    this.#options = options;
  }

  ask(sql: string, signal: AbortSignal): Promise<Rows> {
    if (signal.aborted) return Promise.reject(signal.reason as Error);
    const query = this.#queries.get(sql) ?? this.#start(sql);
    this.#queries.delete(sql);
    this.#queries.set(sql, query);
    query.waiting++;
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        reject(signal.reason as Error);
        query.waiting--;
        // The request that replaces this one may be about to ask the same.
        setTimeout(() => {
          if (query.waiting > 0 || query.size !== undefined) return;
          this.#forget(sql, query);
          query.controller.abort();
        });
      };
      signal.addEventListener('abort', leave, { once: true });
      void query.rows.then(resolve, reject).finally(() => signal.removeEventListener('abort', leave));
    });
  }

  #start(sql: string): Query {
    const controller = new AbortController();
    const query: Query = { rows: this.#run(sql, controller), controller, waiting: 0 };
    query.rows.then(
      (rows) => {
        query.size = 1000 + rows.length * (rows[0]?.length ?? 0);
        let kept = 0;
        for (const [text, { size }] of [...this.#queries].reverse())
          if (size !== undefined && (kept += size) > MOST_KEPT) this.#queries.delete(text);
      },
      () => this.#forget(sql, query),
    );
    return query;
  }

  #forget(sql: string, query: Query): void {
    if (this.#queries.get(sql) === query) this.#queries.delete(sql);
  }

  /** A POST of plain text needs no preflight. */
  #post(body: string, id: string, signal?: AbortSignal): Promise<Response> {
    const url = new URL(this.#options.url);
    url.searchParams.set('query_id', id);
    return fetch(url, { ...this.#options.fetchOptions, method: 'POST', body, signal });
  }

  async #run(sql: string, controller: AbortController): Promise<Rows> {
    const [id, { seconds }] = [newId(), this.#options];
    const late = new ChartbookError('sql-timeout', { seconds });
    const timer = setTimeout(() => controller.abort(late), Math.min(seconds * 1000, 2 ** 31 - 1));
    let response: Response | undefined;
    let text: string;
    try {
      response = await this.#post(`${sql} FORMAT JSONCompact`, id, controller.signal);
      text = await response.text();
    } catch {
      if (!controller.signal.aborted) throw new ChartbookError(response ? 'sql-error.garbled' : 'sql-unreachable');
      // Closing the connection does not stop the query.
      this.#post(`KILL QUERY WHERE query_id = ${sqlText(id)} ASYNC`, newId()).catch(() => undefined);
      throw controller.signal.reason;
    } finally {
      clearTimeout(timer);
    }
    return rowsIn(text, response);
  }
}
