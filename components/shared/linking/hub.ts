import type { ReactiveElement } from 'lit';
import { memo } from '../../../src/cache/memo.js';
import { allOf, maskOf, rowsIn, type Mask } from '../../../src/link/masks.js';
import { ChartbookError } from '../../../src/messages/notice.js';
import type { Remote, RemoteShape } from '../../../src/query/remote.js';
import type { Column } from '../../../src/table/column.js';
import type { Table } from '../../../src/table/table.js';
import { parseWhere } from '../../../src/table/where/parse.js';

/** The filter of a brush or a control. */
export interface LinkFilter {
  /** A `where` condition, or empty. */
  readonly text: string;
  readonly isDragging?: boolean;
  /** In words. Until its element has columns of its own, it goes by these. */
  readonly describe: (columns: readonly Column[]) => string;
  readonly clear: () => void;
}

/** An element that follows a source. */
export interface Member extends ReactiveElement, RemoteShape {
  /** Undefined if it is no element that filters. */
  readonly linkFilter: LinkFilter | undefined;
  /** The source's rows with the columns that this element gives them, which its filter may name. */
  withOwnColumns(table: Table): Table;
}

export interface Link extends LinkFilter {
  readonly member: Member;
}

/** A filter that is wrong is its owner's error, and leaves the other elements as they are. */
function unlessWrong<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof ChartbookError) return undefined;
    throw thrown;
  }
}

function remembered<Key extends object, Value>(known: WeakMap<Key, Value>, key: Key, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as Value;
}

/** The filters of the elements that follow one source, and the rows that pass them. */
export class Hub {
  readonly members = new Set<Member>();
  /** As they were at the source's last update. It is replaced at each change. */
  links: readonly Link[] = [];
  readonly #host: Member;
  readonly #own = new WeakMap<Table, WeakMap<Member, ReturnType<typeof memo<Mask | undefined>>>>();
  readonly #joint = new WeakMap<Table, Map<string, ReturnType<typeof memo<Mask | undefined>>>>();
  readonly #picked = new WeakMap<Mask, Table>();

  constructor(host: Member) {
    this.#host = host;
  }

  get isActive(): boolean {
    return this.links.some(({ text }) => text);
  }

  /** Call when a member has come or gone, or its filter may have changed. */
  check(): void {
    if (!this.#isSame(this.#current(false))) this.#host.requestUpdate();
  }

  /** A server is asked only when a drag has ended. */
  sync(isRemote: boolean): void {
    const links = this.#current(isRemote);
    if (!this.#isSame(links)) this.links = links;
  }

  /** Which rows pass every filter but that of `except`. Undefined if there is no such filter. */
  maskFor(table: Table, except: Member): Mask | undefined {
    const links = this.links.filter(({ member, text }) => text && member !== except);
    const masks = links.flatMap(({ member, text }) => {
      const own = unlessWrong(() => (member === this.#host ? table : member.withOwnColumns(table)));
      const known = remembered(
        remembered(this.#own, table, () => new WeakMap()),
        member,
        () => memo<Mask | undefined>(),
      );
      return known([own, text], () => own && unlessWrong(() => maskOf(parseWhere(text), own))) ?? [];
    });
    const joint = remembered(this.#joint, table, () => new Map<string, ReturnType<typeof memo<Mask | undefined>>>());
    const key = String(this.links.findIndex(({ member, text }) => text && member === except));
    if (!joint.has(key)) joint.set(key, memo());
    return joint.get(key)?.(masks, () => allOf(masks));
  }

  rowsFor(table: Table, except: Member): Table {
    const mask = this.maskFor(table, except);
    return mask ? remembered(this.#picked, mask, () => table.take(rowsIn(mask))) : table;
  }

  remoteFor(remote: Remote, except: Member): Remote {
    return this.links.reduce((rows, { member, text: where }) => {
      const { derive, rename, timeZone } = member === this.#host ? ({} as RemoteShape) : member;
      return (
        (where && member !== except && unlessWrong(() => rows.linked({ derive, rename, timeZone, where }))) || rows
      );
    }, remote);
  }

  /** The source's own brush filters the elements that follow it. */
  #current(waitsForDrags: boolean): Link[] {
    return [...(this.members.size > 0 ? [this.#host] : []), ...this.members].flatMap((member) => {
      const filter = member.linkFilter;
      const before =
        filter?.isDragging && waitsForDrags ? this.links.find((link) => link.member === member) : undefined;
      return before ?? (filter ? { ...filter, member } : []);
    });
  }

  #isSame(links: readonly Link[]): boolean {
    const agrees = ({ member, text, isDragging }: Link, place: number): boolean =>
      member === this.links[place].member &&
      text === this.links[place].text &&
      isDragging === this.links[place].isDragging;
    return links.length === this.links.length && links.every(agrees);
  }
}
