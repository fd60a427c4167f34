import type { ReactiveController, ReactiveElement } from 'lit';
import { asChunk, readCsv, type TextOrBytes } from '../../../src/csv/read-csv.js';
import { isUntyped, retype } from '../../../src/csv/retype.js';
import { tableSettings, type TableOptions } from '../../../src/formats/load-table.js';
import { formatOf } from '../../../src/formats/sniff.js';
import { ChartbookError, warning, type Notice } from '../../../src/messages/notice.js';
import { isUnset, secondsOption } from '../../../src/options/checks.js';
import { excerpt } from '../../../src/messages/phrase.js';
import type { TableData } from '../../../src/table/from-values.js';
import { Table } from '../../../src/table/table.js';
import { memo } from '../../../src/cache/memo.js';
import type { ChildWatcher } from '../child-watcher.js';
import { offscreenOf } from '../offscreen.js';
import { BlobSource } from './blob-source.js';
import { readChildren, type InlineCsv } from './children.js';
import { Follower } from './follower.js';
import { Refresher } from './refresher.js';
import { requestKey, resolve } from './request.js';
import type { Source, SourceState } from './source.js';
import { UrlSource } from './url-source.js';

/** What the `data` property takes. */
export type ElementData = Table | TableData | TextOrBytes | Blob;

export interface SourceInputs {
  readonly data?: ElementData | null;
  readonly from?: string;
  readonly src?: string;
  readonly fetchOptions?: RequestInit | null;
  readonly refresh?: number | string;
  readonly options: TableOptions;
  /** The element's own kind of source, which outranks the rest. */
  readonly own?: Source;
  /** The children are something other than CSV. */
  readonly ignoresChildren?: boolean;
}

/** CSV up to this length is read on the spot, which takes a few milliseconds and spares a loading state. */
const SMALL = 500_000;

const STRAY_REFRESH = warning('no-effect.refresh');
const STRAY_TYPES = warning('no-effect.remote');
const STRAY_SHEET = warning('no-effect.sheet');

function immediate(read: () => Table | undefined): Source {
  try {
    return { state: { table: read() } };
  } catch (thrown) {
    return { state: { error: ChartbookError.wrap(thrown) } };
  }
}

function isBlob(data: unknown): data is Blob {
  return /^\[object (?:Blob|File)\]$/.test(Object.prototype.toString.call(data));
}

/** The one loading controller. It picks the first source that is present, and swaps it when the inputs change. */
export class SourceController implements ReactiveController {
  /** What is wrong with the inputs. */
  notices: readonly Notice[] = [];
  readonly #host: ReactiveElement;
  readonly #children: ChildWatcher;
  readonly #sources = memo<Source>();
  readonly #retyped = memo<SourceState>();
  readonly #tables = new WeakMap<Table, ReturnType<typeof memo<Table>>>();
  readonly #inline = memo<InlineCsv | undefined>();
  readonly #href = memo<string>();
  readonly #refresher: Refresher;
  #source: Source = { state: {} };

  constructor(host: ReactiveElement, children: ChildWatcher) {
    this.#children = children;
    this.#refresher = new Refresher(host);
    (this.#host = host).addController(this);
  }

  get isFollowing(): boolean {
    return this.#source instanceof Follower;
  }

  /** The element that `from` names. */
  get leader(): Follower['leader'] {
    return this.#source instanceof Follower ? this.#source.leader : undefined;
  }

  /** The table of an element that is followed, with this one's `types` and `missing`. */
  retyped(table: Table, { types, missing }: TableOptions): Table {
    if (table.columns.length === 0 || (isUnset(types) && isUnset(missing))) return table;
    const known = this.#tables.get(table) ?? memo<Table>();
    this.#tables.set(table, known);
    return known([JSON.stringify([types, missing])], () => retype(table, tableSettings({ types, missing }), false));
  }

  /** Brings the source in line with the inputs, and says how far it has got. */
  sync(inputs: SourceInputs): SourceState {
    const next = inputs.own ?? this.#choose(inputs);
    // The new one starts first, so that a download which both use is not dropped in between.
    if (this.#host.isConnected) next.start?.();
    if (next !== this.#source) this.#source.stop?.();
    this.#source = next;
    const [url, seconds] = [next.refresh && next, secondsOption('refresh', inputs.refresh)];
    this.#refresher.follow(url, seconds);
    const readsFile = url ?? next instanceof BlobSource;
    this.notices = [
      ...(seconds && !url ? [STRAY_REFRESH] : []),
      ...(readsFile || isUnset(inputs.options.sheet) ? [] : [STRAY_SHEET]),
    ];
    const { state } = next;
    const { types, missing } = inputs.options;
    if (!this.isFollowing || (isUnset(types) && isUnset(missing))) return state;
    if (state.remote) this.notices = [...this.notices, STRAY_TYPES];
    if (!state.table?.columns.length) return state;
    return this.#retyped([state, JSON.stringify([types, missing])], () => ({
      ...state,
      table: undefined,
      ...immediate(() => this.retyped(state.table as Table, inputs.options)).state,
    }));
  }

  reload(): void {
    this.#source.reload?.();
  }

  upstreamReady(): Promise<void> | undefined {
    return this.#source.upstreamReady?.();
  }

  hostDisconnected(): void {
    // A move is a removal and an insertion in one go, and should not cost a download.
    if (this.isFollowing) this.#source.stop?.();
    else queueMicrotask(() => this.#host.isConnected || this.#source.stop?.());
  }

  readonly #changed = (): void => this.#host.requestUpdate();

  #choose({ data, from, src, fetchOptions, options, ignoresChildren }: SourceInputs): Source {
    const reading = JSON.stringify(options);
    if (data !== undefined && data !== null)
      return this.#sources(['data', data, reading], () => this.#checked(options, () => this.#fromData(data, options)));
    if (!isUnset(from))
      return this.#sources(['from', from], () => new Follower(this.#host, String(from), this.#changed));
    if (!isUnset(src)) {
      // As for an image, a relative address keeps the meaning that it had when it was set.
      const href = this.#href([String(src)], () => resolve(String(src), this.#host.baseURI));
      const address = { src: String(src), href, fetchOptions: { ...fetchOptions }, offscreen: offscreenOf(this.#host) };
      return this.#sources(['src', href, reading, requestKey(fetchOptions)], () =>
        this.#checked(options, () => new UrlSource(address, options, this.#changed)),
      );
    }
    if (!this.#children.isComplete) return this.#sources(['parser'], () => ({ state: { isLoading: true } }));
    const inline = this.#inline([this.#children.version], () =>
      ignoresChildren ? undefined : readChildren(this.#host),
    );
    return this.#sources(['children', inline?.text, reading], () =>
      this.#checked(options, () => this.#fromChildren(inline, options)),
    );
  }

  #checked(options: TableOptions, open: () => Source): Source {
    const check = immediate(() => void tableSettings(options));
    return check.state.error ? check : open();
  }

  #fromData(data: ElementData, options: TableOptions): Source {
    if (isBlob(data)) return this.#fromBlob(data, options);
    const chunk = asChunk(data);
    if (chunk !== undefined) return this.#fromChunk(chunk, options);
    return immediate(() => {
      const table = Table.from(data as Table | TableData);
      return retype(table, tableSettings(table.columns.length > 0 ? options : {}), table !== data && isUntyped(table));
    });
  }

  #fromChildren(inline: InlineCsv | undefined, given: TableOptions): Source {
    if (!inline) return { state: {} };
    const { isFromTable, brokenTag } = inline;
    // Its last line lost its end with the indentation, and was not cut off.
    const text = `${inline.text}\n`;
    const options = isFromTable ? { ...given, delimiter: ',' } : given;
    if (!brokenTag) return this.#fromChunk(text, options);
    return immediate(() => {
      const { columns, notices } = readCsv(text, options);
      return new Table(columns, [warning('markup-in-data', { example: excerpt(brokenTag) }), ...notices]);
    });
  }

  #fromChunk(chunk: string | Uint8Array, options: TableOptions): Source {
    if (chunk.length <= SMALL && !formatOf(chunk) && isUnset(options.sheet))
      return immediate(() => readCsv(chunk, options));
    return this.#fromBlob(
      new Blob([chunk as BlobPart]),
      typeof chunk === 'string' ? { ...options, encoding: 'utf-8' } : options,
    );
  }

  #fromBlob(blob: Blob, options: TableOptions): Source {
    return new BlobSource(blob, options, this.#changed);
  }
}
