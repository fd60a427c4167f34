import type { ReactiveController, ReactiveElement } from 'lit';
import { ChartbookError, type Notice } from '../../../src/messages/notice.js';
import { isUnset } from '../../../src/options/checks.js';
import type { Table } from '../../../src/table/table.js';
import { memo } from '../../../src/cache/memo.js';
import type { Member } from '../linking/hub.js';
import { Linker, type Offer, type Share } from '../linking/linker.js';
import { offscreenOf } from '../offscreen.js';
import type { Source, SourceState } from './source.js';

/** What an element must have to be followed. */
interface Followable extends ReactiveElement {
  readonly from?: string;
  readonly join?: string;
  readonly data?: unknown;
  readonly table: Table | undefined;
  readonly error: ChartbookError | undefined;
  readonly ready: Promise<void>;
  readonly isLoading: boolean;
  readonly loadNotices?: readonly Notice[];
  readonly reload?: () => unknown;
  /** Undefined in an element of another copy of the package that is older. */
  readonly offer?: Offer;
  readonly urlState?: boolean | string;
}

/** An element that follows with `from`, and so takes part in the filtering. */
export interface Following extends Member {
  readonly takesMask: boolean;
}

function isFollowable(element: Element | undefined): element is Followable {
  return element !== undefined && 'table' in element && 'addController' in element;
}

/** Looks in the element's own tree, then in each tree around it. */
function findById(start: Element, id: string): Element | undefined {
  for (let root: Node | undefined = start.getRootNode(); root; root = (root as ShadowRoot).host?.getRootNode()) {
    const found = (root as Partial<Document>).getElementById?.(id.trim().replace(/^#/, ''));
    if (found) return found;
  }
  return undefined;
}

/** The ids that lead from the host back to it, if they do. */
function circleFrom(host: Element, id: string): string | undefined {
  const seen = new Set<Element>();
  const search = (start: Element, wanted: unknown): Element[] | undefined => {
    const next = isUnset(wanted) ? undefined : findById(start, String(wanted));
    if (!isFollowable(next) || seen.has(next)) return undefined;
    if (next === host) return [next];
    seen.add(next);
    const rest =
      search(next, (next.data ?? undefined) === undefined ? next.from : undefined) ?? search(next, next.join);
    return rest && [next, ...rest];
  };
  const path = search(host, id);
  return path && [host, ...path].map((element) => `#${element.id}`).join(' → ');
}

/** The source behind `from` and `join`: another element's table, followed as it changes, moves, appears or goes. */
export class Follower implements Source {
  readonly #host: Element;
  readonly #id: string;
  readonly #onChange: () => void;
  readonly #option: string;
  readonly #remembered = memo<SourceState>();
  readonly #linker = new Linker();
  #last: SourceState = { isLoading: true };
  #leader: Followable | undefined;
  #isStarted = false;
  #observer: MutationObserver | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The leader may come later in the page, or be defined by a later script, so its absence is no error at first. */
  #isPatient = true;

  constructor(host: Element, id: string, onChange: () => void, option = 'from') {
    this.#option = option;
    this.#host = host;
    this.#id = id;
    this.#onChange = onChange;
  }

  get state(): SourceState {
    if (this.#isStarted) this.#last = this.#look();
    return this.#last;
  }

  get leader(): Followable | undefined {
    return this.#leader;
  }

  get #member(): Following | undefined {
    return this.#option === 'from' ? (this.#host as Following) : undefined;
  }

  upstreamReady(): Promise<void> | undefined {
    this.#check();
    return circleFrom(this.#host, this.#id) ? undefined : this.#leader?.ready;
  }

  reload(): void {
    if (!circleFrom(this.#host, this.#id)) this.#leader?.reload?.();
  }

  start(): void {
    if (this.#isStarted) return;
    this.#isStarted = true;
    this.#isPatient = !offscreenOf(this.#host);
    if (!this.#isPatient) return;
    this.#observer = new MutationObserver(this.#check);
    for (const root of new Set([this.#host.getRootNode(), this.#host.ownerDocument])) {
      this.#observer.observe(root, { childList: true, subtree: true, attributeFilter: ['id'] });
    }
    if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', this.#losePatience);
    else this.#losePatience();
  }

  stop(): void {
    this.#observer?.disconnect();
    this.#isStarted = false;
    clearTimeout(this.#timer);
    if (this.#observer) document.removeEventListener('DOMContentLoaded', this.#losePatience);
    this.#lead(undefined);
  }

  readonly #losePatience = (): void => {
    this.#timer = setTimeout(() => {
      this.#isPatient = false;
      const name = findById(this.#host, this.#id)?.localName;
      if (name?.includes('-') && !customElements.get(name)) void customElements.whenDefined(name).then(this.#check);
      this.#check();
    });
  };

  readonly #check = (): void => {
    if (this.#last !== this.state) this.#onChange();
  };

  /** A controller on the leader hears of each of its updates, also those that send no event. */
  readonly #listener: ReactiveController = { hostUpdated: this.#check };

  #lead(leader: Followable | undefined): void {
    if (leader === this.#leader) return;
    const [member, before, after] = [this.#member, this.#leader?.offer?.hub, leader?.offer?.hub];
    this.#leader?.removeController(this.#listener);
    (this.#leader = leader)?.addController(this.#listener);
    if (!member) return;
    before?.members.delete(member);
    after?.members.add(member);
    for (const hub of [before, after]) hub?.check();
  }

  #look(): SourceState {
    const id = this.#id;
    const found = findById(this.#host, id);
    const leader = isFollowable(found) ? found : undefined;
    this.#lead(leader);
    if (!leader) {
      return this.#remembered([found, this.#isPatient], () => {
        if (this.#isPatient) return { isLoading: true };
        return {
          error: new ChartbookError(found ? 'missing-source.no-table' : 'missing-source', {
            id,
            option: this.#option,
            tag: found?.localName,
          }),
        };
      });
    }
    const path = circleFrom(this.#host, id);
    if (path) return this.#remembered([path], () => ({ error: new ChartbookError('circular-source', { path }) }));
    const { error, offer, loadNotices: notices = [] } = leader;
    const member = this.#member;
    const share: Share =
      member && offer ? this.#linker.shareOf(offer, member, member.takesMask) : { table: leader.table };
    const { table, mask, remote, links, isHeld } = share;
    if (!member && offer?.remote)
      return this.#remembered([id], () => ({ error: new ChartbookError('missing-source.remote', { id }) }));
    const isLoading = !remote && (leader.isLoading || !leader.hasUpdated);
    return this.#remembered([table, mask, remote, links, isHeld, error, isLoading, leader.urlState, ...notices], () => {
      if (table || remote || isLoading || !error) return { ...share, isLoading, notices };
      return { error: new ChartbookError('failed-source', { id, reason: error.message }, { cause: error }) };
    });
  }
}
