import type { Table } from '../table/table.js';
import { areSameTables } from './pair-rows.js';
import type { TableView } from './table-view.js';
import type { ViewOptions } from './view-options.js';

type Source = { readonly table: Table } & Pick<ViewOptions, 'whole' | 'computed'>;

/**
 * Many pages hand `edited` back as their data after each change. The view keeps its source and its history then, so that
 * undo goes on working. It moves on to the last such echo only when other data comes, so that that can change edited cells.
 */
export class Echoes {
  readonly #view: TableView;
  #adopted: Source | undefined;
  #echo: Source | undefined;
  #options: ViewOptions | undefined;
  #data: unknown;

  constructor(view: TableView) {
    this.#view = view;
  }

  /** `data` is what the author gave. While it stays the same, a new source is the same rows in another shape. */
  update(source: Source, data: unknown, options: ViewOptions): void {
    const view = this.#view;
    if (source.table !== (this.#echo ?? this.#adopted)?.table) {
      const isWhole = [source, this.#adopted].every((each) => each && each.whole?.columns[0] === each.table.columns[0]);
      const hasHistory = view.edits.canUndo || view.edits.canRedo;
      if (data !== this.#data && isWhole && hasHistory && areSameTables(view.edited, source.table)) this.#echo = source;
      else {
        this.settle();
        this.#adopted = source;
      }
      this.#data = data;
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
