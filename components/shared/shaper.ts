import type { ReactiveController, ReactiveElement } from 'lit';
import { memo } from '../../src/cache/memo.js';
import { maskOf, narrowed, rowsIn, type Mask } from '../../src/link/masks.js';
import { warning, type Notice } from '../../src/messages/notice.js';
import { isUnset } from '../../src/options/checks.js';
import { addColumns, additionsOf, pickRows, presented, selectionOf } from '../../src/query/shape.js';
import type { NameList } from '../../src/table/names.js';
import { Presentation, type PresentOptions } from '../../src/table/present.js';
import { Table } from '../../src/table/table.js';
import type { Computed } from '../../src/view/computed.js';
import { lineageOf } from '../../src/view/lineage.js';
import { Follower } from './source/follower.js';
import type { SourceState } from './source/source.js';

export interface ShapeOptions extends PresentOptions {
  readonly join?: string;
  readonly joinOn?: NameList;
  readonly derive?: string;
  readonly where?: string;
  readonly transpose?: string;
}

export interface Shaped {
  /** After every step. */
  readonly table: Table;
  /** Before `where` and `transpose`. */
  readonly whole: Table;
  readonly computed?: Computed;
  /** Where other elements filter the rows: those after every step but that, and which of them pass. */
  readonly linked?: { readonly whole: Table; readonly mask?: Mask };
}

export function isShaping({ join, derive, where, transpose, rename, formats, timeZone }: ShapeOptions): boolean {
  return ![join, derive, where, transpose, rename, formats, timeZone].every(isUnset);
}

/** Takes an element's rows through `join`, `derive`, `where` and the rest. Each step runs again only when its inputs change. */
export class Shaper implements ReactiveController {
  /** How far the element that `join` names has got. */
  joined: SourceState = {};
  readonly #host: ReactiveElement;
  readonly #memos = {
    follower: memo<Follower | undefined>(),
    presentation: memo<Presentation>(),
    base: memo<Omit<Shaped, 'table'>>(),
    whole: memo<Omit<Shaped, 'table'>>(),
    table: memo<Table>(),
    within: memo<Mask | undefined>(),
    linked: memo<Pick<Shaped, 'table' | 'linked'>>(),
  };
  readonly #others = new WeakMap<Table, ReturnType<typeof memo<Table>>>();
  #follower: Follower | undefined;

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  follow(join: string | undefined): void {
    const follower = this.#memos.follower([join], () =>
      isUnset(join) ? undefined : new Follower(this.#host, String(join), () => this.#host.requestUpdate(), 'join'),
    );
    if (follower !== this.#follower) this.#follower?.stop();
    if (this.#host.isConnected) follower?.start();
    this.#follower = follower;
    this.joined = follower?.state ?? {};
  }

  upstreamReady(): Promise<void> | undefined {
    return this.#follower?.upstreamReady();
  }

  hostDisconnected(): void {
    this.#follower?.stop();
  }

  /** Another table of the source's, with the columns that this element would give it. */
  withColumns(rows: Table, options: ShapeOptions): Table {
    const { joinOn, derive, rename, timeZone } = options;
    const other = this.joined.table;
    if (!other && [derive, rename, timeZone].every(isUnset)) return rows;
    const known = this.#others.get(rows) ?? memo<Table>();
    this.#others.set(rows, known);
    return known([other, JSON.stringify([joinOn, derive, rename, timeZone])], () => {
      const presentation = new Presentation({ rename, timeZone });
      const source = presented(rows, presentation);
      return addColumns(source, other, additionsOf(source, other, joinOn, derive), presentation);
    });
  }

  /** The same, less the rows of the source that `mask` leaves out. The steps before that are not done again. */
  masked(shaped: Shaped, where: string | undefined, mask: Mask | undefined): Shaped {
    const { table, whole } = shaped;
    const linked = this.#memos.linked([table, mask], () => {
      const within = this.#memos.within([whole, mask && where], () => {
        const condition = mask && whole.rowCount > 0 ? selectionOf(where, undefined).where : undefined;
        return condition && maskOf(condition, whole);
      });
      const own = mask && within ? narrowed(mask, within) : mask;
      return { table: own ? table.take(rowsIn(own)) : table, linked: { whole: table, mask: own } };
    });
    return { ...shaped, ...linked };
  }

  /**
   * Undefined while there is no table to join. With `keepsIds`, rows that were picked from a larger table stay picked
   * from one, so that what is known of each row outlasts a change of that filter.
   */
  shape(rows: Table, options: ShapeOptions, keepsIds: boolean): Shaped | undefined {
    const { join, joinOn, derive, where, transpose, rename, formats, timeZone } = options;
    if (rows.columns.length === 0) return { table: rows, whole: rows };
    if (this.joined.error) throw this.joined.error;
    const other = this.joined.table;
    if (!isUnset(join) && !other?.columns.length) return undefined;
    const presentation = this.#memos.presentation(
      [JSON.stringify([rename, formats, timeZone])],
      () => new Presentation(options),
    );
    const inputs = [other, String(joinOn), derive, presentation];

    const extend = (table: Table): Omit<Shaped, 'table'> => {
      const source = presented(table, presentation);
      const steps = additionsOf(source, other, joinOn, derive);
      const add = (own: Table): Table => addColumns(own, other, steps, presentation);
      const whole = add(source);
      const names = new Set(
        whole.columns.filter((column, place) => column !== source.columns[place]).map(({ name }) => name),
      );
      return { whole, computed: names.size > 0 ? { names, source, add } : undefined };
    };
    const extended = this.#memos.whole([rows, ...inputs], () => {
      const own = extend(rows);
      const lineage = keepsIds && own.computed ? lineageOf(rows) : undefined;
      if (!lineage || lineage.base === rows) return own;
      const { whole, computed } = this.#memos.base([...inputs, ...lineage.base.columns], () => extend(lineage.base));
      return { whole: new Table(whole.take(lineage.rows).columns, own.whole.notices), computed };
    });

    const { whole } = extended;
    const table = this.#memos.table([whole, where, transpose], () => {
      const picked = pickRows(whole, selectionOf(where, transpose), presentation);
      const notices: Notice[] =
        whole.rowCount > 0
          ? presentation.check(isUnset(transpose) ? whole.columns : [...picked.columns, ...whole.columns])
          : [];
      return notices.length > 0 ? new Table(picked.columns, [...picked.notices, ...notices]) : picked;
    });
    return { table, whole, computed: isUnset(transpose) ? extended.computed : undefined };
  }
}

const STRAY_KEY = warning('no-effect.join-on');

/** What is wrong with the attributes themselves, whatever the rows. */
export function shapeNotices({ join, joinOn }: ShapeOptions): Notice[] {
  return isUnset(join) && !isUnset(joinOn) ? [STRAY_KEY] : [];
}
