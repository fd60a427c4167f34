import type { ReactiveElement } from 'lit';
import { memo } from '../../../src/cache/memo.js';
import type { Remote } from '../../../src/query/remote.js';
import type { Column } from '../../../src/table/column.js';
import { MOST_CHOICES } from '../../../src/view/filters.js';
import { MOST_LISTED, valueChoices, type Choices } from '../../../src/view/value-choices.js';
import { Task, type TaskState } from '../task.js';

/** The values that a filter offers of a column on a server: the commonest, or those of them that hold what is typed. */
export class RemoteChoices {
  readonly #task: Task<{ values: Column; isLong: boolean }>;
  readonly #choices = memo<Choices | undefined>();

  constructor(host: ReactiveElement) {
    this.#task = new Task(host);
  }

  get isLoading(): boolean {
    return this.#task.state.isLoading === true;
  }

  sync(remote: Remote, name: string, typed: string, chosen: ReadonlySet<string>, locale: string): TaskState<Choices> {
    const state = this.#task.sync([remote.key, name, typed], async (signal) => {
      const [all, values] = await Promise.all(
        ['', typed].map((text) => remote.commonest(name, text.trim(), MOST_LISTED + 1, signal)),
      );
      return { values, isLong: all.length > MOST_CHOICES };
    });
    const found = state.value?.values.name === name ? state.value : undefined;
    const value = this.#choices([found, locale], () => {
      return (
        found && {
          ...valueChoices(found.values, '', chosen, locale),
          isLong: found.isLong,
          isCut: found.values.length > MOST_LISTED,
        }
      );
    });
    return { ...state, value };
  }
}
