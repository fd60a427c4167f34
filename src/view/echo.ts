import type { Table } from '../table/table.js';
import { areSameTables } from './pair-rows.js';
import type { TableView } from './table-view.js';
import type { ViewOptions } from './view-options.js';

type Source = { readonly table: Table } & Pick<ViewOptions, 'whole' | 'computed'>;

/** How far an echo may lag behind. Anything later is the page's own choice, such as going back to a saved state. */
const MOST_LAG = { changes: 8, ms: 30_000 };

/**
 * Many pages hand `edited` back as their data after each change. The view keeps its source and its history then, so that
 * undo goes on working. It moves on to the last such echo only when other data comes, so that that can change edited cells.
 */
export class Echoes {
  readonly #view: TableView;
  #adopted: Source | undefined;
  #echo: Source | undefined;
  /** The states of `edited` that have not come back yet. A page that saves first hands them back late, and in any order. */
  #awaited: { table: Table; until: number }[] = [];
  #seen: Table | undefined;
  #last: Table | undefined;
  #options: ViewOptions | undefined;
  #data: unknown;

  constructor(view: TableView) {
    this.#view = view;
  }

  /** `data` is what the author gave. While it stays the same, a new source is the same rows in another shape. */
  update(source: Source, data: unknown, options: ViewOptions): void {
    const view = this.#view;
    const hasHistory = view.edits.canUndo || view.edits.canRedo;
    if (hasHistory && view.edited !== this.#seen)
      this.#awaited.push({ table: view.edited, until: Date.now() + MOST_LAG.ms });
    this.#awaited = this.#awaited.filter(({ until }) => hasHistory && until > Date.now()).slice(-MOST_LAG.changes);
    this.#seen = hasHistory ? view.edited : undefined;
    if (source.table !== this.#last) {
      const isWhole = [source, this.#adopted].every((each) => each && each.whole?.columns[0] === each.table.columns[0]);
      const mayEcho = data !== this.#data && isWhole && hasHistory;
      const place = mayEcho ? this.#awaited.findIndex(({ table }) => areSameTables(table, source.table)) : -1;
      if (mayEcho && areSameTables(view.edited, source.table)) this.#echo = source;
      else if (place < 0) {
        this.settle();
        [this.#adopted, this.#awaited] = [source, []];
      }
      if (place >= 0) this.#awaited.splice(place, 1);
      [this.#data, this.#last] = [data, source.table];
    }
    this.#options = options;
    this.#show(this.#adopted as Source);
  }

  /** Takes the last echo for the source. */
  settle(): void {
    if (this.#echo) this.#show((this.#adopted = this.#echo));
    this.#echo = undefined;
  }

  #show({ table, whole, computed }: Source): void {
    this.#view.update(table, { ...(this.#options as ViewOptions), whole, computed });
  }
}
