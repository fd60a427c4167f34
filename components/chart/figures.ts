import { memo } from '../../src/cache/memo.js';
import type { Context, Held } from '../../src/chart/context.js';
import type { Figure } from '../../src/chart/figure/figure.js';
import { heldOf, withHeldAxes } from '../../src/chart/figure/holding.js';
import { LinkedRows } from '../../src/chart/linked-rows.js';
import { standInFor, type ChartRequest, type StandIn } from '../../src/chart/remote-rows.js';
import { ChartbookError } from '../../src/messages/notice.js';
import { NeedsRows } from '../../src/table/summary.js';
import type { Table } from '../../src/table/table.js';
import type { Shaped } from '../shared/shaper.js';

export interface FigureRequest {
  /** The rows that pass the filters of other elements, or a server's result. */
  readonly table: Table;
  /** Set if other elements can filter the rows. */
  readonly linked?: Shaped['linked'];
  readonly isHeld: boolean;
  readonly context: Context;
  /** What the choice of columns depends on, and what else the figure does. */
  readonly options: readonly unknown[];
  readonly reader: readonly unknown[];
}

/** Builds a chart's figure from its rows, or from what stands in for them, and only when its inputs change. */
export class Figures {
  readonly #build: (table: Table, context: Context) => Figure;
  readonly #answers = new WeakMap<Table, StandIn>();
  readonly #memos = {
    linked: memo<LinkedRows | undefined>(),
    standIn: memo<StandIn | undefined>(),
    plain: memo<[Figure, StandIn]>(),
    brushed: memo<Figure>(),
  };
  #held: Held | undefined;
  #last: Figure | undefined;

  constructor(build: (table: Table, context: Context) => Figure) {
    this.#build = build;
  }

  /** Asks a server for what the chart needs. The table that comes back is one to give to `figureOf`. */
  async ask(request: Omit<ChartRequest, 'build'>, context: Context): Promise<Table> {
    const build: ChartRequest['build'] = (table, pinned) => this.#build(table, { ...context, pinned });
    const standIn = await standInFor({ ...request, build });
    // Only the drawing shows whether a summary is enough.
    if (standIn.table.rowCount > 0) build(standIn.table, standIn.pinned).plotted();
    this.#answers.set(standIn.table, standIn);
    return standIn.table;
  }

  /** Undefined if there are no rows to draw. */
  figureOf({ table, linked, isHeld, context, options, reader }: FigureRequest): Figure | undefined {
    const memos = this.#memos;
    const rows = linked && memos.linked([linked.whole, ...options], () => this.#linkedRows(linked.whole, context));
    const standIn = this.#answers.get(table) ??
      memos.standIn([rows, linked?.mask, isHeld], () => rows?.standIn(linked?.mask, isHeld)) ?? { table };
    if (standIn.table.rowCount === 0) return undefined;

    const [plain, used] = memos.plain([standIn.table, isHeld, ...options, ...reader], () => {
      this.#held = isHeld && this.#last ? heldOf(this.#last) : undefined;
      const unbrushed = { ...context, brushed: undefined };
      try {
        return [this.#from(standIn, unbrushed), standIn];
      } catch (thrown) {
        if (!(thrown instanceof NeedsRows) || standIn.table === table) throw thrown;
        return [this.#from({ table }, unbrushed), { table }];
      }
    });
    this.#last = plain;
    const { brushed } = context;
    const window = brushed && plain.brushing()?.isVeiled ? plain.brushing()?.windowOf(brushed) : undefined;
    return !brushed || (window?.x ?? window?.y)
      ? plain
      : memos.brushed([plain, brushed], () => this.#from(used, context));
  }

  #from({ table, pinned, remarks }: StandIn, context: Context): Figure {
    const built = this.#build(table, { ...context, pinned, held: this.#held });
    const figure = this.#held ? withHeldAxes(built, this.#held) : built;
    return remarks
      ? (Object.create(figure, { remarks: { value: [...remarks, ...figure.remarks] } }) as Figure)
      : figure;
  }

  /** All the rows may be too many to draw, where those that pass are not. */
  #linkedRows(whole: Table, context: Context): LinkedRows | undefined {
    try {
      return whole.rowCount > 0
        ? new LinkedRows(whole, this.#build(whole, { ...context, brushed: undefined }))
        : undefined;
    } catch (thrown) {
      if (thrown instanceof ChartbookError) return undefined;
      throw thrown;
    }
  }
}
