import type { ReactiveElement } from 'lit';
import { memo } from '../../../src/cache/memo.js';
import { isUnset } from '../../../src/options/checks.js';
import type { Remote } from '../../../src/query/remote.js';
import { NeedsRows } from '../../../src/table/summary.js';
import type { Table } from '../../../src/table/table.js';
import type { ShapeOptions } from '../shaper.js';
import { Task, type TaskState } from '../task.js';

/** What an element asks of a server. */
export interface RemoteRequest {
  /** It is asked again when one of these changes. */
  readonly inputs: readonly unknown[];
  /** Gives the table that the element is to show. It throws `NeedsRows` to get all the rows instead. */
  readonly ask: (signal: AbortSignal) => Promise<Table | undefined>;
}

export interface RemoteAnswer {
  readonly table: Table | undefined;
  /** Set if the table is all the rows: the steps that they have yet to go through. */
  readonly rest?: ShapeOptions;
}

/** Gets an element's result from a server or, failing that, its rows. */
export class RemoteRows {
  readonly task: Task<RemoteAnswer>;
  /** The rows after the element's own `derive` and `where`. Undefined if they are not on a server. */
  shaped: Remote | undefined;
  readonly #shapes = memo<Remote>();

  constructor(host: ReactiveElement) {
    this.task = new Task(host);
  }

  clear(): void {
    this.shaped = undefined;
    this.task.clear();
  }

  sync(source: Remote, options: ShapeOptions, requestFor: (shaped: Remote) => RemoteRequest): TaskState<RemoteAnswer> {
    const { join, joinOn, derive, where, transpose, rename, formats, timeZone } = options;
    const shape = { derive, where, rename, formats, timeZone };
    // The steps after a join may name its columns.
    const isJoined = !isUnset(join);
    const own = isJoined ? source : this.#shapes([source.key, JSON.stringify(shape)], () => source.shaped(shape));
    const blocker = isJoined ? 'join' : isUnset(transpose) ? undefined : 'transpose';
    this.shaped = blocker ? undefined : own;
    const { inputs, ask } = blocker
      ? { inputs: [], ask: () => Promise.reject(new NeedsRows(blocker)) }
      : requestFor(own);
    const rest = isJoined ? { ...shape, join, joinOn, transpose } : { transpose };
    return this.task.sync([own.key, JSON.stringify(rest), ...inputs], async (signal) => {
      try {
        return { table: await ask(signal) };
      } catch (thrown) {
        if (thrown instanceof NeedsRows) return { table: await own.rows(thrown.feature, signal), rest };
        throw thrown;
      }
    });
  }
}
