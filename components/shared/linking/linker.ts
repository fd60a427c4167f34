import { memo } from '../../../src/cache/memo.js';
import type { Remote } from '../../../src/query/remote.js';
import type { Table } from '../../../src/table/table.js';
import type { SourceState } from '../source/source.js';
import type { Hub, Member } from './hub.js';

/** What a source offers the elements that follow it. */
export interface Offer {
  readonly hub: Hub;
  /** Its `table`, and the same before the filters of its followers. */
  readonly table: Table | undefined;
  readonly unlinked: () => Table | undefined;
  readonly remote?: Remote;
}

export type Share = Pick<SourceState, 'table' | 'mask' | 'remote' | 'links' | 'isHeld'>;

/** Works out one follower's share of a source: the rows that pass the filters of all the others. */
export class Linker {
  readonly #remote = memo<Remote>();

  /** With `takesMask`, the rows are left whole, and come with the mask of those that pass. */
  shareOf({ hub, table, unlinked, remote }: Offer, member: Member, takesMask: boolean): Share {
    const { links } = hub;
    if (remote) return { remote: this.#remote([remote, links], () => hub.remoteFor(remote, member)), links };
    if (links.length === 0) return { table };
    const isHeld = links.some((link) => link.isDragging && link.member !== member);
    const whole = table && hub.isActive ? unlinked() : table;
    if (!whole) return { links };
    return takesMask
      ? { table: whole, mask: hub.maskFor(whole, member), links, isHeld }
      : { table: hub.rowsFor(whole, member), links, isHeld };
  }
}
